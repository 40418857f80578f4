import { frequencyOf } from '#equipment';
import { memoizeBriefly } from '#numerics';
import { type CubicMetres, type CubicMetresPerSecond, MILLIMETRE, say, showNumber } from '#units';
import { assumptionsIn } from '../check.ts';
import { siteFrequencyOf } from '../conditions.ts';
import { assume, type Assumption, type AssumptionLog, OUR_ASSUMPTION, settle } from '../defaults/default.ts';
import { MARGIN_DEFAULTS } from '../defaults/margins.ts';
import { STOCK_PULLEYS } from '../defaults/parameters.ts';
import { settlePlace, suppliedTimeOf } from '../place.ts';
import { needsSun, POWER } from '../power/supplies.ts';
import { appraise, marginsMissedBy } from '../practice/appraisal.ts';
import { relax } from '../practice/relax.ts';
import type { Constraint } from '../practice/terms.ts';
import { type EquipmentOnOffer, type Practice, SUPPLIES, type Supply } from '../request.ts';
import type { Finding } from '../rules/finding.ts';
import { implausibleFindings } from '../rules/implausible-input.ts';
import { siphonRule } from '../rules/pipe-rules.ts';
import { PUMPING_TEST_RULES } from '../rules/pumping-test-rules.ts';
import { pricedOf } from '../unpriced.ts';
import { candidatesOf, regulatedCandidatesOf } from './candidates.ts';
import { type Comparison, comparisonOf } from './comparison.ts';
import { missingPartRejections, partsMissingFor } from './missing-parts.ts';
import { type DesignOption, optionOf } from './option.ts';
import { priceFindings, unpricedKeysOf } from './price-findings.ts';
import { missesOf, noDesignFinding, type Rejection, rejectionsOf } from './rejections.ts';
import { type Candidate, leadersOf, type Outcome, search, shortlist, type Winner } from './search.ts';
import { searchContextOf } from './search-context.ts';
import { type DesignRequest, type Site, siteOf } from './site.ts';
import { unsuitedRejection } from './unsuited-supply.ts';
import { yieldShortfall } from './what-to-change.ts';
import { trialCounter } from './work-limit.ts';

export const DEFAULT_OPTION_LIMIT = 10;

export interface Design {
  readonly practice: Practice;
  readonly designFlow: CubicMetresPerSecond;
  readonly dailyVolume: CubicMetres;
  /** Cheapest first, and then those that need a part with no price. */
  readonly options: readonly DesignOption[];
  readonly comparison?: Comparison;
  readonly rejected: readonly Rejection[];
  /** About the request as a whole. Each option's own findings come from checking it. */
  readonly findings: readonly Finding[];
  readonly assumptions: readonly Assumption[];
}

/** A grid that is off for part of the day has its own hours and tank. All other supplies share one site. */
function sitesOf(request: DesignRequest, offered: EquipmentOnOffer): (supply: Supply) => Site {
  const frequency = siteFrequencyOf({ request });
  const generators = offered.generators.filter((generator) => frequencyOf(generator) === frequency);
  const onOffer = { ...offered, generators };
  const count = trialCounter((request.delivery.profile?.length ?? 0) + 2);
  const siteOn = memoizeBriefly((supply?: Supply) => siteOf(request, supply, onOffer, count));
  return (supply) => siteOn(suppliedTimeOf(request, supply) === undefined ? undefined : supply);
}

/** For a supply on which no pump, as it comes, keeps every constraint. `strict` is that search's outcome. */
function searchRelaxed(
  site: Site,
  supply: Supply,
  strict: Outcome,
  limit: number,
  rivals: readonly Winner[],
): Outcome {
  const searchWithout = (givenUp: readonly Constraint[], listed: number): Outcome => {
    const plain = search(candidatesOf(site, [supply], givenUp), listed, rivals);
    if (plain.winners.length > 0) return plain;
    const { winners } = search(regulatedCandidatesOf(site, supply, givenUp), listed, rivals);
    const hasWon = ({ pump }: Candidate): boolean => winners.some(({ candidate }) => candidate.pump === pump);
    return { winners, infeasible: plain.infeasible.filter((candidate) => !hasWon(candidate)) };
  };
  let latest = strict;
  const givenUp = relax(site.tiers, supply, (without) => {
    if (without.length === 0) return undefined;
    latest = searchWithout(without, 1);
    return latest.winners.at(0)?.station;
  });
  return givenUp ? searchWithout(givenUp, limit) : latest;
}

/** All supplies are searched together within every constraint, and then each that has no option by itself. */
function searchAll(supplies: readonly Supply[], siteOn: (supply: Supply) => Site, limit: number): Outcome {
  const candidates = [...new Set(supplies.map(siteOn))].flatMap((site) =>
    candidatesOf(
      site,
      supplies.filter((supply) => siteOn(supply) === site),
      [],
    ),
  );
  let { winners, infeasible } = search(candidates, limit, []);
  for (const supply of supplies) {
    if (winners.some(({ candidate }) => candidate.supply === supply)) continue;
    const strict = { winners: [], infeasible: infeasible.filter((candidate) => candidate.supply === supply) };
    const relaxed = searchRelaxed(siteOn(supply), supply, strict, limit, winners);
    winners = [...winners, ...relaxed.winners];
    infeasible = [...infeasible.filter((candidate) => candidate.supply !== supply), ...relaxed.infeasible];
  }
  return { winners: shortlist(winners, limit), infeasible };
}

/** Parts with no price are offered only on a supply that has no option without them. */
function searchPricedFirst(
  request: DesignRequest,
  supplies: readonly Supply[],
  onOffer: EquipmentOnOffer,
  siteOn: (supply: Supply) => Site,
): Outcome {
  const { limit = DEFAULT_OPTION_LIMIT } = request;
  const priced = pricedOf(onOffer);
  if (priced === onOffer) return searchAll(supplies, siteOn, limit);
  const stocked = supplies.filter((supply) => partsMissingFor(supply, priced).length === 0);
  const first = searchAll(stocked, sitesOf(request, priced), limit);
  const rest = supplies.filter(
    (supply) => !first.winners.some(({ candidate }) => candidate.supply === supply),
  );
  const second = searchAll(rest, siteOn, 1);
  return {
    winners: [...shortlist(first.winners, limit - second.winners.length), ...second.winners],
    infeasible: [...first.infeasible.filter(({ supply }) => !rest.includes(supply)), ...second.infeasible],
  };
}

function optionsOf(winners: readonly Winner[], practice: Practice, isPriced: boolean): DesignOption[] {
  const all = winners.map(({ station, cost, candidate }) => {
    const { site, constraints } = candidate.context;
    const unproven = site.margins.filter((margin) => !constraints.includes(margin));
    return { station, cost, isPriced, marginsMissed: marginsMissedBy(station, unproven), place: site.place };
  });
  return all.map((one) => ({ ...optionOf(one.station), appraisal: appraise(one, all, practice, one.place) }));
}

function unequalTanksFinding(winners: readonly Winner[], request: DesignRequest): Finding | undefined {
  const kinds = new Set(winners.map(({ candidate }) => needsSun(candidate.supply)));
  if (request.storage || kinds.size < 2) return undefined;
  return {
    code: 'tank-size',
    severity: 'warn',
    message: say`Solar is costed with a tank and the other supplies without one, which favours them.`,
    remedy: say`For a fair comparison, size a tank for all ("storage": { "size": true }), or give the one that exists.`,
  };
}

/** What the search itself leans on. The assumptions behind an option's figures come from checking it. */
function searchAssumptions(request: DesignRequest, supplies: readonly Supply[]): Assumption[] {
  const log: AssumptionLog = new Map();
  const { parameters, storage } = settlePlace(request, undefined, [], log);
  const margins = settle('margins', MARGIN_DEFAULTS, request.margins, log);
  const isRecommended = request.practice !== 'least-cost';
  // Reading a default is what logs it.
  if (request.pumpDepth === undefined) void parameters.designSubmergence;
  void parameters.shortestSection;
  if (isRecommended)
    void [
      margins.waterFall,
      margins.workingPressure,
      margins.frictionShare,
      margins.frictionGradient,
      margins.sump,
    ];
  if (isRecommended && supplies.some((supply) => POWER[supply].diesel)) void margins.dieselLoad;
  if (supplies.some((supply) => POWER[supply].hasFrequency)) siteFrequencyOf({ request, log });
  if (supplies.some(needsSun)) {
    if (isRecommended) void [margins.arrayRatio, margins.solarShortfall, margins.solarStorageDays];
    void [parameters.leastTilt, parameters.largestArrayRatio];
    if (request.storage?.volume === undefined) void storage.mostDays;
  }
  if (supplies.includes('engine') && !request.parameters?.pulleys) {
    const value = `${STOCK_PULLEYS.map((pulley) => showNumber(pulley / MILLIMETRE)).join(', ')} mm`;
    assume(log, {
      path: 'parameters.pulleys',
      meaning: 'Pump pulleys in stock',
      value,
      source: OUR_ASSUMPTION,
    });
  }
  return assumptionsIn(log);
}

/** Those asked for, or else all that the site allows. */
export function suppliesOf({ supplies, site }: DesignRequest): Supply[] {
  return [...new Set(supplies ?? SUPPLIES.filter((supply) => site?.solar || !needsSun(supply)))];
}

export function designStation(request: DesignRequest, onOffer: EquipmentOnOffer): Design {
  const { practice = 'recommended' } = request;
  const siteOn = sitesOf(request, onOffer);
  const supplies = suppliesOf(request);
  const unsuited = supplies.flatMap((supply) => unsuitedRejection(supply, siteOn(supply), onOffer) ?? []);
  const lacking = (supply: Supply): Rejection | undefined =>
    missingPartRejections([supply], onOffer).at(0) ?? unsuited.find((one) => one.supplies.includes(supply));
  const offered = supplies.filter((supply) => !lacking(supply));
  const { winners, infeasible } = searchPricedFirst(request, offered, onOffer, siteOn);
  const unpricedKeys = winners.map(({ station }) => unpricedKeysOf(station));
  const ranked = winners.filter((_, at) => unpricedKeys[at].length === 0);
  const unranked = winners.filter((winner) => !ranked.includes(winner));
  const misses = missesOf(infeasible);
  const { place } = siteOn('engine');
  const { dailyVolume = 0, pumpingTime } = place.demand;
  const severity = winners.length > 0 ? 'warn' : 'fail';
  // One sentence serves all the supplies that share their pumping hours. Those hours do not bind the sun.
  const shortfallAt = memoizeBriefly((site: Site) => {
    const shortfall = yieldShortfall(searchContextOf(site, 'engine', []));
    return shortfall ? ({ ...shortfall, severity } as const) : null;
  });
  const unserved = supplies
    .filter((supply) => !winners.some(({ candidate }) => candidate.supply === supply))
    .map(
      (supply): Finding =>
        (needsSun(supply) ? null : shortfallAt(siteOn(supply))) ??
        noDesignFinding(supply, misses, severity, lacking(supply)),
    );
  return {
    practice,
    designFlow: dailyVolume / pumpingTime,
    dailyVolume,
    options: [...optionsOf(ranked, practice, true), ...optionsOf(unranked, practice, false)],
    comparison: comparisonOf(
      leadersOf(ranked.length > 0 ? ranked : winners).map(({ station }) => station),
      place,
      onOffer,
    ),
    rejected: [...missingPartRejections(supplies, onOffer), ...unsuited, ...rejectionsOf(misses)],
    findings: [
      ...new Set(unserved),
      ...[...PUMPING_TEST_RULES, siphonRule].map((rule) => rule({ place })),
      ...implausibleFindings(place),
      ...priceFindings(unpricedKeys.flat(), onOffer),
      unequalTanksFinding(winners, request),
    ].filter((finding) => finding !== undefined),
    assumptions: searchAssumptions(request, supplies),
  };
}
