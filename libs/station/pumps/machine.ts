import type { SystemCurve } from '#equipment';
import type { CubicMetresPerSecond, Ratio, Watts } from '#units';

interface Run {
  /** Of one pump. */
  readonly flow: CubicMetresPerSecond;
  /** Of all together. */
  readonly power: Watts;
  readonly fuelRate: CubicMetresPerSecond;
  readonly trouble?: 'pump-off-curve' | 'engine-overload';
}

/** A station's pump and what drives it, against any system. */
export interface Machine {
  /** The slowest and fastest that it can run, over the check's speed. */
  readonly speeds: readonly [Ratio, Ratio];
  run(system: SystemCurve, speed: Ratio, sun: Watts): Run;
}

export const STANDING: Run = { flow: 0, power: 0, fuelRate: 0 };
