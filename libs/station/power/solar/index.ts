import { arrayWorksLines, downholeParts, yearlyWageOf } from '../common.ts';
import type { PowerSupply } from '../supply.ts';

/** An array with no battery. The tank carries the taps through the night and dull days. */
export const solar: PowerSupply = {
  motor: 'by-controller',
  needsSun: true,
  hasFrequency: false,
  starters: [],
  pumpsAmong: ({ submersibles, dcPumps }) => [...submersibles, ...dcPumps],
  partsNeeded(onOffer) {
    // A DC pump has its own controller, and so needs no inverter.
    const isAcOnly = onOffer.dcPumps.length === 0;
    return {
      ...(isAcOnly && { submersible: onOffer.submersibles }),
      ...downholeParts(onOffer),
      module: onOffer.modules,
      ...(isAcOnly && { inverter: onOffer.inverters }),
    };
  },
  worksLines: arrayWorksLines,
  runningCosts: (_, conditions) => ({
    energy: 0,
    operator: yearlyWageOf(conditions) * conditions.economics.operatorVisit,
  }),
};
