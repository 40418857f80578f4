import { z } from 'zod';
import { MARGIN_NAMES, PRACTICES, SUPPLIES } from '#station';
import { checkRequestSchema } from '../requests/check.ts';
import { checkResponseSchema } from './check.ts';
import { comparisonSchema } from './comparison.ts';
import { assumptionsSchema, findingFields, findingsSchema, measured, ratio, sentence } from './parts.ts';

const supply = z.enum(SUPPLIES);

/** A design without its options, which are written by the check. */
export const designSummarySchema = z.strictObject({
  name: z.string().optional(),
  practice: z.enum(PRACTICES).optional(),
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

/** What a design says of an option, beside checking it. Results that were saved before these existed lack them. */
export const appraisalSchema = z.strictObject({
  reason: sentence.optional().describe('Why it won, and how much room it has.'),
  headroom: z
    .strictObject({
      waterFall: measured('length').describe("How far the water may fall below the dry season's level."),
      demandGrowth: ratio.describe('The share by which the design demand may grow.'),
    })
    .optional()
    .describe('Each alone, before the check fails.'),
  marginsMissed: z
    .array(
      z
        .strictObject({ margin: z.enum(MARGIN_NAMES), message: sentence, remedy: sentence })
        .meta({ id: 'MissedMargin' }),
    )
    .optional()
    .describe('The margins of recommended practice that it does not keep, under either practice.'),
  findings: findingsSchema
    .optional()
    .describe("Of the design: practice-relaxed, where margins were given up. The check's are in result."),
});

export const designResponseSchema = designSummarySchema
  .extend({
    options: z.array(
      z
        .strictObject({
          supply,
          ...appraisalSchema.shape,
          check: checkRequestSchema,
          result: checkResponseSchema,
        })
        .meta({ id: 'Option' }),
    ),
  })
  .meta({ id: 'DesignResponse' });

export type DesignResponse = z.input<typeof designResponseSchema>;
