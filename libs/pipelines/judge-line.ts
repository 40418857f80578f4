import { exceeds, last, leastBy } from '#numerics';
import { failuresFirst, type PIPEWORK_LIMITS, type PipeworkFinding, type Values } from '#station';
import { type Figure, figure, type Metres, type Phrase, say } from '#units';
import type { ElementState } from './elements.ts';
import { headsAlong, type Spot } from './line.ts';
import type { Breaks } from './marks.ts';
import { type SolvedLine, worstOf } from './solve-line.ts';
import type { SuctionLimitAt } from './suction-limit.ts';

export type Limits = Values<typeof PIPEWORK_LIMITS>;
type Found = PipeworkFinding | false | undefined;

const head = (value: Metres): Figure => figure(value, 'head');
const placeOf = ({ distance }: Spot): Phrase => say`at ${figure(distance, 'length')} along`;

/** As a reader counts: "element 3", or "element 3, branch 2, element 1". */
export function wordsForPath(path: string): string {
  return path
    .replace(
      /(elements|branches)?\.(\d+)\.?/g,
      (_, kind: string | undefined, at: string) =>
        `${kind === 'branches' ? 'branch' : 'element'} ${Number(at) + 1}, `,
    )
    .replace(/, (\d+)$/, (_, at: string) => `, element ${Number(at) + 1}`)
    .replace(/, $/, '');
}

const nameOf = ({ name, path }: ElementState): string =>
  name ? `${wordsForPath(path)} (${name})` : wordsForPath(path);

function flowFinding({ line, flow, isFlowGiven, isUnbounded, shortages }: SolvedLine): Found {
  if (isUnbounded)
    return {
      code: 'no-flow',
      severity: 'fail',
      message: say`Nothing in this line holds the flow back.`,
      remedy: say`Add a pipe, a fitting or a valve.`,
    };
  const worst = worstOf(shortages);
  const spot = line.spots[worst.at];
  if (!isFlowGiven && flow === 0)
    return {
      code: 'no-flow',
      severity: 'fail',
      message: say`No water flows: even standing still, it is ${head(worst.head)} short of head ${placeOf(spot)}.`,
      remedy: say`Take a lower route, give the depth of water over the inlet as its pressure, or add a pump.`,
    };
  const governing = isFlowGiven ? shortages[0] : worst;
  return (
    governing.head > governing.atEnd + 1e-6 &&
    governing.head > -1e-6 && {
      code: 'crest-governs',
      severity: 'warn',
      message: say`The high ground ${placeOf(line.spots[governing.at])} sets the ${isFlowGiven ? 'head' : 'flow'}, not the outlet. Past it the pipe may run part full.`,
      remedy: say`Use a larger pipe up to there, or lay it deeper.`,
    }
  );
}

/** Where a pump is what is being asked for, needing head is the answer and no fault. */
function shortageFinding({ line, isFlowGiven, shortages }: SolvedLine, isPumpSought: boolean): Found {
  const short = shortages.find((shortage, stretch) => shortage.head > 1e-6 && (stretch > 0 || !isPumpSought));
  return (
    isFlowGiven &&
    short && {
      code: 'too-little-head',
      severity: 'fail',
      message: say`At this flow, ${line.hasPump && short === shortages[0] ? 'the pumps fall' : 'gravity falls'} ${head(short.head)} short ${placeOf(line.spots[short.at])}.`,
      remedy: say`Use a larger pipe, ask for less flow, or add head with a pump.`,
      value: head(short.head),
    }
  );
}

function pumpFinding({ states, flow }: SolvedLine): Found {
  const off = states.filter(({ isOffCurve }) => isOffCurve);
  return (
    flow > 0 &&
    off.length > 0 && {
      code: 'pump-off-curve',
      severity: 'fail',
      message: say`The pump at ${nameOf(off[0])} would give ${figure(off[0].flow, 'flow')}, which is outside its curve. The figures cannot be trusted.`,
      remedy: say`Choose a pump that suits this head and flow.`,
      ids: off.map(({ path }) => path),
    }
  );
}

/** A wider pipe saves only what friction takes, so it is offered only where that would be enough. */
function suctionRemedy(spot: Spot, excess: Metres, lost: Metres): Phrase {
  // Rounded up to a tenth of a metre, so that doing just this is enough.
  const drop = head(Math.ceil(excess * 10) / 10);
  if (spot.distance === 0)
    return say`Give the inlet at least ${drop} more head, as by setting it deeper under the water.`;
  const lower = spot.isSuction
    ? say`Set the pump and its suction pipe lower, by at least ${drop} there`
    : say`Lay the pipe at least ${drop} lower there`;
  return lost > excess ? say`${lower}, or lose that much less head before it.` : say`${lower}.`;
}

function suctionFinding({ line, heads, flow }: SolvedLine, limitAt: SuctionLimitAt): Found {
  if (flow === 0) return undefined;
  const sucked = line.spots.flatMap((spot, at) => {
    const pressure = heads[at] - spot.elevation;
    return pressure < -0.01 ? { spot, at, pressure, limit: limitAt(spot.elevation) } : [];
  });
  const worst = leastBy(sucked, ({ pressure, limit }) => pressure + limit.head);
  if (worst && worst.pressure < -worst.limit.head) {
    const { spot, at, pressure, limit } = worst;
    const lost = headsAlong(line, 0)[at] - headsAlong(line, flow)[at];
    return {
      code: 'negative-pressure',
      severity: 'fail',
      message: say`The pressure is ${head(pressure)} ${placeOf(spot)}, so the flow may break there. ${limit.reason}`,
      remedy: suctionRemedy(spot, -pressure - limit.head, lost),
      value: head(pressure),
      limit: head(-limit.head),
    };
  }
  // An entrance takes a little head before the pipe has fallen at all.
  const lowest = leastBy(
    sucked.filter(({ spot }) => !spot.isSuction && spot.distance > 0),
    ({ pressure }) => pressure,
  );
  return (
    lowest && {
      code: 'negative-pressure',
      severity: 'warn',
      message: say`The pressure is ${head(lowest.pressure)} ${placeOf(lowest.spot)}. Air or dirty water can be drawn in.`,
      remedy: say`Lay the pipe lower there, or lose less head before it.`,
      value: head(lowest.pressure),
      limit: head(0),
    }
  );
}

function pressureFindings({ line, heads, standing }: SolvedLine, limits: Limits, breaks: Breaks): Found[] {
  const loads = line.spots.flatMap((spot, at) =>
    spot.element !== undefined && line.elements[spot.element].pipes.length > 0
      ? {
          spot,
          pressure: Math.max(heads[at], standing[at]) - spot.elevation,
          isStanding: standing[at] >= heads[at] - 1e-9,
        }
      : [],
  );
  return [true, false].map((isClassKnown) => {
    const over = loads
      .filter(({ spot }) => (spot.headLimit !== undefined) === isClassKnown)
      .map((load) => ({ ...load, limit: load.spot.headLimit ?? limits.maxPressure }))
      .filter(({ pressure, limit }) => exceeds(pressure, limit));
    const worst = leastBy(over, ({ pressure, limit }) => limit - pressure);
    if (!worst) return undefined;
    const tanks = breaks.marks.length === 1 ? 'a break-pressure tank' : 'break-pressure tanks';
    return {
      code: isClassKnown ? 'pipe-pressure' : 'high-pressure',
      severity: isClassKnown ? 'fail' : 'warn',
      message: say`${worst.isStanding ? 'With the outlet shut, the' : 'The'} pressure is ${head(worst.pressure)} ${placeOf(worst.spot)}; ${isClassKnown ? 'the pipe may take' : "the pipe's class is not given, and the usual limit is"} ${head(worst.limit)}.`,
      remedy:
        worst.isStanding && breaks.marks.length > 0 && !breaks.isHopeless
          ? say`Use a stronger pipe, or add ${tanks} where marked and solve again.`
          : say`Use a stronger pipe there. A break-pressure tank cannot do it alone.`,
      value: head(worst.pressure),
      limit: head(worst.limit),
    };
  });
}

function velocityFindings({ states, flow }: SolvedLine, limits: Limits): Found[] {
  const pipes = states
    .flatMap((state) => (state.type === 'pipe' && flow > 0 ? { state, velocity: state.velocity ?? 0 } : []))
    .sort((first, second) => first.velocity - second.velocity);
  if (pipes.length === 0) return [];
  const about = (
    { state, velocity }: (typeof pipes)[number],
    limit: number,
    remedy: Phrase,
  ): PipeworkFinding => ({
    code: 'velocity',
    severity: 'warn',
    message: say`Water moves at ${figure(velocity, 'velocity')} in ${nameOf(state)}; the limit is ${figure(limit, 'velocity')}.`,
    remedy,
    value: figure(velocity, 'velocity'),
    limit: figure(limit, 'velocity'),
    ids: [state.path],
  });
  return [
    exceeds(last(pipes).velocity, limits.maxVelocity) &&
      about(last(pipes), limits.maxVelocity, say`Use a larger pipe, or less flow.`),
    exceeds(limits.minVelocity, pipes[0].velocity) &&
      about(
        pipes[0],
        limits.minVelocity,
        say`Silt can settle. Use a smaller pipe, or flush it at its washouts.`,
      ),
  ];
}

export function judgeLine(
  solved: SolvedLine,
  limits: Limits,
  suctionLimitAt: SuctionLimitAt,
  breaks: Breaks,
  isPumpSought: boolean,
): PipeworkFinding[] {
  const shortage = shortageFinding(solved, isPumpSought);
  return failuresFirst([
    flowFinding(solved),
    shortage,
    pumpFinding(solved),
    !shortage && suctionFinding(solved, suctionLimitAt),
    ...pressureFindings(solved, limits, breaks),
    ...velocityFindings(solved, limits),
  ]);
}
