import { expect, test } from '@jest/globals';
import { settleLimits } from '../limits.ts';
import { byDefault, settle } from './default.ts';

const TABLE = {
  depth: byDefault('Depth', 3, 'length', [0, 10]),
  width: byDefault('Width', 2, 'length', [0, 10]),
  wage: byDefault('Wage', 5, 'money', [0, 100]),
};

test.each([
  ['a search, which keeps no log', undefined],
  ['a check, which does', new Map()],
])('defaults are spread, listed and written as a plain object is, in %s', (_, log) => {
  const values = settle('trench', TABLE, { width: 1 }, log, 100);
  expect({ ...values }).toStrictEqual({ depth: 3, width: 1, wage: 500 });
  expect(Object.keys(values)).toEqual(['depth', 'width', 'wage']);
  expect(JSON.stringify(values)).toBe('{"depth":3,"width":1,"wage":500}');
  expect({ ...settleLimits({ velocity: { fail: 4 } }, log) }.velocity).toMatchObject({ fail: { max: 4 } });
});

test('only a default that is read is listed as assumed', () => {
  const log = new Map();
  const { depth, width } = settle('trench', TABLE, { width: 1 }, log);
  expect([depth, width, [...log.keys()]]).toEqual([3, 1, ['trench.depth']]);
});
