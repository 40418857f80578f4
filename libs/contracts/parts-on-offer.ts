import type { ComponentOf, Kind } from '#equipment';
import { type CheckRequest, isSolar, type PlaceRequest, preferPriced, type PartsOnOffer } from '#station';
import type { Catalog } from './catalog.ts';
import { refuse } from './errors.ts';

/** Whether a tank must be chosen from those on offer. */
export function choosesTank({ storage }: PlaceRequest, hasSolar: boolean): boolean {
  return storage ? storage.volume === undefined && !storage.tank : hasSolar;
}

/** What the catalog offers for the parts that a check leaves out. */
export function partsOnOfferFor(request: CheckRequest, catalog: Catalog): PartsOnOffer {
  const offer = <Of extends Kind>(kind: Of, path: string, isNeeded: boolean): readonly ComponentOf<Of>[] => {
    const offered = isNeeded ? catalog.all(kind) : [];
    if (!isNeeded || offered.length > 0) return offered;
    return refuse('invalid', path, `This is required, since the catalog has no ${kind} to choose from.`);
  };
  const { equipment } = request;
  const set = equipment.type === 'submersible' ? equipment : undefined;
  const solar = isSolar(equipment) ? equipment : undefined;
  const burnsDiesel = set?.supply.type === 'generator' || set?.supply.type === 'hybrid';
  return preferPriced(request, {
    cables: offer('cable', 'equipment.cable', !!set && !set.cable),
    generators: offer('generator', 'equipment.supply.generator', burnsDiesel && !set.supply.generator),
    modules: offer(
      'pv-module',
      'equipment.supply.module',
      !!solar && !solar.supply.module && !solar.supply.arrayPower,
    ),
    inverters: offer(
      'solar-inverter',
      'equipment.supply.inverter',
      solar?.pump.kind === 'submersible' && !solar.supply.inverter,
    ),
    tanks: offer('tank', 'storage.tank', choosesTank(request, !!solar)),
  });
}
