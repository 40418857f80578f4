import { expect, test } from '@jest/globals';
import { seedCatalog } from '#seed';
import { edited, example, submersible } from '../../test/support/cases.ts';
import { villages } from '../../test/support/villages.ts';
import { runDesign } from './index.ts';

const catalog = seedCatalog();
const design = (changes = {}) => runDesign(edited(example('design-village'), changes), catalog);
const suppliesOf = ({ options }) => [...new Set(options.map(({ supply }) => supply))].sort();

test('at least 95 of 100 ordinary villages get a design on each supply', () => {
  const served = villages(100).flatMap((village) => suppliesOf(runDesign({ ...village, limit: 3 }, catalog)));
  for (const supply of ['engine', 'generator', 'grid']) {
    expect(served.filter((found) => found === supply).length).toBeGreaterThanOrEqual(95);
  }
});

test('a village of 400 gets a small set', () => {
  const { options } = design({
    'demand.population': 400,
    'borehole.tests.0': { flow: '3 m3/h', drawdown: '6 m' },
    limit: 3,
  });
  expect(options).toHaveLength(3);
  for (const { check, result } of options) {
    expect(result.operatingPoint.shaftPower.value).toBeLessThan(1.2);
    expect(result.daily.fuel.value).toBeLessThan(4);
    expect(check.equipment.engine ?? check.equipment.supply.generator ?? 'grid').toMatch(
      /^(engine-2.2|generator-[34].5|grid)$/,
    );
  }
});

test("options are cheapest first, one for each pump and supply, with each supply's best among them", () => {
  const { options, designFlow, dailyVolume } = design();
  const costs = options.map(({ result }) => result.economics.lifeCycleCost);
  expect(costs).toEqual(costs.toSorted((first, second) => first - second));
  expect(new Set(options.map(({ supply, result }) => `${supply} ${result.components[0].key}`)).size).toBe(10);
  expect(suppliesOf(design({ limit: 1 }))).toEqual(['engine', 'generator', 'grid']);
  expect(suppliesOf(design({ supplies: ['engine'] }))).toEqual(['engine']);
  // 1,800 × 1.28008 × 20 L × 1.2, in 8 h
  expect([dailyVolume.value, designFlow.value]).toEqual([expect.closeTo(55.3, 2), expect.closeTo(1.92, 3)]);
});

test('a short list is the head of the long one', () => {
  const keysOf = (limit) =>
    design({ supplies: ['generator'], limit }).options.map(({ check }) => check.equipment);
  expect(keysOf(4)).toEqual(keysOf(200).slice(0, 4));
});

test('a given pump depth is kept, and a shallow borehole gets what it allows', () => {
  expect(
    new Set(design({ pumpDepth: '61.5 m' }).options.map(({ check }) => check.equipment.pumpDepth.value)),
  ).toEqual(new Set([61.5]));
  for (const { check, result } of design({ 'borehole.depth': '46.5 m' }).options) {
    expect(check.equipment.pumpDepth.value).toBe(45);
    expect(result.operatingPoint.submergence.value).toBeGreaterThanOrEqual(2);
  }
});

test('a demand above the yield says how many hours would do', () => {
  const { options, findings, rejected } = design({ 'borehole.safeYield': '4 m3/h' });
  expect(options).toEqual([]);
  expect(findings[0]).toMatchObject({
    code: 'yield-exceeded',
    severity: 'fail',
    // 55.3 m³ at 4 m³/h take 13.8 h, and 15% more leaves room for a pump that fits.
    remedy: expect.stringContaining('Pump for 16 h'),
  });
  expect(rejected.find(({ code }) => code === 'yield-exceeded').remedy).toContain('Pump for 16 h');
  expect(design({ 'borehole.safeYield': '4 m3/h', 'demand.pumpingHours': '16 h' }).options).not.toEqual([]);
});

test('when nothing fits, every pump is counted once and the nearest miss comes first', () => {
  const { options, rejected, findings } = design({ 'borehole.casingDiameter': '100 mm', supplies: ['grid'] });
  expect(options).toEqual([]);
  expect(rejected.reduce((sum, { count }) => sum + count, 0)).toBe(108);
  expect(rejected[0]).toMatchObject({
    code: 'casing-clearance',
    nearestMiss: { value: { value: -1, unit: 'mm' } },
  });
  expect(findings).toMatchObject([{ code: 'no-design', severity: 'fail' }]);
});

test('a supply with no option is explained beside the others', () => {
  const result = design({
    starter: 'direct-on-line',
    candidates: { generators: ['generator-3.5'], combinations: [] },
  });
  expect(suppliesOf(result)).toEqual(['grid']);
  expect(result.findings.map(({ severity, remedy }) => [severity, remedy])).toEqual([
    ['warn', expect.stringContaining('leave that list out')],
    ['warn', expect.stringContaining('soft starter')],
  ]);
});

test('an inline candidate comes back inline, and one with no price is pointed out', () => {
  const { pump } = submersible({ 'equipment.pump.price': undefined }).equipment;
  const { options, findings } = design({
    'borehole.staticLevel': '10 m',
    supplies: ['grid'],
    candidates: { submersibles: [pump] },
  });
  expect(options[0].check.equipment.pump).toMatchObject({ kind: 'submersible', key: pump.key });
  expect(findings).toMatchObject([{ code: 'price-missing', message: expect.stringContaining(pump.key) }]);
});

test('a missing part is named', () => {
  expect(design({ supplies: ['grid'], candidates: { pipes: ['pe100-75-pn10'] } }).rejected).toMatchObject([
    { count: 108, message: 'The candidates have no riser.', nearestMiss: null },
  ]);
});

test('a pump depth below the bottom is refused', () => {
  expect(() => design({ pumpDepth: '120 m' })).toThrow('pumpDepth: This is below the bottom');
});
