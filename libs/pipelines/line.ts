import type { Pipe } from '#equipment';
import type { ProfilePoint } from '#hydraulics';
import { distinctSorted, interpolate, last, sumOf, toColumns } from '#numerics';
import { assume, type Conditions, OUR_ASSUMPTION } from '#station';
import type { CubicMetresPerSecond, Metres } from '#units';
import { asHead, type Element, layElements } from './elements.ts';
import { lengthOf, type PipelineRequest } from './request.ts';

/** A place along a line at which the head is worked out. */
export interface Spot extends ProfilePoint {
  /** The element that leads here, and the share of its drop that is taken since the last spot. */
  readonly element?: number;
  readonly share: number;
  /** That of the weakest pipe here, as a head. */
  readonly headLimit?: Metres;
  readonly isBreak?: boolean;
  /** Surveyed ground, past every pump. Air would get in here if the pressure fell below nothing. */
  readonly isCrest?: boolean;
  readonly isSuction?: boolean;
}

export interface Line {
  readonly elements: readonly Element[];
  readonly spots: readonly Spot[];
  readonly inletHead: Metres;
  /** The pressure that the outlet needs, as a head. */
  readonly outletNeed: Metres;
  readonly hasPump: boolean;
}

function groundOf({ elements, profile, rise }: PipelineRequest, { log }: Conditions): ProfilePoint[] {
  const length = sumOf(elements, lengthOf);
  if (profile?.length) {
    if (profile[0].distance > 0)
      assume(log, {
        path: 'pipeline.profile',
        meaning: "The profile's heights",
        value: 'above the inlet',
        source: 'It has no point at a distance of 0.',
      });
    const points = profile[0].distance > 0 ? [{ distance: 0, elevation: 0 }, ...profile] : [...profile];
    return rise === undefined
      ? points
      : [...points, { distance: length, elevation: points[0].elevation + rise }];
  }
  const points = [{ distance: 0, elevation: 0 }];
  if (rise !== undefined) return [...points, { distance: length, elevation: rise }];
  for (const element of elements) {
    const { distance, elevation } = last(points);
    if (lengthOf(element) > 0 || 'rise' in element)
      points.push({
        distance: distance + lengthOf(element),
        elevation: elevation + (('rise' in element && element.rise) || 0),
      });
  }
  if (!elements.some((element) => 'rise' in element))
    assume(log, { path: 'pipeline.rise', meaning: 'Ground', value: 'level', source: OUR_ASSUMPTION });
  return points;
}

function weakestOf({ pipes }: Element): Metres | undefined {
  const limits = pipes.flatMap(({ headLimit }) => headLimit ?? []);
  return limits.length > 0 ? Math.min(...limits) : undefined;
}

export function layLine(request: PipelineRequest, conditions: Conditions, trial?: Pipe): Line {
  const elements = layElements(request.elements, conditions, trial);
  const points = groundOf(request, conditions);
  const ground = toColumns(points, ['distance', 'elevation']);
  const breaks = new Set(request.breakPressureTanks);
  const isByPipe = request.elements.some((element) => 'rise' in element);
  const surveyed = new Set((isByPipe ? points : request.profile)?.map(({ distance }) => distance));
  const marks = distinctSorted([...ground.distance, ...breaks]);
  const [firstPump, lastPump] = [
    elements.findIndex(({ hasPump }) => hasPump),
    elements.findLastIndex(({ hasPump }) => hasPump),
  ];
  const spots: Spot[] = [{ ...points[0], share: 0, isSuction: firstPump >= 0 }];
  elements.forEach((element, at) => {
    const start = last(spots);
    const common = { element: at, headLimit: weakestOf(element), isSuction: at < firstPump };
    if (element.length === 0)
      return void spots.push({ distance: start.distance, elevation: start.elevation, share: 1, ...common });
    // A pipe's class holds from its first metre.
    spots.push({
      distance: start.distance,
      elevation: start.elevation,
      share: 0,
      ...common,
      isSuction: at <= firstPump,
    });
    const end = start.distance + element.length;
    const near = marks.find((distance) => Math.abs(distance - end) < 1e-6) ?? end;
    for (const distance of [
      ...marks.filter((mark) => mark > start.distance && mark < near && !element.hasPump),
      near,
    ]) {
      const elevation = interpolate(ground.distance, ground.elevation, distance);
      const share = (distance - last(spots).distance) / element.length;
      spots.push({
        distance,
        elevation,
        share,
        ...common,
        isBreak: breaks.has(distance),
        isCrest: surveyed.has(distance) && at >= lastPump,
      });
      if (breaks.has(distance)) spots.push({ distance, elevation, share: 0, ...common });
    }
  });
  // A line of no length has no slope to take its rise on.
  spots.push({ distance: last(spots).distance, elevation: last(points).elevation, share: 0 });
  return {
    elements,
    spots,
    inletHead: points[0].elevation + asHead(request.inletPressure, conditions),
    outletNeed: asHead(request.outletPressure, conditions),
    hasPump: firstPump >= 0,
  };
}

/** The head at each spot, as a level. It starts afresh after each break-pressure tank. */
export function headsAlong(
  { elements, spots, inletHead }: Line,
  flow: CubicMetresPerSecond,
  addedHead = 0,
): Metres[] {
  const drops = elements.map((element) => element.drop(flow));
  let head = inletHead + addedHead;
  return spots.map(({ element, share }, at) => {
    if (spots[at - 1]?.isBreak) head = spots[at - 1].elevation;
    return element === undefined ? head : (head -= share * drops[element]);
  });
}

export interface Shortage {
  /** Negative where there is head to spare. */
  readonly head: Metres;
  readonly at: number;
  /** As if there were no crest. */
  readonly atEnd: Metres;
}

/** The spot that is shortest of head, in each stretch between tanks. */
export function shortagesOf(line: Line, flow: CubicMetresPerSecond): Shortage[] {
  const { spots, outletNeed } = line;
  const heads = headsAlong(line, flow);
  const shortages: Shortage[] = [];
  let worst = { head: -Infinity, at: 0 };
  spots.forEach((spot, at) => {
    const isLast = at === spots.length - 1;
    const head = spot.elevation + (isLast ? outletNeed : 0) - heads[at];
    if ((isLast || spot.isBreak || spot.isCrest) && head >= worst.head) worst = { head, at };
    if (!isLast && !spot.isBreak) return;
    shortages.push({ ...worst, atEnd: head });
    worst = { head: -Infinity, at };
  });
  return shortages;
}

/** With the outlet shut and any pump stopped, the level that the water stands to at each spot. */
export function standingLevels({ spots, inletHead }: Line, isPumped: boolean): Metres[] {
  const firstBreak = spots.findIndex(({ isBreak }) => isBreak);
  const pumped = isPumped ? spots.slice(0, firstBreak < 0 ? undefined : firstBreak + 1) : [];
  const top = pumped.reduce((highest, { elevation }) => Math.max(highest, elevation), inletHead);
  let level = top;
  return spots.map((spot, at) => {
    if (spots[at - 1]?.isBreak) level = spots[at - 1].elevation;
    return spot.isSuction ? inletHead : level;
  });
}
