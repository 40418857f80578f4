import { DAYS_A_YEAR, presentValueOfRunning, type RunningCosts } from '#economics';
import { HOUR, KILOWATT_HOUR, LITRE } from '#units';
import type { Conditions } from '../conditions.ts';
import type { Supply } from '../request.ts';
import type { Day } from '../day.ts';

type Use = Pick<Day, 'runTime' | 'energy' | 'fuel'>;

/** A year of days like this one. A hybrid's use is its generator's. */
export function runningCostsOf(supply: Supply, use: Use, { economics }: Conditions): RunningCosts {
  const yearlyWage = (economics.operatorWage * DAYS_A_YEAR) / HOUR;
  if (supply === 'solar') return { energy: 0, operator: economics.operatorVisit * yearlyWage };
  if (supply === 'grid') {
    const energy = (use.energy / KILOWATT_HOUR) * economics.gridPrice * DAYS_A_YEAR;
    return { energy, operator: economics.operatorVisit * yearlyWage };
  }
  return {
    energy: (use.fuel / LITRE) * economics.dieselPrice * DAYS_A_YEAR,

    operator: (economics.operatorVisit + economics.attendanceShare * use.runTime) * yearlyWage,
  };
}

/** The share of the life-cycle cost that comes from running. */
export function runningCost(supply: Supply, use: Use, conditions: Conditions): number {
  return presentValueOfRunning(runningCostsOf(supply, use, conditions), conditions.discounting);
}
