import { describe, expect, test } from '@jest/globals';
import { catalog, run } from '../../test/support/batches.ts';
import { previewBatch } from './index.ts';

// The figures are made up, in the layouts of national registers and drillers' lists.

const SETTINGS = {
  delivery: { length: '200 m', rise: '10 m' },
  demand: { population: 300 },
  supplies: ['generator'],
};
const preview = (lines, settings = {}) =>
  previewBatch(Buffer.from(lines.join('\n')), { ...SETTINGS, ...settings }, catalog);
const columnOf = async (heading) => (await preview([`"${heading}",site`, '5,A'])).columns[0];

describe("a register's headings", () => {
  test('a Brazilian export runs once it has its units', async () => {
    const sheet = [
      'ponto;cota_terreno;nome;nivel_agua;vazao;profundidade_inicial;profundidade_final;nivel_dinamico;nivel_estatico;vazao_estabilizacao;',
      '11;410,00;Alfa;;;0,00;90,00;38,50;21,00;7,2;',
    ].join('\n');
    const columns = Object.fromEntries(
      [...'BGHIJ'].map((letter) => [letter, { unit: letter === 'J' ? 'm3/h' : 'm' }]),
    );
    const { request } = await run(sheet, { ...SETTINGS, columns });
    expect(request(2)).toMatchObject({
      name: 'Alfa',
      site: { altitude: { value: 410, unit: 'm' } },
      borehole: {
        staticLevel: { value: 21, unit: 'm' },
        depth: { value: 90, unit: 'm' },
        tests: [{ flow: { value: 7.2, unit: 'm3/h' }, drawdown: { value: 17.5, unit: 'm' } }],
      },
    });
  });

  test.each([
    ['debit_exploitation_m3_h', 'borehole.safeYield'],
    ['Caudal (lt/seg)', 'borehole.safeYield'],
    ['Yield (lts/sec)', 'borehole.safeYield'],
    ['Niv. statique (m/sol)', 'borehole.staticLevel'],
    ['Nivel estático (mbbp)', 'borehole.staticLevel'],
    ['Profundidad total (m)', 'borehole.depth'],
    ['Diamètre tubage (pouces)', 'borehole.casingDiameter'],
    ['Casing (mm)', 'borehole.casingDiameter'],
    ['Casing diameter (m)', 'borehole.casingDiameter'],
    ['Cota (msnm)', 'site.altitude'],
    ['Número de habitantes', 'demand.population'],
  ])('%s gives %s', async (heading, field) => {
    const { columns, errors } = await preview([`"${heading}",site`, '5,A']);
    expect(columns[0].field).toBe(field);
    expect(errors.filter(({ path }) => path.startsWith('column'))).toEqual([]);
  });

  test.each([
    ['Casing (ft)', /casing's length/],
    ['Tubage (m)', /casing's length/],
    ['No. of households', /people or households/],
    ['Pop_Ajustee', /people or households/],
    ['Nombre de ménages', /people or households/],
    ['pump_intake_depth_in_miters', /perhaps a depth/],
    ['dwl_at_maximum_pumping_rate', /a yield or a level/],
    ['nivel_esta', /a yield or a level/],
  ])('%s is not read, and says so', async (heading, note) => {
    expect(await columnOf(heading)).toMatchObject({ field: null, note: expect.stringMatching(note) });
  });

  test('a level above the sea is refused with what to give', async () => {
    const { errors } = await preview(['site,SWL (m amsl)', 'A,1020']);
    expect(errors[0].message).toMatch(/height above the sea\. Give the depth below the ground/);
  });

  test('levels with a datum give a drawdown in metres', async () => {
    const { request } = await run('site,NS (m/sol),ND (m/sol),Débit (l/seg)\nA,12,19,2', SETTINGS);
    expect(request(2).borehole.tests[0].drawdown).toEqual({ value: 7, unit: 'm' });
  });

  test('a row of HXL tags is no site', async () => {
    const read = await preview(['Village,SWL (m)', '#loc+name,#indicator +swl', 'A,20']);
    expect(read).toMatchObject({ designs: 1, refusedRows: [] });
  });
});

describe('a column of units', () => {
  test.each([
    'nombre,nivel estático,nivel_ud,caudal,caudal_ud',
    'Name,Static water level (magnitude),Static water level (units),Yield (magnitude),Yield (units)',
  ])('gives each row its own, under %s', async (headings) => {
    const sheet = [
      headings,
      'A,20,m,2,LITROS POR SEGUNDO',
      'B,60,ft,90,L/min',
      'C,20,m,2,',
      'D,20,m,2,baldes',
    ];
    const { request, rows } = await run(sheet.join('\n'), SETTINGS);
    expect([2, 3].map((row) => request(row).borehole)).toEqual([
      { staticLevel: { value: 20, unit: 'm' }, safeYield: { value: 2, unit: 'LITROS POR SEGUNDO' } },
      { staticLevel: { value: 60, unit: 'ft' }, safeYield: { value: 90, unit: 'L/min' } },
    ]);
    expect(rows.slice(2).map(({ message }) => message)).toEqual([
      expect.stringContaining('2 has no unit'),
      expect.stringContaining('"baldes" is not a known unit'),
    ]);
  });

  test("never overrides a heading's unit, or serves a column of another kind", async () => {
    const sheet = ['site,depth (m),unit of SWL,SWL,unit of yield,yield (L/s)', 'A,60,ft,20,L/s,2'];
    const { columns, unitQuestions } = await preview(sheet);
    expect([columns[1].note, unitQuestions]).toMatchObject([undefined, [{ letter: 'D' }]]);
  });

  test('is not read where the user passes it through', async () => {
    const { unitQuestions } = await preview(['site,SWL,unit', 'A,20,m'], { columns: { C: null } });
    expect(unitQuestions).toMatchObject([{ letter: 'B' }]);
  });
});

describe("a register's rows", () => {
  const HEADINGS = 'site,SWL (m),safe yield (m3/h),status';

  test('sound rows get no note', async () => {
    const rows = ['A,0.5,9,Functional', 'B,99,9.9,Negative', 'C,90,not measured,', 'D,90,not measured,'];
    expect(await preview([HEADINGS, ...rows])).toMatchObject({ notes: [], refusedRows: [] });
  });

  test('codes for no measurement are listed', async () => {
    const { notes } = await preview([HEADINGS, 'A,0,4,', 'B,20,999,', 'C,0.00,4,']);
    expect(notes).toEqual([
      expect.stringContaining('"SWL (m)" has 0 or a run of nines in rows 2, 4.'),
      expect.stringContaining('"safe yield (m3/h)" has 0 or a run of nines in row 3.'),
    ]);
  });

  test.each([
    ['village,population,SWL (m)', 'A,900,20', 'A,450,20', 'a,900,31'],
    ['easting,northing,SWL (m)', '4100,7200,20', '4100,7300,20', '4100,7200,20'],
  ])('under %s, a site that is listed twice is named', async (...lines) => {
    expect((await preview(lines)).notes).toEqual([expect.stringContaining('listed again in row 4.')]);
  });

  test.each([
    ['did_the_borehole_pass_a_pumping_test', 'Yes', 'No'],
    ['Ouvrage_Positif', 'VRAI', 'FAUX'],
  ])('a no under %s is listed', async (heading, yes, no) => {
    const { notes } = await preview([
      `site,SWL (m),fenced,${heading}`,
      `A,20,${no},${yes}`,
      `B,20,${yes},${no}`,
    ]);
    expect(notes).toEqual([
      expect.stringMatching(new RegExp(`${heading}" says that 1 site is unfit.*row 3`)),
    ]);
  });

  test('failed boreholes are counted in four languages', async () => {
    const words = ['Collapsed', 'dry_well', 'Forage négatif', 'Poço seco', 'Pozo negativo', 'In use'];
    const { notes } = await preview([HEADINGS, ...words.map((word, at) => `A${at},20,4,${word}`)]);
    expect(notes).toEqual([expect.stringMatching(/5 sites are dry or abandoned.*rows 2, 3, 4, 5, 6\.$/)]);
  });

  test.each([
    ['SWL (m),safe yield (m3/h)', '20,0', /^safe yield.*Leave it blank if it was not measured/],
    ['SWL (m),safe yield (m3/h)', '20,dry', /^safe yield.*If the borehole is dry, take its row out/],
    ['SWL (m),depth (m)', '20,0', /^depth.*leave it blank if it is not known/],
    ['SWL (m),depth (m)', '-20,60', /^SWL.*with no minus sign/],
    ['SWL (m),DWL (m)', '20,30', /^Tested yield: No column gives this.*pass "DWL \(m\)" through\.$/],
    ['SWL (m),DWL (m),yield (m3/h)', '20,30,', /^yield.*leave those blank too\.$/],
    ['SWL (m),DWL (m),test flow (m3/h)', '20,,4', /^DWL.*a column of "Safe yield" instead\.$/],
  ])('under %s, %s is refused with what to do', async (headings, cells, message) => {
    const { refusedRows } = await preview([
      `site,${headings}`,
      `A,${cells}`,
      `B,${cells.replace(/[^,]+|(?<=,)(?=,|$)/g, '25')}`,
    ]);
    expect(refusedRows[0]).toMatchObject({ row: 2, message: expect.stringMatching(message) });
  });
});
