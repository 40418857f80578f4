import { distinctSorted } from '#numerics';
import { type Dimension, fromSi, QuantityError, quoted, readUnit, toSi } from '#units';
import type { Columns, Download } from './assemble.ts';
import { hoursOf, stampInCells } from './calendar.ts';
import type { Clocks } from './clock.ts';
import { headerLine, latitudeOf, type Line, longitudeOf, refuseAt, wordAfter } from './lines.ts';
import { columnsOf, type Headings, headingsOf } from './table.ts';

export const POWER_MARK = /^\W*(BEGIN HEADER|NASA\/POWER)/i;
const NOT_HOURLY = /^\W*NASA\/POWER.*?\b(daily|monthly|climatology)/i;
const HEADINGS = /^\W*YEAR\W+MO\W+DY\W+HR\b/i;
const LOCATION = /^\W*Location\b.*\bLatitude/i;
const TIME_STANDARD = /^\W*Dates\b.*\bin (LST|UTC)\b/i;
const GLOBAL = 'ALLSKY_SFC_SW_DWN';
const MISSING = -999;
const DOWNLOAD = `Download hourly data for a single point as CSV, in metric units, with ${GLOBAL}.`;

/** Mean W/m2 for one of each. Every community has its own unit, and agroclimatology's omits the square metre. */
const IRRADIANCE_UNITS: readonly (readonly [RegExp, number])[] = [
  [/^w(hr?)?(\/m2|m-2)(\/(hr?|hour))?$/, 1],
  [/^kw(-?hr?)?(\/m2|m-2)(\/(hr?|hour))?$/, 1000],
  [/^mj(\/m2)?\/(hr?|hour)$/, 1e6 / 3600],
];
/** The logarithmic profile over short grass: FAO Irrigation and Drainage Paper 56, equation 47. */
const WIND_AT_10_FOR_2_METRES = Math.log(67.8 * 10 - 5.42) / 4.87;

type Conversion = (value: number) => number;

/** A parameter's line in the header ends with its unit in brackets. */
function unitOf(lines: readonly Line[], headingLine: Line, name: string): { line: Line; unit: string } {
  const line = headerLine(lines, new RegExp(String.raw`^\W*${name}\b`, 'i'));
  const unit = line?.text.match(/\([^()]*\)/g)?.at(-1);
  if (!line || !unit) refuseAt(headingLine, `The header gives no unit for ${name}. ${DOWNLOAD}`);
  return { line, unit: unit.slice(1, -1) };
}

function toIrradiance(unit: string): Conversion {
  const spelling = unit.normalize('NFKC').toLowerCase().replace(/[\s^]/g, '');
  const scale = IRRADIANCE_UNITS.find(([pattern]) => pattern.test(spelling))?.[1];
  if (!scale) throw new QuantityError(`${quoted(unit)} is not a known unit for an hour's irradiance.`);
  return (value) => value * scale;
}

function toUnit(wanted: string, dimension: Dimension): (unit: string) => Conversion {
  return (unit) => {
    const [from, to] = [readUnit(unit, dimension), readUnit(wanted, dimension)];
    // The way through kelvins would disturb the rounding of a value such as 20.15.
    return from.scale === to.scale && from.offset === to.offset
      ? (value) => value
      : (value) => fromSi(toSi(value, from), to);
  };
}

function columnsIn(
  rows: readonly Line[],
  lines: readonly Line[],
  headingLine: Line,
  headings: Headings,
): Columns {
  const reader = columnsOf(rows, headings.width);
  const read = (name: string, conversionOf: (unit: string) => Conversion): number[] | undefined => {
    if (!headings.has(name)) return undefined;
    const { line, unit } = unitOf(lines, headingLine, name);
    try {
      const convert = conversionOf(unit);
      return reader(headings.indexOf(name), name).map((value) => (value <= MISSING ? NaN : convert(value)));
    } catch (error) {
      if (!(error instanceof QuantityError)) throw error;
      return refuseAt(line, `${error.message} ${DOWNLOAD}`);
    }
  };
  const toSpeed = toUnit('m/s', 'velocity');
  return {
    global:
      read(GLOBAL, toIrradiance) ?? refuseAt(headingLine, `No column holds global irradiance. ${DOWNLOAD}`),
    diffuse: read('ALLSKY_SFC_SW_DIFF', toIrradiance),
    airTemperature: read('T2M', toUnit('°C', 'temperature')),
    windSpeed:
      read('WS10M', toSpeed) ?? read('WS2M', toSpeed)?.map((speed) => speed * WIND_AT_10_FOR_2_METRES),
  };
}

/**
 * A row is the mean over the hour that starts at its stamp. LST is not the civil zone but a whole number of hours,
 * one for each 15° of longitude. POWER does not say where the bands end, and older headers name neither standard,
 * so the daylight chooses.
 */
function clocksIn(lines: readonly Line[], location: Line, longitude: number): Clocks {
  const line = headerLine(lines, TIME_STANDARD);
  const bands = [Math.floor(longitude / 15), Math.ceil(longitude / 15)];
  if (line) {
    const isUtc = TIME_STANDARD.exec(line.text)?.[1].toUpperCase() === 'UTC';
    return { line, possible: (isUtc ? [0] : bands).map((offset) => ({ offset })) };
  }
  return {
    line: location,
    possible: distinctSorted([0, ...bands]).map((offset) => ({
      offset,
      note: `The file names no time standard. Its daylight shows ${offset === 0 ? 'UTC' : 'local solar time'}, which was taken.`,
    })),
  };
}

/** NASA POWER's hourly CSV for one point. */
export function readPower(lines: readonly Line[], mark: Line): Download {
  const title = headerLine(lines, NOT_HOURLY);
  if (title)
    refuseAt(
      title,
      `This NASA POWER file holds ${NOT_HOURLY.exec(title.text)?.[1].toLowerCase()} values, not hourly ones. ${DOWNLOAD}`,
    );
  const headingLine = headerLine(lines, HEADINGS);
  if (!headingLine)
    refuseAt(mark, `This NASA POWER file has no table that starts YEAR, MO, DY, HR. ${DOWNLOAD}`);
  const location = headerLine(lines, LOCATION);
  if (!location) refuseAt(mark, `The header gives no latitude and longitude. ${DOWNLOAD}`);
  const headings = headingsOf(headingLine);
  const longitude = longitudeOf(location, wordAfter(location, /Longitude/i));
  const isWindLow = headings.has('WS2M') && !headings.has('WS10M');
  return {
    latitude: latitudeOf(location, wordAfter(location, /Latitude/i)),
    longitude,
    hours: hoursOf(lines.slice(lines.indexOf(headingLine) + 1), stampInCells),
    notes: isWindLow
      ? [
          `The wind speed at 2 m was multiplied by ${WIND_AT_10_FOR_2_METRES.toFixed(2)} to give that at 10 m.`,
        ]
      : [],
    sourceOf: ({ year }) => `NASA POWER, ${year}`,
    clocksOf: () => clocksIn(lines, location, longitude),
    columnsOf: (rows) => columnsIn(rows, lines, headingLine, headings),
  };
}
