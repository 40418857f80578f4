import { HOURS_A_YEAR, sumOver } from '#solar';
import type { CubicMetres } from '#units';

/** Volumes in each hour of a year. */
export interface TankYear {
  /** At the hour's end. The year ends at the level at which it began. */
  readonly stored: Float64Array;
  readonly shortfall: Float64Array;
  /** What the tank had no room for. */
  readonly overflow: Float64Array;
}

/**
 * One year from this level ends at the level at which a year both begins and ends: a year that gains on the whole
 * comes to it from full, and one that loses from empty.
 */
export function firstGuessAtLevel(yearlyGain: CubicMetres, volume: CubicMetres): CubicMetres {
  return yearlyGain >= 0 ? volume : 0;
}

export function runTank(inflow: Float64Array, demand: Float64Array, volume: CubicMetres): TankYear {
  const [stored, shortfall, overflow] = [0, 1, 2].map(() => new Float64Array(HOURS_A_YEAR));
  let level = firstGuessAtLevel(sumOver(inflow) - sumOver(demand), volume);
  for (let year = 0; year < 2; year++) {
    for (let hour = 0; hour < HOURS_A_YEAR; hour++) {
      const unbounded = level + (inflow[hour] - demand[hour]);
      level = unbounded > volume ? volume : unbounded < 0 ? 0 : unbounded;
      overflow[hour] = unbounded > volume ? unbounded - volume : 0;
      shortfall[hour] = unbounded < 0 ? -unbounded : 0;
      // The second year starts right, and differs from the first only until their levels meet.
      if (year > 0 && level === stored[hour]) break;
      stored[hour] = level;
    }
  }
  return { stored, shortfall, overflow };
}

/**
 * What must be added in each hour to make up a year's shortfall: as late as it can be, and no earlier than the tank
 * has room for.
 */
export function topUpFor(
  { stored, shortfall }: TankYear,
  volume: CubicMetres,
  mostIn: (hour: number) => CubicMetres,
): Float64Array {
  const topUp = new Float64Array(HOURS_A_YEAR);
  let owed = 0;
  for (let hour = HOURS_A_YEAR - 1; hour >= 0; hour--) {
    owed = Math.min(owed, volume - stored[hour]) + shortfall[hour];
    if (owed === 0) continue;
    topUp[hour] = Math.min(owed, mostIn(hour));
    owed -= topUp[hour];
  }
  return topUp;
}
