import { absorbedPower, bodyFlow, type Engine, ratedSpeeds, shapeOf } from '#equipment';
import { memoizeBriefly, memoizeWithin } from '#numerics';
import type { Metres, RadiansPerSecond, Ratio, Seconds, Watts } from '#units';
import { deratingOf } from '../conditions.ts';
import { type Brief, SLACK } from './brief.ts';
import { dieselRatesOf } from './diesel-rates.ts';
import type { FittingPump } from './engine-floor.ts';
import { drivesOf } from './engine-speed.ts';

// Pumps, engines and pulleys multiply. So each engine is first bounded as if any pulley could be had and it always ran
// at its most frugal, and only the engines that this cannot rule out are tried pulley by pulley.

interface EngineAtBest {
  readonly price: number;
  /** The share of its rated power that it may give here. */
  readonly usable: Ratio;
  readonly leastRated: Watts;
  readonly mostUsable: Watts;
  /** m³ a joule. */
  readonly leastFuel: number;
  /** The pump's speed on the smallest pulley, for one step of the engine and at its slowest. */
  readonly mostPerStep: RadiansPerSecond;
  readonly mostAtIdle: RadiansPerSecond;
}

const fleetOf = memoizeWithin((brief: Brief) => {
  const {
    place,
    candidates: { engines },
  } = brief;
  const rates = dieselRatesOf('engine', engines[0], place);
  const atBest = (engine: Engine, index: number): EngineAtBest => {
    const drives = drivesOf(brief)[index];
    const mostPerStep = Math.max(...drives.map(({ pumpSpeedPerStep }) => pumpSpeedPerStep));
    const usable = deratingOf(engine, place) * place.limits['engine-overload'].fail.max * SLACK;
    return {
      price: rates.priceOf(engine),
      usable,
      mostPerStep,
      mostAtIdle: mostPerStep * drives[0].firstStep,
      leastRated: Math.min(...engine.rating.power),
      mostUsable: Math.max(...engine.rating.power) * usable,
      leastFuel: Math.min(...engine.rating.specificFuel) / place.parameters.dieselDensity,
    };
  };
  return { rates, engines: engines.map(atBest) };
});

/** For each engine, the least that it and its running can cost on this pump, at this speed and head or any higher. */
export function engineFloors(
  pump: FittingPump,
  slowest: RadiansPerSecond,
  head: Metres,
  brief: Brief,
): number[] {
  const { body } = pump.combination;
  const { beltEfficiency, noLoadFuelShare } = brief.place.parameters;
  const { rates, engines } = fleetOf(brief);
  const floors = engines.map(() => Infinity);
  if (slowest === Infinity) return floors;
  // A set runs no faster than the demand asks, unless its engine cannot be slowed that far.
  const shortest = engines.map(({ mostPerStep, mostAtIdle }) => {
    const aboveDemand = brief.leastFlow * SLACK + shapeOf(body).steepestFlowGain * mostPerStep;
    const atFirstStep = bodyFlow(body, Math.max(mostAtIdle, slowest + mostPerStep), head);
    return pump.isRegular ? brief.dailyVolume / (Math.max(aboveDemand, atFirstStep) * SLACK) : 0;
  });
  const timeCostsOf = memoizeBriefly((time: Seconds) => ({
    perPrice: rates.perPrice(time),
    attendance: rates.attendance(time),
  }));
  // Between two rated speeds both power and flow are straight, so their ratio is least at one of them.
  const duties = [slowest, ...ratedSpeeds(body).filter((speed) => speed >= slowest)].map((speed) => ({
    speed,
    flow: bodyFlow(body, speed, head) * SLACK,
    power: shapeOf(body).powerRises
      ? absorbedPower(pump.combination, speed, head, pump.depth).total / beltEfficiency / SLACK
      : 0,
  }));
  for (let row = 0; row === 0 || row + 1 < duties.length; row++) {
    const [slower, faster = slower] = [duties[row], duties[row + 1]];
    if (pump.isRegular && bodyFlow(body, slower.speed, Infinity) > pump.mostFlow) break;
    const leastTime = brief.dailyVolume / Math.min(faster.flow, pump.mostFlow);
    const energy = brief.dailyVolume * Math.min(slower.power / slower.flow, faster.power / faster.flow);
    engines.forEach(({ price, usable, leastRated, mostUsable, leastFuel }, index) => {
      if (mostUsable < slower.power) return;
      const time = Math.max(leastTime, shortest[index]);
      const { perPrice, attendance } = timeCostsOf(time);
      const rated = Math.max(leastRated * time, energy / usable);
      const fuel = leastFuel * (noLoadFuelShare * rated + (1 - noLoadFuelShare) * energy);
      floors[index] = Math.min(floors[index], price * perPrice + attendance + rates.perFuel * fuel);
    });
  }
  return floors;
}
