import { type BillLine, componentLine, DAYS_A_YEAR, ownershipCost } from '#economics';
import type { Generator } from '#equipment';
import { frontierOf, last, memoizeBriefly, memoizeWithin } from '#numerics';
import { type CubicMetres, type CubicMetresPerSecond, HOUR, type Seconds } from '#units';
import type { Conditions } from '../../conditions.ts';
import { allowedRunningTime, type Place } from '../../place.ts';
import { runningCost } from '../../power/supplies.ts';
import type { Need } from './need.ts';
import type { Cover } from './sizing.ts';

export interface Standby {
  readonly generator: Generator;
  readonly fuelRate: CubicMetresPerSecond;
}

/** A set that seldom runs grows old before it wears out. */
export function standbyLine(generator: Generator, dailyTime: Seconds, conditions: Conditions): BillLine {
  const { engineLife, surfaceLife, servicingShare } = conditions.economics;
  const wearLife = engineLife / (dailyTime * DAYS_A_YEAR);
  const life = Math.min(wearLife, surfaceLife);
  // Servicing still goes by the hours run.
  return componentLine('generator', generator, life, conditions.exchange, (servicingShare * life) / wearLife);
}

/** The set with its fuel, and all of the operator's time. */
export function standbyCost(
  { generator, fuelRate }: Standby,
  dailyTime: Seconds,
  conditions: Conditions,
): number {
  return (
    ownershipCost(standbyLine(generator, dailyTime, conditions), conditions.discounting) +
    runningCost('hybrid', { runTime: dailyTime, energy: 0, fuel: fuelRate * dailyTime }, conditions)
  );
}

/** What a day lacks even with the pump at this flow in every hour, because the tank cannot carry the peaks. */
export function peakShortfall({ hourly, storages }: Need, flow: CubicMetresPerSecond): CubicMetres {
  const { volume } = last(storages);
  let [level, shortfall] = [volume, 0];
  for (let hour = 0; hour < 24; hour++) {
    level = Math.min(volume, level + flow * HOUR - hourly[hour]);
    shortfall -= Math.min(0, level);
    level = Math.max(0, level);
  }
  return shortfall;
}

const priceIn = memoizeWithin((place: Place) =>
  memoizeBriefly((generator: Generator) => standbyLine(generator, 0, place).unitPrice ?? 0),
);

/** The cheapest of these sets makes up the shortfall at this flow, as it can with a tank of the usual size. */
export function coverBy(offers: readonly Standby[], flow: CubicMetresPerSecond, place: Place): Cover {
  const priceOf = priceIn(place);
  const worthwhile = frontierOf(
    offers,
    ({ generator }) => priceOf(generator),
    ({ fuelRate }) => -fuelRate,
  );
  return {
    allowedShortfall: flow * allowedRunningTime(place),
    costOf(shortfall: CubicMetres) {
      let least = Infinity;
      for (const offer of worthwhile)
        least = Math.min(least, standbyCost(offer, shortfall / flow / DAYS_A_YEAR, place));
      return least;
    },
  };
}
