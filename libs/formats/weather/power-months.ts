import { MONTH_NAMES } from '#solar';
import { headerLine, type Line, refuseAt } from './lines.ts';
import type { MonthlyDownload, Sample } from './monthly.ts';
import {
  byScale,
  type Conversion,
  conversionFor,
  DOWNLOAD,
  GLOBAL,
  locationIn,
  toUnit,
} from './power-header.ts';
import { cellsOf, columnsOf, headingsOf } from './table.ts';

/** The climatology has a row for each parameter, and the monthly file one for each parameter and year. */
const BY_MONTH = /^\W*PARAMETER\W+(YEAR\W+)?JAN\b/i;
/** Agroclimatology's files count the days of the year. */
const BY_DAY = /^\W*YEAR\W+(MO\W+DY|DOY)\b(?!\W+HR\b)/i;

/** kWh/m² a day for one of each. Every community has its own unit. */
const toIrradiation = byScale(
  [
    [/^kw-?hr?\/m2\/day$/, 1],
    [/^w-?hr?\/m2\/day$/, 0.001],
    [/^mj\/m2\/day$/, 1 / 3.6],
    [/^w(\/m2|m-2)$/, 0.024],
  ],
  "a day's irradiation",
);

/** A parameter's figures as the file has them, or nothing where it lacks that parameter. */
type Reader = (name: string) => Sample[] | undefined;

function monthReader(headingLine: Line, rows: readonly Line[]): Reader {
  const headings = headingsOf(headingLine);
  return (name) => {
    const own = rows.filter((row) => cellsOf(row)[0]?.toUpperCase() === name);
    if (own.length === 0) return undefined;
    const column = columnsOf(own, headings.width);
    return MONTH_NAMES.flatMap((monthName, month) => {
      const heading = monthName.slice(0, 3).toUpperCase();
      if (!headings.has(heading)) refuseAt(headingLine, `No column is headed ${heading}. ${DOWNLOAD}`);
      return column(headings.indexOf(heading), heading).map((value, at) => ({ month, value, line: own[at] }));
    });
  };
}

function dayReader(headingLine: Line, rows: readonly Line[]): Reader {
  const headings = headingsOf(headingLine);
  const column = columnsOf(rows, headings.width);
  const read = (name: string): number[] => column(headings.indexOf(name), name);
  const isCounted = headings.has('DOY');
  const [years, days, given] = [read('YEAR'), read(isCounted ? 'DOY' : 'DY'), isCounted ? [] : read('MO')];
  const months = rows.map((line, at) => {
    const date = new Date(Date.UTC(years[at], (given[at] ?? 1) - 1, days[at]));
    const month = date.getUTCMonth();
    if (date.getUTCFullYear() !== years[at] || (!isCounted && month !== given[at] - 1))
      refuseAt(line, `This row does not start with a date. ${DOWNLOAD}`);
    return month;
  });
  return (name) =>
    headings.has(name)
      ? read(name).map((value, at) => ({ month: months[at], value, line: rows[at] }))
      : undefined;
}

/** NASA POWER's climatology, monthly or daily CSV for one point. There is none where the file is another kind. */
export function readPowerMonths(lines: readonly Line[], mark: Line): MonthlyDownload | undefined {
  const byMonth = headerLine(lines, BY_MONTH);
  const headings = byMonth ?? headerLine(lines, BY_DAY);
  if (!headings) return undefined;
  const rows = lines.slice(lines.indexOf(headings) + 1);
  if (rows.length === 0) refuseAt(headings, 'No rows follow these headings. Download the file again.');
  const reader = (byMonth ? monthReader : dayReader)(headings, rows);
  const read = (name: string, conversionOf: (unit: string) => Conversion): Sample[] | undefined => {
    const samples = reader(name);
    if (!samples) return undefined;
    const convert = conversionFor(name, conversionOf, lines, headings);
    return samples.map((sample) => ({ ...sample, value: convert(sample.value) }));
  };
  const ofMonths = headingsOf(headings).has('YEAR') ? 'month' : 'long-term mean';
  return {
    ...locationIn(lines, mark).location,
    headings,
    each: byMonth ? ofMonths : 'day',
    irradiation:
      read(GLOBAL, toIrradiation) ?? refuseAt(headings, `This table has no global irradiation. ${DOWNLOAD}`),
    airTemperature: read('T2M', toUnit('°C', 'temperature')),
  };
}
