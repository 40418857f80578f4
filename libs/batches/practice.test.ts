import { describe, expect, test } from '@jest/globals';
import { run, sheetsOf, withColumns } from '../../test/support/batches.ts';
import { mapColumns } from './columns.ts';

const GRID = { supplies: ['grid'] };
const metres = (value) => ({ value, unit: 'm' });

test('a row is designed to recommended practice, unless it or the settings say otherwise', async () => {
  const sheet = withColumns('practice', '', 'Least cost');
  const { rows, result, file } = await run(sheet, GRID);
  expect(rows).toMatchObject([{ practice: 'recommended', marginsMissed: [] }, { practice: 'least-cost' }]);
  expect(rows[1].lifeCycleCost).toBeLessThanOrEqual(rows[0].lifeCycleCost);
  expect(result.tender.practices).toEqual({ recommended: 1, 'least-cost': 1 });
  const [headings, first] = (await sheetsOf(file('xlsx'))).Sites;
  expect(Object.fromEntries(headings.map((heading, at) => [heading, first[at]]))).toMatchObject({
    'Result: motor': expect.stringMatching(/kW, 400 V three-phase, 50 Hz/),
    'Result: water may fall (m)': expect.any(Number),
    'Result: reason': expect.stringContaining('keeps every margin'),
  });
  expect((await run(sheet, { ...GRID, practice: 'least-cost' })).rows[0].practice).toBe('least-cost');
});

describe('the columns', () => {
  test('give screens, pH, a test, storage and the grid', async () => {
    const { request, rows } = await run(
      withColumns(
        'test flow (m3/h),drawdown (m),test duration (h),screen 2 top (m),screen 2 bottom (m),pH,days of storage,tower height (m),grid phases,grid voltage (V),grid frequency (Hz),grid hours (h)',
        '12,6,4,60,72,6.1,2,6,Three-phase,400,50,9',
      ),
      GRID,
    );
    expect(request(2)).toMatchObject({
      borehole: {
        tests: [{ duration: { value: 4, unit: 'h' } }],
        screens: [{ from: metres(60), to: metres(72) }],
        ph: 6.1,
      },
      storage: { days: 2, towerHeight: metres(6) },
      site: {
        electricity: {
          phases: 3,
          voltage: { value: 400 },
          frequency: { value: 50 },
          hoursADay: { value: 9 },
        },
      },
    });
    expect(rows[0]).toMatchObject({ towerHeight: metres(6), rules: expect.arrayContaining(['short-test']) });
  });

  test('give a check its main of several pipes, and the bill has each', async () => {
    const { rows, result } = await run(
      withColumns(
        'pump,pump depth (m),riser,section 1 pipe,section 1 length (m),section 2 pipe,section 2 length (m)',
        ...[250, 100].map((last) => `sp-5a-17,48,riser-pe-50,pe100-63-pn16,150,pe100-63-pn10,${last}`),
      ),
      { ...GRID, billChecks: true, practice: 'least-cost' },
    );
    expect(rows).toMatchObject([
      {
        kind: 'check',
        mainSections: [{ length: metres(150) }, { pipe: 'pe100-63-pn10', length: metres(250) }],
      },
      { verdict: 'refused', message: expect.stringContaining('add up to 250') },
    ]);
    // In coils of 50 m.
    expect(result.billOfQuantities.filter(({ item }) => item === 'main')).toMatchObject([
      { key: 'pe100-63-pn10', quantity: 5 },
      { key: 'pe100-63-pn16', quantity: 3 },
    ]);
  });

  test('are named where a cell is bad', async () => {
    const { rows } = await run(
      withColumns('screen 2 top (m),screen 2 bottom (m),grid phases,pH', '72,60,,', ',,2,', ',,,61'),
    );
    expect(rows.map(({ message }) => message)).toEqual([
      expect.stringMatching(/^screen 2 bottom \(m\): The foot of a screen/),
      expect.stringMatching(/^grid phases: .*1 or 3/),
      expect.stringMatching(/^pH: /),
    ]);
  });

  test('pass through where a design can do without them and they have no unit', async () => {
    const { rows, result } = await run(withColumns('screen top,screen bottom,tower height', '60,72,6'), GRID);
    expect(rows[0].verdict).toBe('warn');
    expect(result.columns.slice(-3).map(({ note }) => note)).toEqual(
      Array(3).fill(expect.stringContaining('give its unit')),
    );
  });

  test.each(['voltage (V)', 'screen (m)', 'duration (h)'])('are not guessed from "%s"', (heading) => {
    expect(
      mapColumns([heading], [{ holds: 'numbers' }], { options: {}, shared: {}, currency: 'USD' }).columns[0]
        .note,
    ).toContain('This could be');
  });
});

test('a row says where no motor suits its grid, though another supply serves', async () => {
  const { rows } = await run(withColumns('grid phases,grid voltage (V)', '1,230'), {
    supplies: ['grid', 'generator'],
  });
  expect(rows[0]).toMatchObject({
    supply: 'generator',
    rules: expect.arrayContaining(['motor-supply']),
    message: expect.stringContaining('no pump whose motor suits a supply of 230 V single-phase'),
  });
});
