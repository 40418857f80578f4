import { refuse } from '#contracts';

export type Cell = string | number;

export interface SheetRow {
  /** As a spreadsheet numbers it, from 1. */
  readonly number: number;
  /** Trimmed. A blank is ''. */
  readonly cells: readonly Cell[];
}

export interface Sheet {
  /** Empty for a file that has no sheets. */
  readonly name: string;
  /** Blank rows are left out. */
  readonly rows: readonly SheetRow[];
  /** Commas part its cells, so it came from where the point is the decimal mark. */
  readonly isCommaSeparated?: boolean;
  readonly isHidden?: boolean;
}

/** Cells that are merged down one column. Only the first holds the value. */
export interface Merge {
  readonly column: number;
  readonly firstRow: number;
  readonly lastRow: number;
}

/** A sheet whose rows are read anew for each visit, so that a long one is never held whole. */
export interface OpenSheet extends Omit<Sheet, 'rows'> {
  /** Where it is a CSV file. */
  readonly delimiter?: string;
  readonly merges?: readonly Merge[];
  /** With `most`, only that many rows from the top are read, blank ones included. */
  visit(onRow: (row: SheetRow) => void, most?: number): void;
}

/** A sheet to write. Its first row is its headings. */
export interface NewSheet {
  readonly name: string;
  readonly rows: readonly (readonly Cell[])[];
}

/** Lets a reader give up as soon as it has seen too many rows that hold something. */
export interface RowLimit {
  readonly most: number;
  /** The stated limit, to end the refusal with. */
  readonly stated: string;
}

/** Excel's own limit. */
export const MOST_SHEET_ROWS = 1_048_576;

function tidy(cell: Cell): Cell {
  return typeof cell === 'string'
    ? cell
        .replace(/[\u200b\u200e\u200f\ufeff]/g, '')
        .replace(/\r\n?/g, '\n')
        .trim()
    : cell;
}

/** There is none for a blank row. */
export function rowOf(given: readonly Cell[], number: number): SheetRow | undefined {
  const cells = given.map(tidy);
  return cells.some((cell) => cell !== '') ? { number, cells } : undefined;
}

export function refuseManyRows(rows: number, limit?: RowLimit): void {
  if (limit && rows > limit.most)
    refuse('too-large', '', `A sheet has more than ${limit.most} rows; the limit is ${limit.stated}.`);
}

export function wholeSheet({ visit, ...sheet }: OpenSheet, most?: number): Sheet {
  const rows: SheetRow[] = [];
  visit((row) => rows.push(row), most);
  return { ...sheet, rows };
}

export function placeOf(sheet: Pick<Sheet, 'name'>, row?: Pick<SheetRow, 'number'>, column?: Cell): string {
  const parts = [
    sheet.name && `sheet "${sheet.name}"`,
    row && `row ${row.number}`,
    column && `column "${column}"`,
  ];
  return parts.filter(Boolean).join(', ');
}

/** Column 0 is A, and 26 is AA. */
export function lettersOf(column: number): string {
  return (
    (column >= 26 ? lettersOf(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26))
  );
}

export function columnOf(letters: string): number {
  return [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}
