import { z } from 'zod';
import type { EquipmentOnOffer } from '#station';
import type { Catalog } from '../catalog.ts';
import { engineReference, generatorReference } from '../components/diesel.ts';
import { cableReference, submersibleReference } from '../components/electric.ts';
import { pipeReference } from '../components/pipe.ts';
import { combinationReference } from '../components/progressive-cavity.ts';
import { dcPumpReference, inverterReference, moduleReference, tankReference } from '../components/solar.ts';
import { LIMITS } from '../errors.ts';
import { fields, isRecord, list, tooMany } from '../schema/fields.ts';

const lists = fields({
  pipes: list(pipeReference, LIMITS.candidateList).optional().describe('Mains and risers, by their uses.'),
  submersibles: list(submersibleReference, LIMITS.candidateList).optional(),
  combinations: list(combinationReference, LIMITS.candidateList).optional(),
  engines: list(engineReference, LIMITS.candidateList).optional(),
  generators: list(generatorReference, LIMITS.candidateList).optional(),
  cables: list(cableReference, LIMITS.candidateList, 1).optional(),
  dcPumps: list(dcPumpReference, LIMITS.candidateList)
    .optional()
    .describe('None if left out while submersibles is given.'),
  modules: list(moduleReference, LIMITS.candidateList).optional(),
  inverters: list(inverterReference, LIMITS.candidateList).optional(),
  tanks: list(tankReference, LIMITS.candidateList, 1).optional(),
}).meta({ id: 'Candidates', description: 'Each list replaces that part of the catalog.' });

export const candidatesSchema = z.preprocess((given, context) => {
  const inline = isRecord(given) ? Object.values(given).flat().filter(isRecord).length : 0;
  return inline > LIMITS.inlineCandidates
    ? tooMany(context, inline, LIMITS.inlineCandidates, 'inline candidates')
    : given;
}, lists) as z.ZodType as z.ZodType<z.output<typeof lists>, z.input<typeof lists>>;

/** Solar parts and tanks are left out unless they are wanted, so that their prices need no exchange rate. */
export function candidatesFrom(
  given: Partial<EquipmentOnOffer> | undefined,
  catalog: Catalog,
  wants = { solar: false, tanks: false },
): EquipmentOnOffer {
  const distinct = <Item>(items?: readonly Item[]): Item[] | undefined => items && [...new Set(items)];
  return {
    pipes: distinct(given?.pipes) ?? catalog.all('pipe'),
    submersibles: distinct(given?.submersibles) ?? catalog.all('submersible'),
    combinations: distinct(given?.combinations) ?? catalog.all('pc-combination'),
    engines: distinct(given?.engines) ?? catalog.all('engine'),
    generators: distinct(given?.generators) ?? catalog.all('generator'),
    cables: distinct(given?.cables) ?? catalog.all('cable'),
    // Whoever names the pumps to try does not expect others.
    dcPumps: wants.solar
      ? (distinct(given?.dcPumps) ?? (given?.submersibles ? [] : catalog.all('dc-pump')))
      : [],
    modules: wants.solar ? (distinct(given?.modules) ?? catalog.all('pv-module')) : [],
    inverters: wants.solar ? (distinct(given?.inverters) ?? catalog.all('solar-inverter')) : [],
    tanks: wants.tanks ? (distinct(given?.tanks) ?? catalog.all('tank')) : [],
  };
}
