import { beltRatio } from '#equipment';
import { atLeast, figure, say } from '#units';
import { type Finding, findingOf, grade } from '../../rules/finding.ts';
import type { PcStation } from './station.ts';

export function driveheadRule({ place, equipment, running }: PcStation): Finding | undefined {
  const { maxPower } = equipment.combination.drivehead;
  const breach = running && grade(running.absorbed.total, place.limits['drivehead-power'], maxPower);
  if (!breach) return undefined;
  const message = say`The drivehead passes ${figure(breach.value, 'power')}; its limit is ${figure(breach.limit, 'power')}.`;
  return findingOf(
    'drivehead-power',
    breach,
    'power',
    message,
    say`Choose a larger drivehead, or run the pump more slowly.`,
  );
}

export function beltRule({ place, equipment: { engine, pumpPulley } }: PcStation): Finding | undefined {
  if (!engine || !pumpPulley) return undefined;
  const breach = grade(beltRatio(engine, pumpPulley), place.limits['belt-ratio']);
  if (!breach) return undefined;
  const message = say`Pulleys of ${figure(engine.clutch.pulleyDiameter, 'diameter')} and ${figure(pumpPulley, 'diameter')} make a ratio of ${figure(breach.value, 'number')}; above ${figure(breach.limit, 'number')} the belt slips on the smaller one.`;
  return findingOf(
    'belt-ratio',
    breach,
    'number',
    message,
    say`Choose pulleys nearer in size, and change the engine speed to suit.`,
  );
}

export function clutchRule({ place, equipment: { engine, engineSpeed } }: PcStation): Finding | undefined {
  const engagement = engine?.clutch.engagementSpeed;
  if (!engagement || !engineSpeed) return undefined;
  const breach = grade(engineSpeed, place.limits['clutch-slip'], engagement);
  if (!breach) return undefined;
  const message = say`The engine turns at ${figure(engineSpeed, 'speed')}; below ${figure(breach.limit, 'speed')} its clutch may slip and burn.`;
  const remedy = say`Run it at ${atLeast(breach.limit, 'speed')} or more, with a larger pump pulley.`;
  return findingOf('clutch-slip', breach, 'speed', message, remedy);
}
