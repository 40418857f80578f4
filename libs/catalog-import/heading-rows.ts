import type { ImportSettings } from '#contracts';
import { type Cell, type SheetRow, simplified, unitIn, withUnit } from '#formats';
import { type AxisRow, axisRowOf, figureIn, type Grid, isAxisLabel, labelOf } from './grid.ts';
import { choiceFor, headingIn, isIdentity, isKnown, isOurUnit, suppliersWordsFor } from './headings.ts';
import { isSupplyText, phasesIn } from './supply-words.ts';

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

/** A supply such as "3~ 400 V" may head the models, but it may also be a cell of one model's row. */
function namesItems({ cells }: SheetRow, nameOf: Namer): boolean {
  const naming = cells.filter((cell) => isIdentity(nameOf(cell)));
  if (naming.length === 0) return false;
  if (naming.some((cell) => !isSupplyText(String(cell)))) return true;
  const others = cells.filter((cell) => cell !== '' && !naming.includes(cell));
  if (others.length > 0 && others[0] === cells[0] && OF_SUPPLIES.has(nameOf(cells[0]))) return false;
  const lead = cells.slice(0, cells.every(isText) ? undefined : cells.findIndex((cell) => !isText(cell)));
  return others.length === 0 || lead.some((cell) => others.includes(cell) && isHeadingWord(cell, nameOf));
}

const OF_SUPPLIES = new Set(['voltage', 'phases'].flatMap((field) => [field, ...suppliersWordsFor(field)]));

const isHeadingWord = (cell: Cell, nameOf: Namer): boolean => isKnown(nameOf(cell)) || !!labelOf(cell);

export function isHeadingRow(row: SheetRow, nameOf: Namer): boolean {
  if (!namesItems(row, nameOf)) return false;
  // Beside a word such as "Pump", a supply may be more about that item.
  const words = row.cells.filter((cell) => isKnown(nameOf(cell)) && !isSupplyText(String(cell))).map(nameOf);
  const names = words.some(isIdentity) ? words : row.cells.map(nameOf);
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
      isSupplyText(String(cell)) ||
      !!headingIn(cell).supply ||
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
  const isNamed = namesItems(first, nameOf);
  // A model has a digit, but so do "m3/h", "P2" and a mistyped flow.
  const firstFigure = first.cells.findIndex((cell) => !isText(cell));
  const isModel = (cell: Cell): boolean => /\d/.test(nameOf(cell)) && !labelOf(cell);
  const own = axisRowOf(first, isNamed && !first.cells.slice(0, firstFigure).some(isModel));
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
    const isOfAxis = (row: SheetRow): boolean =>
      axisRows.some(
        ({ row: { number }, columns: [start] }) =>
          number === row.number &&
          at < start &&
          row.cells.slice(at, start).every((cell) => cell === '' || isAxisLabel(labelOf(cell))),
      );
    const parts = rows
      .filter((row) => unitIn(row.cells[at]) !== '' && !isOfAxis(row))
      .map(({ cells }) => String(cells[at]));
    // A heading that spans the columns of several supplies stands only above the first.
    const isSpanned = (rows[0].cells[at] ?? '') === '' && parts.some(isSupplyText);
    const spanning = isSpanned && rows[0].cells.slice(0, at).findLast((cell) => cell !== '');
    return (
      joined(spanning && !isSupplyText(String(spanning)) ? [String(spanning), ...parts] : parts) ||
      (inherited[at] ?? '')
    );
  });
}

/** One column's heading, from its parts on several rows. */
function joined(parts: readonly string[]): string {
  const supply = parts.filter(isSupplyText).join(' ');
  const [first = '', ...lower] = parts.filter((part) => !isSupplyText(part));
  const rest = lower.reduce(
    (upper, next) =>
      headingIn(next).supply || (headingIn(next).unit && !isOurUnit(unitIn(next)))
        ? next
        : String(withUnit(upper.replace(/ ?\(P[2n]\)/i, ''), next)),
    first,
  );
  const isOfModels = phasesIn(supply).length > 0 && suppliersWordsFor('name').includes(headingIn(rest).name);
  return isOfModels ? supply : `${rest} ${supply}`.trim();
}
