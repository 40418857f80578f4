import { toSignificant } from '#numerics';
import { show } from '#presentation';
import {
  fromSi,
  type Metres,
  type NumberStyle,
  type Quantity,
  QuantityError,
  quoted,
  readUnit,
  splitQuantity,
  toSi,
} from '#units';
import type { Entry, Reading } from './field.ts';
import { inStyle, withLatinDigits } from './locale.ts';

export type DepthRange = readonly [top: Metres, foot: Metres];

export interface RangesReading extends Reading {
  readonly ranges: readonly DepthRange[];
}

/** A comma parts two ranges only where a space follows it, since it may also be a decimal mark. */
const BETWEEN_RANGES = /[;\n]|,\s|\sand\s/;
const BETWEEN_ENDS = /[-–—−]|\sto\s/;

const metresOf = ({ value, unit }: Quantity): Metres => toSi(value, readUnit(unit, 'length'));

const inUnit = (depth: Metres, unit: string): number =>
  toSignificant(fromSi(depth, readUnit(unit, 'length')), 12);

function endsOf(range: string, style: NumberStyle): Quantity[] {
  const ends = range.split(BETWEEN_ENDS).map((end) => end.trim());
  if (ends.length !== 2 || ends.includes(''))
    throw new QuantityError(`${quoted(range)} is not a top and a foot. Write them as in 42-48; 60-72.`);
  return ends.map((end) => splitQuantity(end, style));
}

export function rangesParam(ranges: readonly (readonly Quantity[])[]): string {
  const [[{ unit }]] = ranges;
  const rows = ranges.map((ends) => ends.map((end) => inUnit(metresOf(end), unit)).join('_'));
  return `${rows.join('*')} ${unit}`;
}

/** Depths as a driller's log gives them: "42-48; 60-72". A unit holds for the bare numbers before it. */
export function readRanges(entry: Entry, style: NumberStyle): RangesReading {
  const typed = withLatinDigits(entry.text, style)
    .split(BETWEEN_RANGES)
    .filter((range) => range.trim())
    .map((range) => endsOf(range.trim(), style));
  if (typed.length === 0) throw new QuantityError('Enter a top and a foot, as in 42-48.');
  const all = typed.flat();
  const unitFrom = (end: Quantity): string =>
    all.slice(all.indexOf(end)).find(({ unit }) => unit)?.unit ?? entry.unit;
  const given = typed.map((ends) => ends.map((end) => ({ value: end.value, unit: unitFrom(end) })));
  const ranges = given.map(([top, foot]): DepthRange => [metresOf(top), metresOf(foot)]);
  const [[{ unit }]] = given;
  const shown = (depth: Metres): string => show({ value: inUnit(depth, unit), unit }, 4);
  return {
    ranges,
    param: rangesParam(given),
    value: ranges.map(([top, foot]) => ({
      from: `${inUnit(top, unit)} ${unit}`,
      to: `${inUnit(foot, unit)} ${unit}`,
    })),
    understood: ranges.map((ends) => ends.map(shown).join(' to ')).join(', '),
  };
}

const textOf = (rows: readonly (readonly number[])[], style: NumberStyle): string =>
  rows.map((ends) => ends.map((end) => inStyle(end, style)).join('-')).join('; ');

export function rangesEntry(param: string, style: NumberStyle): Entry {
  const [rows, unit = 'm'] = param.split(' ');
  const ranges = rows.split('*').map((row) => row.split('_').map(Number));
  return { text: ranges.flat().every(Number.isFinite) ? textOf(ranges, style) : rows, unit };
}

export function rangesText(ranges: readonly DepthRange[], unit: string, style: NumberStyle): string {
  return textOf(
    ranges.map((ends) => ends.map((end) => Number(inUnit(end, unit).toFixed(2)))),
    style,
  );
}
