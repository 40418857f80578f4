import { describe, expect, test } from '@jest/globals';
import { faultsOf } from '../../../test/support/cases.ts';
import {
  epwFile,
  NAIROBI,
  powerFile,
  pvgisFile,
  pvgisSeriesFile,
} from '../../../test/support/weather-files.ts';
import { readWeatherFile } from '../index.ts';

const read = (text) => readWeatherFile(new TextEncoder().encode(text));
const refusalOf = (text) => Object.entries(faultsOf(() => read(text)))[0].join(': ');
const numbers = (quantities) => quantities.map(parseFloat);
const near = (values) => values.map((value) => expect.closeTo(value, 2));

const SUN = [5.5, 6.1, 6.2, 6.3, 6.2, 5.9, 5.4, 5.1, 5.5, 5.8, 5.7, 5.4];
const AIR = [24, 27, 30, 32, 31, 29, 27, 26, 27, 28, 27, 25];
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const daysIn = (year, month) => [31, year % 4 ? 28 : 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31][month];
/** The first year is a tenth duller than the mean, and the second a tenth brighter. */
const YEARS = [
  [2019, 0.9],
  [2020, 1.1],
];

/** Its headings are on line 8. */
const power = (rows, unit = 'kW-hr/m^2/day') =>
  [
    '-BEGIN HEADER-',
    'NASA/POWER Source Native Resolution Data',
    'Location: Latitude  12.0   Longitude -1.5 ',
    'Elevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 313.44 meters',
    `ALLSKY_SFC_SW_DWN     Invented irradiance (${unit}) `,
    'T2M                   Invented temperature (C) ',
    '-END HEADER-',
    ...rows,
  ].join('\r\n');
const scaled = (by) => SUN.map((sun) => (sun * by).toFixed(4));
const climatology = (by = 1, unit = undefined) =>
  power(
    [`PARAMETER,${MONTHS.join().toUpperCase()},ANN`, `T2M,${AIR},28`, `ALLSKY_SFC_SW_DWN,${scaled(by)},5.8`],
    unit,
  );
const monthly = power([
  `PARAMETER,YEAR,${MONTHS.join().toUpperCase()},ANN`,
  ...YEARS.map(([year, by]) => `ALLSKY_SFC_SW_DWN,${year},${scaled(by)},5.8`),
  `ALLSKY_SFC_SW_DWN,2021,${Array(13).fill('-999.0')}`,
  ...YEARS.map(([year]) => `T2M,${year},${AIR},28`),
]);
const days = MONTHS.flatMap((_, month) =>
  Array.from({ length: daysIn(2020, month) }, (_, day) => [month, day]),
);
const daily = power([
  'YEAR,MO,DY,T2M,ALLSKY_SFC_SW_DWN',
  ...days.map(([month, day]) => `2020,${month + 1},${day + 1},${AIR[month]},${SUN[month]}`),
]);
const byDayOfYear = power(
  [
    'YEAR,DOY,ALLSKY_SFC_SW_DWN,T2M',
    ...days.map(([month], at) => `2020,${at + 1},${scaled(3.6)[month]},${AIR[month]}`),
  ],
  'MJ/m^2/day',
);
const totals = YEARS.flatMap(([year, by]) =>
  SUN.map((sun, month) => ({
    year,
    month: month + 1,
    'H(h)_m': Number((by * sun * daysIn(year, month)).toFixed(2)),
    T2m: AIR[month],
  })),
);
const pvgis = [
  'Latitude (decimal degrees):\t12.000',
  'Longitude (decimal degrees):\t-1.500',
  'Radiation database:\tPVGIS-SARAH3',
  'Optimal slope angle (deg.):\t',
  '',
  'year\t\tmonth\t\tH(h)_m\t\tT2m',
  ...totals.map((row) => [row.year, MONTHS[row.month - 1], row['H(h)_m'], row.T2m].join('\t\t')),
  'H(h)_m: Invented irradiation (kWh/m2/mo)',
  'Invented weather, 2001-2024',
].join('\r\n');
const json = (outputs, inputs = {}) =>
  JSON.stringify({
    inputs: { location: { latitude: 12, longitude: -1.5, elevation: 313 }, ...inputs },
    outputs,
  });

test.each([
  ["POWER's climatology", climatology()],
  ['the same in MJ', climatology(3.6, 'MJ/m^2/day')],
  ['the same as a mean in watts', climatology(1000 / 24, 'W/m^2')],
  ["POWER's months, of which the latest year is hollow", monthly],
  ["POWER's days", daily],
  ["POWER's days of the year", byDayOfYear],
  ["PVGIS's months", pvgis],
  ['the same from a French spreadsheet', pvgis.replaceAll('\t', ';').replace(/(\d)\.(\d)/g, '$1,$2')],
  ["PVGIS's months as JSON", json({ monthly: totals })],
])('%s give the twelve means', (_, text) => {
  const file = read(text);
  expect([file.latitude, file.longitude, file.hourly]).toEqual([12, -1.5, undefined]);
  expect(numbers(file.irradiation)).toEqual(near(SUN));
  expect(numbers(file.airTemperatures)).toEqual(AIR);
});

test('a short or gappy record says so, and a climatology has nothing to say', () => {
  expect(read(monthly).notes.join(' ')).toMatch(
    /of 2 years\. Other years may be duller.* 12 months was missing/,
  );
  expect(read(daily).notes[0]).toBe('The twelve means are of one year.');
  expect(read(climatology()).notes).toEqual([]);
});

describe("PVGIS's hours as JSON", () => {
  const rowsOf = (csv) => {
    const [names, ...rows] = csv
      .split('\n')
      .filter((line) => /^(time|\d{8}:)/.test(line))
      .map((line) => line.trim().split(','));
    return rows.map((cells) =>
      Object.fromEntries(cells.map((cell, at) => [names[at], at ? Number(cell) : cell])),
    );
  };
  const location = { latitude: -1.32, longitude: 36.82, elevation: 100 };
  const [typical, series] = [pvgisFile(NAIROBI), pvgisSeriesFile(NAIROBI)];
  const sloped = (slope) =>
    json(
      { hourly: rowsOf(series) },
      { location, mounting_system: { fixed: { slope: { value: slope }, azimuth: { value: 0 } } } },
    );

  test('give what the CSV gives', () => {
    const inputs = { location: { ...location, irradiance_time_offset: 0.2 } };
    expect(read(json({ months_selected: [], tmy_hourly: rowsOf(typical) }, inputs))).toEqual(read(typical));
    expect(read(sloped(0))).toEqual(read(series));
  });

  test('are refused by their path', () => {
    expect(refusalOf(sloped(30))).toMatch(/^inputs.mounting_system.fixed.slope.value: .*slope of 30°/);
    expect(refusalOf(json({ tmy_hourly: rowsOf(typical).toSpliced(40, 1) }, { location }))).toMatch(
      /^outputs.tmy_hourly.40: .*missing/,
    );
  });
});

describe("an EPW's first line", () => {
  const located = (cells) => read(epwFile(NAIROBI).replace(/.*/, `LOCATION,${cells}`));
  test.each([
    ['Somewhere,-,KEN,Custom,000000,-1.30,36.90,3.0,1620', '1620 m'],
    ['Somewhere,-,KEN,Custom,000000,-1.30,36.90,3.0,1620,Cwb', '1620 m'],
    ['Somewhere,-,KEN,Custom,000000,-1.30,36.90,3.0,2,5', '2 m'],
    ['Wilson, Nairobi,-,KEN,Custom,637420,-1.30,36.90,3.0,1650.4,Cwb', '1650 m'],
    ['Somewhere,-,KEN,Custom,000000,-1.30,36.90,3.0,-999', undefined],
  ])('%s gives the altitude %s', (cells, altitude) => {
    const { latitude, longitude, hourly, ...file } = located(cells);
    expect([latitude, longitude, hourly.utcOffset, file.altitude]).toEqual([-1.3, 36.9, '3 h', altitude]);
  });
});

test('POWER and PVGIS give their elevation too', () => {
  expect([climatology(), pvgisFile(NAIROBI), powerFile(NAIROBI)].map((text) => read(text).altitude)).toEqual([
    '313 m',
    '100 m',
    undefined,
  ]);
});

test.each([
  ['MJ that are called kWh', climatology(3.6), /^line 10: .*more than a clear sky gives in January/],
  ['a unit for an hour', climatology(1, 'MJ/hr'), /^line 5: "MJ\/hr"/],
  ['a word for a figure', climatology().replace('6.3000', 'n/a'), /^line 10, column "APR"/],
  [
    'no irradiation',
    climatology().replace('\nALLSKY_SFC_SW_DWN,', '\nCLRSKY_SFC_SW_DWN,'),
    /^line 8: .*ALLSKY_SFC_SW_DWN/,
  ],
  [
    'part of a year',
    daily.split('\n').slice(0, 50).join('\n'),
    /^line 40: February has irradiation for only 11/,
  ],
  ['a day that no month has', daily.replace('2020,2,29', '2020,2,30'), /^line 68: .*date/],
  ['light on a slope', pvgis.replace('H(h)_m', 'H(i_opt)_m'), /^line 6: .*Global horizontal/],
  ['other JSON', '{"type":"Feature"}', /^outputs: .*POWER's data as CSV/],
  ['an EPW with only its header', epwFile(NAIROBI).split('\n').slice(0, 8).join('\n'), /^line 8: .*no hours/],
  [
    'an hour brighter than the sun',
    powerFile(NAIROBI).replace(/(\n2021,1,1,12,)[\d.]+/, '$19000'),
    /^line 25: /,
  ],
])('a file with %s is refused at its line', (_, text, refusal) => {
  expect(refusalOf(text)).toMatch(refusal);
});
