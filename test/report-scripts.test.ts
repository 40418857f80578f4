import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { submersible } from './support/cases.ts';
import { fontsOfPdf, pagesOfPdf, shapedLinesOfPdf, textOfPdf } from './support/pdf.ts';
import { scratchFolder, wellwright } from './support/product.ts';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

function pdfOf(command, request) {
  const file = join(folder, 'report.pdf');
  rmSync(file, { force: true });
  wellwright([command, '-', '--pdf', file], { input: JSON.stringify(request) });
  return readFileSync(file);
}

function timetable({ name, tank = 'Tower', pump = 'Pump', speed = 'full' }) {
  return pdfOf('schedule', {
    name,
    tariff: 1,
    tanks: [{ id: tank, maxVolume: '20 m3', initialVolume: '10 m3', demand: Array(24).fill('2 m3/h') }],
    pumps: [{ id: pump, speeds: [{ name: speed, flow: '8 m3/h', power: '2 kW' }] }],
  });
}

const leftwards = (text) => [...text].reverse().join('');
const notoOf = (pdf) => fontsOfPdf(pdf).filter((name) => name.startsWith('Noto'));
const NOTICE = /Each \ufffd stands for a letter or sign that this PDF cannot print/g;

test('Latin names need no other font and no notice', () => {
  const pdf = pdfOf('check', submersible({ name: 'Ɗanɓatta ƙauye\tŊɔɛ' }));
  expect(textOfPdf(pdf)).toContain('Ɗanɓatta ƙauye Ŋɔɛ');
  expect(textOfPdf(pdf)).not.toMatch(NOTICE);
  expect(notoOf(pdf)).toEqual([]);
});

test.each([
  ['Ethiopic', 'የውሃ ጉድጓድ 2'],
  ['Devanagari', 'श्रीकृष्णपुर दिल्ली।'],
  ['Bengali', 'কক্সবাজার শ্রীমঙ্গল।'],
])('a name in %s is in the title and every footer, in that font alone', (script, name) => {
  const pdf = pdfOf('check', submersible({ name }));
  expect(shapedLinesOfPdf(pdf)).toEqual(Array(1 + pagesOfPdf(pdf)).fill(name));
  expect(notoOf(pdf)).toEqual([`NotoSans${script}-Bold`, `NotoSans${script}-Regular`]);
});

test('a long Arabic title begins at the right of its first line, and a name in a table keeps its figure', () => {
  const start = 'مشروع مياه قرية أم درمان الشمالية';
  const name = `${start} المرحلة الثانية من برنامج تأهيل محطات المياه في الريف الغربي 2026`;
  const pdf = pdfOf('check', submersible({ name, 'equipment.pump.name': 'مضخة (غاطسة) 4' }));
  const [first, second, ...rest] = shapedLinesOfPdf(pdf);
  expect(first).toMatch(new RegExp(`${leftwards(start)}$`));
  expect(second).toMatch(new RegExp(`^2026 ${leftwards('الريف الغربي')}`));
  expect(rest.join('\n')).toContain(`4 ${leftwards('مضخة (غاطسة)')}, set at`);
  // The mirrored brackets have not changed the meaning of the others.
  expect(textOfPdf(pdf)).toMatch(/L\/s \([\d.]+ m³\/h\)/);
});

test("a timetable prints its own name, its pump's and its speed's", () => {
  const pdf = timetable({ name: 'بئر 3 North', pump: 'श्रीकृष्ण पम्प', speed: 'سريع Hz' });
  const lines = shapedLinesOfPdf(pdf);
  expect(lines.filter((line) => line === `Pump timetable: North 3 ${leftwards('بئر')}`)).toHaveLength(2);
  expect(lines).toContain('श्रीकृष्ण पम्प');
  expect(lines.join('\n')).toContain(`, at Hz ${leftwards('سريع')}`);
  expect(pagesOfPdf(pdf)).toBe(1);
});

test('a script with no font is marked, and every page says so', () => {
  const pdf = pdfOf('check', submersible({ 'equipment.pump.name': 'Pump 水泵 4' }));
  expect(textOfPdf(pdf)).toContain('Pump \ufffd\ufffd 4');
  expect(textOfPdf(pdf).match(NOTICE)).toHaveLength(pagesOfPdf(pdf));
});

test('so does a timetable where only a chart has it', () => {
  const pdf = timetable({ tank: 'ถังน้ำ' });
  expect(textOfPdf(pdf).match(NOTICE)).toHaveLength(1);
  expect(pagesOfPdf(pdf)).toBe(1);
});
