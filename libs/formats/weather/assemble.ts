import { type Hour, nameOfHour, wholeYearsOf, type Year } from './calendar.ts';
import { clockOf, type Clocks } from './clock.ts';
import { countMissing, fillGaps, firstUnfillable, GAP_LIMITS } from './gaps.ts';
import { type Line, refuseAt } from './lines.ts';
import type { Location, Traced, WeatherFile } from './weather-file.ts';

/** In W/m2, °C and m/s, with NaN for a missing value. */
export interface Columns {
  readonly global: readonly number[];
  readonly diffuse?: readonly number[];
  readonly airTemperature?: readonly number[];
  readonly windSpeed?: readonly number[];
}

/** What the reader of a format makes of a file. Values are read only for the year that is taken. */
export interface Download extends Location {
  readonly hours: readonly Hour[];
  readonly notes: readonly string[];
  sourceOf(first: Hour): string;
  clocksOf(first: Hour): Clocks;
  columnsOf(rows: readonly Line[]): Columns;
}

const NAMES = {
  global: 'global irradiance',
  diffuse: 'diffuse irradiance',
  airTemperature: 'air temperature',
  windSpeed: 'wind speed',
} as const;
/** Satellite irradiance is published months late, so the last years of a download may be hollow. */
const YEARS_TRIED = 3;
const LONGEST_SOURCE = 200;

/** Adding 0 turns -0, which PVGIS writes at night, into 0. */
const rounded = (value: number, decimals: number): number =>
  Math.round(value * 10 ** decimals) / 10 ** decimals + 0;
const hoursText = (count: number): string => `${count} ${count === 1 ? 'hour' : 'hours'}`;

function columnsIn(download: Download, { hours }: Year): Columns {
  const { global, diffuse, airTemperature, windSpeed } = download.columnsOf(hours.map(({ line }) => line));
  const unlessNegative = (value: number): number => (value < 0 ? NaN : value);
  return {
    global: global.map(unlessNegative),
    diffuse: diffuse?.map(unlessNegative),
    airTemperature,
    windSpeed: windSpeed?.map(unlessNegative),
  };
}

function latestUsable(download: Download, years: readonly Year[]): { year: Year; columns: Columns } {
  const latest = columnsIn(download, years[0]);
  for (const year of years.slice(0, YEARS_TRIED)) {
    const columns = year === years[0] ? latest : columnsIn(download, year);
    if (firstUnfillable(columns.global) === undefined) return { year, columns };
  }
  const { global } = latest;
  const hour = years[0].hours[firstUnfillable(global) ?? 0];
  return refuseAt(
    hour.line,
    `Global irradiance is missing from ${nameOfHour(hour)}, and for ${hoursText(countMissing(global))} in all; ${GAP_LIMITS}. Download an earlier year, or a typical year from PVGIS.`,
  );
}

function notesOnYear(download: Download, years: readonly Year[], year: Year): string[] {
  const isOnly = download.hours.length === year.hours.length + (year.hadLeapDay ? 24 : 0);
  const proviso = year === years[0] ? '' : ' with enough of its irradiance';
  return [
    ...(isOnly ? [] : [`${year.hours[0].year} was taken, as the file's latest whole year${proviso}.`]),
    ...(year.hadLeapDay ? ['29 February was dropped.'] : []),
  ];
}

function noteOnGaps(name: string, values: readonly number[] = []): string[] {
  const missing = countMissing(values);
  if (missing === 0) return [];
  return firstUnfillable(values) === undefined
    ? [
        `The ${name} was missing for ${hoursText(missing)}, and was filled from the same hour of the days before and after.`,
      ]
    : [`The ${name} was left out: it is missing for ${hoursText(missing)}, and ${GAP_LIMITS}.`];
}

function completed(values: readonly number[] | undefined, decimals: number): number[] | undefined {
  if (!values || firstUnfillable(values) !== undefined) return undefined;
  return fillGaps(values).map((value) => rounded(value, decimals));
}

function printable(text: string): string {
  const plain = text.replace(/[\p{C}\s]+/gu, ' ');
  // The cut may fall inside a character.
  return plain
    .slice(0, LONGEST_SOURCE)
    .replace(/\p{Cs}$/u, '')
    .trim();
}

export function assemble(download: Download): Traced {
  const years = wholeYearsOf(download.hours);
  const { year, columns } = latestUsable(download, years);
  const global = fillGaps(columns.global).map((value) => rounded(value, 0));
  const isFilled = (index: number): boolean =>
    [columns.global[index], columns.diffuse?.[index]].includes(NaN);
  // A value from another day may not fit beside this day's own.
  const diffuse = completed(columns.diffuse, 0)?.map((value, index) =>
    isFilled(index) ? Math.min(value, global[index]) : value,
  );
  const airTemperature = completed(columns.airTemperature, 1);
  const windSpeed = completed(columns.windSpeed, 1);
  const clock = clockOf(download.clocksOf(year.hours[0]), global, download.longitude);
  const file: WeatherFile = {
    latitude: download.latitude,
    longitude: download.longitude,
    altitude: download.altitude,
    hourly: {
      source: printable(download.sourceOf(year.hours[0])),
      utcOffset: `${rounded(clock.offset, 4)} h`,
      units: {
        irradiance: 'W/m2',
        ...(airTemperature && { airTemperature: '°C' }),
        ...(windSpeed && { windSpeed: 'm/s' }),
      },
      global,
      ...(diffuse && { diffuse }),
      ...(airTemperature && { airTemperature }),
      ...(windSpeed && { windSpeed }),
    },
    notes: [
      ...notesOnYear(download, years, year),
      ...(clock.note ? [clock.note] : []),
      ...download.notes,
      ...Object.entries(NAMES).flatMap(([key, name]) => noteOnGaps(name, columns[key as keyof Columns])),
    ],
  };
  return { file, lineOf: ([, , hour]) => (year.hours[Number(hour)] ?? year.hours[0]).line };
}
