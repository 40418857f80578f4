import type { Degrees, Ratio } from '#units';
import { MONTHS, sumOver } from './calendar.ts';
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

/** A pump's array is some three times its motor, so output above this share of the rating is seldom of use. */
const USEFUL_OUTPUT: Ratio = 0.35;

/**
 * The best first, by the output that a pump can use in the dullest month: water is needed all year. That favours a
 * flatter plane than energy alone would, since a dull day's light comes from the whole sky. Where that month is dark
 * on every plane, the whole year decides.
 */
export function rankPlanes(planes: readonly Plane[], outputOn: (plane: Plane) => Float64Array): Plane[] {
  const ranked = planes.map((plane) => {
    const output = outputOn(plane);
    const months = MONTHS.map(({ firstHour, endHour, days }) => {
      let useful = 0;
      for (let hour = firstHour; hour < endHour; hour++) useful += Math.min(USEFUL_OUTPUT, output[hour]);
      return useful / days;
    });
    return { plane, dullest: Math.min(...months), year: sumOver(months) };
  });
  return ranked
    .sort((first, second) => second.dullest - first.dullest || second.year - first.year)
    .map(({ plane }) => plane);
}
