import {
  showNumber,
  showUnit,
  MEASURES,
  type NumberStyle,
  QuantityError,
  quoted,
  readUnit,
  splitQuantity,
  withoutMonth,
} from '#units';
import type { Entry, Field, Reading } from './field.ts';
import { inStyle, withLatinDigits } from './locale.ts';

const NUMBER = /^[-−+]?[\d.,]*\d$/;

const LIKE_A_UNIT = /[/°²]|m2|^([km]?wh|mj|[cfk]|per|day)$/i;

/** Cells as a spreadsheet copies a row or a column, or as people type them. Commas part them only if nothing else does. */
function cellsOf(text: string, count: number): string[] {
  const split = (marks: RegExp): string[] =>
    text
      .split(marks)
      .map((cell) => cell.replace(/^["'([]+|["')\],:]+$/g, ''))
      .filter(Boolean)
      // A unit may be written against its number.
      .flatMap((cell) => /^([-−+]?[\d.,]*\d)([\p{L}°].*)$/u.exec(cell)?.slice(1) ?? cell);
  const cells = split(/[\s;|]+/);
  return cells.filter((cell) => NUMBER.test(cell)).length >= count ? cells : split(/[\s;|,]+/);
}

/** The one unit that the words name, if any. A word that looks like a unit is never passed over. */
function unitIn(cells: readonly string[], { row }: Field): string | undefined {
  if (!row?.measure) return undefined;
  const { dimension } = MEASURES[row.measure];
  const lastNumber = cells.findLastIndex((cell) => NUMBER.test(cell));
  const before = cells.slice(0, lastNumber).filter((word) => LIKE_A_UNIT.test(word));
  // Nothing but a unit follows the figures.
  const distinct = cells.slice(lastNumber + 1).join(' ') || [...new Set(before)].join(' ');
  const other = before.find((word) => !distinct.includes(word));
  if (other)
    throw new QuantityError(`The row names both ${quoted(other)} and ${quoted(distinct)}. Give one unit.`);
  if (!distinct) return undefined;
  readUnit(withoutMonth(distinct) ?? distinct, dimension);
  return distinct;
}

/** Tables of monthly figures often end with the year's mean or total. */
function endsWithYear(values: readonly number[]): boolean {
  const total = values.slice(0, 12).reduce((sum, value) => sum + value, 0);
  return (
    values.length === 13 &&
    [total, total / 12].some((year) => Math.abs(values[12] - year) <= 0.02 * Math.abs(year) + 0.06)
  );
}

/** A set count of numbers, such as one for each month. Labels and month names among them are passed over. */
export function readRow(field: Field, entry: Entry, style: NumberStyle): Reading {
  const count = field.row?.count ?? 0;
  const cells = cellsOf(withLatinDigits(entry.text, style), count);
  const garbled = cells.find((cell) => /^[-−+]?\d/.test(cell) && !NUMBER.test(cell));
  if (garbled) throw new QuantityError(`${quoted(garbled)} is not a number.`);
  const found = cells.filter((cell) => NUMBER.test(cell)).map((cell) => splitQuantity(cell, style).value);
  const hasYear = count === 12 && endsWithYear(found);
  const values = hasYear ? found.slice(0, count) : found;
  if (values.length !== count)
    throw new QuantityError(
      `${count} numbers are needed; there ${found.length === 1 ? 'is' : 'are'} ${found.length}.`,
    );
  const unit = unitIn(cells, field) ?? entry.unit;
  const [least, most] = [Math.min(...values), Math.max(...values)].map((value) => showNumber(value, 4));
  return {
    param: `${values.join('_')} ${unit}`.trim(),
    value: unit ? values.map((value) => `${value} ${unit}`) : values,
    understood: `${count} ${count === 12 ? 'months' : 'hours'}, ${least} to ${`${most} ${showUnit(unit)}`.trim()}${hasYear ? ', without the year’s figure' : ''}`,
  };
}

export function rowEntry(param: string, style: NumberStyle): Entry {
  const [values, ...unit] = param.split(' ');
  return {
    text: values
      .split('_')
      .map((value) => inStyle(Number(value), style))
      .join('  '),
    unit: unit.join(' '),
  };
}
