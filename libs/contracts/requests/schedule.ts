import { z } from 'zod';
import { DAY } from '#units';
import { crossCheck, fields, label, list, text } from '../schema/fields.ts';
import { plain, quantity } from '../schema/quantity.ts';
import { RANGES } from '../schema/ranges.ts';
import { checkRequestSchema } from './check.ts';
import { periodsOf } from './clock.ts';
import { requireOneOf } from './place.ts';
import { optional, unitsQuerySchema } from './queries.ts';
import { priceSchema, seedSchema, VOLUMES } from './simulation.ts';

export const SCHEDULE_LIMITS = {
  steps: 672,
  duration: 14 * DAY,
  pumps: 8,
  speeds: 5,
  tanks: 6,
  choices: 6000,
  plans: 100,
} as const;

const flows = list(quantity('flow', RANGES.ratedFlow), SCHEDULE_LIMITS.steps, 1);
const prices = z.union(
  [priceSchema.transform((price) => [price]), list(priceSchema, SCHEDULE_LIMITS.steps, 1)],
  {
    error: 'Give a price, or a list of one for each step.',
  },
);
const time = (meaning: string): z.ZodOptional<ReturnType<typeof quantity>> =>
  quantity('hours', [60, SCHEDULE_LIMITS.duration], meaning).optional();
const volume = (meaning: string): z.ZodOptional<ReturnType<typeof quantity>> =>
  quantity('volume', VOLUMES, meaning).optional();

const tankFields = {
  minVolume: volume('The reserve. Default: none, or with a check a tenth of the tank.'),
  maxVolume: volume("Required, unless it is the check's."),
  initialVolume: volume('Default: halfway between the two.'),
  finalVolume: volume('The least that it may end with. Default: what it began with.'),
};

const ratingFields = {
  flow: quantity('flow', RANGES.flow),
  power: quantity(
    'electricPower',
    RANGES.ratedPower,
    'Paid for at the tariff. Give 0 kW for a gravity link.',
  ).optional(),
  fuelRate: quantity('fuelRate', [0, 1], 'Paid for at fuelPrice.').optional(),
};

const ruleFields = {
  allowedHours: periodsOf({}).optional().describe("Default: any, or those in which a check's grid is on."),
  minRunTime: time('Default: none.'),
  maxStarts: z.int().min(0).max(1000).optional().describe('In each day.'),
};

const pump = crossCheck(
  fields({
    id: label(40).optional(),
    ...ratingFields,
    flow: ratingFields.flow.optional(),
    speeds: list(
      crossCheck(fields({ name: label(20).optional(), ...ratingFields }), [], (given, report) =>
        requireOneOf(['power', 'fuelRate'], given, report),
      ),
      SCHEDULE_LIMITS.speeds,
      1,
    )
      .optional()
      .describe('In place of its one flow and power.'),
    from: label(40).optional().describe('A tank. Default: the source.'),
    to: label(40).optional().describe('Default: the first tank.'),
    ...ruleFields,
  }),
  [],
  (given, report) => {
    requireOneOf(['flow', 'speeds'], given, report);
    requireOneOf(['power', 'fuelRate', 'speeds'], given, report);
  },
).meta({ id: 'SchedulePump' });

const rolling = crossCheck(
  fields({
    every: time('Between plans. Default: 4 h.'),
    horizon: time('How far each plan looks. Default: 24 h.'),
    actualDemand: flows.optional().describe('For one tank. The demand is then only its forecast.'),
    bias: plain([-1, 10], 'The share by which the real demand is above its forecast.').optional(),
    deviation: plain(
      [0, 2],
      "The standard deviation of each step's share. Default: 0.2, unless actualDemand is given.",
    ).optional(),
    seed: seedSchema,
  }),
  [],
  (given, report) => {
    for (const name of ['bias', 'deviation'] as const)
      requireOneOf(['actualDemand', name], given, report, true);
  },
);

export const scheduleRequestSchema = crossCheck(
  fields({
    name: text(200).optional(),
    step: quantity('hours', [300, DAY], 'Default: 1 h, or with a check 30 min.').optional(),
    duration: time('Default: as long as the longest list, or with a check a day.'),
    mode: z
      .enum(['on-off', 'continuous'])
      .optional()
      .describe('Whether a pump runs whole steps, as is the default, or any share of one.'),
    check: checkRequestSchema
      .optional()
      .describe('In place of pumps. It also gives the demand, the tank and the prices.'),
    speeds: list(plain([0.1, 10]), SCHEDULE_LIMITS.speeds, 1)
      .optional()
      .describe("With a check: those to choose from, over the check's."),
    pumps: list(pump, SCHEDULE_LIMITS.pumps, 1).optional(),
    tank: fields(tankFields).optional(),
    demand: flows.optional().describe('In each step from midnight. A short list repeats.'),
    tanks: list(fields({ id: label(40), ...tankFields, demand: flows.optional() }), SCHEDULE_LIMITS.tanks, 1)
      .optional()
      .describe('In place of tank and demand.'),
    tariff: prices
      .optional()
      .describe('Of a kWh, in each step. With a check, 24 prices are those of the hours.'),
    fuelPrice: prices.optional().describe('Of a litre.'),
    sourceLimit: quantity(
      'dailyVolume',
      VOLUMES,
      'The most that may be taken from the source in each day.',
    ).optional(),
    ...ruleFields,
    repeats: z
      .boolean()
      .optional()
      .describe(
        'Whether the schedule follows itself, so that a run may go on from its last midnight into its first.',
      ),
    rolling: rolling
      .optional()
      .describe('Also plans again and again, against a demand that departs from its forecast.'),
    seconds: plain([0.1, 30], 'The most to search for. Default: 10.').optional(),
  }),
  [],
  (given, report) => {
    requireOneOf(['pumps', 'check'], given, report);
    requireOneOf(['tank', 'tanks'], given, report, given.check !== undefined);
    requireOneOf(['demand', 'tanks'], given, report, given.check !== undefined);
    if (given.check && given.tanks) report(['tanks'], 'A check has one tank. Give tank.');
    if (given.speeds && !given.check)
      report(['speeds'], 'This counts only with a check. Give each pump its own.');
  },
).meta({ id: 'ScheduleRequest' });

export type ScheduleRequest = z.output<typeof scheduleRequestSchema>;

export const scheduleQuerySchema = unitsQuerySchema.extend({
  format: optional(z.enum(['json', 'pdf'])).describe("pdf is the operator's timetable."),
});
