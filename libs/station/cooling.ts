import type { Submersible } from '#equipment';
import { circleArea } from '#hydraulics';
import { exceeds } from '#numerics';
import { type CubicMetresPerSecond, type Metres, type MetresPerSecond, MILLIMETRE } from '#units';
import { isBelowInflow } from './borehole.ts';
import type { Band } from './defaults/limits.ts';
import type { Place } from './place.ts';

const WIDEST_FOUR_INCH_PUMP: Metres = 105 * MILLIMETRE;
const SLEEVE_WALL: Metres = 2 * MILLIMETRE;
/** Keeps the velocity finite past a pump that does not fit its casing. */
const NARROWEST_GAP: Metres = MILLIMETRE;

export function coolingLimits(pump: Submersible, { limits }: Place): Record<'fail' | 'warn', Band> {
  const rule = limits['motor-cooling'];
  return { fail: rule.fail, warn: pump.diameter > WIDEST_FOUR_INCH_PUMP ? rule.warnLargeMotor : rule.warn };
}

export function sleevedDiameter(pump: Submersible, { parameters }: Place): Metres {
  return pump.diameter + parameters.sleeveAllowance;
}

export function sleeveFits(pump: Submersible, place: Place): boolean {
  const room = place.borehole.casingDiameter - sleevedDiameter(pump, place);
  return !exceeds(place.limits['casing-clearance'].fail.min, room);
}

/** All the flow is taken to rise past the motor, between it and the casing or the sleeve, unless it all enters above. */
export function coolingVelocity(
  pump: Submersible,
  flow: CubicMetresPerSecond,
  hasSleeve: boolean,
  depth: Metres,
  place: Place,
): MetresPerSecond {
  if (!hasSleeve && isBelowInflow(place.borehole, depth)) return 0;
  const outer = hasSleeve ? sleevedDiameter(pump, place) - 2 * SLEEVE_WALL : place.borehole.casingDiameter;
  return flow / (circleArea(Math.max(outer, pump.diameter + NARROWEST_GAP)) - circleArea(pump.diameter));
}

/** Whether a sleeve goes on the bill: one is needed, and it fits. A deeper or slower pump never needs one less. */
export function getsSleeve(
  pump: Submersible,
  flow: CubicMetresPerSecond,
  depth: Metres,
  place: Place,
): boolean {
  const { fail, warn } = coolingLimits(pump, place);
  return (
    exceeds(Math.max(fail.min, warn.min), coolingVelocity(pump, flow, false, depth, place)) &&
    sleeveFits(pump, place)
  );
}
