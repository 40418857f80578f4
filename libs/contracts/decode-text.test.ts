import { expect, test } from '@jest/globals';
import { decodeText, faultOfEncoding, transcode } from './index.ts';

const read = (hex, encoding) => decodeText(transcode(Buffer.from(hex, 'hex'), encoding));

// The bytes are from each code page's own table.
test.each([
  ['gbk', 'cad0b3a1', '市场'],
  ['windows-1251', 'd8eaeeebe0', 'Школа'],
  ['windows-1256', 'c8c6d1', 'بئر'],
  ['windows-1252', '80e9e8e0', '€éèà'],
])('text in %s is refused until that is named', (encoding, hex, text) => {
  expect(() => read(hex)).toThrow(/Line 1 .*name its encoding/);
  expect(read(hex, encoding)).toBe(text);
});

test('a name settles text that could pass for UTF-8, but leaves a marked file or a workbook as it is', () => {
  expect(read('d1a7d0a3', 'gbk')).toBe('学校');
  expect(read(Buffer.from('\ufeff学校').toString('hex'), 'gbk')).toBe('学校');
  expect(read(Buffer.from('débit').toString('hex'), 'latin1')).toBe('débit');
  const archive = Buffer.from('504b0304d1a7ff', 'hex');
  expect(transcode(archive, 'gbk')).toBe(archive);
});

test('a wrong name is refused, with the line that shows it', () => {
  expect(() => read('410ad1', 'gbk')).toThrow('Line 2 is not in gbk');
  expect([faultOfEncoding('cp1251'), faultOfEncoding('chinse')]).toEqual([
    undefined,
    expect.stringContaining('"chinse"'),
  ]);
});
