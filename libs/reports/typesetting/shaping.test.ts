import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { inVisualOrder, levelsAround } from './direction.ts';
import { REGULAR } from './fonts.ts';
import { shortened } from './graphemes.ts';
import { shape, widthOf } from './shaping.ts';
import { unprintableNotice } from './users-text.ts';

const runsOf = (text, names = [text], style = REGULAR) =>
  inVisualOrder(shape(text, levelsAround(names)(text), style));
const clustersOf = (...given) => runsOf(...given).flatMap(({ clusters }) => clusters);
const fromTheLeft = (...given) =>
  clustersOf(...given)
    .map(({ text }) => text)
    .join('');
const leftwards = (text) => [...text].reverse().join('');

// Chromium 156 measured these, in ems, with the same fonts. A letter that is not joined has another width.
test.each([
  ['بئر الفاشر رقم 12 (الشمالي)', false, 11.021],
  ['مضخة Grundfos SP 8A-15 للقرية', true, 15.461],
  ['مُحَمَّد عبد الله، لا إله ١٢٫٥ م³', false, 11.346],
  ['ٹنڈو الہ یار ۴۵ می\u200cخواهم ښار ڪراچي', true, 15.805],
  ['የውሃ ጉድጓድ ቁጥር ፫፣ ድሬዳዋ 2', false, 12.056],
  ['क्षेत्र श्रीकृष्णपुर कुआँ नं. ३ दिल्ली।', false, 12.162],
  ['र्कि द्वारका ज़िला पूर्वी चट्टान र्\u200dया क्\u200cष', true, 13.928],
  ['চট্টগ্রাম কক্সবাজার শ্রীমঙ্গল ৭।', false, 11.811],
  ['কৌশল নোয়াখালী ব্রাহ্মণবাড়িয়া র\u200d্যাব কর্ণফুলী', false, 18.097],
  ['Ɗanɓatta ƙauye Ŋɔɛ Ọ̀yọ́ ɛ̃ ɔ́ ʼyaʼ Ƴ', true, 17.375],
])('%s is as wide as in a browser', (name, bold, width) => {
  expect(widthOf(runsOf(name, [name], { bold, italics: false }))).toBeCloseTo(width, 1);
  expect(unprintableNotice(name)).toBeUndefined();
});

test('an Arabic name runs leftwards, and its Latin words and figures rightwards', () => {
  expect(fromTheLeft('مضخة SP 8A-15 رقم ١٢')).toBe(`١٢ ${leftwards('رقم')} SP 8A-15 ${leftwards('مضخة')}`);
});

test('a name in a sentence keeps its own figures, and takes none of the sentence', () => {
  expect(fromTheLeft('In خزان 2, 40 m and خزان, 5 m', ['خزان', 'خزان 2'])).toBe(
    `In 2 ${leftwards('خزان')}, 40 m and ${leftwards('خزان')}, 5 m`,
  );
});

test('a name is not looked for inside a longer word', () => {
  expect(fromTheLeft('البئر 3', ['بئر'])).toBe(`3 ${leftwards('البئر')}`);
});

test('a tone mark over a dotted capital stands as high as over a plain letter', () => {
  const markOf = (text) => clustersOf(text, [], { bold: true, italics: false })[0].glyphs.at(-1);
  expect(markOf('Ọ̀').y).toBeCloseTo(markOf('Ɔ̀').y, 1);
  expect(markOf('Ọ̀').y).toBeGreaterThan(0.1);
});

test('a title is not cut between a letter and its marks', () => {
  expect(shortened('a\n कुआँ', 5)).toBe('a कु');
  expect(shortened('a😀', 2)).toBe('a');
});

test('a filler that Unicode calls invisible, but HarfBuzz would draw as a box, has a notice', () => {
  expect(fromTheLeft('a\u3164')).toBe('a\ufffd');
  expect(unprintableNotice('a\u3164')).toMatch(/cannot print/);
});

test('any text is drawn without an empty box, and what is replaced has a notice', () => {
  const inBlocks = [
    [0, 0x36f],
    [0x590, 0x9ff],
    [0x1200, 0x139f],
    [0x2000, 0x206f],
    [0xd800, 0xfffc],
    [0x10000, 0x1ffff],
  ].map(([min, max]) => fc.integer({ min, max }).map((code) => String.fromCodePoint(code)));
  fc.assert(
    fc.property(fc.string({ unit: fc.oneof(...inBlocks), maxLength: 6 }), fc.boolean(), (text, bold) => {
      const clusters = clustersOf(text, [text], { bold, italics: false });
      expect(clusters.flatMap(({ glyphs }) => glyphs.map(({ id }) => id))).not.toContain(0);
      if (clusters.some((cluster) => cluster.text.includes('\ufffd')))
        expect(unprintableNotice(text)).toMatch(/cannot print/);
    }),
    {
      seed: Number(process.env.PROPERTY_SEED ?? 15),
      numRuns: 1000 * Number(process.env.PROPERTY_SCALE ?? 1),
    },
  );
});
