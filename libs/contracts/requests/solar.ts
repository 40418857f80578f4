import { z } from 'zod';
import { sumOf } from '#numerics';
import {
  dailyMeans,
  DAYS_IN_MONTH,
  irradiationAboveAir,
  lagBehindSun,
  MONTH_NAMES,
  sunThroughYear,
} from '#solar';
import type { SolarRequest } from '#station';
import {
  figure,
  HOUR,
  type JoulesPerSquareMetre,
  KILOWATT_HOUR,
  QuantityError,
  showFigure,
  showNumber,
  splitQuantity,
  withoutMonth,
} from '#units';
import { crossCheck, fields, isRecord, type Report } from '../schema/fields.ts';
import { plain, quantity } from '../schema/quantity.ts';
import { RANGES } from '../schema/ranges.ts';
import { hourlyYearSchema } from './hourly-year.ts';

// The light on the ground, as a share of that above the air. No real sky is outside these.
const CLEAREST_MONTH = 0.85;
const DULLEST_YEAR = 0.22;
const DULLEST_MONTH = 0.12;
/** What twilight can give a day whose sun never rises. */
const TWILIGHT: JoulesPerSquareMetre = 0.1 * KILOWATT_HOUR;
/** In hours. Cloudy afternoons or misty mornings move the middle of the day's light by less. */
const MOST_LAG = 1.5;

/** A month's total becomes its mean day, which only its place in the list can say. */
function perDay(given: unknown, month: number): unknown {
  try {
    const typed = typeof given === 'string' ? splitQuantity(given) : given;
    if (!isRecord(typed) || typeof typed.unit !== 'string' || typeof typed.value !== 'number') return given;
    const unit = withoutMonth(typed.unit);
    return unit ? { ...typed, value: typed.value / DAYS_IN_MONTH[month], unit: `${unit}/day` } : given;
  } catch (error) {
    if (error instanceof QuantityError) return given;
    throw error;
  }
}

function twelve<Item extends z.ZodType>(
  item: Item,
  prepare: (given: unknown, month: number) => unknown = (given) => given,
): z.ZodType<z.output<Item>[], z.input<Item>[]> {
  return z.preprocess((given, context) => {
    if (!Array.isArray(given)) return given;
    if (given.length === 12) return given.map(prepare);
    const hint = given.length === 13 ? " Leave out the year's mean." : '';
    context.addIssue({
      code: 'custom',
      message: `Give twelve, from January to December. There are ${given.length}.${hint}`,
    });
    return z.NEVER;
  }, z.array(item).length(12)) as z.ZodType<z.output<Item>[], z.input<Item>[]>;
}

function shown(irradiation: JoulesPerSquareMetre): string {
  return showFigure(figure(irradiation, 'irradiation'), 'metric');
}

/** A slip between kWh, MJ and Wh, or between a day and a month, takes the light out of what a sky can give. */
function judgeMeans(
  means: readonly JoulesPerSquareMetre[],
  latitude: number,
  path: (month?: number) => (string | number)[],
  report: Report,
): void {
  const aboveAir = irradiationAboveAir(latitude);
  means.forEach((mean, month) => {
    const most = CLEAREST_MONTH * aboveAir[month] + TWILIGHT;
    if (mean <= most) return;
    const message = `${shown(mean)} is more than a clear sky gives in ${MONTH_NAMES[month]} at latitude ${showNumber(latitude)}, which is at most ${shown(most)}. Check the unit (3.6 MJ make 1 kWh), that it is for a day on the horizontal, and that a southern latitude is negative.`;
    report(path(month), message);
  });
  const [given, possible] = [means, aboveAir].map((months) => sumOf(months, (mean) => mean) / 12);
  if (given < DULLEST_YEAR * possible)
    return report(
      path(),
      `A mean of ${shown(given)} is duller than any place on earth at this latitude. Check the unit: 1 kWh is 1,000 Wh or 3.6 MJ.`,
    );
  means.forEach((mean, month) => {
    if (mean + TWILIGHT < DULLEST_MONTH * aboveAir[month])
      report(
        path(month),
        `${shown(mean)} is duller than any ${MONTH_NAMES[month]} at this latitude. Check the figure and its unit.`,
      );
  });
}

function judgeLight({ latitude, longitude, irradiation, hourly }: SolarRequest, report: Report): void {
  if (irradiation)
    judgeMeans(
      irradiation,
      latitude,
      (month) => ['irradiation', ...(month === undefined ? [] : [month])],
      report,
    );
  if (!hourly) return;
  const means = dailyMeans(hourly.global).map((mean) => mean * HOUR);
  judgeMeans(means, latitude, () => ['hourly', 'global'], report);
  const lag = lagBehindSun(hourly.global, sunThroughYear({ latitude, longitude }, hourly.utcOffset));
  if (Math.abs(lag) <= MOST_LAG || means.every((mean) => mean === 0)) return;
  const message = `The light comes ${showNumber(Math.abs(lag), 2)} hours ${lag > 0 ? 'after' : 'before'} the sun at longitude ${showNumber(longitude)}. Check this offset, and that a western longitude is negative.`;
  report(['hourly', 'utcOffset'], message);
}

const site = fields({
  latitude: plain([-90, 90], 'In degrees, negative to the south.'),
  longitude: plain([-180, 180], 'In degrees, negative to the west.'),
  irradiation: twelve(quantity('irradiation', [0, 1e6 * KILOWATT_HOUR]), perDay)
    .optional()
    .describe("Each month's mean day on the horizontal, from January."),
  airTemperatures: twelve(quantity('temperature', RANGES.airTemperature))
    .optional()
    .describe("Each month's mean."),
  hourly: hourlyYearSchema.optional().describe('In place of irradiation.'),
});

const withOneSource = crossCheck(site, [], ({ irradiation, hourly }, report) => {
  if (irradiation === undefined && hourly === undefined)
    report(
      ['irradiation'],
      'This is required: twelve monthly means such as "5.1 kWh/m2/day", unless hourly is given.',
    );
  if (irradiation !== undefined && hourly !== undefined)
    report(['hourly'], 'Give either irradiation or hourly.');
});

export const solarSiteSchema = crossCheck(
  withOneSource,
  ['latitude', 'longitude', 'irradiation', 'hourly'],
  judgeLight,
).meta({
  id: 'SolarSite',
});
