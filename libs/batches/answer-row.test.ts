import { describe, expect, test } from '@jest/globals';
import { runCheck, runDesign } from '#contracts';
import { BASIC, catalog, KANYE, run, SITES, withColumns } from '../../test/support/batches.ts';
import { example } from '../../test/support/cases.ts';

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
