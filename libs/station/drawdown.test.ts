import { expect, test } from '@jest/globals';
import { diceFor } from '../../test/support/dice.ts';
import { breakOf, drawdownOf, flowAtDrawdown, modelDrawdown } from './drawdown.ts';

const tests = (...pairs) => pairs.map(([flow, drawdown]) => ({ flow, drawdown }));
const drawdownsAt = (given, flows) => flows.map((flow) => drawdownOf(modelDrawdown(given), flow));
const near = (values) => values.map((value) => expect.closeTo(value, 6));

test("Jacob's fit is raised to the step that it falls short of", () => {
  // Drawdown over flow is 2, 2.6 and 3, whose line is 1.5333 + 0.5 Q. That is 2.6% short of the second.
  const raised = 2.6 / (38 / 15);
  expect(drawdownsAt(tests([1, 2], [2, 5.2], [3, 9]), [1, 2, 3])).toEqual(
    near([raised * (61 / 30), 5.2, raised * 9.1]),
  );
});

test('steps that it misses by over 5% are joined by straight lines, and the last is extended', () => {
  expect(drawdownsAt(tests([3, 12], [1, 4], [2, 5]), [0, 0.5, 1, 1.5, 2.5, 3, 4])).toEqual(
    near([0, 2, 4, 4.5, 8.5, 12, 19]),
  );
});

test('past the last step, drawdown grows at least in proportion to flow', () => {
  expect(drawdownsAt(tests([1, 5], [2, 6]), [4])).toEqual(near([12]));
});

test('of two tests at one flow the deeper counts, and more flow never gives less drawdown', () => {
  expect(drawdownsAt(tests([1, 4], [1, 8], [2, 6]), [1, 2])).toEqual(near([8, 8]));
});

test.each([
  [tests([1, 2], [2, 8]), undefined],
  [tests([1, 2], [2, 8.1]), 1],
  [tests([3, 30], [1, 2], [2, 5]), 2],
])('a break is where drawdown over flow more than doubles (%#)', (given, flow) => {
  expect(breakOf(given)?.before.flow).toBe(flow);
});

test('no steps give a curve under a measurement, and the curve can be read backwards', () => {
  for (let seed = 0; seed < 500; seed++) {
    const dice = diceFor('steps', seed);
    const scatter = dice.pick([0.05, 0.2, 3]);
    const given = Array.from({ length: 1 + dice.below(5) }, () => {
      const flow = 0.1 + 4 * dice.share();
      return { flow, drawdown: (2 + flow) * flow * (1 + scatter * dice.share()) };
    });
    const model = modelDrawdown(given);
    for (const { flow, drawdown } of given) {
      expect(drawdownOf(model, flow)).toBeGreaterThan(drawdown - 1e-9);
      expect(drawdownOf(model, flowAtDrawdown(model, drawdown))).toBeCloseTo(drawdown, 4);
    }
  }
});
