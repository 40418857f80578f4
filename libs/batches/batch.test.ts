import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/universal';
import writeExcelFile from 'write-excel-file/universal';
import { runCheck, runDesign } from '#contracts';
import { packageFile, seedCatalog } from '#seed';
import { joined, readDelimited } from '#tables';
import { inflatingWorkbook, sprawlingWorkbook } from '../../test/support/bombs.ts';
import { example } from '../../test/support/cases.ts';
import {
  answerChunk,
  batchPieces,
  batchTemplate,
  pageOfRows,
  previewBatch,
  readBatch,
  requestOfRow,
  summarise,
} from './index.ts';

const catalog = seedCatalog();
const SITES = readFileSync(packageFile('examples', 'sites.csv'), 'utf8');
const bytesOf = (sheet) => (typeof sheet === 'string' ? Buffer.from(sheet) : sheet);

async function run(sheet, settings = {}, units = 'metric') {
  const { plan, chunks } = await readBatch(bytesOf(sheet), settings, catalog, units);
  const answered = chunks.map(({ content }) =>
    answerChunk(content, plan, catalog, (error) => {
      throw error;
    }),
  );
  const result = summarise(answered, plan);
  return {
    result,
    rows: pageOfRows(answered, {}).items,
    page: (query) => pageOfRows(answered, query),
    request: (row) => JSON.parse(JSON.stringify(requestOfRow(answered, row, plan, catalog).request)),
    file: (format) => joined(batchPieces(format, answered, plan, result)),
  };
}

const refusalOf = (sheet, settings) =>
  run(sheet, settings).then(
    () => 'not refused',
    ({ message }) => message,
  );
const figuresOf = ({ rows }) => rows.map(({ row, ...figures }) => figures);
const sheetsOf = async (bytes) =>
  Object.fromEntries((await readExcelFile(bytes.buffer)).map(({ sheet, data }) => [sheet, data]));
const workbookOf = async (sheets) =>
  new Uint8Array(await (await writeExcelFile(sheets).toBlob()).arrayBuffer());
const typedGrid = () =>
  SITES.trim()
    .split('\n')
    .map((line) => line.split(',').map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))));

const KANYE = {
  name: 'Kanyé Nord',
  site: { altitude: '310 m' },
  borehole: {
    staticLevel: '34.5 m',
    safeYield: '9.5 m3/h',
    depth: '95 m',
    casingDiameter: '150 mm',
    tests: [{ flow: '12 m3/h', drawdown: '8.4 m' }],
  },
  delivery: { length: '640 m', rise: '14.5 m' },
  demand: { population: 1800 },
};
const BASIC = 'name,population,SWL (m),main length (m),rise (m)';
const withColumns = (headings, ...rows) =>
  [`${BASIC},${headings}`, ...rows.map((cells) => `A,900,30,400,12,${cells}`)].join('\n');

describe("a row's answer is that of its own request", () => {
  test.each(['metric', 'us'])('a design, in %s units', async (units) => {
    const shared = {
      supplies: ['engine', 'generator'],
      economics: { dieselPrice: 2 },
      storage: { size: true },
    };
    const { options } = runDesign({ ...KANYE, ...shared }, catalog, units);
    const [{ supply, result }] = options;
    const other = options.find((option) => option.supply !== supply);
    const { rows } = await run(SITES, shared, units);
    expect(rows[0]).toMatchObject({
      row: 2,
      name: 'Kanyé Nord',
      supply,
      pump: result.components[0].key,
      flow: result.operatingPoint.flow,
      tank: result.storage.volume,
      lifeCycleCost: result.economics.lifeCycleCost,
      otherSupplies: [{ supply: other.supply, lifeCycleCost: other.result.economics.lifeCycleCost }],
    });
    expect(rows[3]).toMatchObject({ name: 'Dry Ridge', verdict: 'no-design', rules: ['yield-exceeded'] });
  });

  test('checks of both kinds of pump, named by key or by name, beside a design', async () => {
    const { rows, result } = await run(
      withColumns(
        'pump,pump depth (m),main,riser,supply,engine,engine speed (rpm),pulley (mm)',
        'Grundfos SP 5A-17,48,pe100-63-pn10,riser-pe-50,diesel,,,',
        'PC-120-120,48,pe100-75-pn10,,,engine-4.4,1900,200',
        'none,45,,,Réseau,,,',
      ),
    );
    const place = {
      borehole: { staticLevel: '30 m' },
      delivery: { length: '400 m', rise: '12 m' },
      demand: { population: 900 },
    };
    const sets = [
      {
        type: 'submersible',
        pump: 'sp-5a-17',
        riser: 'riser-pe-50',
        main: 'pe100-63-pn10',
        supply: { type: 'generator' },
      },
      {
        type: 'progressive-cavity',
        combination: 'pc-120-120',
        main: 'pe100-75-pn10',
        engine: 'engine-4.4',
        engineSpeed: '1900 rpm',
        pumpPulley: '200 mm',
      },
    ];
    const checks = sets.map((set) =>
      runCheck({ ...place, equipment: { ...set, pumpDepth: '48 m' } }, catalog),
    );
    expect(rows).toMatchObject([
      ...checks.map(({ verdict, operatingPoint, daily }) => ({
        kind: 'check',
        verdict,
        flow: operatingPoint.flow,
        dailyFuel: daily.fuel,
      })),
      { kind: 'design', supply: 'grid', pumpDepth: { value: 45 } },
    ]);
    expect(result).toMatchObject({ designs: 1, checks: 2, tender: { sites: 1 } });
  });

  test("solar, with the shared sun and the row's own position, or with the row's own sun", async () => {
    const { solar } = example('design-solar').site;
    const shared = await run(withColumns('latitude,longitude', `"1°30'S",37`), {
      site: { solar },
      supplies: ['solar'],
    });
    expect(shared.request(2).site.solar).toEqual({ ...solar, latitude: -1.5, longitude: 37 });
    expect(shared.rows[0].supply).toBe('solar');
    const months = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
    const own = await run(
      withColumns(
        `lat,lon,${months.map((month) => `GHI ${month} (kWh/m2/day)`)}`,
        `0,37,${months.map(() => 5)}`,
        `0,37,5`,
      ),
      { supplies: ['solar'] },
    );
    expect(own.rows).toMatchObject([
      { supply: 'solar' },
      { verdict: 'refused', message: expect.stringContaining('GHI feb') },
    ]);
  });

  test("a row's cells come before the shared settings, and put aside those that cannot stand with them", async () => {
    const { request, rows } = await run(
      'name,population,SWL (m),daily volume (m3),tank volume (m3),rise (m),growth (%)\nA,900,30,,,,3\nB,,30,20,15,8,',
      {
        delivery: { length: '300 m', rise: '10 m' },
        demand: { perPerson: '30 L', pumpingHours: '6 h', growthRate: 0.01 },
        storage: { size: true, reserve: 0.2 },
      },
    );
    expect(rows.map(({ verdict }) => verdict)).toEqual(['warn', 'warn']);
    expect(request(2)).toMatchObject({
      demand: { perPerson: '30 L', growthRate: 0.03 },
      delivery: { rise: '10 m' },
      storage: { size: true },
    });
    const { demand, storage, delivery } = request(3);
    expect({ demand, storage, delivery }).toEqual({
      demand: { pumpingHours: '6 h', dailyVolume: { value: 20, unit: 'm3' } },
      storage: { reserve: 0.2, volume: { value: 15, unit: 'm3' } },
      delivery: { length: '300 m', rise: { value: 8, unit: 'm' } },
    });
  });

  test('a pumping level gives the drawdown, in any mix of units, and blank steps close up', async () => {
    const { request } = await run(
      withColumns('flow 1 (L/s),drawdown 1 (m),flow 2 (L/s),DWL 2 (ft)', ',,3,125'),
    );
    // 30 m is 98.425 ft.
    expect(request(2).borehole.tests).toEqual([
      { flow: { value: 3, unit: 'L/s' }, drawdown: { value: expect.closeTo(26.575, 3), unit: 'ft' } },
    ]);
  });
});

describe('every saved form of a sheet gives the clean result', () => {
  const french = SITES.replaceAll(',', ';')
    .replace(/(\d)\.(\d)/g, '$1,$2')
    .replace(
      /^.*/,
      "Village;Habitants;Niveau statique (m);Débit (m³/h);Rabattement [m];Débit d'exploitation, m3/h;Profondeur (m);Tubage (mm);Distance (m);Dénivelé (m);Altitude (m)",
    );
  const [headings, ...lines] = SITES.split('\n');
  const forms = {
    'French, in Windows-1252, under a title': () =>
      Buffer.from(`Programme 2027;;\r\n\r\n${french.replaceAll('\n', '\r\n')}`, 'latin1'),
    'UTF-16 with tabs': () => Buffer.from(`\ufeff${SITES.replaceAll(',', '\t')}`, 'utf16le'),
    'units in a row of their own': () =>
      [headings.replace(/ \(.*?\)/g, ''), headings.replace(/[^,]*\((.*?)\)|[^,]+/g, '$1'), ...lines].join(
        '\n',
      ),
    'units in the cells, and snake case': () =>
      SITES.replace('static level (m)', 'SWL')
        .replace('rise (m)', 'rise_m')
        .replace(/^([^,]+,\d+,[\d.]+)/gm, '$1 m'),
    'grouped thousands': () => SITES.replace(/,(\d)(\d{3})(?=[,\n])/g, ',"$1,$2"'),
    'a row of totals': () => `${SITES}Total,9650,179.5,41.2,51.6,32.9,425,625,3110,68,3780\n`,
    'a workbook, behind a sheet of notes': () =>
      workbookOf([
        { sheet: 'Notes', data: [['Read me']] },
        { sheet: 'Forages', data: [[], ...typedGrid()] },
      ]),
    'its own answers, as CSV': async () => (await run(SITES)).file('csv'),
    'its own answers, as XLSX': async () => (await run(french)).file('xlsx'),
  };
  test.each(Object.keys(forms))('%s', async (form) => {
    const [saved, clean] = [await run(await forms[form]()), await run(SITES)];
    expect(figuresOf(saved)).toEqual(figuresOf(clean));
    expect(saved.result.columns).toHaveLength(11);
  });

  test.each([
    ['csv', 'metric'],
    ['xlsx', 'us'],
  ])('the template, as %s in %s units', async (format, units) => {
    const { rows, result } = await run(batchTemplate(format, units));
    expect(rows).toMatchObject([
      { kind: 'design', verdict: 'warn' },
      { kind: 'check', verdict: 'warn' },
    ]);
    expect(result.columns.filter(({ field }) => !field)).toEqual([]);
  });
});

describe('columns', () => {
  const lastColumn = async (heading, settings = {}) =>
    (await previewBatch(Buffer.from(withColumns(heading, '5')), settings, catalog)).columns.at(-1);

  test.each([
    ['borehole.seasonalDrop (ft)', 'borehole.seasonalDrop'],
    ['Elevation (m)', 'site.altitude'],
    ['demand (m3/day)', 'demand.dailyVolume'],
    ['demand (m3/h)', 'demand.flow'],
    ['Diesel price (USD/L)', 'economics.dieselPrice'],
    ['depth source', null],
    ['pump status', null],
    ['Pump (kW)', null],
    ['latitude', null],
    ['District', null],
  ])('"%s" is %s', async (heading, field) => {
    expect(await lastColumn(heading)).toMatchObject({ heading, field });
  });

  test.each([
    ['yield (m3/h)', 'tested yield or the safe yield'],
    ['safe yeild (m3/h)', 'Safe yield'],
  ])('"%s" is not guessed, and can be said', async (heading, hint) => {
    expect(await lastColumn(heading)).toMatchObject({ field: null, note: expect.stringContaining(hint) });
    expect(await lastColumn(heading, { columns: { F: 'borehole.safeYield' } })).toMatchObject({
      field: 'borehole.safeYield',
      unit: 'm3/h',
    });
  });

  test.each([
    [withColumns('depth', '80'), {}, 'column "depth": Its numbers have no unit'],
    [withColumns('depth (masl)', '80'), {}, '"masl"'],
    [withColumns('pupils (thousands)', '1'), {}, '"thousands" is not a unit'],
    [withColumns('diesel price (KES/L)', '170'), {}, 'Give it in USD'],
    [withColumns('static level (ft)', '98'), {}, 'both give "Water level at rest"'],
    ['name,population,SWL (m),rise (m)\nA,1,2,3', {}, 'No column gives "Distance to the tank"'],
    [SITES, { suplies: [] }, 'settings.suplies: "suplies" is not a known setting. The nearest is "supplies"'],
    [SITES, { demand: { perPerson: 25 } }, 'settings.demand.perPerson: 25 has no unit'],
    [SITES, { columns: { 'rise (m)': 'delivery.raise' } }, 'The nearest is "delivery.rise"'],
    [SITES, { columns: { riser: null } }, 'The sheet has no such column'],
    [SITES, { supplies: ['solar'] }, 'Solar needs the sun'],
    [BASIC, {}, 'no site under the headings'],
    [`${SITES}"Open,1`, {}, 'row 6: A quote is opened'],
  ])('what would spoil every row is refused once: %#', async (sheet, settings, cause) => {
    expect(await refusalOf(sheet, settings)).toContain(cause);
  });

  test('a sheet in an unknown language can be mapped whole', async () => {
    const columns = {
      jina: 'name',
      watu: 'demand.population',
      kina: { field: 'borehole.staticLevel', unit: 'ft' },
    };
    const { request } = await run('jina,watu,kina\nA,900,100', { columns, delivery: KANYE.delivery });
    expect(request(2)).toMatchObject({
      name: 'A',
      demand: { population: 900 },
      borehole: { staticLevel: { value: 100, unit: 'ft' } },
    });
  });
});

test('a bad row gets its own message, which names the column, and stops nothing', async () => {
  const bad = [
    ['B,900,dry,400,12,80,,', 'SWL (m): "dry" is not a number.'],
    ['B,900,,400,12,80,,', 'SWL (m): This is required.'],
    ['B,900,90,400,12,80,,', 'SWL (m): The water level, 90 m, is at or below the bottom'],
    ['B,900,30-35,400 kg,12,80,,', /a range is not one value.*main length \(m\): .*a mass/],
    ['B,,30,400,12,80,,', 'population: This is required'],
    ['B,900,30,5,400,12,80,,', 'more cells than there are headings'],
    ['B,900,30,400,12,80,India Mark II,', 'pump: The catalog has no pump "india mark ii"'],
    ['B,900,30,400,12,80,sp-5a-17,', /supply: Say which one.*Riser: This is required/],
    ['B,900,30,400,12,80,,wind', 'supply: "wind" is not a supply'],
    ['North total,900,30,400,12,80,,', 'row of totals'],
    ['Checked by the driller,,,,,,,', "none of a site's figures"],
  ];
  const good = 'A,900,30,400,12,n/a,,';
  const { rows, result } = await run(
    [`${BASIC},depth (m),pump,supply`, good, ...bad.map(([line]) => line), good].join('\n'),
  );
  expect(rows.slice(1, -1).map(({ message }) => message)).toEqual(
    bad.map(([, cause]) =>
      typeof cause === 'string' ? expect.stringContaining(cause) : expect.stringMatching(cause),
    ),
  );
  expect(result.verdicts).toEqual({ pass: 0, warn: 2, fail: 0, 'no-design': 0, refused: bad.length });
});

test.each(['1.800', '"1,800"', '1 800'])('%s people are never 1.8', async (people) => {
  expect((await run(`${BASIC}\nA,${people},30.5,400,12`)).request(2).demand.population).toBe(1800);
});

describe('the sheet that comes back', () => {
  const OWN = ['=1+1', '007', '-1.32', 'two\nlines, "quoted"', '<b>&_x0041_\u0007'];
  const sheet = withColumns('own', ...OWN.map((text) => `"${text.replaceAll('"', '""')}"`));

  test("keeps a user's own cells, and none becomes a formula", async () => {
    const { file } = await run(sheet);
    const csv = strFromU8(file('csv'));
    expect(csv).toMatch(/,'=1\+1,warn.*\r\n.*,007,.*\r\n.*,-1\.32,/);
    expect(
      readDelimited(csv)
        .rows.slice(1)
        .map(({ cells }) => cells[5]),
    ).toEqual(OWN);
    expect((await sheetsOf(file('xlsx'))).Sites.slice(1).map((cells) => cells[5])).toEqual(
      OWN.with(2, -1.32),
    );
    expect(strFromU8(unzipSync(file('xlsx'))['xl/worksheets/sheet1.xml'])).not.toMatch(/<f[ >]/);
  });

  test("keeps a CSV file's delimiter and decimal comma", async () => {
    const { file, rows } = await run('nom;habitants;NS (m);distance (m);dénivelé (m)\nA;900;30,5;400;12');
    expect(strFromU8(file('csv'))).toMatch(
      new RegExp(`A;900;30,5;400;12;warn;.*;${String(rows[0].lifeCycleCost).replace('.', ',')}0?;`),
    );
  });

  test("keeps a workbook's dates and percentages", async () => {
    const drilled = new Date(Date.UTC(2024, 1, 29));
    const own = [
      ['drilled', 'paid'],
      [
        { value: drilled, type: Date, format: 'dd/mm/yyyy' },
        { value: 0.125, type: Number, format: '0.0%' },
      ],
    ];
    const { file } = await run(
      await workbookOf([{ sheet: 'Lot 1', data: own.map((cells, row) => [...typedGrid()[row], ...cells]) }]),
    );
    expect((await sheetsOf(file('xlsx')))['Lot 1'][1].slice(11, 13)).toEqual([drilled, 0.125]);
    expect(strFromU8(file('csv'))).toContain(',310,2024-02-29,12.5%,warn');
  });
});

test("the tender's bill is the sum of the sites' own", async () => {
  const { result, request, file } = await run(SITES, { supplies: ['generator'], storage: { size: true } });
  const sites = [2, 3, 4].map((row) => runDesign(request(row), catalog).options[0].result);
  const lines = sites.flatMap(({ billOfQuantities }) => billOfQuantities);
  const sum = (items, name) => items.reduce((total, item) => total + item[name], 0);
  const capital = sum(
    sites.map(({ economics }) => economics),
    'capitalCost',
  );
  for (const key of new Set(lines.flatMap((line) => line.key ?? []))) {
    const own = lines.filter((line) => line.key === key);
    const quantity =
      own[0].unit === 'run'
        ? sum(
            own.map(({ length }) => length),
            'value',
          )
        : sum(own, 'quantity');
    expect(result.billOfQuantities.filter((line) => line.key === key)).toMatchObject([
      {
        sites: own.length,
        quantity: expect.closeTo(quantity, 2),
        amount: expect.closeTo(sum(own, 'amount'), 2),
      },
    ]);
  }
  expect(result.billOfQuantities.find(({ item }) => item === 'trench')).toMatchObject({
    quantity: 640 + 220 + 1850,
    unit: 'm',
  });
  expect(result.tender).toMatchObject({
    sites: 3,
    population: 1800 + 650 + 4200,
    supplies: { generator: 3 },
    capitalCost: expect.closeTo(capital, 2),
  });
  const sheets = await sheetsOf(file('xlsx'));
  expect(Object.keys(sheets)).toEqual(['Sites', 'Summary', 'Bill of quantities']);
  expect(sheets['Bill of quantities'].find((cells) => cells[1] === 'Capital cost')[7]).toBeCloseTo(
    capital,
    2,
  );
  expect(sheets.Summary).toContainEqual(['Nothing fits (no-design)', 1, null]);
});

test('checks go on the bill only when asked, and never one that fails', async () => {
  const sheet = withColumns(
    'pump,riser,main,pump depth (m)',
    ...[48, 31].map((depth) => `sp-5a-17,riser-pe-50,pe100-63-pn10,${depth}`),
  );
  const [without, asked] = [
    await run(sheet, { supplies: ['grid'] }),
    await run(sheet, { supplies: ['grid'], billChecks: true }),
  ];
  expect(asked.rows.map(({ verdict }) => verdict)).toEqual(['warn', 'fail']);
  expect([without, asked].map(({ result }) => result.tender.capitalCost)).toEqual([
    0,
    asked.rows[0].capitalCost,
  ]);
});

test('rows are sorted with blanks last, filtered and paged', async () => {
  const { page } = await run(SITES);
  const names = (query) => page(query).items.map(({ name }) => name.split(' ')[0]);
  expect(names({ sort: 'capitalCost' })).toEqual(['São', 'Kanyé', 'Lokori', 'Dry']);
  expect(names({ sort: 'flow', order: 'descending' })).toEqual(['Lokori', 'Kanyé', 'São', 'Dry']);
  expect(names({ sort: 'name', offset: 1, limit: 2 })).toEqual(['Kanyé', 'Lokori']);
  expect([names({ verdict: 'no-design' }), names({ q: 'sao bras' })]).toEqual([['Dry'], ['São']]);
});

// Each would take minutes or gigabytes if it were read, so being refused at all shows that it was not.
test.each([
  ['declares 4 GB', () => inflatingWorkbook(4000), 'unpacks to more than 250 MB'],
  ['is compressed a thousandfold', () => inflatingWorkbook(240), 'times its size'],
  ['hides 20 GB', () => inflatingWorkbook(20_000, 5000), 'more than it declares'],
  ['has a cell in its far corner', sprawlingWorkbook, 'row 1048576 and column 16384'],
  ['is one endless line', () => ','.repeat(2e7), 'over a million characters'],
  ['is all line ends', () => `${BASIC}${'\n'.repeat(2e7)}`, 'more lines than a spreadsheet'],
  ['has one row too many', () => `${BASIC}\n${'A,1\n'.repeat(100_001)}`, 'more than 100000 rows'],
  ['has too many columns', () => withColumns('x,'.repeat(300), '1'), 'more than 250 columns'],
])('a file that %s is refused as too large', async (_, file, cause) => {
  await expect(readBatch(bytesOf(file()), {}, catalog)).rejects.toMatchObject({
    reason: 'too-large',
    message: expect.stringContaining(cause),
  });
});

describe('a sheet that could be misread', () => {
  const HEADINGS = 'name,population,SWL (m),main length (m),rise (m)';
  const SITE = 'A,1000,30,400,10';

  test.each([
    [`No,${HEADINGS}\nTOTAL,2 villages,2000,60,800,20`, 'row of totals'],
    [`${HEADINGS}\nTotaux Nord,2000,60,800,20`, 'row of totals'],
    [`${HEADINGS.replace('population', 'demand')}\nA,4 m3/h,30,400,10`, 'Give a volume a day'],
    [`${HEADINGS}\nA,1.000,30.5,400,10`, 'could be 1000 or 1'],
    [`${HEADINGS},DWL (m),drawdown (m),test flow (m3/h)\n${SITE},60,5,10`, 'far from the drawdown'],
    [`${HEADINGS},supply\n${SITE},none`, 'is not a supply'],
    [`${HEADINGS},safe yield (m3/h)\n${SITE},none`, '"none"'],
  ])('%j has its row refused', async (sheet, words) => {
    expect((await run(sheet)).rows).toMatchObject([
      { verdict: 'refused', message: expect.stringContaining(words) },
    ]);
  });

  test.each([
    [
      `${HEADINGS}\n${SITE}\n${HEADINGS.replaceAll('(m)', '(ft)')}\nB,1000,98,1312,33`,
      'row 3: This row has other headings',
    ],
    [`${HEADINGS.replace('population', 'population (2145)')}\n${SITE}`, "taken as today's"],
    [`${HEADINGS}\n,,ft,m,m\n${SITE}`, 'two units, (m) (ft)'],
  ])('%j is refused whole', async (sheet, words) => {
    expect(await refusalOf(sheet)).toContain(words);
  });

  test('a demand for each person is not the whole demand', async () => {
    const { demand } = (await run(`${HEADINGS},demand (lpcd)\n${SITE},40`)).request(2);
    expect(demand).toMatchObject({ population: 1000, perPerson: { value: 40 } });
  });

  test('the upper of two tiers says whose depth it is', async () => {
    const sheet =
      'Site,,Pump,Tank,,Borehole\nname,people,Depth (m),Distance (m),Rise (m),SWL (m)\nA,1000,60,400,10,30';
    const { pumpDepth, borehole } = (await run(sheet)).request(3);
    expect([pumpDepth.value, borehole.depth]).toEqual([60, undefined]);
  });

  test('a supply that is merged down two sites holds for both, and a time stays a time', async () => {
    const { request, file } = await run(
      await workbookOf([
        [...HEADINGS.split(','), 'supply', 'visited'],
        ['A', 1000, 30, 400, 10, { value: 'generator', rowSpan: 2 }, { value: 8.5 / 24, format: 'h:mm' }],
        ['B', 1000, 30, 400, 10, null],
      ]),
    );
    expect(request(3).supplies).toEqual(['generator']);
    expect(Buffer.from(file('csv')).toString()).toContain('generator,8:30,');
  });
});
