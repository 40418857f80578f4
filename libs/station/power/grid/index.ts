import { allowanceLine, DAYS_A_YEAR } from '#economics';
import { KILOWATT_HOUR } from '#units';
import { downholeParts, yearlyWageOf } from '../common.ts';
import type { PowerSupply } from '../supply.ts';

export const grid: PowerSupply = {
  motor: 'direct',
  needsSun: false,
  hasFrequency: true,
  // A soft starter would only cost more.
  starters: ['direct-on-line'],
  suppliedTime: ({ site }) => site?.electricity?.hoursADay,
  pumpsAmong: ({ submersibles }) => submersibles,
  partsNeeded: (onOffer) => ({ submersible: onOffer.submersibles, ...downholeParts(onOffer) }),
  worksLines: ({ economics }) => [
    allowanceLine(
      'grid-connection',
      'Grid connection and meter',
      economics.gridConnectionPrice,
      economics.mainLife,
      true,
    ),
  ],
  runningCosts({ energy }, conditions) {
    const { economics } = conditions;
    const yearlyWage = yearlyWageOf(conditions);
    return {
      energy: (energy / KILOWATT_HOUR) * economics.gridPrice * DAYS_A_YEAR,
      operator: economics.operatorVisit * yearlyWage,
    };
  },
};
