import type { ImportSettings } from '#contracts';
import {
  type Cell,
  lettersOf,
  type Merge,
  type OpenSheet,
  placeOf,
  type Sheet,
  type SheetRow,
} from '#formats';
import { addTo } from './catalog-names.ts';
import { type Grid, gridOf, labelOf } from './grid.ts';
import {
  filled,
  headingsOf,
  isHeadingRow,
  isLineOfText,
  isText,
  type Namer,
  namer,
  type Top,
  topAt,
} from './heading-rows.ts';
import { isIdentity, isKnown } from './headings.ts';
import { withMergesFilled } from './merged-cells.ts';

/** One of a sheet's tables, turned if need be so that each item is a row. */
export interface Table {
  readonly sheet: Sheet;
  /** The first row of its headings. */
  readonly row: SheetRow;
  /** One for each column, however many rows it is printed on. */
  readonly headings: readonly string[];
  readonly body: readonly SheetRow[];
  /** The lines of text above it. */
  readonly titles: readonly string[];
  readonly grid?: Grid;
  placeOf(row: SheetRow, heading?: string): string;
  letterOf(column: number): string;
}

type Frame = Pick<Table, 'sheet' | 'placeOf' | 'letterOf'>;

/** Tables may be printed side by side, under the same first headings. */
function panelsOf(
  sheet: Sheet,
  top: Top,
  titles: readonly string[],
  body: readonly SheetRow[],
  nameOf: Namer,
): Table[] {
  const frame = frameOf(sheet);
  const { cells } = top.rows[0];
  const first = cells.findIndex((cell) => cell !== '');
  const starts = cells.flatMap((cell, at) =>
    cell === cells[first] && cells[at + 1] === cells[first + 1] && cells[at + 1] !== cell ? at : [],
  );
  const panels = starts.flatMap((from, panel) => {
    const cut = (rows: readonly SheetRow[]): SheetRow[] =>
      rows
        .map((row) => ({ number: row.number, cells: row.cells.slice(from, starts[panel + 1]) }))
        .filter((row) => filled(row).length > 0);
    const own = starts.length > 1 && topAt(cut(top.rows), 0, nameOf);
    return own ? tableOf({ ...frame, letterOf: (at) => lettersOf(from + at) }, own, titles, cut(body)) : [];
  });
  return panels.length > 1 && panels.length === starts.length ? panels : [tableOf(frame, top, titles, body)];
}

function turned(rows: readonly SheetRow[], sheet: Sheet): { rows: SheetRow[]; frame: Frame } {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  return {
    rows: Array.from({ length: width }, (_, at) => ({
      number: at + 1,
      cells: rows.map(({ cells }) => cells[at] ?? ''),
    })).filter((row) => filled(row).length > 0),
    frame: {
      sheet,
      placeOf: ({ number }, heading) =>
        [placeOf(sheet), `column ${lettersOf(number - 1)}`, heading && `row "${heading}"`]
          .filter(Boolean)
          .join(', '),
      letterOf: (at) => String(rows[at]?.number),
    },
  };
}

/** A corner, and then nothing but models. */
function hasModelsAcross(row: SheetRow, nameOf: Namer): boolean {
  const isCorner = (cell: Cell): boolean => cell === '' || isIdentity(nameOf(cell)) || !!labelOf(cell);
  if (!row.cells.every(isText) || !isCorner(row.cells[0])) return false;
  const models = row.cells.filter((cell) => !isCorner(cell));
  const isBare = models.length === filled(row).length;
  return models.length > Number(isBare) && models.every((cell) => !isKnown(nameOf(cell)));
}

/** More rows than a rating may have points are no grid. */
const TALLEST_GRID = 2100;

function tableOf(frame: Frame, top: Top, titles: readonly string[], body: readonly SheetRow[]): Table {
  const rated = body.filter((row) => !isLineOfText(row));
  const notes = body.filter(isLineOfText).map((row) => filled(row).join(' '));
  const grid =
    top.axisRows.length > 0 ? gridOf(top.rows, top.axisRows, [...notes, ...titles], rated) : undefined;
  return { ...frame, row: top.rows[0], headings: headingsOf(top, grid), body, titles, grid };
}

/** The grid with its models across that starts here, and how many rows it takes. */
function acrossAt(
  sheet: Sheet,
  start: number,
  nameOf: Namer,
): { height: number; make: (titles: readonly string[]) => Table } | undefined {
  if (!hasModelsAcross(sheet.rows[start], nameOf)) return undefined;
  const isBeyond = (row: SheetRow): boolean =>
    (isLineOfText(row) && !labelOf(filled(row)[0])) ||
    isHeadingRow(row, nameOf) ||
    (hasModelsAcross(row, nameOf) && !/^(code|name)$/.test(nameOf(row.cells[0])) && hasFigures);
  let [end, hasFigures] = [start + 1, false];
  for (; end < sheet.rows.length && end - start < TALLEST_GRID && !isBeyond(sheet.rows[end]); end++)
    hasFigures ||= !isText(filled(sheet.rows[end])[0]);
  if (!hasFigures) return undefined;
  const { rows, frame } = turned(sheet.rows.slice(start, end), sheet);
  const top = topAt(rows, 0, nameOf);
  if (!top?.axisRows.length) return undefined;
  return { height: end - start, make: (titles) => tableOf(frame, top, titles, rows.slice(top.rows.length)) };
}

function frameOf(sheet: Sheet): Frame {
  return { sheet, placeOf: (row, heading) => placeOf(sheet, row, heading), letterOf: lettersOf };
}

/** Every table on a sheet, from the top. Each ends where the headings of the next begin. */
export function tablesIn(sheet: Sheet & Pick<OpenSheet, 'merges'>, settings: ImportSettings): Table[] {
  const nameOf = namer(settings);
  const { rows } = sheet;
  const tables: Table[] = [];
  const merges = new Map<number, Merge[]>();
  for (const merge of sheet.merges ?? []) addTo(merges, merge.firstRow, merge);
  let open: { top: Top; titles: string[] } | undefined;
  let pending: SheetRow[] = [];

  /** Ends the open table, and gives the lines that stand above the next. */
  function close(isLast: boolean): string[] {
    const end = !open ? 0 : isLast ? pending.length : pending.findLastIndex((row) => !isLineOfText(row)) + 1;
    const body = withMergesFilled(pending.slice(0, end), merges);
    if (open) tables.push(...panelsOf(sheet, open.top, open.titles, body, nameOf));
    const titles = pending.slice(end).map((row) => filled(row).join(' '));
    [open, pending] = [undefined, []];
    return titles.slice(-50);
  }

  for (let at = 0; at < rows.length;) {
    const top = topAt(rows, at, nameOf);
    const across = top?.axisRows.length ? undefined : acrossAt(sheet, at, nameOf);
    // Files that were joined, and printed pages, repeat their headings.
    const isRepeat =
      top && !top.axisRows.length && String(top.rows.map(filled)) === String(open?.top.rows.map(filled));
    if (across) tables.push(across.make(close(false)));
    else if (!top) pending.push(rows[at]);
    else if (!isRepeat) {
      const start = open?.top.axisRows[0]?.columns[0];
      const titles = close(false);
      const isSequel =
        start !== undefined &&
        start === top.axisRows[0]?.columns[0] &&
        !rows[at].cells.map(nameOf).some(isIdentity);
      open = { top: { ...top, inherited: isSequel ? tables.at(-1)?.headings : undefined }, titles };
    }
    at += across?.height ?? top?.rows.length ?? 1;
  }
  close(true);
  return tables;
}

/** Where no heading is understood, the widest row of text near the top is offered for mapping. */
export function likeliestTable(sheet: Sheet): Table | undefined {
  const texts = sheet.rows
    .slice(0, Math.min(50, sheet.rows.length - 1))
    .filter(({ cells }) => cells.every(isText));
  const [row] = texts.toSorted((first, second) => filled(second).length - filled(first).length);
  if (!row || filled(row).length < 2) return undefined;
  const at = sheet.rows.indexOf(row);
  const titles = sheet.rows.slice(0, at).map((title) => filled(title).join(' '));
  return tableOf(frameOf(sheet), { rows: [row], axisRows: [] }, titles, sheet.rows.slice(at + 1));
}
