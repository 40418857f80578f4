import type { ImportSettings } from '#contracts';
import { type Cell, type SheetRow, simplified, unitIn, withUnit } from '#tables';
import { type AxisRow, axisRowOf, figureIn, type Grid, labelOf } from './grid.ts';
import { choiceFor, headingIn, isIdentity, isKnown, isOurUnit, isSupplyHeading } from './headings.ts';

export const filled = ({ cells }: SheetRow): Cell[] => cells.filter((cell) => cell !== '');
export const isText = (cell: Cell): boolean => figureIn(cell) === undefined;

/** A title, a caption between rows, or a footnote. */
export const isLineOfText = (row: SheetRow): boolean => filled(row).length === 1 && isText(filled(row)[0]);

/** Reads a cell as a heading only once, since every row is asked whether it starts a table. */
export function namer(settings: ImportSettings): (cell: Cell) => string {
  const names = new Map<Cell, string>();
  return (cell) => {
    if (typeof cell === 'number' || cell === '' || cell.length > 80 || /^[\d.,]+$/.test(cell)) return '';
    if (!names.has(cell))
      names.set(cell, simplified(choiceFor(cell, settings)?.field ?? '') || headingIn(cell).name);
    return names.get(cell) ?? '';
  };
}

export type Namer = ReturnType<typeof namer>;

export function isHeadingRow(row: SheetRow, nameOf: Namer): boolean {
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

/** The rows at the top of a table, and those of them that are a grid's figures. */
export interface Top {
  readonly rows: SheetRow[];
  readonly axisRows: AxisRow[];
  /** Where only new flows part a grid from the one above, it keeps that one's headings. */
  readonly inherited?: readonly string[];
}

/** The rows of headings that start here, if any do. */
export function topAt(rows: readonly SheetRow[], start: number, nameOf: Namer): Top | undefined {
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
    const axisRow = axisRowOf(row, isUnnamed);
    const [earlier] = top.axisRows;
    // Under the flows, only the same flows in another unit are still headings.
    if (axisRow && earlier && (!axisRow.label || axisRow.label.column !== (earlier.label?.column ?? 'flow')))
      break;
    const isLateHeading = !isNamed && isHeadingRow(row, nameOf);
    const isCaption = isLineOfText(row) && row.cells[0] !== '' && !labelOf(row.cells[0]);
    if (axisRow) top.axisRows.push(axisRow);
    else if (!isLateHeading && (isCaption || !isLowerHeadings(row, first, nameOf))) break;
    top.rows.push(row);
  }
  const isTable = top.axisRows.length > 0 ? !isLineOfText(first) : isHeadingRow(first, nameOf);
  return isTable ? top : undefined;
}

export function headingsOf({ rows, axisRows, inherited = [] }: Top, grid?: Grid): string[] {
  const width = Math.max(...rows.map(({ cells }) => cells.length));
  return Array.from({ length: width }, (_, at) => {
    if (grid?.columns.includes(at) || grid?.labelColumns.includes(at)) return '';
    const isAxisLabel = (row: SheetRow): boolean =>
      axisRows.some(
        ({ row: { number }, columns: [start] }) =>
          number === row.number &&
          at < start &&
          row.cells.slice(at, start).every((cell) => cell === '' || labelOf(cell)),
      );
    const [first = '', ...lower] = rows
      .filter((row) => unitIn(row.cells[at]) !== '' && !isAxisLabel(row))
      .map(({ cells }) => String(cells[at]));
    const joined = (upper: string, next: string): string =>
      isSupplyHeading(next) || (headingIn(next).unit && !isOurUnit(unitIn(next)))
        ? next
        : String(withUnit(upper.replace(/ ?\(P[2n]\)/i, ''), next));
    return lower.reduce(joined, first) || (inherited[at] ?? '');
  });
}
