import {
  bestEfficiencyFlow,
  type Cable,
  generatorFuelRate,
  type GeneratorRating,
  type SystemCurve,
} from '#equipment';
import { last, leastBy, memoize, memoizeWithin } from '#numerics';
import { dailyMeans } from '#solar';
import { type CubicMetresPerSecond, HOUR, type Metres, type Watts } from '#units';
import { sleeveLine } from '../bill-lines.ts';
import { dynamicLevel } from '../borehole.ts';
import { getsSleeve } from '../cooling.ts';
import { cableLengthFor } from '../electrics.ts';
import { coverBy } from '../pumps/solar/backup.ts';
import { allowedShortfall } from '../pumps/solar/need.ts';
import { flowCapOf, fullLoadOf, inputThrough } from '../pumps/solar/pumping.ts';
import { flowRangeOf, highestFlow, type Response, responseOf } from '../pumps/solar/response.ts';
import type { Cover, RestBounds } from '../pumps/solar/sizing.ts';
import { brightestOutputOf, sunlightOf } from '../pumps/solar/sunlight.ts';
import { depthForFlow } from './pump-depth.ts';
import type { SearchContext } from './search-context.ts';
import { costOf, SLACK } from './site.ts';
import { cableAt, type PoweredPump, sizeFor } from './solar-pump.ts';

// Every lower bound here rests on one premise: at one flow, more head never takes less power.

/** Covers what two tables of one curve can differ by, from being solved at different flows. */
const TABLE_MARGIN = 0.998;

/** The best that a pump can do on a system, or on any that asks for more head. */
export interface Ideal {
  readonly response: Response;
  /** Whether its top flow is on its curve, so that a worse system can only take more energy for each litre there. */
  readonly isOnCurve: boolean;
  /** Whether it runs past its best efficiency there, by more than the search allows. */
  readonly isPastBest: boolean;
}

/** With pipes that lose nothing. */
export function frictionlessSystem({ place, leastStaticHead }: SearchContext): SystemCurve {
  return (flow) => dynamicLevel(place.borehole, flow) + leastStaticHead;
}

/** There is none where no such system can be served. */
export function idealOn(system: SystemCurve, powered: PoweredPump): Ideal | undefined {
  const { variable: pump, motor, context } = powered;
  // More friction can bring a pump back onto its curve, or up to its least speed, so neither limit holds here.
  const highest = highestFlow(pump, system, Math.min(flowCapOf(context.place), context.mostFlow), true);
  if (highest < context.leastFlow) return undefined;

  const top = pump.dutyAt(highest, system(highest));
  // More friction or less sun only takes an AC pump further below its best flow.
  const { min, max } = context.place.limits['off-best-efficiency'].fail;
  const bestFlow = top.setting * bestEfficiencyFlow(motor.rating);
  if (powered.pump.kind === 'submersible' && highest * SLACK < min * bestFlow) return undefined;
  const range =
    flowRangeOf(pump, system, highest) ??
    (top.setting <= pump.leastSetting ? { lowest: highest, highest } : undefined);
  if (!range) return undefined;
  const { cable, length } = easiestCableOf(powered);
  const inputFor = inputThrough(cable, length, fullLoadOf(motor, context.place));
  const response = responseOf(pump, system, range, (duty) => TABLE_MARGIN * inputFor(duty));
  return { response, isOnCurve: top.runOut <= 0, isPastBest: highest > max * bestFlow };
}

/** The shortest run, in the thickest cable that a deeper pump might get. */
const easiestCableOf = memoizeWithin((powered: PoweredPump): { cable: Cable; length: Metres } => {
  const { risers, variable, context } = powered;
  const mostFlow = Math.min(variable.mostFlow, context.mostFlow);
  const shallowest = Math.min(...risers.map(({ depth }) => depth));
  const deepest = Math.max(...risers.map(({ step }) => depthForFlow(mostFlow, step, context)));
  const cables = [shallowest, deepest].map((depth) => cableAt(depth, powered));
  return {
    cable: leastBy(cables, ({ resistance }) => resistance) ?? cables[0],
    length: cableLengthFor(shallowest, context.place),
  };
});

/** The most water for a unit of energy, at any power. */
function bestFlowPerWatt({ flows, startPower, cellsPerWatt }: Response): CubicMetresPerSecond {
  return flows.reduce((best, flow, cell) => Math.max(best, flow / (startPower + cell / cellsPerWatt)), 0);
}

/** At this power, at the best economy that the set has at this load or any lighter one. */
function leastFuelRate(rating: GeneratorRating, power: Watts): CubicMetresPerSecond {
  const lighter = rating.power.map((rated, row) =>
    rated > 0 && rated < power ? (rating.fuelRate[row] * power) / rated : Infinity,
  );
  return Math.min(generatorFuelRate(rating, power), ...lighter);
}

function leastCover(
  { response, isOnCurve }: Ideal,
  { supply, generators, context: { place } }: PoweredPump,
): Cover {
  if (supply === 'solar') return { allowedShortfall: allowedShortfall(place) };
  const output = isOnCurve ? response.topPower : response.topFlow / bestFlowPerWatt(response);
  const power = output / place.parameters.controllerEfficiency;
  const offers = generators.map((generator) => ({
    generator,
    fuelRate: leastFuelRate(generator.rating, power),
  }));
  return coverBy(offers, response.topFlow, place);
}

/** The least that a sleeve can cost. */
export function sleeveBound({ response }: Ideal, { motor, context: { place } }: PoweredPump): number {
  return getsSleeve(motor, response.topFlow, 0, place) ? costOf([sleeveLine(place)], place) : 0;
}

/** The worst month is nearly always one of the hardest few. */
const DECIDING_MONTHS = 3;

/** The least that plant, tank and generator can cost. Where that is not under the budget, it is the budget. */
export function sizingBound(ideal: Ideal, budget: number, known: RestBounds, powered: PoweredPump): number {
  // A generator's fuel adds up over the whole year.
  const months = powered.supply === 'solar' ? DECIDING_MONTHS : undefined;
  return (
    sizeFor(ideal.response, leastCover(ideal, powered), budget, known, powered, { months })?.cost ?? budget
  );
}

const dullestDayOf = memoize((output: Float64Array) => Math.min(...dailyMeans(output)) * HOUR);

/** The same without simulating: all of the dullest month's energy is taken at the pump's best, and no water is spilt. */
export function roughSizingBound(ideal: Ideal, powered: PoweredPump): number {
  const { need, plants, context } = powered;
  const cover = leastCover(ideal, powered);
  const toLift = need.dailyVolume - cover.allowedShortfall - last(need.storages).volume / 28;
  const brightest = brightestOutputOf(sunlightOf(context.place));
  const perWatt = bestFlowPerWatt(ideal.response);
  const costs = plants.map((list) => {
    const dailyVolumePerWatt = dullestDayOf(brightest(list[0].powerCoefficient)) * perWatt;
    return list.find(({ usefulPower }) => usefulPower * dailyVolumePerWatt >= toLift)?.cost ?? Infinity;
  });
  return Math.min(...costs) + need.storages[0].cost + (cover.costOf?.(0) ?? 0);
}
