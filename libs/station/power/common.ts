import { allowanceLine, type BillLine, DAYS_A_YEAR, type RunningCosts } from '#economics';
import { HOUR, LITRE } from '#units';
import { motorProtectionLines } from '../bill-lines.ts';
import type { Conditions } from '../conditions.ts';
import { pipesByUse } from '../pipes-by-use.ts';
import type { EquipmentOnOffer } from '../request.ts';
import type { PowerSupply, Use } from './supply.ts';

/** A year's pay for each second of the operator's day. */
export function yearlyWageOf({ economics }: Conditions): number {
  return (economics.operatorWage * DAYS_A_YEAR) / HOUR;
}

/** An operator stays with a diesel for a share of the time that it runs. */
export function dieselRunningCosts({ fuel, runTime }: Use, conditions: Conditions): RunningCosts {
  const { economics } = conditions;
  const yearlyWage = yearlyWageOf(conditions);
  return {
    energy: (fuel / LITRE) * economics.dieselPrice * DAYS_A_YEAR,
    operator: (economics.operatorVisit + economics.attendanceShare * runTime) * yearlyWage,
  };
}

export function engineHouseLine({ economics }: Conditions): BillLine {
  const description = 'Plinth, shelter and fuel store';
  return allowanceLine('engine-house', description, economics.engineHousePrice, economics.mainLife, true);
}

export function arrayWorksLines(conditions: Conditions): BillLine[] {
  const { solarWorksPrice, mainLife } = conditions.economics;
  const description = 'Fence and float switch for the solar station';
  return [
    ...motorProtectionLines(conditions),
    allowanceLine('fence', description, solarWorksPrice, mainLife, true),
  ];
}

/** What a motor down a borehole needs, on any supply. */
export function downholeParts({ pipes, cables }: EquipmentOnOffer): ReturnType<PowerSupply['partsNeeded']> {
  return { riser: pipesByUse(pipes).riser, cable: cables };
}
