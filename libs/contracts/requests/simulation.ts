import { z } from 'zod';
import { DRAW_OFF_DEFAULTS, SIMULATION_DEFAULTS, TANK_DEFAULTS } from '#station';
import { DAY } from '#units';
import { LIMITS } from '../errors.ts';
import { crossCheck, fields, list, text } from '../schema/fields.ts';
import { plain, quantity } from '../schema/quantity.ts';
import { RANGES } from '../schema/ranges.ts';
import { table } from '../schema/rating.ts';
import { checkRequestSchema } from './check.ts';
import { LONGEST_RUN, periodsOf, timeFromStart } from './clock.ts';
import { overridesOf } from './overrides.ts';
import { requireOneOf } from './place.ts';
import { optional, unitsQuerySchema } from './queries.ts';

export const VOLUMES = [0, 1e7] as const;
export const seedSchema = z.int().min(1).max(2_000_000_000).optional().describe('Default: 1.');
export const priceSchema = plain([0, 1e9]);

const level = quantity('length', [0, 100], "Above the tank's outlet.");
const speed = plain([0.1, 10], "Over the check's speed.").optional();
const opening = plain([0, 1]);
const seconds = (meaning: string, least = 0): z.ZodOptional<ReturnType<typeof quantity>> =>
  quantity('seconds', [least, 1000 * DAY], meaning).optional();

const tank = crossCheck(
  fields({
    volume: quantity(
      'volume',
      [0.01, VOLUMES[1]],
      "Default: the check's tank, or what an ordinary day needs.",
    ).optional(),
    diameter: quantity('length', [0.1, 500]).optional(),
    ...overridesOf(TANK_DEFAULTS),
    table: table(
      { level: ['length', [0, 100]], volume: ['volume', VOLUMES] },
      {
        keyedBy: ['level'],
        judgeRow: (row, before) =>
          before
            ? row.volume <= before.volume && 'The volume must rise with the level.'
            : row.level + row.volume > 0 && 'The lowest point must be no volume at a level of zero.',
      },
    ).optional(),
    inlet: z
      .enum(['top', 'bottom'])
      .optional()
      .describe("Default: top. A bottom inlet is at the check's rise, with the water above it."),
    initialLevel: level.optional().describe('Default: full.'),
  }),
  [],
  (given, report) => {
    requireOneOf(['volume', 'diameter', 'table'], given, report, true);
    if (given.table && given.height) report(['height'], 'The table gives this already.');
  },
);

const valveFields = {
  opening: opening.optional().describe('At the start. Default: 1.'),
  travelTime: seconds('From shut to wide open. Default: none.'),
  moves: list(fields({ time: timeFromStart, opening }), 1000).optional(),
};

const sensor = fields({
  lag: seconds('Its time constant.'),
  deadTime: seconds('How old a reading is when it is used.'),
  noise: quantity('length', [0, 100], 'The standard deviation of a reading.').optional(),
  seed: seedSchema,
}).optional();

const sampleTime = seconds('Between readings.', 0.1);

const control = z.discriminatedUnion('type', [
  fields({
    type: z.literal('timetable'),
    periods: periodsOf({ speed }).optional().describe("Default: the check's pumping hours."),
    stopsWhenFull: z
      .boolean()
      .optional()
      .describe('Whether a full tank ends the period. Default: it overflows.'),
  }),
  fields({
    type: z.literal('float'),
    low: level.optional().describe('Where the pump starts.'),
    high: level.optional().describe('Where it stops.'),
    minRunTime: seconds('Default: none.'),
    sampleTime: sampleTime.describe('Default: the switches act at once, or with a sensor each minute.'),
    sensor,
  }),
  fields({
    type: z.literal('pid'),
    holds: z.enum(['level', 'pressure']).describe("The tank's level, or the pressure at the wellhead."),
    setpoint: quantity('head', RANGES.head),
    gain: plain([0, 1000], 'The change in speed for a metre of error.').optional(),
    integralTime: seconds('Give a long one for none.', 0.1),
    derivativeTime: seconds('Default: none.'),
    minSpeed: speed,
    maxSpeed: speed,
    sampleTime,
    sensor,
  }),
]);

const faultTimes = { start: timeFromStart, end: timeFromStart.optional().describe('Default: it lasts.') };

const faultOf = <Type extends string, More extends z.ZodRawShape>(
  type: Type,
  more: More,
): z.ZodObject<typeof faultTimes & { type: z.ZodLiteral<Type> } & More, z.core.$strict> =>
  fields({
    type: z.literal(type),
    ...faultTimes,
    ...more,
  });

const fault = crossCheck(
  z.discriminatedUnion('type', [
    faultOf('outage', {}),
    faultOf('no-fuel', {}),
    faultOf('stuck-switch', { stuck: z.enum(['on', 'off']).optional().describe('Default: as it was.') }),
    faultOf('leak', {
      flow: quantity('flow', RANGES.flow, 'From the tank.').optional(),
      share: plain([0, 1], 'Of the flow in the main.').optional(),
    }),
    faultOf('wear', { share: plain([0, 0.95], 'Of its flow that the pump loses at every head.') }),
    faultOf('water-table', {
      drop: quantity('length', [0, 1000], "Below the dry season's level."),
      over: quantity(
        'hours',
        [0, LONGEST_RUN],
        'How long it takes to fall. Default: until the fault ends.',
      ).optional(),
    }),
    faultOf('demand-surge', { factor: plain([0, 100], 'What the demand is multiplied by.') }),
  ]),
  ['type', 'start', 'end'],
  (given, report) => {
    if (given.end !== undefined && given.end <= given.start) report(['end'], 'This must be after the start.');
    if (given.type === 'leak') requireOneOf(['flow', 'share'], given, report);
  },
).meta({ id: 'SimulatedFault' });

export const simulationRequestSchema = fields({
  name: text(200).optional(),
  check: checkRequestSchema,
  ...overridesOf(SIMULATION_DEFAULTS),
  reportStep: quantity(
    'hours',
    [1, LONGEST_RUN],
    'Between the rows of the trends. Default: what gives up to 1,500.',
  ).optional(),
  startDay: z
    .int()
    .min(1)
    .max(365)
    .optional()
    .describe("Of the year, for solar. Default: the worst month's first."),
  tank: tank.optional(),
  demandFactor: plain([0, 100], "What the check's demand is multiplied by. Default: 1.").optional(),
  drawOff: fields({
    diameter: quantity('diameter', RANGES.diameter, 'Inside.'),
    ...overridesOf(DRAW_OFF_DEFAULTS),
    fall: quantity(
      'length',
      [0, 2000],
      "From the tank's outlet down to where it discharges. Default: none.",
    ).optional(),
    length: quantity('length', RANGES.distance, 'Of plastic pipe. Default: none, for an orifice.').optional(),
    carriesDemand: z
      .boolean()
      .optional()
      .describe(
        'The demand then comes only as fast as this lets it. Default: it runs freely, beside the demand.',
      ),
    valve: fields(valveFields).optional(),
  })
    .optional()
    .describe('An outlet whose flow follows the level.'),
  inletValve: fields({
    kv: plain([0.001, 1e6], 'Wide open, in m³/h at a loss of 1 bar.'),
    ...valveFields,
  }).optional(),
  reliefSetting: quantity(
    'pressureHead',
    RANGES.head,
    "At the wellhead. Default: that on the check's bill, if any.",
  ).optional(),
  control: control.optional().describe('Default: float switches. On a hybrid it governs the generator.'),
  gridHours: periodsOf({})
    .optional()
    .describe("When the grid is on each day. Default: the check's hours of supply, in one stretch."),
  faults: list(fault, LIMITS.shortList).optional(),
  tariff: list(priceSchema, 24, 24)
    .optional()
    .describe("The grid's price of a kWh in each hour from midnight."),
}).meta({ id: 'SimulationRequest' });

export type SimulationRequest = z.output<typeof simulationRequestSchema>;

export const simulationQuerySchema = unitsQuerySchema.extend({
  format: optional(z.enum(['json', 'csv', 'xlsx'])).describe(
    'csv holds the trends, and xlsx the events and summary too.',
  ),
});
