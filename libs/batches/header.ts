import { LIMITS } from '#contracts';
import { leastBy } from '#numerics';
import {
  type Cell,
  type OpenSheet,
  readHeading,
  type SheetRow,
  simplified,
  unitIn,
  wholeSheet,
  withUnit,
} from '#formats';
import { measureOf, misfitOf } from './fields.ts';
import { nounOfUnit } from './heading-units.ts';
import { fieldsNamed, isKnownName, vagueName } from './known-names.ts';
import { readSiteHeading } from './site-heading.ts';

export interface Header {
  /** The last row that the headings take up. */
  readonly lastRow: number;
  readonly headings: readonly string[];
  /** Their main row, as it was typed. */
  readonly cells: readonly Cell[];
  /** How many of them are understood. */
  readonly known: number;
  /** What stands above them. */
  readonly title: string;
}

const TOP_ROWS = 50;

const isFilled = (cell: Cell): boolean => cell !== '';
/** A sheet with more columns is refused, so their headings are not worth the reading. */
const withinLimit = (cells: readonly Cell[]): Cell[] => cells.slice(0, LIMITS.batchColumns);
const knownIn = (cells: readonly Cell[]): number =>
  withinLimit(cells).filter((cell) => typeof cell === 'string' && isKnownName(readSiteHeading(cell).name))
    .length;

function isUnitRow({ cells }: SheetRow, headings: readonly Cell[]): boolean {
  const isUnitOf = (cell: Cell, column: number): boolean => {
    const [unit, { name }] = [unitIn(cell), readSiteHeading(headings[column] ?? '')];
    if (vagueName(name)?.either) return nounOfUnit(unit) !== undefined;
    return unit !== '' && fieldsNamed(name).some((field) => measureOf(field) && !misfitOf(field, unit, ''));
  };
  return cells.every((cell) => !/^-?[\d.,]*\d/.test(String(cell))) && withinLimit(cells).some(isUnitOf);
}

/** Humanitarian data sets put a row of HXL tags, such as "#population", under their headings. */
function isTagRow({ cells }: SheetRow): boolean {
  return cells.filter(isFilled).every((cell) => /^#[a-z]\w*( ?\+[a-z]\w*)*$/i.test(String(cell)));
}

/** The row with the most headings that are understood. Where hardly any is, the first of the widest. */
export function headerOf(sheet: OpenSheet): Header | undefined {
  const { rows } = wholeSheet(sheet, TOP_ROWS);
  const best = leastBy(rows, ({ cells }) => -knownIn(cells));
  const row =
    best && knownIn(best.cells) > 1 ? best : leastBy(rows, ({ cells }) => -cells.filter(isFilled).length);
  if (!row) return undefined;
  const index = rows.indexOf(row);
  const [above, below] = [rows[index - 1], rows[index + 1]] as (SheetRow | undefined)[];
  const tier = above?.number === row.number - 1 && above.cells.filter(isFilled).length > 1 ? above.cells : [];
  const upper = knownIn(tier) > 0 ? tier : [];
  const merged = Array.from({ length: Math.max(row.cells.length, upper.length) }, (_, column) => {
    const own = row.cells[column] ?? '';
    // A heading that is merged over two rows stands in the upper one.
    if (!isFilled(own)) return upper[column] ?? '';
    if (column >= LIMITS.batchColumns) return own;
    // "Depth" under "Pump" is not the borehole's.
    const group = String(tier.slice(0, column + 1).findLast(isFilled) ?? '');
    return group && isKnownName(simplified(group) + readSiteHeading(own).name) ? `${group} ${own}` : own;
  });
  const units = below && isUnitRow(below, merged) ? below : undefined;
  return {
    lastRow: (below && (units || isTagRow(below)) ? below : row).number,
    headings: merged.map((heading, column) => String(withUnit(heading, units?.cells[column]))),
    cells: row.cells,
    known: knownIn(merged),
    title: rows
      .slice(0, index)
      .flatMap(({ cells }) =>
        cells.filter(
          (cell, column) =>
            isFilled(cell) && !(cells === tier && String(merged[column]).startsWith(String(cell))),
        ),
      )
      .join(' · '),
  };
}

/** Whether a row further down heads a table of its own, whose columns or units may differ. */
export function isOtherHeader(cells: readonly Cell[], { cells: own, known }: Header): boolean {
  if (cells.some((cell) => typeof cell === 'number' || /^\d/.test(cell))) return false;
  // This may be asked of every row, so it looks only for plain headings.
  const plain = cells.filter((cell) => isKnownName(readHeading(cell, isKnownName).name));
  return (
    plain.length > Math.max(2, known / 2) &&
    cells.some((cell, column) => isFilled(cell) && cell !== own[column])
  );
}
