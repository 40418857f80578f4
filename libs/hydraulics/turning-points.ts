import type { Metres } from '#units';
import type { ProfilePoint } from './pipeline.ts';

export interface LineValve extends ProfilePoint {
  readonly kind: 'air-valve' | 'washout';
}

/** A rise or dip smaller than this is taken out in digging the trench. */
const LEAST_RELIEF: Metres = 0.5;

/** An air valve on each summit and a washout in each hollow. A point that `isBreak` is a tank, which vents itself. */
export function turningPoints(
  points: readonly (ProfilePoint & { readonly isBreak?: boolean })[],
): LineValve[] {
  const valves: LineValve[] = [];
  let [direction, extreme] = [0, points[0]];
  for (const point of points) {
    const change = point.elevation - extreme.elevation;
    if (direction !== 0 && change * direction > 0) extreme = point;
    else if (Math.abs(change) >= LEAST_RELIEF) {
      const { distance, elevation } = extreme;
      if (direction !== 0 && !extreme.isBreak)
        valves.push({ kind: direction > 0 ? 'air-valve' : 'washout', distance, elevation });
      [direction, extreme] = [Math.sign(change), point];
    }
  }
  return valves;
}
