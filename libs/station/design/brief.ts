import { type BillLine, ownershipCost } from '#economics';
import type { DcPump, Engine, PcCombination, Pipe, Submersible } from '#equipment';
import { type Bore, circleArea, flowThrough, inletHeadFor } from '#hydraulics';
import { findRoot, firstWhere, type Remembering, sumOf } from '#numerics';
import { type CubicMetres, type CubicMetresPerSecond, type Metres } from '#units';
import { mainLines, reliefValveLine } from '../bill-lines.ts';
import { flowDownTo, type Season } from '../borehole.ts';
import { type Main, pressuresIn } from '../pipework.ts';
import type { Place } from '../place.ts';
import type { DemandRequest, PlaceRequest, Spares, Starter, Supply } from '../request.ts';
import { surgeBandOf } from '../rules/pipe-rules.ts';
import { pipesByUse } from './pipes-by-use.ts';

export interface DesignRequest extends PlaceRequest {
  readonly demand: DemandRequest;
  readonly pumpDepth?: Metres;
  readonly starter?: Starter;
  readonly supplies?: readonly Supply[];
  readonly limit?: number;
}

export interface Candidates extends Spares {
  readonly pipes: readonly Pipe[];
  readonly submersibles: readonly Submersible[];
  readonly dcPumps: readonly DcPump[];
  readonly combinations: readonly PcCombination[];
  readonly engines: readonly Engine[];
}

/** A screen leaves this much room, so that rounding never drops what the check would pass. */
export const SLACK = 1 + 1e-6;

/** Any more flow than this in this season fails a rule. */
export interface FlowCap {
  readonly season: Season;
  readonly flow: CubicMetresPerSecond;
  readonly wellheadHead: Metres;
}

/** A main that can carry the least flow. */
export interface MainChoice {
  readonly main: Main;
  /** With whatever else costs the same for every pump. */
  readonly cost: number;
  readonly headAtLeastFlow: Metres;
  /** In the dry season. */
  readonly mostFlow: CubicMetresPerSecond;
  caps(): readonly FlowCap[];
  /** The place in the list of a cheaper main that has no more friction at any flow. */
  readonly easierMain: number;
}

/** What is known of a design before any pump is looked at, for the supplies that share a length of day. */
export interface Brief extends Remembering {
  readonly request: DesignRequest;
  readonly place: Place;
  readonly candidates: Candidates;
  readonly dailyVolume: CubicMetres;
  readonly leastFlow: CubicMetresPerSecond;
  readonly mostFlow: CubicMetresPerSecond;
  /** Cheapest first. */
  readonly mains: readonly MainChoice[];
  /** No main asks for less head at the wellhead. */
  readonly leastWellheadHead: Metres;
  /** Nor less than this at any flow. */
  readonly leastStaticHead: Metres;
  readonly reliefValveCost: number;
  readonly count: (trials?: number) => void;
}

export function costOf(lines: readonly BillLine[], place: Place): number {
  return sumOf(lines, (line) => ownershipCost(line, place.discounting));
}

export function allowedYield({ borehole, limits }: Place): CubicMetresPerSecond {
  return (borehole.safeYield ?? Infinity) * limits['yield-exceeded'].fail.max;
}

/** The most that the yield and the velocity limit allow, in either season. */
export function mostFlowThrough(pipe: Pipe, place: Place): CubicMetresPerSecond {
  return (
    Math.min(allowedYield(place), place.limits.velocity.fail.max * circleArea(pipe.internalDiameter)) * SLACK
  );
}

function mostFlowForSubmergence({ borehole, limits }: Place, pumpDepth?: Metres): CubicMetresPerSecond {
  const deepest = pumpDepth ?? (borehole.depth ?? Infinity) - limits['pump-depth'].fail.min;
  const lowestLevel = deepest * SLACK - limits.submergence.fail.min;
  return lowestLevel < Infinity ? flowDownTo(borehole, lowestLevel) * SLACK : Infinity;
}

/**
 * How far the main is past its pressure limits, at the least. Behind a crest the true pressure
 * can fall as the flow rises, so this takes only the pressures that cannot.
 */
function leastOverpressure(main: Main, flow: CubicMetresPerSecond, place: Place): Metres {
  const inMain = flowThrough(main, flow);
  const { working, upSurge } = pressuresIn(main, inMain, inMain.headForOutlet);
  return Math.max(
    Math.max(working.head, inMain.inletHead) -
      place.limits['pipe-pressure'].fail.max * main.headLimit * SLACK,
    upSurge.head - surgeBandOf(main, place).max * main.headLimit * SLACK,
  );
}

function pricedMain(
  pipe: Pipe,
  leastFlow: number,
  mostDryFlow: number,
  commonCost: number,
  place: Place,
): MainChoice | undefined {
  const mostWetFlow = mostFlowThrough(pipe, place);
  let mostFlow = Math.min(mostDryFlow, mostWetFlow);
  if (mostFlow < leastFlow) return undefined;
  const main = place.mainOf(pipe);
  const overpressure = (flow: number): Metres => leastOverpressure(main, flow, place);
  const atLeastFlow = overpressure(leastFlow);
  if (atLeastFlow > 0) return undefined;
  const atMostFlow = overpressure(mostFlow);
  if (atMostFlow > 0 && atLeastFlow < 0) {
    mostFlow = findRoot(overpressure, leastFlow, mostFlow, atLeastFlow, atMostFlow) * SLACK;
  }
  let caps: FlowCap[] | undefined;
  const cap = (season: Season, flow: number): FlowCap => ({
    season,
    flow,
    wellheadHead: inletHeadFor(main, flow),
  });
  return {
    main,
    cost: commonCost + costOf(mainLines(pipe, place.delivery.length, place), place),
    headAtLeastFlow: inletHeadFor(main, leastFlow),
    mostFlow,
    caps: () =>
      (caps ??= [cap('wet', mostWetFlow), ...(mostFlow < mostWetFlow ? [cap('dry', mostFlow)] : [])]),
    easierMain: -1,
  };
}

/** For each main: of the cheaper ones that are no narrower and no rougher, the narrowest. It is −1 if there is none. */
function easierMainsOf(mains: readonly MainChoice[]): number[] {
  const narrowestFirst: { bore: Bore; position: number }[] = [];
  return mains.map(({ main: { bore } }, position) => {
    const { diameter, roughness, hazenWilliamsC = 0 } = bore;
    const start = firstWhere(narrowestFirst, (other) => other.bore.diameter >= diameter);
    let easier = -1;
    for (let at = start; at < narrowestFirst.length && easier < 0; at++) {
      const other = narrowestFirst[at];
      if (other.bore.roughness <= roughness && (other.bore.hazenWilliamsC ?? 0) >= hazenWilliamsC)
        easier = other.position;
    }
    narrowestFirst.splice(start, 0, { bore, position });
    return easier;
  });
}

/** `leastFlow` is what a pump must reach to pass, and `commonCost` what every station pays alike. */
export function briefOf(
  { request, place, candidates, count }: Pick<Brief, 'request' | 'place' | 'candidates' | 'count'>,
  leastFlow: CubicMetresPerSecond,
  commonCost: number,
): Brief {
  const { dailyVolume = 0 } = place.demand;
  const mostDryFlow = mostFlowForSubmergence(place, request.pumpDepth);
  const priced = pipesByUse(candidates.pipes)
    .main.flatMap((pipe) => pricedMain(pipe, leastFlow, mostDryFlow, commonCost, place) ?? [])
    .sort((first, second) => first.cost - second.cost);
  const mains = easierMainsOf(priced).map((easierMain, position) =>
    Object.assign(priced[position], { easierMain }),
  );
  return {
    request,
    place,
    candidates,
    dailyVolume,
    leastFlow,
    mostFlow: Math.max(0, ...mains.map(({ mostFlow }) => mostFlow)),
    mains,
    leastWellheadHead: Math.min(...mains.map(({ headAtLeastFlow }) => headAtLeastFlow)),
    leastStaticHead: mains.length > 0 ? inletHeadFor(mains[0].main, 0) : 0,
    reliefValveCost: costOf([reliefValveLine({ distance: 0, setting: 0 }, place)], place),
    count,
    memos: new Map(),
  };
}
