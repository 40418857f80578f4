import { strToU8, Zip, ZipDeflate } from 'fflate';
import { inGroups } from '#numerics';
import { type Cell, lettersOf } from './sheet.ts';

// Spreadsheet libraries hold every cell as an object, which a hundred thousand wide rows do not allow. This writes
// the little of ECMA-376 that a plain table needs, a row at a time.

/** In the order of `CELL_STYLES`. */
const STYLES = [
  'plain',
  'heading',
  'money',
  'percent',
  'date',
  'moment',
  'bold',
  'total',
  'wrapped',
  'text',
  'numberHeading',
  'whole',
] as const;

type Style = (typeof STYLES)[number];

/** A date's value is "2026-12-20" or "2026-12-20 14:30:00". */
export type WrittenCell =
  | Cell
  | { readonly value: Cell; readonly as: Exclude<Style, 'moment' | 'text' | 'heading' | 'numberHeading'> };

export interface WrittenSheet {
  readonly name: string;
  /** It stands above the headings, with an empty row between. */
  readonly title?: string;
  /** The first is the headings. They are read once. */
  readonly rows: Iterable<readonly WrittenCell[]>;
  /** In characters. Fitted to the first rows unless given. */
  readonly widths?: readonly number[];
  /** Gives the headings their buttons to sort and filter. */
  readonly isFiltered?: boolean;
}

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${SCHEMAS}/officeDocument/2006/relationships`;
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

const font = (weight = ''): string => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
const style = (format: number, bold = 0, fill = 0, alignment = ''): string =>
  `<xf numFmtId="${format}" fontId="${bold}" fillId="${fill}" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment vertical="top" ${alignment}/></xf>`;

// The indent keeps a text clear of the number in the cell before it.
const [LEFT, WRAP] = ['horizontal="left" indent="1"', 'wrapText="1"'];
const CELL_STYLES = [
  style(0),
  style(0, 1, 2, `${LEFT} ${WRAP}`),
  style(4),
  style(10),
  style(164),
  style(165),
  style(0, 1, 0, LEFT),
  style(4, 1),
  style(0, 0, 0, `${LEFT} ${WRAP}`),
  style(0, 0, 0, LEFT),
  style(0, 1, 2, `horizontal="right" ${WRAP}`),
  style(3),
];

const STYLE_SHEET = `<styleSheet ${MAIN}>
<numFmts count="2"><numFmt numFmtId="164" formatCode="yyyy\\-mm\\-dd"/><numFmt numFmtId="165" formatCode="yyyy\\-mm\\-dd\\ hh:mm:ss"/></numFmts>
<fonts count="2">${font()}${font('<b/>')}</fonts>
<fills count="3"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill><fill><patternFill patternType="solid"><fgColor rgb="FFE8F1F4"/></patternFill></fill></fills>
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs count="${STYLES.length}">${CELL_STYLES.join('')}</cellXfs>
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;

/** Excel refuses a file that has a longer text. */
const LONGEST_TEXT = 32_767;
const ROWS_AT_ONCE = 200;
/** Day 0 of Excel's calendar, for dates after February 1900. */
const EPOCH = Date.UTC(1899, 11, 30);

function escaped(text: string): string {
  return text
    .replace(
      /[^\P{Cc}\t\n]|[\p{Cs}\ufffe\uffff]|_(?=x[\da-f]{4}_)/giu,
      (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export function valueOfCell(cell: WrittenCell): Cell {
  return typeof cell === 'object' ? cell.value : cell;
}

/** Text is stored as text, so none of it can become a formula. */
function cellXml(cell: WrittenCell, address: string, heading?: Style): string {
  let value = valueOfCell(cell);
  let as: Style =
    heading ?? (typeof cell === 'object' ? cell.as : typeof cell === 'string' ? 'text' : 'plain');
  if (as === 'date') {
    const [day, time] = String(value).split(' ');
    value = (Date.parse(`${day}T${time ?? '00:00:00'}Z`) - EPOCH) / 86_400_000;
    if (time) as = 'moment';
  }
  if (value === '' && !heading) return '';
  const tag = `<c r="${address}"${as === 'plain' ? '' : ` s="${STYLES.indexOf(as)}"`}`;
  return typeof value === 'number'
    ? `${tag}><v>${value}</v></c>`
    : `${tag} t="inlineStr"><is><t xml:space="preserve">${escaped(value.slice(0, LONGEST_TEXT))}</t></is></c>`;
}

/** A long heading wraps onto three lines, and leaves room for its filter's button. */
function fittedWidths([headings = [], ...rows]: readonly (readonly WrittenCell[])[]): number[] {
  const lengthOf = (cell: WrittenCell = ''): number =>
    String(valueOfCell(cell)).length + (typeof cell === 'object' ? 3 : 0);
  return headings.map((heading, column) => {
    const words = String(valueOfCell(heading)).split(' ');
    const least = Math.max(lengthOf(heading) / 2.5, ...words.map(({ length }) => length + 1));
    return Math.min(44, 3 + Math.ceil(Math.max(least, ...rows.map((cells) => lengthOf(cells[column])))));
  });
}

/** Not every spreadsheet program fits a row to its wrapped text when it opens a file. */
function heightOf(cells: readonly WrittenCell[], widths: readonly number[], isHeading: boolean): string {
  const lines = cells.reduce<number>((most, cell, column) => {
    const wraps = isHeading || (typeof cell === 'object' && cell.as === 'wrapped');
    return wraps ? Math.max(most, Math.ceil(String(valueOfCell(cell)).length / (widths[column] - 2))) : most;
  }, 1);
  return lines > 1 ? ` ht="${15 * Math.min(lines, 12)}" customHeight="1"` : '';
}

function* sheetXml({ title, rows, widths: given, isFiltered }: WrittenSheet): Generator<string> {
  const top = title === undefined ? 1 : 3;
  let [number, columns] = [top - 1, 0];
  let widths = given ?? [];
  for (const group of inGroups(rows, ROWS_AT_ONCE)) {
    if (number < top) {
      columns = group[0].length;
      widths = given ?? fittedWidths(group);
      const cols = widths.map(
        (width, at) => `<col min="${at + 1}" max="${at + 1}" width="${width}" customWidth="1"/>`,
      );
      yield `<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView workbookViewId="0"><pane ySplit="${top}" topLeftCell="A${top + 1}" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>${cols.join('')}</cols><sheetData>`;
      if (title !== undefined) yield `<row r="1">${cellXml({ value: title, as: 'bold' }, 'A1')}</row>`;
    }
    // A filter's button would cover a heading on the right.
    const headingStyle = (column: number): Style =>
      !isFiltered && typeof valueOfCell(group[1]?.[column] ?? '') === 'number' ? 'numberHeading' : 'heading';
    const lines = group.map((cells) => {
      number++;
      const written = cells.map((cell, column) =>
        cellXml(cell, lettersOf(column) + number, number === top ? headingStyle(column) : undefined),
      );
      return `<row r="${number}"${heightOf(cells, widths, number === top)}>${written.join('')}</row>`;
    });
    yield lines.join('');
  }
  const filter = isFiltered ? `<autoFilter ref="A${top}:${lettersOf(columns - 1)}${number}"/>` : '';
  yield `</sheetData>${filter}<pageSetup paperSize="9" orientation="landscape" fitToWidth="${columns > 12 ? 0 : 1}" fitToHeight="0"/></worksheet>`;
}

function frameOf(sheets: readonly WrittenSheet[]): Record<string, string> {
  const each = (write: (number: number, name: string) => string): string =>
    sheets.map(({ name }, index) => write(index + 1, escaped(name))).join('');
  const typeOf = (part: string, type: string): string =>
    `<Override PartName="/xl/${part}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const link = (id: number, type: string, target: string): string =>
    `<Relationship Id="rId${id}" Type="${RELATIONSHIPS}/${type}" Target="${target}.xml"/>`;
  const links = (all: string): string =>
    `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${all}</Relationships>`;
  return {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${typeOf('workbook', 'sheet.main')}${typeOf('styles', 'styles')}${each((number) => typeOf(`worksheets/sheet${number}`, 'worksheet'))}</Types>`,
    '_rels/.rels': links(link(1, 'officeDocument', 'xl/workbook')),
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>${each((number, name) => `<sheet name="${name}" sheetId="${number}" r:id="rId${number}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      each((number) => link(number, 'worksheet', `worksheets/sheet${number}`)) +
        link(sheets.length + 1, 'styles', 'styles'),
    ),
    'xl/styles.xml': STYLE_SHEET,
  };
}

/** An XLSX file in pieces. The same sheets always give the same bytes. */
export function* workbookPieces(sheets: readonly WrittenSheet[]): Generator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    ready.push(piece);
  });
  const parts = [
    ...Object.entries(frameOf(sheets)).map(([name, xml]) => [name, [xml]] as const),
    ...sheets.map((sheet, index) => [`xl/worksheets/sheet${index + 1}.xml`, sheetXml(sheet)] as const),
  ];
  for (const [name, texts] of parts) {
    const part = Object.assign(new ZipDeflate(name, { level: 3 }), { mtime: new Date(2000, 0) });
    zip.add(part);
    part.push(strToU8(DECLARATION));
    for (const text of texts) {
      part.push(strToU8(text));
      yield* ready.splice(0);
    }
    part.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}

export function joined(given: Iterable<Uint8Array>): Uint8Array {
  const pieces = [...given];
  const whole = new Uint8Array(pieces.reduce((size, { length }) => size + length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

export function writeWorkbook(sheets: readonly WrittenSheet[]): Uint8Array {
  return joined(workbookPieces(sheets));
}
