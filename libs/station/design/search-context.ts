import { DAYS_A_YEAR } from '#economics';
import type { Pipe } from '#equipment';
import { circleArea, inletHeadFor } from '#hydraulics';
import { memoizeBriefly, memoizeWithin, type Remembering } from '#numerics';
import { type CubicMetres, type CubicMetresPerSecond, DAY, HOUR, type Metres } from '#units';
import { lineValveLines, reliefValveLine, safeWaterLines } from '../main-lines.ts';
import { allowedRunningTime, type Place } from '../place.ts';
import { needsSun } from '../power/supplies.ts';
import { type Constraint, placeUnder, type Terms, termsOf } from '../practice/terms.ts';
import { allowedShortfall } from '../pumps/solar/need.ts';
import { sunlightOf } from '../pumps/solar/sunlight.ts';
import type { Supply } from '../request.ts';
import { isFailure } from '../rules/finding.ts';
import { judge } from '../rules/judge.ts';
import { shutoffLevelOf } from '../shutoff.ts';
import type { Station, Waterworks } from '../station.ts';
import { steadyStorage } from '../storage/tanks.ts';
import { type CoveredFlows, coveredFlowsOf } from './covered-flows.ts';
import { type FlowLimits, type MainList, type Mains, mainsOf } from './mains.ts';
import { allowedYield, costOf, type Site, SLACK } from './site.ts';

/** What is known of a design before any pump is looked at, for one length of day and one set of constraints. */
export interface SearchContext
  extends Remembering, FlowLimits, CoveredFlows, Pick<Site, 'request' | 'onOffer' | 'count'> {
  readonly site: Site;
  readonly constraints: readonly Constraint[];
  readonly terms: Terms;
  /** With the margins as its limits. */
  readonly place: Place;
  readonly dailyVolume: CubicMetres;
  /** In the dry season, on any main. */
  readonly mostFlow: CubicMetresPerSecond;
  readonly mains: Mains;
  /** No main asks for less head at the wellhead. */
  readonly leastWellheadHead: Metres;
  /** Nor less than this at any flow. */
  readonly leastStaticHead: Metres;
  readonly reliefValveCost: number;
}

/** The most that the yield and the velocity limit allow, in either season. */
export function mostFlowThrough(pipe: Pipe, place: Place): CubicMetresPerSecond {
  return (
    Math.min(allowedYield(place), place.limits.velocity.fail.max * circleArea(pipe.internalDiameter)) * SLACK
  );
}

/** The supplies that can pump at any hour share a length of day. */
type Day = 'steady' | 'solar' | 'hybrid';

/** What a pump must reach to meet the demand in the longest that it may run. */
function leastFlowOn(day: Day, place: Place): CubicMetresPerSecond {
  const { dailyVolume = 0 } = place.demand;
  const runningTime = allowedRunningTime(place);
  if (day === 'steady') return dailyVolume / runningTime / SLACK;
  const daylight = (sunlightOf(place).weather.length * HOUR) / DAYS_A_YEAR;
  const longest = day === 'solar' ? daylight : Math.min(DAY, daylight + runningTime);
  return Math.max(dailyVolume - allowedShortfall(place), 1e-3 * dailyVolume) / longest / SLACK;
}

function newContext(site: Site, day: Day, constraints: readonly Constraint[]): SearchContext {
  const { request, onOffer, count } = site;
  const terms = termsOf(constraints, site.place);
  const place = placeUnder(terms, site.place);
  const { dailyVolume = 0 } = place.demand;
  const flows = { leastFlow: leastFlowOn(day, place), ...coveredFlowsOf(site, terms.waterFall) };
  const commonCost =
    costOf([...lineValveLines(place.delivery.valves, place), ...safeWaterLines(place)], place) +
    (day === 'steady' ? (steadyStorage(dailyVolume, site.place)?.cost ?? 0) : 0);
  const pipes = site.mainPipes.filter(({ material }) => terms.allowsSteelMain || material !== 'steel');
  const mains = mainsOf(site, pipes, flows, commonCost, place);
  const listed = mains.all.mains;
  return {
    site,
    request,
    onOffer,
    count,
    constraints,
    terms,
    place,
    dailyVolume,
    ...flows,
    mostFlow: Math.min(
      flows.mostDryFlow,
      listed.reduce((most, { mostFlow }) => Math.max(most, mostFlow), 0),
    ),
    mains,
    leastWellheadHead: listed.reduce((least, main) => Math.min(least, main.headAtLeastFlow), Infinity),
    leastStaticHead: listed.length > 0 ? inletHeadFor(listed[0].main, 0) : 0,
    reliefValveCost: costOf([reliefValveLine({ distance: 0, setting: 0, flow: 0 }, place)], place),
    memos: new Map(),
  };
}

const contextsOf = memoizeWithin((site: Site) =>
  memoizeBriefly((day: Day) =>
    memoizeBriefly((givenUp: string) =>
      newContext(
        site,
        day,
        site.tiers.flat().filter(({ name }) => !givenUp.split(' ').includes(name)),
      ),
    ),
  ),
);

export function searchContextOf(site: Site, supply: Supply, givenUp: readonly Constraint[]): SearchContext {
  return contextsOf(site)(needsSun(supply) ? supply : 'steady')(givenUp.map(({ name }) => name).join(' '));
}

/** The mains that a centrifugal pump with this shut-off head may have. */
export function mainsFor(shutoffHead: Metres, { terms, mains, place }: SearchContext): MainList {
  return terms.holdsShutoff ? mains.holding(shutoffLevelOf(shutoffHead, place)) : mains.all;
}

export function keepsMargins(station: Waterworks, { constraints }: SearchContext): boolean {
  return constraints.every((constraint) => constraint.isKeptBy?.(station) !== false);
}

/** The only judge of a design: the check's rules, and the margins. */
export function isAcceptable(station: Station, context: SearchContext): boolean {
  return !judge(station).some(isFailure) && keepsMargins(station, context);
}
