import { DAYS_A_YEAR } from '#economics';
import { memoizeBriefly } from '#numerics';
import { type CubicMetres, type CubicMetresPerSecond, DAY, HOUR, MILLIMETRE, say, showNumber } from '#units';
import { billOf } from '../bill.ts';
import { assumptionsIn } from '../check.ts';
import { assume, type Assumption, type AssumptionLog, OUR_ASSUMPTION } from '../defaults/default.ts';
import { STOCK_PULLEYS } from '../defaults/parameters.ts';
import { allowedRunningTime, settlePlace } from '../place.ts';
import { needsSun, SUPPLIES, type Supply } from '../request.ts';
import { unknownDrawdownRule, unknownYieldRule } from '../rules/borehole-rules.ts';
import { implausibleFindings } from '../rules/implausible-input.ts';
import type { Finding } from '../rules/finding.ts';
import { allowedShortfall } from '../solar-set/need.ts';
import { sunlightOf } from '../solar-set/sunlight.ts';
import { steadyStorage } from '../storage/tanks.ts';
import { type Brief, briefOf, type Candidates, type DesignRequest, SLACK } from './brief.ts';
import { type Comparison, comparisonOf } from './comparison.ts';
import { engineContender } from './engine-contenders.ts';
import {
  type Miss,
  missesOf,
  noDesignFinding,
  type Rejection,
  rejectionsOf,
  yieldShortfall,
} from './rejections.ts';
import { missingPartRejections, partsMissingFor } from './missing-parts.ts';
import { type DesignOption, optionOf } from './option.ts';
import { type Contender, search, type Winner } from './search.ts';
import { solarContender } from './solar-contenders.ts';
import { submersibleContenders } from './submersible-contenders.ts';
import { trialCounter } from './work-limit.ts';

export const DEFAULT_OPTION_LIMIT = 10;

export interface Design {
  readonly designFlow: CubicMetresPerSecond;
  readonly dailyVolume: CubicMetres;
  /** Cheapest first. */
  readonly options: readonly DesignOption[];
  readonly comparison?: Comparison;
  readonly rejected: readonly Rejection[];
  /** About the request as a whole. Each option's own findings come from checking it. */
  readonly findings: readonly Finding[];
  readonly assumptions: readonly Assumption[];
}

type Day = 'steady' | 'solar' | 'hybrid';
type Briefs = (day: Day) => Brief;

/** The length of a supply's pumping day sets the least flow that it needs. */
function briefsOf(request: DesignRequest, candidates: Candidates): Briefs {
  const place = settlePlace(request, candidates.tanks);
  const shared = { request, place, candidates, count: trialCounter(place.delivery.points.length) };
  const { dailyVolume = 0 } = place.demand;
  const runningTime = allowedRunningTime(place);
  return memoizeBriefly((day: Day) => {
    if (day === 'steady')
      return briefOf(shared, dailyVolume / runningTime / SLACK, steadyStorage(dailyVolume, place)?.cost ?? 0);
    const daylight = (sunlightOf(place).weather.length * HOUR) / DAYS_A_YEAR;
    const longest = day === 'solar' ? daylight : Math.min(DAY, daylight + runningTime);
    const least = Math.max(dailyVolume - allowedShortfall(place), 1e-3 * dailyVolume);
    return briefOf(shared, least / longest / SLACK, 0);
  });
}

function contendersOf(supplies: readonly Supply[], candidates: Candidates, briefs: Briefs): Contender[] {
  const { submersibles, combinations, dcPumps, inverters } = candidates;
  const possible = supplies.filter((supply) => partsMissingFor(supply, candidates).length === 0);
  const electric = possible.filter((supply) => supply === 'grid' || supply === 'generator');
  return [
    ...(supplies.includes('engine') ? combinations : []).map((pump) =>
      engineContender(pump, briefs('steady')),
    ),
    ...(electric.length > 0 ? submersibles : []).flatMap((pump) =>
      submersibleContenders(pump, electric, briefs('steady')),
    ),
    ...possible.filter(needsSun).flatMap((supply) =>
      // A hybrid's generator feeds an inverter, so it takes only AC pumps.
      [...(inverters.length > 0 ? submersibles : []), ...(supply === 'solar' ? dcPumps : [])].map((pump) =>
        solarContender(pump, supply, briefs(supply)),
      ),
    ),
  ];
}

function missingPriceFinding(winners: readonly Winner[]): Finding | undefined {
  const keys = winners.flatMap(({ station }) =>
    billOf(station).flatMap((line) => (line.unitPrice === null && line.key) || []),
  );
  if (keys.length === 0) return undefined;
  return {
    code: 'price-missing',
    severity: 'warn',
    message: say`These have no price and were ranked as if they were free: ${[...new Set(keys)].join(', ')}.`,
    remedy: say`Give each a price before you trust the order of the options.`,
  };
}

function unequalTanksFinding(winners: readonly Winner[], { request }: Brief): Finding | undefined {
  const kinds = new Set(winners.map(({ contender }) => needsSun(contender.supply)));
  if (request.storage || kinds.size < 2) return undefined;
  return {
    code: 'tank-size',
    severity: 'warn',
    message: say`Solar is costed with a tank and the other supplies without one, which favours them.`,
    remedy: say`For a fair comparison, size a tank for all ("storage": { "size": true }), or give the one that exists.`,
  };
}

function findingsOf(
  supplies: readonly Supply[],
  winners: readonly Winner[],
  misses: readonly Miss[],
  brief: Brief,
): Finding[] {
  const unserved = supplies.filter((supply) => !winners.some(({ contender }) => contender.supply === supply));
  const severity = winners.length > 0 ? 'warn' : 'fail';
  // The pumping hours do not bind the sun.
  const shortfall = unserved.every(needsSun) ? undefined : yieldShortfall(brief);
  const unexplained = shortfall ? unserved.filter(needsSun) : unserved;
  return [
    shortfall && ({ ...shortfall, severity } as const),
    ...unexplained.map((supply) => noDesignFinding(supply, misses, severity, brief.candidates)),
    unknownYieldRule(brief),
    unknownDrawdownRule(brief),
    ...implausibleFindings(brief.place),
    missingPriceFinding(winners),
    unequalTanksFinding(winners, brief),
  ].filter((finding) => finding !== undefined);
}

/** What the search itself leans on. The assumptions behind an option's figures come from checking it. */
function searchAssumptions(request: DesignRequest, supplies: readonly Supply[]): Assumption[] {
  const log: AssumptionLog = new Map();
  const { parameters, storage } = settlePlace(request, [], log);
  // Reading a default is what logs it.
  if (request.pumpDepth === undefined) void parameters.designSubmergence;
  if (supplies.some(needsSun)) {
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

export function designStation(request: DesignRequest, candidates: Candidates): Design {
  const briefs = briefsOf(request, candidates);
  const brief = briefs('steady');
  const supplies = suppliesOf(request);
  const { winners, fallen } = search(
    contendersOf(supplies, candidates, briefs),
    request.limit ?? DEFAULT_OPTION_LIMIT,
  );
  const misses = missesOf(fallen);
  const leaders = winners.filter(
    (winner) => winner === winners.find(({ contender }) => contender.supply === winner.contender.supply),
  );
  return {
    designFlow: brief.dailyVolume / brief.place.demand.pumpingTime,
    dailyVolume: brief.dailyVolume,
    options: winners.map(({ station }) => optionOf(station)),
    comparison: comparisonOf(
      leaders.map(({ station }) => station),
      brief.place,
      candidates,
    ),
    rejected: [...missingPartRejections(supplies, candidates), ...rejectionsOf(misses)],
    findings: findingsOf(supplies, winners, misses, brief),
    assumptions: searchAssumptions(request, supplies),
  };
}
