import { last } from './lists.ts';
import { exceeds } from './tolerance.ts';

/** The index at which the segment holding `x` starts. `xs` rises. */
export function segmentOf(xs: readonly number[], x: number): number {
  let low = 0;
  let high = xs.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (xs[middle] <= x) low = middle;
    else high = middle;
  }
  return low;
}

export function covers(xs: readonly number[], x: number): boolean {
  return !exceeds(xs[0], x) && !exceeds(x, last(xs));
}

/** Linear interpolation. Outside the table it holds the end value: ask `covers` where that matters. */
export function interpolate(xs: readonly number[], ys: readonly number[], x: number): number {
  if (x <= xs[0]) return ys[0];
  if (x >= xs[xs.length - 1]) return ys[xs.length - 1];
  const start = segmentOf(xs, x);
  return ys[start] + ((ys[start + 1] - ys[start]) * (x - xs[start])) / (xs[start + 1] - xs[start]);
}

/** The highest that the polyline gets at `x` or beyond. */
export function highestFrom(xs: readonly number[], ys: readonly number[], x: number): number {
  let highest = interpolate(xs, ys, x);
  for (let row = xs.length - 1; row >= 0 && xs[row] > x; row--) highest = Math.max(highest, ys[row]);
  return highest;
}

/** The lowest x at which the polyline reaches `y`, if it does. */
export function firstReach(xs: readonly number[], ys: readonly number[], y: number): number | undefined {
  const end = ys.findIndex((value) => !exceeds(y, value));
  if (end < 0) return undefined;
  if (end === 0) return xs[0];
  const share = Math.min(1, (y - ys[end - 1]) / (ys[end] - ys[end - 1]));
  return xs[end - 1] + share * (xs[end] - xs[end - 1]);
}

export function evenlySpaced(from: number, to: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => from + ((to - from) * index) / (count - 1));
}
