import { expect, test } from '@jest/globals';
import { entryOfParam, readEntry } from './entry.ts';
import { numberStyleOf } from './locale.ts';
import { SUN_FIELDS } from './solar-fields.ts';

const [latitude, longitude, irradiation] = SUN_FIELDS;
const readerIn = (locale) => ({ units: 'metric', currency: 'USD', rates: {}, style: numberStyleOf(locale) });
const read = (field, text, locale = 'en-GB') =>
  readEntry(field, { text, unit: 'kWh/m²/day' }, readerIn(locale));

const MEANS = [6.22, 6.47, 5.98, 4.76, 4.49, 4.37, 3.95, 3.74, 5.2, 5.47, 4.95, 5.7];
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const withCommas = MEANS.map((mean) => String(mean).replace('.', ','));

test.each([
  ['a row of cells', MEANS.join('\t')],
  ['a column', `${MEANS.join('\r\n')}\r\n`],
  ['commas', MEANS.join(',')],
  ['commas and spaces', MEANS.join(', ')],
  ['decimal commas', withCommas.join(' ')],
  ['decimal commas and semicolons', withCommas.join(';')],
  ['quoted cells', MEANS.map((mean) => `"${mean}"`).join(',')],
  ['months beside the figures', MEANS.map((mean, month) => `${MONTHS[month]}\t${mean}`).join('\n')],
  [
    "NASA POWER's lines",
    `PARAMETER,${MONTHS.join(',').toUpperCase()},ANN\nALLSKY_SFC_SW_DWN,${MEANS.join(',')},5.11`,
  ],
])('twelve means are read from %s, and survive a link', (_, text) => {
  for (const locale of ['en-GB', 'fr-FR']) {
    const { value, param } = read(irradiation, text, locale);
    expect(value).toEqual(MEANS.map((mean) => `${mean} kWh/m²/day`));
    expect(
      readEntry(irradiation, entryOfParam(irradiation, param, readerIn('de-DE')), readerIn('de-DE')).value,
    ).toEqual(value);
  }
});

test.each([
  [`${MEANS.join(' ')} MJ/m2/day`, 'MJ/m2/day'],
  [`Irradiation (Wh/m²/d): ${MEANS.join(' ')}`, 'Wh/m²/d'],
  [MEANS.map((mean) => `${mean}kWh/m2/month`).join(' '), 'kWh/m2/month'],
  [`${MEANS.join(' ')} MJ per m2 per day`, 'MJ per m2 per day'],
])('the unit in "%s" is kept', (text, unit) => expect(read(irradiation, text).value[0]).toBe(`6.22 ${unit}`));

test.each([
  [MEANS.slice(1).join(' '), /12 numbers are needed; there are 11/],
  [`2021 ${MEANS.join(' ')}`, /there are 13/],
  [`${MEANS.join(' ')} MJ`, /an energy is not/],
  [`${MEANS.join(' ')} cal/cm2`, /not a known unit/],
  [`${MEANS.join(' ')} langleys`, /not a known unit/],
  [`4-5 ${MEANS.join(' ')}`, /"4-5" is not a number/],
])('"%s" is refused', (text, cause) => expect(() => read(irradiation, text)).toThrow(cause));

test.each([
  [latitude, '-1.32', -1.32],
  [latitude, '1,32 S', -1.32],
  [latitude, 'S 1° 19′ 12″', -1.32],
  [latitude, `13°30'N`, 13.5],
  [longitude, '1.500', 1.5],
  [longitude, '17.4° west', -17.4],
])('coordinate %# is read', (field, text, degrees) => expect(read(field, text, 'de-DE').value).toBe(degrees));

test.each(['36.9 E', '-1.3 N', '91', '-1.32, 36.92', '1 75'])('the latitude "%s" is refused', (text) => {
  expect(() => read(latitude, text)).toThrow(/degrees|at most/);
});
