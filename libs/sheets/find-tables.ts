import type { ImportSettings } from '#contracts';
import {
  type Cell,
  lettersOf,
  placeOf,
  type Sheet,
  type SheetRow,
  simplified,
  unitIn,
  withUnit,
} from '#tables';
import { type AxisRow, axisRowOf, figureIn, type Grid, gridOf, labelOf } from './grid.ts';
import { choiceFor, headingIn, isIdentity, isKnown, isOurUnit, isSupplyHeading } from './headings.ts';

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

const filled = ({ cells }: SheetRow): Cell[] => cells.filter((cell) => cell !== '');
const isText = (cell: Cell): boolean => figureIn(cell) === undefined;

/** A title, a caption between rows, or a footnote. */
export const isLineOfText = (row: SheetRow): boolean => filled(row).length === 1 && isText(filled(row)[0]);

/** Reads a cell as a heading only once, since every row is asked whether it starts a table. */
function namer(settings: ImportSettings): (cell: Cell) => string {
  const names = new Map<Cell, string>();
  return (cell) => {
    if (typeof cell === 'number' || cell === '' || cell.length > 80 || /^[\d.,]+$/.test(cell)) return '';
    if (!names.has(cell))
      names.set(cell, simplified(choiceFor(cell, settings)?.field ?? '') || headingIn(cell).name);
    return names.get(cell) ?? '';
  };
}

type Namer = ReturnType<typeof namer>;

function isHeadingRow(row: SheetRow, nameOf: Namer): boolean {
  const names = row.cells.map(nameOf);
  if (!names.some(isIdentity)) return false;
  if (names.includes('key') && filled(row).length > 1 && filled(row).every(isText)) return true;
  // An item may be called "Pump" and be sold by the "Unit", but then its price is a figure.
  return names.filter(isKnown).length > 1 && filled(row).every((cell) => !/^\d[\d., ]*$/.test(String(cell)));
}

/** Units under the headings, or the lower half of headings that take two rows. */
function isLowerHeadings(row: SheetRow, top: SheetRow, nameOf: Namer): boolean {
  const isUnderIdentity = (at: number): boolean => isIdentity(nameOf(top.cells[at] ?? ''));
  return row.cells.every(
    (cell, at) =>
      unitIn(cell) === '' ||
      isSupplyHeading(String(cell)) ||
      (!/^[\d.,]/.test(String(cell)) && !isUnderIdentity(at)),
  );
}

interface Top {
  readonly rows: SheetRow[];
  readonly axisRows: AxisRow[];
}

/** The rows of headings that start here, if any do. */
function topAt(rows: readonly SheetRow[], start: number, nameOf: Namer): Top | undefined {
  const first = rows[start];
  const isNamed = first.cells.some((cell) => isIdentity(nameOf(cell)));
  const own = axisRowOf(first, isNamed && !first.cells.some((cell) => /\d/.test(nameOf(cell))));
  if (!own && !isNamed) return undefined;
  const top: Top = { rows: [first], axisRows: own ? [own] : [] };
  for (const row of rows.slice(start + 1, start + 7)) {
    const isUnnamed = isLowerHeadings(
      { ...row, cells: row.cells.map((cell) => (isText(cell) ? cell : '')) },
      first,
      nameOf,
    );
    const axisRow = axisRowOf(row, isUnnamed && top.axisRows.length === 0);
    const isLateHeading = !isNamed && isHeadingRow(row, nameOf);
    const isCaption = isLineOfText(row) && row.cells[0] !== '' && !labelOf(row.cells[0]);
    if (axisRow) top.axisRows.push(axisRow);
    else if (!isLateHeading && (isCaption || !isLowerHeadings(row, first, nameOf))) break;
    top.rows.push(row);
  }
  const isTable = top.axisRows.length > 0 ? !isLineOfText(first) : isHeadingRow(first, nameOf);
  return isTable ? top : undefined;
}

function headingsOf({ rows, axisRows }: Top, grid?: Grid): string[] {
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  return Array.from({ length: width }, (_, at) => {
    if (grid?.columns.includes(at) || grid?.labelColumns.includes(at)) return '';
    const isAxisLabel = (row: SheetRow): boolean =>
      axisRows.some((axisRow) => axisRow.row === row && axisRow.columns[0] === at + 1) &&
      !!labelOf(row.cells[at]);
    const [first = '', ...lower] = rows
      .filter((row) => unitIn(row.cells[at]) !== '' && !isAxisLabel(row))
      .map(({ cells }) => String(cells[at]));
    const joined = (upper: string, next: string): string =>
      isSupplyHeading(next) || (headingIn(next).unit && !isOurUnit(unitIn(next)))
        ? next
        : String(withUnit(upper, next));
    return lower.reduce(joined, first);
  });
}

/** A price list may be printed in panels, side by side under the same headings. */
function panelsOf(table: Table): Table[] {
  const first = table.headings.find(Boolean) ?? '';
  const starts = table.headings.flatMap((heading, at) => (heading === first ? at : []));
  const isRepeated = starts.length > 1 && starts[1] > starts[0] + 1 && !table.grid;
  if (!isRepeated || table.headings[starts[0] + 1] !== table.headings[starts[1] + 1]) return [table];
  return starts.map((from, panel) => ({
    ...table,
    headings: table.headings.slice(from, starts[panel + 1]),
    body: table.body
      .map(({ number, cells }) => ({ number, cells: cells.slice(from, starts[panel + 1]) }))
      .filter((row) => filled(row).length > 0),
    letterOf: (column) => table.letterOf(from + column),
  }));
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
export function tablesIn(sheet: Sheet, settings: ImportSettings): Table[] {
  const nameOf = namer(settings);
  const { rows } = sheet;
  const tables: Table[] = [];
  let open: { top: Top; titles: string[] } | undefined;
  let pending: SheetRow[] = [];

  /** Ends the open table, and gives the lines that stand above the next. */
  function close(isLast: boolean): string[] {
    const end = !open ? 0 : isLast ? pending.length : pending.findLastIndex((row) => !isLineOfText(row)) + 1;
    if (open) tables.push(...panelsOf(tableOf(frameOf(sheet), open.top, open.titles, pending.slice(0, end))));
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
    else if (!isRepeat) open = { top, titles: close(false) };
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
