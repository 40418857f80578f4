import { sumOf, toSignificant } from '#numerics';
import { MONTH_NAMES } from '#solar';
import { type Line, refuseAt } from './lines.ts';
import type { Location, Traced } from './weather-file.ts';

/** One day's figure, or the mean of a month's days. A missing one is NaN. */
export interface Sample {
  /** From 0. */
  readonly month: number;
  readonly value: number;
  readonly line: Line;
}

/** What the reader of a daily or monthly format makes of a file. */
export interface MonthlyDownload extends Location {
  readonly headings: Line;
  /** In kWh/m² a day, on the horizontal. */
  readonly irradiation: readonly Sample[];
  /** In °C. */
  readonly airTemperature?: readonly Sample[];
  readonly each: 'day' | 'month' | 'long-term mean';
}

/** Fewer days than this do not stand for their month. */
const LEAST_DAYS = 20;
/** The mean of fewer years than this may be well off the long-term one. */
const FEW_YEARS = 5;

function byMonth(samples: readonly Sample[]): Sample[][] {
  return MONTH_NAMES.map((_, month) =>
    samples.filter((sample) => sample.month === month && !Number.isNaN(sample.value)),
  );
}

function meanOf(samples: readonly Sample[]): number {
  return toSignificant(sumOf(samples, ({ value }) => value) / samples.length, 4);
}

/** The month of a name such as "Jan" or a number from 1, or −1. */
export function monthOf(text: string): number {
  const start = text.slice(0, 3).toLowerCase();
  return MONTH_NAMES.findIndex(
    (name, month) => name.slice(0, 3).toLowerCase() === start || Number(text) === month + 1,
  );
}

export function assembleMonths(download: MonthlyDownload): Traced {
  const { latitude, longitude, altitude, headings, each } = download;
  const least = each === 'day' ? LEAST_DAYS : 1;
  const months = byMonth(download.irradiation);
  const short = months.findIndex(({ length }) => length < least);
  if (short >= 0) {
    const count = months[short].length;
    refuseAt(
      download.irradiation.find(({ month }) => month === short)?.line ?? headings,
      `${MONTH_NAMES[short]} has ${count === 0 ? 'no irradiation' : `irradiation for only ${count} of its days`}. Download at least one whole year, and not the latest, whose figures come months late.`,
    );
  }
  const temperatures = download.airTemperature && byMonth(download.airTemperature);
  const hasTemperatures = temperatures?.every(({ length }) => length >= least);
  const years = Math.max(
    1,
    Math.round(Math.min(...months.map(({ length }) => length)) / (each === 'day' ? 30 : 1)),
  );
  const missing = download.irradiation.length - sumOf(months, ({ length }) => length);
  const notes = [
    each !== 'long-term mean' && `The twelve means are of ${years === 1 ? 'one year' : `${years} years`}.`,
    each !== 'long-term mean' &&
      years < FEW_YEARS &&
      'Other years may be duller, so a longer record is safer.',
    missing > 0 &&
      `The irradiation of ${missing} ${each}${missing === 1 ? '' : 's'} was missing, and was left out.`,
    temperatures && !hasTemperatures && 'The air temperature was left out, since it is missing for a month.',
  ];
  return {
    file: {
      latitude,
      longitude,
      altitude,
      irradiation: months.map((samples) => `${meanOf(samples)} kWh/m2/day`),
      ...(hasTemperatures && { airTemperatures: temperatures?.map((samples) => `${meanOf(samples)} °C`) }),
      notes: notes.filter((note) => typeof note === 'string'),
    },
    lineOf: ([name, month]) =>
      (name === 'airTemperatures' ? temperatures : months)?.[Number(month)]?.[0].line ?? headings,
  };
}
