import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { tenderCautions } from '#presentation';
import { packageFile } from '#seed';
import { catalog, refusalOf, run, sheetsOf } from '../../test/support/batches.ts';
import { previewBatch } from './index.ts';

const fault = (name) => readFileSync(packageFile('test', 'fixtures', 'faults', name));
const SETTINGS = JSON.parse(fault('settings.json').toString());
const preview = (sheet, settings = {}) =>
  previewBatch(Buffer.from(sheet), { ...SETTINGS, ...settings }, catalog);
const fieldsOf = async (sheet, settings) =>
  (await preview(sheet, settings)).columns.map(({ field }) => field);
const firstColumn = async (heading, cell = '5') =>
  (await preview(`"${heading}",site,rise (m),main length (m)\n${cell},A,10,200`)).columns[0];

describe('sheets that once gave a wrong answer', () => {
  test("a well's yield keeps a weak borehole off the tender", async () => {
    const { rows, result, request } = await run(fault('sites-well-yield.csv'), SETTINGS);
    expect(request(2).borehole.safeYield).toEqual({ value: 0.3, unit: 'm3/h' });
    expect([rows[0].verdict, result.tender.sites]).toEqual(['no-design', 0]);
    expect(tenderCautions(result).join()).toContain('"Well yield (m3/h)": It is taken as the safe yield');
  });

  test('a bare distance gives way to the settings, unless the user says otherwise', async () => {
    const sheet = fault('sites-bare-distance.csv');
    const { request, result } = await run(sheet, SETTINGS);
    expect(request(2).delivery.length).toBe('200 m');
    expect(tenderCautions(result)).toContain('Not read, though it may matter: "Distance (km)".');
    const said = await preview(sheet, { columns: { E: 'delivery.length' } });
    expect(said.columns[4]).toMatchObject({ field: 'delivery.length', unit: 'km', note: undefined });
  });

  test('sites are not called "Yes"', async () => {
    const { rows } = await run(fault('sites-wrong-name.csv'), SETTINGS);
    expect(rows.map(({ name }) => name)).toEqual(['Alpha', 'Beta']);
  });

  test("a pumping rate beside a drawdown is the test's flow", async () => {
    const { request } = await run(fault('sites-pumping-rate.csv'), SETTINGS);
    expect(request(2).borehole.tests).toEqual([
      { flow: { value: 60, unit: 'L/min' }, drawdown: { value: 10, unit: 'm' } },
    ]);
  });

  test("a survey's groups are no part of its headings", async () => {
    expect((await run(fault('sites-survey-groups.csv'), SETTINGS)).request(2)).toMatchObject({
      name: 'Alpha',
      borehole: { staticLevel: { value: 20, unit: 'm' }, safeYield: { value: 3, unit: 'm3/h' } },
      demand: { population: 900 },
    });
  });

  test('20% is a fifth in a workbook whose tags have prefixes', async () => {
    expect((await run(fault('sites-prefixed-tags.xlsx'), SETTINGS)).request(2).demand.losses).toBe(0.2);
  });

  test('a date that counts from 1904 comes back as the same day', async () => {
    const [sites] = Object.values(
      await sheetsOf((await run(fault('sites-1904-dates.xlsx'), SETTINGS)).file('xlsx')),
    );
    expect(sites[1][5]).toEqual(new Date('2020-05-17'));
  });

  test('a chart on its own tab is no damage', async () => {
    expect(await preview(fault('sites-chart-tab.xlsx'))).toMatchObject({
      sheets: ['Sites'],
      designs: 2,
      errors: [],
    });
  });
});

const [LEVEL, SAFE, TESTED] = ['borehole.staticLevel', 'borehole.safeYield', 'borehole.tests.0.flow'];

test.each([
  ['a/b/swl_m', LEVEL, 'm'],
  ['borehole-static_level_ft', LEVEL, 'ft'],
  ['data:bh:SWL_mbgl', LEVEL, 'mbgl'],
  ['pump/static_level_m', LEVEL, 'm'],
  ['Borehole details/What is the static water level? (in metres)', LEVEL, 'metres'],
  ['q12_staticWaterLevel_m', LEVEL, 'm'],
  ['2.3 Measured rest level in feet', LEVEL, 'feet'],
  ['Static water level (SWL) (m)', LEVEL, 'm'],
  ['Profondeur de la nappe en mètres', LEVEL, 'mètres'],
  ['NE (m)', LEVEL, 'm'],
  ['nivel_freatico_m', LEVEL, 'm'],
  ['Safe.yield..m3.h.', SAFE, 'm3/h'],
  ['safe_yield_l_per_s', SAFE, 'l/s'],
  ['Safe yield m3/h', SAFE, 'm3/h'],
  ['Safe yield (m3 h-1)', SAFE, 'm3/h'],
  ['grp/yield_lpm', SAFE, 'lpm'],
  ['Airlift yield (L/s)', SAFE, 'L/s'],
  ['Discharge rate (L/s)', SAFE, 'L/s'],
  ['Débit max (m³/h)', SAFE, 'm3/h'],
  ['Vazão (m3/h)', SAFE, 'm3/h'],
  ['Aforo (l/s)', SAFE, 'l/s'],
  ['Estimated yield of the borehole (gpm)', SAFE, 'gpm'],
  ['vazao_de_estabilizacao_m3h', TESTED, 'm3h'],
  ['pump_test/discharge_l_s', SAFE, 'l/s'],
  ['pump/depth_m', 'pumpDepth', 'm'],
  ['grp_bh/depth_m', 'borehole.depth', 'm'],
  ['population 2024', 'demand.population', undefined],
])('"%s" is %s in %s', async (heading, field, unit) => {
  expect(await firstColumn(heading)).toMatchObject({ field, unit });
});

test.each([
  'tank/depth_m',
  'grp_bh/pump',
  'tank/water_level_m',
  'pumping_test/water_level_m',
  'u5_population',
  '2035 population',
  'household/people',
  'enumerator/name',
  'Non-users',
  'village_code',
  'location_type',
])('"%s" is not about the site', async (heading) => expect((await firstColumn(heading)).field).toBeNull());

test.each([
  ['Spring output (L/s)', '5', 'a flow'],
  ['old_pump_output_m3_h', '5', 'a flow'],
  ['Yield (m3/h) in 2019', '5', 'a flow'],
  ['Output', '5 m3/h', 'a flow'],
  ['Water strike (m)', '5', 'a length'],
  ['Mains (Hz)', '50', 'a frequency'],
  ['Dry season yield', '5', 'a yield or a level'],
])('"%s" is not passed over in silence', async (heading, cell, words) => {
  expect(await firstColumn(heading, cell)).toMatchObject({
    field: null,
    note: expect.stringContaining(words),
  });
});

describe('columns that vie for a field', () => {
  test.each([
    ['name,village,SWL (m)\n,A,20', [null, 'name', LEVEL]],
    ['name,id,SWL (m)\n,BH1,20', [null, 'name', LEVEL]],
    ['location,id,SWL (m)\nYes,BH1,20', [null, 'name', LEVEL]],
    ['name,static level (ft),SWL (m)\nA,n/a,20', ['name', null, LEVEL]],
    ['name,water table (m),SWL (m)\nA,310,20', ['name', null, LEVEL]],
    ['SWL (m),airlift yield (L/s),well yield (L/s)\n20,5,2', [LEVEL, null, SAFE]],
    ['SWL (m),yield (L/s),safe yield (L/s)\n20,5,2', [LEVEL, null, SAFE]],
    ['SWL (m),yield (L/s),drawdown (m)\n20,5,', [LEVEL, SAFE, 'borehole.tests.0.drawdown']],
    [
      'SWL (m),yield (L/s),test flow (L/s),DD (m)\n20,9,2,3',
      [LEVEL, null, TESTED, 'borehole.tests.0.drawdown'],
    ],
    ['name,SWL (m),flow\nA,20,good', ['name', LEVEL, null]],
    ['name,SWL (m),uses,uses/cattle\nA,20,cattle,1', ['name', LEVEL, null, null]],
  ])('%j', async (sheet, fields) => {
    expect(await fieldsOf(sheet)).toEqual(fields);
    expect((await preview(sheet)).errors).toEqual([]);
  });

  test('a yield that starts far down the sheet is still read', async () => {
    const sheet = `name,SWL (m),yield (L/s)\n${'A,20,\n'.repeat(400)}B,20,1`;
    expect(await fieldsOf(sheet)).toEqual(['name', LEVEL, SAFE]);
  });

  test.each([
    ['yield (L/s)', { borehole: { safeYield: '1 L/s' } }],
    ['depth (m)', { borehole: { depth: '90 m' } }],
    ['elevation (m)', { site: { altitude: '900 m' } }],
  ])('"%s" does not override its setting', async (heading, settings) => {
    const { columns } = await preview(`name,SWL (m),rise (m),${heading}\nA,20,10,50`, settings);
    expect(columns[3]).toMatchObject({ field: null, note: expect.stringContaining('given for all sites') });
  });
});

test('brackets that name another thing are not dropped', async () => {
  expect((await preview('name,SWL (m),Depth (DWL) (m)\nA,20,30')).errors).toMatchObject([
    { path: 'column "Depth (DWL) (m)"' },
  ]);
});

test('a missing unit is a question, and a unit alone answers it', async () => {
  const sheet = 'name,SWL,Yield\nA,20,3';
  expect((await preview(sheet)).unitQuestions).toEqual([
    { letter: 'B', units: ['m', 'ft'] },
    { letter: 'C', units: expect.arrayContaining(['m3/h', 'L/s']) },
  ]);
  expect(await refusalOf(sheet, SETTINGS)).toContain('column "Yield": Its numbers have no unit');
  const { request } = await run(sheet, {
    ...SETTINGS,
    columns: { SWL: { unit: 'ft' }, Yield: { unit: 'L/s' } },
  });
  expect(request(2).borehole).toEqual({
    staticLevel: { value: 20, unit: 'ft' },
    safeYield: { value: 3, unit: 'L/s' },
  });
});

test('the summary counts the billed sites with no yield, what stood in for blanks, and dry holes', async () => {
  const sheet = `name,SWL (m),safe yield (m3/h),test flow (m3/h),drawdown (m),main length (m),status,season
A,20,5,,,300,ok,dry
B,20,,6,4,,ok,dry
C,20,,,,,Dry,wet
D,deep,,,,,ok,wet`;
  const { result } = await run(sheet, SETTINGS);
  expect(result.tender).toMatchObject({ sites: 3, withoutYield: 1 });
  expect(tenderCautions(result)[0]).toContain('No yield is known for 1 of the 3 sites on the bill');
  expect(result.assumptions.find(({ path }) => path === 'delivery.length')).toMatchObject({
    value: '200 m',
    rows: 2,
  });
  expect(result.notes).toEqual([expect.stringContaining('"status" says that 1 site is dry')]);
});
