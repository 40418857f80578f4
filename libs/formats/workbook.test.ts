import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import writeExcelFile from 'write-excel-file/universal';
import { openSheets, readSheets } from './workbook.ts';

const TYPE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const links = (...pairs) =>
  `<Relationships>${pairs.map(([type, target]) => `<Relationship Id='${type}' Type='${TYPE}/${type}' Target='${target}'/>`).join('')}</Relationships>`;

/** Laid out as no spreadsheet would, but as the standard allows. Its second style has the given format. */
function workbook(rows, { format = 'General', from1904 = 'false', after = '', parts = {} } = {}) {
  const all = {
    '_rels/.rels': links(['officeDocument', '/book/Main.xml']),
    'book/main.xml': `<a:workbook><a:workbookPr date1904="${from1904}"/><a:sheets><a:sheet name="R&amp;D" state="hidden" rel:id="worksheet"/></a:sheets></a:workbook>`,
    'book/_rels/main.xml.rels': links(
      ['worksheet', '../one.xml'],
      ['styles', 'looks.xml'],
      ['sharedStrings', '/texts.xml'],
    ),
    'book/looks.xml': `<a:styleSheet><a:numFmts><a:numFmt formatCode='${format}' numFmtId="164"/></a:numFmts><a:cellStyleXfs><a:xf numFmtId="9"/></a:cellStyleXfs><a:cellXfs><a:xf/><a:xf numFmtId="164"/></a:cellXfs><a:dxfs><a:numFmt numFmtId="164" formatCode="0%"/></a:dxfs></a:styleSheet>`,
    'texts.xml': '<sst><si/><si><r><t>Ko</t></r>\n<r><t>ro</t></r><rPh><t>コロ</t></rPh></si></sst>',
    'one.xml': `<worksheet>\n<sheetData>${rows}</sheetData>${after}</worksheet>`,
    ...parts,
  };
  return zipSync(
    Object.fromEntries(
      Object.entries(all).map(([name, xml]) => [name, typeof xml === 'string' ? strToU8(xml) : xml]),
    ),
  );
}

const shown = async (cell, options) =>
  (await readSheets(workbook(`<row>${cell}</row>`, options)))[0].rows[0].cells[0];

test.each([
  ['<c t="s"><v>1</v></c>', 'Koro'],
  ['<c t="inlineStr"><is><t>a_x000A_b &#x1E900;&amp;lt;<![CDATA[<&amp;]]></t></is></c>', 'a\nb 𞤀&lt;<&amp;'],
  ["<x:c t='e'>\n <x:f>1/0</x:f>\n <x:v>#DIV/0!</x:v>\n</x:c>", '#DIV/0!'],
  ['<c><f>A2</f><v/></c>', 'a formula with no result'],
  ['<c><f>A2</f><!-- <v>7</v> --><v>1.5E2</v></c>', 150],
  ['<c t="b"><v>0</v></c>', 'FALSE'],
  ['<c t="d"><v>2020-05-17T08:30:00</v></c>', 'the date 2020-05-17 08:30:00'],
])('%j shows as %j', async (cell, value) => {
  expect(await shown(cell)).toBe(value);
});

test.each([
  ['0.0%', 0.2, 'false', '20.00000000%'],
  ['0"%"', 20, 'false', 20],
  ['0.0" m"', 20, 'false', 20],
  ['0.0 m', 20, 'false', 20],
  ['[Red]General', 20, 'false', 20],
  ['[$-40C]d mmmm yyyy;@', 43968, 'false', 'the date 2020-05-17'],
  ['dd/mm/yyyy', 42506, '1', 'the date 2020-05-17'],
  ['[h]:mm', 1.5, 'true', '36:00'],
  ['mm:ss.0', 0.5, 'false', '12:00'],
])('the format %j shows %d, from 1904 %s, as %j', async (format, number, from1904, value) => {
  expect(await shown(`<c s="1"><v>${number}</v></c>`, { format, from1904 })).toBe(value);
});

test('rows and cells keep their places, with or without addresses', async () => {
  const rows =
    '<row r="3"><c r="B3"><v>1</v></c><c><v>2</v></c><c r="XFD3" s="1"></c></row><row><c><v>3</v></c></row>';
  const after = "<x:mergeCells><x:mergeCell ref='B3:B4'/></x:mergeCells>";
  expect(await readSheets(workbook(rows, { after }))).toEqual([
    {
      name: 'R&D',
      isHidden: true,
      merges: [{ column: 1, firstRow: 3, lastRow: 4 }],
      rows: [
        { number: 3, cells: ['', 1, 2] },
        { number: 4, cells: [3, '', ''] },
      ],
    },
  ]);
});

test('a part may be in UTF-16', async () => {
  const parts = { 'texts.xml': Buffer.from('\ufeff<sst><si><t>Ɗan</t></si></sst>', 'utf16le') };
  expect(await shown('<c t="s"><v>0</v></c>', { parts })).toBe('Ɗan');
});

test.each([
  ['is cut short', { 'one.xml': '<worksheet><sheetData><row><c><v>1</v></c></row>' }],
  ['has no table', { 'one.xml': '<worksheet/>' }],
  ['has lost its texts', { 'texts.xml': '<sst/>' }],
  ['has lost a sheet', { 'book/_rels/main.xml.rels': links(['worksheet', 'gone.xml']) }],
])('a workbook that %s is refused', async (_, parts) => {
  await expect(openSheets(workbook('<row><c t="s"><v>1</v></c></row>', { parts }))).rejects.toThrow(
    'is damaged',
  );
});

const container = (stream) =>
  Buffer.concat([Buffer.from('d0cf11e0a1b11ae1', 'hex'), Buffer.from(stream, 'utf16le')]);

test.each([
  [/old XLS file.*Save As/, container('Workbook')],
  [/take the password off/, container('EncryptedPackage')],
  [/web page.*Save As/, Buffer.from('\ufeff<html><table><tr><td>name')],
])('another kind of file is refused with %s', async (advice, bytes) => {
  await expect(openSheets(bytes)).rejects.toThrow(advice);
});

test('the limits hold whatever prefix the tags have', async () => {
  const rows = '<x:row><x:c><x:v>1</x:v></x:c></x:row>'.repeat(3);
  await expect(openSheets(workbook(rows), { most: 2, stated: 'two' })).rejects.toThrow('more than 2 rows');
  await expect(shown(`<c t="str"><v>${'x'.repeat(500_000)}</v></c>`)).rejects.toThrow('longer than any cell');
});

test('what another library writes is read back', async () => {
  const text = fc.stringMatching(/^[a-zé<>&"'][a-zé<>&"' ]{0,8}[a-z]$/);
  const cell = fc.oneof(text, fc.double({ min: 1e-9, max: 1e12, noNaN: true }));
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(cell, cell, cell), { minLength: 1 }), async (grid) => {
      const bytes = new Uint8Array(await (await writeExcelFile(grid).toBlob()).arrayBuffer());
      expect((await readSheets(bytes))[0].rows.map(({ cells }) => cells)).toEqual(grid);
    }),
    { seed: 15, numRuns: 30 },
  );
});
