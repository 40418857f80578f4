import { memoize } from '#numerics';
import type { Hertz, Ratio, Volts, Watts } from '#units';
import type { Submersible, SubmersibleRating } from './submersible.ts';

/** Of a motor, a generator or a grid that states none. */
export const USUAL_FREQUENCY: Hertz = 50;
/** Motors and supplies that are named 380, 400 and 415 V all go together. */
const VOLTAGE_TOLERANCE = 0.1;

export function frequencyOf({ frequency = USUAL_FREQUENCY }: { readonly frequency?: Hertz }): Hertz {
  return frequency;
}

export function suitsVoltage(motor: Pick<Submersible, 'voltage'>, voltage: Volts): boolean {
  return Math.abs(voltage / motor.voltage - 1) <= VOLTAGE_TOLERANCE + 1e-9;
}

/** The shaft power that a motor may give all day. */
export function allowedMotorPower({ motorPower, serviceFactor = 1 }: Submersible): Watts {
  return motorPower * serviceFactor;
}

/** At the heaviest point of the pump's rating, which is the nearest to the motor's full load. */
export const fullLoadEfficiency = memoize(({ shaftPower, electricPower }: SubmersibleRating): Ratio => {
  const heaviest = shaftPower.indexOf(Math.max(...shaftPower));
  return shaftPower[heaviest] / electricPower[heaviest];
});
