import { amountOf } from '#economics';
import type { Pipe } from '#equipment';
import type { ProfilePoint } from '#hydraulics';
import { frontierOf, last, unitsToCover, unitsWithin } from '#numerics';
import type { Metres } from '#units';
import { pipeLine } from '../bill-lines.ts';
import { headLimitOf } from '../pipework.ts';
import type { Place } from '../place.ts';
import type { MainSection } from '../request.ts';

// Against a shut outlet the water stands at one level all along a main, so the higher ground needs a lower class.

/** The classes of one size of pipe, which join with plain couplings. Each is stronger and dearer than the one before. */
export function classesOf(pipes: readonly Pipe[], place: Place): Pipe[][] {
  const sizes = new Map<string, Pipe[]>();
  for (const pipe of pipes) {
    const size = [pipe.manufacturer, pipe.material, pipe.externalDiameter, pipe.unitLength].join();
    const known = sizes.get(size);
    if (known) known.push(pipe);
    else sizes.set(size, [pipe]);
  }
  return [...sizes.values()].map((size) =>
    frontierOf(
      size,
      (pipe) => amountOf(pipeLine('main', pipe, pipe.unitLength, place)),
      ({ pressureLimit }) => pressureLimit,
    ),
  );
}

type Stretch = [from: Metres, to: Metres];

/** Where the ground is at or above an elevation. */
function stretchesAbove(points: readonly ProfilePoint[], elevation: Metres): Stretch[] {
  const stretches: Stretch[] = [];
  let from = points[0].elevation >= elevation ? 0 : undefined;
  for (let index = 1; index < points.length; index++) {
    const [before, point] = [points[index - 1], points[index]];
    if (point.elevation >= elevation === (from !== undefined)) continue;
    const share = (elevation - before.elevation) / (point.elevation - before.elevation);
    const crossing = before.distance + share * (point.distance - before.distance);
    if (from !== undefined) stretches.push([from, crossing]);
    from = from === undefined ? crossing : undefined;
  }
  return from === undefined ? stretches : [...stretches, [from, last(points).distance]];
}

interface Run {
  /** Its place among the classes. */
  rank: number;
  readonly from: Metres;
  readonly to: Metres;
}

function joined(runs: readonly Run[]): Run[] {
  const whole: Run[] = [];
  for (const run of runs) {
    if (whole.at(-1)?.rank === run.rank) whole.push({ ...run, from: (whole.pop() as Run).from });
    else if (run.to > run.from) whole.push(run);
  }
  return whole;
}

/** A short run is not worth its couplings, or the risk of laying the wrong pipe, so it takes a stronger neighbour's class. */
function withoutShortRuns(given: readonly Run[], shortest: Metres): Run[] {
  let runs = joined(given);
  for (let at = runs.length - 1; at >= 0; at--) {
    const { rank, from, to } = runs[at];
    const stronger = [runs[at - 1]?.rank, runs[at + 1]?.rank].filter((other) => other > rank);
    if (to - from >= shortest || stronger.length === 0) continue;
    runs[at].rank = Math.min(...stronger);
    runs = joined(runs);
    at = Math.min(runs.length, at + 2);
  }
  return runs;
}

/** The weakest of these classes that holds standing water at a level, at each place, changing only at whole lengths. */
function sectionsHolding(level: Metres, classes: readonly Pipe[], place: Place): MainSection[] {
  const { points, length } = place.delivery;
  const { unitLength } = classes[0];
  let runs: Run[] = [{ rank: classes.length - 1, from: 0, to: length }];
  for (let rank = classes.length - 2; rank >= 0; rank--) {
    for (const [start, end] of stretchesAbove(points, level - headLimitOf(classes[rank], place))) {
      const from = unitsToCover(start, unitLength) * unitLength;
      const to = end < length ? unitsWithin(end, unitLength) * unitLength : length;
      // A weaker class serves only inside a run of the class above it.
      runs = runs.flatMap((run) =>
        run.from <= from && from < to && to <= run.to
          ? [
              { ...run, to: from },
              { rank, from, to },
              { ...run, from: to },
            ].filter((part) => part.to > part.from)
          : run,
      );
    }
  }
  return withoutShortRuns(runs, place.parameters.shortestSection).map(({ rank, from, to }) => ({
    pipe: classes[rank],
    length: to - from,
  }));
}

/** A request may list no more. */
const MOST_SECTIONS = 100;

/**
 * The stepped mains whose strongest class is the last of these. One holds the same level as that pipe does at the
 * lowest point, and one the level halfway to what the class below it holds there.
 */
export function steppedMainsOf(classes: readonly Pipe[], place: Place): MainSection[][] {
  if (classes.length < 2) return [];
  const elevations = place.delivery.points.map(({ elevation }) => elevation);
  const [lowest, highest] = [Math.min(...elevations), Math.max(...elevations)];
  const [weaker, strongest] = classes.slice(-2).map((pipe) => headLimitOf(pipe, place));
  return [lowest + strongest, lowest + (weaker + strongest) / 2]
    .filter((level) => level - weaker < highest)
    .map((level) => sectionsHolding(level, classes, place))
    .filter(({ length }) => length > 1 && length <= MOST_SECTIONS);
}
