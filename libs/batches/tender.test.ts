import { expect, test } from '@jest/globals';
import { runDesign } from '#contracts';
import { catalog, run, sheetsOf, SITES, withColumns } from '../../test/support/batches.ts';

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
