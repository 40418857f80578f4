import { type FieldShape, fieldsOf, InputError } from '#contracts';
import type { Kind } from '#equipment';
import { inWords } from '#presentation';
import {
  headingOf,
  plainCell,
  quantityOf,
  readValue,
  sheetUnitOf,
  type TableShape,
  valueAt,
} from '#catalog-import';
import { readDelimited, readRating, type WrittenRating } from '#formats';
import { MEASURES, type NumberStyle, QuantityError } from '#units';
import type { PartField } from '../check/check-fields.ts';
import type { Reader } from '../form/field.ts';
import type { Entry, Field, Reading } from '../form/field.ts';
import { inStyle } from '../form/locale.ts';
import type { Params } from '../state/route.ts';

// A kind's form follows from its schema.

export interface RatingReading extends Reading {
  /** The pasted line that each point came from. */
  readonly lines: readonly number[];
}

function readPasted({ columns }: TableShape, { text }: Entry, { style, units }: Reader): RatingReading {
  const unitOf = ({ measure }: (typeof columns)[number]): string =>
    units === 'us' ? MEASURES[measure].us.symbol : sheetUnitOf(measure);
  try {
    const { rating, rows } = readRating(readDelimited(text), { columns, style, unitOf });
    const read = Object.entries(rating.units).map(([name, unit]) => `${headingOf(name)} in ${unit}`);
    return {
      param: text,
      value: rating,
      lines: rows,
      understood: `${rows.length} ${rows.length === 1 ? 'point' : 'points'}: ${read.join(', ')}`,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const faults = error.faults.map((fault) => ({ ...fault, path: fault.path.replace(/^row/, 'Line') }));
    throw new QuantityError(new InputError(error.reason, faults).message);
  }
}

function tableHint({ columns }: TableShape): string {
  const namesOf = (isRequired: boolean): string =>
    columns
      .filter((column) => column.isRequired === isRequired)
      .map(({ name }) => headingOf(name))
      .join(', ');
  const optional = namesOf(false) && `, and any of ${namesOf(false)}`;
  const grid =
    columns[1].name === 'head' && columns[0].name === 'speed'
      ? ' A grid of heads against speeds works too.'
      : '';
  return `Paste cells from a spreadsheet, under the headings ${namesOf(true)}${optional}. Put units in brackets.${grid}`;
}

function fieldOf(shape: FieldShape): Field {
  const { path, isRequired, description: hint } = shape;
  const base = {
    path,
    label: path === 'provenance.basis' ? 'Basis of the ratings' : inWords(headingOf(path)),
    isRequired,
    hint,
  };
  if (shape.type === 'quantity') return { ...base, as: shape.measure };
  if (shape.type === 'number') return { ...base, as: 'number' };
  if (shape.type === 'table')
    return {
      ...base,
      as: 'table',
      hint: tableHint(shape),
      read: (entry, reader) => readPasted(shape, entry, reader),
    };
  const read = ({ text }: Entry): Reading => ({ param: text, value: readValue(text.trim(), shape) });
  if (shape.type === 'reference')
    return {
      ...base,
      as: 'text',
      hint: undefined,
      read,
      offers: ({ kind }) => kind === shape.kind,
    } as PartField;
  if (shape.type !== 'choice' && shape.type !== 'choices')
    return { ...base, as: 'text', read, isWide: path.startsWith('provenance') };
  const values = [
    ...shape.choices.map(String),
    ...(shape.type === 'choices' ? [shape.choices.join(' ')] : []),
  ];
  const choices = values.map((value) => ({
    value,
    label: /^(pe|pvc)$/.test(value) ? value.toUpperCase() : inWords(value.replace(' ', ' and ')),
  }));
  return {
    ...base,
    as: 'choice',
    read,
    choices: [{ value: '', label: isRequired ? 'Choose…' : 'Not given' }, ...choices],
  };
}

export function componentFields(kind: Kind): Field[] {
  return fieldsOf(kind).map(fieldOf);
}

function ratingText({ units, points }: WrittenRating, { columns }: TableShape, style: NumberStyle): string {
  const names = columns.map(({ name }) => name).filter((name) => name in points[0]);
  const headings = names.map((name) => `${headingOf(name)} (${units[name] ?? 'fraction'})`);
  return [headings, ...points.map((point) => names.map((name) => inStyle(point[name], style)))]
    .map((cells) => cells.join('\t'))
    .join('\n');
}

/** A stored component, as what its form would hold. */
export function paramsOfComponent(document: object, kind: Kind, style: NumberStyle): Params {
  const entries = fieldsOf(kind).flatMap((shape) => {
    const stored = valueAt(document, shape.path);
    if (stored === undefined) return [];
    if (shape.type === 'table') return [[shape.path, ratingText(stored as WrittenRating, shape, style)]];
    if (shape.type !== 'quantity')
      return [
        [
          shape.path,
          String(
            plainCell(
              shape.type === 'choices'
                ? shape.choices.filter((choice) => (stored as unknown[]).includes(choice))
                : stored,
              shape,
            ),
          ),
        ],
      ];
    const { value, unit } = quantityOf(stored);
    return [[shape.path, `${value} ${unit}`]];
  });
  return Object.fromEntries(entries) as Params;
}
