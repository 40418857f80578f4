import { currentOf, frequencyOf } from '#equipment';
import type { Amperes, Hertz, Volts, Watts } from '#units';
import type { Conditions } from './conditions.ts';
import { loadOf, ratedInputOf } from './electrics.ts';
import { pumpAt } from './pumps/solar/motor.ts';
import type { SolarPump } from './request.ts';

/** What to order a motor by. A DC motor has no phases or frequency. */
export interface Nameplate {
  readonly power: Watts;
  readonly voltage: Volts;
  readonly phases?: 1 | 3;
  readonly frequency?: Hertz;
  readonly serviceFactor?: number;
  /** Only from the sheet. */
  readonly ratedCurrent?: Amperes;
  /** Stands in where the sheet gives no current. */
  readonly estimatedCurrent?: Amperes;
}

export function nameplateOf(pump: SolarPump, conditions: Conditions): Nameplate {
  const motor = pumpAt(pump, 1, conditions);
  const { motorPower: power, voltage, phases, serviceFactor, ratedCurrent } = motor;
  return {
    power,
    voltage,
    ...(pump.kind === 'submersible' && { phases, frequency: frequencyOf(pump) }),
    serviceFactor,
    ratedCurrent,
    estimatedCurrent: ratedCurrent
      ? undefined
      : currentOf(loadOf(motor, ratedInputOf(motor, conditions), conditions)),
  };
}
