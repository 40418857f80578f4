import { cableLoss, crossSubmersible, generatorFuelRate, type SubmersibleRating } from '#equipment';
import { interpolate } from '#numerics';
import type { Metres } from '#units';
import { loadOf } from '../../electrics.ts';
import type { SubmersibleStation } from '../../solved-station.ts';
import { speedRatioOf } from '../../speed.ts';
import type { Machine } from '../machine.ts';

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

export function submersibleMachine({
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
