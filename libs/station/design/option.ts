import { supplyOf } from '../assess.ts';
import type { Appraisal } from '../practice/appraisal.ts';
import { familyOf } from '../pumps/families.ts';
import type { Equipment, StorageRequest, Supply } from '../request.ts';
import type { Station } from '../station.ts';
import { storageOf } from '../storage/of-station.ts';

/** A station with nothing left for a check to choose. */
export interface DesignOption {
  readonly supply: Supply;
  readonly equipment: Equipment;
  /** The tanks that it buys. */
  readonly storage?: StorageRequest;
  readonly appraisal: Appraisal;
}

export function optionOf(station: Station): Omit<DesignOption, 'appraisal'> {
  const bought = storageOf(station)?.bought;
  return {
    supply: supplyOf(station.equipment),
    equipment: familyOf(station).asBuilt(station),
    storage: bought && { ...station.place.request.storage, ...bought },
  };
}
