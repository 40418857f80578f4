import { distinctSorted } from '#numerics';
import type { Columns, Download } from './assemble.ts';
import { hoursOf, type Stamp, stampInCells } from './calendar.ts';
import type { Clock } from './clock.ts';
import {
  altitudeOf,
  headerLine,
  headerNumber,
  isBetween,
  latitudeOf,
  type Line,
  longitudeOf,
  refuseAt,
} from './lines.ts';
import { samplingIn, TIME_OFFSET } from './pvgis-sampling.ts';
import { cellsOf, columnsOf } from './table.ts';

export const EPW_MARK = /^\W*LOCATION["\s]*[,;|\t]/i;
const DATA_PERIODS = /^\W*DATA PERIODS/i;
/** PVGIS does not name itself in its files. */
const PVGIS_COMMENT = /Sensor Point System data - based on the ECMWF-ERA/i;
const LATITUDE_CELL = 6;
/** Wind speed is the 22nd. Older files lack the last few of the 35. */
const ROW_CELLS = { fewest: 22, most: 35 };

/** Hour 1 runs from 00:00 to 01:00 in local standard time. */
function stampOf(text: string): Stamp | undefined {
  const stamp = stampInCells(text);
  return stamp && { ...stamp, hour: stamp.hour - 1 };
}

/** Places and marks for missing values are those of EnergyPlus's "Weather File (EPW) Data Dictionary". */
function columnsIn(rows: readonly Line[]): Columns {
  const width = cellsOf(rows[0]).length;
  if (width < ROW_CELLS.fewest || width > ROW_CELLS.most)
    refuseAt(
      rows[0],
      `This row has ${width} values where an EPW has ${ROW_CELLS.most}. Use the file as it was downloaded.`,
    );
  const reader = columnsOf(rows, width);
  const read = (index: number, name: string, missing: number): number[] =>
    reader(index, name).map((value) => (value >= missing ? NaN : value));
  return {
    global: read(13, 'global horizontal radiation', 9999),
    diffuse: read(15, 'diffuse horizontal radiation', 9999),
    airTemperature: read(6, 'dry bulb temperature', 99.9),
    windSpeed: read(21, 'wind speed', 999),
  };
}

/** PVGIS's rows are whole hours from UTC, but not always its stated zone's: in Italy they are in UTC itself. */
function pvgisClocks(zone: number, shift: number): Clock[] {
  const hours = distinctSorted([0, Math.max(-12, Math.ceil(zone) - 1), Math.ceil(zone)]);
  return hours.map((whole) => ({
    offset: whole + shift,
    note:
      whole === zone
        ? undefined
        : `This PVGIS file names time zone ${zone}, but its daylight shows that its rows are in zone ${whole}, which was taken.`,
  }));
}

function checkHourly(periods: Line): void {
  const rowsAnHour = headerNumber(periods, cellsOf(periods)[2] ?? '', 'number of rows an hour', 1, 60);
  if (rowsAnHour === 1) return;
  refuseAt(
    periods,
    `This EPW has ${rowsAnHour} rows an hour, and does not say whether their radiation is to be summed or averaged. Download an hourly EPW.`,
  );
}

/** A comma in the place's name pushes the numbers along, and some files add a cell after them. */
function latitudeIn(cells: readonly string[]): number {
  const found = cells.findIndex(
    (cell, at) =>
      at >= LATITUDE_CELL &&
      // A station's number may be all zeros.
      !/^\d{4,}$/.test(cell) &&
      isBetween(cell, -90, 90) &&
      isBetween(cells[at + 1], -180, 180) &&
      isBetween(cells[at + 2], -12, 14),
  );
  return found < 0 ? Math.max(LATITUDE_CELL, cells.findLastIndex((cell) => /\d/.test(cell)) - 3) : found;
}

export function readEpw(lines: readonly Line[], location: Line): Download {
  const periods = headerLine(lines, DATA_PERIODS);
  if (!periods) refuseAt(location, 'This EPW has no DATA PERIODS line to end its header. Download it again.');
  checkHourly(periods);
  const cells = cellsOf(location);
  const [latitude = '', longitude = '', zoneText = '', elevation] = cells.slice(latitudeIn(cells));
  const zone = headerNumber(location, zoneText, 'time zone', -12, 14);
  const isPvgis = [TIME_OFFSET, PVGIS_COMMENT].some((pattern) => headerLine(lines, pattern));
  const sampling = isPvgis ? samplingIn(lines, 'end') : undefined;
  const place = /^(unknown|-)?$/i.test(cells[1]) ? '' : `, ${cells[1]}`;
  return {
    latitude: latitudeOf(location, latitude),
    longitude: longitudeOf(location, longitude),
    altitude: altitudeOf(elevation),
    hours: hoursOf(lines, periods, stampOf),
    notes: sampling?.notes ?? [],
    sourceOf: () => `${isPvgis ? 'PVGIS typical year' : 'EPW'}${place}`,
    clocksOf: () => ({
      line: location,
      possible: sampling ? pvgisClocks(zone, sampling.shift) : [{ offset: zone }],
    }),
    columnsOf: columnsIn,
  };
}
