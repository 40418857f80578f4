import type { Degrees, Ratio } from '#units';
import { dailyMeans } from './calendar.ts';
import type { Plane } from './plane.ts';

const TROPIC: Degrees = 23.44;
const TILT_STEP: Degrees = 5;

export function towardEquator(latitude: Degrees): Degrees {
  return latitude >= 0 ? 180 : 0;
}

/** Every plane worth building, in steps of 5°. In the tropics the dull season's sun may be on the pole's side. */
export function planesFor(latitude: Degrees, leastTilt: Degrees, onlyAzimuth?: Degrees): Plane[] {
  const facing = (azimuth: Degrees, mostTilt: Degrees): Plane[] =>
    Array.from({ length: Math.floor((mostTilt - leastTilt) / TILT_STEP) + 1 }, (_, step) => ({
      tilt: leastTilt + step * TILT_STEP,
      azimuth,
    }));
  const fromEquator = Math.abs(latitude);
  const mostTilt = Math.max(leastTilt, Math.min(80, fromEquator + 30));
  if (onlyAzimuth !== undefined) return facing(onlyAzimuth, mostTilt);
  return [
    ...facing(towardEquator(latitude), mostTilt),
    ...facing(180 - towardEquator(latitude), TROPIC - fromEquator),
  ];
}

/**
 * The planes that come within a share of the best in their dullest month, the best first. Water is needed all year,
 * so that month decides. Where it is dark on every plane, the whole year does.
 */
export function bestPlanes(
  planes: readonly Plane[],
  hourlyOn: (plane: Plane) => ArrayLike<number>,
  within: Ratio,
): Plane[] {
  const months = planes.map((plane) => dailyMeans(hourlyOn(plane)));
  const dullest = months.map((means) => Math.min(...means));
  const merits =
    Math.max(...dullest) > 0 ? dullest : months.map((means) => means.reduce((sum, mean) => sum + mean));
  const best = Math.max(...merits);
  return planes
    .map((plane, index) => ({ plane, merit: merits[index] }))
    .filter(({ merit }) => merit >= (1 - within) * best)
    .sort((first, second) => second.merit - first.merit)
    .map(({ plane }) => plane);
}
