import { crossSubmersible, ratingAtSpeed, type Submersible, type SystemCurve, TEST_WATER } from '#equipment';
import { circleArea, hydraulicPower, inletHeadFor, kFromKv, velocityHead } from '#hydraulics';
import { firstWhere, interpolate, last, unitsToCover } from '#numerics';
import type { CubicMetresPerSecond, Metres, Ratio } from '#units';
import { regulatingValveLine, speedDriveLine, submersibleLines } from '../bill-lines.ts';
import { dynamicLevel } from '../borehole.ts';
import { POWER } from '../power/supplies.ts';
import { shutoffHeadOf } from '../pumps/motor.ts';
import type { SubmersibleSet } from '../request.ts';
import { shutoffBreach } from '../shutoff.ts';
import { pumpOnDrive } from '../speed.ts';
import { tryEquipment } from './branches.ts';
import type { CoveredFlows } from './covered-flows.ts';
import type { MainChoice } from './mains.ts';
import { depthForFlow } from './pump-depth.ts';
import { windowOf } from './pump-window.ts';
import { fittingRisersOf, type RiserChoice, risersFor } from './risers.ts';
import type { Best, Candidate, Found } from './search.ts';
import { mainsFor, mostFlowThrough, type SearchContext } from './search-context.ts';
import { allowedYield, costOf } from './site.ts';
import { arrangement, capsOf, type ElectricSupply, suppliedPumpsOf } from './submersible-candidates.ts';
import { generatorBound, gridBound, type LeastUse, startersOn } from './supply-bounds.ts';

// A pump that is too strong as it comes is held back by a valve or a drive, and no further than it must be.

/** One position of a valve or a drive. */
interface Setting {
  readonly speed: Ratio;
  /** The head that a valve loses, over the square of the flow. */
  readonly loss: number;
  readonly fields: Pick<SubmersibleSet, 'throttle' | 'speedRatio'>;
}

/** The usual series of Kv when wide open. */
const VALVE_SIZES = [0.1, 1, 10, 100].flatMap((decade) =>
  [1, 1.6, 2.5, 4, 6.3].map((size) => Number((decade * size).toPrecision(2))),
);

/** Each valve is used from half to three quarters open, which leaves room to adjust it both ways. The widest is first. */
const VALVE_SETTINGS: readonly Setting[] = VALVE_SIZES.toReversed().flatMap((kv) =>
  Array.from({ length: 29 }, (_, closed) => {
    const opening = (78 - closed) / 100;
    const loss = kFromKv(kv * opening, 1) * velocityHead(1 / circleArea(1));
    return { speed: 1, loss, fields: { throttle: { kv, opening } } };
  }),
);

/** A request may give no lower ratio. */
const SLOWEST_PERCENT = 30;

function driveSettings({ place }: SearchContext): Setting[] {
  const slowest = Math.max(SLOWEST_PERCENT, unitsToCover(place.parameters.minimumSpeed, 0.01));
  return Array.from({ length: 100 - slowest }, (_, slowed) => {
    const speed = (99 - slowed) / 100;
    return { speed, loss: 0, fields: { speedRatio: speed } };
  });
}

/** The head lost in the pipes and needed at the outlet, with the most flow that the pipes allow. */
interface Pipes {
  readonly head: SystemCurve;
  readonly mostFlow: CubicMetresPerSecond;
  readonly covered?: CoveredFlows;
}

/** The first setting that keeps every flow under its cap, with the dry season's flow there. */
function holdBack(
  pump: Submersible,
  settings: readonly Setting[],
  pipes: Pipes,
  context: SearchContext,
): { setting: Setting; flow: CubicMetresPerSecond } | undefined {
  const { flow: flows, head: heads } = pump.rating;
  const holds = ({ speed, loss }: Setting): boolean => {
    const { to, wetTo } = windowOf(pump, context, speed);
    const wet = Math.min(pipes.mostFlow, speed * Math.min(wetTo, last(flows)));
    return capsOf(speed * to, wet, context, pipes.covered).every(
      ({ flow, level }) =>
        flow > wet ||
        speed ** 2 * interpolate(flows, heads, flow / speed) <= level + pipes.head(flow) + loss * flow ** 2,
    );
  };
  const setting = settings.at(firstWhere(settings, holds));
  if (!setting) return undefined;
  const { flow, outside } = crossSubmersible(
    setting.speed < 1 ? ratingAtSpeed(pump.rating, setting.speed) : pump.rating,
    (tried) => dynamicLevel(context.place.borehole, tried) + pipes.head(tried) + setting.loss * tried ** 2,
  );
  const least = Math.max(context.leastFlow, setting.speed * windowOf(pump, context, setting.speed).from);
  return outside || flow < least ? undefined : { setting, flow };
}

/** A pump with a valve, or with a drive. */
interface Regulated {
  readonly settings: readonly Setting[];
  readonly from: CubicMetresPerSecond;
  readonly to: CubicMetresPerSecond;
  /** The least shut-off head that it can have. */
  readonly shutoffHead: Metres;
  /** The least that all but the pipes can cost, where they ask this much head at the lowest flow. */
  boundAgainst(head: Metres): number;
}

function withValve(
  pump: Submersible,
  supply: ElectricSupply,
  risers: readonly RiserChoice[],
  context: SearchContext,
): Regulated | undefined {
  const { place } = context;
  const supplied = suppliedPumpsOf(pump, risers, context, true)?.(supply);
  // Friction can stand in for the valve, so what cannot be held in perfect pipes cannot be held in any.
  const perfect = { head: () => context.leastStaticHead, mostFlow: allowedYield(place) };
  if (!supplied || !holdBack(pump, VALVE_SETTINGS, perfect, context)) return undefined;
  const { from, to } = supplied;
  const lowerBound = supplied.boundBetween(from, to) + costOf([regulatingValveLine(1, place)], place);
  return {
    settings: VALVE_SETTINGS,
    from,
    to,
    shutoffHead: shutoffHeadOf(pump, place),
    boundAgainst: () => lowerBound,
  };
}

function withDrive(pump: Submersible, supply: ElectricSupply, context: SearchContext): Regulated | undefined {
  const { place, request, dailyVolume, leastFlow: from } = context;
  const settings = driveSettings(context);
  // A request that names the starter has ruled out a drive.
  if (request.starter || settings.length === 0) return undefined;
  const { flow: flows, head: heads, electricPower } = pump.rating;
  const leastHead = dynamicLevel(place.borehole, from) + context.leastWellheadHead;
  const slowest = Math.max(last(settings).speed, Math.sqrt(leastHead / Math.max(...heads)));
  const window = windowOf(pump, context, slowest);
  const to = Math.min(context.mostFlow, window.to);
  if (
    slowest >= 1 ||
    to < Math.max(from, slowest * window.from) ||
    interpolate(flows, heads, from) < leastHead
  )
    return undefined;
  const efficiencyAt = (row: number): Ratio =>
    hydraulicPower(flows[row], heads[row], TEST_WATER) / electricPower[row];
  const efficiency = Math.max(...flows.map((_, row) => efficiencyAt(row)));
  const useAgainst = (head: Metres): LeastUse => {
    const power = hydraulicPower(from, head, TEST_WATER) / efficiency;
    return { power, time: dailyVolume / to, energy: (power * dailyVolume) / from, mostPower: Infinity };
  };
  const supplyBound =
    supply === 'grid'
      ? gridBound(context)
      : generatorBound(pumpOnDrive(pump, slowest), 'soft', useAgainst(leastHead), context);
  const lines = [...submersibleLines(pump, undefined, place), speedDriveLine(pump, place)];
  const fixed = costOf([...lines, ...POWER[supply].worksLines(place)], place);
  return {
    settings,
    from,
    to,
    shutoffHead: shutoffHeadOf(pump, place) * slowest ** 2,
    boundAgainst: (head) => fixed + supplyBound(useAgainst(head)),
  };
}

/** The sets on one pair of pipes: one for each starter. */
function arrangementsOf(
  pump: Submersible,
  supply: ElectricSupply,
  { settings, to }: Regulated,
  { riser, step, covered }: RiserChoice,
  { main, mostFlow, leastFlow }: MainChoice,
  context: SearchContext,
): SubmersibleSet[] {
  const { place, terms } = context;
  const most = Math.min(mostFlow, mostFlowThrough(riser.pipe, place));
  const heldAt = (depth: Metres): ReturnType<typeof holdBack> =>
    holdBack(
      pump,
      settings,
      { head: (flow) => riser.gradient(flow) * depth + inletHeadFor(main, flow), mostFlow: most, covered },
      context,
    );
  const deepest = depthForFlow(Math.min(to, most), step, context);
  const first = heldAt(deepest);
  const depth = first ? depthForFlow(first.flow, step, context) : deepest;
  const held = depth === deepest ? first : heldAt(depth);
  if (!held || held.flow < leastFlow) return [];
  const { speed, fields } = held.setting;
  if (terms.holdsShutoff && shutoffBreach(main, riser, shutoffHeadOf(pump, place) * speed ** 2, place))
    return [];
  return (fields.throttle ? startersOn(supply, context) : [undefined]).map((starter) => ({
    ...arrangement(pump, { type: supply, starter }, riser, main, depth),
    ...fields,
  }));
}

// A pump that is held back has much the same flow on any pipes, so what fails on some fails on nearly all. Past these
// many failures in a row, a riser or the whole pump is given up. That can cost the search its best answer, but never
// gives one that fails.
const MOST_FAILURES_ON_A_RISER = 12;
const MOST_FAILURES = 60;

function bestOf(
  pump: Submersible,
  supply: ElectricSupply,
  regulated: Regulated,
  fitting: readonly RiserChoice[],
  upperBound: number,
  context: SearchContext,
): Found | undefined {
  const { from, to, shutoffHead } = regulated;
  const { place } = context;
  const level = dynamicLevel(place.borehole, from);
  const lowerBound = regulated.boundAgainst(level + context.leastWellheadHead);
  const pumpHead = interpolate(pump.rating.flow, pump.rating.head, from);
  let best: Found | undefined;
  let failures = 0;
  for (const choice of risersFor(shutoffHead, fitting, context)) {
    if (mostFlowThrough(choice.riser.pipe, place) < from || failures >= MOST_FAILURES) continue;
    const before = failures;
    for (const main of mainsFor(shutoffHead, context).mains) {
      const budget = (best?.cost ?? upperBound) - choice.cost - main.cost;
      if (lowerBound >= budget || failures - before >= MOST_FAILURES_ON_A_RISER) break;
      const head = level + choice.friction + main.headAtLeastFlow;
      if (main.mostFlow < from || main.leastFlow > to || head > pumpHead) continue;
      if (regulated.boundAgainst(head) >= budget) continue;
      context.count(2);
      const passed = arrangementsOf(pump, supply, regulated, choice, main, context).flatMap(
        (set) => tryEquipment(set, context) ?? [],
      );
      failures = passed.length === 0 ? failures + 1 : before;
      for (const found of passed) if (found.cost < (best?.cost ?? upperBound)) best = found;
    }
  }
  return best;
}

export function regulatedCandidate(
  pump: Submersible,
  supply: ElectricSupply,
  context: SearchContext,
): Candidate {
  const { place, mains } = context;
  const fitting = fittingRisersOf(context)(pump.diameter)(pump.motorPower);
  const ways =
    fitting.length > 0 && mains.all.mains.length > 0
      ? [withValve(pump, supply, fitting, context), withDrive(pump, supply, context)].filter((way) => !!way)
      : [];
  const lowerBounds = ways.map(
    (way) =>
      way.boundAgainst(dynamicLevel(place.borehole, way.from) + context.leastWellheadHead) +
      fitting[0].cost +
      mains.all.mains[0].cost,
  );
  return {
    pump,
    supply,
    context,
    lowerBound: Math.min(...lowerBounds),
    best(upperBound): Best {
      let best: Found | undefined;
      for (const way of ways)
        best = bestOf(pump, supply, way, fitting, best?.cost ?? upperBound, context) ?? best;
      return best ?? (upperBound === Infinity ? 'fails' : 'too-dear');
    },
    attempts: () => [],
  };
}
