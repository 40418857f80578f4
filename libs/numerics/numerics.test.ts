import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import {
  covers,
  findRoot,
  firstReach,
  frontierOf,
  fitLine,
  Heap,
  interpolate,
  toSignificant,
  unitsToCover,
  unitsWithin,
} from './index.ts';

test('interpolation is linear, and says when it is outside the table', () => {
  expect(interpolate([0, 10, 30], [5, 25, 15], 20)).toBe(20);
  expect(interpolate([0, 10], [5, 25], 11)).toBe(25);
  expect([covers([1, 3], 0.1 * 30), covers([1, 3], 3.001)]).toEqual([true, false]);
  expect([firstReach([0, 1, 2], [0, 10, 4], 5), firstReach([0, 1], [0, 1], 5)]).toEqual([0.5, undefined]);
});

test.each([
  ['smooth', (x) => x * x - 2, Math.SQRT2],
  ['nearly flat, then steep', (x) => x ** 20 - 1, 1],
  ['kinked', (x) => Math.max(1e-6 * (x - 3), 1e6 * (x - 3)), 3],
])('finds the root of a function that is %s', (_, f, root) => {
  expect(findRoot(f, 0, 5)).toBeCloseTo(root, 8);
});

test("least squares gives Anscombe's line, y = 3 + x/2", () => {
  const ys = [4.26, 5.68, 7.24, 4.82, 6.95, 8.81, 8.04, 8.33, 10.84, 7.58, 9.96];
  expect(fitLine(ys.map((y, index) => ({ x: index + 4, y })))).toEqual({
    intercept: expect.closeTo(3, 2),
    slope: expect.closeTo(0.5, 2),
  });
  expect(
    fitLine([
      { x: 2, y: 1 },
      { x: 2, y: 3 },
    ]),
  ).toBeUndefined();
});

test('rounding error never buys another length', () => {
  expect([unitsToCover(0.1 * 3, 0.1), unitsToCover(42.01, 3), unitsWithin(0.3, 0.1)]).toEqual([3, 15, 3]);
  expect([
    toSignificant(1234.5678, 6),
    toSignificant(-0.000123456, 2),
    toSignificant(0, 3),
    toSignificant(987654, 2),
  ]).toEqual([1234.57, -0.00012, 0, 990000]);
});

test('a frontier is the items that no other beats, and of equal ones the first', () => {
  const offers = fc.array(fc.record({ cost: fc.nat(6), merit: fc.nat(6) }));
  const agrees = (given) => {
    const items = given.map((offer, at) => ({ ...offer, at }));
    const beats = (one, other) =>
      one.cost <= other.cost &&
      one.merit >= other.merit &&
      (one.cost < other.cost || one.merit > other.merit || one.at < other.at);
    const unbeaten = items.filter((item) => !items.some((other) => beats(other, item)));
    expect(
      frontierOf(
        items,
        ({ cost }) => cost,
        ({ merit }) => merit,
      ),
    ).toEqual(unbeaten.sort((one, other) => one.cost - other.cost));
  };
  fc.assert(fc.property(offers, agrees), { seed: 1 });
});

test('a heap gives its items back in the order of their keys', () => {
  fc.assert(
    fc.property(fc.array(fc.integer()), (keys) => {
      const heap = new Heap();
      for (const key of keys) heap.push(key, key);
      expect(keys.map(() => heap.pop())).toEqual(keys.toSorted((first, second) => first - second));
      expect([heap.pop(), heap.lowestKey]).toEqual([undefined, Infinity]);
    }),
    { seed: 1 },
  );
});
