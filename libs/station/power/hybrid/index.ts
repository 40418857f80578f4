import { allowanceLine } from '#economics';
import { arrayWorksLines, dieselRunningCosts, downholeParts, engineHouseLine } from '../common.ts';
import type { PowerSupply } from '../supply.ts';

/** An array with a generator for the dull days. Only the generator's use is paid for. */
export const hybrid: PowerSupply = {
  motor: 'by-controller',
  needsSun: true,
  diesel: 'generator',
  hasFrequency: true,
  starters: [],
  // The generator feeds an inverter, so a DC pump will not do.
  pumpsAmong: ({ submersibles }) => submersibles,
  partsNeeded: (onOffer) => ({
    submersible: onOffer.submersibles,
    ...downholeParts(onOffer),
    generator: onOffer.generators,
    module: onOffer.modules,
    inverter: onOffer.inverters,
  }),
  worksLines(conditions) {
    const { economics } = conditions;
    return [
      ...arrayWorksLines(conditions),
      allowanceLine(
        'changeover',
        'Changeover switch for the generator',
        economics.changeoverPrice,
        economics.surfaceLife,
      ),
      engineHouseLine(conditions),
    ];
  },
  runningCosts: dieselRunningCosts,
};
