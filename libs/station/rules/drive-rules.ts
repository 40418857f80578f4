import { beltRatio } from '#equipment';
import { atLeast, figure, type Ratio, say, type Watts } from '#units';
import type { Conditions } from '../conditions.ts';
import type { PcStation, Waterworks } from '../station.ts';
import { type Finding, findingOf, grade } from './finding.ts';

export interface DieselLoad {
  readonly machine: 'engine' | 'generator';
  readonly availablePower: Watts;
  readonly load: Ratio;
  readonly peakLoad: Ratio;
}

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

export function overloadFinding(diesel: DieselLoad, { limits }: Conditions): Finding | undefined {
  const { machine, availablePower, peakLoad } = diesel;
  const breach = grade(peakLoad, limits['engine-overload']);
  if (!breach) return undefined;
  const as = machine === 'engine' ? 'power' : 'electricPower';
  const message = say`The ${machine} must give ${figure(peakLoad * availablePower, as)}, which is ${figure(peakLoad, 'percent')} of the ${figure(availablePower, as)} that it has at this site; the limit is ${figure(breach.limit, 'percent')}.${peakLoad > 1 ? ' It will stall.' : ''}`;
  const remedy =
    machine === 'engine'
      ? say`Fit a larger pump pulley, so that the pump turns more slowly for the engine's speed, or choose a larger engine.`
      : say`Choose a larger set.`;
  return findingOf('engine-overload', breach, 'percent', message, remedy);
}

export function underloadFinding({ machine, load }: DieselLoad, { limits }: Conditions): Finding | undefined {
  const breach = grade(load, limits['engine-underload']);
  if (!breach) return undefined;
  const message = say`The ${machine} runs at ${figure(load, 'percent')} load; below ${figure(breach.limit, 'percent')} it wastes fuel and its cylinders glaze.`;
  const remedy =
    machine === 'engine'
      ? say`Fit a smaller pump pulley and slow the engine, or choose a smaller engine.`
      : say`Give it other load while it runs, or choose a smaller set, with a soft starter if it needs one.`;
  return findingOf('engine-underload', breach, 'percent', message, remedy);
}

export function dieselLoadOf(station: Waterworks): DieselLoad | undefined {
  if (station.type !== 'progressive-cavity') {
    const duty = station.running && station.electrics.generator;
    return (
      duty && {
        machine: 'generator',
        availablePower: duty.availablePower,
        load: duty.load,
        peakLoad: duty.peakLoad,
      }
    );
  }
  const duty = station.running?.engine;
  return (
    duty && { machine: 'engine', availablePower: duty.availablePower, load: duty.load, peakLoad: duty.load }
  );
}

export function overloadRule(station: Waterworks): Finding | undefined {
  const diesel = dieselLoadOf(station);
  return diesel && overloadFinding(diesel, station.place);
}

export function underloadRule(station: Waterworks): Finding | undefined {
  const diesel = dieselLoadOf(station);
  return diesel && underloadFinding(diesel, station.place);
}
