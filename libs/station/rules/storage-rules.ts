import { nearlyEqual } from '#numerics';
import { atLeast, figure, say } from '#units';
import type { Station } from '../station.ts';
import { storageOf } from '../storage/of-station.ts';
import { type Finding, findingOf, grade } from './finding.ts';

export function tankRule(station: Station): Finding | undefined {
  const storage = storageOf(station);
  const breach = storage && grade(storage.volume, station.place.limits['tank-size'], storage.needed);
  if (!breach) return undefined;
  const [held, needed] = [figure(storage.volume, 'volume'), figure(storage.needed, 'volume')];
  const addStorage = say`Add storage, to hold ${atLeast(breach.limit, 'volume')} in all`;
  const { days = 0 } = station.place.request.storage ?? {};
  if (nearlyEqual(storage.needed, days * (station.place.demand.dailyVolume ?? station.day.volume))) {
    const message = say`The tank holds ${held}; the days of storage that were asked for take ${needed}.`;
    return findingOf('tank-size', breach, 'volume', message, say`${addStorage}.`);
  }
  const message = say`The tank holds ${held}; evening out the pumping hours and the demand, with a reserve, takes ${needed}.`;
  const remedy =
    station.type === 'solar'
      ? say`${addStorage}, or the taps may run dry even on fair days.`
      : say`${addStorage}, or pump in two spells that follow the demand.`;
  return findingOf('tank-size', breach, 'volume', message, remedy);
}
