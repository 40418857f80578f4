import { coordinateReader } from './coordinate.ts';
import type { Field } from './field.ts';
import { readKeptYear } from './weather-store.ts';

const NASA_POWER = { label: 'NASA POWER', address: 'https://power.larc.nasa.gov/data-access-viewer/' };
const PVGIS = { label: 'PVGIS', address: 'https://re.jrc.ec.europa.eu/pvg_tools/en/' };

export const SUN_FIELDS: readonly Field[] = [
  {
    path: 'site.solar.latitude',
    label: 'Latitude',
    as: 'coordinate',
    hint: 'South is negative.',
    read: coordinateReader('latitude'),
  },
  {
    path: 'site.solar.longitude',
    label: 'Longitude',
    as: 'coordinate',
    hint: 'West is negative.',
    read: coordinateReader('longitude'),
  },
  {
    path: 'site.solar.irradiation',
    label: 'Sun on level ground, January to December',
    as: 'row',
    row: { count: 12, measure: 'irradiation' },
    hint: 'Paste twelve monthly means, with their unit if it is another. They are free at NASA POWER: choose Climatology and All Sky Surface Shortwave Downward Irradiance.',
    links: [NASA_POWER],
  },
  {
    path: 'site.solar.airTemperatures',
    label: 'Mean air temperature, January to December',
    as: 'row',
    row: { count: 12, measure: 'temperature' },
    hint: 'Optional: Temperature at 2 Meters, from the same place.',
  },
  {
    path: 'site.solar.hourly',
    label: 'Or a weather file',
    as: 'weather',
    hint: 'An EPW file, or a download from PVGIS or NASA POWER. One of months or days fills in the means, and one of hours is used in their place.',
    links: [PVGIS],
    read: readKeptYear,
  },
];

/** Nairobi's typical year. */
export const EXAMPLE_SUN = {
  'site.solar.latitude': '-1.32',
  'site.solar.longitude': '36.92',
  'site.solar.irradiation': '6.22_6.47_5.98_4.76_4.49_4.37_3.95_3.74_5.2_5.47_4.95_5.7 kWh/m²/day',
  'site.solar.airTemperatures': '19.3_20.6_20.8_19.6_18.6_17.8_16.7_17.2_18.2_19.4_18.8_18.8 °C',
};
