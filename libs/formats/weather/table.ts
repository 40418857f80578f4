import { refuse } from '#contracts';
import { toSignificant } from '#numerics';
import { QuantityError, quoted } from '#units';
import { numberStyleIn, readCell } from '../cells.ts';
import { readDelimited } from '../delimited.ts';
import { type Line, refuseAt } from './lines.ts';

/** One column's numbers, with NaN for a blank. */
export type ColumnReader = (index: number, name: string) => number[];

/** An EPW's is about 210 characters. */
const LONGEST_ROW = 400;
const AS_DOWNLOADED = 'Use the file as it was downloaded.';

/** The first in a line whose first cell holds none. Headers mix delimiters, so the file as a whole cannot tell. */
export function delimiterIn({ text }: Line): string {
  return /[,;|\t]/.exec(text)?.[0] ?? ',';
}

/** Without the empty cells that a spreadsheet adds at the end. */
export function cellsOf(line: Line): string[] {
  const cells = rowsIn([line], delimiterIn(line))[0];
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}

function unquoted(cell: string): string {
  const bare = cell.trim();
  return bare.length > 1 && bare.startsWith('"') && bare.endsWith('"') ? bare.slice(1, -1).trim() : bare;
}

function rowsIn(lines: readonly Line[], delimiter: string): string[][] {
  const plain = lines.map(({ text }) => text.split(delimiter).map(unquoted));
  // The parser takes many times as long, and is needed only where quotes may hold a delimiter.
  if (!plain.some((cells) => cells.some((cell) => cell.includes('"')))) return plain;
  const unclosed = lines.find(({ text }) => text.split('"').length % 2 === 0);
  if (unclosed) refuseAt(unclosed, `A quote is opened here and never closed. ${AS_DOWNLOADED}`);
  const { rows } = readDelimited([`sep=${delimiter}`, ...lines.map(({ text }) => text)].join('\n'));
  if (rows.length !== lines.length)
    refuse('unreadable', lines[0].place, `Quotes join rows from here on. ${AS_DOWNLOADED}`);
  return rows.map(({ cells }) => cells.map(String));
}

/** A row with more or fewer cells than `width` has its values under the wrong headings, so it is refused. */
export function columnsOf(lines: readonly Line[], width: number): ColumnReader {
  const overlong = lines.find(({ text }) => text.length > LONGEST_ROW);
  if (overlong) refuseAt(overlong, `This row is too long to be one hour's weather. ${AS_DOWNLOADED}`);
  const delimiter = delimiterIn(lines[0]);
  const rows = rowsIn(lines, delimiter);
  rows.forEach((cells, row) => {
    const filled = cells.findLastIndex(Boolean) + 1;
    if (cells.length < width || filled > width)
      refuseAt(lines[row], `This row has ${filled} values where ${width} are expected. ${AS_DOWNLOADED}`);
  });
  return (index, name) => {
    const cells = rows.map((row) => row[index]);
    const style = numberStyleIn(cells, { isCommaSeparated: delimiter === ',' });
    return cells.map((cell, row) => {
      if (cell === '') return NaN;
      try {
        const { value, unit } = readCell(cell, style);
        if (unit) throw new QuantityError(`${quoted(cell)} is not a number.`);
        // 2.055E+01 must round as 20.55 does.
        return toSignificant(value, 12);
      } catch (error) {
        if (!(error instanceof QuantityError)) throw error;
        const place = `${lines[row].place}, column "${name}"`;
        return refuse('invalid', place, `${error.message} ${AS_DOWNLOADED}`);
      }
    });
  };
}

export interface Headings {
  readonly width: number;
  has(name: string): boolean;
  indexOf(name: string): number;
}

export function headingsOf(line: Line): Headings {
  const names = cellsOf(line).map((cell) => cell.toLowerCase());
  return {
    width: names.length,
    has: (name) => names.includes(name.toLowerCase()),
    indexOf: (name) => {
      const index = names.indexOf(name.toLowerCase());
      if (index !== names.lastIndexOf(name.toLowerCase()))
        refuseAt(line, `Two columns are headed ${name}. ${AS_DOWNLOADED}`);
      return index;
    },
  };
}
