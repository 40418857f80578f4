import { expect, test } from '@jest/globals';
import { settleBorehole } from './borehole.ts';
import { fitJacob } from './drawdown.ts';
import { settleDemand } from './demand.ts';

const tests = (...pairs) => pairs.map(([flow, drawdown]) => ({ flow, drawdown }));

test("several tests give Jacob's two terms", () => {
  expect(fitJacob(tests([1, 2.5], [2, 6], [4, 16]))).toEqual({
    aquiferLoss: expect.closeTo(2, 9),
    wellLoss: expect.closeTo(0.5, 9),
  });
});

test.each([
  ['one test', tests([2, 6]), 3],
  ['a negative well loss', tests([1, 4], [2, 4]), 3],
  ['a negative aquifer loss', tests([1, 1], [2, 10]), 3],
  ['two tests at one flow', tests([2, 4], [2, 8]), 3],
])('%s gives drawdown in proportion to flow', (_, given, perFlow) => {
  expect(fitJacob(given)).toEqual({ aquiferLoss: perFlow, wellLoss: 0 });
});

test('the safe yield is 0.8 of the highest tested flow, unless it is given', () => {
  const borehole = { staticLevel: 10, tests: tests([5, 9], [2, 3]) };
  expect([
    settleBorehole(borehole).safeYield,
    settleBorehole({ ...borehole, safeYield: 6 }).safeYield,
  ]).toEqual([4, 6]);
});

test('demand grows the people, adds the other users, then the losses', () => {
  // 1.025^10 = 1.2800845
  expect(settleDemand({ population: 1000 }).dailyVolume).toBeCloseTo(30.72203, 4);
  const others = { pupils: 200, outpatients: 40, inpatients: 10, largeAnimals: 100, smallAnimals: 300 };
  expect(
    settleDemand({ population: 1000, growthRate: 0, perPerson: 0.015, losses: 0.1, ...others }).dailyVolume,
  ).toBeCloseTo(23.32, 9);
  expect(settleDemand({ flow: 0.002 }).dailyVolume).toBeCloseTo(57.6, 9);
});
