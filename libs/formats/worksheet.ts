import { refuse } from '#contracts';
import {
  type Cell,
  columnOf,
  type Merge,
  MOST_SHEET_ROWS,
  refuseManyRows,
  type RowLimit,
  rowOf,
  type SheetRow,
} from './sheet.ts';
import { shownDate, shownNumber } from './shown-values.ts';
import { type Book, cellText } from './workbook-parts.ts';
import { visitXml } from './xml.ts';

export interface Worksheet {
  /** Each is as wide as the widest. */
  readonly rows: readonly SheetRow[];
  readonly merges: readonly Merge[];
}

interface StoredCell {
  readonly type: string;
  readonly style: number;
  text: string;
  hasFormula: boolean;
}

/** Rows are filled out to a sheet's farthest cell. */
const MOST_CELLS = 20_000_000;
const MOST_COLUMNS = 16_384;

function shown({ type, style, text, hasFormula }: StoredCell, book: Book): Cell {
  if (type === 'str' || type === 'inlineStr' || type === 'e') return cellText(text);
  if (text.trim() === '') return hasFormula ? 'a formula with no result' : '';
  if (type === 'b') return /1|true/.test(text) ? 'TRUE' : 'FALSE';
  if (type === 'd') return shownDate(new Date(text.replace(/T[\d:.]+$/, '$&Z')));
  if (type === 's') {
    const shared = book.texts[Number(text)] as string | undefined;
    if (shared === undefined) throw new Error('A cell names a text that the workbook lacks.');
    return shared;
  }
  const value = Number(text);
  return Number.isFinite(value)
    ? shownNumber(value, book.formats[style] ?? 'plain', book.isFrom1904)
    : cellText(text);
}

function mergeOf(range = ''): Merge[] {
  const [, letters, first, last] = /^([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)$/.exec(range) ?? [];
  return Number(last) > Number(first)
    ? [{ column: columnOf(letters), firstRow: Number(first), lastRow: Number(last) }]
    : [];
}

function refuseFarCell(rows: number, columns: number): void {
  if (!(rows <= MOST_SHEET_ROWS && columns <= MOST_COLUMNS)) throw new Error('A cell is off the sheet.');
  if (rows * columns > MOST_CELLS)
    refuse(
      'too-large',
      '',
      `A sheet reaches to row ${rows} and column ${columns}. Delete any stray cells, or save it as CSV.`,
    );
}

/** A sheet's cells as a spreadsheet shows them. Throws where its XML is damaged. */
export function readWorksheet(xml: Uint8Array, book: Book, limit?: RowLimit): Worksheet {
  const cellsByRow = new Map<number, Cell[]>();
  const merges: Merge[] = [];
  let [row, column, height, width] = [0, -1, 0, 0];
  let [hasTable, isInTable, isText, isPhonetic] = [false, false, false, false];
  let cell: StoredCell | undefined;

  const keep = (value: Cell): void => {
    // A cell that is only formatted holds nothing, however far out it is.
    if (value === '') return;
    [height, width] = [Math.max(height, row), Math.max(width, column + 1)];
    refuseFarCell(height, width);
    const cells = cellsByRow.get(row) ?? [];
    cells[column] = value;
    refuseManyRows(cellsByRow.set(row, cells).size, limit);
  };

  visitXml(xml, {
    open(tag, attribute) {
      if (tag === 'sheetData') hasTable = isInTable = true;
      else if (tag === 'mergeCell') merges.push(...mergeOf(attribute('ref')));
      else if (!isInTable) return;
      // A row or a cell with no address follows the one before it.
      else if (tag === 'row') [row, column] = [Number(attribute('r') ?? row + 1), -1];
      else if (tag === 'c') {
        const letters = /^[A-Z]+/.exec(attribute('r') ?? '')?.[0];
        column = letters ? columnOf(letters) : column + 1;
        cell = {
          type: attribute('t') ?? 'n',
          style: Number(attribute('s') ?? 0),
          text: '',
          hasFormula: false,
        };
      } else if (cell && tag === 'f') cell.hasFormula = true;
      else if (tag === 'rPh') isPhonetic = true;
      else if (cell && tag === 'is') cell.text = '';
      isText = tag === 'v' || (tag === 't' && !isPhonetic);
    },
    text(text) {
      if (cell && isText) cell.text += text;
    },
    close(tag) {
      isText = false;
      if (tag === 'sheetData') isInTable = false;
      else if (tag === 'rPh') isPhonetic = false;
      else if (cell && tag === 'c') {
        keep(shown(cell, book));
        cell = undefined;
      }
    },
  });
  if (!hasTable) throw new Error('A sheet has lost its table.');
  const rows = [...cellsByRow]
    .sort(([first], [second]) => first - second)
    .flatMap(([number, cells]) => {
      const filled = Array.from({ length: width }, (_, at) => cells[at] ?? '');
      return rowOf(filled, number) ?? [];
    });
  return { rows, merges };
}
