import { exceeds, unitsWithin } from '#numerics';
import type { Metres, Ratio } from '#units';
import { rebuiltIn } from '../assess.ts';
import { allowedRunningTime, type Place, withLowerWater } from '../place.ts';
import { peakShortfall } from '../pumps/solar/backup.ts';
import { allowedShortfall, type Need, needOf } from '../pumps/solar/need.ts';
import { type Pumping, withResponse } from '../pumps/solar/pumping.ts';
import type { Response } from '../pumps/solar/response.ts';
import { generatorTimeRule, shortfallRule } from '../pumps/solar/rules.ts';
import { runSolar, type SolarStation } from '../pumps/solar/solve-solar.ts';
import { sunlightOf } from '../pumps/solar/sunlight.ts';
import { isFailure } from '../rules/finding.ts';
import type { Station } from '../station.ts';

/** How far each can go alone before the check fails, rounded down. */
export interface Headroom {
  readonly waterFall: Metres;
  readonly demandGrowth: Ratio;
}

const FALL_STEP: Metres = 0.5;
const GROWTH_STEP: Ratio = 0.01;

/** The most whole steps, up to `most`, that pass a test which none passes once one has failed. */
function mostSteps(most: number, passes: (steps: number) => boolean): number {
  let [passed, failed] = [0, most + 1];
  while (failed - passed > 1) {
    const middle = (passed + failed) >> 1;
    if (passes(middle)) passed = middle;
    else failed = middle;
  }
  return passed;
}

/** By the quick balance. A demand that has grown is the same to it as a pump and a tank that have shrunk as much. */
function balances(built: SolarStation, { response, place }: Pumping, growth: Ratio): boolean {
  const need = needOf(place) as Need;
  if (!response) return false;
  const shrunk: Response = {
    ...response,
    topFlow: response.topFlow / growth,
    flows: response.flows.map((flow) => flow / growth),
  };
  const { plant, plane, storage, electrics } = built;
  const volume = storage.volume / growth;
  const allowed = electrics.generator ? shrunk.topFlow * allowedRunningTime(place) : allowedShortfall(place);
  const output = sunlightOf(place).outputOn(plane, plant.powerCoefficient);
  const atPeaks = peakShortfall({ ...need, storages: [{ ...storage, volume }] }, shrunk.topFlow);
  const inflow = { response: shrunk, output, usefulPower: plant.usefulPower };
  return (
    !exceeds(atPeaks, allowedShortfall(place)) &&
    need.balance().fill(inflow, volume, (daily) => exceeds(daily, allowed)) &&
    !exceeds(need.balance().shortfallWith(volume).worstDaily, allowed)
  );
}

/** By the hour, as the check does. */
function simulates(built: SolarStation, pumping: Pumping, growth: Ratio): boolean {
  const { place } = pumping;
  const demand = { ...place.demand, dailyVolume: growth * (place.demand.dailyVolume ?? 0) };
  const grown = { ...place, demand, origin: undefined, memos: new Map() };
  const { plant, plane, storage, electrics } = built;
  const standbys = electrics.generator ? [electrics.generator] : [];
  const station = runSolar({ ...pumping, place: grown }, { plant, plane, storage }, standbys);
  return ![shortfallRule, generatorTimeRule].some((rule) => isFailure(rule(station)));
}

/** The balance does not know that a generator may displace weak sun, so a hybrid's figure is confirmed by the hour. */
function mostServed(
  most: number,
  built: SolarStation,
  stateAt: (steps: number) => [pumping: Pumping, growth: Ratio] | undefined,
): number {
  const passesBy =
    (test: typeof balances) =>
    (steps: number): boolean => {
      const state = stateAt(steps);
      return !!state && test(built, ...state);
    };
  const steps = mostSteps(most, passesBy(balances));
  if (!built.electrics.generator || steps === 0 || passesBy(simulates)(steps)) return steps;
  return mostSteps(steps - 1, passesBy(simulates));
}

/** `place` has the check's own limits. */
export function headroomOf(station: Station, place: Place): Headroom {
  const { staticLevel, seasonalDrop } = place.borehole;
  const { dailyVolume = 0 } = place.demand;
  const cover = station.downhole.depth - staticLevel - seasonalDrop - place.limits.submergence.fail.min;
  const mostFall = Math.max(0, unitsWithin(cover, FALL_STEP));
  const lowered = (steps: number): ReturnType<typeof rebuiltIn> =>
    rebuiltIn(withLowerWater(place, steps * FALL_STEP), station);
  const growthWithin = (volume: number): number =>
    Math.max(0, unitsWithin(volume / dailyVolume - 1, GROWTH_STEP));
  const flow = station.running?.dry.flow ?? 0;
  if (station.type !== 'solar') {
    return {
      waterFall: FALL_STEP * mostSteps(mostFall, (steps) => lowered(steps).failures.length === 0),
      demandGrowth: GROWTH_STEP * growthWithin(flow * allowedRunningTime(place)),
    };
  }
  const fall = mostServed(mostFall, station, (steps) => {
    const { station: pumping, failures } = lowered(steps);
    return failures.length === 0 ? [withResponse(pumping as Pumping), 1] : undefined;
  });
  const pumping = { ...station, place };
  const mostMet =
    (flow * place.demand.suppliedTime) / (1 - Math.min(0.9, place.limits['solar-shortfall'].fail.max));
  const growth = mostServed(growthWithin(mostMet), station, (steps) => [pumping, 1 + steps * GROWTH_STEP]);
  return { waterFall: FALL_STEP * fall, demandGrowth: GROWTH_STEP * growth };
}
