import { z } from 'zod';
import { FITTING_TYPES, type FittingType } from '#hydraulics';
import { exceeds } from '#numerics';
import { BOREHOLE_DEFAULTS, DELIVERY_DEFAULTS, DEMAND_DEFAULTS } from '#station';
import { DAY, figure, HOUR, type Metres, showFigure } from '#units';
import { LIMITS } from '../errors.ts';
import { crossCheck, fields, list, type Report, text } from '../schema/fields.ts';
import { plain, quantity } from '../schema/quantity.ts';
import { RANGES } from '../schema/ranges.ts';
import { conditionsFields } from './conditions.ts';
import { overridesOf } from './overrides.ts';
import { patternSchema, storageSchema } from './storage.ts';

export function metres(length: Metres): string {
  return showFigure(figure(length, 'length'), 'metric', 5);
}

/** Reports unless exactly one of several fields is given. */
export function requireOneOf(
  names: readonly string[],
  value: Record<string, unknown>,
  report: Report,
  orNone = false,
): void {
  const given = names.filter((name) => value[name] !== undefined);
  if (given.length > 1)
    report([given[1]], `Give only one of ${names.join(', ')}. This comes with ${given[0]}.`);
  if (given.length === 0 && !orNone) report([], `Give one of ${names.join(', ')}.`);
}

const screenSchema = crossCheck(
  fields({
    from: quantity('depth', RANGES.level, 'Down from the wellhead to its top.'),
    to: quantity('depth', RANGES.depth, 'Down from the wellhead to its foot.'),
  }),
  ['from', 'to'],
  ({ from, to }, report) => {
    if (to <= from)
      report(['to'], `The foot of a screen must be below its top, which is at ${metres(from)}.`);
  },
);

const borehole = fields({
  staticLevel: quantity('depth', RANGES.level, 'Down from the wellhead to the resting water.'),
  depth: quantity('depth', RANGES.depth, 'Down from the wellhead to the bottom.').optional(),
  safeYield: quantity('flow', RANGES.flow).optional(),
  tests: list(
    fields({
      flow: quantity('flow', RANGES.flow),
      drawdown: quantity('length', RANGES.level, 'The fall below the static level, not the pumping level.'),
      duration: quantity('hours', [60, 366 * DAY], 'For which this flow was pumped.').optional(),
    }),
    LIMITS.shortList,
  ).optional(),
  screens: list(screenSchema, LIMITS.shortList).optional().describe('Or, in open rock, the water strikes.'),
  ph: plain([0, 14], 'Of the water.').optional(),
  ...overridesOf(BOREHOLE_DEFAULTS),
});

const withWaterInside = crossCheck(
  borehole,
  ['staticLevel', 'depth'],
  ({ staticLevel, depth = Infinity }, report) => {
    if (staticLevel >= depth) {
      report(
        ['staticLevel'],
        `The water level, ${metres(staticLevel)}, is at or below the bottom of the borehole, ${metres(depth)}.`,
      );
    }
  },
);

const withScreensInside = crossCheck(
  withWaterInside,
  ['depth', 'screens'],
  ({ depth = Infinity, screens = [] }, report) => {
    screens.forEach(({ to }, index) => {
      if (exceeds(to, depth))
        report(['screens', index, 'to'], `This is below the bottom of the borehole, ${metres(depth)}.`);
    });
  },
);

const boreholeSchema = crossCheck(
  withScreensInside,
  ['staticLevel', 'depth', 'tests'],
  ({ staticLevel, depth = Infinity, tests = [] }, report) => {
    tests.forEach(({ drawdown }, index) => {
      if (!exceeds(staticLevel + drawdown, depth)) return;
      const message = `This takes the water to ${metres(staticLevel + drawdown)}, below the bottom at ${metres(depth)}. Drawdown is the fall below the static level, not the pumping level.`;
      report(['tests', index, 'drawdown'], message);
    });
  },
).meta({ id: 'Borehole' });

const FITTING_FORMS = ['type', 'k', 'kv', 'cv', 'equivalentLength'];

const fittingSchema = crossCheck(
  fields({
    type: z.enum(Object.keys(FITTING_TYPES) as FittingType[]).optional(),
    k: plain([0, 1e6]).optional(),
    kv: z
      .union([plain([0.001, 1e6]), quantity('flow', RANGES.flow).transform((flow) => flow * HOUR)], {
        error: 'Give a plain number in m³/h, or a flow with its unit.',
      })
      .optional()
      .describe('The flow at a loss of 1 bar. A plain number is in m³/h, as Kv is defined.'),
    cv: plain([0.001, 1e6], 'US gallons a minute at a loss of 1 psi.').optional(),
    equivalentLength: quantity('length', RANGES.distance).optional(),
    count: z.int().min(0).max(10_000).optional(),
    name: text(200).optional(),
  }),
  [],
  (fitting, report) => requireOneOf(FITTING_FORMS, fitting, report),
).meta({ id: 'Fitting' });

const delivery = fields({
  length: quantity('length', RANGES.distance, 'Of the main, from the wellhead to the tank.'),
  rise: quantity('length', RANGES.elevation, "Up from the wellhead to the tank's inlet."),
  fittings: list(fittingSchema, LIMITS.shortList).optional(),
  profile: list(
    fields({
      distance: quantity('length', RANGES.distance, 'Along the main from the wellhead.'),
      elevation: quantity('length', RANGES.elevation, 'Above the wellhead.'),
    }),
    LIMITS.profilePoints,
  ).optional(),
  ...overridesOf(DELIVERY_DEFAULTS),
});

const deliverySchema = crossCheck(delivery, ['length', 'profile'], ({ length, profile = [] }, report) => {
  profile.forEach(({ distance }, index) => {
    const before = profile[index - 1]?.distance ?? 0;
    const path = ['profile', index, 'distance'];
    if (exceeds(distance, length))
      report(path, `${metres(distance)} is past the end of the main, which is ${metres(length)} long.`);
    else if (distance < before)
      report(path, `Distances run from the wellhead and must not go back: this follows ${metres(before)}.`);
  });
}).meta({ id: 'Delivery' });

const DEMAND_FORMS = ['flow', 'dailyVolume', 'population'];

const demand = fields({
  flow: quantity('flow', RANGES.flow, 'To be pumped for the pumping hours.').optional(),
  dailyVolume: quantity('dailyVolume', [0.01, 1e6]).optional(),
  population: plain([1, RANGES.count[1]], 'People today.').optional(),
  pupils: plain(RANGES.count, 'At schools.').optional(),
  outpatients: plain(RANGES.count, 'At clinics, each day.').optional(),
  inpatients: plain(RANGES.count, 'At clinics.').optional(),
  largeAnimals: plain(RANGES.count, 'Cattle, camels and donkeys.').optional(),
  smallAnimals: plain(RANGES.count, 'Goats, sheep and pigs.').optional(),
  pattern: patternSchema.optional(),
  ...overridesOf(DEMAND_DEFAULTS),
});

function demandSchemaOf(mayBeOpen: boolean): typeof demand {
  return crossCheck(demand, [], (given, report) => {
    requireOneOf(DEMAND_FORMS, given, report, mayBeOpen);
    if (given.population !== undefined) return;
    for (const [name, value] of Object.entries(given)) {
      if (
        value === undefined ||
        !(name in demand.shape) ||
        [...DEMAND_FORMS, 'pumpingHours', 'pattern'].includes(name)
      )
        continue;
      report(
        [name],
        'This counts only with population. A flow or a daily volume is taken as the whole demand.',
      );
    }
  });
}

/** A check may give only the pumping hours, to learn what they deliver. */
export const openDemandSchema = demandSchemaOf(true).meta({ id: 'CheckDemand' });
export const demandSchema = demandSchemaOf(false).meta({ id: 'Demand' });

export const placeFields = {
  name: text(200).optional(),
  borehole: boreholeSchema,
  delivery: deliverySchema,
  storage: storageSchema.optional(),
  ...conditionsFields,
};
