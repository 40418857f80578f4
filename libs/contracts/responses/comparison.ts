import { z } from 'zod';
import { SUPPLIES } from '#station';
import { measured, money, ratio } from './parts.ts';

const supply = z.enum(SUPPLIES);
const cheapest = supply.nullable().describe('Of those that fail no rule.');
const outcome = z.strictObject({ supply, lifeCycleCost: money, costPerCubicMetre: ratio.nullable() });
const scenario = z
  .strictObject({ value: ratio, cheapest, outcomes: z.array(outcome) })
  .meta({ id: 'Scenario' });

export const comparisonSchema = z
  .strictObject({
    currency: z.string(),
    dieselPrice: ratio.describe('Of a litre.'),
    supplies: z
      .array(
        outcome.extend({
          capitalCost: money,
          yearlyCost: money,
          yearlyCo2: measured('mass'),
          householdTariff: ratio.optional().describe('A month.'),
        }),
      )
      .describe('The best option of each, cheapest first.'),
    againstDiesel: z.array(
      z.strictObject({
        supply,
        diesel: supply.describe('The cheaper of engine and generator.'),
        extraCapital: money,
        lifeCycleSaving: money,
        paybackYear: z
          .number()
          .nullable()
          .describe(
            'From the end of this year on it has cost less, at present value. 0 is from the start, and null never.',
          ),
        breakEvenDieselPrice: ratio
          .nullable()
          .describe('Diesel wins below this price for a litre. Null where no price changes the ranking.'),
        yearlyCo2Saved: measured('mass'),
      }),
    ),
    sensitivity: z
      .strictObject({
        dieselPrice: z.array(scenario),
        discountRate: z.array(scenario),
        waterTable: z.array(
          z.strictObject({
            value: measured('length').describe(
              'How far it falls. The pump is lowered as far, if the borehole allows.',
            ),
            cheapest,
            outcomes: z.array(
              outcome.extend({
                demandMet: ratio
                  .nullable()
                  .describe(
                    'In the pumping hours, or for solar in the worst month. Null where it fails for another reason.',
                  ),
                failures: z.array(z.string()).describe('The codes of the rules that it then fails.'),
              }),
            ),
          }),
        ),
      })
      .describe('For the same equipment, without designing again.'),
  })
  .meta({ id: 'Comparison' });
