import { describe, expect, test } from '@jest/globals';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readCatalog } from '#contracts';
import { writeWorkbook } from '#formats';
import { localPump } from '../../test/support/supplier.ts';
import { planImport, previewImport, readCatalogFile } from './index.ts';

// The layouts are makers', and the models and figures are made up.

const catalog = readCatalog([localPump('other')]);
const BOTH = '1~ 230 V, 3~ 400 V';
const read = (content, shared, columns) =>
  readCatalogFile(Buffer.from(content), { shared: { diameter: '98 mm', ...shared }, columns });
const preview = async (...given) => previewImport(await read(...given), catalog);

async function faults(...given) {
  const { errors, rows } = await preview(...given);
  return [...errors, ...rows.flatMap((row) => row.errors)].map(({ path, message }) => `${path}: ${message}`);
}

async function documents(...given) {
  expect(await faults(...given)).toEqual([]);
  return planImport(await read(...given), catalog).revisions.map(({ document }) => document);
}

/** Each pump as its key, phases, volts, and any amperes and price. */
const pumps = async (...given) =>
  (await documents(...given)).map(({ key, phases, voltage, ratedCurrent, price }) =>
    [key, `${phases}~`, voltage.value, ratedCurrent && `${ratedCurrent.value}A`, price && `$${price.amount}`]
      .filter(Boolean)
      .join(' '),
  );

describe('a voltage as makers print it', () => {
  const sheet = (cell, heading = 'Voltage (V)') =>
    `Model;${heading};kW;m3/h;0;1.5;3\nA;${cell};0.55;m;68;58;35`;

  test.each([
    ['380-415', 400],
    ['380 – 415 V', 400],
    ['380/400/415', 400],
    ['380V415V', 400],
    ['380÷415', 400],
    ['380 to 415 V', 400],
    ['220/240', 230],
    ['208-230VAC', 230],
    ['440-480', 460],
    ['415-440', 427.5],
    ['400 V ±10%', 400],
    ['400 Y', 400],
  ])('%s is %d V, and the preview says so', async (cell, volts) => {
    expect(await pumps(sheet(cell), { phases: 3 })).toEqual([`a 3~ ${volts}`]);
    expect((await preview(sheet(cell), { phases: 3 })).notes).toEqual([
      `The voltage "${cell}" is taken as ${volts} V.`,
    ]);
  });

  test.each([
    ['1x230V', 'a 1~ 230'],
    ['3~400 V', 'a 3~ 400'],
    ['3 × 380-415 V', 'a 3~ 400'],
    ['230V 1ph', 'a 1~ 230'],
    ['Single phase 220V', 'a 1~ 220'],
    ['3Ø 460V', 'a 3~ 460'],
    ['400/3/50', 'a 3~ 400'],
    ['1/230', 'a 1~ 230'],
  ])('%s gives the phases too', async (cell, expected) => {
    expect(await pumps(sheet(cell))).toEqual([expected]);
    expect(await pumps(sheet(cell, 'V/Ph/Hz'), { phases: 1, voltage: '115 V' })).toEqual([expected]);
  });

  test('gives its frequency, and two are asked about', async () => {
    expect((await documents(sheet('460/3/60')))[0].frequency).toEqual({ value: 60, unit: 'Hz' });
    expect(await faults(sheet('3x400V 50/60Hz'))).toEqual([expect.stringMatching(/^shared.frequency/)]);
  });

  test.each(['230/400', '220-240/380-415 V', '230Δ/400Y', '400/460', '400/690'])(
    '%s is asked about, and the settings choose',
    async (cell) => {
      const asked = [expect.stringMatching(/^shared.voltage: The motor at row 2 may run on \d+ V or \d+ V/)];
      expect(await faults(sheet(cell), { phases: 3 })).toEqual(asked);
      expect(await faults(sheet(cell), { phases: 3, voltage: '115 V' })).toEqual(asked);
      const { fields } = await preview(sheet(cell), { phases: 3 });
      expect(fields.find(({ field }) => field === 'voltage').shared).toBe('needed');
      expect(await pumps(sheet(cell), { phases: 3, voltage: '400 V' })).toEqual(['a 3~ 400']);
    },
  );

  test('for two supplies is settled by the phases', async () => {
    expect(await pumps(sheet('1x230 / 3x400'), { phases: 3 })).toEqual(['a 3~ 400']);
    expect((await faults(sheet('1x230 / 3x400'))).join()).toContain('shared.phases');
  });

  test('is read in a title and in the settings', async () => {
    const bare = 'Model,kW,m3/h,0,1.5,3\nA,0.55,m,68,58,35';
    expect(await pumps(`Pumps 3x380-415V\n${bare}`)).toEqual(['a 3~ 400']);
    expect(await pumps(bare, { voltage: '1x220-240' })).toEqual(['a 1~ 230']);
  });

  test('is read with models across', async () => {
    const across =
      'Model,A-10,A-14\nVoltage,1x230V,3x400V\nkW,0.55,0.75\nQ (m3/h),H (m),H (m)\n0,68,95\n1.5,58,80\n3,35,49';
    expect(await pumps(across)).toEqual(['a-10 1~ 230', 'a-14 3~ 400']);
  });

  test('is refused where it contradicts the row, or cannot be read', async () => {
    expect(await faults(sheet('1x230V;3', 'Voltage;Phases'))).toEqual([
      expect.stringMatching(/^row 2, column "phases": .*another phases/),
    ]);
    expect(await faults(sheet('2x230'), { phases: 1 })).toEqual([
      expect.stringMatching(/^row 2, column "Voltage \(V\)": .*"3x380-415 V"/),
    ]);
    const long = 'Model,Voltage,kW,Flow (m3/h),Head (m)\nA,1x230,0.55,0,68\nA,3x400,0.55,3,35';
    expect(await faults(long)).toEqual([expect.stringMatching(/^row 3.*another voltage/)]);
  });

  test('counts for each row that it is merged down', async () => {
    const rows = [
      ['Model', 'Voltage', 'kW', 'm3/h', 0, 1.5, 3],
      ['A', '1x230V', 0.55, 'm', 68, 58, 35],
      ['B', '', 0.75, '', 95, 80, 49],
      ['', '3x400V', 0.75, '', 96, 81, 50],
    ];
    const parts = unzipSync(await writeWorkbook([{ name: 'Range', rows }]));
    const name = Object.keys(parts).find((part) => /sheet1\.xml$/.test(part));
    const merges = '<mergeCells><mergeCell ref="B2:B3"/><mergeCell ref="A3:A4"/></mergeCells>';
    parts[name] = strToU8(strFromU8(parts[name]).replace('</sheetData>', `</sheetData>${merges}`));
    expect(await pumps(zipSync(parts))).toEqual(['a 1~ 230', 'b-1ph-230v 1~ 230', 'b-3ph-400v 3~ 400']);
  });
});

describe('single-phase and three-phase models side by side', () => {
  const sheet = (headings) =>
    `Model,,kW,Q (m3/h),0,1.5,3\n${headings}\nAm-10,A-10,0.55,H (m),68,58,35\n-,A-40,2.2,,270,230,140`;
  const THREE = ['am-10 1~ 230', 'a-10 3~ 400', 'a-40 3~ 400'];

  test('are both imported, with the same curve', async () => {
    expect(await pumps(sheet('1~ 230 V,3~ 400 V'))).toEqual(THREE);
    const heads = (await documents(sheet('1~ 230 V,3~ 400 V'))).map(({ rating }) => rating.points[1].head);
    expect(heads).toEqual([58, 58, 230]);
  });

  test('keep their own supplies, whatever rows share', async () => {
    expect(await pumps(sheet('1~ 230 V,3~ 400 V'), { phases: 1, voltage: '230 V' })).toEqual(THREE);
  });

  test.each([
    'Single-phase,Three-phase',
    'SINGLE,THREE',
    'Monofásica,Trifásica',
    'Monofase,Trifase',
    '1~,3~',
  ])('under %s need a voltage for each', async (headings) => {
    const asked = [expect.stringMatching(/^shared.voltage: .*"1~ 230 V, 3~ 400 V"/)];
    expect(await faults(sheet(headings))).toEqual(asked);
    expect(await faults(sheet(headings), { voltage: '230 V' })).toEqual(asked);
    expect(await pumps(sheet(headings), { voltage: BOTH })).toEqual(THREE);
    expect(await pumps(`Single-phase: 220-240V  Three-phase: 380-415V\n${sheet(headings)}`)).toEqual(THREE);
  });

  test("never take the other supply's voltage", async () => {
    expect(await faults(`1~ 230 V\n${sheet('1~,3~')}`)).toEqual([expect.stringMatching(/^shared.voltage/)]);
    expect(await faults(sheet('1~,3~'), { voltage: '1x230 V' })).toEqual([
      expect.stringMatching(/^shared.voltage/),
    ]);
  });

  test.each(['', '---', '/', 'N/A'])('are not made where the cell is "%s"', async (cell) => {
    expect(await pumps(sheet('1~ 230 V,3~ 400 V').replace('\n-,', `\n${cell},`))).toEqual(THREE);
  });

  test('may be cut down to one column', async () => {
    expect(await pumps(sheet('1~ 230 V,3~ 400 V'), {}, { B: null })).toEqual(['am-10 1~ 230']);
  });

  test('may have a point a row', async () => {
    const long =
      '1~ 230 V,3~ 400 V,kW,Flow (m3/h),Head (m)\nAm-10,A-10,0.55,0,68\n,,,3,35\n,A-40,2.2,0,270\n,,,3,140';
    expect(
      (await documents(long)).map(({ key, rating }) => [key, rating.points.map(({ head }) => head)]),
    ).toEqual([
      ['am-10', [68, 35]],
      ['a-10', [68, 35]],
      ['a-40', [270, 140]],
    ]);
  });

  test.each([
    ['1~,3~,Price 1~ (USD),Price 3~ (USD)', 'Am,A,210,190'],
    ['1~,Price (USD),3~,Price (USD)', 'Am,210,A,190'],
  ])('have their own prices under %s', async (headings, cells) => {
    const content = `${headings},kW,m3/h,0,1.5,3\n${cells},0.55,m,68,58,35`;
    expect(await pumps(content, { voltage: BOTH })).toEqual(['am 1~ 230 $210', 'a 3~ 400 $190']);
  });

  test('share one price with a note, and never one current', async () => {
    const content = (heading) => `1~ 230 V,3~ 400 V,${heading},kW,m3/h,0,1.5,3\nAm,A,4,0.55,m,68,58,35`;
    expect((await preview(content('Price (USD)'))).notes.join()).toContain('The one price');
    expect(await faults(content('Current (A)'))).toEqual([expect.stringContaining('One current cannot')]);
  });

  test('are both priced by a list', async () => {
    const list = 'Model,,Price (USD),\nSingle-phase,Three-phase,1~,3~\nAm-10,A-10,210,190\n-,A-40,-,400';
    expect(await pumps(`${sheet('1~ 230 V,3~ 400 V')}\n${list}`)).toEqual([
      'am-10 1~ 230 $210',
      'a-10 3~ 400 $190',
      'a-40 3~ 400 $400',
    ]);
  });

  test('have the current of their own supply, under one heading', async () => {
    const content = [
      'Model,,P2,,Abs. current (A),,,Q=Flow rate',
      'Single phase,Three phase,[HP],[kW],1~,3~,3~,l/min,0,25,50',
      '230V,230/400V,,,230V,230V,400V,m3/h,0,1.5,3',
      ',,,,,,,H=Head [m]',
      'E 10 M,E 10,0.75,0.55,4.5,2.8,1.6,,68,58,35',
    ].join('\n');
    expect(await pumps(content, { voltage: '400 V' })).toEqual(['e-10-m 1~ 230 4.5A', 'e-10 3~ 400 1.6A']);
    expect(await pumps(content, { voltage: '230 V' })).toEqual(['e-10-m 1~ 230 4.5A', 'e-10 3~ 230 2.8A']);
  });

  test('have the current that stands beside them, and P1 is not their motor', async () => {
    const content = [
      '3~,230 V,400 V,1~,230 V,P1,P2,,Q m3/h,0,1.5,3',
      ',A,A,,A,kW,kW,HP,l/min,0,25,50',
      'C 10,2.8,1.6,CM 10,4.5,0.9,0.55,0.75,H m,68,58,35',
    ].join('\n');
    expect(await faults(content, { voltage: '400 V' })).toEqual([expect.stringContaining('"P1 (kW)"')]);
    expect(await pumps(content, { voltage: '400 V' }, { F: null })).toEqual([
      'c-10 3~ 400 1.6A',
      'cm-10 1~ 230 4.5A',
    ]);
  });

  test('may have one name, and a current for each supply that is made', async () => {
    const content =
      'Model,Current (A),,kW,m3/h,0,1.5,3\n,1x230V,3x400V\nA,4.5,1.6,0.55,m,68,58,35\nB,-,2.3,0.75,m,95,80,49';
    expect(await pumps(content)).toEqual([
      'a-1ph-230v 1~ 230 4.5A',
      'a-3ph-400v 3~ 400 1.6A',
      'b 3~ 400 2.3A',
    ]);
  });

  test('are not made of figures under bare phases', async () => {
    const content = 'Model,1~,3~,kW,m3/h,0,1.5,3\nA,4.5,1.6,0.55,m,68,58,35';
    expect((await faults(content, { voltage: BOTH })).join()).toMatch(/column "1~": This holds figures/);
  });
});

describe("a seller's page", () => {
  test('has the frequency under "Model", "I/min", and its label on two rows', async () => {
    const content =
      'MODEL,POWER,Capacity and Head\n60Hz,KW,m3/h,0.6,1.5,3\n,,I/min,10,25,50\nA,0.55,Head,66,58,35\nB,0.75,(m),92,80,49';
    expect(await documents(content, { voltage: '1x230 V' })).toMatchObject(
      [66, 92].map((head) => ({
        frequency: { value: 60 },
        rating: { units: { flow: 'm3/h', head: 'm' }, points: [{ flow: 0.6, head }, {}, {}] },
      })),
    );
  });

  const page =
    'MODEL,POWER,,DELIVERY n~2850l/min\n"3~\n380V415V",KW,HP,m3/h,0,9,18\nA-10,5.5,7.5,Head(m),90,80,55';

  test('has a table of sizes, which is passed over with a note', async () => {
    const content = `${page}\n\nModel,DN,Dimensions(mm),,\n,,L1,L(s),L(T)\nA-10,2″,400,700,690`;
    expect(await pumps(content)).toEqual(['a-10 3~ 400']);
    expect((await preview(content)).notes).toEqual([
      expect.stringMatching(/^The table at row \d .* passed over/),
    ]);
  });

  test('has a grid that is not understood, which is never passed over', async () => {
    expect(await faults(`${page}\nModel,kW\nB-10,0.55,68,58,35`)).not.toEqual([]);
  });

  test('starts another supply with a caption', async () => {
    expect(await pumps(`${page}\n1~ 230 V\nB-10,2.2,3,,40,35,22`)).toEqual(['a-10 3~ 400', 'b-10 1~ 230']);
  });

  test('names a model only on the row of its first supply', async () => {
    const content = 'Model,Voltage,kW,m3/h,0,1.5,3\nA-10,1x230V,0.55,m,68,58,35\n,3x400V,0.55,m,69,59,36';
    expect(await pumps(content)).toEqual(['a-10-1ph-230v 1~ 230', 'a-10-3ph-400v 3~ 400']);
  });

  test('names a model twice by mistake', async () => {
    expect(await faults(`${page}\nA-10,7.5,10,,120,105,70`)).toEqual([
      expect.stringContaining('has the same model'),
    ]);
  });
});
