import { inletHeadFor } from '#hydraulics';
import {
  atLeast,
  atMost,
  type CubicMetresPerSecond,
  figure,
  type Metres,
  type Phrase,
  type Ratio,
  say,
} from '#units';
import { dynamicLevel, flowDownTo } from '../borehole.ts';
import type { Place } from '../place.ts';
import { needsSun } from '../power/supplies.ts';
import type { Finding } from '../rules/finding.ts';
import { alternatives } from '../rules/remedies/change.ts';
import { demandOf, pumpingFor } from '../rules/remedies/demand-changes.ts';
import { SOLAR_DAY } from '../rules/remedies/flows.ts';
import { HIGHEST_HEAD, slimmestFor } from '../rules/remedies/pump-changes.ts';
import type { Candidate } from './search.ts';
import type { SearchContext } from './search-context.ts';
import { sensibleMainsOf } from './sensible-pipes.ts';
import { allowedYield, SLACK } from './site.ts';

// What to change in a request that has no design. A trial would take a whole search, so these are worked out directly.

/** A pump gives more in the wet season than in the dry, so the borehole must allow this much over the demand's flow. */
const ROOM: Ratio = 1.15;
/** A riser is made in lengths of up to this, so a pump may hang that much deeper than it needs to. */
const RISER_LENGTH: Metres = 6;

export function widestPumpAt({ borehole, limits }: Place): Metres {
  return borehole.casingDiameter - limits['casing-clearance'].fail.min;
}

/** The ways to need no more than a flow that the borehole gives. */
function livingWithin(most: CubicMetresPerSecond, place: Place): Phrase[] {
  const { dailyVolume = 0, pumpingTime, suppliedTime } = place.demand;
  const flow = most / ROOM;
  if (dailyVolume / flow <= suppliedTime)
    return [pumpingFor(dailyVolume / flow, place).says, demandOf(flow * pumpingTime).says];
  return [demandOf(flow * suppliedTime, pumpingTime < suppliedTime ? suppliedTime : undefined).says];
}

/** The flow that leaves enough water above the deepest pump. */
function mostCoveredFlow({ site: { place, request } }: SearchContext): CubicMetresPerSecond {
  const { borehole, limits } = place;
  const deepest = request.pumpDepth ?? (borehole.depth ?? Infinity) - limits['pump-depth'].fail.min;
  return deepest < Infinity ? flowDownTo(borehole, deepest - limits.submergence.fail.min) : Infinity;
}

function goingDeeper({ site: { place, request }, leastFlow }: SearchContext): Phrase {
  const { borehole, limits } = place;
  const pumpDepth = dynamicLevel(borehole, ROOM * leastFlow) + limits.submergence.fail.min;
  const bottom = pumpDepth + limits['pump-depth'].fail.min;
  const deepen = say`deepen the borehole to ${atLeast(Math.ceil(bottom + RISER_LENGTH), 'depth')}`;
  if (request.pumpDepth === undefined) return deepen;
  const lower = say`lower the pump to ${atLeast(pumpDepth, 'depth')}`;
  return bottom > (borehole.depth ?? Infinity) ? say`${lower}; and ${deepen}` : lower;
}

/** No pump can help where the demand itself is more than the borehole gives. */
function boreholeRemedy(context: SearchContext): Phrase | undefined {
  const { leastFlow, place } = context;
  const [allowed, covered] = [allowedYield(place), mostCoveredFlow(context)];
  if (leastFlow <= Math.min(allowed, covered)) return undefined;
  const deeper = leastFlow <= allowed ? [goingDeeper(context)] : [];
  if (covered > 0) return alternatives([...livingWithin(Math.min(allowed, covered), place), ...deeper]);
  if (leastFlow <= allowed) return alternatives(deeper);
  return alternatives(livingWithin(allowed, place).map((less) => say`${goingDeeper(context)}; and ${less}`));
}

export function yieldShortfall(context: SearchContext): Finding | undefined {
  const { place, leastFlow, dailyVolume } = context;
  const allowed = allowedYield(place);
  const remedy = leastFlow > allowed && boreholeRemedy(context);
  if (!remedy) return undefined;
  const [value, limit] = [figure(leastFlow * SLACK, 'flow'), figure(allowed, 'flow')];
  return {
    code: 'yield-exceeded',
    severity: 'fail',
    message: say`The day's ${figure(dailyVolume, 'dailyVolume')} in ${figure(place.demand.pumpingTime, 'hours')} takes ${value}; the borehole's safe yield is ${limit}.`,
    remedy,
    value,
    limit,
  };
}

/** Friction in a riser adds about this share to the head. */
const RISER_SHARE: Ratio = 0.03;

/** The pump that the site wants, with a flow between the demand's and the borehole's. */
function wantedPump({ supply, context }: Candidate): Phrase {
  const { place, site, dailyVolume, leastFlow } = context;
  const needed = needsSun(supply) ? Math.max(leastFlow, dailyVolume / SOLAR_DAY) : leastFlow;
  const most = Math.min(allowedYield(place), mostCoveredFlow(context));
  const flow = Math.min(ROOM * needed, (Math.min(needed, most) + most) / 2);
  const inMain = sensibleMainsOf(site)(flow).map((main) => inletHeadFor(place.mainOf({ main }), flow));
  const head = (1 + RISER_SHARE) * (dynamicLevel(place.borehole, flow) + (inMain.at(0) ?? 0));
  if (head > HIGHEST_HEAD)
    return say`lift the water in stages, since the whole lift takes ${figure(head, 'head')}`;
  const [duty, width] = [
    say`a pump made for ${figure(flow, 'flow')} at ${figure(head, 'head')}`,
    widestPumpAt(place),
  ];
  if (slimmestFor(flow) <= width) return say`offer ${duty}, no more than ${atMost(width, 'diameter')} across`;
  return say`use a borehole with a wider casing, since none this slim takes ${duty}`;
}

const WRONG_PUMP: readonly Finding['code'][] = [
  'no-operating-point',
  'demand-not-met',
  'yield-exceeded',
  'submergence',
  'casing-clearance',
];

const WRONG_PARTS: Partial<Record<Finding['code'], Phrase>> = {
  'pump-depth': say`Offer a riser or column that can carry the pump at this depth.`,
  'pipe-pressure': say`Offer stronger pipes, or lift the water in stages.`,
  surge: say`Offer stronger mains, or stop the flow more slowly.`,
  velocity: say`Offer pipes of other sizes.`,
  'engine-overload': say`Offer larger engines or generators.`,
};

function supplyRemedy({ finding: { code, remedy }, candidate: { context } }: Miss): Phrase {
  if (code !== 'generator-start') return WRONG_PARTS[code] ?? remedy;
  return context.request.starter === 'direct-on-line'
    ? say`Offer larger generators, or allow a soft starter.`
    : say`Offer larger generators.`;
}

export function whatToChange(miss: Miss): Phrase {
  const { finding, candidate, isOnlyFailure } = miss;
  const { code, value } = finding;
  const { context, supply } = candidate;
  // The sun's hours cannot be lengthened, and its own rules say what holds it back.
  if (needsSun(supply)) {
    const isOfPump =
      code === 'no-operating-point' || code === 'casing-clearance' || code === 'yield-exceeded';
    return isOfPump && context.mostFlow >= context.leastFlow
      ? alternatives([wantedPump(candidate)])
      : finding.remedy;
  }
  if (!WRONG_PUMP.includes(code)) return supplyRemedy(miss);
  const time = code === 'demand-not-met' && isOnlyFailure && value ? value.value : Infinity;
  const longer = time <= context.place.demand.suppliedTime ? [pumpingFor(time, context.place).says] : [];
  return boreholeRemedy(context) ?? alternatives([...longer, wantedPump(candidate)]);
}
/** How a pump fails on sensible pipes. */
export interface Miss {
  readonly candidate: Candidate;
  /** The first rule that it fails, or the casing where it is too wide. */
  readonly finding: Finding;
  readonly isOnlyFailure: boolean;
  /** The first rule's weight and the share by which it fails, and a little for each other failure. */
  readonly distance: number;
}
