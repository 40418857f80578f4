import { describe, expect, test } from '@jest/globals';
import { zipSync } from 'fflate';
import { faultsOf } from '../../../test/support/cases.ts';
import {
  epwFile,
  NAIROBI,
  powerFile,
  pvgisEpwFile,
  pvgisFile,
  pvgisSeriesFile,
  weatherAt,
} from '../../../test/support/weather-files.ts';
import { readWeatherFile } from '../index.ts';

const LIMA = { latitude: -12.05, longitude: -77.04, timeZone: -5 };
const JODHPUR = { latitude: 26.24, longitude: 73.02, timeZone: 5.5 };
const TURIN = { latitude: 45, longitude: 8, timeZone: 1 };
const APIA = { latitude: -13.83, longitude: -171.76, timeZone: 13 };
const TROMSO = { latitude: 69.65, longitude: 18.96, timeZone: 1 };
const [EPW, PVGIS, SERIES, POWER] = [epwFile, pvgisFile, pvgisSeriesFile, powerFile].map((write) =>
  write(NAIROBI),
);
/** The line of each file's first hour. */
const FIRST = { epw: 9, pvgis: 19, series: 10, power: 13 };

const read = (text) => readWeatherFile(typeof text === 'string' ? new TextEncoder().encode(text) : text);
const refusalOf = (text) => Object.entries(faultsOf(() => read(text)))[0].join(': ');
const edited = (text, edit) => {
  const lines = text.split('\n');
  edit(lines);
  return lines.join('\n');
};
/** Sets one column of `count` lines, from line `from`. */
const withCells = (text, column, value, from, count = 1) =>
  edited(text, (lines) => {
    for (let index = from - 1; index < from - 1 + count; index++)
      lines[index] = lines[index].split(',').with(column, value).join();
  });

/** The most by which a series differs from the invented weather at the middle of the hours that it claims. */
function worstError({ hourly }, site, name) {
  const offset = parseFloat(hourly.utcOffset);
  expect(hourly[name]).toHaveLength(8760);
  return Math.max(
    ...hourly[name].map((value, index) => Math.abs(value - weatherAt(site, index + 0.5 - offset)[name])),
  );
}

describe('time and units', () => {
  test.each([
    ['an EPW', NAIROBI, epwFile, {}, '3 h'],
    ['an EPW in the west', LIMA, epwFile, {}, '-5 h'],
    ['an EPW in a half-hour zone', JODHPUR, epwFile, {}, '5.5 h'],
    ['an EPW across the date line', APIA, epwFile, {}, '13 h'],
    ['an EPW under the midnight sun', TROMSO, epwFile, {}, '1 h'],
    ['a PVGIS EPW in UTC', TURIN, pvgisEpwFile, { past: 0.1761 }, '0.3239 h'],
    ['a PVGIS EPW in its own zone', LIMA, pvgisEpwFile, { rowsZone: -5, past: 0.5 }, '-5 h'],
    ['a PVGIS EPW in a half-hour zone', JODHPUR, pvgisEpwFile, { rowsZone: 5, past: 0.5 }, '5 h'],
    ['a PVGIS typical year', NAIROBI, pvgisFile, { past: 0.1 }, '0.4 h'],
    ['a PVGIS typical year of hourly means', LIMA, pvgisFile, { past: 0.5 }, '0 h'],
    ['a PVGIS series', TURIN, pvgisSeriesFile, { minute: 10, components: true }, '0.3333 h'],
    ['POWER in solar time, which is not the civil zone', NAIROBI, powerFile, {}, '2 h'],
    ['POWER in the west', LIMA, powerFile, { unit: 'W/m^2' }, '-5 h'],
    ['POWER in UTC', JODHPUR, powerFile, { standard: 'UTC' }, '0 h'],
  ])('%s', (_, site, write, options, utcOffset) => {
    const file = read(write(site, options));
    expect(file).toMatchObject({ latitude: site.latitude, longitude: site.longitude, hourly: { utcOffset } });
    expect(file.hourly.units).toEqual({ irradiance: 'W/m2', airTemperature: '°C', windSpeed: 'm/s' });
    for (const name of ['global', 'diffuse']) expect(worstError(file, site, name)).toBeLessThan(0.6);
    for (const name of ['airTemperature', 'windSpeed'])
      expect(worstError(file, site, name)).toBeLessThan(0.06);
    expect(file.hourly.global.every(Number.isInteger)).toBe(true);
  });

  test.each([
    ['MJ/hr', '1.8', 500],
    ['kW-hr/m^2', '0.75', 750],
  ])('POWER in %s', (unit, cell, watts) => {
    expect(read(withCells(powerFile(NAIROBI, { unit }), 4, cell, FIRST.power + 12)).hourly.global[12]).toBe(
      watts,
    );
  });

  test('POWER in Fahrenheit, with the wind at 2 m', () => {
    const text = powerFile(NAIROBI, { wind: 'WS2M' }).replace('(C)', '(F)');
    const { hourly, notes } = read(withCells(withCells(text, 6, '68', FIRST.power), 7, '7.48', FIRST.power));
    // FAO 56 tabulates 0.748 from 10 m to 2 m.
    expect([hourly.airTemperature[0], hourly.windSpeed[0]]).toEqual([20, 10]);
    expect(notes).toEqual([expect.stringContaining('2 m was multiplied by 1.34')]);
  });

  test.each([
    ['LST', '2 h', 'local solar time'],
    ['UTC', '0 h', 'UTC'],
  ])('daylight shows %s where the header of POWER does not', (standard, utcOffset, name) => {
    const { hourly, notes } = read(powerFile(NAIROBI, { standard }).replace(` in ${standard}`, ''));
    expect([hourly.utcOffset, notes]).toEqual([utcOffset, [expect.stringContaining(`shows ${name}`)]]);
  });

  test('an older PVGIS file, with no time offset, is read to the quarter hour and says so', () => {
    const epw = pvgisEpwFile(TURIN).replace(
      /Irradiance Time.*/,
      'Sensor Point System data - based on the ECMWF-ERA',
    );
    for (const { hourly, notes } of [epw, PVGIS.replace(/Irradiance Time.*\n/, '')].map(read)) {
      expect(hourly.utcOffset).toBe('0.25 h');
      expect(notes).toContainEqual(expect.stringContaining('a quarter past'));
    }
  });

  test('a PVGIS EPW that is not in the zone it names says so', () => {
    expect(read(pvgisEpwFile(TURIN)).notes).toEqual([expect.stringMatching(/names time zone 1.* in zone 0/)]);
  });
});

describe('the year', () => {
  test('clean files are named, and need no notes', () => {
    expect(
      [EPW, PVGIS, SERIES, POWER].map(read).map(({ hourly, notes }) => [hourly.source, ...notes]),
    ).toEqual([['EPW, Nairobi Wilson'], ['PVGIS typical year'], ['PVGIS, 2021'], ['NASA POWER, 2021']]);
  });

  test('a long name with control characters and a comma is cut and cleaned', () => {
    const file = read(epwFile({ ...NAIROBI, name: `A\x07${'b'.repeat(300)}, Kenya` }));
    expect([file.hourly.source, file.latitude]).toEqual([`EPW, A ${'b'.repeat(193)}`, -1.32]);
  });

  test('the latest whole year is taken, without 29 February', () => {
    const march = FIRST.power + 8760 + 60 * 24;
    const text = withCells(powerFile(NAIROBI, { years: [2019, 2020, 2021] }), 6, '33.3', march);
    const { hourly, notes } = read(edited(text, (lines) => lines.splice(-100)));
    expect([hourly.source, hourly.global.length, hourly.airTemperature[59 * 24]]).toEqual([
      'NASA POWER, 2020',
      8760,
      33.3,
    ]);
    expect(notes).toEqual(["2020 was taken, as the file's latest whole year.", '29 February was dropped.']);
  });

  test('a year whose irradiance is not yet published gives way to the one before', () => {
    const text = withCells(powerFile(NAIROBI, { years: [2021, 2022] }), 4, '-999', FIRST.power + 16520, 1000);
    expect(read(text).notes).toEqual([expect.stringMatching(/^2021 was taken.*enough of its irradiance/)]);
  });
});

describe('gaps', () => {
  test.each([
    ['an EPW', EPW, FIRST.epw, 13, '9999'],
    ['POWER', POWER, FIRST.power, 4, '-999.0'],
    ['PVGIS', PVGIS, FIRST.pvgis, 3, ''],
  ])('in %s, an hour is filled from the days on either side', (_, text, first, column, mark) => {
    const days = ['100', mark, '121'];
    const { hourly, notes } = read(
      days.reduce((all, cell, day) => withCells(all, column, cell, first + 10 + 24 * day), text),
    );
    // The diffuse light that the file gives for that hour is more than the filled total.
    expect([hourly.global[34], hourly.diffuse[34]]).toEqual([111, 111]);
    expect(notes).toEqual([expect.stringContaining('global irradiance was missing for 1 hour,')]);
  });

  test('a whole day is filled with its night dark, and no more', () => {
    const { global } = read(withCells(POWER, 4, '-999', FIRST.power, 24)).hourly;
    expect(global.slice(0, 24)).toEqual(global.slice(24, 48));
    expect(refusalOf(withCells(POWER, 4, '-999', 37, 25))).toMatch(
      /^line 37: .*from 2 January 00:00.*25 hours/,
    );
  });

  test('a week of hours in all is filled, and no more', () => {
    const week = [0, 1, 2, 3, 4, 5, 6].reduce(
      (text, gap) => withCells(text, 4, '-999', 100 + 200 * gap, 24),
      POWER,
    );
    expect(read(week).notes).toEqual([expect.stringContaining('168 hours')]);
    expect(refusalOf(withCells(week, 4, '-999', 5000))).toMatch(/^line 5000: .*169 hours/);
  });

  test('other columns are left out where too much is missing', () => {
    const { hourly, notes } = read(withCells(withCells(EPW, 21, '999', FIRST.epw, 8760), 6, '99.9', 100, 30));
    expect(Object.keys(hourly)).toEqual(['source', 'utcOffset', 'units', 'global', 'diffuse']);
    expect(hourly.units).toEqual({ irradiance: 'W/m2' });
    expect(notes).toEqual([
      expect.stringMatching(/air temperature was left out.*30 hours/),
      expect.stringMatching(/wind speed was left out.*8760 hours/),
    ]);
  });
});

describe.each([
  ['an EPW', EPW],
  ['a PVGIS typical year', PVGIS],
  ['a PVGIS series', SERIES],
  ['POWER', POWER],
])('%s reads the same', (_, text) => {
  const resaved = (rewrite) =>
    text
      .split('\n')
      .map((line) => rewrite(line.split(',')))
      .join('\r\n');
  const withComma = (cell) => cell.replace(/^(-?\d+)\.(\d+)$/, '$1,$2');
  const clean = read(text);
  test.each([
    ['in UTF-16 with tabs', () => Buffer.from(`\ufeff${resaved((cells) => cells.join('\t'))}`, 'utf16le')],
    [
      'padded, with a byte-order mark',
      () => `\ufeff${resaved((cells) => [...cells, ...Array(40 - cells.length)].join())}`,
    ],
    [
      'quoted, with decimal commas',
      () => resaved((cells) => cells.map((cell) => `"${withComma(cell)}"`).join()),
    ],
    ['with no-break spaces', () => text.replaceAll(' ', '\u00a0')],
    ['with semicolons and decimal commas', () => resaved((cells) => cells.map(withComma).join(';'))],
  ])('%s', (_, variant) => {
    expect(read(variant())).toEqual(clean);
  });
});

test('numbers with exponents, and hours with a decimal point, read the same', () => {
  const exponents = POWER.replace(/(?<=,)\d+\.\d+/g, (digits) => Number(digits).toExponential(6));
  expect(read(exponents.replace(/^(\d+),(\d+),(\d+),(\d+),/gm, '$1.0,$2.0,$3.0,$4.0,'))).toEqual(read(POWER));
});

describe('refusals', () => {
  test.each([
    ['nothing', '\n,,\n', /empty/],
    ['a ZIP', zipSync({ 'site.epw': new Uint8Array(9) }), /ZIP.*use the \.epw file/],
    ['an unknown file', '\nflow,head\n1,2', /^line 2: "flow,head".*Download an EPW/],
    ['POWER without irradiance', POWER.replace('HR,ALLSKY', 'HR,CLRSKY'), /^line 12: .*ALLSKY_SFC_SW_DWN/],
    ['a unit for a day', POWER.replace('Wh/m^2', 'kW-hr/m^2/day'), /^line 7: "kW-hr\/m\^2\/day"/],
    ['no unit', POWER.replace('(Wh/m^2)', ''), /^line 12: .*no unit for ALLSKY_SFC_SW_DWN/],
    ['solar time called UTC', POWER.replace('in LST', 'in UTC'), /^line 3: .* h later than the sun/],
    ['a column twice', POWER.replace('T2M,WS10M', 'T2M,T2M'), /^line 12: Two columns/],
    ['a slope', SERIES.replace('Slope: 0', 'Slope: 30'), /^line 7: .*slope of 30°.*slope of 0/],
    ['a slight slope', SERIES.replace('Slope: 0', 'Slope: 0,5'), /^line 7: .*slope of 0,5°/],
    ['a tracker', SERIES.replace('Azimuth: 0', 'Azimuth: -'), /^line 7: .*fixed slope and azimuth/],
    [
      'ground light',
      withCells(pvgisSeriesFile(LIMA, { components: true }), 3, '4', 27),
      /^line 27: .*not level/,
    ],
    ['monthly PVGIS', PVGIS.replace('time(UTC)', 'year'), /^line 1: .*no table of hours/],
    ['a latitude without its point', PVGIS.replace('-1.320', '-1320'), /^line 1: The latitude is "-1320"/],
    ['a sub-hourly EPW', EPW.replace('PERIODS,1,1', 'PERIODS,1,4'), /^line 8: .*4 rows an hour.*hourly EPW/],
    ['a zone an hour out', EPW.replace('36.82,3,', '36.82,4,'), /^line 1: .*1\.0 h earlier than the sun/],
    ['an EPW that counts hours from 0', withCells(EPW, 3, '0', 9), /^line 9: .*date and hour/],
    ['a year in the dark', withCells(EPW, 13, '0', 9, 8760), /no sunlight/],
    ['a header alone', edited(EPW, (lines) => lines.splice(8)), /no hours/],
    ['a part year', edited(EPW, (lines) => lines.splice(752)), /^line 752: .*31 January 23:00.*no whole/],
    [
      'a repeated row',
      edited(EPW, (lines) => lines.splice(20, 0, lines[19])),
      /^line 21: .*11:00 is repeated/,
    ],
    [
      'a missing row',
      edited(PVGIS, (lines) => lines.splice(23, 1)),
      /^line 24: .*1 January 05:00 should come/,
    ],
    ['two downloads joined', POWER + POWER, /^line 8773: "-BEGIN HEADER-"/],
    ['a row cut short', POWER.replace(/,[^,]*$/, ''), /^line 8772: .*7 values where 8/],
    ['a decimal comma among commas', withCells(POWER, 4, '1,5', 40), /^line 40: .*9 values where 8/],
    ['an open quote', withCells(POWER, 6, '"20', 40), /^line 40: A quote/],
    ['a number turned into a date', withCells(POWER, 6, '12. Mai', 40), /^line 40, column "T2M": "12. Mai"/],
  ])('%s', (_, text, message) => {
    expect(refusalOf(text)).toMatch(message);
  });

  test('25 MB of line ends, or of one line, is refused', () => {
    expect(refusalOf(new Uint8Array(25e6).fill(10))).toMatch(/more than 500000 lines/);
    expect(refusalOf(new Uint8Array(25e6).fill(97))).toMatch(/^line 1: "a{60}…" is not/);
  });
});
