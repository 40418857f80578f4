import { distinctSorted } from '#numerics';
import type { Columns, Download } from './assemble.ts';
import { hoursOf, stampInCells } from './calendar.ts';
import type { Clocks } from './clock.ts';
import { headerLine, type Line, refuseAt } from './lines.ts';
import {
  byScale,
  type Conversion,
  conversionFor,
  DOWNLOAD,
  GLOBAL,
  locationIn,
  toUnit,
} from './power-header.ts';
import { columnsOf, type Headings, headingsOf } from './table.ts';

const HEADINGS = /^\W*YEAR\W+MO\W+DY\W+HR\b/i;
const TIME_STANDARD = /^\W*Dates\b.*\bin (LST|UTC)\b/i;

/** Mean W/m2 for one of each. Every community has its own unit, and agroclimatology's omits the square metre. */
const toIrradiance = byScale(
  [
    [/^w(hr?)?(\/m2|m-2)(\/(hr?|hour))?$/, 1],
    [/^kw(-?hr?)?(\/m2|m-2)(\/(hr?|hour))?$/, 1000],
    [/^mj(\/m2)?\/(hr?|hour)$/, 1e6 / 3600],
  ],
  "an hour's irradiance",
);
/** The logarithmic profile over short grass: FAO Irrigation and Drainage Paper 56, equation 47. */
const WIND_AT_10_FOR_2_METRES = Math.log(67.8 * 10 - 5.42) / 4.87;

function columnsIn(
  rows: readonly Line[],
  lines: readonly Line[],
  headingLine: Line,
  headings: Headings,
): Columns {
  const reader = columnsOf(rows, headings.width);
  const read = (name: string, conversionOf: (unit: string) => Conversion): number[] | undefined => {
    if (!headings.has(name)) return undefined;
    return reader(headings.indexOf(name), name).map(conversionFor(name, conversionOf, lines, headingLine));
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
  const headingLine = headerLine(lines, HEADINGS);
  if (!headingLine) refuseAt(mark, `This NASA POWER file has no table of hours, days or months. ${DOWNLOAD}`);
  const { location, line } = locationIn(lines, mark);
  const headings = headingsOf(headingLine);
  const isWindLow = headings.has('WS2M') && !headings.has('WS10M');
  return {
    ...location,
    hours: hoursOf(lines, headingLine, stampInCells),
    notes: isWindLow
      ? [
          `The wind speed at 2 m was multiplied by ${WIND_AT_10_FOR_2_METRES.toFixed(2)} to give that at 10 m.`,
        ]
      : [],
    sourceOf: ({ year }) => `NASA POWER, ${year}`,
    clocksOf: () => clocksIn(lines, line, location.longitude),
    columnsOf: (rows) => columnsIn(rows, lines, headingLine, headings),
  };
}
