import { describe, expect, test } from '@jest/globals';
import { seedCatalog } from '#seed';
import { progressiveCavity, submersible } from '../../test/support/cases.ts';
import { runCheck } from './index.ts';

// The station gives 1.4161 L/s, and 1.4816 in the wet season. Its water rests at 13.2 m and 15.2 m, and its pump is at 42 m.

const check = (changes) => runCheck(submersible(changes), seedCatalog());
const found = ({ findings }, code) => findings.filter((finding) => finding.code === code);
const itemsOf = ({ billOfQuantities }) => billOfQuantities.map(({ item }) => item);
const warning = (words) => [
  expect.objectContaining({ severity: 'warn', message: expect.stringMatching(words) }),
];
const tested = (...steps) => ({
  'borehole.safeYield': undefined,
  'borehole.tests': steps.map(([flow, drawdown, duration]) => ({
    flow: `${flow} L/s`,
    drawdown: `${drawdown} m`,
    duration,
  })),
});

describe('a step test', () => {
  test("that follows Jacob's curve is fitted, with no warning", () => {
    const result = check(tested([1, 2.5], [2, 6], [4, 16]));
    const { flow, headParts } = result.operatingPoint;
    expect(headParts.drawdown.value).toBeCloseTo(2 * flow.value + 0.5 * flow.value ** 2, 3);
    expect(found(result, 'step-test')).toEqual([]);
  });

  test('that does not is joined by straight lines, with a warning', () => {
    const result = check(tested([1, 4], [2, 5], [3, 12]));
    const { flow, headParts } = result.operatingPoint;
    expect(headParts.drawdown.value).toBeCloseTo(4 + (flow.value - 1), 3);
    expect(found(result, 'step-test')).toEqual(warning(/joined by straight lines/));
  });

  test('fails a pump that is set above the level that it measured', () => {
    // The mean drawdown for each L/s is 8 m, which would put the water at 64 m. The last step took it to 78 m.
    const steps = tested([0.4, 0.8], [0.8, 3.2], [1.39, 25]);
    const result = runCheck(progressiveCavity({ ...steps, 'equipment.pumpDepth': '72 m' }), seedCatalog());
    expect(found(result, 'submergence')).toMatchObject([
      { severity: 'fail', message: expect.stringMatching(/runs dry/) },
    ]);
  });

  test('whose drawdown for each unit of flow more than doubles limits the safe yield to the step before', () => {
    const result = check(tested([0.5, 1], [1, 2.2], [3, 14]));
    expect(result.safeYield.value).toBe(1);
    expect(found(result, 'step-test')).toEqual(warning(/From 1 L\/s to 3 L\/s.*no more than 1 L\/s/));
    expect(found(result, 'yield-exceeded')).toMatchObject([{ severity: 'fail', limit: { value: 1 } }]);
    expect(check(tested([0.5, 1], [1, 2.2], [3, 13.2])).safeYield.value).toBe(2.4);
  });

  test('keeps a safe yield that was given past such a break, and says so', () => {
    const result = check({ ...tested([1, 2.2], [3, 14]), 'borehole.safeYield': '2 L/s' });
    expect(result.safeYield.value).toBe(2);
    expect(found(result, 'step-test')).toEqual(warning(/2 L\/s, is past that break/));
  });

  test("warns where the wet season's flow is above the highest that was tested", () => {
    const beyond = (flow) => found(check(tested([flow, 1.5 * flow])), 'beyond-test');
    expect(beyond(1.45)).toEqual(warning(/up to 1.48 L\/s.*tested only to 1.45 L\/s/));
    expect(beyond(1.5)).toEqual([]);
  });

  test.each([
    [['1 h', '23 h'], warning(/longest test ran for 23 h/)],
    [['1 h', '24 h'], []],
    [[], []],
  ])('warns only where the longest is known to be under 24 hours: %j', ([first, second], expected) => {
    expect(found(check(tested([2, 3, first], [3, 4.5, second])), 'short-test')).toEqual(expected);
  });
});

describe('screens', () => {
  const screened = (...spans) => ({
    'borehole.screens': spans.map(([from, to]) => ({ from: `${from} m`, to: `${to} m` })),
  });

  test('a pump in plain casing between two needs no warning and no sleeve', () => {
    const result = check(screened([25, 35], [50, 60]));
    expect([found(result, 'screen'), itemsOf(result).includes('sleeve')]).toEqual([[], false]);
  });

  test('a pump inside one warns', () => {
    expect(found(check(screened([40, 46])), 'screen')).toEqual(
      warning(/inside the screen from 40 m to 46 m/),
    );
  });

  test('a pump below the lowest gets a sleeve, and without one its motor is not cooled', () => {
    const [sleeved, bare] = [undefined, false].map((sleeve) =>
      check({ ...screened([30, 38], [20, 25]), 'equipment.sleeve': sleeve }),
    );
    expect(itemsOf(sleeved)).toContain('sleeve');
    expect(found(sleeved, 'motor-cooling')).toEqual([]);
    expect(found(bare, 'motor-cooling')).toEqual(warning(/no water passes its motor/));
  });

  test('a pumping level below the top of one warns, and gives the flow that keeps it covered', () => {
    // The water falls 1.5 m for each L/s, from 15.2 m.
    expect(found(check(screened([50, 60], [16.7, 20])), 'screen')).toMatchObject([
      {
        severity: 'warn',
        value: { value: expect.closeTo(17.324, 2) },
        remedy: expect.stringContaining('no faster than 1 L/s'),
      },
    ]);
    expect(found(check(screened([50, 60], [17.4, 20])), 'screen')).toEqual([]);
  });
});

test.each([
  ['-20 m', warning(/outlet is 6.8 m below the water at rest/)],
  ['-13 m', []],
])('an outlet at %s warns of a siphon and gets a vacuum breaker only below the water', (rise, expected) => {
  const result = check({ 'delivery.rise': rise, 'delivery.length': '3000 m' });
  expect(found(result, 'siphon')).toEqual(expected);
  expect(itemsOf(result).filter((item) => item === 'vacuum-breaker')).toHaveLength(expected.length);
});

test.each([
  [6.4, {}, warning(/pH 6.4.*steel of the riser within/)],
  [6.4, { 'equipment.main.material': 'steel' }, warning(/of the riser and the main/)],
  [6.4, { 'equipment.riser.material': 'pvc' }, []],
  [6.5, {}, []],
])('at pH %d, only galvanised steel in corrosive water warns: %j', (ph, changes, expected) => {
  expect(found(check({ 'borehole.ph': ph, ...changes }), 'corrosive-water')).toEqual(expected);
});
