import { describe, expect, test } from '@jest/globals';
import { seedCatalog, seedDocuments } from '#seed';
import { irradiationAboveAir } from '#solar';
import { edited, example, faultsOf } from '../../test/support/cases.ts';
import { readCatalog, runCheck, runDesign } from './index.ts';

const catalog = seedCatalog();
const base = example('design-solar');
const design = (changes = {}, units = 'metric') => runDesign(edited(base, changes), catalog, units);
const bestOn = ({ options }, wanted) => options.find(({ supply }) => supply === wanted);
const suppliesOf = ({ options }) => [...new Set(options.map(({ supply }) => supply))].sort();
const costOf = ({ check }, changes) => runCheck(edited(check, changes), catalog).economics;
const answer = design();

test('solar and hybrid are offered whenever the sun is given, and only then', () => {
  expect(suppliesOf(design({ supplies: undefined }))).toEqual([
    'engine',
    'generator',
    'grid',
    'hybrid',
    'solar',
  ]);
  expect(suppliesOf(design({ supplies: undefined, 'site.solar': undefined }))).toEqual([
    'engine',
    'generator',
    'grid',
  ]);
  expect(faultsOf(() => design({ 'site.solar': undefined }))).toEqual({
    'site.solar': expect.stringMatching(/required for solar/),
  });
});

test.each(['metric', 'us'])("in %s units, each option's check gives its result, tank and all", (units) => {
  for (const { check, result } of design({}, units).options) {
    expect(runCheck(JSON.parse(JSON.stringify(check)), catalog, units)).toEqual(result);
    expect([result.verdict === 'fail', result.storage.isCosted]).toEqual([false, true]);
  }
});

test('without storage only solar has a tank, and with one that exists none is costed', () => {
  const costed = (storage) =>
    design({ storage, limit: 1 })
      .options.map(({ supply, result }) => [supply, result.storage?.isCosted])
      .sort();
  expect(costed(undefined)).toEqual([
    ['engine', undefined],
    ['generator', undefined],
    ['hybrid', true],
    ['solar', true],
  ]);
  expect(costed({ volume: '40 m3' }).map(([, isCosted]) => isCosted)).toEqual([false, false, false, false]);
});

test('at most 5% is unmet in the worst month, and a stricter rule costs more', () => {
  const solarWith = (fail) =>
    bestOn(design({ supplies: ['solar'], limit: 1, rules: { 'solar-shortfall': { fail } } }), 'solar').result;
  const [strict, usual, lax] = [solarWith(0), bestOn(answer, 'solar').result, solarWith(0.2)];
  expect([strict.solar.unmetShare, usual.solar.unmetShare <= 0.05, lax.solar.unmetShare > 0.05]).toEqual([
    0,
    true,
    true,
  ]);
  expect(strict.economics.lifeCycleCost).toBeGreaterThan(usual.economics.lifeCycleCost);
  expect(lax.economics.lifeCycleCost).toBeLessThan(usual.economics.lifeCycleCost);
});

test('a hamlet is offered DC and AC pumps alike', () => {
  const { options } = design({ supplies: ['solar'], 'demand.population': 200, limit: 20 });
  expect(new Set(options.map(({ result }) => result.components[0].kind))).toEqual(
    new Set(['dc-pump', 'submersible']),
  );
});

describe('by latitude', () => {
  const at = (latitude) => {
    const irradiation = irradiationAboveAir(latitude).map((mean) => `${0.55 * mean} J/m2/day`);
    return design({
      'site.solar': { latitude, longitude: -60, irradiation },
      'demand.population': 400,
      supplies: ['solar', 'hybrid'],
      limit: 1,
      // With wider margins hardly a month is short, and the worst is whichever has the longest dull spell.
      practice: 'least-cost',
    });
  };

  test.each([
    [-34, 0, [5, 6, 7]],
    [34, 180, [11, 12, 1]],
    [48, 180, [11, 12, 1]],
  ])('at %d the array faces %d, steeply, for the winter', (latitude, azimuth, winter) => {
    const { solar } = bestOn(at(latitude), 'solar').result;
    expect([solar.azimuth, solar.tilt >= 30, winter.includes(solar.worstMonth)]).toEqual([
      azimuth,
      true,
      true,
    ]);
  });

  test('on the equator it is tilted no more than the rain needs', () => {
    expect(bestOn(at(0), 'solar').result.solar.tilt).toBe(10);
  });

  test('in a polar night only the hybrid passes, and the design says why', () => {
    const polar = at(72);
    expect(suppliesOf(polar)).toEqual(['hybrid']);
    expect(polar.findings).toEqual([
      expect.objectContaining({ code: 'no-design', message: expect.stringMatching(/^No solar design/) }),
    ]);
    expect(bestOn(polar, 'hybrid').result.solar.months[11].dailyVolume.value).toBe(0);
  });
});

test('the sun may pump for longer than the pumping hours allow an engine', () => {
  const { options, findings } = design({ 'demand.pumpingHours': '3 h' });
  expect(suppliesOf({ options })).toEqual(['hybrid', 'solar']);
  expect(findings).toEqual([expect.objectContaining({ code: 'yield-exceeded', severity: 'warn' })]);
});

test.each([
  [{ pumpDepth: '36 m' }, 'solar'],
  [{ storage: { volume: '1 m3' } }, 'hybrid'],
  [{ 'demand.population': 2500, storage: { volume: '5 m3' }, 'borehole.tests.0.flow': '40 m3/h' }, 'hybrid'],
])('a site on which most pipes fail, %j, still gets its %s design', (changes, supply) => {
  expect(suppliesOf(design(changes))).toContain(supply);
});

test.each([
  [{ storage: { volume: '10 m3' } }, /10 m³ tank cannot carry it over/],
  [{ 'borehole.tests.0.flow': '1.5 m3/h', demand: { dailyVolume: '14 m3' } }, /safe yield/],
  [
    {
      'site.solar.latitude': 70,
      'site.solar.irradiation': irradiationAboveAir(70).map((mean) => `${0.45 * mean} J/m2`),
    },
    /too little sun/,
  ],
])('with no solar design for %j, the reason is the true one', (changes, remedy) => {
  expect(design({ ...changes, supplies: ['solar'] }).findings).toEqual([
    expect.objectContaining({ code: 'no-design', remedy: expect.stringMatching(remedy) }),
  ]);
});

test('a comparison in which only solar pays for a tank says so', () => {
  expect(design({ storage: undefined, limit: 1 }).findings.map(({ code }) => code)).toEqual(['tank-size']);
  expect(answer.findings).toEqual([]);
});

test('a price in another currency for a module does not stop a design without solar', () => {
  const priced = readCatalog(
    seedDocuments().map((item) =>
      item.kind === 'pv-module' ? { ...item, price: { amount: 9000, currency: 'KES' } } : item,
    ),
  );
  expect(runDesign(example('design-village'), priced).options).toHaveLength(10);
  expect(Object.keys(faultsOf(() => runDesign(base, priced)))).toEqual(['economics.exchangeRates.KES']);
});

describe('the comparison', () => {
  const [solar, engine] = ['solar', 'engine'].map((supply) => bestOn(answer, supply));
  const duelIn = ({ comparison }) => comparison.againstDiesel.find(({ supply }) => supply === 'solar');
  const outcomeIn = ({ outcomes }, wanted) => outcomes.find(({ supply }) => supply === wanted);

  test('saves all the CO₂ of the diesel, and pays back where the spending crosses', () => {
    const { diesel, yearlyCo2Saved, paybackYear } = duelIn(answer);
    expect(diesel).toBe('engine');
    expect(yearlyCo2Saved.value).toBeCloseTo(engine.result.daily.fuel.value * 365 * 2.68, 0);
    const isAhead = (year) =>
      solar.result.economics.cumulativeCost[year].cost < engine.result.economics.cumulativeCost[year].cost;
    expect([paybackYear - 1, paybackYear].map(isAhead)).toEqual([false, true]);
  });

  test.each([0.2, 1.3])(
    'from diesel at %d, finds the price at which checks of the two cost the same',
    (dieselPrice) => {
      const dear = design({ economics: { dieselPrice, mountingPricePerKilowatt: 3000 } });
      const { breakEvenDieselPrice, lifeCycleSaving } = duelIn(dear);
      const [onSun, onDiesel] = ['solar', 'engine'].map((supply) =>
        costOf(bestOn(dear, supply), { 'economics.dieselPrice': breakEvenDieselPrice }),
      );
      expect(onSun.lifeCycleCost).toBeCloseTo(onDiesel.lifeCycleCost, 0);
      expect(lifeCycleSaving > 0).toBe(dieselPrice > breakEvenDieselPrice);
    },
  );

  test('has no payback where solar never catches up', () => {
    expect(
      duelIn(design({ economics: { dieselPrice: 0.1, mountingPricePerKilowatt: 9000 } })).paybackYear,
    ).toBeNull();
  });

  test('moves with the fuel price and the discount rate as a check does', () => {
    for (const input of ['dieselPrice', 'discountRate']) {
      const scenarios = answer.comparison.sensitivity[input];
      expect(scenarios.length).toBeGreaterThan(2);
      for (const scenario of scenarios) {
        for (const supply of base.supplies) {
          const { lifeCycleCost, costPerCubicMetre } = costOf(bestOn(answer, supply), {
            [`economics.${input}`]: scenario.value,
          });
          expect(outcomeIn(scenario, supply)).toMatchObject({
            lifeCycleCost: expect.closeTo(lifeCycleCost, 1),
            costPerCubicMetre: expect.closeTo(costPerCubicMetre, 5),
          });
        }
      }
    }
  });

  test('shows what the same set gives when the water falls 10 m', () => {
    const lower = {
      'borehole.staticLevel': '38 m',
      'equipment.pumpDepth': `${solar.check.equipment.pumpDepth.value + 10} m`,
      'equipment.cable': undefined,
    };
    const result = runCheck(edited(solar.check, lower), catalog);
    const scenario = answer.comparison.sensitivity.waterTable.find(({ value }) => value.value === 10);
    expect(outcomeIn(scenario, 'solar')).toMatchObject({
      demandMet: expect.closeTo(1 - result.solar.unmetShare, 5),
      failures: result.findings.filter(({ severity }) => severity === 'fail').map(({ code }) => code),
    });
    expect(result.solar.unmetShare).toBeGreaterThan(solar.result.solar.unmetShare + 0.01);
  });

  test('gives no share of the demand for a borehole that has run dry', () => {
    const { comparison } = design({
      borehole: { staticLevel: '2 m', depth: '12 m', safeYield: '20 m3/h' },
      demand: { dailyVolume: '10 m3' },
      limit: 1,
    });
    const { cheapest, outcomes } = comparison.sensitivity.waterTable.at(-1);
    expect([cheapest, new Set(outcomes.map(({ demandMet }) => demandMet))]).toEqual([null, new Set([null])]);
  });

  test('is left out for one supply', () =>
    expect(design({ supplies: ['solar'], limit: 1 }).comparison).toBeUndefined());
});
