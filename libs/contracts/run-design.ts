import type { z } from 'zod';
import {
  type EquipmentOnOffer,
  type Design,
  type DesignRequest,
  designStation,
  needsSun,
  SearchTooLarge,
  suppliesOf,
} from '#station';
import type { UnitSystem } from '#units';
import type { Catalog } from './catalog.ts';
import { withLookup } from './components/reference.ts';
import { InputError, refuse } from './errors.ts';
import { candidatesFrom } from './requests/candidates.ts';
import { equipmentSchema } from './requests/check.ts';
import { requireRates } from './requests/conditions.ts';
import { designRequestSchema } from './requests/design.ts';
import { storageSchema } from './requests/storage.ts';
import { appraisalSchema, type DesignResponse, designSummarySchema } from './responses/design.ts';
import { answerCheck } from './run-check.ts';
import { fields } from './schema/fields.ts';
import { EXACT_DIGITS, present, RESULT_DIGITS } from './schema/present.ts';
import { choosesTank } from './parts-on-offer.ts';

const choicesSchema = fields({ equipment: equipmentSchema, storage: storageSchema.optional() });

function designWithinLimit(request: DesignRequest, candidates: EquipmentOnOffer): Design {
  try {
    return designStation(request, candidates);
  } catch (error) {
    if (!(error instanceof SearchTooLarge)) throw error;
    const message =
      'There are too many arrangements to search. Offer fewer candidates or supplies, lower the limit, or thin the profile.';
    throw new InputError('too-large', [{ path: 'candidates', message }]);
  }
}

function candidatesFor(request: z.output<typeof designRequestSchema>, catalog: Catalog): EquipmentOnOffer {
  const solar = suppliesOf(request).some(needsSun);
  const tanks = choosesTank(request, solar);
  const candidates = candidatesFrom(request.candidates, catalog, { solar, tanks });
  if (tanks && candidates.tanks.length === 0)
    refuse('invalid', 'candidates.tanks', 'This is required, since the catalog has no tank to choose from.');
  requireRates(request, ...Object.values(candidates), [request.storage?.tank ?? []].flat());
  return candidates;
}

/** Ranked, costed equipment for a site. Throws an `InputError` for a bad request. */
export function runDesign(body: unknown, catalog: Catalog, units: UnitSystem = 'metric'): DesignResponse {
  const request = catalog.read(designRequestSchema, body);
  const candidates = candidatesFor(request, catalog);
  const design = designWithinLimit(request, candidates);

  // Each check repeats the place as it was typed.
  const {
    pumpDepth,
    supplies,
    practice,
    margins,
    starter,
    limit,
    candidates: offered,
    ...place
  } = body as z.input<typeof designRequestSchema>;
  const { solar: sun, ...sunless } = place.site ?? {};
  const options = design.options.map(({ supply, equipment, storage, appraisal }) => {
    const how = { units, digits: EXACT_DIGITS };
    const written = withLookup(catalog, () => ({
      equipment: present(equipmentSchema, equipment, how),
      ...(storage && { storage: present(storageSchema, { ...storage, size: true }, how) }),
    }));
    // Read back as it was written, so that the result is exactly what checking it gives.
    const result = answerCheck({ ...request, ...catalog.read(choicesSchema, written) }, catalog, units);
    // An hourly year is long, so only the options that need it repeat it.
    const site = sun?.hourly && !needsSun(supply) ? { site: sunless } : {};
    const said = present(appraisalSchema, appraisal, { units, digits: RESULT_DIGITS });
    return { supply, ...said, check: { ...place, ...site, ...written }, result };
  });
  const { rejected, assumptions, ...summary } = present(
    designSummarySchema,
    { ...design, name: request.name },
    { units, digits: RESULT_DIGITS },
  );
  return { ...summary, options, rejected, assumptions };
}
