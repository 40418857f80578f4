import { costsOf } from '../assess.ts';
import { reliefValveLine } from '../bill-lines.ts';
import { reliefValvesOf } from '../relief-valves.ts';
import { type Finding, isFailure } from '../rules/finding.ts';
import { judge, judgePumping } from '../rules/judge.ts';
import { runningCost } from '../running-costs.ts';
import { downholeLines, solarWorksLines } from '../solar-set/bill.ts';
import { flowCapOf, solvePumping } from '../solar-set/pumping.ts';
import { copyOfFloors, type RestFloors } from '../solar-set/sizing.ts';
import { coverOf, runSolar, standbysOf } from '../solar-set/solve-solar.ts';
import { IDLE_DAY } from '../station.ts';
import { systemCurve } from '../system-curve.ts';
import { costOf, type MainChoice, mostFlowThrough } from './brief.ts';
import { depthForFlow } from './pump-depth.ts';
import type { RiserChoice } from './risers.ts';
import type { Found } from './search.ts';
import { arrangementOn, type Prospect, sizeFor } from './solar-prospect.ts';

export interface Pair {
  readonly riser: RiserChoice;
  readonly main: MainChoice;
  /** The least that all but the plant, the tank and the generator can cost. */
  readonly cost: number;
}

export function siteCostOf({ supply, brief: { place } }: Prospect): number {
  // A hybrid's operator is counted with its generator.
  return (
    costOf(solarWorksLines(supply, place), place) +
    (supply === 'solar' ? runningCost(supply, IDLE_DAY, place) : 0)
  );
}

/** Whether the pump is sure to give more than the main, the riser or the water above the pump allows. */
export function isTooFast({ riser: choice, main }: Pair, { variable, brief }: Prospect): boolean {
  const { borehole } = brief.place;
  const flow = Math.min(main.mostFlow, mostFlowThrough(choice.riser.pipe, brief.place));
  const mostFlow = Math.min(variable.mostFlow, flowCapOf(brief.place));
  if (flow >= mostFlow) return false;
  const [shallow, deep] = [choice.depth, depthForFlow(mostFlow, choice.step, brief)].map((pumpDepth) =>
    variable.dutyAt(flow, systemCurve({ borehole, riser: choice.riser, pumpDepth, main: main.main })(flow)),
  );
  return deep.overspeed < 0 && shallow.runOut < 0;
}

/** What is known of the plant, the tank and the generator on pipes with this much friction. */
export interface Floors {
  readonly floor: number;
  readonly known: RestFloors;
}

export interface PairOutcome {
  /** Where it passes, and its estimate was under the ceiling. */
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
  'off-best-efficiency',
];

/** The station of least cost on a pair of pipes. */
export function solvePair(
  { riser, main }: Pair,
  { floor, known }: Floors,
  ceiling: number,
  prospect: Prospect,
): PairOutcome {
  const { place, candidates, count } = prospect.brief;
  count(3);
  const pumping = solvePumping(arrangementOn(riser, main.main, prospect), place, candidates);
  const failures = judgePumping(pumping).filter(isFailure);
  if (!pumping.response || failures.length > 0)
    return { isTypical: failures.some(({ code }) => FLOW_RULES.includes(code)) };
  const valves = reliefValvesOf(pumping).map((valve) => reliefValveLine(valve, place));
  const fixed = main.cost + siteCostOf(prospect) + costOf([...downholeLines(pumping), ...valves], place);
  if (fixed + floor >= ceiling) return { isTypical: false };
  const standbys = standbysOf(pumping, { ...candidates, generators: prospect.generators });
  const sizing = sizeFor(
    pumping.response,
    coverOf(pumping, standbys),
    ceiling - fixed,
    copyOfFloors(known),
    prospect,
  );
  if (!sizing) return { isTypical: true };
  count(50);
  const station = runSolar(
    pumping,
    { plant: sizing.plant, storage: sizing.storage, plane: prospect.planes[sizing.plane] },
    standbys,
  );
  const found = judge(station).some(isFailure)
    ? undefined
    : { station, cost: costsOf(station).lifeCycleCost };
  return { found, isTypical: true, wasSimulated: true };
}
