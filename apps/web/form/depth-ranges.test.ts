import { expect, test } from '@jest/globals';
import { entryOfParam, readEntry, textOf } from './entry.ts';
import { numberStyleOf } from './locale.ts';

const readerIn = (locale, units = 'metric') => ({
  units,
  currency: 'USD',
  rates: {},
  style: numberStyleOf(locale),
});
const screens = { path: 'borehole.screens', as: 'ranges' };
const read = (text, locale = 'en') => readEntry(screens, { text, unit: 'm' }, readerIn(locale));
const rounded = ({ ranges }) => ranges.flat().map((depth) => Number(depth.toFixed(6)));

test.each([
  ['en', '42-48; 60-72', [42, 48, 60, 72]],
  ['en', '42 to 48, 60 – 72.5', [42, 48, 60, 72.5]],
  ['en', '100-150 ft and 50 m-60 m', [30.48, 45.72, 50, 60]],
  ['de', '42,5-48; 60-72,25', [42.5, 48, 60, 72.25]],
  ['ar-EG', '٤٢-٤٨', [42, 48]],
])('in %s, the screens %s are read, also from a link in another locale', (locale, text, metres) => {
  const reading = read(text, locale);
  expect(rounded(reading)).toEqual(metres);
  for (const reader of [readerIn('de'), readerIn('en', 'us')])
    expect(rounded(readEntry(screens, entryOfParam(screens, reading.param, reader), reader))).toEqual(metres);
});

test.each([
  ['42', 'is not a top and a foot'],
  ['42-48-60', 'is not a top and a foot'],
  ['42-', 'is not a top and a foot'],
  [';', 'Enter a top and a foot'],
  ['42-48 kW', 'a power is not a length'],
])('the screens %s are refused', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('a switch to US units shows the screens in feet', () => {
  expect(textOf(screens, { text: '30.48-45.72', unit: 'm' }, readerIn('en', 'us'))).toBe('100-150');
});
