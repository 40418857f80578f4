import { fuelFloorLine, type Generator, type Submersible, type SubmersibleRating } from '#equipment';
import { interpolate, memoizeBriefly, memoizeWithin, type StraightLine } from '#numerics';
import type { CubicMetresPerSecond, Joules, Seconds, VoltAmperes, Watts } from '#units';
import { softStarterLine } from '../bill-lines.ts';
import { deratingOf } from '../conditions.ts';
import { type Draw, drawOf, generatorDuty, isStrongEnough } from '../electrics.ts';
import type { Place } from '../place.ts';
import { POWER, runningCost } from '../power/supplies.ts';
import type { Starter, Supply } from '../request.ts';
import { dieselRatesOf } from './diesel-rates.ts';
import type { SearchContext } from './search-context.ts';
import { costOf, SLACK } from './site.ts';

/** The least that a pump can take in a day, at any flow between two, and the most power that it can take. */
export interface LeastUse {
  readonly power: Watts;
  readonly time: Seconds;
  readonly energy: Joules;
  readonly mostPower: Watts;
}

/** Along a straight piece of the rating, power and power per flow are both least at one of its ends. */
export function leastUse(
  { flow: flows, electricPower }: SubmersibleRating,
  from: CubicMetresPerSecond,
  to: CubicMetresPerSecond,
  context: SearchContext,
): LeastUse {
  const [atFrom, atTo] = [interpolate(flows, electricPower, from), interpolate(flows, electricPower, to)];
  let power = Math.min(atFrom, atTo);
  let mostPower = Math.max(atFrom, atTo);
  let energyPerVolume = Math.min(atFrom / from, atTo / to);
  for (let row = 0; row < flows.length && flows[row] < to; row++) {
    if (flows[row] <= from) continue;
    power = Math.min(power, electricPower[row]);
    mostPower = Math.max(mostPower, electricPower[row]);
    energyPerVolume = Math.min(energyPerVolume, electricPower[row] / flows[row]);
  }
  return { power, time: context.dailyVolume / to, energy: energyPerVolume * context.dailyVolume, mostPower };
}

/** The least that energy, wear and attendance can cost for a use, or for any that is no lighter. */
export type SupplyBound = (use: LeastUse) => number;

export function gridBound({ place }: SearchContext): SupplyBound {
  return ({ time, energy }) => runningCost('grid', { runTime: time, energy, fuel: 0 }, place);
}

interface Offer extends StraightLine {
  readonly generator: Generator;
  readonly price: number;
  readonly availablePower: Watts;
}

function canSupply({ generator }: Offer, draw: Draw, place: Place): boolean {
  // Derating only takes away, so the plate rating rules most of them out at once.
  return (
    generator.ratedApparentPower * place.limits['generator-start'].fail.max * SLACK >= draw.startingDemand &&
    isStrongEnough(generatorDuty(generator, draw, place), draw, place)
  );
}

/** Of those that are strong enough, the ones that no cheaper one matches in fuel. `offers` come cheapest first. */
function unbeatenOf(offers: readonly Offer[], draw: Draw, place: Place): Offer[] {
  const unbeaten: Offer[] = [];
  for (const offer of offers) {
    const isBeaten = unbeaten.some(
      ({ intercept, slope }) => intercept <= offer.intercept && slope <= offer.slope,
    );
    if (!isBeaten && canSupply(offer, draw, place)) unbeaten.push(offer);
  }
  return unbeaten;
}

const fleetOf = memoizeWithin(({ place, onOffer: { generators } }: SearchContext) => {
  const rates = dieselRatesOf('generator', generators[0], place);
  const offers = generators
    .map((generator): Offer => ({
      generator,
      price: rates.priceOf(generator),
      availablePower: generator.ratedPower * deratingOf(generator, place),
      ...fuelFloorLine(generator.rating),
    }))
    .sort((first, second) => first.price - second.price);
  const starting = memoizeBriefly((phases: 1 | 3) =>
    memoizeBriefly((startingDemand: VoltAmperes) =>
      unbeatenOf(offers, { power: 0, peakPower: 0, runningDemand: 0, startingDemand, phases }, place),
    ),
  );
  const weakestFirst = offers.toSorted((first, second) => first.availablePower - second.availablePower);
  return { rates, offers, starting, weakestFirst };
});

export function generatorBound(
  pump: Submersible,
  starter: Starter,
  lightest: LeastUse,
  context: SearchContext,
): SupplyBound {
  const { place } = context;
  const { rates, offers, starting, weakestFirst } = fleetOf(context);
  const draw = drawOf(pump, starter, lightest.power, lightest.power, place);
  // Motors of one size start alike, and what starts a motor will as a rule run it.
  const usual = starting(draw.phases)(draw.startingDemand);
  const able = usual.every((offer) => canSupply(offer, draw, place))
    ? usual
    : unbeatenOf(offers, draw, place);
  const weakest = weakestFirst.find((offer) => canSupply(offer, draw, place))?.availablePower ?? Infinity;
  const leastPower = (weakest * place.limits['engine-underload'].fail.min) / SLACK;
  return ({ time, energy, mostPower }) => {
    if (mostPower < leastPower) return Infinity;
    const perPrice = rates.perPrice(time);
    let lowerBound = Infinity;
    for (const { price, intercept, slope } of able)
      lowerBound = Math.min(
        lowerBound,
        price * perPrice + rates.perFuel * (intercept * time + slope * energy),
      );
    return lowerBound + rates.attendance(time);
  };
}

export function startersOn(supply: Supply, { request }: SearchContext): readonly Starter[] {
  return request.starter ? [request.starter] : POWER[supply].starters;
}

/** For each starter that a pump may have, the lower bound of its supply with that starter's cost. */
export function supplyBoundsOf(
  pump: Submersible,
  supply: 'grid' | 'generator',
  lightest: LeastUse,
  context: SearchContext,
): { starter: Starter; lowerBound: SupplyBound }[] {
  return startersOn(supply, context).map((starter) => {
    const cost = starter === 'soft' ? costOf([softStarterLine(context.place)], context.place) : 0;
    const lowerBound =
      supply === 'grid' ? gridBound(context) : generatorBound(pump, starter, lightest, context);
    return { starter, lowerBound: (use) => cost + lowerBound(use) };
  });
}
