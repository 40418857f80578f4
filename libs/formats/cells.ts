import { toSignificant } from '#numerics';
import {
  fromSi,
  type Measure,
  MEASURES,
  type NumberStyle,
  POINT_OR_THOUSANDS,
  type Quantity,
  QuantityError,
  quoted,
  readUnit,
  splitQuantity,
  toSi,
} from '#units';
import type { Cell, Sheet } from './sheet.ts';

const SHOWS_DECIMAL_COMMA =
  /^(\d[\d. ']*,(\d{1,2}|\d{4,})|0?,\d+|\d{1,3}([. ]\d{3})+,\d+|\d{4,},\d+|\d{1,3}(\.\d{3}){2,})$/;
const SHOWS_DECIMAL_POINT =
  /^(\d[\d, ']*\.(\d{1,2}|\d{4,})|0?\.\d+|\d{1,3}([, ]\d{3})+\.\d+|\d{4,}\.\d+|\d{1,3}(,\d{3}){2,})$/;

function digitsOf(cell: Cell): string {
  return typeof cell === 'string'
    ? (/^[-−+$€£]?\s*([\d.,](?:[\d., ']*\d)?)/.exec(cell.replace(/\s/g, ' '))?.[1] ?? '')
    : '';
}

/** The decimal mark that this cell proves, as "1,25" does and "1,250" does not. */
export function decimalMarkOf(cell: Cell): ',' | '.' | undefined {
  const digits = digitsOf(cell);
  return SHOWS_DECIMAL_COMMA.test(digits) ? ',' : SHOWS_DECIMAL_POINT.test(digits) ? '.' : undefined;
}

/** Which decimal mark a sheet's own numbers show. There is none where they show both, or neither. */
export function numberStyleIn(
  cells: readonly Cell[],
  { isCommaSeparated }: Pick<Sheet, 'isCommaSeparated'>,
): NumberStyle | undefined {
  const marks = new Set(cells.map(decimalMarkOf));
  const [comma, point] = [marks.has(','), marks.has('.')];
  if (comma !== point) return comma ? { decimal: ',', group: '.' } : { decimal: '.', group: ',' };
  return isCommaSeparated && !comma ? { decimal: '.', group: '' } : undefined;
}

/** A cell's number, and any unit typed in it. Throws a `QuantityError` where it cannot be sure. */
export function readCell(cell: Cell, style?: NumberStyle): Quantity {
  if (typeof cell === 'number') return { value: cell, unit: '' };
  const digits = digitsOf(cell);
  if (!style && POINT_OR_THOUSANDS.test(digits)) {
    throw new QuantityError(
      `${quoted(digits)} could be ${digits.replace('.', '')} or ${Number(digits)}. Write it with no thousands mark, or with one more decimal.`,
    );
  }
  if (!/\p{N}/u.test(cell) || /^(the date|#)/.test(cell))
    throw new QuantityError(`${quoted(cell)} is not a number.`);
  return splitQuantity(cell, style);
}

/** A cell as a quantity, with its own unit or else its heading's. */
export function readQuantityCell(
  cell: Cell,
  measure: Measure,
  headingUnit?: string,
  style?: NumberStyle,
): Quantity {
  const { value, unit: own } = readCell(cell, style);
  const unit = own || headingUnit;
  if (!unit)
    throw new QuantityError(
      `${value} has no unit. Put one in the heading, as in "(${MEASURES[measure].metric.symbol})", or in the cell.`,
    );
  readUnit(unit, MEASURES[measure].dimension);
  return { value, unit };
}

export function valueIn(unit: string, quantity: Quantity, measure: Measure): number {
  if (quantity.unit === unit) return quantity.value;
  const { dimension } = MEASURES[measure];
  return toSignificant(
    fromSi(toSi(quantity.value, readUnit(quantity.unit, dimension)), readUnit(unit, dimension)),
    12,
  );
}
