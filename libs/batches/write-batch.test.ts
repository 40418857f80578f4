import { describe, expect, test } from '@jest/globals';
import { strFromU8, unzipSync } from 'fflate';
import { readDelimited } from '#formats';
import { run, sheetsOf, SITES, typedGrid, withColumns, workbookOf } from '../../test/support/batches.ts';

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

test('rows are sorted with blanks last, filtered and paged', async () => {
  const { page } = await run(SITES);
  const names = (query) => page(query).items.map(({ name }) => name.split(' ')[0]);
  expect(names({ sort: 'capitalCost' })).toEqual(['São', 'Kanyé', 'Lokori', 'Dry']);
  expect(names({ sort: 'flow', order: 'descending' })).toEqual(['Lokori', 'Kanyé', 'São', 'Dry']);
  expect(names({ sort: 'name', offset: 1, limit: 2 })).toEqual(['Kanyé', 'Lokori']);
  expect([names({ verdict: 'no-design' }), names({ q: 'sao bras' })]).toEqual([['Dry'], ['São']]);
});
