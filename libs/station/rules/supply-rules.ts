import { frequencyOf, type Submersible, suitsVoltage } from '#equipment';
import { figure, type Phrase, say } from '#units';
import { type Conditions, siteFrequencyOf } from '../conditions.ts';
import type { Electricity } from '../request.ts';
import type { SubmersibleStation } from '../solved-station.ts';
import type { Finding } from './finding.ts';

/** A single-phase motor can also run between one phase of three and the neutral. */
export function suitsGrid(motor: Submersible, conditions: Conditions): boolean {
  const { phases = 3, voltage } = conditions.request.site?.electricity ?? {};
  const isOnOnePhase = motor.phases < phases && !!voltage && suitsVoltage(motor, voltage / Math.sqrt(3));
  return (
    frequencyOf(motor) === siteFrequencyOf(conditions) &&
    motor.phases <= phases &&
    (voltage === undefined || suitsVoltage(motor, voltage) || isOnOnePhase)
  );
}

/** As far as it is known: "400 V three-phase 50 Hz". */
export function describeElectricity(electricity: Electricity): Phrase {
  const { voltage, phases } = electricity;
  const kind = phases === undefined ? '' : `${phases === 1 ? 'single' : 'three'}-phase `;
  return say`${voltage === undefined ? '' : say`${figure(voltage, 'voltage')} `}${kind}${figure(frequencyOf(electricity), 'frequency')}`;
}

export function supplyRule({
  place,
  equipment: { pump },
  electrics,
}: SubmersibleStation): Finding | undefined {
  const generator = electrics.generator?.generator;
  if (generator ? frequencyOf(generator) === frequencyOf(pump) : suitsGrid(pump, place)) return undefined;
  const grid = place.request.site?.electricity ?? {};
  const motor = describeElectricity(pump);
  const [message, remedy] = generator
    ? [
        say`The motor is for ${motor}; the generator gives ${figure(frequencyOf(generator), 'frequency')}.`,
        say`Choose a generator and a motor of the same frequency.`,
      ]
    : [
        say`The motor is for ${motor}; the grid gives ${describeElectricity(grid)}.`,
        say`Choose a pump whose motor is for this supply, or correct the grid's figures (site.electricity).`,
      ];
  return { code: 'motor-supply', severity: 'fail', message, remedy };
}
