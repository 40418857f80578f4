import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import { readSheet } from 'read-excel-file/node';
import { listCatalog } from '#contracts';
import { seedCatalog } from '#seed';
import { edited, example, submersible } from './support/cases.ts';
import { textOfPdf } from './support/pdf.ts';
import { scratchFolder, wellwright } from './support/product.ts';

const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const piped = (args, request) => wellwright([...args, '-'], { input: JSON.stringify(request), cwd: folder });

test('a check prints its operating point, findings and bill, from any folder', () => {
  const { status, stdout } = piped(['check'], submersible());
  expect(status).toBe(0);
  expect(stdout).toMatch(/Flow +1.42 L\/s[^]*Head +48 m[^]*WARN +The pump runs at[^]*Capital cost/);
});

test("a design prints the ranking and each supply's best", () => {
  const { status, stdout } = wellwright(['design', 'examples/design-village.json']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/55.3 m³ a day[^]*Best on the grid[^]*Best on an engine[^]*Best on a generator/);
});

test('a design is to recommended practice, and --practice comes before the file', () => {
  const request = { ...example('design-village'), supplies: ['grid'], limit: 1 };
  const textOf = (args, changes) =>
    piped(['design', ...args], edited(request, changes)).stdout.replace(/\s+/g, ' ');
  expect(textOf([], {})).toMatch(
    /Recommended practice: .*Motor [\d.]+ kW, 400 V three-phase, 50 Hz.*keeps every margin.*The water may fall/,
  );
  expect(textOf(['--practice', 'least-cost'], { practice: 'recommended' })).toContain('Least cost: ');
  expect(textOf([], { margins: { waterFall: '150 m' } })).toMatch(
    /No design on this supply keeps every margin.* MISS Room for the water to fall\./,
  );
});

test('a failed verdict or no design exits 1, with the reason', () => {
  expect(piped(['check'], submersible({ 'borehole.safeYield': '1 L/s' }))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('FAIL'),
  });
  const dry = edited(example('design-village'), { 'borehole.safeYield': '0.1 L/s' });
  expect(piped(['design'], dry)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('find the rest from another source'),
  });
});

test('bad input exits 2, naming the field, and gives the problem with --json', () => {
  const { status, stdout, stderr } = piped(['check', '--json'], submersible({ 'delivery.rise': 11 }));
  expect([status, JSON.parse(stdout).errors[0].path]).toEqual([2, 'delivery.rise']);
  expect(stderr).toContain('delivery.rise: 11 has no unit');
});

test.each([
  [['check', 'missing.json'], 'no such file'],
  [['check'], 'wellwright check FILE'],
  [['desing', 'x'], 'The nearest is "design"'],
  [['check', 'x', '--jsn'], 'The nearest is "--json"'],
  [['check', 'x', '--units', 'feet'], '"metric", "us"'],
  [['design', 'examples/design-village.json', '--practice', 'best'], 'recommended or least-cost'],
  [[], 'wellwright design FILE'],
  [['network'], 'wellwright network size FILE'],
  [['network', 'solv', 'x'], 'There is no command "network solv". The nearest is "network solve"'],
  [['network', 'taps', 'x', 'y'], 'Use it so: wellwright network taps FILE'],
  [['--jsn', 'check', 'x'], 'There is no option --jsn.'],
  [['--min-pressure', '5 m', 'check', 'x'], 'check does not take --min-pressure.'],
  [['backup', 'x', '--encoding', 'gbk'], 'backup does not take --encoding.'],
  [['check', 'x', '--pdf'], '--pdf needs a value, as in --pdf FILE.'],
  [['check', 'x', '--pdf', '--json'], '--pdf needs a value.'],
  [['design', 'x', '--option', '2'], '--option goes with --pdf'],
])('%j exits 2', (args, message) => {
  expect(wellwright(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});

test('a flag may stand before, within or after its command', () => {
  const file = 'examples/network-village.json';
  const outputs = [
    ['--units', 'us', '--json', 'network', 'solve', file],
    ['network', '--units=us', 'solve', '--json', '--', file],
  ].map((args) => JSON.parse(wellwright(args).stdout));
  expect(JSON.stringify(outputs[0])).toContain('"gpm"');
  expect(outputs[1]).toEqual(outputs[0]);
});

test.each([
  [['--help'], /wellwright network taps FILE[^]*wellwright restore FILE[^]*Exit status/, '--split'],
  [['help', 'nothing'], /wellwright design FILE/, '--split'],
  [['design', '-h'], /--practice[^]*least-cost/, '--split'],
  [['network', 'size', 'x', '--help'], /--split/, '--pdf'],
  [['help', 'network', 'size'], /--split/, '--pdf'],
])('%j prints the help of that command alone', (args, has, lacks) => {
  const { status, stdout } = wellwright(args);
  expect([status, stdout]).toEqual([0, expect.stringMatching(has)]);
  expect(stdout).not.toContain(lacks);
});

test('--catalog takes an exported catalog, with its revisions', () => {
  const exported = listCatalog({ limit: '10000' }, seedCatalog());
  Object.assign(
    exported.items.find(({ key }) => key === 'sp-8a-15'),
    { revision: 4, price: { amount: 1234, currency: 'USD' } },
  );
  writeFileSync(join(folder, 'catalog.json'), JSON.stringify(exported));
  const result = JSON.parse(
    piped(['check', '--json', '--catalog', 'catalog.json'], example('check-submersible')).stdout,
  );
  expect([result.components[0].revision, result.billOfQuantities[0].amount]).toEqual([4, 1234]);
});

test('--pdf and --xlsx write the reports, and say when they cannot', async () => {
  expect(
    piped(['design', '--pdf', 'out.pdf', '--xlsx', 'out.xlsx', '--option', '10'], example('design-village'))
      .status,
  ).toBe(0);
  expect(textOfPdf(readFileSync(join(folder, 'out.pdf')))).toContain('on a diesel generator');
  expect((await readSheet(join(folder, 'out.xlsx')))[0][0]).toBe('Bill of quantities: A village of 1,800');
  expect(piped(['check', '--pdf', 'no/such/folder.pdf'], submersible())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Cannot write'),
  });
});

describe('batch', () => {
  const at = (name) => join(folder, name);

  test('writes the sheet, with progress apart from the summary', () => {
    const { status, stdout, stderr } = wellwright([
      'batch',
      'examples/sites.csv',
      '--settings',
      'examples/batch-settings.json',
      '--out',
      at('out.csv'),
    ]);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/\[#+\] 100% {2}4 of 4 sites/)]);
    expect(stdout).toMatch(
      /static level \(m\) +Water level at rest, in m[^]*Row 5: Dry Ridge[^]*Sites on the bill +3/,
    );
    expect(readFileSync(at('out.csv'), 'utf8')).toMatch(
      /\nKanyé Nord,1800,.*,warn,design,(engine|generator),/,
    );
  });

  test('takes --practice', () => {
    const input = 'population,SWL (m),main length (m),rise (m),supply\n900,30,400,12,grid';
    const { stdout } = wellwright(
      ['batch', '-', '--json', '--practice', 'least-cost', '--out', at('least.csv')],
      { input },
    );
    expect(JSON.parse(stdout).tender.practices).toEqual({ 'least-cost': 1 });
  });

  test('takes a unit that a heading lacks from --column', () => {
    const input = 'population,SWL,main length (m),rise (m),supply\n900,30,400,12,grid';
    const runWith = (...more) => wellwright(['batch', '-', '--out', at('units.csv'), ...more], { input });
    expect(runWith()).toMatchObject({ status: 2, stderr: expect.stringContaining('--column "SWL=m"') });
    expect(runWith('--column', 'SWL=m').status).toBe(0);
  });

  test('exits 1 where no row works, and gives JSON', () => {
    const input = 'name,population,SWL (m),main length (m),rise (m)\nA,900,dry,400,12';
    const { status, stdout } = wellwright(['batch', '-', '--json', '--out', at('bad.xlsx')], { input });
    expect([status, JSON.parse(stdout).verdicts.refused]).toEqual([1, 1]);
  });

  test('writes a template, previews it, and overwrites neither it nor the input', () => {
    const template = at('sites.xlsx');
    expect(wellwright(['batch', template, '--template']).status).toBe(0);
    expect(wellwright(['batch', template, '--preview']).stdout).toContain('2 sites: 1 design and 1 check.');
    const refusals = [
      ['--template'],
      ['--out', template],
      ['--out', at('no/such.csv')],
      ['--out', at('a.pdf')],
      [],
    ];
    expect(refusals.map((options) => wellwright(['batch', template, ...options]).status)).toEqual([
      2, 2, 2, 2, 2,
    ]);
  });
});
