import type { Component } from '#equipment';
import {
  type AssumptionLog,
  type CheckRequest,
  checkStation,
  isSolar,
  pipesIn,
  type StationModel,
  stationModelOf,
  type PartsOnOffer,
  type Waterway,
  waterwayOf,
} from '#station';
import type { UnitSystem } from '#units';
import type { Catalog } from './catalog.ts';

import { checkRequestSchema } from './requests/check.ts';
import { requireRates } from './requests/conditions.ts';
import { type CheckResponse, checkResponseSchema } from './responses/check.ts';
import { identityOf } from './responses/parts.ts';
import { present, RESULT_DIGITS } from './schema/present.ts';
import { partsOnOfferFor } from './parts-on-offer.ts';

function componentsNamedIn({ equipment, storage }: CheckRequest): Component[] {
  const named =
    equipment.type === 'submersible'
      ? [equipment.pump, equipment.riser, equipment.cable, equipment.supply.generator]
      : [equipment.combination, equipment.engine];
  const plant = isSolar(equipment) ? [equipment.supply.module, equipment.supply.inverter] : [];
  return [...pipesIn(equipment), ...named, ...plant, storage?.tank].filter(
    (component) => component !== undefined,
  );
}

/** What an installed set delivers and burns. Throws an `InputError` for a bad request. */
export function runCheck(body: unknown, catalog: Catalog, units: UnitSystem = 'metric'): CheckResponse {
  return answerCheck(catalog.read(checkRequestSchema, body), catalog, units);
}

/** The same, for a caller that shows no remedies. Those of failures are not tried, so it is quicker. */
export function runQuickCheck(body: unknown, catalog: Catalog, units: UnitSystem): CheckResponse {
  return answerCheck(catalog.read(checkRequestSchema, body), catalog, units, false);
}

/** The pump and pipes of a check, solved. There is none where the station has no operating point. */
export function readWaterway(body: unknown, catalog: Catalog): Waterway | undefined {
  const request = catalog.read(checkRequestSchema, body);
  return waterwayOf(request, partsOnOfferFor(request, catalog));
}

function pricedParts(request: CheckRequest, catalog: Catalog): PartsOnOffer {
  const onOffer = partsOnOfferFor(request, catalog);
  requireRates(request, componentsNamedIn(request), ...Object.values(onOffer));
  return onOffer;
}

export function readStationModel(request: CheckRequest, catalog: Catalog, log: AssumptionLog): StationModel {
  return stationModelOf(request, pricedParts(request, catalog), log);
}

export function answerCheck(
  request: CheckRequest & { name?: string },
  catalog: Catalog,
  units: UnitSystem,
  triesRemedies = true,
): CheckResponse {
  const result = checkStation(request, pricedParts(request, catalog), triesRemedies);
  const daily = { ...result.daily, hours: result.daily.runTime };
  const named = { ...result, daily, name: request.name, components: result.components.map(identityOf) };
  return present(checkResponseSchema, named, { units, digits: RESULT_DIGITS });
}
