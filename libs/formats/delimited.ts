import { parse } from '#csv-parse';
import { stringify } from '#csv-stringify';
import { InputError, refuse } from '#contracts';
import { leastBy } from '#numerics';
import { POINT_OR_THOUSANDS } from '#units';
import {
  type Cell,
  MOST_SHEET_ROWS,
  type NewSheet,
  type OpenSheet,
  refuseManyRows,
  type RowLimit,
  rowOf,
  type Sheet,
  type SheetRow,
} from './sheet.ts';

const DELIMITERS = ['\t', ';', '|', ','];
const LONGEST_LINE = 1_000_000;
/** A spreadsheet runs text that starts so. An apostrophe before it stops that, and is taken off again on reading. */
const FORMULA = /^'*\s*[=+\-@＝＋－＠]/;
const NEGATIVE_NUMBER = /^-\d+([.,]\d+)?$/;

function split(text: string, delimiter: string, onRecord: (cells: string[]) => void, to?: number): void {
  parse(text, {
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    to,
    on_record: (cells) => void onRecord(cells),
  });
}

/** The one that parts the most rows into the same number of cells. Decimal commas can tie, so commas come last. */
function delimiterOf(text: string): string {
  const support = (delimiter: string): number => {
    const rowsByWidth = new Map<number, number>();
    const count = ({ length }: string[]): void => {
      if (length > 1) rowsByWidth.set(length, (rowsByWidth.get(length) ?? 0) + 1);
    };
    try {
      split(text, delimiter, count, 200);
    } catch {
      return -1;
    }
    const rows = [...rowsByWidth.values()];
    return Math.max(0, ...rows) + rows.reduce((sum, alike) => sum + alike, 0);
  };
  return leastBy(DELIMITERS, (delimiter) => -support(delimiter)) ?? ',';
}

/** Far quicker than parsing, which such a file would hold up. */
function refuseEndlessLines(text: string): void {
  const lineEnd = /\r\n|\n|\r|$/g;
  for (let line = 1; lineEnd.lastIndex < text.length; line++) {
    const start = lineEnd.lastIndex;
    lineEnd.test(text);
    if (lineEnd.lastIndex - start > LONGEST_LINE)
      refuse('too-large', `line ${line}`, 'This line is over a million characters long.');
    if (line > MOST_SHEET_ROWS + 1)
      refuse('too-large', '', 'The file has more lines than a spreadsheet can.');
  }
}

function unguarded(cell: string): string {
  // Spaces after the delimiter hide a cell's quotes from the parser.
  const bare = /^\s+"(.*)"\s*$/s.exec(cell)?.[1] ?? cell;
  return bare.startsWith("'") && FORMULA.test(bare) ? bare.slice(1) : bare;
}

/** CSV as any spreadsheet saves it, or cells as it copies them. */
export function openDelimited(given: string): OpenSheet {
  const hint = /^"?sep=(.)"?(\r\n|\n|\r)/i.exec(given);
  // A spreadsheet does not count the line that names the delimiter as a row.
  const text = given.slice(hint?.[0].length).replace(/(?<!\0)\0+$|\cZ$/, '');
  refuseEndlessLines(text);
  const delimiter = hint?.[1] ?? delimiterOf(text);
  return {
    name: '',
    delimiter,
    isCommaSeparated: delimiter === ',',
    visit(onRow, most) {
      let number = 0;
      const take = (cells: string[]): void => {
        const row = rowOf(cells.map(unguarded), ++number);
        if (row) onRow(row);
      };
      try {
        split(text, delimiter, take, most);
      } catch (error) {
        if (error instanceof InputError || !('code' in (error as Error))) throw error;
        refuse('unreadable', `row ${number + 1}`, 'A quote is opened here and never closed.');
      }
    },
  };
}

export function readDelimited(text: string, limit?: RowLimit): Sheet {
  const { visit, ...sheet } = openDelimited(text);
  const rows: SheetRow[] = [];
  visit((row) => refuseManyRows(rows.push(row), limit));
  return { ...sheet, rows };
}

export interface Dialect {
  readonly delimiter: string;
  readonly decimal: string;
}

/** Without it, Excel misreads accents. */
export const BYTE_ORDER_MARK = '\ufeff';

/** Whole lines. With a dialect, they go back into a user's own sheet, where text such as "-1,32" is a number. */
export function csvLines(rows: readonly (readonly Cell[])[], dialect?: Dialect): string {
  const guarded = (cell: Cell): string => {
    if (typeof cell === 'string')
      return FORMULA.test(cell) && !(dialect && NEGATIVE_NUMBER.test(cell)) ? `'${cell}` : cell;
    // 1.2340 cannot be taken for 1234.
    return `${cell}${POINT_OR_THOUSANDS.test(String(cell)) ? '0' : ''}`.replace('.', dialect?.decimal ?? '.');
  };
  // Quoting the other delimiters keeps a spreadsheet that splits on them from finding a formula inside a text.
  return stringify(
    rows.map((cells) => cells.map(guarded)),
    { delimiter: dialect?.delimiter, record_delimiter: '\r\n', quoted_match: /[;\t\n|]|,\D/ },
  );
}

export function writeCsv({ rows }: NewSheet): Uint8Array {
  return new TextEncoder().encode(BYTE_ORDER_MARK + csvLines(rows));
}
