import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { readCatalog } from '#contracts';
import { packageFile } from '#seed';
import { writeWorkbook } from '#formats';
import { localPump } from '../../test/support/supplier.ts';
import { planImport, previewImport, readCatalogFile } from './index.ts';

const catalog = readCatalog([localPump('other')]);
const fault = (name) => readFileSync(packageFile('test', 'fixtures', 'faults', name), 'utf8');
const SHARED = { manufacturer: 'Acme', diameter: '98 mm', voltage: '230 V', phases: 1 };
const preview = async (content, settings) =>
  previewImport(await readCatalogFile(Buffer.from(content), settings), catalog);

async function imported(content, settings = { shared: SHARED }) {
  const { report, revisions } = planImport(await readCatalogFile(Buffer.from(content), settings), catalog);
  expect(report.rows.flatMap(({ errors }) => errors)).toEqual([]);
  return Object.fromEntries(revisions.map(({ key, document }) => [key, document]));
}

const rating = (flows, heads, units = { flow: 'm3/h', head: 'm' }) => ({
  units,
  points: flows.map((flow, at) => ({ flow, head: heads[at] })),
});
const kW = (value) => ({ value, unit: 'kW' });

describe('the cases that went wrong', () => {
  const FLOWS = [0, 1.2, 1.8, 2.4, 3, 3.6];
  const rows = fault('pump-grid.csv')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  const across = rows[0].map((_, at) => rows.map((cells) => cells[at]).join(',')).join('\n');

  test.each([
    ['down', fault('pump-grid.csv')],
    ['across', across],
  ])('a grid with its models %s', async (_, content) => {
    expect(await imported(content)).toMatchObject({
      'x4-2-10': {
        kind: 'submersible',
        name: 'X4-2/10',
        manufacturer: 'Acme',
        phases: 1,
        motorPower: kW(0.55),
        rating: rating(FLOWS, [68, 61, 55, 46, 35, 21]),
      },
      'x4-2-14': { motorPower: kW(0.75), rating: rating(FLOWS, [95, 86, 77, 65, 49, 30]) },
    });
  });

  test('what a grid lacks is asked once', async () => {
    const { errors } = await preview(fault('pump-grid.csv'));
    expect(errors.map(({ path }) => path)).toEqual(['shared.diameter', 'shared.voltage', 'shared.phases']);
  });

  test('a grid with no units asks for those of flow and head', async () => {
    const content = fault('pump-grid-no-units.csv');
    await expect(imported(content, { kind: 'submersible' })).rejects.toThrow(
      /units\.flow: .*unit of flow.*\nunits\.head: .*unit of head/,
    );
    expect((await imported(content, { units: { flow: 'm3/h', head: 'm' } }))['x4-2-10']).toMatchObject({
      rating: rating(FLOWS, [68, 61, 55, 46, 35, 21]),
      price: { amount: 210, currency: 'USD' },
    });
  });

  test.each([
    [
      'pump-two-units.csv',
      { 'x4-2-10': { motorPower: kW(0.55), rating: rating([0, 1.8, 3.6], [68, 55, 21]) } },
    ],
    ['pump-phase.csv', { 'x4-2-10': { phases: 1 } }],
    ['pump-dash.csv', { 'x4-3-30': { rating: rating([3.6, 4.8, 0, 2.4], [130, 0, 190, 165]) } }],
  ])('%s', async (name, expected) => {
    expect(await imported(fault(name), {})).toMatchObject(expected);
  });
});

test.each([
  [
    'headings on two rows',
    'Model,Power,,Flow (m3/h),,\n,kW,HP,0,1.5,3\n,,,Head (m),,\nA-10,0.55,0.75,68,58,35',
  ],
  ['hp before kW', 'Type,HP,kW,m3/h,0,1.5,3\nA-10,0.75,0.55,m,68,58,35'],
  ['flows above the headings', ',,Q (m3/h),0,1.5,3\nModel,P2 (kW),,H = total head in m\nA-10,0.55,,68,58,35'],
  ['Q and its unit in two cells', 'Pump type,kW,Q,m3/h,0,1.5,3\n,,,l/min,0,25,50\nA-10,0.55,H,m,68,58,35'],
  ['the unit of head in a title', 'Total head in m\n\nModel,kW,Q (m3/h),0,1.5,3\nA-10,0.55,,68,58,35'],
  ['the unit of head in a footnote', 'Model,kW,Q (m3/h),0,1.5,3\nA-10,0.55,,68,58,35\nH = head (m)'],
  ['units in every cell', 'Model,Motor,0 m3/h,1.5 m3/h,3 m3/h\nA-10,0.55 kW,68 m,58 m,35 m'],
  ['decimal commas and dashes', 'Modèle;kW;Débit (m3/h);0;1,5;3;4,5\nA-10;0,55;HMT (m);68;58;35;–'],
  [
    'a blank column and a total',
    ',Model,kW,Q (m3/h),0,1.5,3,Weight (kg)\n,A-10,0.55,H (m),68,58,35,9\n,Total,,,,,,9',
  ],
  [
    'models across',
    'Model,A-10,A-14\nPower (kW),0.55,0.75\nQ (m3/h),H (m),H (m)\n0,68,95\n1.5,58,80\n3,35,49\n4.5,-,20',
  ],
  [
    'models across from the corner',
    'Head (m)\nFlow (m3/h),A-10,A-14\n0,68,95\n1.5,58,80\n3,35,49\nkW,0.55,0.75',
  ],
  [
    'the unit in the first flow',
    'Pump type,Rated power,,Q = delivery\n,,,m3/h 0,1.5,3\n,,,l/min 0,25,50\n,kW,HP,H = total head in m\nA-10,0.55,0.75,68,58,35',
  ],
  ['P2 above kW and hp', 'Model,Power (P2),,m3/h,0,1.5,3\n,kW,HP\nA-10,0.55,0.75,m,68,58,35'],
  ['kW and hp in one cell', 'Model,kW/HP,m3/h,0,1.5,3\nA-10,0.55/0.75,m,68,58,35'],
  ['a slash and n/a for no rating', 'Model,kW,m3/h,0,1.5,3,4,5\nA-10,0.55,m,68,58,35,/,N/A'],
  ['a gap among the flows', 'Model,kW,m3/h,0,1.5,,3\nA-10,0.55,m,68,58,,35'],
  [
    'new flows part of the way down',
    'Model,kW,m3/h,0,1,2\nZ-1,0.37,m,50,40,20\n,,m3/h,0,1.5,3\nA-10,0.55,m,68,58,35',
  ],
  [
    'grids side by side',
    'Model,kW,m3/h,0,1,2,,Model,kW,m3/h,0,1.5,3\nZ-1,0.37,m,50,40,20,,A-10,0.55,m,68,58,35',
  ],
  ['units under the models', 'Flow (m3/h),A-10,A-14\n,m,m\n0,68,95\n1.5,58,80\n3,35,49\nkW,0.55,0.75'],
  ['exponents', 'Model,kW,m3/h,0.0E+00,1.5E+00,3.0E+00\nA-10,0.55,m,6.8E+01,58,35'],
  ['a point a row', 'Model,kW,Flow (m3/h),Head (m)\nA-10,0.55,0,68\nA-10,0.55,1.5,58\n,,3,35'],
])('a range is read the same with %s', async (_, content) => {
  expect((await imported(content))['a-10']).toMatchObject({
    name: 'A-10',
    motorPower: kW(0.55),
    rating: rating([0, 1.5, 3], [68, 58, 35]),
  });
});

test('heads may run along the top, with flows in the cells', async () => {
  const expected = rating([13, 10, 5], [100, 150, 200], { flow: 'gpm', head: 'ft' });
  const labelled = 'Model,HP,Head (ft),100,150,200\nA-10,1,gpm,13,10,5';
  expect((await imported(labelled))['a-10'].rating).toEqual(expected);
  const settings = { shared: SHARED, axis: 'head', units: { flow: 'gpm', head: 'ft' } };
  expect((await imported('Model,HP,100,150,200\nA-10,1,13,10,5', settings))['a-10'].rating).toEqual(expected);
});

test("a model's second row gives its efficiency", async () => {
  const pumps = await imported(
    'Model,kW,Q (m3/h),0,1.5,3\nA-10,0.75,H (m),68,58,35\n,,η (%),-,50,55\nA-14,1.1,H (m),95,80,49',
  );
  expect(pumps['a-10'].rating.points.map(({ efficiency }) => efficiency)).toEqual([0, 50, 55]);
  expect(pumps['a-14'].rating).toEqual(rating([0, 1.5, 3], [95, 80, 49]));
});

test('a price list in the same file prices the range', async () => {
  const pumps = await imported(`${fault('pump-grid.csv')}\nModel,Price (USD)\nX4-2/10,POA\nX4 2-14,245`);
  expect(Object.values(pumps).map(({ price }) => price?.amount)).toEqual([undefined, 245]);
});

describe('several tables on a sheet', () => {
  const rows = [
    ['Borehole pumps, 60 Hz'],
    ['Single-phase 230 V'],
    ['Model', 'kW', 'Q (m3/h)', 0, 1.5, 3],
    ['A-10', 0.55, 'H (m)', 68, 58, 35],
    ['3~ 460 V'],
    ['A-10', 0.55, '', 69, 59, 36],
    [],
    ['Series B, three-phase, 380 V'],
    ['Model', 'kW', 'Q (L/min)', 0, 50, 100, 150],
    ['B-7', 1.5, 'H (m)', 50, 46, 38, 20],
  ];
  const book = () => writeWorkbook([{ name: 'Range', rows }]);

  test('have their own flows, and the supply that their titles give', async () => {
    const hertz = { frequency: { value: 60 } };
    expect(await imported(await book(), { shared: { diameter: '4 in' } })).toMatchObject({
      'a-10-1ph-230v': { ...hertz, phases: 1, voltage: { value: 230 } },
      'a-10-3ph-460v': {
        ...hertz,
        phases: 3,
        voltage: { value: 460 },
        rating: rating([0, 1.5, 3], [69, 59, 36]),
      },
      'b-7': {
        ...hertz,
        voltage: { value: 380 },
        rating: rating([0, 50, 100, 150], [50, 46, 38, 20], { flow: 'L/min', head: 'm' }),
      },
    });
  });

  test('a title never overrides a setting, and the difference is told', async () => {
    const settings = { shared: { diameter: '4 in', frequency: '50 Hz' } };
    expect((await imported(await book(), settings))['b-7'].frequency.value).toBe(50);
    expect((await preview(await book(), settings)).notes.join()).toMatch(
      /overrule the title, which gives: frequency 60 Hz/,
    );
  });
});

describe('a column in a unit that we use', () => {
  const sheet = (heading, cell) => `Model,kW,${heading},Q (m3/h),0,1.5,3\nA-10,0.55,${cell},H (m),68,58,35`;

  test.each([
    ['Hz', '60'],
    ['Mains (Hz)', '60'],
    ['supply_hz', '60'],
    ['Supply', '60 Hz'],
  ])('"%s" is read as the frequency', async (heading, cell) => {
    expect((await imported(sheet(heading, cell)))['a-10'].frequency).toEqual({ value: 60, unit: 'Hz' });
  });

  test.each([
    ['Qmax (m3/h)', '4'],
    ['In (A)', '4.2'],
    ['Ø (mm)', '96'],
  ])('"%s" is asked about, and can be passed over', async (heading, cell) => {
    expect((await preview(sheet(heading, cell), { shared: SHARED })).errors).toEqual([
      { path: `row 1, column "${heading}"`, message: expect.stringContaining('Say what it holds') },
    ]);
    const pumps = await imported(sheet(heading, cell), { shared: SHARED, columns: { [heading]: null } });
    expect(Object.keys(pumps)).toEqual(['a-10']);
  });

  test('is read as the settings say, and comes before what rows share', async () => {
    const columns = { C: { field: 'diameter', unit: 'in' } };
    expect((await imported(sheet('Ø', '6'), { shared: SHARED, columns }))['a-10'].diameter).toEqual({
      value: 6,
      unit: 'in',
    });
  });
});

test.each([
  [
    fault('pump-grid.csv').replace('0.75,H', '2,H'),
    {},
    /row 3, column "HP": 0.55 kW and 2 HP should be the same/,
  ],
  [fault('pump-grid.csv').replace(',40,', ',45,'), {}, /row 2: 2.4 m3\/h and 45 L\/min should be the same/],
  [fault('pump-grid.csv').replace(',55,', ',5S5,'), {}, /row 3, column "1.8 m3\/h": /],
  [fault('pump-grid.csv').replace(',46,', ',460,'), {}, /row 3, column "2.4 m3\/h": The head leaps/],
  [
    'Model,A-10\nkW,0.55\nQ (m3/h),H (m)\n0,68\n1.5,lots\n3,35',
    {},
    /column B, row "1.5 m3\/h": "lots" is not a number/,
  ],
  ['Model,kW,m3/h,0,#REF!,2,3\nA-10,0.55,m,68,60,50,35', {}, /row 1: "#REF!" is not a number/],
  ['Model,kW,m3/h,0,1,two,3\nA-10,0.55,m,68,60,50,35', {}, /row 1: "two" is not a number/],
  ['Model,kW,m3/h,0,,2,3\nA-10,0.55,m,68,60,50,35', {}, /column "E": This stands in the grid/],
  [
    'Model,kW,m3/h,O,1,2,3\nA-10,0.55,m,68,60,50,35',
    { units: { flow: 'm3/h' } },
    /column "O": This stands in the grid/,
  ],
  [`50/60 Hz\n${fault('pump-grid.csv')}`, {}, /shared.frequency: /],
  [fault('pump-grid.csv'), { shared: { ...SHARED, voltage: 230 } }, /shared.voltage: 230 has no unit/],
  [fault('pump-grid.csv'), { shared: { ...SHARED, voltge: '230 V' } }, /shared.voltge: .*"voltage"/],
  [fault('pump-grid.csv'), { columns: { Modle: 'name' } }, /columns.Modle: No table has/],
  [
    fault('pump-phase.csv').replace(',voltage (V)', '').replace(',230', ''),
    { shared: {} },
    /column "voltage": It has no voltage/,
  ],
])('refusal %# names its place and cause', async (content, settings, expected) => {
  const { errors, rows } = await preview(content, { shared: SHARED, ...settings });
  const faults = [...errors, ...rows.flatMap((row) => row.errors)];
  expect(faults.map(({ path, message }) => `${path}: ${message}`)).toEqual([expect.stringMatching(expected)]);
});

test('the preview holds the curve of each model', async () => {
  const { curves } = await preview(fault('pump-grid.csv'), { shared: SHARED });
  expect(curves.map(({ key, curves: [{ points }] }) => [key, points[0].head, points.at(-1).flow])).toEqual([
    ['x4-2-10', 68, 1],
    ['x4-2-14', 95, 1],
  ]);
});
