import { expect, test } from '@jest/globals';
import { riskResponseSchema, runCheck } from '#contracts';
import { seedCatalog } from '#seed';
import { runRisk } from '#sweeps';
import { edited, example, faultsOf, submersible } from '../../test/support/cases.ts';

// The pump gives 1.4161 L/s all year, so it passes just where the safe yield is above that.
const check = submersible({ 'borehole.seasonalDrop': '0 m', 'borehole.staticLevel': '15.2 m' });
const risk = (spread, more) =>
  runRisk({ check, spreads: [{ input: 'borehole.safeYield', ...spread }], ...more }, seedCatalog());
const EVEN = { from: '1 L/s', to: '3 L/s' };

test.each([
  ['an even', EVEN, 1 - 0.4161 / 2],
  ['a triangular', { ...EVEN, likeliest: '1.5 L/s' }, 1 - 0.4161 ** 2 / (2 * 0.5)],
  ['a falling triangular', { ...EVEN, likeliest: '1 L/s' }, (3 - 1.4161) ** 2 / 4],
  ['a normal', { mean: '1.6161 L/s', deviation: '0.2 L/s' }, 0.8413],
])('%s spread gives its closed form, within three standard errors', (_, spread, expected) => {
  const { chance, failures } = riskResponseSchema.parse(risk(spread));
  expect(Math.abs(chance - expected)).toBeLessThan(3 * Math.sqrt((expected * (1 - expected)) / 1000));
  expect(failures).toEqual([
    expect.objectContaining({ code: 'yield-exceeded', chance: expect.closeTo(1 - chance, 6) }),
  ]);
});

test('a seed repeats its answer, and another gives another', () => {
  const [first, again, other] = [7, 7, 8].map((seed) =>
    risk({ input: 'delivery.rise', from: '5 m', to: '15 m' }, { seed, runs: 50 }),
  );
  expect(again).toEqual(first);
  expect(other.outputs).not.toEqual(first.outputs);
});

test("100 passes of 100 are not certainty: Wilson's interval starts at 96.3%", () => {
  const { chance, interval } = risk({ from: '2 L/s', to: '3 L/s' }, { runs: 100 });
  expect([chance, interval.low, interval.high]).toEqual([1, expect.closeTo(0.963, 3), 1]);
});

test('percentiles follow the spread', () => {
  const [{ low, median, high }] = risk(
    { input: 'equipment.pumpDepth', from: '30 m', to: '50 m' },
    { outputs: ['submergence'] },
  ).outputs;
  // The water stands at 17.32 m.
  [31, 40, 49].forEach((depth, index) =>
    expect(Math.abs([low, median, high][index] - (depth - 17.32))).toBeLessThan(1),
  );
});

test('the generator is bought once, and not chosen again for each draw', () => {
  const request = example('risk-water-level').check;
  expect(runCheck(edited(request, { 'site.altitude': '3900 m' }), seedCatalog()).verdict).not.toBe('fail');
  const spreads = [{ input: 'site.altitude', from: '0 m', likeliest: '0 m', to: '4000 m' }];
  const { failures } = runRisk({ check: request, spreads, runs: 200 }, seedCatalog());
  expect(failures.map(({ code }) => code)).toContain('generator-start');
});

test('water below the bottom is a failure, so a shallower borehole never has the better chance', () => {
  const [shallow, deep] = ['45 m', '200 m'].map((depth) =>
    risk(
      { input: 'borehole.staticLevel', from: '10 m', to: '60 m' },
      { runs: 100, check: edited(check, { 'borehole.depth': depth }) },
    ),
  );
  expect(shallow.chance).toBe(deep.chance);
  expect(shallow.failures).toContainEqual(
    expect.objectContaining({ code: 'impossible-input', example: expect.stringContaining('bottom') }),
  );
});

test.each([
  [{ input: 'equipment.pumpsInParallel', from: 1, to: 3 }, 'spreads.0', /whole number/],
  [{ mean: '1 L/s', deviation: '-1 L/s' }, 'spreads.0.deviation', /negative/],
  [{ from: '3 L/s', to: '1 L/s' }, 'spreads.0', /low to high/],
  [{ ...EVEN, mean: '2 L/s' }, 'spreads.0', /or mean and deviation/],
])('a bad spread is refused (%#)', (spread, path, words) => {
  expect(faultsOf(() => risk(spread, { runs: 100 }))).toEqual({ [path]: expect.stringMatching(words) });
});
