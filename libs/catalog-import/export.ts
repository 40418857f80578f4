import {
  type Catalog,
  type CatalogEntry,
  type FileFormat,
  hasOwnPrice,
  isRecord,
  KINDS,
  type SheetKind,
} from '#contracts';
import type { Kind } from '#equipment';
import { type Cell, type NewSheet, valueIn, writeCsv, writeWorkbook, type WrittenRating } from '#formats';
import { type Measure, type Quantity, splitQuantity } from '#units';
import { valueAt } from './documents.ts';
import { isCommon, LAYOUTS, type SheetColumn, sheetUnitOf, type ValueShape } from './layout.ts';

export const FILE_TYPES: Readonly<Record<FileFormat, string>> = {
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
  json: 'application/json',
};

type Row = Record<string, Cell>;

/** A stored quantity, typed or not, as its number and unit. */
export function quantityOf(stored: unknown): Quantity {
  return typeof stored === 'string' ? splitQuantity(stored) : (stored as Quantity);
}

function titleOf({ heading, measure }: SheetColumn): string {
  return measure ? `${heading} (${sheetUnitOf(measure)})` : heading;
}

function inSheetUnit(quantity: Quantity, measure: Measure): number {
  return valueIn(sheetUnitOf(measure), quantity, measure);
}

/** Any value but a quantity, as one cell. */
export function plainCell(stored: unknown, { type }: ValueShape): Cell {
  if (Array.isArray(stored)) return stored.join(' ');
  if (!isRecord(stored)) return stored as Cell;
  return type === 'bases'
    ? Object.entries(stored)
        .map(([field, basis]) => `${field}: ${String(basis)}`)
        .join(', ')
    : JSON.stringify(stored);
}

/** As it was entered, so that nothing which was estimated comes back as if it had been given. */
function rowsOf({ key, kind, revision, document }: CatalogEntry): Row[] {
  const { columns, tables } = LAYOUTS[kind as Kind];
  const values: Row = { kind, revision };
  for (const column of columns) {
    const stored = column.value && valueAt(document, column.value.path);
    if (!column.value || stored === undefined) continue;
    values[titleOf(column)] = column.measure
      ? inSheetUnit(quantityOf(stored), column.measure)
      : plainCell(stored, column.value);
  }
  const points = tables.flatMap(({ path }) => {
    const rating = valueAt(document, path) as WrittenRating;
    return rating.points.map((point) => {
      const row: Row = { key };
      for (const column of columns) {
        const { name = '', measure } = column.rated ?? {};
        if (measure && name in point)
          row[titleOf(column)] = inSheetUnit(
            { value: point[name], unit: rating.units[name] ?? 'fraction' },
            measure,
          );
      }
      return row;
    });
  });
  return [{ ...values, ...points[0] }, ...points.slice(1)];
}

function sheetOf(name: string, titles: readonly string[], rows: readonly Row[]): NewSheet {
  return { name, rows: [titles, ...rows.map((row) => titles.map((title) => row[title] ?? ''))] };
}

function componentSheet(
  kinds: readonly Kind[],
  entries: readonly CatalogEntry[],
  withRevision: boolean,
): NewSheet {
  const titles = new Set([
    'kind',
    'key',
    ...kinds.flatMap((kind) => LAYOUTS[kind].columns.map(titleOf)),
    ...(withRevision ? ['revision'] : []),
  ]);
  return sheetOf(
    kinds[0],
    [...titles],
    kinds.flatMap((kind) => entries.filter((entry) => entry.kind === kind)).flatMap(rowsOf),
  );
}

const PRICE_TITLES = LAYOUTS.pipe.columns
  .filter((column) => isCommon(column) && /^(key|name|price)/.test(column.value?.path ?? ''))
  .map(titleOf);

function priceSheet(entries: readonly CatalogEntry[]): NewSheet {
  const priced = entries.filter(({ kind }) => hasOwnPrice(kind));
  // Without the basis, a price that is typed over an estimate counts as quoted.
  return sheetOf(
    'prices',
    PRICE_TITLES.filter((title) => title !== 'price basis'),
    priced.map((entry) => rowsOf(entry)[0]),
  );
}

async function write(
  entries: readonly CatalogEntry[],
  format: FileFormat,
  only: SheetKind | undefined,
  withRevision: boolean,
): Promise<Uint8Array> {
  if (format === 'json') {
    const items = entries.map(({ key, revision, document }) =>
      only === 'prices'
        ? { key, price: valueAt(document, 'price') }
        : { ...(document as object), revision: withRevision ? revision : undefined },
    );
    return new TextEncoder().encode(`${JSON.stringify({ items }, null, 1)}\n`);
  }
  if (only === 'prices')
    return format === 'csv' ? writeCsv(priceSheet(entries)) : writeWorkbook([priceSheet(entries)]);
  const kinds = only ? [only] : KINDS;
  return format === 'csv'
    ? writeCsv(componentSheet(kinds, entries, withRevision))
    : writeWorkbook(kinds.map((kind) => componentSheet([kind], entries, withRevision)));
}

export function exportCatalog(catalog: Catalog, format: FileFormat, only?: SheetKind): Promise<Uint8Array> {
  return write(catalog.entries(only === 'prices' ? undefined : only), format, only, true);
}

/** The headings of a kind, with one of the catalog's components as an example to type over. */
export function templateOf(catalog: Catalog, format: FileFormat, kind: SheetKind): Promise<Uint8Array> {
  if (kind === 'prices') return exportCatalog(catalog, format, kind);
  const examples = catalog
    .entries(kind)
    .slice(0, 1)
    .map((entry) => {
      const { manufacturer, provenance, ...figures } = entry.document as Record<string, unknown>;
      const key = `example-${kind}`;
      const made = {
        basis: 'illustrative',
        source: 'An example from the template. Replace this and the basis.',
      };
      return {
        ...entry,
        key,
        document: { ...figures, key, name: 'An example to type over', provenance: made },
      };
    });
  return write(examples, format, kind, false);
}
