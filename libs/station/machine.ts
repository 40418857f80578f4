import {
  absorbedPower,
  cableLoss,
  crossBody,
  crossSubmersible,
  engineDuty,
  generatorFuelRate,
  lowestDrivingSpeed,
  ratedSpeeds,
  type SubmersibleRating,
  type SystemCurve,
} from '#equipment';
import { findRoot, interpolate, last } from '#numerics';
import type { CubicMetresPerSecond, Metres, Ratio, Watts } from '#units';
import { deratingOf } from './conditions.ts';
import { loadOf } from './electrics.ts';
import { pumpAt, variablePumpOf } from './pumps/solar/motor.ts';
import { flowCapOf, fullLoadOf, inputThrough } from './pumps/solar/pumping.ts';
import { flowRangeOf, highestFlow } from './pumps/solar/response.ts';
import type { SolarStation } from './pumps/solar/solve-solar.ts';
import { speedRatioOf } from './speed.ts';
import type { PcStation, Station } from './station.ts';
import type { SubmersibleStation } from './solved-station.ts';

interface Run {
  /** Of one pump. */
  readonly flow: CubicMetresPerSecond;
  /** Of all together. */
  readonly power: Watts;
  readonly fuelRate: CubicMetresPerSecond;
  readonly trouble?: 'pump-off-curve' | 'engine-overload';
}

/** A station's pump and what drives it, against any system. */
export interface Machine {
  /** The slowest and fastest that it can run, over the check's speed. */
  readonly speeds: readonly [Ratio, Ratio];
  run(system: SystemCurve, speed: Ratio, sun: Watts): Run;
}

const STANDING: Run = { flow: 0, power: 0, fuelRate: 0 };

/** A closing valve takes a pump to shut-off, where data sheets seldom go. It is taken to draw its first row's power there. */
function fromShutoff(rating: SubmersibleRating, shutoffHead: Metres): SubmersibleRating {
  const { flow, head, shaftPower, electricPower } = rating;
  if (flow[0] === 0) return rating;
  return {
    flow: [0, ...flow],
    head: [shutoffHead, ...head],
    shaftPower: [shaftPower[0], ...shaftPower],
    electricPower: [electricPower[0], ...electricPower],
  };
}

function submersible({
  pump,
  equipment,
  electrics,
  shutoffHead,
  system,
  place,
}: SubmersibleStation): Machine {
  const rating = fromShutoff(pump.rating, shutoffHead);
  const checked = speedRatioOf(equipment) ?? 1;
  const load = loadOf(equipment.pump, 0, place);
  const { cable, cableLength, generator } = electrics;
  return {
    get speeds() {
      return [Math.min(1, place.parameters.minimumSpeed / checked), Math.max(1, 1 / checked)] as const;
    },
    run(curve, speed) {
      // The affinity laws, applied to the system in place of the pump.
      const crossing = crossSubmersible(rating, (rated) => curve(rated * speed) / speed ** 2);
      const motor = interpolate(rating.flow, rating.electricPower, crossing.flow) * speed ** 3;
      const voltage = load.voltage * Math.min(1, checked * speed);
      const power =
        (system.pumps ?? 1) * (motor + cableLoss(cable, cableLength, { ...load, power: motor, voltage }));
      const isOffCurve = crossing.outside !== undefined || crossing.flow < pump.rating.flow[0];
      return {
        flow: crossing.flow * speed,
        power,
        fuelRate: generator ? generatorFuelRate(generator.generator.rating, power) : 0,
        trouble: isOffCurve
          ? 'pump-off-curve'
          : generator && power > generator.availablePower
            ? 'engine-overload'
            : undefined,
      };
    },
  };
}

function progressiveCavity({ equipment, pumpSpeed, place }: PcStation): Machine {
  const { combination, engine, engineSpeed = 0, pumpDepth } = equipment;
  const rated = ratedSpeeds(combination.body);
  const ofEngine = engine
    ? [lowestDrivingSpeed(engine), last(engine.rating.speed)].map((speed) => speed / engineSpeed)
    : [0, Infinity];
  const derating = engine ? deratingOf(engine, place) : 1;
  return {
    speeds: [
      Math.min(1, Math.max(rated[0] / pumpSpeed, ofEngine[0])),
      Math.max(1, Math.min(last(rated) / pumpSpeed, ofEngine[1])),
    ],
    run(curve, speed) {
      const crossing = crossBody(combination.body, speed * pumpSpeed, curve);
      if (!crossing) return { ...STANDING, trouble: 'pump-off-curve' };
      const { total } = absorbedPower(combination, speed * pumpSpeed, crossing.head, pumpDepth);
      const power = total / place.parameters.beltEfficiency;
      const duty = engine && engineDuty(engine, speed * engineSpeed, power, derating, place.parameters);
      if (engine && !duty) return { ...STANDING, trouble: 'pump-off-curve' };
      const isStalled = duty !== undefined && duty.load > 1;
      return {
        flow: isStalled || crossing.outside === 'too-much-head' ? 0 : crossing.flow,
        power,
        fuelRate: duty?.fuelRate ?? 0,
        trouble: isStalled ? 'engine-overload' : crossing.outside && 'pump-off-curve',
      };
    },
  };
}

function solar({ equipment, electrics: { cable, cableLength, generator }, place }: SolarStation): Machine {
  const pump = variablePumpOf(equipment.pump, place);
  const inputFor = inputThrough(cable, cableLength, fullLoadOf(pumpAt(equipment.pump, 1, place), place));
  const startPower = inputFor({ electricPower: pump.startPower, setting: pump.leastSetting });
  const [cap, efficiency] = [flowCapOf(place), place.parameters.controllerEfficiency];
  return {
    speeds: [1, 1],
    run(curve, _, sun) {
      if (sun < startPower) return STANDING;
      const range = flowRangeOf(pump, curve, highestFlow(pump, curve, cap));
      if (!range) return { ...STANDING, trouble: 'pump-off-curve' };
      const need = (flow: number): Watts => inputFor(pump.dutyAt(flow, curve(flow)));
      const top = need(range.highest);
      if (sun === Infinity && generator) {
        const power = top / efficiency;
        return { flow: range.highest, power, fuelRate: generatorFuelRate(generator.generator.rating, power) };
      }
      if (sun >= top) return { flow: range.highest, power: top, fuelRate: 0 };
      if (sun < need(range.lowest)) return STANDING;
      return {
        flow: findRoot((flow) => need(flow) - sun, range.lowest, range.highest),
        power: sun,
        fuelRate: 0,
      };
    },
  };
}

export function machineOf(station: Station): Machine {
  if (station.type === 'solar') return solar(station);
  return station.type === 'submersible' ? submersible(station) : progressiveCavity(station);
}
