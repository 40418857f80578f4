import { crossSubmersible, type Submersible, type SystemCurve } from '#equipment';
import { inletHeadFor } from '#hydraulics';
import { findRoot, highestFrom, last, memoizeBriefly } from '#numerics';
import type { CubicMetresPerSecond, Metres } from '#units';
import { sleeveLine, submersibleLines } from '../bill-lines.ts';
import { dynamicLevel } from '../borehole.ts';
import { getsSleeve } from '../cooling.ts';
import type { Riser } from '../downhole.ts';
import type { Main } from '../main.ts';
import { POWER } from '../power/supplies.ts';
import { shutoffHeadOf } from '../pumps/motor.ts';
import type { Starter, SubmersibleSet } from '../request.ts';
import type { Finding } from '../rules/finding.ts';
import { shutoffBreach } from '../shutoff.ts';
import { systemCurve } from '../system-curve.ts';
import { failuresOf } from './attempts.ts';
import { bestOfBranches, type Branch } from './branches.ts';
import { boundWithCable } from './cable-bound.ts';
import type { CoveredFlows } from './covered-flows.ts';
import { FlowBands, type FlowRange } from './flow-bands.ts';
import type { MainChoice } from './mains.ts';
import { depthForFlow, settleDepth } from './pump-depth.ts';
import { headToHold, type PumpWindow, windowOf } from './pump-window.ts';
import { fittingRisersOf, reachOf, type RiserChoice, risersFor, sensibleRiser } from './risers.ts';
import type { Best, Candidate } from './search.ts';
import { mainsFor, mostFlowThrough, type SearchContext } from './search-context.ts';
import { sensibleMainsOf } from './sensible-pipes.ts';
import { costOf, SLACK } from './site.ts';
import { leastUse, startersOn, supplyBoundsOf } from './supply-bounds.ts';

export type ElectricSupply = SubmersibleSet['supply']['type'];

/** A pump on one supply, with the flows at which it might pass. */
export interface SuppliedPump extends FlowRange {
  readonly pump: Submersible;
  readonly supply: ElectricSupply;
  readonly window: PumpWindow;
  /** The starters with which all but the pipes might cost no more than the budget, at this flow and depth. */
  startersWithin(budget: number, flow: CubicMetresPerSecond, depth: Metres): Starter[];
}

/** The most that the pump can give against a system that asks at least this much. */
function mostFlowAgainst(pump: Submersible, system: SystemCurve): CubicMetresPerSecond {
  const { flow, outside } = crossSubmersible(pump.rating, system);
  return outside === 'too-much-head' ? 0 : flow * SLACK;
}

/** Any more flow than this fails, with the water at this level. */
export interface FlowCap {
  readonly flow: CubicMetresPerSecond;
  readonly level: Metres;
}

/** The caps of the dry season, the wet season and the lower water, given the most that each season's parts allow. */
export function capsOf(
  dry: CubicMetresPerSecond,
  wet: CubicMetresPerSecond,
  context: SearchContext,
  covered: CoveredFlows = context,
): FlowCap[] {
  const { borehole } = context.place;
  const [inDry, afterFall] = [Math.min(dry, covered.mostDryFlow), covered.mostFlowAfterFall];
  return [
    { flow: inDry, level: dynamicLevel(borehole, inDry) },
    { flow: wet, level: dynamicLevel(borehole, wet, 'wet') },
    { flow: afterFall, level: dynamicLevel(borehole, afterFall) + context.terms.waterFall },
  ].filter(({ flow }) => flow < Infinity);
}

/** The friction that a riser must add, at the least, to hold the pump to a flow that it and this main can pass. */
function throttlingNeeded(
  pump: Submersible,
  window: PumpWindow,
  choice: MainChoice,
  context: SearchContext,
): Metres {
  let needed = 0;
  for (const { flow, level } of capsOf(window.to, Math.min(window.wetTo, choice.mostFlow), context)) {
    if (flow > last(pump.rating.flow) * SLACK ** 2) continue;
    const spare = headToHold(pump, flow) - level;
    if (spare - context.leastStaticHead > needed)
      needed = Math.max(needed, spare - inletHeadFor(choice.main, flow));
  }
  return needed;
}

export function arrangement(
  pump: Submersible,
  supply: SubmersibleSet['supply'],
  { pipe }: Riser,
  { pipes: { main, mainSections } }: Main,
  pumpDepth: Metres,
): SubmersibleSet {
  return { type: 'submersible', pump, riser: pipe, main, mainSections, pumpDepth, supply };
}

/** The pump's flow at each depth. The last answer is kept, since it is often asked for again. */
function flowByDepth(
  pump: Submersible,
  riser: Riser,
  main: Main,
  { place }: SearchContext,
): (depth: Metres) => number {
  let known = { depth: NaN, flow: 0 };
  return (depth) => {
    if (depth !== known.depth) {
      const system = systemCurve({ borehole: place.borehole, riser, pumpDepth: depth, main });
      known = { depth, flow: crossSubmersible(pump.rating, system).flow };
    }
    return known.flow;
  };
}

function branchOf(
  supplied: SuppliedPump,
  choice: RiserChoice,
  throttling: (main: MainChoice) => Metres,
  context: SearchContext,
): Branch | undefined {
  const { pump, supply, from, window, boundBetween } = supplied;
  const { riser, step, depth } = choice;
  const { place, terms } = context;
  const { borehole, limits } = place;
  const topHead = Math.max(...pump.rating.head);
  const mostHead = Math.min(topHead, riser.headLimit * limits['pipe-pressure'].fail.max);
  const mostWellheadHead = mostHead * SLACK - dynamicLevel(borehole, from) - riser.gradient(from) * depth;
  const mostInRiser = Math.min(supplied.to, choice.covered.mostDryFlow, mostFlowThrough(riser.pipe, place));
  if (mostInRiser < from || mostWellheadHead < context.leastWellheadHead) return undefined;
  context.count();
  const to = Math.min(
    mostInRiser,
    mostFlowAgainst(
      pump,
      (flow) => dynamicLevel(borehole, flow) + riser.gradient(flow) * depth + context.leastWellheadHead,
    ),
  );
  if (to < from) return undefined;
  const mostWetFlow = Math.min(window.wetTo, mostFlowThrough(riser.pipe, place));
  const mostFriction =
    riser.gradient(Math.min(last(pump.rating.flow), mostWetFlow)) * (depthForFlow(to, step, context) + step);
  const shutoffHead = shutoffHeadOf(pump, place);
  const flowsOn = memoizeBriefly(({ main }: MainChoice) => flowByDepth(pump, riser, main, context));
  const runsOut = ({ main, mostFlow }: MainChoice, pumpDepth: Metres): boolean =>
    capsOf(Infinity, Math.min(mostWetFlow, mostFlow), context, choice.covered).some(
      ({ flow, level }) =>
        flow <= last(pump.rating.flow) * SLACK ** 2 &&
        headToHold(pump, flow) > level + riser.gradient(flow) * pumpDepth + inletHeadFor(main, flow),
    );
  return {
    lowerBound: boundBetween(from, to) + choice.cost,
    surchargeOn: ({ main }) =>
      !terms.holdsShutoff && shutoffBreach(main, riser, shutoffHead, place) ? context.reliefValveCost : 0,
    admits: (main) =>
      main.mostFlow >= from &&
      main.leastFlow <= to &&
      main.headAtLeastFlow <= mostWellheadHead &&
      throttling(main) <= mostFriction,
    boundOn(main) {
      const mostFlow = Math.min(to, flowsOn(main)(depth) * SLACK);
      return mostFlow < from ? Infinity : boundBetween(from, mostFlow) + choice.cost;
    },
    arrange(main, budget) {
      const pumpDepth = settleDepth(flowsOn(main), step, context);
      const flow = flowsOn(main)(pumpDepth);
      if (flow < Math.max(from, main.leastFlow) || flow > to || runsOut(main, pumpDepth)) return 'fails';
      const starters = supplied.startersWithin(budget - choice.costAt(pumpDepth), flow, pumpDepth);
      if (starters.length === 0) return budget === Infinity ? 'fails' : 'too-dear';
      return starters.map((starter) =>
        arrangement(pump, { type: supply, starter }, riser, main.main, pumpDepth),
      );
    },
  };
}

/** Below this flow, only pipes with more friction than the margin allows could take up the pump's head. */
function leastFlowUnthrottled(
  pump: Submersible,
  [from, to]: [CubicMetresPerSecond, CubicMetresPerSecond],
  deepest: Metres,
  { place, terms, leastStaticHead }: SearchContext,
): CubicMetresPerSecond {
  const excess = (flow: number): Metres => {
    const head = headToHold(pump, flow);
    const friction = head - dynamicLevel(place.borehole, flow) - leastStaticHead;
    return friction - terms.mostFriction(head, deepest + place.delivery.length);
  };
  if (excess(from) <= 0) return from;
  return excess(to) > 0 ? Infinity : Math.max(from, findRoot(excess, from, to) / SLACK);
}

/** The prospect on each supply. There is none where no flow can pass. */
export function suppliedPumpsOf(
  pump: Submersible,
  risers: readonly RiserChoice[],
  context: SearchContext,
  hasValve = false,
): ((supply: ElectricSupply) => SuppliedPump) | undefined {
  const { place } = context;
  const window = windowOf(pump, context);
  const least = Math.max(context.leastFlow, window.from);
  if (risers.length === 0 || Math.min(context.mostFlow, window.to) < least) return undefined;
  const idealSystem: SystemCurve = (flow) => dynamicLevel(place.borehole, flow) + context.leastWellheadHead;
  const idealFlow = mostFlowAgainst(pump, idealSystem);
  const to = Math.min(context.mostFlow, window.to, idealFlow);
  const afterFall =
    dynamicLevel(place.borehole, pump.rating.flow[0]) + context.terms.waterFall + context.leastStaticHead;
  if (to < least || afterFall > Math.max(...pump.rating.head)) return undefined;
  const reach = reachOf(context)(risers);
  const deepest = Math.max(
    ...reach.steps.map((step) => depthForFlow(idealFlow, step, context)),
    reach.deepest,
  );
  const from = hasValve
    ? least
    : leastFlowUnthrottled(pump, [least, to], deepest + Math.max(...reach.steps), context);
  if (to < from) return undefined;
  const lightest = leastUse(pump.rating, from, to, context);
  const pumpCost = costOf(submersibleLines(pump, undefined, place), place);
  const sleeveCost = costOf([sleeveLine(place)], place);
  return (supply) => {
    const supplyBounds = supplyBoundsOf(pump, supply, lightest, context);
    const fixed = pumpCost + costOf(POWER[supply].worksLines(place), place);
    const boundWith = (
      lowerBounds: typeof supplyBounds,
      lowest: number,
      highest: number,
      depth?: Metres,
    ): number => {
      const { power, time, energy, mostPower } = leastUse(pump.rating, lowest, highest, context);
      // A cable is chosen for the harder season, whose flow is higher.
      const peakPower = highestFrom(pump.rating.flow, pump.rating.electricPower, lowest);
      const withCable = boundWithCable(
        pump,
        { power, depth: depth ?? reach.shallowest },
        { power: peakPower, depth: depth ?? deepest },
        (gain, mostGain) => {
          const use = { power, time, energy: gain * energy, mostPower: mostGain * mostPower };
          return lowerBounds.reduce((least, { lowerBound }) => Math.min(least, lowerBound(use)), Infinity);
        },
        context,
      );
      return (
        fixed + (getsSleeve(pump, highest, depth ?? reach.shallowest, place) ? sleeveCost : 0) + withCable
      );
    };
    return {
      pump,
      supply,
      window,
      from,
      to,
      boundBetween: (lowest, highest) => boundWith(supplyBounds, lowest, highest),
      startersWithin: (budget, flow, depth) =>
        supplyBounds
          .filter((one) => boundWith([one], flow, flow, depth) < budget)
          .map(({ starter }) => starter),
    };
  };
}

function hopefulsOf(
  pump: Submersible,
  supply: ElectricSupply,
  fitting: readonly RiserChoice[],
  context: SearchContext,
): SubmersibleSet[] {
  const flow = Math.max(context.leastFlow, pump.rating.flow[0]);
  const choice = sensibleRiser(fitting, flow, context);
  if (!choice) return [];
  return sensibleMainsOf(context.site)(flow).map((pipe) => {
    const main = context.place.mainOf({ main: pipe });
    const depth = settleDepth(flowByDepth(pump, choice.riser, main, context), choice.step, context);
    const starter = last(startersOn(supply, context));
    return arrangement(pump, { type: supply, starter }, choice.riser, main, depth);
  });
}

export function submersibleCandidates(
  pump: Submersible,
  supplies: readonly ElectricSupply[],
  context: SearchContext,
): Candidate[] {
  const fitting = fittingRisersOf(context)(pump.diameter)(pump.motorPower);
  const shutoffHead = shutoffHeadOf(pump, context.place);
  const risers = risersFor(shutoffHead, fitting, context);
  const suppliedPumpOn = suppliedPumpsOf(pump, risers, context);
  const list = suppliedPumpOn && mainsFor(shutoffHead, context);
  let throttling: ((main: MainChoice) => Metres) | undefined;
  return supplies.map((supply) => {
    const attempts = (): Finding[][] => failuresOf(hopefulsOf(pump, supply, fitting, context), context);
    if (!suppliedPumpOn || !list?.mains.length)
      return { pump, supply, context, lowerBound: Infinity, best: () => 'fails', attempts };
    const supplied = suppliedPumpOn(supply);
    const needed = (throttling ??= memoizeBriefly((main) =>
      throttlingNeeded(pump, supplied.window, main, context),
    ));
    const bands = new FlowBands(pump.rating, supplied, risers, list, context);
    const best = (upperBound: number): Best => {
      const hopeful = bands.under(upperBound * SLACK ** 2);
      const narrowed = { ...supplied, ...hopeful.range };
      const branches = hopeful.risers.flatMap((riser) => branchOf(narrowed, riser, needed, context) ?? []);
      return (
        bestOfBranches(branches, list, upperBound, context) ??
        (upperBound === Infinity ? 'fails' : 'too-dear')
      );
    };
    return {
      pump,
      supply,
      context,
      lowerBound: supplied.boundBetween(supplied.from, supplied.to) + risers[0].cost + list.mains[0].cost,
      tighterBound(cap) {
        const lowerBound = bands.lowerBound(cap * SLACK);
        return lowerBound < cap * SLACK ? lowerBound / SLACK : cap;
      },
      hasCloseBound: true,
      best,
      attempts,
    };
  });
}
