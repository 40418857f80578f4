import { ratingAtSpeed, type Submersible } from '#equipment';
import type { RadiansPerSecond, Ratio } from '#units';
import type { SubmersibleSet } from './request.ts';

/** There is none for a pump that runs straight off its supply. */
export function speedRatioOf({
  pump,
  pumpSpeed,
  speedRatio,
}: Pick<SubmersibleSet, 'pump' | 'pumpSpeed' | 'speedRatio'>): Ratio | undefined {
  return pumpSpeed && pump.ratedSpeed ? pumpSpeed / pump.ratedSpeed : speedRatio;
}

/** On a drive, which lowers the voltage with the speed. The motor's torque then limits its power in proportion. */
export function pumpOnDrive(pump: Submersible, ratio: Ratio): Submersible {
  return {
    ...pump,
    rating: ratingAtSpeed(pump.rating, ratio),
    shutoffHead: pump.shutoffHead && pump.shutoffHead * ratio ** 2,
    voltage: pump.voltage * Math.min(1, ratio),
    motorPower: pump.motorPower * Math.min(1, ratio),
  };
}

export function driveSpeedOf(set: SubmersibleSet): RadiansPerSecond | undefined {
  const ratio = speedRatioOf(set);
  return ratio && set.pump.ratedSpeed && ratio * set.pump.ratedSpeed;
}
