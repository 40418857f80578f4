import { figure, type Ratio, say, type Watts } from '#units';
import type { Conditions } from '../conditions.ts';
import type { Waterworks } from '../station.ts';
import { type Finding, findingOf, grade } from './finding.ts';

export interface DieselLoad {
  readonly machine: 'engine' | 'generator';
  readonly availablePower: Watts;
  readonly load: Ratio;
  readonly peakLoad: Ratio;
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
