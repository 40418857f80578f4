import { ownershipCost } from '#economics';
import { fuelFloorLine, type Generator, type Submersible, type SubmersibleRating } from '#equipment';
import { interpolate } from '#numerics';
import type { CubicMetresPerSecond, Joules, Seconds, Watts } from '#units';
import { dieselLine } from '../bill-lines.ts';
import { drawOf, generatorDuty, isStrongEnough } from '../electrics.ts';
import { runningCost } from '../running-costs.ts';
import { type Brief, SLACK } from './brief.ts';

/** The least that a pump can take in a day, at any flow between two. */
export interface LeastUse {
  readonly power: Watts;
  readonly time: Seconds;
  readonly energy: Joules;
}

/** Along a straight piece of the rating, power and power per flow are both least at one of its ends. */
export function leastUse(
  { flow: flows, electricPower }: SubmersibleRating,
  from: CubicMetresPerSecond,
  to: CubicMetresPerSecond,
  brief: Brief,
): LeastUse {
  const [atFrom, atTo] = [interpolate(flows, electricPower, from), interpolate(flows, electricPower, to)];
  let power = Math.min(atFrom, atTo);
  let energyPerVolume = Math.min(atFrom / from, atTo / to);
  for (let row = 0; row < flows.length && flows[row] < to; row++) {
    if (flows[row] <= from) continue;
    power = Math.min(power, electricPower[row]);
    energyPerVolume = Math.min(energyPerVolume, electricPower[row] / flows[row]);
  }
  return { power, time: brief.dailyVolume / to, energy: energyPerVolume * brief.dailyVolume };
}

/** The least that energy, wear and attendance can cost for a use, or for any that is no lighter. */
export type SupplyFloor = (use: LeastUse) => number;

export function gridFloor({ place }: Brief): SupplyFloor {
  return ({ time, energy }) => runningCost('grid', { hours: time, energy, fuel: 0 }, place);
}

export function generatorFloor(
  pump: Submersible,
  lightest: LeastUse,
  { place, request, candidates }: Brief,
): SupplyFloor {
  const floorWith = (generator: Generator, { time, energy }: LeastUse): number => {
    const { intercept, slope } = fuelFloorLine(generator.rating);
    return (
      ownershipCost(dieselLine('generator', generator, time, place), place.discounting) +
      runningCost('generator', { hours: time, energy, fuel: intercept * time + slope * energy }, place)
    );
  };
  const draw = drawOf(pump, request.starter, lightest.power, lightest.power, place);
  const mostStrain = place.limits['generator-start'].fail.max * SLACK;
  const able = candidates.generators
    // Derating only takes away, so the plate rating rules most of them out at once.
    .filter((generator) => generator.ratedApparentPower * mostStrain >= draw.startingDemand)
    .filter((generator) => isStrongEnough(generatorDuty(generator, draw, place), draw, place))
    .map((generator) => ({ generator, lowest: floorWith(generator, lightest) }))
    .sort((first, second) => first.lowest - second.lowest);
  return (use) => {
    let floor = Infinity;
    for (const { generator, lowest } of able) {
      if (lowest >= floor) break;
      floor = Math.min(floor, floorWith(generator, use));
    }
    return floor;
  };
}
