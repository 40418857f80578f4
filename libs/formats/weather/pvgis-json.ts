import { isRecord, refuse } from '#contracts';
import type { Line } from './lines.ts';

const TABLES = ['tmy_hourly', 'hourly', 'monthly'];
const FIRST_COLUMNS = ['time(UTC)', 'time', 'year', 'month'];
const HEADER = {
  'Latitude (decimal degrees)': 'inputs.location.latitude',
  'Longitude (decimal degrees)': 'inputs.location.longitude',
  'Elevation (m)': 'inputs.location.elevation',
  'Irradiance Time Offset (h)': 'inputs.location.irradiance_time_offset',
  Slope: 'inputs.mounting_system.fixed.slope.value',
  Azimuth: 'inputs.mounting_system.fixed.azimuth.value',
};

function valueAt(document: unknown, path: string): unknown {
  return path.split('.').reduce((owner, name) => (isRecord(owner) ? owner[name] : undefined), document);
}

function cellOf(value: unknown): string {
  return typeof value === 'number' || typeof value === 'string' ? String(value).replace(/[",]/g, ' ') : '';
}

/** PVGIS's JSON holds what its CSV does, so it is read as those lines. Each is named by its path in the JSON. */
export function linesOfPvgisJson(document: unknown): Line[] {
  const path = TABLES.map((name) => `outputs.${name}`).find((one) => Array.isArray(valueAt(document, one)));
  const rows = path ? (valueAt(document, path) as unknown[]) : [];
  if (!path || !isRecord(rows[0]) || valueAt(document, HEADER['Latitude (decimal degrees)']) === undefined)
    refuse(
      'invalid',
      path ?? 'outputs',
      "This JSON is not PVGIS's typical year, hourly data or monthly radiation. Download one of those, or NASA POWER's data as CSV.",
    );
  const names = Object.keys(rows[0]);
  const columns = [...new Set([...FIRST_COLUMNS.filter((name) => names.includes(name)), ...names])];
  const header = Object.entries(HEADER)
    .filter(([, place]) => valueAt(document, place) !== undefined)
    .map(([label, place]) => ({ place, text: `${label}: ${cellOf(valueAt(document, place))}` }));
  return [
    ...header,
    { place: path, text: columns.map(cellOf).join() },
    ...rows.map((row, at) => ({
      place: `${path}.${at}`,
      text: columns.map((name) => cellOf(isRecord(row) ? row[name] : undefined)).join(),
    })),
  ];
}
