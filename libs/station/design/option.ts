import { supplyOf } from '../assess.ts';
import type { Appraisal } from '../practice/appraisal.ts';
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

function equipmentOf(station: Station): Equipment {
  if (station.type === 'progressive-cavity') return station.equipment;
  const { cable } = station.electrics;
  const generator = station.electrics.generator?.generator;
  if (station.type === 'submersible')
    return { ...station.equipment, cable, supply: { ...station.equipment.supply, generator } };
  const { equipment, plant, plane } = station;
  return {
    ...equipment,
    cable,
    supply: { ...equipment.supply, ...plant.layout, ...plane, inverter: plant.inverter, generator },
  };
}

export function optionOf(station: Station): Omit<DesignOption, 'appraisal'> {
  const bought = storageOf(station)?.bought;
  return {
    supply: supplyOf(station.equipment),
    equipment: equipmentOf(station),
    storage: bought && { ...station.place.request.storage, ...bought },
  };
}
