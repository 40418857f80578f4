import { describe, expect, test } from '@jest/globals';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import writeExcelFile from 'write-excel-file/universal';
import { FILE_FORMATS, KINDS, readCatalog } from '#contracts';
import { seedCatalog, seedDocuments } from '#seed';
import { writeWorkbook } from '#formats';
import { localPump, PIPE_HEADINGS } from '../../test/support/supplier.ts';
import { exportCatalog, planImport, readCatalogFile, templateOf } from './index.ts';

const seed = seedCatalog();
const plan = async (content, catalog = seed) =>
  planImport(await readCatalogFile(Buffer.from(content)), catalog);
const faultsIn = async (content) => (await plan(content)).report.rows.flatMap(({ errors }) => errors);

const ROWS = [
  [
    'Kind',
    'Key',
    'Name',
    'Diameter (mm)',
    'Motor power (kW)',
    'Voltage (V)',
    'Phases',
    'Flow (m³/h)',
    'Head (m)',
    'Price',
    'Currency',
  ],
  ['submersible', 'p1', 'Pompe immergée', 98, 1.5, 400, 3, 2.5, 80.25, 1250.5, 'EUR'],
  ['', '', '', '', '', '', '', 6, 50, '', ''],
];
const lines = (delimiter, cell = String, rows = ROWS) =>
  rows.map((cells) => cells.map(cell).join(delimiter)).join('\r\n');
const inLocale = (locale) => (cell) => (typeof cell === 'number' ? `"${cell.toLocaleString(locale)}"` : cell);
const utf16 = Buffer.from(`\ufeff${lines('\t')}`, 'utf16le');

test.each([
  ['UTF-8', lines(',')],
  ['UTF-8 with a byte-order mark', `\ufeff${lines(',')}`],
  ['UTF-16 with tabs', utf16],
  ['accents as separate characters', lines(',').normalize('NFD')],
  ['no-break spaces', lines(',').replaceAll(' ', '\u00a0')],
  ['big-endian UTF-16', Buffer.from(utf16).swap16()],
  ['Windows-1252', Buffer.from(lines(';'), 'latin1')],
  ['German numbers', lines(';', inLocale('de'))],
  ['French numbers', lines(';', inLocale('fr'))],
  ['thousands commas', lines(',', inLocale('en'))],
  [
    'a title, blank rows and a blank column',
    `Price list 2026\n\n${lines(
      ',',
      String,
      ROWS.map((cells) => ['', ...cells]),
    )}\n,,,\n`,
  ],
  [
    'capitals',
    lines(',')
      .replace('Kind,Key', 'KIND,KEY')
      .replace('submersible,p1', 'SUBMERSIBLE,P1')
      .replace('EUR', 'eur'),
  ],
  ['units in cells', lines(',').replace(' (mm)', '').replace(',98,', ',9.8 cm,')],
  [
    'a row of units',
    lines(',', String, [
      ROWS[0].map((cell) => cell.split(' (')[0]),
      ROWS[0].map((cell) => /\((.+)\)/.exec(cell)?.[1] ?? ''),
      ...ROWS.slice(1),
    ]),
  ],
  [
    'a workbook',
    writeWorkbook([
      { name: 'Notes', rows: [['Prices hold for a month']] },
      { name: 'Pumps', rows: ROWS },
    ]),
  ],
])('a file is read the same with %s', async (_, content) => {
  const { revisions } = await plan(await content);
  const pump = readCatalog(revisions.map(({ document }) => document)).get('p1');
  expect(pump).toMatchObject({
    name: 'Pompe immergée',
    motorPower: 1500,
    price: { amount: 1250.5, currency: 'EUR' },
    rating: { head: [80.25, 50] },
  });
  expect([pump.diameter, pump.rating.flow[0] * 3600]).toEqual([
    expect.closeTo(0.098, 9),
    expect.closeTo(2.5, 9),
  ]);
});

test('a body may be a grid, with a column for each speed', async () => {
  const { revisions } = await plan(
    [
      'kind;key;diameter (mm);head (m);flow at 400 rpm (L/s);flow at 800 rpm (L/s);power at 400 rpm (kW);power at 800 rpm (kW)',
      'pc-body;b1;89;0;1;2;0,2;0,4',
      ';;;50;0,9;1,9;0,8;1,6',
    ].join('\n'),
  );
  expect(revisions[0].document.flowRating.points).toContainEqual({ speed: 800, head: 50, flow: 1.9 });
  expect(revisions[0].document.powerRating.points).toContainEqual({ speed: 400, head: 50, power: 0.8 });
});

describe('a refusal names its place and cause', () => {
  test.each([
    ['key;price;currency\npc-120-120-body;1.250;USD', 'row 2, column "price"', 'could be 1250 or 1.25'],
    ['key,price,currency\npc-120-120-body,185.000,KES', 'row 2, column "price"', 'could be 185000 or 185'],
    ['key,price (USD),unit\ncable-10,60,each', 'row 2, column "priced length"', 'sold by length'],
    ['key,price (KES)\npc-120-120-body,900 USD', 'row 2, column "price (KES)"', 'another currency'],
    [`${lines(',')}\n,,,98,,,,8,30,,`, 'row 4, column "Diameter (mm)"', 'Give it a key'],
    ['key,price,currency\npc-120-120-body,1,250,USD', 'row 2', 'under no heading'],
    ['key,price,currency\n\npc-120-120-bdy,5,USD', 'row 3, column "key"', 'pc-120-120-body'],
    [
      'key,price,currency\npc-120-120-body,5,USD\npc-120-120-body,6,USD',
      'row 3, column "price"',
      'another price',
    ],
    [
      `${PIPE_HEADINGS.replace(' (bar)', '')}\np,pe,main,63,55,10,50,3,USD`,
      'row 2, column "pressure limit"',
      'has no unit',
    ],
  ])('%j', async (content, path, cause) => {
    expect(await faultsIn(content)).toEqual([{ path, message: expect.stringContaining(cause) }]);
  });

  test('in a workbook, down to the row of a rating', async () => {
    const rows = [...ROWS, ROWS[2]];
    expect(await faultsIn(await writeWorkbook([{ name: 'Pumps', rows }]))).toMatchObject([
      { path: expect.stringContaining('sheet "Pumps", row 4') },
    ]);
  });

  test.each([
    ['key,pirce (USD),curency\na,1,USD', 'The nearest is "currency"'],
    ["key,price ('000),currency\na,1,USD", 'needs a column "price"'],
    [lines(',').replace('Price', 'Overall efficiency'), 'looks like a rating'],
    ['PK\x03\x04 cut short', 'damaged'],
    ['', 'nothing to import'],
  ])('for the whole of %j', async (content, cause) => {
    await expect(plan(content)).rejects.toThrow(cause);
  });
});

test('a price list changes the price alone, and makes it a quotation', async () => {
  const { report } = await plan('Key,Unit price\npc-120-120-body,"USD 1,400.00"');
  expect(report.rows[0].differences).toEqual([
    { path: 'price.amount', before: 1320, after: 1400 },
    { path: 'price.basis', before: 'estimate', after: 'quoted' },
  ]);
});

test.each([
  ['price (per 6 m)', '16 USD', { amount: 16, currency: 'USD', per: { value: 6, unit: 'm' } }],
  ['Price (€/ft)', '1.5', { amount: 1.5, currency: 'EUR', per: { value: 1, unit: 'ft' } }],
  [
    'price,currency,unit',
    '370,usd,100 m roll',
    { amount: 370, currency: 'USD', per: { value: 100, unit: 'm' } },
  ],
  ['Cost 2027', 'KSh 485/=', { amount: 485, currency: 'KES' }],
  [
    'price per m,currency,power (kW)',
    '13,USD,2',
    { amount: 13, currency: 'USD', per: { value: 1, unit: 'm' } },
  ],
])('a price under "%s" keeps its currency and length', async (headings, cells, price) => {
  const { revisions } = await plan(`key,${headings}\ncable-10,${cells}`);
  expect(revisions[0].document.price).toEqual({ ...price, basis: 'quoted' });
});

test('a new curve keeps the name and price that its sheet has no column for', async () => {
  const own = readCatalog([localPump('p1')]);
  const { revisions } = await plan(
    lines(
      ',',
      String,
      ROWS.map((cells) => cells.slice(0, -2).toSpliced(2, 1)),
    ),
    own,
  );
  expect(revisions[0].document).toMatchObject({ name: 'Local 1.5 kW', price: { amount: 300 } });
});

describe('a workbook is read as it is shown', () => {
  const changed = (bytes, part, from, to) => {
    const parts = unzipSync(bytes);
    return zipSync({ ...parts, [part]: strToU8(strFromU8(parts[part]).replace(from, to)) });
  };
  const prices = (name, amount) => ({
    name,
    rows: [
      ['key', 'price (USD)'],
      ['cable-10', amount],
    ],
  });

  test.each([
    ['<c r="B2" t="e"><f>VLOOKUP(A2,C:D,2,0)</f><v>#N/A</v></c>', '#N/A'],
    ['<c r="B2"><f>C2*2</f><v/></c>', 'no result'],
  ])('%s is refused', async (cell, cause) => {
    const file = changed(
      await writeWorkbook([prices('Prices', 9)]),
      'xl/worksheets/sheet1.xml',
      /<c r="B2".*?<\/c>/,
      cell,
    );
    expect(await faultsIn(file)).toEqual([
      { path: 'sheet "Prices", row 2, column "price (USD)"', message: expect.stringContaining(cause) },
    ]);
  });

  test('a hidden sheet is passed over', async () => {
    const file = changed(
      await writeWorkbook([prices('Old', 9), prices('New', 14)]),
      'xl/workbook.xml',
      'name="Old"',
      'name="Old" state="hidden"',
    );
    const { report, revisions } = await plan(file);
    expect([report.notes.join(), ...revisions.map(({ document }) => document.price.amount)]).toEqual([
      expect.stringContaining('"Old" is hidden'),
      14,
    ]);
  });

  test('a cell that shows 60% is 60%', async () => {
    const shares = [
      'Efficiency (%)',
      { value: 0.5, type: Number, format: '0%' },
      { value: 0.6, type: Number, format: '0.0%' },
    ];
    const file = await writeExcelFile(ROWS.map((cells, row) => [...cells, shares[row]])).toBlob();
    const { revisions } = await plan(await file.arrayBuffer());
    expect(revisions[0].document.rating.points.map(({ efficiency }) => efficiency)).toEqual([50, 60]);
  });
});

const AWKWARD = ['=1+1', '+A1', '-2', '@SUM(A1)', "'=quoted", 'a;=1', 'two\nlines, "quoted"', '007'];
const own = readCatalog([
  ...seedDocuments(),
  ...AWKWARD.map((name, index) => ({ ...localPump(`own-${index}`), name })),
]);

describe.each(FILE_FORMATS)('as %s', (format) => {
  test.each([undefined, 'prices'])('export (of %s) then import changes nothing', async (kind) => {
    const { report } = await plan(await exportCatalog(own, format, kind), own);
    expect(report.rows).toEqual([]);
    expect(report.counts.unchanged).toBeGreaterThan(kind ? 200 : own.entries().length - 1);
  });

  test('the template of each kind imports as it is', async () => {
    for (const kind of KINDS) {
      expect((await plan(await templateOf(seed, format, kind))).report.rows).toMatchObject([
        { key: `example-${kind}`, status: 'added' },
      ]);
    }
  });
});

test('exported text never becomes a formula', async () => {
  const csv = Buffer.from(await exportCatalog(own, 'csv', 'prices')).toString();
  expect(csv).toContain("own-0,'=1+1,");
  expect(csv).not.toMatch(/(^|,)"?[=+@-]/m);
  const sheet = strFromU8(unzipSync(await exportCatalog(own, 'xlsx', 'prices'))['xl/worksheets/sheet1.xml']);
  expect(sheet).not.toMatch(/<f[ >]/);
});
