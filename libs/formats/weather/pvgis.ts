import type { Columns, Download } from './assemble.ts';
import { type Hour, hoursOf, type Stamp } from './calendar.ts';
import { altitudeOf, headerLine, latitudeOf, type Line, longitudeOf, refuseAt, wordAfter } from './lines.ts';
import { sampledAt, samplingIn } from './pvgis-sampling.ts';
import { columnsOf, type Headings, headingsOf } from './table.ts';
import type { Location } from './weather-file.ts';

export const PVGIS_MARK = /^\W*Latitude \(decimal degrees\)/i;
const LONGITUDE = /^\W*Longitude \(decimal degrees\)/i;
const ELEVATION = /^\W*Elevation \(m\)/i;
const HEADINGS = /^\W*time(\(UTC\))?["\s]*[,;|\t]/i;
const SLOPE = /^\W*Slope/i;
const AZIMUTH = /^\W*Azimuth/i;
/** As in 20200101:0010, in UTC. */
const STAMP = /^"?(\d{4})(\d\d)(\d\d):(\d\d)([0-5]\d)\b/;
const DOWNLOAD =
  'Download the typical year (TMY), the monthly data, or hourly data for a fixed plane with a slope of 0.';

function stampOf(text: string): Stamp | undefined {
  const [year, month, day, hour] = STAMP.exec(text)?.slice(1).map(Number) ?? [];
  return year === undefined ? undefined : { year, month, day, hour };
}

/** A time series gives the light on the plane that was asked for, which must be fixed and level. */
function checkLevel(lines: readonly Line[], headingLine: Line): void {
  const slope = headerLine(lines, SLOPE);
  if (!slope) refuseAt(headingLine, `The header does not say what slope this irradiance is for. ${DOWNLOAD}`);
  const degrees = wordAfter(slope, SLOPE);
  const azimuth = headerLine(lines, AZIMUTH);
  if (!/\d/.test(degrees) || !azimuth || !/\d/.test(wordAfter(azimuth, AZIMUTH)))
    refuseAt(slope, `This irradiance is not for a plane with a fixed slope and azimuth. ${DOWNLOAD}`);
  if (!/^-?0([.,]0+)?$/.test(degrees))
    refuseAt(
      slope,
      `This irradiance is on a slope of ${degrees.slice(0, 8)}°, not on the horizontal. ${DOWNLOAD}`,
    );
}

function columnsIn(rows: readonly Line[], headings: Headings): Columns {
  const reader = columnsOf(rows, headings.width);
  const read = (name: string): number[] => reader(headings.indexOf(name), name);
  const optional = (name: string): number[] | undefined => (headings.has(name) ? read(name) : undefined);
  const weather = { airTemperature: optional('T2m'), windSpeed: optional('WS10m') };
  if (headings.has('G(h)')) return { global: read('G(h)'), diffuse: optional('Gd(h)'), ...weather };
  const reflecting = optional('Gr(i)')?.findIndex((light) => light > 0) ?? -1;
  if (reflecting >= 0)
    refuseAt(rows[reflecting], `Light from the ground reaches this plane, so it is not level. ${DOWNLOAD}`);
  if (headings.has('G(i)')) return { global: read('G(i)'), diffuse: optional('Gd(i)'), ...weather };
  const diffuse = read('Gd(i)');
  return { global: read('Gb(i)').map((beam, index) => beam + diffuse[index]), diffuse, ...weather };
}

/** `line` is the longitude's. */
export function pvgisLocation(lines: readonly Line[], mark: Line): { location: Location; line: Line } {
  const [line, elevation] = [headerLine(lines, LONGITUDE), headerLine(lines, ELEVATION)];
  if (!line) refuseAt(mark, `No longitude follows the latitude. ${DOWNLOAD}`);
  const location = {
    latitude: latitudeOf(mark, wordAfter(mark, PVGIS_MARK)),
    longitude: longitudeOf(line, wordAfter(line, LONGITUDE)),
    altitude: elevation && altitudeOf(wordAfter(elevation, ELEVATION)),
  };
  return { location, line };
}

/** The typical year or the hourly time series, as CSV. */
export function readPvgis(lines: readonly Line[], mark: Line): Download {
  const headingLine = headerLine(lines, HEADINGS);
  if (!headingLine)
    refuseAt(mark, `This PVGIS file has no table of hours whose first column is "time". ${DOWNLOAD}`);
  const { location, line: longitude } = pvgisLocation(lines, mark);
  const headings = headingsOf(headingLine);
  const isTypical = headings.has('G(h)');
  if (!isTypical && !headings.has('G(i)') && !(headings.has('Gb(i)') && headings.has('Gd(i)')))
    refuseAt(headingLine, `No column holds global irradiance, G(h) or G(i). ${DOWNLOAD}`);
  if (!isTypical) checkLevel(lines, headingLine);
  const stated = isTypical ? samplingIn(lines, 'start') : undefined;
  // A time series has the moment of the sample in its stamps.
  const shiftOf = ({ line }: Hour): number =>
    (stated ?? sampledAt(Number(STAMP.exec(line.text)?.[5]) / 60)).shift;
  return {
    ...location,
    hours: hoursOf(lines, headingLine, stampOf),
    notes: stated?.notes ?? [],
    sourceOf: ({ year }) => (isTypical ? 'PVGIS typical year' : `PVGIS, ${year}`),
    clocksOf: (first) => ({ line: longitude, possible: [{ offset: shiftOf(first) }] }),
    columnsOf: (rows) => columnsIn(rows, headings),
  };
}
