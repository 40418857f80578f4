import { sumOf } from '#numerics';
import { type CubicMetres, type CubicMetresPerSecond, DAY, type Seconds } from '#units';
import { type AssumptionLog, settle, type Values } from './defaults/default.ts';
import { DEMAND_DEFAULTS } from './defaults/place.ts';
import type { DemandRequest } from './request.ts';

export interface Demand {
  /** Absent where a check only asks what the pump gives. */
  readonly dailyVolume?: CubicMetres;
  readonly pumpingTime: Seconds;
  /** The time in a day for which the supply is there at all. */
  readonly suppliedTime: Seconds;
}

const OTHER_USERS = [
  ['pupils', 'perPupil'],
  ['outpatients', 'perOutpatient'],
  ['inpatients', 'perInpatient'],
  ['largeAnimals', 'perLargeAnimal'],
  ['smallAnimals', 'perSmallAnimal'],
] as const;

function volumeForPeople(
  population: number,
  request: DemandRequest,
  rates: Values<typeof DEMAND_DEFAULTS>,
): CubicMetres {
  const households = population * (1 + rates.growthRate) ** rates.growthYears * rates.perPerson;
  const others = sumOf(OTHER_USERS, ([users, rate]) => (request[users] ? request[users] * rates[rate] : 0));
  return (households + others) * (1 + rates.losses);
}

export function settleDemand(request: DemandRequest = {}, log?: AssumptionLog, suppliedTime = DAY): Demand {
  const rates = settle('demand', DEMAND_DEFAULTS, request, log);
  const { population, flow, dailyVolume } = request;
  return {
    dailyVolume:
      population !== undefined
        ? volumeForPeople(population, request, rates)
        : flow === undefined
          ? dailyVolume
          : flow * rates.pumpingHours,
    pumpingTime: Math.min(rates.pumpingHours, suppliedTime),
    suppliedTime,
  };
}

/** How long the pump runs: until the demand is met, even past the pumping hours, for as long as it has power. */
export function runningTime(demand: Demand, flow: CubicMetresPerSecond): Seconds {
  const { dailyVolume, pumpingTime, suppliedTime } = demand;
  return dailyVolume === undefined ? pumpingTime : Math.min(suppliedTime, dailyVolume / flow);
}
