import { absorbedPower, crossBody, engineDuty, lowestDrivingSpeed, ratedSpeeds } from '#equipment';
import { last } from '#numerics';
import { deratingOf } from '../../conditions.ts';
import { type Machine, STANDING } from '../machine.ts';
import type { PcStation } from './station.ts';

export function beltDrivenMachine({ equipment, pumpSpeed, place }: PcStation): Machine {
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
