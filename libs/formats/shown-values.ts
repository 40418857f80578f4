import type { Cell } from './sheet.ts';
import type { WrittenCell } from './write-workbook.ts';

// A workbook stores dates and percentages as plain numbers. Here they become words that no reader takes for those.

export type NumberFormat = 'plain' | 'percent' | 'date';

/** The formats that ECMA-376 builds in, with those of East Asian and Thai dates. */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
const PERCENT_FORMATS = [9, 10, 67, 68];

/** `code` is the workbook's own for that id, where it has one. */
export function formatOf(id: number, code?: string): NumberFormat {
  if (code === undefined) {
    if (PERCENT_FORMATS.includes(id)) return 'percent';
    return DATE_FORMATS.some(([first, last]) => id >= first && id <= last) ? 'date' : 'plain';
  }
  // What is quoted, escaped, padding, a colour or a locale is only printed.
  const marks = code.slice(0, 255).replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  if (marks.includes('%')) return 'percent';
  // Some writers leave a unit unquoted, as in "0.0 m".
  return /[dmyhs]/i.test(marks) && !/[0#?]/.test(marks.replace(/(s\]?)[.,]0+/gi, '$1')) ? 'date' : 'plain';
}

const DAY_SECONDS = 86_400;
const LONGEST_TIME_DAYS = 60;

/** A spreadsheet often turns "1.5" or "1-2" into a date. */
export function shownDate(moment: Date): Cell {
  if (Number.isNaN(moment.getTime())) return '#DATE';
  return `the date ${moment
    .toISOString()
    .replace(/(T00:00:00)?\.\d+Z$/, '')
    .replace('T', ' ')}`;
}

export function shownNumber(value: number, format: NumberFormat, isFrom1904: boolean): Cell {
  if (format === 'plain') return value;
  if (format === 'percent') return `${(value * 100).toFixed(8)}%`;
  const seconds = Math.round(value * DAY_SECONDS);
  // A time with no date counts from the spreadsheet's day zero.
  if (value >= 0 && value < LONGEST_TIME_DAYS)
    return `${Math.floor(seconds / 3600)}${new Date(seconds * 1000).toISOString().slice(13, 19).replace(/:00$/, '')}`;
  return shownDate(new Date((isFrom1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) + seconds * 1000));
}

/** A workbook's cell as it was before reading turned its dates and percentages into words. */
export function typedCell(cell: Cell): WrittenCell {
  if (typeof cell === 'number') return cell;
  const date = /^the date (\d{4}-\d\d-\d\d(?: \d\d:\d\d:\d\d)?)$/.exec(cell)?.[1];
  if (date) return { value: date, as: 'date' };
  return /^-?\d+\.\d{8}%$/.test(cell) ? { value: Number(`${cell.slice(0, -1)}e-2`), as: 'percent' } : cell;
}
