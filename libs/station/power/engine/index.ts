import { dieselRunningCosts, engineHouseLine } from '../common.ts';
import type { PowerSupply } from '../supply.ts';

/** A diesel engine that turns the pump by a belt. */
export const engine: PowerSupply = {
  needsSun: false,
  diesel: 'engine',
  hasFrequency: false,
  starters: [],
  pumpsAmong: ({ combinations }) => combinations,
  partsNeeded: ({ combinations, engines }) => ({ combination: combinations, engine: engines }),
  worksLines: (conditions) => [engineHouseLine(conditions)],
  runningCosts: dieselRunningCosts,
};
