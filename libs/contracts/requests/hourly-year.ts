import { z } from 'zod';
import { HOURS_A_YEAR, type HourlyYear } from '#solar';
import { HOUR, type Measure, toSi, type Unit } from '#units';
import { fields, reporterOf, text } from '../schema/fields.ts';
import { presentedAs } from '../schema/present.ts';
import { outOfRange, quantity, type Range } from '../schema/quantity.ts';
import { RANGES } from '../schema/ranges.ts';
import { unitOf } from '../schema/rating.ts';

const MOST_FAULTS_A_SERIES = 3;

/** Each series, the unit that it takes, and what is possible as an hour's mean. */
const SERIES = {
  global: ['irradiance', 'irradiance', [0, 1500]],
  diffuse: ['irradiance', 'irradiance', [0, 1500]],
  airTemperature: [
    'airTemperature',
    'temperature',
    [RANGES.airTemperature[0] - 40, RANGES.airTemperature[1]],
  ],
  windSpeed: ['windSpeed', 'velocity', [0, 80]],
} as const satisfies Record<string, readonly [string, Measure, Range]>;

// Items are read by hand, so that a year of bad ones is refused after the first few.
function series(meaning: string): z.ZodType<unknown[], number[]> {
  return z
    .array(z.unknown().meta({ type: 'number' }))
    .refine(({ length }) => length === HOURS_A_YEAR, {
      error: ({ input }) =>
        `There are ${(input as unknown[]).length} hours; a year without 29 February has ${HOURS_A_YEAR}.`,
    })
    .meta({ minItems: HOURS_A_YEAR, maxItems: HOURS_A_YEAR, description: meaning }) as z.ZodType<
    unknown[],
    number[]
  >;
}

const written = fields({
  source: text(200).optional(),
  utcOffset: quantity(
    'hours',
    [-13 * HOUR, 15 * HOUR],
    'The first hour starts at midnight on 1 January on a clock this far ahead of UTC.',
  ),
  units: fields({
    irradiance: unitOf('irradiance'),
    airTemperature: unitOf('temperature').optional(),
    windSpeed: unitOf('velocity').optional(),
  }),
  global: series("Each hour's mean on the horizontal."),
  diffuse: series('Likewise. Estimated if left out.').optional(),
  airTemperature: series('Of the air.').optional(),
  windSpeed: series('At 10 m.').optional(),
});

type Year = HourlyYear & { readonly source?: string };

const year = written
  .transform(({ source, utcOffset, units, ...given }, context): Year => {
    const report = reporterOf(context);
    const read = (name: keyof typeof SERIES): Float64Array | undefined => {
      const [unitName, measure, range] = SERIES[name];
      const unit: Unit | undefined = units[unitName];
      if (!given[name]) return undefined;
      if (!unit) return void report(['units', unitName], `This is required, since ${name} is given.`);
      let faults = 0;
      return Float64Array.from(given[name], (cell, hour) => {
        const value = typeof cell === 'number' ? toSi(cell, unit) : NaN;
        const fault =
          typeof cell === 'number' ? outOfRange(value, measure, range) : 'This must be a plain number.';
        if (fault && ++faults <= MOST_FAULTS_A_SERIES) report([name, hour], fault);
        return value;
      });
    };
    return {
      source,
      utcOffset,
      global: read('global') ?? [],
      diffuse: read('diffuse'),
      airTemperature: read('airTemperature'),
      windSpeed: read('windSpeed'),
    };
  })
  .meta({ id: 'HourlyYear', description: 'As POST /v1/weather gives it.' });

/** A report names the year and does not repeat it. */
export const hourlyYearSchema = presentedAs(year, ({ source }) => ({ source }));
