import type { SimulationRequest } from '#contracts';
import type { StationModel } from '#station';
import type { CubicMetresPerSecond, Metres, Ratio, Seconds, Watts } from '#units';
import type { Cycle, Period } from '../clock.ts';
import type { Tank } from './tank.ts';

export type Fault = NonNullable<SimulationRequest['faults']>[number];

export interface SensorTerms {
  readonly sampleTime: Seconds;
  readonly lag?: Seconds;
  readonly deadTime?: Seconds;
  readonly noise?: Metres;
  readonly seed?: number;
}

export interface Timetable {
  readonly type: 'timetable';
  /** From the start, in order. */
  readonly periods: readonly (Period & { readonly speed?: Ratio })[];
  readonly stopsWhenFull?: boolean;
}

export interface Floats {
  readonly type: 'float';
  readonly low: Metres;
  readonly high: Metres;
  readonly minRunTime?: Seconds;
  readonly sensor?: SensorTerms;
}

export interface Pid {
  readonly type: 'pid';
  readonly holds: 'level' | 'pressure';
  readonly setpoint: Metres;
  readonly gain: number;
  readonly integralTime: Seconds;
  readonly derivativeTime: Seconds;
  readonly minSpeed: Ratio;
  readonly maxSpeed: Ratio;
  readonly sensor: SensorTerms;
}

/** Its opening changes in straight lines between these times. */
export interface ValvePath {
  readonly times: readonly Seconds[];
  readonly openings: readonly Ratio[];
}

export interface DrawOff {
  flowAt(level: Metres, opening: Ratio): CubicMetresPerSecond;
  readonly valve: ValvePath;
  readonly carriesDemand: boolean;
}

/** All that one run needs, in SI. */
export interface Scenario {
  readonly pump: Pick<StationModel, 'dutyUnder' | 'standingPressure'>;
  /** What the array gives in each hour from the start. */
  readonly sunIn?: (hour: number) => Watts;
  readonly isHybrid?: boolean;
  readonly tank: Tank;
  readonly initialLevel: Metres;
  readonly duration: Seconds;
  readonly step: Seconds;
  /** Flows. Prices change at the same times. */
  readonly demand: Cycle;
  /** Of a joule, and of a cubic metre of fuel. */
  readonly energyPrice: Cycle;
  readonly fuelPrice: Cycle;
  readonly control: Timetable | Floats | Pid;
  /** When the grid is on, from the start. Absent where there is always power. */
  readonly powered?: readonly Period[];
  readonly faults: readonly Fault[];
  readonly drawOff?: DrawOff;
  readonly inletValve?: ValvePath & { readonly kv: number };
  readonly reliefSetting: Metres;
}
