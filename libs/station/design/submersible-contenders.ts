import { crossSubmersible, type Pipe, type Submersible, type SystemCurve } from '#equipment';
import { inletHeadFor } from '#hydraulics';
import { highestFrom, interpolate, last, memoize, memoizeBriefly, segmentOf } from '#numerics';
import type { CubicMetresPerSecond, Metres } from '#units';
import { sleeveLine, submersibleLines, supplyWorksLine } from '../bill-lines.ts';
import { dynamicLevel, type Season } from '../borehole.ts';
import { needsSleeve, sleeveFits } from '../cooling.ts';
import type { Riser } from '../downhole.ts';
import type { Main } from '../pipework.ts';
import type { SubmersibleSet } from '../request.ts';
import type { Finding } from '../rules/finding.ts';
import { shutoffBreach } from '../rules/pipe-rules.ts';
import { shutoffHeadOf } from '../solve-submersible.ts';
import { systemCurve } from '../system-curve.ts';
import { bestOfBranches, bestUnderRisingCeilings, type Branch, failuresOf } from './branches.ts';
import { type Brief, costOf, mostFlowThrough, type MainChoice, SLACK } from './brief.ts';
import { floorWithCable } from './cable-floor.ts';
import { FlowBands, type FlowRange } from './flow-bands.ts';
import { depthForFlow, settleDepth } from './pump-depth.ts';
import { fittingRisersOf, reachOf, type RiserChoice, sensibleRiser } from './risers.ts';
import type { Best, Contender } from './search.ts';
import { sensibleMainsOf } from './sensible-pipes.ts';
import { generatorFloor, gridFloor, leastUse } from './supply-floor.ts';

type ElectricSupply = SubmersibleSet['supply']['type'];

/** A pump on one supply, with the flows at which it might pass. */
interface Prospect extends FlowRange {
  readonly pump: Submersible;
  readonly supply: ElectricSupply;
}

const lowestHeadsSoFar = memoize(({ rating }: Submersible): Metres[] => {
  let lowest = Infinity;
  return rating.head.map((head) => (lowest = Math.min(lowest, head)));
});

/** The most that the pump can give against a system that asks at least this much. */
function mostFlowAgainst(pump: Submersible, system: SystemCurve): CubicMetresPerSecond {
  const { flow, outside } = crossSubmersible(pump.rating, system);
  return outside === 'too-much-head' ? 0 : flow * SLACK;
}

/** The friction that a riser must add, at the least, to hold the pump to a flow that this main can pass. */
function throttlingNeeded(pump: Submersible, choice: MainChoice, { place }: Brief): Metres {
  const { flow: flows, head: heads } = pump.rating;
  const spareAt = (flow: number, season: Season): Metres => {
    const pumpHead = Math.min(
      interpolate(flows, heads, flow),
      lowestHeadsSoFar(pump)[segmentOf(flows, flow)],
    );
    return pumpHead / SLACK - dynamicLevel(place.borehole, flow, season);
  };
  const end = last(flows);
  let needed = 0;
  for (const { flow, season, wellheadHead } of choice.caps()) {
    if (flow <= end) needed = Math.max(needed, spareAt(flow, season) - wellheadHead);
  }
  if (choice.mostFlow <= end || spareAt(end, 'dry') <= choice.headAtLeastFlow) return needed;
  return Math.max(needed, spareAt(end, 'dry') - inletHeadFor(choice.main, end));
}

function arrangement(
  pump: Submersible,
  supply: ElectricSupply,
  riser: Pipe,
  main: Pipe,
  pumpDepth: Metres,
  { request }: Brief,
): SubmersibleSet {
  return {
    type: 'submersible',
    pump,
    riser,
    main,
    pumpDepth,
    supply: { type: supply, starter: request.starter },
  };
}

/** The pump's flow at each depth. The last answer is kept, since it is often asked for again. */
function flowByDepth(
  pump: Submersible,
  riser: Riser,
  main: Main,
  { place }: Brief,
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
  prospect: Prospect,
  choice: RiserChoice,
  throttling: (main: MainChoice) => Metres,
  brief: Brief,
): Branch | undefined {
  const { pump, supply, from, floorBetween } = prospect;
  const { riser, step, depth, friction } = choice;
  const { borehole, limits } = brief.place;
  const mostHead = Math.min(
    Math.max(...pump.rating.head),
    riser.headLimit * limits['pipe-pressure'].fail.max,
  );
  const mostWellheadHead = mostHead * SLACK - dynamicLevel(borehole, from) - friction;
  const mostInRiser = Math.min(prospect.to, mostFlowThrough(riser.pipe, brief.place));
  if (mostInRiser < from || mostWellheadHead < brief.leastWellheadHead) return undefined;
  brief.count();
  const to = Math.min(
    mostInRiser,
    mostFlowAgainst(
      pump,
      (flow) => dynamicLevel(borehole, flow) + riser.gradient(flow) * depth + brief.leastWellheadHead,
    ),
  );
  if (to < from) return undefined;
  const mostWetFlow = Math.min(last(pump.rating.flow), mostFlowThrough(riser.pipe, brief.place));
  const mostFriction = riser.gradient(mostWetFlow) * depthForFlow(to, step, brief);
  const shutoffHead = shutoffHeadOf(pump, brief.place);
  const flowsOn = memoizeBriefly(({ main }: MainChoice) => flowByDepth(pump, riser, main, brief));
  return {
    floor: floorBetween(from, to) + choice.cost,
    surchargeOn: ({ main }) =>
      shutoffBreach(main, riser, shutoffHead, brief.place) ? brief.reliefValveCost : 0,
    admits: (main) =>
      main.mostFlow >= from && main.headAtLeastFlow <= mostWellheadHead && throttling(main) <= mostFriction,
    floorOn(main) {
      const mostFlow = Math.min(to, flowsOn(main)(depth) * SLACK);
      return mostFlow < from ? Infinity : floorBetween(from, mostFlow) + choice.cost;
    },
    arrange(main, budget) {
      const pumpDepth = settleDepth(flowsOn(main), step, brief);
      const flow = flowsOn(main)(pumpDepth);
      if (flow < from || flow > Math.min(to, main.mostFlow)) return 'fails';
      if (floorBetween(flow, flow, pumpDepth) + choice.costAt(pumpDepth) > budget) return 'too-dear';
      return arrangement(pump, supply, riser.pipe, main.main.pipe, pumpDepth, brief);
    },
  };
}

/** The prospect on each supply. There is none where no flow can pass. */
function prospectsOf(
  pump: Submersible,
  risers: readonly RiserChoice[],
  brief: Brief,
): ((supply: ElectricSupply) => Prospect) | undefined {
  const { place, request } = brief;
  const from = Math.max(brief.leastFlow, pump.rating.flow[0] / SLACK);
  if (risers.length === 0 || brief.mostFlow < from) return undefined;
  const idealSystem: SystemCurve = (flow) => dynamicLevel(place.borehole, flow) + brief.leastWellheadHead;
  const idealFlow = mostFlowAgainst(pump, idealSystem);
  const to = Math.min(brief.mostFlow, idealFlow);
  if (to < from) return undefined;
  const lightest = leastUse(pump.rating, from, to, brief);
  const pumpCost = costOf(submersibleLines(pump, request.starter, place), place);
  const reach = reachOf(brief)(risers);
  const covered = dynamicLevel(place.borehole, idealFlow) + place.parameters.designSubmergence;
  const deepest = Math.max(reach.deepest, covered + reach.longestStep);
  const sleeveCost = sleeveFits(pump, place) ? costOf([sleeveLine(place)], place) : 0;
  const sleeveCostAt = (flow: number): number => (needsSleeve(pump, flow, place) ? sleeveCost : 0);
  return (supply) => {
    const supplyFloor = supply === 'grid' ? gridFloor(brief) : generatorFloor(pump, lightest, brief);
    const fixed = pumpCost + costOf([supplyWorksLine(supply !== 'grid', place)], place);
    return {
      pump,
      supply,
      from,
      to,
      floorBetween(lowest, highest, depth) {
        const { power, time, energy } = leastUse(pump.rating, lowest, highest, brief);
        // A cable is chosen for the harder season, whose flow is higher.
        const peakPower = highestFrom(pump.rating.flow, pump.rating.electricPower, lowest);
        const withCable = floorWithCable(
          pump,
          { power, depth: depth ?? reach.shallowest },
          { power: peakPower, depth: depth ?? deepest },
          (gain) => supplyFloor({ power, time, energy: gain * energy }),
          brief,
        );
        return fixed + sleeveCostAt(highest) + withCable;
      },
    };
  };
}

function hopefulsOf(
  pump: Submersible,
  supply: ElectricSupply,
  fitting: readonly RiserChoice[],
  brief: Brief,
): SubmersibleSet[] {
  const flow = Math.max(brief.leastFlow, pump.rating.flow[0]);
  const choice = sensibleRiser(fitting, flow, brief);
  if (!choice) return [];
  return sensibleMainsOf(brief)(flow).map((main) => {
    const depth = settleDepth(
      flowByDepth(pump, choice.riser, brief.place.mainOf(main), brief),
      choice.step,
      brief,
    );
    return arrangement(pump, supply, choice.riser.pipe, main, depth, brief);
  });
}

export function submersibleContenders(
  pump: Submersible,
  supplies: readonly ElectricSupply[],
  brief: Brief,
): Contender[] {
  const risers = fittingRisersOf(brief)(pump.diameter)(pump.motorPower);
  const throttling = memoizeBriefly((main: MainChoice) => throttlingNeeded(pump, main, brief));
  const prospectOn = prospectsOf(pump, risers, brief);
  return supplies.map((supply) => {
    const attempts = (): Finding[][] => failuresOf(hopefulsOf(pump, supply, risers, brief), brief);
    const prospect = prospectOn?.(supply);
    if (!prospect) return { pump, supply, brief, floor: Infinity, best: () => 'fails', attempts };
    const bands = new FlowBands(pump.rating, prospect, risers, brief);
    const leastMain = brief.mains[0].cost;
    const bestUnder = (ceiling: number): Best => {
      const hopeful = bands.under(ceiling * SLACK ** 2);
      const narrowed = { pump, supply, ...hopeful.range };
      const branches = hopeful.risers.flatMap((riser) => branchOf(narrowed, riser, throttling, brief) ?? []);
      return bestOfBranches(branches, ceiling, brief);
    };
    return {
      pump,
      supply,
      brief,
      floor: prospect.floorBetween(prospect.from, prospect.to) + risers[0].cost,
      tighterFloor(most) {
        const ceiling = (most + leastMain) * SLACK;
        const floor = bands.floor(ceiling);
        return floor < ceiling ? floor / SLACK - leastMain : most;
      },
      best: (cutoff, floor) => bestUnderRisingCeilings(floor + leastMain, cutoff, bestUnder),
      attempts,
    };
  });
}
