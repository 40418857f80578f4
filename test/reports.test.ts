import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import readExcelFile, { readSheet } from 'read-excel-file/node';
import { example, progressiveCavity, submersible, workedChecks } from './support/cases.ts';
import { textOfPdf } from './support/pdf.ts';
import { scratchFolder, wellwright } from './support/product.ts';
import { stepped } from './support/stepped.ts';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

/** Through the command line, since the PDF library does not load inside Jest. */
function write(flag, request, ...options) {
  const file = join(folder, 'report');
  rmSync(file, { force: true });
  wellwright([request.equipment ? 'check' : 'design', '-', flag, file, ...options], {
    input: JSON.stringify(request),
  });
  return readFileSync(file);
}

test('a proposal has every part, with accented names as they were typed', () => {
  const name = 'Kanyé Nord – Ɓamɗo, Ọ̀yọ́, Łódź, Đắk Lắk <b>';
  const text = textOfPdf(write('--pdf', { ...example('design-over-a-ridge'), name }));
  expect(text.normalize('NFC').replaceAll(' ', '')).toContain(name.normalize('NFC').replaceAll(' ', ''));
  const parts = [
    'The site',
    'Equipment',
    'Findings',
    'Bill of quantities',
    'Costs',
    'Alternatives, in KES',
    'Engine fuel',
    'Sources of the ratings',
    'Assumptions',
  ];
  for (const words of [
    ...parts,
    'Water level at rest 48 m',
    'Limit for velocity fail 2 m/s',
    'KES 130',
    'illustrative',
    'Estimate',
    'lister-petter-tr1@1',
  ]) {
    expect(text).toContain(words);
  }
});

test('a proposal sets its alternatives out once, each with its pump, tariff and CO₂', () => {
  const request = { ...example('design-village'), supplies: ['grid', 'generator'] };
  const { options } = JSON.parse(
    wellwright(['design', '-', '--json'], { input: JSON.stringify(request) }).stdout,
  );
  const [best, second] = options.filter(({ supply }) => supply === 'grid');
  const generator = options.find(({ supply }) => supply === 'generator');
  const text = textOfPdf(write('--pdf', request, '--option', String(options.indexOf(second) + 1)));
  expect(text.match(/Capital A year Life cycle.{25}/g)).toEqual([
    'Capital A year Life cycle Per m³ Tariff CO₂ a year',
  ]);
  const table = /Alternatives, in USD(.*)Each alternative/.exec(text)[1];
  for (const [label, { result }] of [
    ['Grid, as proposed', second],
    ['Grid', best],
    ['Generator', generator],
  ])
    expect(table).toContain(`${label} ${result.components[0].name}`);
});

test('a proposal in US units shows the worked case in them', () => {
  // 1.3962 L/s, and 51.9 m
  expect(textOfPdf(write('--pdf', progressiveCavity(), '--units', 'us'))).toMatch(
    /Water level at rest 170.3 ft.*Flow 22.1 gpm/,
  );
});

test.each([5, 11])('a station with no operating point is reported as failing (%d)', (index) => {
  expect(textOfPdf(write('--pdf', workedChecks()[index].request))).toMatch(
    /Fails\. This pump has no operating point/,
  );
});

test("the workbook's lines multiply out and add up, and users' text stays text", async () => {
  const rows = await readSheet(
    write('--xlsx', submersible({ name: '=1+1', 'equipment.pump.name': '=HYPERLINK("x") <&>' })),
  );
  const lines = rows.filter(([number]) => typeof number === 'number');
  expect(lines[0][1]).toBe('=HYPERLINK("x") <&>');
  // 1,555 m in 50 m coils, at 4.15 a metre
  expect(lines.find((line) => line[2] === 'case-pe-63-sdr11').slice(3, 7)).toEqual([
    32,
    '50 m coil',
    207.5,
    6640,
  ]);
  for (const [, , , quantity, , unitPrice, amount] of lines)
    expect(quantity * unitPrice).toBeCloseTo(amount, 1);
  expect(lines.reduce((sum, line) => sum + line[6], 0)).toBeCloseTo(
    rows.find((row) => row[1] === 'Capital cost')[6],
    1,
  );
});

test('a proposal says why its design won, what it gave up, and where no motor suits', () => {
  const request = {
    ...example('design-village'),
    supplies: ['grid', 'generator'],
    site: { electricity: { phases: 1, voltage: '230 V' } },
    margins: { waterFall: '150 m' },
    limit: 1,
  };
  expect(textOfPdf(write('--pdf', request))).toMatch(
    /Why this design Recommended practice.*The water may fall.*no pump whose motor suits a supply of 230 V single-phase.*What would restore it Room for the water to fall.*Motor [\d.]+ kW, 400 V three-phase, 50 Hz/,
  );
});

test("the workbook tells a supplier the motor's nameplate, and where each pipe and valve goes", async () => {
  const profile = [
    { distance: '100 m', elevation: '12 m' },
    { distance: '380 m', elevation: '-6 m' },
  ];
  const [bill, along] = await readExcelFile(write('--xlsx', stepped({ 'delivery.profile': profile })));
  const lineOf = (key) => bill.data.find((cells) => cells[2] === key);
  expect(lineOf('sp-8a-15').at(-1)).toContain('2.2 kW, 400 V three-phase, 50 Hz');
  // In coils of 50 m.
  expect(['pe100-75-pn10', 'pe100-50-pn10'].map((key) => [lineOf(key)[3], lineOf(key).at(-1)])).toEqual([
    [5, 'Laid from 0 to 240 m'],
    [8, 'Laid from 240 to 640 m'],
  ]);
  for (const words of [
    /air valve/,
    /Washout/,
    /water meter/,
    /Dry-run/,
    /Lightning/,
    /safety wire/,
    /Chlorinator/,
  ])
    expect(bill.data.map((cells) => cells[1]).join('\n')).toMatch(words);
  expect(along.data.slice(1).map(([chainage]) => chainage)).toEqual([0, 100, 240, 380]);
});
