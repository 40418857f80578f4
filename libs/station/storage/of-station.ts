import type { CubicMetres } from '#units';
import type { Station } from '../station.ts';
import { fairDayVolumeFor, steadyStorage, steadyVolumeFor, type Storage } from './tanks.ts';

/** A station's tank, and the volume that an ordinary day needs. */
export function storageOf(station: Station): (Storage & { readonly needed: CubicMetres }) | undefined {
  const { place } = station;
  const dailyVolume = place.demand.dailyVolume ?? station.day.volume;
  if (station.type === 'solar') return { ...station.storage, needed: fairDayVolumeFor(dailyVolume, place) };
  const storage = steadyStorage(dailyVolume, place);
  return storage && { ...storage, needed: steadyVolumeFor(dailyVolume, place) };
}
