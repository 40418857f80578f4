import {
  distinctSorted,
  exceeds,
  findRoot,
  firstReach,
  last,
  memoize,
  nearlyEqual,
  toColumns,
} from '#numerics';
import type { CubicMetresPerSecond, Metres, RadiansPerSecond, Watts } from '#units';
import type { Described, Table } from './component.ts';
import {
  fallWithSpeed,
  type HeadRange,
  headRangeAt,
  overlap,
  type SpeedMap,
  toSpeedMap,
  valueAt,
} from './speed-map.ts';
import type { Crossing, SystemCurve } from './submersible.ts';

/** The rotor and stator of a progressive-cavity pump. */
export interface PcBody extends Described {
  readonly kind: 'pc-body';
  readonly diameter: Metres;
  readonly flowRating: Table<'speed' | 'head' | 'flow'>;
  readonly powerRating: Table<'speed' | 'head' | 'power'>;
}

type BodyRatings = Pick<PcBody, 'flowRating' | 'powerRating'>;

export interface BodyPoint {
  readonly flow: CubicMetresPerSecond;
  readonly head: Metres;
  readonly power: Watts;
}

const mapsOf = memoize(({ flowRating, powerRating }: BodyRatings): { flow: SpeedMap; power: SpeedMap } => ({
  flow: toSpeedMap(flowRating.speed, flowRating.head, flowRating.flow),
  power: toSpeedMap(powerRating.speed, powerRating.head, powerRating.power),
}));

export function bodyFlow(body: BodyRatings, speed: RadiansPerSecond, head: Metres): CubicMetresPerSecond {
  return valueAt(mapsOf(body).flow, speed, head);
}

export function bodyPower(body: BodyRatings, speed: RadiansPerSecond, head: Metres): Watts {
  return valueAt(mapsOf(body).power, speed, head);
}

const leastPowersOf = memoize((body: BodyRatings): SpeedMap => {
  const { speeds, curves } = mapsOf(body).power;
  const fromHereOn = (values: readonly number[]): number[] =>
    values.map((_, row) => Math.min(...values.slice(row)));
  return { speeds, curves: curves.map(({ heads, values }) => ({ heads, values: fromHereOn(values) })) };
});

/** The body takes no less than this against this head or any higher. */
export function leastBodyPower(body: BodyRatings, speed: RadiansPerSecond, head: Metres): Watts {
  return valueAt(leastPowersOf(body), speed, head);
}

/** The heads at which both flow and power are rated. */
export function ratedHeads(body: BodyRatings, speed: RadiansPerSecond): HeadRange | undefined {
  const { flow, power } = mapsOf(body);
  return overlap(headRangeAt(flow, speed), headRangeAt(power, speed));
}

export function isRatedAt(body: BodyRatings, speed: RadiansPerSecond, head: Metres): boolean {
  const range = ratedHeads(body, speed);
  return range !== undefined && !exceeds(range.lowest, head) && !exceeds(head, range.highest);
}

/** The speeds of either table at which both are rated, slowest first. */
export const ratedSpeeds = memoize((body: BodyRatings): RadiansPerSecond[] =>
  distinctSorted([...body.flowRating.speed, ...body.powerRating.speed]).filter((speed) =>
    ratedHeads(body, speed),
  ),
);

export function flowFallWithSpeed(body: BodyRatings): ReturnType<typeof fallWithSpeed> {
  return fallWithSpeed(mapsOf(body).flow);
}

/** No slower speed gives this flow against this head or a higher one. */
export function slowestSpeedFor(
  body: PcBody,
  flow: CubicMetresPerSecond,
  head: Metres,
): RadiansPerSecond | undefined {
  const speeds = ratedSpeeds(body);
  return firstReach(
    speeds,
    speeds.map((speed) => bodyFlow(body, speed, head)),
    flow,
  );
}

/** The speed that gives exactly this flow at this head, if the ratings reach it. */
export function dutySpeed(
  body: PcBody,
  flow: CubicMetresPerSecond,
  head: Metres,
): RadiansPerSecond | undefined {
  const speeds = ratedSpeeds(body);
  for (let index = 0; index < speeds.length; index++) {
    const ends = speeds.slice(index, index + 2);
    const speed = firstReach(
      ends,
      ends.map((end) => bodyFlow(body, end, head)),
      flow,
    );
    if (
      speed !== undefined &&
      isRatedAt(body, speed, head) &&
      nearlyEqual(bodyFlow(body, speed, head), flow)
    ) {
      return speed;
    }
  }
  return undefined;
}

/** The pump's curve at a speed, by rising head. It is empty outside the rated speeds. */
export function bodyCurve(body: BodyRatings, speed: RadiansPerSecond): BodyPoint[] {
  return distinctSorted([...body.flowRating.head, ...body.powerRating.head])
    .filter((head) => isRatedAt(body, speed, head))
    .map((head) => ({ head, flow: bodyFlow(body, speed, head), power: bodyPower(body, speed, head) }));
}

/** The outline of the duties that the ratings reach: up the slowest curve, and back down the fastest. */
export const bodyCoverage = memoize((body: BodyRatings): Table<'flow' | 'head'> => {
  const speeds = ratedSpeeds(body);
  const top: BodyPoint[] = [];
  const bottom: BodyPoint[] = [];
  const pointAt = (speed: number, head: Metres): BodyPoint => ({
    head,
    flow: bodyFlow(body, speed, head),
    power: bodyPower(body, speed, head),
  });
  let [slowest, fastest] = [bodyCurve(body, speeds[0]), bodyCurve(body, last(speeds))];
  for (let index = 1; index < speeds.length; index++) {
    const ends = [speeds[index - 1], speeds[index]];
    const middle = (ends[0] + ends[1]) / 2;
    const range = ratedHeads(body, middle);
    if (!range) continue;
    top.push(...ends.map((speed) => pointAt(speed, range.highest)));
    bottom.push(...ends.map((speed) => pointAt(speed, range.lowest)));
    if (index === 1) slowest = slowest.filter(({ head }) => isRatedAt(body, middle, head));
    if (index === speeds.length - 1) fastest = fastest.filter(({ head }) => isRatedAt(body, middle, head));
  }
  const outline = [...slowest, ...top, ...fastest.reverse(), ...bottom.reverse()];
  const differs = (point: BodyPoint, next: BodyPoint): boolean =>
    point.head !== next.head || point.flow !== next.flow;
  return toColumns(
    outline.filter((point, index) => differs(point, outline[(index + 1) % outline.length])),
    ['flow', 'head'],
  );
});

/** Where the body meets a system at a speed. There is no crossing at all outside the rated speeds. */
export function crossBody(body: PcBody, speed: RadiansPerSecond, system: SystemCurve): Crossing | undefined {
  const range = ratedHeads(body, speed);
  if (!range) return undefined;
  const map = mapsOf(body).flow;
  const flowAt = (head: Metres): number => valueAt(map, speed, head);
  const spareHead = (head: Metres): Metres => head - system(flowAt(head));
  const { lowest, highest } = range;
  const spareAtHighest = spareHead(highest);
  if (spareAtHighest < 0) return { flow: flowAt(highest), head: highest, outside: 'too-much-head' };
  const spareAtLowest = spareHead(lowest);
  if (spareAtLowest > 0) return { flow: flowAt(lowest), head: lowest, outside: 'too-little-head' };
  const head = findRoot(spareHead, lowest, highest, spareAtLowest, spareAtHighest);
  const flow = flowAt(head);
  return flow > 0 ? { flow, head } : { flow, head, outside: 'too-much-head' };
}

/** Whether the power never falls as the head rises. */
export const takesMoreForMoreHead = memoize((body: BodyRatings): boolean =>
  mapsOf(body).power.curves.every(({ values }) =>
    values.every((value, row) => row === 0 || value >= values[row - 1]),
  ),
);
