import { LIMITS, refuse } from '#contracts';
import { leastBy } from '#numerics';
import { type Cell, decimalMarkOf, numberStyleIn, type OpenSheet } from '#formats';
import type { NumberStyle } from '#units';
import { type Chunk, chunkOf } from './chunks.ts';
import type { Mapped } from './plan.ts';
import { FIELDS, isNumeric } from './fields.ts';
import { type Header, isOtherHeader } from './header.ts';
import type { PlannedRow } from './plan.ts';
import { isBlank } from './read-cell.ts';
import { isCheck, totalsIn } from './read-row.ts';
import { RowWarnings } from './row-warnings.ts';

/** What one pass down a sheet learns. */
export interface Survey {
  readonly chunks: readonly Chunk[];
  readonly rows: number;
  readonly checks: number;
  /** Those that only add up the others, and are left out. */
  readonly totalRows: readonly number[];
  readonly style?: NumberStyle;
  /** For each column, out to the last that holds anything. */
  readonly examples: readonly (Cell | undefined)[];
  /** The columns in which some number stands bare, and those in which some has a unit of its own. */
  readonly bare: ReadonlySet<number>;
  readonly withUnits: ReadonlySet<number>;
  /** About rows that may not belong on a tender. */
  readonly doubts: readonly string[];
  /** The most cells that a row can have without a doubt that they have slipped. */
  readonly widest: number;
}

/** Small at first, so that a short batch shows progress and is shared out. Then about two seconds' work. */
function chunkSize(chunksBefore: number, isSlow: boolean): number {
  const rows = Math.min(200, 10 * (1 + Math.floor(chunksBefore / 4)));
  return isSlow ? Math.ceil(rows / 5) : rows;
}

/** There are no 1.8 people, so "1,800" of them shows how the sheet groups thousands, as "1,800,000" does. */
function asMillions(count: Cell): Cell {
  return typeof count === 'string'
    ? count.replace(/^[1-9]\d{0,2}([.,])(?!000)\d{3}$/, (whole, mark: string) => `${whole}${mark}000`)
    : count;
}

export function surveyOf(
  sheet: OpenSheet,
  header: Header,
  columns: readonly Mapped[],
  isSlow: boolean,
): Survey {
  const chunks: Chunk[] = [];
  let waiting: PlannedRow[] = [];
  let [rows, checks, isLastSometimesBlank] = [0, 0, false];
  const totalRows: number[] = [];
  const examples: (Cell | undefined)[] = [];
  const [bare, withUnits] = [new Set<number>(), new Set<number>()];
  const witnesses = new Map<string | undefined, Cell>();
  const rowsByWidth = new Map<number, number>();
  const numeric = columns.flatMap(({ at, field: path = '', unitsAt = -1 }) => {
    const field = FIELDS.get(path);
    return field && isNumeric(field) ? { at, field, unitsAt } : [];
  });
  const doubts = new RowWarnings(columns);
  const lastHeaded = header.headings.length - 1;

  sheet.visit(({ number, cells }) => {
    // A table that was copied from a chat ends with its fence.
    if (number <= header.lastRow || cells[0] === '```') return;
    if (totalsIn(cells, columns) === 'surely') return void totalRows.push(number);
    if (isOtherHeader(cells, header))
      refuse(
        'invalid',
        `row ${number}`,
        'This row has other headings. Put it and the rows under it in a sheet of their own.',
      );
    if (++rows > LIMITS.batchRows)
      refuse('too-large', '', `The sheet has more than ${LIMITS.batchRows} rows of sites. Split it.`);
    const used = cells.findLastIndex((cell) => cell !== '') + 1;
    if (used > LIMITS.batchColumns)
      refuse('too-large', `row ${number}`, `This row has more than ${LIMITS.batchColumns} columns.`);
    for (let at = 0; at < used; at++) if (cells[at] !== '') examples[at] ??= cells[at];
    for (const { at, field, unitsAt } of numeric) {
      const cell = cells[at];
      if (isBlank(cell, field)) continue;
      // A position is often pasted from a GPS, with a point whatever the rest of the sheet uses.
      const witness = field.as === 'count' ? asMillions(cell) : cell;
      if (field.as !== 'coordinate') witnesses.set(decimalMarkOf(witness), witness);
      (/\d\s*[\p{L}"'′″°]/u.test(String(cell)) || cells[unitsAt] ? withUnits : bare).add(at);
    }
    doubts.add(number, cells);
    rowsByWidth.set(cells.length, (rowsByWidth.get(cells.length) ?? 0) + 1);
    isLastSometimesBlank ||= !cells[lastHeaded] && cells[lastHeaded] !== 0;
    if (isCheck(columns, cells)) checks++;
    if (
      waiting.push([number, cells.slice(0, sheet.delimiter ? LIMITS.batchColumns + 1 : used)]) <
      chunkSize(chunks.length, isSlow)
    )
      return;
    chunks.push(chunkOf(waiting));
    waiting = [];
  });
  if (waiting.length > 0) chunks.push(chunkOf(waiting));

  const usualWidth = leastBy([...rowsByWidth], ([, count]) => -count)?.[0] ?? 0;
  // A stray delimiter pushes a row's last cell out. Where that may be blank, only the count of cells shows it.
  const widest = isLastSometimesBlank
    ? Math.max(usualWidth, header.headings.length)
    : LIMITS.batchColumns + 1;
  return {
    chunks,
    rows,
    checks,
    totalRows,
    style: numberStyleIn([...witnesses.values()], sheet),
    examples,
    bare,
    withUnits,
    doubts: doubts.notes(),
    widest,
  };
}
