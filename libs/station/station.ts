import type { PcStation } from './pumps/progressive-cavity/station.ts';
import type { Pumping } from './pumps/solar/pumping.ts';
import type { SolarStation } from './pumps/solar/solve-solar.ts';
import type { SubmersibleStation } from './solved-station.ts';

/** Equipment in its place, solved: what the rules judge and the bill prices. */
export type Station = SubmersibleStation | SolarStation | PcStation;

/** A station as far as its water goes, which for solar is known before the array is. */
export type Waterworks = SubmersibleStation | Pumping | PcStation;
