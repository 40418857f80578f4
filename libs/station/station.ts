import type { AbsorbedPower, Crossing, EngineDuty, Submersible, SubmersibleDuty } from '#equipment';
import type { CubicMetres, Joules, Metres, MetresPerSecond, RadiansPerSecond, Seconds, Watts } from '#units';
import type { Downhole } from './downhole.ts';
import type { Electrics } from './electrics.ts';
import type { MainPressures } from './main.ts';
import type { Place } from './place.ts';
import type { PcSet, SubmersibleSet } from './request.ts';
import type { Pumping } from './solar-set/pumping.ts';
import type { SolarStation } from './solar-set/solve-solar.ts';
import type { Duty, System } from './system-curve.ts';

/** A day of the dry season, or for solar the year's mean day. */
export interface Day {
  readonly volume: CubicMetres;
  readonly hours: Seconds;
  readonly energy: Joules;
  readonly fuel: CubicMetres;
}

export const IDLE_DAY: Day = { volume: 0, hours: 0, energy: 0, fuel: 0 };

export interface Running {
  readonly dry: Duty;
  readonly wet: Duty;
  /** Then the wet season's flow is the most that it can be, not what it is. */
  readonly isWetOffCurve: boolean;
  /** The worst of both seasons. */
  readonly pressures: MainPressures;
}

/** Why a station has no operating point. */
export type Obstacle =
  | { readonly reason: 'curves'; readonly nearest: Crossing }
  | {
      readonly reason: 'pump-speed' | 'engine-speed';
      readonly speed: RadiansPerSecond;
      readonly rated: readonly RadiansPerSecond[];
    }
  | { readonly reason: 'column-flow'; readonly flow: number; readonly highest: number }
  | { readonly reason: 'least-flow'; readonly flow: number; readonly cap: number };

interface SolvedStation {
  readonly place: Place;
  readonly system: System;
  readonly downhole: Downhole;
  readonly obstacle?: Obstacle;
  readonly day: Day;
}

export interface SubmersibleRunning extends Running {
  readonly pump: SubmersibleDuty;
  /** The greater of the two seasons'. */
  readonly peakShaftPower: Watts;
  readonly coolingVelocity: MetresPerSecond;
}

/** What every electric pump has, on any supply. */
export interface MotorStation extends SolvedStation {
  /** With its rating at the speed that it runs at. */
  readonly pump: Submersible;
  readonly running?: SubmersibleRunning;
  readonly electrics: Electrics;
  readonly shutoffHead: Metres;
  readonly hasSleeve: boolean;
}

export interface SubmersibleStation extends MotorStation {
  readonly type: 'submersible';
  readonly equipment: SubmersibleSet;
}

export interface PcRunning extends Running {
  readonly absorbed: AbsorbedPower;
  readonly enginePower: Watts;
  readonly engine?: EngineDuty;
}

export interface PcStation extends SolvedStation {
  readonly type: 'progressive-cavity';
  readonly equipment: PcSet;
  readonly running?: PcRunning;
  readonly pumpSpeed: RadiansPerSecond;
}

/** Equipment in its place, solved: what the rules judge and the bill prices. */
export type Station = SubmersibleStation | SolarStation | PcStation;

/** A station as far as its water goes, which for solar is known before the array is. */
export type Waterworks = SubmersibleStation | Pumping | PcStation;

export function dayOf(time: Seconds, flow: number, power: Watts, fuelRate: number): Day {
  return { volume: flow * time, hours: time, energy: power * time, fuel: fuelRate * time };
}
