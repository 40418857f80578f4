import { type Dimension, fromSi, QuantityError, quoted, readUnit, toSi } from '#units';
import { altitudeOf, headerLine, latitudeOf, type Line, longitudeOf, refuseAt, wordAfter } from './lines.ts';
import type { Location } from './weather-file.ts';

export const POWER_MARK = /^\W*(BEGIN HEADER|NASA\/POWER)/i;
export const GLOBAL = 'ALLSKY_SFC_SW_DWN';
export const DOWNLOAD = `Download a single point as CSV, in metric units, with ${GLOBAL}.`;
const LOCATION = /^\W*Location\b.*\bLatitude/i;
const ELEVATION = /^\W*Elevation\b.*=/i;
const MISSING = -999;

export type Conversion = (value: number) => number;

/** `units` gives the scale for each spelling. */
export function byScale(
  units: readonly (readonly [RegExp, number])[],
  what: string,
): (unit: string) => Conversion {
  return (unit) => {
    const spelling = unit.normalize('NFKC').toLowerCase().replace(/[\s^]/g, '');
    const scale = units.find(([pattern]) => pattern.test(spelling))?.[1];
    if (!scale) throw new QuantityError(`${quoted(unit)} is not a known unit for ${what}.`);
    return (value) => value * scale;
  };
}

export function toUnit(wanted: string, dimension: Dimension): (unit: string) => Conversion {
  return (unit) => {
    const [from, to] = [readUnit(unit, dimension), readUnit(wanted, dimension)];
    // The way through kelvins would disturb the rounding of a value such as 20.15.
    return from.scale === to.scale && from.offset === to.offset
      ? (value) => value
      : (value) => fromSi(toSi(value, from), to);
  };
}

/** From the unit in brackets that ends a parameter's line in the header. A missing value becomes NaN. */
export function conversionFor(
  name: string,
  conversionOf: (unit: string) => Conversion,
  lines: readonly Line[],
  headings: Line,
): Conversion {
  const line = headerLine(
    lines.slice(0, lines.indexOf(headings)),
    new RegExp(String.raw`^\W*${name}\b`, 'i'),
  );
  const unit = line?.text.match(/\([^()]*\)/g)?.at(-1);
  if (!line || !unit) refuseAt(headings, `The header gives no unit for ${name}. ${DOWNLOAD}`);
  try {
    const convert = conversionOf(unit.slice(1, -1));
    return (value) => (value <= MISSING ? NaN : convert(value));
  } catch (error) {
    if (!(error instanceof QuantityError)) throw error;
    return refuseAt(line, `${error.message} ${DOWNLOAD}`);
  }
}

export function locationIn(lines: readonly Line[], mark: Line): { location: Location; line: Line } {
  const line = headerLine(lines, LOCATION);
  if (!line) refuseAt(mark, `The header gives no latitude and longitude. ${DOWNLOAD}`);
  const elevation = headerLine(lines, ELEVATION);
  const location = {
    latitude: latitudeOf(line, wordAfter(line, /Latitude/i)),
    longitude: longitudeOf(line, wordAfter(line, /Longitude/i)),
    altitude: elevation && altitudeOf(wordAfter(elevation, /=/)),
  };
  return { location, line };
}
