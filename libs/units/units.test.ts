import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import { packageFile } from '#seed';
import { figure, MEASURES, readQuantity, say, showPhrase, toQuantity } from './index.ts';

const rows = parse(readFileSync(packageFile('test', 'fixtures', 'quantities.csv')), { columns: true });

describe('what people type', () => {
  test.each(rows.filter(({ si }) => si))('$typed is $si', ({ dimension, typed, si }) => {
    expect(readQuantity(typed, dimension) / Number(si)).toBeCloseTo(1, 5);
  });

  test.each(rows.filter(({ refusal }) => refusal))(
    '$typed is refused: $refusal',
    ({ dimension, typed, refusal }) => {
      expect(() => readQuantity(typed, dimension)).toThrow(refusal);
    },
  );

  test.each([
    ['1\u00a0200,5 m', 'length', 1200.5],
    ["1'200 m", 'length', 1200],
    ['1,20,000 L', 'volume', 120],
    ['1.200.000 L', 'volume', 1200],
    ['1.125 kW', 'power', 1125],
    ['1234,567 m', 'length', 1234.567],
    ['1.5e-2 mm', 'length', 1.5e-5],
    ['.5 m', 'length', 0.5],
    ['1-1/4”', 'length', 0.03175],
    ["120'", 'length', 36.576],
    ['25 ºC', 'temperature', 298.15],
    ['-40 F', 'temperature', 233.15],
    ['25 m3/day', 'dailyVolume', 25],
    ['20 lpcd', 'dailyVolume', 0.02],
    ['8 hours a day', 'dailyTime', 28800],
    ['1 bar', 'head', 10.19716],
    ['2 m/100 m', 'gradient', 0.02],
    ['5 m/km', 'gradient', 0.005],
    ['360 g/kWh', 'specificFuel', 1e-7],
  ])('%s is read', (typed, dimension, si) => {
    expect(readQuantity(typed, dimension) / si).toBeCloseTo(1, 5);
  });

  test.each([
    ['40 to 45 m', 'a range is not one value'],
    ['40 m - 45 m', 'a range is not one value'],
    ['40–45 m', 'a range is not one value'],
    ['40/45 m', 'not a number that can be read'],
    ['11/2 in', 'not a number that can be read'],
    ['1,2,3 m', 'not a number that can be read'],
    ['12 34 m', 'not a number that can be read'],
    [`5' 6"`, 'not a number that can be read'],
    ['5 constructor', 'not a known unit'],
    ['about 5 m', 'not a number followed by a unit'],
    ['1e999 m', 'too large'],
    ['5 bar', 'a pressure is not a length'],
  ])('%s is not guessed at', (typed, cause) => {
    expect(() => readQuantity(typed, 'length')).toThrow(cause);
  });
});

test.each(Object.keys(MEASURES))('a %s that is written out reads back, in either system', (measure) => {
  for (const system of ['metric', 'us']) {
    const { value, unit } = toQuantity(300, measure, system, 12);
    expect(readQuantity(`${value} ${unit}`, MEASURES[measure].dimension)).toBeCloseTo(300, 7);
  }
});

test("a phrase is in its reader's units, with digits enough to tell a value from its limit", () => {
  expect(showPhrase(say`${figure(30.48, 'length')} at ${figure(0.456, 'percent')}`, 'us')).toBe(
    '100 ft at 46%',
  );
  expect(showPhrase(say`${figure(0.002502, 'flow')} over ${figure(0.0025, 'flow')}`, 'metric')).toBe(
    '2.502 L/s over 2.5 L/s',
  );
});

test.each([
  [1620, '1.62 kW from a 1.5 kW motor, which is 108%'],
  [1504, '1.504 kW from a 1.5 kW motor, which is 100.3%'],
  [1500.1, 'just over 1.5 kW from a 1.5 kW motor, which is just over 100%'],
  [1500, '1.5 kW from a 1.5 kW motor, which is 100%'],
  [1499.9, 'just under 1.5 kW from a 1.5 kW motor, which is just under 100%'],
  [1496, '1.496 kW from a 1.5 kW motor, which is 99.7%'],
])('a load of %d W beside its limit reads "%s"', (load, words) => {
  const phrase = say`${figure(load, 'power')} from a ${figure(1500, 'power')} motor, which is ${figure(load / 1500, 'percent')}`;
  expect(showPhrase(phrase, 'metric')).toBe(words);
});

test('a near tie adds no digits to the rest of its sentence', () => {
  const phrase = say`At ${figure(0.00123456, 'flow')}, ${figure(0.0504, 'percent')} is unmet; the limit is ${figure(0.05, 'percent')}`;
  expect(showPhrase(phrase, 'metric')).toBe('At 1.23 L/s, 5.04% is unmet; the limit is 5%');
});
