import { expect, test } from '@jest/globals';
import { withShapedLabels } from './chart-labels.ts';
import { levelsAround } from './direction.ts';

const label = (text, anchor = 'start') =>
  `<text x="200" y="30" fill="#123456" text-anchor="${anchor}" font-size="10">${text}</text>`;
const drawn = (...given) => withShapedLabels(label(...given), levelsAround([]));

test('a Latin label stays text', () => {
  expect(drawn('Ɗanɓatta &#60;2&#62;, m³')).toBe(label('Ɗanɓatta &#60;2&#62;, m³'));
});

test('another becomes an outline for each glyph, in its colour and place', () => {
  expect(drawn('ውሃ&#38;').match(/<path [^>]*d="M/g)).toHaveLength(3);
  expect(drawn('ውሃ')).toMatch(/^<g fill="#123456" transform="translate\(200 30\) scale\(10 -10\)">/);
});

test('it ends at an anchor of its end', () => {
  // Chromium makes this 11.811 ems wide.
  const [, left] = /translate\(([\d.]+)/.exec(drawn('চট্টগ্রাম কক্সবাজার শ্রীমঙ্গল ৭।', 'end'));
  expect(Number(left)).toBeCloseTo(200 - 118.11, 0);
});
