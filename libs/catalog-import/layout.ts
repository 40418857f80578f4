import { type ColumnShape, type FieldShape, fieldsOf, KINDS } from '#contracts';
import type { Kind } from '#equipment';
import { namesOfColumn, simplified } from '#formats';
import { type Measure, MEASURES } from '#units';

// A component takes one row, and one more for each further point of its ratings. All this follows from its schema.

export type TableShape = Extract<FieldShape, { type: 'table' }>;
export type ValueShape = Exclude<FieldShape, TableShape>;

/** A column holds either one of the component's values, or one column of its ratings. */
export type SheetColumn = {
  readonly heading: string;
  readonly names: readonly string[];
  readonly measure?: Measure;
} & (
  | { readonly value: ValueShape; readonly rated?: undefined }
  | { readonly value?: undefined; readonly rated: ColumnShape }
);

export interface Layout {
  readonly columns: readonly SheetColumn[];
  readonly tables: readonly TableShape[];
}

const HEADINGS: Readonly<Record<string, string>> = {
  'price.amount': 'price',
  'price.currency': 'currency',
  'price.per': 'priced length',
  'provenance.basis': 'basis',
  'provenance.source': 'source',
  'provenance.fields': 'basis of fields',
};

const ALIASES: Readonly<Record<string, readonly string[]>> = {
  manufacturer: ['maker'],
  'price.per': ['per', 'unit', 'uom'],
};

/** What settings call a column: a value's path, or the name of a rating's column. */
export const fieldOf = ({ value, rated }: SheetColumn): string => (value ? value.path : rated.name);

export function headingOf(path: string): string {
  return (
    HEADINGS[path] ??
    path
      .replace(/([a-z])([A-Z\d])/g, '$1 $2')
      .replaceAll('.', ' ')
      .toLowerCase()
  );
}

/** Data sheets give flows in m³/h. */
export function sheetUnitOf(measure: Measure): string {
  return measure === 'flow' ? 'm3/h' : MEASURES[measure].metric.symbol;
}

function layoutOf(kind: Kind): Layout {
  const fields = fieldsOf(kind);
  const columns = fields.flatMap((field): SheetColumn[] => {
    if (field.type === 'table') {
      return field.columns.map((rated) => ({
        rated,
        heading: headingOf(rated.name),
        names: namesOfColumn(rated.name),
        measure: rated.measure,
      }));
    }
    const heading = headingOf(field.path);
    const names = [simplified(heading), simplified(field.path), ...(ALIASES[field.path] ?? [])];
    return [{ value: field, heading, names, measure: field.type === 'quantity' ? field.measure : undefined }];
  });
  // A body's two ratings share their speed and head.
  const distinct = columns.filter(
    (column) => column === columns.find(({ heading }) => heading === column.heading),
  );
  return { columns: distinct, tables: fields.filter((field) => field.type === 'table') };
}

export const LAYOUTS = Object.fromEntries(KINDS.map((kind) => [kind, layoutOf(kind)])) as Readonly<
  Record<Kind, Layout>
>;

export const ALL_COLUMNS: readonly SheetColumn[] = KINDS.flatMap((kind) => LAYOUTS[kind].columns);

/** The columns that every kind has, and a price's length. */
export function isCommon({ value }: SheetColumn): boolean {
  return !!value && /^(key|name|manufacturer|price\.|provenance\.)/.test(value.path);
}
