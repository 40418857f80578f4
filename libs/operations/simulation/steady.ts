import { AS_CHECKED, type StationDuty } from '#station';
import type { Metres, Ratio } from '#units';
import type { Scenario, ValvePath } from './scenario.ts';

export const widestOf = (valve: ValvePath | undefined): Ratio => Math.max(...(valve?.openings ?? [1]));

/** The pump's duty with no fault, at one speed and level. The inlet valve is at its widest, unless told otherwise. */
export function steadyDuty(
  { pump, tank, inletValve, reliefSetting }: Scenario,
  speed: Ratio,
  level: Metres,
  opening: Ratio = widestOf(inletValve),
): StationDuty {
  const inletKv = inletValve ? inletValve.kv * opening : Infinity;
  return pump.dutyUnder({ ...AS_CHECKED, speed, inletKv, reliefSetting }, tank.isFedAtBottom ? level : 0);
}
