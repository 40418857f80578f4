import type { CubicMetresPerSecond, Metres } from '#units';
import { costsOf } from '../assess.ts';
import { IDLE_DAY } from '../day.ts';
import { reliefValveLine } from '../main-lines.ts';
import { POWER, runningCost } from '../power/supplies.ts';
import { downholeLines } from '../pumps/solar/bill.ts';
import { judgePumping } from '../pumps/solar/judge.ts';
import { bestFlowFor, meanFlowOf } from '../pumps/solar/mean-duty.ts';
import { flowCapOf, type Pumping, solveAtFullPower, withResponse } from '../pumps/solar/pumping.ts';
import type { Response } from '../pumps/solar/response.ts';
import { copyOfBounds, type RestBounds, type SizingTask } from '../pumps/solar/sizing.ts';
import { coverOf, runSolar, standbysOf } from '../pumps/solar/solve-solar.ts';
import { reliefValvesOf } from '../relief-valves.ts';
import { type Finding, isFailure, isOutside } from '../rules/finding.ts';
import { systemCurve } from '../system-curve.ts';
import type { MainChoice } from './mains.ts';
import { depthForFlow } from './pump-depth.ts';
import type { RiserChoice } from './risers.ts';
import type { Found } from './search.ts';
import { isAcceptable, keepsMargins, mostFlowThrough } from './search-context.ts';
import { costOf } from './site.ts';
import { arrangementOn, type PoweredPump, sizeFor } from './solar-pump.ts';

export interface Pair {
  readonly riser: RiserChoice;
  readonly main: MainChoice;
  /** The least that all but the plant, the tank and the generator can cost. */
  readonly cost: number;
}

export function siteCostOf({ supply, context: { place } }: PoweredPump): number {
  // A hybrid's operator is counted with its generator.
  return (
    costOf(POWER[supply].worksLines(place), place) +
    (supply === 'solar' ? runningCost(supply, IDLE_DAY, place) : 0)
  );
}

/** Whether the pump is sure to give more than the main, the riser or the water above the pump allows. */
export function isTooFast({ riser: choice, main }: Pair, { variable, context }: PoweredPump): boolean {
  const { place, terms } = context;
  const { mostDryFlow, mostFlowAfterFall } = choice.covered;
  if (mostDryFlow < context.leastFlow) return true;
  const mostFlow = Math.min(variable.mostFlow, flowCapOf(place));
  const passes = (flow: CubicMetresPerSecond, fall: Metres): boolean => {
    if (flow >= mostFlow) return false;
    const { borehole } = place;
    const [shallow, deep] = [choice.depth, depthForFlow(mostFlow, choice.step, context)].map((pumpDepth) => {
      const system = systemCurve({ borehole, riser: choice.riser, pumpDepth, main: main.main });
      return variable.dutyAt(flow, system(flow) + fall);
    });
    return deep.overspeed < 0 && shallow.runOut < 0;
  };
  return (
    passes(Math.min(main.mostFlow, mostDryFlow, mostFlowThrough(choice.riser.pipe, place)), 0) ||
    (terms.waterFall > 0 && passes(mostFlowAfterFall, terms.waterFall))
  );
}

/** What is known of the plant, the tank and the generator on pipes with this much friction. */
export interface LowerBounds {
  readonly lowerBound: number;
  readonly known: RestBounds;
}

export interface PairOutcome {
  /** Where it passes, and its estimate was under the upper bound. */
  readonly found?: Found;
  /** Whether any pair with the same friction would fare much the same. */
  readonly isTypical: boolean;
  readonly wasSimulated?: boolean;
}

/** These depend on the flow alone, and not on which pipes give it. */
const FLOW_RULES: readonly Finding['code'][] = [
  'no-operating-point',
  'yield-exceeded',
  'submergence',
  'motor-overload',
];

/** Which arrays keep the pump's mean flow near enough to its best. A stronger one raises that flow. */
function efficientWith(pumping: Pumping, response: Response): SizingTask['allows'] {
  const band = pumping.place.limits['off-best-efficiency'].fail;
  if (band.min === -Infinity && band.max === Infinity) return undefined;
  // A pump's share of its best flow rises with its flow, so a few mean flows answer for all.
  let [tooLow, lowest, highest, tooHigh] = [0, Infinity, 0, Infinity];
  return ({ usefulPower }, output) => {
    const flow = meanFlowOf(response, output, usefulPower);
    if (flow <= tooLow || flow >= tooHigh) return false;
    if (flow >= lowest && flow <= highest) return true;
    const share = flow / bestFlowFor(pumping, flow);
    if (!isOutside(share, band)) [lowest, highest] = [Math.min(lowest, flow), Math.max(highest, flow)];
    else if (share < band.min) tooLow = flow;
    else tooHigh = flow;
    return !isOutside(share, band);
  };
}

/** The station of least cost on a pair of pipes. */
export function solvePair(
  { riser, main }: Pair,
  { lowerBound, known }: LowerBounds,
  upperBound: number,
  powered: PoweredPump,
): PairOutcome {
  const { context } = powered;
  const { place, onOffer, count } = context;
  count(3);
  const pumping = solveAtFullPower(arrangementOn(riser, main.main, powered), place, onOffer);
  const failures = judgePumping(pumping).filter(isFailure);
  if (!pumping.running || failures.length > 0)
    return { isTypical: failures.some(({ code }) => FLOW_RULES.includes(code)) };
  const valves = reliefValvesOf(pumping).map((valve) => reliefValveLine(valve, place));
  const fixed = main.cost + siteCostOf(powered) + costOf([...downholeLines(pumping), ...valves], place);
  if (fixed + lowerBound >= upperBound) return { isTypical: false };
  const standbys = standbysOf(pumping, { ...onOffer, generators: powered.generators });
  const withStandby = { ...pumping, electrics: { ...pumping.electrics, generator: standbys[0] } };
  // The margins on a pipe's own strength and speed are limits of the context's place, so those that are left follow the flow.
  if (!keepsMargins(withStandby, context)) return { isTypical: true };
  const running = withResponse(pumping);
  const { response } = running;
  const sizing =
    response &&
    sizeFor(response, coverOf(running, standbys), upperBound - fixed, copyOfBounds(known), powered, {
      allows: efficientWith(pumping, response),
    });
  if (!sizing) return { isTypical: true };
  count(50);
  const station = runSolar(
    running,
    { plant: sizing.plant, storage: sizing.storage, plane: powered.planes[sizing.plane] },
    standbys,
  );
  const found = isAcceptable(station, context)
    ? { station, cost: costsOf(station).lifeCycleCost }
    : undefined;
  return { found, isTypical: true, wasSimulated: true };
}
