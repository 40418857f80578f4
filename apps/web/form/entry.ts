import { BASE_CURRENCY, convert, hasRate } from '#economics';
import { toSignificant } from '#numerics';
import { grouped, show } from '#presentation';
import {
  fromSi,
  type Measure,
  MEASURES,
  QuantityError,
  readUnit,
  showUnit,
  splitQuantity,
  toQuantity,
  toSi,
} from '#units';
import type { Preferences } from '../state/preferences.ts';
import { rangesEntry, rangesText, readRanges } from './depth-ranges.ts';
import type { Entry, Field, Reader, Reading } from './field.ts';
import { inStyle, withLatinDigits } from './locale.ts';
import { profileEntry, profileText, readProfile } from './profile.ts';
import { readRow, rowEntry } from './row.ts';

function measureOf({ as }: Field): Measure | undefined {
  return as in MEASURES ? (as as Measure) : undefined;
}

export function isNumeric(field: Field): boolean {
  return ![
    'text',
    'choice',
    'choices',
    'profile',
    'ranges',
    'table',
    'row',
    'coordinate',
    'weather',
  ].includes(field.as);
}

/** The unit that stands beside a field. Borehole reports give flows in m³/h. */
export function unitOf(field: Field, { units, currency }: Preferences): string {
  if (field.as === 'flow' && units === 'metric') return field.metricUnit ?? 'm³/h';
  const measure =
    field.as === 'profile' || field.as === 'ranges' ? 'length' : (field.row?.measure ?? measureOf(field));
  if (measure) return showUnit(MEASURES[measure][units].symbol);
  return { money: currency, percent: '%' }[field.as as string] ?? '';
}

/** An amount in SI, or in the currency in use, as a number in the field's unit. */
function inFieldUnit(amount: number, field: Field, reader: Reader): number {
  const measure = measureOf(field);
  const value = measure
    ? fromSi(amount, readUnit(unitOf(field, reader), MEASURES[measure].dimension))
    : amount;
  return toSignificant(Number((field.as === 'percent' ? value * 100 : value).toFixed(9)), 5);
}

function readMoney(value: number, code: string, reader: Reader): Reading {
  const from = code === '$' ? BASE_CURRENCY : code.toUpperCase();
  if (!hasRate(reader, from)) throw new QuantityError(`Give this in ${reader.currency}, as a plain number.`);
  const amount = convert(value, from, reader);
  return {
    param: `${value} ${from}`,
    value: amount,
    amount,
    understood: show({ value: amount, unit: reader.currency }, 6),
  };
}

function readPlain(field: Field, value: number, unit: string): Reading {
  const isPercent = field.as === 'percent';
  if (unit !== '' && !(isPercent && unit === '%'))
    throw new QuantityError('Give a plain number, with no unit.');
  const amount = isPercent ? toSignificant(value / 100, 12) : value;
  return {
    param: `${value}${isPercent ? ' %' : ''}`,
    value: amount,
    amount,
    understood: `${grouped(String(value))}${isPercent ? '%' : ''}`,
  };
}

/** Throws a `QuantityError` with what to tell the person who typed it. */
export function readEntry(field: Field, entry: Entry, reader: Reader): Reading {
  if (field.read) return field.read(entry, reader);
  if (field.as === 'profile') return readProfile(entry, reader.style);
  if (field.as === 'ranges') return readRanges(entry, reader.style);
  if (field.as === 'row') return readRow(field, entry, reader.style);
  const text = entry.text.trim();
  if (!isNumeric(field))
    return {
      param: text,
      value: field.as === 'choices' ? text.split('_').filter((value) => value !== 'none') : text,
    };
  if (!/\p{N}/u.test(text)) throw new QuantityError('Enter a number.');
  const typed = splitQuantity(withLatinDigits(text, reader.style), reader.style);
  const unit = typed.unit || entry.unit;
  const measure = measureOf(field);
  if (!measure)
    return field.as === 'money' ? readMoney(typed.value, unit, reader) : readPlain(field, typed.value, unit);
  const amount = toSi(typed.value, readUnit(unit, MEASURES[measure].dimension));
  const readings = [{ value: inFieldUnit(amount, field, reader), unit: unitOf(field, reader) }];
  if (measure === 'flow' && reader.units === 'metric' && !field.metricUnit)
    readings.push(toQuantity(amount, measure, 'metric', 3));
  const param = `${typed.value} ${unit}`;
  return {
    param,
    value: param,
    amount,
    understood: readings.map((quantity) => show(quantity, 5)).join(', or '),
  };
}

/** What the field shows. A bare number that was typed under another unit is converted, never read anew. */
export function textOf(field: Field, entry: Entry | undefined, reader: Reader): string {
  if (!entry || entry.unit === unitOf(field, reader)) return entry?.text ?? '';
  try {
    if (field.as === 'profile')
      return profileText(readProfile(entry, reader.style).points, unitOf(field, reader), reader.style);
    if (field.as === 'ranges')
      return rangesText(readRanges(entry, reader.style).ranges, unitOf(field, reader), reader.style);
    // A row keeps its numbers, and shows the unit that they were typed under.
    if (field.as === 'row' && !/[/°]/.test(entry.text)) return `${entry.text} ${entry.unit}`;
    if (!isNumeric(field) || /[\p{L}"'%]/u.test(entry.text)) return entry.text;
    return inStyle(inFieldUnit(readEntry(field, entry, reader).amount ?? 0, field, reader), reader.style);
  } catch {
    return entry.text;
  }
}

export function entryOfAmount(amount: number, field: Field, reader: Reader): Entry {
  return { text: inStyle(inFieldUnit(amount, field, reader), reader.style), unit: unitOf(field, reader) };
}

export function fallbackOf(field: Field, reader: Reader): Entry | undefined {
  if (field.fallback === undefined) return undefined;
  const amount = field.as === 'money' ? convert(field.fallback, BASE_CURRENCY, reader) : field.fallback;
  const value = inFieldUnit(amount, field, reader);
  return {
    text: inStyle(value >= 1000 ? Math.round(value) : toSignificant(value, 3), reader.style),
    unit: unitOf(field, reader),
  };
}

/** The entry for a value in a link. */
export function entryOfParam(field: Field, param: string, reader: Reader): Entry {
  if (field.as === 'profile') return profileEntry(param, reader.style);
  if (field.as === 'ranges') return rangesEntry(param, reader.style);
  if (field.as === 'row') return rowEntry(param, reader.style);
  const [, number, unit] = (isNumeric(field) && /^(-?\d[\d.]*(?:e[+-]?\d+)?)(?: (.+))?$/.exec(param)) || [];
  if (!Number.isFinite(Number(number))) return { text: param, unit: unitOf(field, reader) };
  return { text: inStyle(Number(number), reader.style), unit: unit ?? unitOf(field, reader) };
}
