import type { CubicMetresPerSecond, Metres, MetresPerSecond, Ratio } from '#units';
import type { FittingLosses } from './fittings.ts';
import { type Bore, circleArea, frictionGradient, reynoldsNumber, velocityHead } from './friction.ts';
import type { Water } from './water.ts';

/** A point of a pipeline, measured along it and up from its inlet. */
export interface ProfilePoint {
  readonly distance: Metres;
  readonly elevation: Metres;
}

/** The place along a pipeline from which it has another bore. */
export interface BoreChange {
  readonly from: Metres;
  readonly bore: Bore;
}

/** A pipe that runs over a ground profile to an outlet. */
export interface Pipeline {
  /** At the inlet. The fittings lose head at its velocity. */
  readonly bore: Bore;
  /** In order from the inlet. */
  readonly changes?: readonly BoreChange[];
  readonly water: Water;
  readonly length: Metres;
  readonly rise: Metres;
  readonly residualHead: Metres;
  readonly fittings: FittingLosses;
  readonly profile: readonly ProfilePoint[];
}

export interface PipelineFlow {
  readonly flow: CubicMetresPerSecond;
  /** At the inlet. */
  readonly velocity: MetresPerSecond;
  readonly friction: Metres;
  /** From the inlet to each point of the profile. */
  readonly frictionTo: readonly Metres[];
  readonly fittingLoss: Metres;
  /** The head at the inlet that would be enough for the outlet alone. */
  readonly headForOutlet: Metres;
  /** The head at the inlet that also clears every crest. Never below zero. */
  readonly inletHead: Metres;
}

function fittingLossAt(
  { bore, fittings, water }: Pipeline,
  flow: CubicMetresPerSecond,
  gradient: Ratio,
): Metres {
  const velocity = flow / circleArea(bore.diameter);
  const viscousK = flow > 0 ? fittings.viscous / reynoldsNumber(velocity, bore.diameter, water) : 0;
  return (fittings.constant + viscousK) * velocityHead(velocity) + fittings.equivalentLength * gradient;
}

/** The friction from the inlet to a distance. It must be asked in order of distance. */
function frictionAlong(
  { changes = [], water }: Pipeline,
  flow: CubicMetresPerSecond,
  firstGradient: Ratio,
): (distance: Metres) => Metres {
  let gradient = firstGradient;
  let start = 0;
  let before = 0;
  let next = 0;
  return (distance) => {
    for (; next < changes.length && changes[next].from < distance; next++) {
      before += gradient * (changes[next].from - start);
      start = changes[next].from;
      gradient = frictionGradient(changes[next].bore, flow, water);
    }
    return before + gradient * (distance - start);
  };
}

/** The energy equation from the inlet: the rise, the residual head, and the losses to friction and fittings. */
export function flowThrough(line: Pipeline, flow: CubicMetresPerSecond): PipelineFlow {
  const gradient = frictionGradient(line.bore, flow, line.water);
  const frictionUpTo = frictionAlong(line, flow, gradient);
  const frictionTo: Metres[] = [];
  let headForCrests = 0;
  for (const { distance, elevation } of line.profile) {
    const friction = frictionUpTo(distance);
    frictionTo.push(friction);
    headForCrests = Math.max(headForCrests, elevation + friction);
  }
  const friction = frictionUpTo(line.length);
  const fittingLoss = fittingLossAt(line, flow, gradient);
  const headForOutlet = line.rise + line.residualHead + friction + fittingLoss;
  return {
    flow,
    velocity: flow / circleArea(line.bore.diameter),
    friction,
    frictionTo,
    fittingLoss,
    headForOutlet,
    inletHead: Math.max(headForCrests, headForOutlet),
  };
}

/** The `inletHead` of `flowThrough` without the rest, since a search asks for it so often. */
export function inletHeadFor(line: Pipeline, flow: CubicMetresPerSecond): Metres {
  const { changes, profile } = line;
  let gradient = frictionGradient(line.bore, flow, line.water);
  const outletHead = line.rise + line.residualHead + fittingLossAt(line, flow, gradient);
  let inletHead = 0;
  let start = 0;
  let before = 0;
  let next = 0;
  for (let point = 0; point <= profile.length; point++) {
    const distance = point < profile.length ? profile[point].distance : line.length;
    for (; changes && next < changes.length && changes[next].from < distance; next++) {
      before += gradient * (changes[next].from - start);
      start = changes[next].from;
      gradient = frictionGradient(changes[next].bore, flow, line.water);
    }
    const wanted = point < profile.length ? profile[point].elevation : outletHead;
    inletHead = Math.max(inletHead, wanted + before + gradient * (distance - start));
  }
  return inletHead;
}

/** Pressure head at one point of the profile. Fittings count as lost at the outlet, which errs toward more pressure. */
export function pressureHeadAt(
  { profile }: Pipeline,
  { inletHead, frictionTo }: PipelineFlow,
  index: number,
): Metres {
  return inletHead - frictionTo[index] - profile[index].elevation;
}
