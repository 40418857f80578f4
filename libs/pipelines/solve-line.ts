import { circleArea } from '#hydraulics';
import { leastBy, sumOf } from '#numerics';
import type { Conditions } from '#station';
import type { CubicMetresPerSecond, Metres } from '#units';
import { type ElementState, flowAtZero } from './elements.ts';
import { headsAlong, type Line, type Shortage, shortagesOf, standingLevels } from './line.ts';
import type { PipelineRequest } from './request.ts';

export interface SolvedLine {
  readonly line: Line;
  readonly flow: CubicMetresPerSecond;
  readonly isFlowGiven: boolean;
  /** Whether nothing in the line holds the flow back. It is then reported as none. */
  readonly isUnbounded: boolean;
  /** What must be added at the inlet. Negative where there is head to spare. */
  readonly requiredHead: Metres;
  readonly shortages: readonly Shortage[];
  readonly states: readonly ElementState[];
  readonly heads: readonly Metres[];
  readonly standing: readonly Metres[];
}

function givenFlow(
  { flow }: PipelineRequest,
  { elements }: Line,
  { water }: Conditions,
): CubicMetresPerSecond | undefined {
  if (flow?.measure === 'massFlow') return flow.value / water.density;
  if (flow?.measure === 'velocity')
    return flow.value * circleArea(elements.flatMap(({ pipes }) => pipes)[0].bore.diameter);
  return flow?.value;
}

export function worstOf(shortages: readonly Shortage[]): Shortage {
  return leastBy(shortages, ({ head }) => -head) as Shortage;
}

export function solveLine(line: Line, request: PipelineRequest, conditions: Conditions): SolvedLine {
  const given = givenFlow(request, line, conditions);
  const found = given ?? flowAtZero((flow) => worstOf(shortagesOf(line, flow)).head);
  const flow = Number.isFinite(found) ? found : 0;
  const shortages = shortagesOf(line, flow);
  // Head that is added at the inlet does not get past a break-pressure tank.
  const short = shortages[0].head > 0 ? shortages[0].head : Math.min(0, worstOf(shortages).head);
  const requiredHead = Math.abs(short) < 1e-6 ? 0 : short;
  const addedHead = given === undefined ? 0 : Math.max(0, requiredHead);
  return {
    line,
    flow,
    isFlowGiven: given !== undefined,
    isUnbounded: found === Infinity,
    requiredHead,
    shortages,
    states: line.elements.flatMap((element) => element.states(flow)),
    heads: headsAlong(line, flow, addedHead),
    standing: standingLevels(line, line.hasPump || addedHead > 0),
  };
}

export function totalOf(
  { elements }: Line,
  flow: CubicMetresPerSecond,
  part: 'headLoss' | 'pumpHead',
): Metres {
  return sumOf(elements, (element) => element.states(flow)[0][part] ?? 0);
}

/** The h = K·Qⁿ through the line's losses at a tenth less and a tenth more flow, as Jeppson fits it. In SI. */
export function powerLawOf({ line, flow }: SolvedLine): { k: number; n: number } | null {
  const [low, high] = [0.9, 1.1].map((share) => totalOf(line, share * flow, 'headLoss'));
  if (!(flow > 0 && low > 0)) return null;
  const n = Math.log(high / low) / Math.log(1.1 / 0.9);
  return { k: low / (0.9 * flow) ** n, n };
}
