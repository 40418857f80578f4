import { dieselRunningCosts, downholeParts, engineHouseLine } from '../common.ts';
import type { PowerSupply } from '../supply.ts';

/** A diesel generator set, wired straight to the motor. */
export const generator: PowerSupply = {
  motor: 'direct',
  needsSun: false,
  diesel: 'generator',
  hasFrequency: true,
  // A soft starter may allow a smaller set.
  starters: ['direct-on-line', 'soft'],
  pumpsAmong: ({ submersibles }) => submersibles,
  partsNeeded: (onOffer) => ({
    submersible: onOffer.submersibles,
    ...downholeParts(onOffer),
    generator: onOffer.generators,
  }),
  worksLines: (conditions) => [engineHouseLine(conditions)],
  runningCosts: dieselRunningCosts,
};
