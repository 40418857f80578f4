import { describe, expect, test } from '@jest/globals';
import { runCheck, sweepResponseSchema } from '#contracts';
import { seedCatalog } from '#seed';
import { runSweep, writeSweep } from '#sweeps';
import { edited, example, faultsOf, relativeError, submersible } from '../../test/support/cases.ts';

const sweep = (request, units) => runSweep({ check: submersible(), ...request }, seedCatalog(), units);
const AS_IT_IS = [{ input: 'borehole.staticLevel', values: ['13.2 m'] }];
const formulaOf = (formula) => sweep({ vary: AS_IT_IS, formulas: [{ formula }] }).rows[0].outputs.at(-1);

test('each row is the check of its values, and the least fuel is that of a row that passes', () => {
  const request = example('sweep-engine-speed');
  const result = sweepResponseSchema.parse(runSweep(request, seedCatalog()));
  const checks = [224, 280].flatMap((pulley) =>
    Array.from({ length: 11 }, (_, step) =>
      runCheck(
        edited(request.check, {
          'equipment.engineSpeed': `${1500 + 100 * step} rpm`,
          'equipment.pumpPulley': `${pulley} mm`,
        }),
        seedCatalog(),
      ),
    ),
  );
  expect(result.rows.map(({ outputs, verdict }) => [outputs[0], verdict])).toEqual(
    checks.map(({ operatingPoint, verdict }) => [operatingPoint?.flow.value ?? null, verdict]),
  );
  const fuels = checks.map(({ verdict, daily }) =>
    verdict === 'fail' ? Infinity : daily.fuel.value / daily.volume.value,
  );
  expect(result.least).toMatchObject({ output: 'fuelPerVolume', row: fuels.indexOf(Math.min(...fuels)) });
});

test.each([
  ['1 L/s', '2 L/s'],
  ['2 L/s', '1 L/s'],
])('a limit is found between the rows, from %s to %s', (from, to) => {
  const { limits, least } = sweep({
    vary: [{ input: 'borehole.safeYield', from, to, steps: 3 }],
    check: submersible({ 'borehole.seasonalDrop': '0 m', 'borehole.staticLevel': '15.2 m' }),
  });
  expect(limits).toEqual([expect.objectContaining({ code: 'yield-exceeded' })]);
  expect(limits[0].failsAt).toBeLessThan(limits[0].passesAt);
  expect(relativeError(limits[0].failsAt, 1.4161)).toBeLessThan(0.002);
  expect(least.output).toBe('energyPerVolume');
});

test('a limit of a count stays whole, and a rule that always fails has no edge', () => {
  const { limits, least } = sweep({
    check: submersible({
      'borehole.depth': '42.5 m',
      'delivery.length': '10 m',
      'rules.velocity.fail': '4 m/s',
      'delivery.rise': '20 m',
    }),
    vary: [{ input: 'equipment.pumpsInParallel', from: 1, to: 20, steps: 2 }],
  });
  expect(least).toBeNull();
  expect(limits).toContainEqual(expect.objectContaining({ code: 'pump-depth', passesAt: null }));
  const { failsAt, passesAt } = limits.find(({ code }) => code === 'velocity');
  expect([failsAt % 1, failsAt - passesAt]).toEqual([0, 1]);
});

test('a range of a count has a row for each whole number', () => {
  const { rows } = sweep({ vary: [{ input: 'equipment.pumpsInParallel', from: 1, to: 4 }] });
  expect(rows.map(({ inputs }) => inputs[0])).toEqual([1, 2, 3, 4]);
});

test('a rule that fails only between two rows is found as in a fine sweep', () => {
  const [coarse, fine] = [3, 41].map(
    (steps) =>
      sweep({
        check: example('check-submersible'),
        vary: [{ input: 'equipment.speedRatio', from: 0.6, to: 1, steps }],
      }).limits.find(({ code }) => code === 'demand-not-met').failsAt,
  );
  expect(coarse).toBeCloseTo(fine, 3);
});

test('a list in any order has one limit for a rule', () => {
  const { limits } = sweep({
    vary: [{ input: 'borehole.safeYield', values: ['2 L/s', '1 L/s', '3 L/s', '1.2 L/s'] }],
  });
  expect(limits).toEqual([expect.objectContaining({ failsAt: 1.2, passesAt: 2 })]);
});

test('an impossible value spoils only its own row, and catalog keys can be listed', () => {
  const { rows } = sweep({ vary: [{ input: 'equipment.main', values: ['pe100-75-pn10', 'no-such-pipe'] }] });
  expect(rows[0].outputs[0]).toBeGreaterThan(1.4161);
  expect(rows[1]).toMatchObject({
    inputs: ['no-such-pipe'],
    verdict: 'refused',
    message: expect.stringContaining('no-such-pipe'),
  });
});

test('outputs come in US units when asked', () => {
  const { outputs, rows } = sweep({ vary: AS_IT_IS, outputs: ['flow'] }, 'us');
  expect(outputs[0].unit).toBe('gpm');
  expect(relativeError(rows[0].outputs[0], 1.4161 * 15.8503)).toBeLessThan(0.002);
});

test.each([
  [[{ input: 'borehole.staticLevl', from: '1 m', to: '2 m' }], 'vary.0', /staticLevel/],
  [[{ input: 'borehole.staticLevel', from: 1, to: 2 }], 'vary.0', /unit/],
  [[{ input: 'borehole.staticLevel', from: '1 m', to: '20 ft' }], 'vary.0', /one unit/],
  [[{ input: 'borehole.staticLevel', from: '1 m' }], 'vary.0', /from and to/],
  [[{ input: '__proto__.polluted', values: [1] }], 'vary.0.input', /with dots/],
  [[{ input: 'borehole.tests.1.drawdown', values: ['1 m'] }], 'vary.0', /no item 1/],
  [[{ input: 'equipment.pumpDepth.value', values: [1] }], 'vary.0', /is given as/],
  [[...AS_IT_IS, ...AS_IT_IS], 'vary.1.input', /twice/],
  [
    ['delivery.rise', 'borehole.staticLevel'].map((input) => ({ input, from: '1 m', to: '2 m', steps: 51 })),
    'vary',
    /2601 rows/,
  ],
])('a bad variation is refused (%#)', (vary, path, words) => {
  expect(faultsOf(() => sweep({ vary }))).toEqual({ [path]: expect.stringMatching(words) });
});

test('a fault of the check itself is put under check', () => {
  const check = submersible({ 'delivery.length': undefined });
  expect(Object.keys(faultsOf(() => sweep({ check, vary: AS_IT_IS })))).toEqual(['check.delivery.length']);
});

describe('a formula', () => {
  test('is arithmetic on the outputs', () => {
    expect(
      relativeError(formulaOf('max(electricPower, 1) / (flow * 3.6) ^ 2'), 1.8175 / 5.098 ** 2),
    ).toBeLessThan(0.005);
  });

  test.each([
    'fuelRate / flow',
    'max(fuelRate, 1)',
    'min(1, fuelRate)',
    'fuelRate ^ 0',
    'flow / 0',
    'sqrt(-flow)',
  ])('%s has no value on the grid', (formula) => {
    expect(formulaOf(formula)).toBeNull();
  });

  test.each([
    'flow = 3',
    'f(x) = x',
    'flow.constructor',
    'evaluate("1")',
    '"text"',
    '[1, 2]',
    '1:1000000000',
    '100000!',
    'flow; head',
    'flow > 1 ? 1 : 0',
    'sqrt',
    'sqrt()',
    'flow +',
    'flwo',
    `${'('.repeat(21)}1${')'.repeat(21)}`,
    '1+'.repeat(100) + '1',
  ])('%s is refused', (formula) => {
    expect(Object.keys(faultsOf(() => formulaOf(formula)))).toEqual(['formulas.0.formula']);
  });
});

test("a CSV has a row for each case, and a column's name stays text", async () => {
  const result = sweep({ vary: AS_IT_IS, outputs: ['flow'], formulas: [{ name: '=1+1', formula: '-2' }] });
  const lines = Buffer.from(await writeSweep(result, 'csv'))
    .toString()
    .trim()
    .split(/\r?\n/);
  expect(lines).toEqual([
    expect.stringMatching(/\(m\),Flow \(L\/s\),"?'=1\+1"?,Verdict/),
    expect.stringMatching(/^13.2,1.41\d*,-2,warn,,Least energy/),
  ]);
});
