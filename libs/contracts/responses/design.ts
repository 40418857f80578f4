import { z } from 'zod';
import { SUPPLIES } from '#station';
import { checkRequestSchema } from '../requests/check.ts';
import { checkResponseSchema } from './check.ts';
import { comparisonSchema } from './comparison.ts';
import { assumptionsSchema, findingFields, findingsSchema, measured, sentence } from './parts.ts';

const supply = z.enum(SUPPLIES);

/** A design without its options, which are written by the check. */
export const designSummarySchema = z.strictObject({
  name: z.string().optional(),
  designFlow: measured('flow'),
  dailyVolume: measured('dailyVolume'),
  findings: findingsSchema.describe('About the request as a whole, such as why a supply has no option.'),
  comparison: comparisonSchema.optional().describe('Where two supplies or more have an option.'),
  rejected: z.array(
    z
      .strictObject({
        code: z.string(),
        count: z.int().describe('The pumps that fell to this rule on at least one supply.'),
        supplies: z.array(supply),
        message: sentence,
        remedy: sentence,
        nearestMiss: z
          .strictObject({ key: z.string(), name: z.string(), supply, ...findingFields })
          .nullable(),
      })
      .meta({ id: 'Rejection' }),
  ),
  assumptions: assumptionsSchema.describe("Those of the search. Each option's result lists its own."),
});

export const designResponseSchema = designSummarySchema
  .extend({
    options: z.array(
      z
        .strictObject({ supply, check: checkRequestSchema, result: checkResponseSchema })
        .meta({ id: 'Option' }),
    ),
  })
  .meta({ id: 'DesignResponse' });

export type DesignResponse = z.input<typeof designResponseSchema>;
