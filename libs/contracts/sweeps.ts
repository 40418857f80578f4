import { z } from 'zod';
import { checkRequestSchema } from './requests/check.ts';
import { optional, unitsQuerySchema } from './requests/queries.ts';
import { crossCheck, fields, label, list, type Report } from './schema/fields.ts';
import { valueAndUnit } from './schema/quantity.ts';

export const SWEEP_LIMITS = { rows: 2500, runs: 10_000, formulaLength: 200, formulaDepth: 20 } as const;

export const OUTPUT_NAMES = [
  'flow',
  'wetSeasonFlow',
  'head',
  'dynamicLevel',
  'submergence',
  'velocity',
  'wellheadPressure',
  'surgePressure',
  'pumpSpeed',
  'pumpEfficiency',
  'shaftPower',
  'electricPower',
  'enginePower',
  'engineLoad',
  'fuelRate',
  'dailyVolume',
  'dailyHours',
  'dailyEnergy',
  'dailyFuel',
  'energyPerVolume',
  'fuelPerVolume',
  'capitalCost',
  'yearlyCost',
  'lifeCycleCost',
  'costPerCubicMetre',
  'daysShort',
  'unmetShare',
] as const;
export type OutputName = (typeof OUTPUT_NAMES)[number];

const input = z
  .string()
  .max(100)
  .regex(
    /^[A-Za-z][A-Za-z-]*(\.([A-Za-z][A-Za-z-]*|\d{1,4})){0,5}$/,
    'Name a field of the check with dots, as in "borehole.staticLevel".',
  )
  .describe('A field of the check, as in "equipment.engineSpeed".');

const amount = z
  .union([z.number(), z.string().max(80), valueAndUnit], {
    error: 'Give it as the check takes it: a number, or a number with its unit.',
  })
  .describe('As the check takes it.');
export type Amount = z.output<typeof amount>;

/** It is read again for every row, with that row's values in it. */
const check = z.record(z.string(), z.unknown()).describe('A check request.');
const outputs = list(z.enum(OUTPUT_NAMES), 100, 1).optional().describe('Default: all that the station has.');

/** Reports unless the fields given are just one of these sets. */
function requireOneForm(
  given: Record<string, unknown>,
  forms: readonly (readonly string[])[],
  report: Report,
): void {
  const named = [...new Set(forms.flat())].filter((name) => given[name] !== undefined);
  if (!forms.some((form) => form.length === named.length && form.every((name) => named.includes(name))))
    report([], `Give ${forms.map((form) => new Intl.ListFormat('en-GB').format(form)).join('; or ')}.`);
}

function judgeRepeats(items: readonly { input: string }[], name: string, report: Report): void {
  items.forEach((item, index) => {
    const overlaps = (other: { input: string }): boolean =>
      `${item.input}.`.startsWith(`${other.input}.`) || other.input.startsWith(`${item.input}.`);
    if (items.slice(0, index).some(overlaps)) report([name, index, 'input'], 'This input is given twice.');
  });
}

const variation = crossCheck(
  fields({
    input,
    values: list(amount, SWEEP_LIMITS.rows, 1).optional().describe('These may also be catalog keys.'),
    from: amount.optional(),
    to: amount.optional(),
    steps: z
      .int()
      .min(2)
      .max(SWEEP_LIMITS.rows)
      .optional()
      .describe('How many values, with both ends. Default: 11.'),
  }),
  [],
  (given, report) => requireOneForm(given, [['values'], ['from', 'to'], ['from', 'to', 'steps']], report),
);

const sweepFields = {
  vary: list(variation, 2, 1),
  outputs,
  formulas: list(
    fields({
      name: label(60).optional().describe('Default: the formula.'),
      formula: label(SWEEP_LIMITS.formulaLength).describe(
        'Arithmetic on the outputs in their shown units, as in "fuelRate / flow".',
      ),
    }),
    10,
  ).optional(),
};

const spread = crossCheck(
  fields({
    input,
    from: amount.optional().describe('With to: equally likely anywhere between.'),
    to: amount.optional(),
    likeliest: amount.optional().describe('With from and to: a triangular spread.'),
    mean: amount.optional().describe('With deviation: a normal spread.'),
    deviation: amount.optional(),
  }),
  [],
  (given, report) =>
    requireOneForm(
      given,
      [
        ['from', 'to'],
        ['from', 'likeliest', 'to'],
        ['mean', 'deviation'],
      ],
      report,
    ),
);

const riskFields = {
  spreads: list(spread, 20, 1).describe('Each is drawn on its own.'),
  outputs,
  runs: z
    .int()
    .min(10)
    .max(SWEEP_LIMITS.runs)
    .optional()
    .describe('Default: 1000, or 200 for a solar station.'),
  seed: z.int().min(1).max(2_000_000_000).optional().describe('Default: 1.'),
};

export const sweepSchema = crossCheck(fields({ check, ...sweepFields }), ['vary'], ({ vary }, report) =>
  judgeRepeats(vary, 'vary', report),
);
export const riskSchema = crossCheck(fields({ check, ...riskFields }), ['spreads'], ({ spreads }, report) =>
  judgeRepeats(spreads, 'spreads', report),
);
export type SweepRequest = z.output<typeof sweepSchema>;
export type RiskRequest = z.output<typeof riskSchema>;

/** These two only describe the requests, with the check's own fields. */
export const sweepRequestSchema = fields({ check: checkRequestSchema, ...sweepFields }).meta({
  id: 'SweepRequest',
});
export const riskRequestSchema = fields({ check: checkRequestSchema, ...riskFields }).meta({
  id: 'RiskRequest',
});

export const sweepQuerySchema = unitsQuerySchema.extend({
  format: optional(z.enum(['json', 'csv', 'xlsx'])).describe('Default: json.'),
});

const column = z.strictObject({
  name: z.string(),
  label: z.string(),
  unit: z.string().describe('Empty for a plain number.'),
});
const cell = z.union([z.number(), z.string()]);

export const sweepResponseSchema = z
  .strictObject({
    name: z.string().optional(),
    inputs: z.array(column),
    outputs: z.array(column).describe('The outputs, then the formulas.'),
    rows: z
      .array(
        z.strictObject({
          inputs: z.array(cell),
          outputs: z.array(z.number().nullable()).describe('Null where there is no such figure.'),
          verdict: z.enum(['pass', 'warn', 'fail', 'refused']),
          failures: z.array(z.string()).describe('The codes of the rules that fail.'),
          message: z.string().optional().describe('The first failure, or why the values were refused.'),
        }),
      )
      .describe('The first input changes fastest.'),
    least: z
      .strictObject({
        output: z.enum(['energyPerVolume', 'fuelPerVolume']),
        row: z.int(),
        value: z.number(),
        unit: z.string(),
      })
      .nullable()
      .describe(
        'Of the rows that fail no rule, the one with least fuel for its water, or with no fuel least energy. Rows count from 0.',
      ),
    limits: z.array(
      z.strictObject({
        code: z.string(),
        other: cell.optional().describe("The second input's value."),
        failsAt: cell.describe('Of the first input. In a range of any numbers it is found between the rows.'),
        passesAt: cell
          .nullable()
          .describe('The nearest value at which this rule does not fail. Null where it fails in every row.'),
        message: z.string().describe('An example, from nearby.'),
      }),
    ),
  })
  .meta({ id: 'SweepResponse' });

export const riskResponseSchema = z
  .strictObject({
    name: z.string().optional(),
    chance: z.number().describe('That no rule fails.'),
    interval: z
      .strictObject({ low: z.number(), high: z.number() })
      .describe("Wilson's 95% interval, for the error of so few runs alone."),
    runs: z.int(),
    seed: z.int(),
    failures: z
      .array(z.strictObject({ code: z.string(), chance: z.number(), example: z.string() }))
      .describe('The likeliest first. A draw that the check refuses fails as impossible-input.'),
    outputs: z
      .array(column.extend({ low: z.number(), median: z.number(), high: z.number() }))
      .describe('5th, 50th and 95th percentiles, of the runs that have the figure.'),
  })
  .meta({ id: 'RiskResponse' });

export type SweepResponse = z.output<typeof sweepResponseSchema>;
export type RiskResponse = z.output<typeof riskResponseSchema>;
