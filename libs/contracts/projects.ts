import { z } from 'zod';
import { checkRequestSchema } from './requests/check.ts';
import { designRequestSchema } from './requests/design.ts';
import { networkRequestSchema } from './requests/network.ts';
import { optional, unitsQuerySchema } from './requests/queries.ts';
import { scheduleRequestSchema } from './requests/schedule.ts';
import { simulationRequestSchema } from './requests/simulation.ts';
import { checkResponseSchema } from './responses/check.ts';
import { designResponseSchema } from './responses/design.ts';
import { networkResponseSchema } from './responses/network.ts';
import { scheduleResponseSchema, simulationResponseSchema } from './responses/operation.ts';
import { fields, label, text } from './schema/fields.ts';

const RESULT_KINDS = ['design', 'check', 'network', 'simulation', 'schedule'] as const;

const formAddress = text(100_000).refine(
  (address) => RESULT_KINDS.some((kind) => address.startsWith(`#/${kind}?`)),
  'This must start with the page of a result, as in #/design? or #/check?.',
);

export const newResultSchema = fields({
  name: label(200).optional().describe("Default: the request's name."),
  kind: z
    .enum(RESULT_KINDS)
    .optional()
    .describe('Required for a simulation or a schedule, whose requests can be alike.'),
  request: z
    .record(z.string(), z.unknown())
    .describe('A design, check, network, simulation or schedule request.'),
  formAddress: formAddress
    .optional()
    .describe("The web application's address for these inputs, as in #/check?…."),
}).meta({ id: 'NewResult' });

export const projectQuerySchema = fields({
  q: z
    .string()
    .max(200)
    .optional()
    .describe("Words that must all be in a project's name or its results' names."),
});

export const recalculationQuerySchema = unitsQuerySchema.extend({
  rates: optional(
    z
      .string()
      .max(1000)
      .regex(/^[A-Z]{3}:\d+(\.\d+)?(,[A-Z]{3}:\d+(\.\d+)?)*$/, 'Give rates as in KES:130,EUR:0.92.'),
  ).describe('Exchange rates that the saved request lacks, as in KES:130,EUR:0.92.'),
});

const resultSummary = z.strictObject({
  id: z.string(),
  name: z.string(),
  kind: z.enum(RESULT_KINDS),
  savedAt: z.iso.datetime(),
});

export const projectSchema = z
  .strictObject({
    id: z.string(),
    name: z.string(),
    updatedAt: z.iso.datetime(),
    shareToken: z.string().nullable().describe('Anyone with it can read /v1/shared/{token}.'),
    results: z.array(resultSummary),
  })
  .meta({ id: 'Project' });
export const projectListSchema = z
  .strictObject({ items: z.array(projectSchema) })
  .meta({ id: 'ProjectList' });

const answer = z.union([
  designResponseSchema,
  checkResponseSchema,
  networkResponseSchema,
  simulationResponseSchema,
  scheduleResponseSchema,
]);

export const savedResultSchema = resultSummary
  .extend({
    request: z.union([
      designRequestSchema,
      checkRequestSchema,
      networkRequestSchema,
      simulationRequestSchema,
      scheduleRequestSchema,
    ]),
    answer: answer.describe('As it was when it was saved.'),
    formAddress: z.string().nullable(),
  })
  .meta({ id: 'SavedResult' });

export const recalculationSchema = z
  .strictObject({
    differences: z.array(z.strictObject({ what: z.string(), before: z.string(), after: z.string() })),
    answer,
  })
  .meta({ id: 'Recalculation' });

export type Project = z.input<typeof projectSchema>;
export type SavedResult = z.input<typeof savedResultSchema>;
export type Recalculation = z.input<typeof recalculationSchema>;
export type ResultKind = SavedResult['kind'];
