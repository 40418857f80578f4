import type { CubicMetres, Joules, Seconds, Watts } from '#units';

/** A day of the dry season, or for solar the year's mean day. */
export interface Day {
  readonly volume: CubicMetres;
  readonly runTime: Seconds;
  readonly energy: Joules;
  readonly fuel: CubicMetres;
}

export const IDLE_DAY: Day = { volume: 0, runTime: 0, energy: 0, fuel: 0 };
export function dayOf(time: Seconds, flow: number, power: Watts, fuelRate: number): Day {
  return { volume: flow * time, runTime: time, energy: power * time, fuel: fuelRate * time };
}
