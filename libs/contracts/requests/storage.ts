import { z } from 'zod';
import { STORAGE_DEFAULTS } from '#station';
import { tankReference } from '../components/solar.ts';
import { crossCheck, fields } from '../schema/fields.ts';
import { plain, quantity } from '../schema/quantity.ts';
import { overridesOf } from './overrides.ts';

export const storageSchema = crossCheck(
  fields({
    volume: quantity('volume', [0.01, 1e6], 'Of a tank that is there already, and is not costed.').optional(),
    size: z
      .literal(true, { error: 'This can only be true. For no tank, leave storage out.' })
      .optional()
      .describe('Sizes and costs a tank.'),
    tank: tankReference.optional().describe('The kind of tank to buy. Chosen if left out.'),
    count: z.int().min(1).max(1e8).optional().describe('How many of that tank. Chosen if left out.'),
    days: plain([0, 30], 'The least that the tank holds, in days of demand.').optional(),
    towerHeight: quantity(
      'length',
      [0, 60],
      "Of the tank's stand. delivery.rise already includes it.",
    ).optional(),
    ...overridesOf(STORAGE_DEFAULTS),
  }),
  [],
  ({ volume, size, tank, count, days, towerHeight }, report) => {
    const isBought = size !== undefined || tank !== undefined;
    // Days of storage or a tower, with no volume, can only be those of a tank to buy.
    if (!isBought && (volume ?? days ?? towerHeight) === undefined)
      report([], 'Give volume for a tank that exists, or "size": true to size and cost one.');
    if (volume !== undefined && isBought)
      report(
        [size === undefined ? 'tank' : 'size'],
        'This is for a tank to buy, and volume for one that exists. Give only one.',
      );
    if (count !== undefined && tank === undefined) report(['count'], 'This counts only with tank.');
  },
).meta({ id: 'Storage' });

export const patternSchema = z
  .array(z.unknown())
  .refine(({ length }) => length === 24, 'Give 24 numbers, one for each hour from midnight.')
  .pipe(z.array(plain([0, 1e9])).length(24))
  .refine((weights) => weights.some((weight) => weight > 1e-9), 'Some water must be drawn in some hour.')
  .meta({
    description: 'How much is drawn in each hour from midnight, in any proportion.',
    items: { type: 'number' },
    minItems: 24,
    maxItems: 24,
  }) as z.ZodType as z.ZodType<number[], number[]>;
