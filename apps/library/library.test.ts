import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { readSheet } from 'read-excel-file/node';
import { example } from '../../test/support/cases.ts';
import { textOfPdf } from '../../test/support/pdf.ts';
import { localPump } from '../../test/support/supplier.ts';
import * as wellwright from './index.ts';

/** Runs the built package in a process of its own, since pdfmake does not load inside Jest on Node 20. */
function fileFrom(call, request) {
  const program = `import * as wellwright from 'wellwright';
    const request = ${JSON.stringify(request)};
    const file = await ${call};
    console.log(JSON.stringify({ ...file, content: Buffer.from(file.content).toString('base64') }));`;
  const file = JSON.parse(execFileSync(process.execPath, ['--input-type=module'], { input: program }));
  return { ...file, content: Buffer.from(file.content, 'base64') };
}

test('the surface is what the docs promise', () => {
  expect(Object.keys(wellwright).sort()).toEqual([
    'InputError',
    'batch',
    'check',
    'design',
    'network',
    'pipeline',
    'readCatalog',
    'report',
    'risk',
    'schedule',
    'simulate',
    'sizeNetwork',
    'sweep',
    'taps',
    'timetable',
  ]);
});

test.each([
  ['check', 'check-submersible'],
  ['pipeline', 'pipeline-spring'],
  ['network', 'network-village'],
  ['simulate', 'simulation-breakdown'],
  ['schedule', 'schedule-engine'],
  ['sweep', 'sweep-engine-speed'],
  ['risk', 'risk-water-level'],
  ['sizeNetwork', 'network-village'],
  ['taps', 'network-village'],
])('%s answers its example, in the units that are asked for', async (name, file) => {
  const answer = JSON.stringify(await wellwright[name](example(file), { units: 'us' }));
  expect(answer).toMatch(/"(gpm|gal)"/);
  expect(answer).not.toContain('"unit":"L/s"');
});

test('a design is to recommended practice unless it asks for the least cost', () => {
  const request = { ...example('design-village'), supplies: ['grid'], limit: 1 };
  expect(
    [request, { ...request, practice: 'least-cost' }].map((one) => wellwright.design(one).practice),
  ).toEqual(['recommended', 'least-cost']);
});

test("a catalog of one's own replaces the seed, and must be read first", () => {
  const request = example('check-submersible');
  const catalog = wellwright.readCatalog([localPump()]);
  expect(() => wellwright.check(request, { catalog })).toThrow(/equipment\.pump: The catalog has no/);
  expect(() => wellwright.check(request, { catalog: [localPump()] })).toThrow(/readCatalog/);
  expect(() => wellwright.check(request, { units: 'imperial' })).toThrow(wellwright.InputError);
});

test('a sweep has a row for each pair of values, and a risk as many runs as are asked for', async () => {
  expect((await wellwright.sweep(example('sweep-engine-speed'))).rows).toHaveLength(11 * 2);
  expect((await wellwright.risk({ ...example('risk-water-level'), runs: 20 })).runs).toBe(20);
  await expect(wellwright.risk({ ...example('risk-water-level'), spreads: 1 })).rejects.toThrow(/spreads/);
});

test('a network with a loop is sized by a search', async () => {
  const village = example('network-village');
  const loop = { from: 'School', to: 'Clinic', length: '300 m', pipe: 'pe100-32-pn10' };
  const sized = await wellwright.sizeNetwork({
    ...village,
    links: [...village.links, loop],
    sizing: { seconds: 1 },
  });
  expect(sized.method).toBe('search');
  expect((await wellwright.network({ inp: sized.inp })).verdict).not.toBe('fail');
});

test("a report is a named file about a check, or about one of a design's options", async () => {
  const proposal = fileFrom(
    `wellwright.report('proposal', request, { units: 'us' })`,
    example('check-submersible'),
  );
  expect(proposal).toMatchObject({
    type: 'application/pdf',
    fileName: expect.stringMatching(/-proposal\.pdf$/),
  });
  expect(textOfPdf(proposal.content)).toContain('gpm');
  const request = { ...example('design-village'), supplies: ['grid'], limit: 1 };
  const bill = fileFrom(`wellwright.report('bill', request, { option: 1 })`, request);
  expect((await readSheet(bill.content))[0][0]).toBe('Bill of quantities: A village of 1,800');
  await expect(wellwright.report('bill', request, { option: 2 })).rejects.toThrow(/only 1 option/);
  await expect(wellwright.report('pdf', request)).rejects.toThrow(/kind: Give "proposal" or "bill"/);
});

test("a timetable is made from a schedule's answer", async () => {
  const request = example('schedule-engine');
  const { content } = fileFrom('wellwright.timetable(await wellwright.schedule(request))', request);
  expect(textOfPdf(content)).toMatch(/timetable/i);
  await expect(wellwright.timetable(request)).rejects.toThrow(/not its request/);
});

test('a batch answers every row under its settings, and gives the sheet back', async () => {
  const settings = { name: 'Lot 1', supplies: ['generator'] };
  const { result, rows, file } = await wellwright.batch(readFileSync('examples/sites.csv'), { settings });
  expect(rows.map(({ name, supply }) => [name, supply])).toEqual([
    ['Kanyé Nord', 'generator'],
    ['São Brás', 'generator'],
    ['Lokori 2', 'generator'],
    ['Dry Ridge', undefined],
  ]);
  expect(result.verdicts['no-design']).toBe(1);
  expect((await file()).fileName).toBe('lot-1-results.csv');
  expect((await readSheet(Buffer.from((await file('xlsx')).content)))[1][0]).toBe('Kanyé Nord');
  await expect(file('pdf')).rejects.toThrow(/format/);
});

test('a batch takes CSV text, and gives more rows than a page of the API holds', async () => {
  const sheet = `population,SWL (m),main length (m),rise (m)${'\n900,dry,400,12'.repeat(1001)}`;
  expect((await wellwright.batch(sheet)).rows).toHaveLength(1001);
  await expect(wellwright.batch([])).rejects.toThrow(/sheet: Give the bytes/);
});
