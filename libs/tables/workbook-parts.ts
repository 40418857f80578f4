import { strFromU8, strToU8, type Unzipped } from 'fflate';
import { memoizeBriefly } from '#numerics';
import { type Cell, columnOf, type Merge } from './sheet.ts';
import type { WrittenCell } from './write-workbook.ts';

// What a workbook shows, but its reading library drops: hidden sheets, merged cells, errors, and percentages.

const textOf = (part?: Uint8Array): string => (part ? strFromU8(part) : '');
const attribute = (tag: string, name: string): string | undefined =>
  new RegExp(`\\s${name}="([^"]*)"`).exec(tag)?.[1];

function mergesIn(sheet: string): Merge[] {
  return [...sheet.matchAll(/mergeCell\s+ref="([A-Z]{1,3})(\d+):[A-Z]{1,3}(\d+)"/g)]
    .map(([, letters, first, last]) => ({
      column: columnOf(letters),
      firstRow: Number(first),
      lastRow: Number(last),
    }))
    .filter(({ firstRow, lastRow }) => lastRow > firstRow);
}

/** In the order of the workbook's sheets. */
export function layoutsOf(parts: Unzipped): { isHidden: boolean; merges: Merge[] }[] {
  const tags = textOf(parts['xl/workbook.xml']).match(/<(?:\w+:)?sheet\s[^<]*/g) ?? [];
  const links = textOf(parts['xl/_rels/workbook.xml.rels']).match(/<Relationship\s[^<]*/g) ?? [];
  const files = new Map(
    links.map((link) => [attribute(link, 'Id'), attribute(link, 'Target')?.replace(/^\/xl\//, '')]),
  );
  const mergesOf = memoizeBriefly((file?: string) => mergesIn(textOf(parts[`xl/${file}`])));
  return tags.map((tag) => ({
    isHidden: /hidden/i.test(attribute(tag, 'state') ?? ''),
    merges: mergesOf(files.get(attribute(tag, '\\w+:id'))),
  }));
}

function percentStylesOf(parts: Unzipped): boolean[] {
  const styles = textOf(parts['xl/styles.xml']);
  const own = (styles.match(/<numFmt\s[^<]*/g) ?? [])
    // A quoted or escaped % is only printed, and does not scale the number.
    .filter((tag) =>
      attribute(tag, 'formatCode')
        ?.replace(/&quot;.*?&quot;|\\./g, '')
        .includes('%'),
    )
    .map((tag) => attribute(tag, 'numFmtId'));
  const cellStyles = styles.split(/<\/?cellXfs\b/)[1]?.match(/<xf\b[^<]*/g) ?? [];
  return cellStyles.map((tag) => ['9', '10', ...own].includes(attribute(tag, 'numFmtId') ?? '0'));
}

/** Turns each error, formula with no result, and percentage into text that says so. */
export function asShown(parts: Unzipped): Unzipped {
  const isPercent = percentStylesOf(parts);
  const rewritten = (cell: string): string => {
    const [tag] = cell.split('>', 1);
    const [type = 'n', value] = [attribute(tag, 't'), /<v>([^<]+)/.exec(cell)?.[1]];
    const hasNoResult = type === 'n' && !value && /<f\b/.test(cell);
    const isShare = type === 'n' && value && isPercent[Number(attribute(tag, 's') ?? 0)];
    const text =
      type === 'e'
        ? value
        : hasNoResult
          ? 'a formula with no result'
          : isShare && `${(Number(value) * 100).toFixed(8)}%`;
    const address = attribute(tag, 'r');
    return text ? `<c${address ? ` r="${address}"` : ''} t="str"><v>${text}</v></c>` : cell;
  };
  const CELL = /<c\s[^<>]*[^/<>]>(?:<\/?[fv]\b[^<]*){0,4}<\/c>/g;
  return Object.fromEntries(
    Object.entries(parts).map(([name, part]) => [
      name,
      name.startsWith('xl/worksheets/') ? strToU8(textOf(part).replace(CELL, rewritten)) : part,
    ]),
  );
}

export function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (!(value instanceof Date)) return String(value ?? '');
  if (Number.isNaN(value.getTime())) return '#DATE';
  const moment = new Date(Math.round(value.getTime() / 1000) * 1000).toISOString();
  // A time with no date counts from the spreadsheet's day zero.
  const hours = Math.floor((Date.parse(moment) - Date.UTC(1899, 11, 30)) / 3_600_000);
  if (hours >= 0 && hours < 24 * 60) return `${hours}${moment.slice(13, 19).replace(/:00$/, '')}`;
  // Worded so that no reader takes it for a number: a spreadsheet often turns "1.5" or "1-2" into a date.
  return `the date ${moment.replace(/(T00:00:00)?\.000Z$/, '').replace('T', ' ')}`;
}

/** A workbook's cell as it was before reading turned its dates and percentages into words. */
export function typedCell(cell: Cell): WrittenCell {
  if (typeof cell === 'number') return cell;
  const date = /^the date (\d{4}-\d\d-\d\d(?: \d\d:\d\d:\d\d)?)$/.exec(cell)?.[1];
  if (date) return { value: date, as: 'date' };
  return /^-?\d+\.\d{8}%$/.test(cell) ? { value: Number(`${cell.slice(0, -1)}e-2`), as: 'percent' } : cell;
}
