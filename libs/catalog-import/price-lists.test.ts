import { readFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { packageFile, seedCatalog } from '#seed';
import { PIPE_HEADINGS } from '../../test/support/supplier.ts';
import { planImport, readCatalogFile } from './index.ts';

const seed = seedCatalog();
const fault = (name) => readFileSync(packageFile('test', 'fixtures', 'faults', name));
const plan = async (content, settings) =>
  planImport(await readCatalogFile(Buffer.from(content), settings), seed);
const reportOn = async (content, settings) => (await plan(content, settings)).report;
const pricesIn = async (content, settings) =>
  (await reportOn(content, settings)).rows.map(({ key, price, errors }) => [key, price ?? errors[0].message]);

const SIX_METRES = ['pvc-u-90-pn7.5', '14 USD for 6 m, which is 2.33 USD a metre'];
const COIL = ['pe100-63-pn10', '300 USD for 100 m, which is 3.00 USD a metre'];

describe('what a price buys', () => {
  test('is the length beside it', async () => {
    const { report, revisions } = await plan(fault('price-by-length.csv'));
    expect(revisions[0].document.price).toEqual({
      amount: 14,
      currency: 'USD',
      per: { value: 6, unit: 'm' },
      basis: 'quoted',
    });
    expect(report.rows[0].price).toBe(SIX_METRES[1]);
  });

  test("is a dealer's roll, or one of the catalog's lengths with a warning", async () => {
    expect(await pricesIn(fault('price-dealer-units.csv'))).toEqual([COIL, SIX_METRES]);
    expect((await reportOn(fault('price-dealer-units.csv'))).rows[1].warnings[0].message).toContain('6 m');
  });

  test.each([
    ['Unit,Length (m),Price (USD)', 'pcs,6,14', {}, SIX_METRES[1]],
    ['Unit,Length (m),Price (USD)', 'ｐｃｓ,6,14', {}, SIX_METRES[1]],
    ['Unit length (m),Price (USD)', '6,14', {}, SIX_METRES[1]],
    ['Description,Price (USD)', 'Pipe 90mm x 6m,14', {}, SIX_METRES[1]],
    ['Price per length (USD)', '14', {}, SIX_METRES[1]],
    ['Price', '14', { shared: { currency: 'usd', per: '6 m' } }, SIX_METRES[1]],
    ['Cut (m),Price (USD)', '6,14', { columns: { 'Cut (m)': 'price.per' } }, SIX_METRES[1]],
    ['Unit,Length (m),Price (USD)', 'm,6,3', {}, '3 USD a metre'],
    ['Length (m),Price (USD/m)', '6,3', {}, '3 USD a metre'],
    ['Length (m),Price (USD)', '6,3', { shared: { per: '1 m' } }, '3 USD a metre'],
    ['Length (ft),Price (USD)', '20,14', {}, '14 USD for 20 ft, which is 2.30 USD a metre'],
    ['Unit,Price (USD)', 'Roll,300', {}, expect.stringContaining('Give the length of a piece')],
    ['Unit,Price (USD)', 'Bundle,300', {}, expect.stringContaining('does not say what the price buys')],
  ])('under %s with %s', async (headings, cells, settings, expected) => {
    expect(await pricesIn(`key,${headings}\npvc-u-90-pn7.5,${cells}`, settings)).toEqual([
      ['pvc-u-90-pn7.5', expected],
    ]);
  });

  test('is asked where another column is in metres', async () => {
    await expect(plan('key,Cut (m),Price (USD)\ncable-10,6,14')).rejects.toThrow(
      /"Cut \(m\)": This may be the length/,
    );
  });

  test("is never a pump's own length", async () => {
    expect(await pricesIn('key,Length (m),Price (USD)\nsp-8a-15,1.2,1900')).toEqual([
      ['sp-8a-15', '1900 USD each'],
    ]);
  });

  test('is told where a sheet of pipes could mean either', async () => {
    const row = '\np,pe,main,63,55,10,50,150,USD';
    expect((await reportOn(PIPE_HEADINGS + row)).rows[0].warnings[0].message).toContain(
      'not a length of 50 m',
    );
    expect(await pricesIn(PIPE_HEADINGS.replace('unit length', 'Length') + row)).toEqual([
      ['p', '150 USD for 50 m, which is 3.00 USD a metre'],
    ]);
  });
});

describe('pipe in inches', () => {
  const matchOf = async (name) => (await reportOn(`Description;Unit;Price (USD)\n${name};m;9`)).matches[0];

  test.each([
    ['GI pipe 2" medium', 'steel-50-medium'],
    ['G.I. pipe 1 1/2" class B', 'steel-40-medium'],
    ['Galvanized steel pipe 1-1/4 inch heavy', 'steel-32-heavy'],
    ['GI pipe 1½” Class C x 6m', 'steel-40-heavy'],
    ['GI pipe ¾″ medium', 'steel-20-medium'],
    ["GI pipe 21/2'' medium", 'steel-65-medium'],
    ['GI tube 1"1/4 medium', 'steel-32-medium'],
    ['GI pipe 1.1/2 heavy duty', 'steel-40-heavy'],
    ['GI pipe 2,5in NB heavy', 'steel-65-heavy'],
    ['GI pipe 3" (80mm) medium', 'steel-80-medium'],
    ['GI pipe DN100 4" medium', 'steel-100-medium'],
    ['Steel riser 2"', 'riser-steel-50'],
    ['PVC pipe 1 1/2" Sch 40', 'pvc-astm-1.5-sch40'],
  ])('%s is %s', async (name, key) => {
    expect(await matchOf(name)).toMatchObject({ status: 'sure', key });
  });

  test.each([
    'uPVC pipe 2" PN10',
    'HDPE pipe 2" PN10',
    'GI pipe 2" class A',
    'GI elbow 2" medium',
    'GI pipe 1/2" medium',
    'GI pipe 2" (40mm) medium',
  ])('is not sure of %s', async (name) => expect((await matchOf(name)).key).toBeNull());

  test('with no class, offers those of its size first', async () => {
    const { status, candidates } = await matchOf('GI pipe 1 1/2"');
    expect(status).toBe('doubtful');
    expect(candidates.map(({ key }) => key).sort()).toEqual([
      'riser-steel-40',
      'steel-40-heavy',
      'steel-40-medium',
    ]);
  });

  test('may have the inches in a heading', async () => {
    const list = 'Product,Size (in),Class,Length (m),USD\nGI pipe,2,medium,6,60\nGI pipe,1 1/4,heavy,6,48';
    expect(await pricesIn(list)).toEqual([
      ['steel-50-medium', '60 USD for 6 m, which is 10.00 USD a metre'],
      ['steel-32-heavy', '48 USD for 6 m, which is 8.00 USD a metre'],
    ]);
  });

  test('prices a pipe of the same file, whose name is in inches, by its DN', async () => {
    const pipes = `${PIPE_HEADINGS.replace('key', 'key,name').replace(',price,currency', '')}\np,Acme tube 2 inch,steel,main,60,53,25,6`;
    expect(await pricesIn(`${pipes}\nName,Unit,Price (USD)\nAcme tube DN50,m,9`)).toEqual([
      ['p', '9 USD a metre'],
    ]);
    const slip = pipes.replace(',60,', ',wide,');
    expect((await reportOn(`${slip}\nName,Unit,Price (USD)\nAcme tube DN50,m,9`)).counts.added).toBe(0);
  });
});

describe('a list with no keys', () => {
  const LIST = [
    'Acme Hardware: price list',
    'Item,Code,Description,Unit,Rate (USD)',
    ',,PIPES,,',
    '1,P063,HDPE pipe 63mm PN10,Roll (100m),300',
    '2,P090,uPVC 90 mm PN 7.5 x 6m,pcs,14',
    '3,SP8A-15,Borehole pump,each,1900',
    '4,P075,HDPE pipe 75mm,m,4',
    '5,W1,Wheelbarrow,each,40',
    ',,Sub-total,,2258',
    ',,VAT 16%,,361',
  ].join('\n');

  test('takes only sure matches unasked, and tells the rest', async () => {
    const { matches, counts, notes } = await reportOn(LIST);
    expect(matches.map(({ status, key }) => [status, key])).toEqual([
      ['sure', 'pe100-63-pn10'],
      ['sure', 'pvc-u-90-pn7.5'],
      ['sure', 'sp-8a-15'],
      ['doubtful', null],
      ['none', null],
    ]);
    expect(matches[3].candidates[0].key).toMatch(/^pe100-75-/);
    expect(counts).toMatchObject({ changed: 3, refused: 1 });
    expect(notes.join()).toMatch(/Totals.*row 9; row 10.*Wheelbarrow/);
  });

  test('takes a doubtful match that is chosen, and leaves out one that is not wanted', async () => {
    const { matches } = await reportOn(LIST);
    const chosen = { [matches[3].item]: 'pe100-75-pn10', [matches[2].item]: null };
    expect(await pricesIn(LIST, { matches: chosen })).toEqual([
      COIL,
      SIX_METRES,
      ['pe100-75-pn10', '4 USD a metre'],
    ]);
    await expect(plan(LIST, { matches: { 'No such item': null } })).rejects.toThrow('has no item');
  });

  test.each(['Elbow HDPE 63mm PN10', 'PE80 pipe 63 mm PN10', 'HDPE pipe 10mm PN63', 'SP 15A-8'])(
    'is not sure of %s',
    async (name) => {
      expect((await reportOn(`Name,Unit,Price (USD)\n${name},m,3`)).matches[0].key).toBeNull();
    },
  );

  test('reads size and class from columns of their own, and panels side by side', async () => {
    const headings = 'Product,Size (mm),Class,Length (m),USD';
    expect(await pricesIn(`${headings},,${headings}\nHDPE,63,PN10,100,300,,uPVC,90,PN7.5,6,14`)).toEqual([
      COIL,
      SIX_METRES,
    ]);
  });

  test('never takes a row in metres for the heads of a grid', async () => {
    const { matches } = await reportOn(
      'Description,Unit,Qty,Price (USD)\nGarden hose,m,1,3\nPlastic tank 10000 L,each,1,900',
    );
    expect(matches.map(({ key }) => key)).toEqual([null, 'tank-plastic-10']);
  });

  test('never takes an item and its supply for headings', async () => {
    const list = 'Description,Supply,Price (USD)\nPump,1x230V,POA\nSP 8A-15,3x400V,1900';
    expect(await pricesIn(list)).toEqual([['sp-8a-15', '1900 USD each']]);
  });

  test('asks which of two prices for one pipe is meant', async () => {
    const { matches } = await reportOn('Name,Unit,Price (USD)\nHDPE 63 PN10,m,3.5\nHDPE 63 PN10,100 m,300');
    expect(matches).toMatchObject(
      [2, 3].map((row) => ({ status: 'doubtful', item: `HDPE 63 PN10 (row ${row})` })),
    );
  });

  test('does not guess that a price of pipe is for a metre', async () => {
    expect((await pricesIn('Name,Price (USD)\nuPVC 90 PN7.5,14'))[0][1]).toContain(
      'does not say how much the price buys',
    );
  });

  test('in other words is mapped by the settings', async () => {
    const list = 'Bidhaa;Bei\nSP 8A-15;1900';
    await expect(plan(list)).rejects.toThrow('No column names the items');
    const columns = { Bidhaa: 'name', Bei: { field: 'price.amount', unit: 'USD' } };
    expect(await pricesIn(list, { columns })).toEqual([['sp-8a-15', '1900 USD each']]);
  });
});
