import { z } from 'zod';
import { toSignificant } from '#numerics';
import { solvePipeline, unknownOf, UNKNOWNS } from '#pipelines';
import { FOOT, type UnitSystem } from '#units';
import type { Catalog } from './catalog.ts';
import { refuse } from './errors.ts';
import { requireRates } from './requests/conditions.ts';
import { pipelineRequestSchema } from './requests/pipeline.ts';
import {
  assumptionsSchema,
  identityFields,
  identityOf,
  measured,
  money,
  pipeworkFindingsSchema,
  ratio,
} from './responses/parts.ts';
import { present, RESULT_DIGITS, shown } from './schema/present.ts';
import { shownTable } from './schema/table.ts';

export { pipelineRequestSchema };

const head = measured('head');

const fitSchema = shown(
  z.strictObject({
    k: z.number(),
    n: z.number(),
    units: z.strictObject({ head: z.string(), flow: z.string() }),
  }),
  ({ k, n }: { k: number; n: number }, { units, digits }) => ({
    k: toSignificant(units === 'us' ? (k * FOOT ** (3 * n)) / FOOT : k, digits),
    n: toSignificant(n, digits),
    units: units === 'us' ? { head: 'ft', flow: 'ft3/s' } : { head: 'm', flow: 'm3/s' },
  }),
);

export const pipelineResponseSchema = z
  .strictObject({
    name: z.string().optional(),
    verdict: z.enum(['pass', 'warn', 'fail']),
    solvedFor: z.enum(UNKNOWNS),
    flow: measured('flow'),
    massFlow: measured('massFlow'),
    length: measured('length'),
    rise: measured('length'),
    headLoss: head,
    pumpHead: head.describe('What the pumps in the line give.'),
    requiredHead: head.describe('What must be added at the inlet. Negative where there is head to spare.'),
    power: z
      .strictObject({ water: measured('power'), input: measured('power') })
      .optional()
      .describe('To add that head.'),
    fluid: z.strictObject({
      density: measured('density'),
      kinematicViscosity: measured('kinematicViscosity'),
    }),
    fit: fitSchema.nullable().describe('headLoss = k × flow^n near this flow.'),
    elements: z.array(
      z.strictObject({
        path: z.string().describe("Its place in the request. A parallel element's branches follow it."),
        type: z.string(),
        name: z.string().optional(),
        flow: measured('flow'),
        length: measured('length').optional(),
        diameter: measured('diameter').optional(),
        velocity: measured('velocity').optional(),
        reynoldsNumber: ratio.optional(),
        frictionFactor: ratio.optional().describe("Darcy's."),
        k: ratio.optional(),
        headLoss: head,
        pumpHead: head.optional(),
        shaftPower: measured('power').optional(),
      }),
    ),
    gradeLine: shownTable({
      distance: 'length',
      elevation: 'length',
      head: 'head',
      staticHead: 'head',
      pressure: 'head',
    }),
    marks: z.array(
      z.strictObject({
        kind: z.enum(['air-valve', 'washout', 'break-pressure-tank']),
        distance: measured('length'),
        elevation: measured('length'),
        exists: z.boolean().optional().describe('A tank that the request gave.'),
      }),
    ),
    sizing: z
      .strictObject({
        currency: z.string(),
        chosen: z.string().nullable(),
        options: z.array(
          z.strictObject({
            key: z.string(),
            name: z.string(),
            diameter: measured('diameter'),
            velocity: measured('velocity'),
            requiredHead: head,
            capitalCost: money,
            yearlyEnergyCost: money,
            lifeCycleCost: money,
            failures: z.array(z.string()),
          }),
        ),
      })
      .optional()
      .describe('The chosen pipe and its neighbours by life-cycle cost.'),
    findings: pipeworkFindingsSchema,
    components: z.array(z.strictObject(identityFields)),
    assumptions: assumptionsSchema,
  })
  .meta({ id: 'PipelineResponse' });

export type PipelineResponse = z.input<typeof pipelineResponseSchema>;

/** Solves a line for its head, its flow or its diameter. Throws an `InputError` for a bad request. */
export function runPipeline(body: unknown, catalog: Catalog, units: UnitSystem = 'metric'): PipelineResponse {
  const request = catalog.read(pipelineRequestSchema, body);
  const mains = request.candidates?.pipes ?? catalog.all('pipe').filter(({ uses }) => uses.includes('main'));
  if (unknownOf(request) === 'diameter') {
    if (mains.length === 0)
      refuse('invalid', 'candidates.pipes', 'This is required, since the catalog has no main.');
    requireRates(request, mains);
  }
  const result = solvePipeline(request, mains);
  const named = { ...result, name: request.name, components: result.components.map(identityOf) };
  return present(pipelineResponseSchema, named, { units, digits: RESULT_DIGITS });
}
