import { z } from 'zod';
import { DEFAULT_OPTION_LIMIT, MARGIN_DEFAULTS, PRACTICES, STARTERS, SUPPLIES } from '#station';
import { crossCheck, fields, list } from '../schema/fields.ts';
import { candidatesSchema } from './candidates.ts';
import { pumpDepthSchema, requireSun } from './check.ts';
import { overridesOf } from './overrides.ts';
import { demandSchema, placeFields } from './place.ts';

const MOST_OPTIONS = 500;

const design = fields({
  ...placeFields,
  demand: demandSchema,
  pumpDepth: pumpDepthSchema.optional(),
  supplies: list(z.enum(SUPPLIES), 20, 1)
    .optional()
    .describe('Default: all, with solar and hybrid only where site.solar is given.'),
  practice: z
    .enum(PRACTICES)
    .optional()
    .describe(
      'Default: recommended, the least cost within the margins. least-cost is the cheapest that passes the check.',
    ),
  margins: fields(overridesOf(MARGIN_DEFAULTS))
    .meta({ id: 'Margins', description: 'Overrides of the margins of recommended practice.' })
    .optional(),
  starter: z.enum(STARTERS).optional().describe('For submersibles. Default: whichever costs less.'),
  limit: z
    .int()
    .min(1)
    .max(MOST_OPTIONS)
    .optional()
    .describe(`How many options to list. Default: ${DEFAULT_OPTION_LIMIT}.`),
  candidates: candidatesSchema.optional(),
});

export const designRequestSchema = crossCheck(
  crossCheck(design, ['supplies'], ({ supplies = [], site }, report) => requireSun(supplies, site, report)),
  ['pumpDepth', 'borehole'],
  ({ pumpDepth = 0, borehole }, report) => {
    if (pumpDepth > (borehole.depth ?? Infinity))
      report(['pumpDepth'], 'This is below the bottom of the borehole.');
  },
).meta({ id: 'DesignRequest' });
