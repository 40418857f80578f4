import { describe, expect, test } from '@jest/globals';
import {
  BASIC,
  bytesOf,
  catalog,
  refusalOf,
  run,
  SITES,
  typedGrid,
  withColumns,
  workbookOf,
} from '../../test/support/batches.ts';
import { inflatingWorkbook, sprawlingWorkbook } from '../../test/support/bombs.ts';
import { batchTemplate, readBatch } from './index.ts';

const figuresOf = ({ rows }) => rows.map(({ row, ...figures }) => figures);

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
