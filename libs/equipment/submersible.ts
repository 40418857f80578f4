import { findPeak, findRoot, interpolate, last, memoize } from '#numerics';
import type {
  Amperes,
  CubicMetresPerSecond,
  Hertz,
  Metres,
  RadiansPerSecond,
  Ratio,
  Volts,
  Watts,
} from '#units';
import type { Described, Table } from './component.ts';

export type SubmersibleRating = Table<'flow' | 'head' | 'shaftPower' | 'electricPower'>;

export interface Submersible extends Described {
  readonly kind: 'submersible';
  readonly diameter: Metres;
  readonly motorPower: Watts;
  readonly voltage: Volts;
  readonly phases: 1 | 3;
  readonly frequency?: Hertz;
  readonly ratedCurrent?: Amperes;
  /** The motor may give this many times its rated power without harm. */
  readonly serviceFactor?: Ratio;
  readonly powerFactor?: Ratio;
  readonly shutoffHead?: Metres;
  readonly ratedSpeed?: RadiansPerSecond;
  readonly rating: SubmersibleRating;
}

export interface SubmersibleDuty {
  readonly flow: CubicMetresPerSecond;
  readonly head: Metres;
  readonly shaftPower: Watts;
  readonly electricPower: Watts;
}

/** The head that a system asks for at each flow. It never falls as the flow rises. */
export type SystemCurve = (flow: CubicMetresPerSecond) => Metres;

/** Where a pump meets a system. Outside the ratings, `flow` and `head` are those of the nearest end. */
export interface Crossing {
  readonly flow: CubicMetresPerSecond;
  readonly head: Metres;
  readonly outside?: 'too-much-head' | 'too-little-head';
}

export function submersibleDuty(rating: SubmersibleRating, flow: CubicMetresPerSecond): SubmersibleDuty {
  return {
    flow,
    head: interpolate(rating.flow, rating.head, flow),
    shaftPower: interpolate(rating.flow, rating.shaftPower, flow),
    electricPower: interpolate(rating.flow, rating.electricPower, flow),
  };
}

/** The affinity laws: flow goes with the speed, head with its square and power with its cube. */
export function ratingAtSpeed(rating: SubmersibleRating, speedRatio: Ratio): SubmersibleRating {
  const scale = (column: readonly number[], power: number): number[] =>
    column.map((value) => value * speedRatio ** power);
  return {
    flow: scale(rating.flow, 1),
    head: scale(rating.head, 2),
    shaftPower: scale(rating.shaftPower, 3),
    electricPower: scale(rating.electricPower, 3),
  };
}

/** The rated flow at which most of the shaft power reaches the water. */
export const bestEfficiencyFlow = memoize(({ flow, head, shaftPower }: SubmersibleRating): number => {
  const merits = flow.map((value, row) => (value * head[row]) / shaftPower[row]);
  return flow[merits.indexOf(Math.max(...merits))];
});

/** The row from which the head never rises again. */
const fallingFrom = memoize(({ head }: SubmersibleRating): number =>
  head.findLastIndex((value, row) => row === 0 || value > head[row - 1]),
);

/** The highest flow at which the rated head meets the system's. */
export function crossSubmersible(rating: SubmersibleRating, system: SystemCurve): Crossing {
  const { flow: flows, head: heads } = rating;
  const spareHead = (flow: number): Metres => interpolate(flows, heads, flow) - system(flow);
  let upper = last(flows);
  let spareAtUpper = last(heads) - system(upper);
  if (spareAtUpper > 0) return { flow: upper, head: last(heads), outside: 'too-little-head' };

  for (let row = fallingFrom(rating); row >= 0; row--) {
    const spareAtRow = heads[row] - system(flows[row]);
    // On a rising stretch the pump can top the system between two rows that both fall short.
    const mayPeakBetween = spareAtRow < 0 && heads[row + 1] > heads[row] - spareAtRow;
    const lower = mayPeakBetween ? findPeak(spareHead, flows[row], upper) : flows[row];
    const spareAtLower = mayPeakBetween ? spareHead(lower) : spareAtRow;
    if (spareAtLower >= 0) {
      // Both curves are nearly straight in the square of the flow, so the root takes fewer steps there.
      const flow = Math.sqrt(
        findRoot(
          (square) => spareHead(Math.sqrt(square)),
          lower * lower,
          upper * upper,
          spareAtLower,
          spareAtUpper,
        ),
      );
      if (flow > 0) return { flow, head: interpolate(flows, heads, flow) };
    }
    upper = flows[row];
    spareAtUpper = spareAtRow;
  }
  return { flow: flows[0], head: heads[0], outside: 'too-much-head' };
}
