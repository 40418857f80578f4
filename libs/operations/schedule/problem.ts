import { sumOf } from '#numerics';
import {
  type CubicMetres,
  type CubicMetresPerSecond,
  DAY,
  type Ratio,
  type Seconds,
  type Watts,
} from '#units';
import type { Period } from '../clock.ts';

export interface Speed {
  readonly name?: string;
  readonly flow: CubicMetresPerSecond;
  readonly power: Watts;
  readonly fuelRate: CubicMetresPerSecond;
  /** Over the check's, where it comes from one. */
  readonly ratio?: Ratio;
}

export interface Pump {
  readonly id: string;
  readonly speeds: readonly Speed[];
  /** Tanks by their places. With no `from`, it draws on the source. */
  readonly from?: number;
  readonly to: number;
  /** For each step. */
  readonly isAllowed: readonly boolean[];
  readonly minRunTime: Seconds;
  readonly maxStarts: number;
}

export interface Store {
  readonly id: string;
  readonly minVolume: CubicMetres;
  readonly maxVolume: CubicMetres;
  readonly initialVolume: CubicMetres;
  readonly finalVolume: CubicMetres;
  /** For each step. */
  readonly demand: readonly CubicMetresPerSecond[];
}

export interface Problem {
  readonly step: Seconds;
  readonly steps: number;
  readonly isContinuous: boolean;
  /** Its first step then follows its last. */
  readonly repeats: boolean;
  readonly pumps: readonly Pump[];
  readonly tanks: readonly Store[];
  /** For each step: of a joule, and of a cubic metre of fuel. */
  readonly energyPrices: readonly number[];
  readonly fuelPrices: readonly number[];
  readonly sourceLimit: CubicMetres;
  /** Each day's, where the check's grid is not always on. */
  readonly gridHours?: readonly Period[];
}

/** For each step, pump and speed: the share of the step for which it runs so. */
export type Plan = readonly (readonly (readonly Ratio[])[])[];

/** Of running for a whole step. */
export function costOf(
  { step, energyPrices, fuelPrices }: Problem,
  at: number,
  { power, fuelRate }: Speed,
): number {
  return (power * energyPrices[at] + fuelRate * fuelPrices[at]) * step;
}

export function costOfPlan(problem: Problem, plan: Plan): number {
  return sumOf([...plan.keys()], (at) => costOfStep(problem, at, plan[at]));
}

export function costOfStep(problem: Problem, at: number, shares: Plan[number]): number {
  return sumOf([...shares.keys()], (pump) =>
    sumOf(
      [...shares[pump].keys()],
      (speed) => shares[pump][speed] * costOf(problem, at, problem.pumps[pump].speeds[speed]),
    ),
  );
}

/** 1 for a pump that fills the tank, -1 for one that draws on it, and 0 for any other. */
export function signInto(tank: number, { from, to }: Pump): number {
  return Number(to === tank) - Number(from === tank);
}

export function hasRunRules({ minRunTime, maxStarts }: Pump): boolean {
  return minRunTime > 0 || maxStarts < Infinity;
}

export function dayOf({ step }: Problem, at: number): number {
  return Math.floor((at * step + 1e-6) / DAY);
}
