import type { Crossing, Submersible, SubmersibleDuty } from '#equipment';
import type { Metres, MetresPerSecond, RadiansPerSecond, Watts } from '#units';
import type { Day } from './day.ts';
import type { Downhole } from './downhole.ts';
import type { Electrics } from './electrics.ts';
import type { MainPressures } from './main.ts';
import type { Place } from './place.ts';
import type { SubmersibleSet } from './request.ts';
import type { Duty, System } from './system-curve.ts';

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

export interface SolvedStation {
  readonly place: Place;
  readonly system: System;
  readonly downhole: Downhole;
  readonly obstacle?: Obstacle;
  readonly running?: Running;
  readonly day: Day;
  /** Against a closed valve. A positive-displacement pump has none: its pressure rises until something gives. */
  readonly shutoffHead?: Metres;
  /** The most that a positive-displacement pump is rated for at its speed. */
  readonly ratedHead?: Metres;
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
