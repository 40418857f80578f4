import type { AbsorbedPower, EngineDuty } from '#equipment';
import type { RadiansPerSecond, Watts } from '#units';
import type { PcSet } from './request.ts';
import type { Pumping } from './pumps/solar/pumping.ts';
import type { SolarStation } from './pumps/solar/solve-solar.ts';
import type { Running, SolvedStation, SubmersibleStation } from './solved-station.ts';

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
