import { Catalog, type ImportPreview, KINDS, LIMITS, showCurves } from '#contracts';
import type { UnitSystem } from '#units';
import { planRows } from './import.ts';
import { fieldOf, LAYOUTS, type SheetColumn, sheetUnitOf } from './layout.ts';
import type { CatalogFile } from './read-file.ts';
import { layoutKindOf } from './read-header.ts';
import type { ReadTable } from './read-table.ts';

const MOST_CURVES = 200;

const OF_PRICE_LISTS = /^(key|name|unitLength|price\..*)$/;

function columnsOffered({ kind, columns }: ReadTable): SheetColumn[] {
  const isMixed = !kind || (kind !== 'prices' && columns.some(({ field }) => field === 'kind'));
  return (isMixed ? KINDS : [layoutKindOf(kind)])
    .flatMap((one) => LAYOUTS[one].columns)
    .filter((column) => kind !== 'prices' || OF_PRICE_LISTS.test(fieldOf(column)));
}

function fieldsOffered(tables: readonly ReadTable[]): ImportPreview['fields'] {
  const columns = new Map(
    [...new Set(tables.flatMap(columnsOffered))].map((column) => [fieldOf(column), column]),
  );
  const own = [...columns].map(([field, { heading, measure, value }]): ImportPreview['fields'][number] => {
    const needs = tables.map(({ lacking }) => lacking.get(field));
    return {
      field,
      label: heading,
      usualUnit: measure && sheetUnitOf(measure),
      choices: value?.type === 'choice' ? value.choices.map(String) : undefined,
      shared: needs.includes('needed') ? 'needed' : needs.find(Boolean),
      lacksUnit: tables.some(({ unitless }) => unitless.includes(field)) || undefined,
    };
  });
  const others = [
    { field: 'code', label: "supplier's code" },
    ...(tables.some(({ kind }) => kind === 'prices')
      ? [{ field: 'detail', label: 'more about the item' }]
      : []),
    { field: 'kind', label: 'kind' },
    { field: 'revision', label: 'revision' },
  ];
  return tables.length > 0 ? [...own, ...others] : [];
}

/** Tables that share a heading share its setting, so it is listed once. */
function columnsOf(tables: readonly ReadTable[]): ImportPreview['columns'] {
  const columns = new Map<string, ImportPreview['columns'][number]>();
  for (const { id, text, example, field, unit, terms, error } of tables.flatMap((table) => table.columns)) {
    const stated = terms && [terms.currency, terms.per && `per ${terms.per}`].filter(Boolean).join(' ');
    if (!columns.has(id) || error)
      columns.set(id, {
        id,
        heading: text,
        example: example.slice(0, 80),
        field,
        unit: stated || unit,
        error,
      });
  }
  return [...columns.values()];
}

/** How a file is read, what it leaves to be asked, and what the rest of it would do. */
export function previewImport(
  file: CatalogFile,
  catalog: Catalog,
  units: UnitSystem = 'metric',
): Omit<ImportPreview, 'applied' | 'catalogVersion'> {
  const { report, revisions } = planRows(file, catalog);
  const proposed = new Catalog([...catalog.revisions, ...revisions]);
  const described = new Set(
    file.given.filter(({ isPriceOnly }) => !isPriceOnly).map(({ document }) => document.key),
  );
  const rated = revisions.filter(
    ({ key, kind }) => described.has(key) && LAYOUTS[kind as keyof typeof LAYOUTS].tables.length > 0,
  );
  return {
    ...report,
    errors: file.errors.slice(0, LIMITS.listedFaults),
    kinds: [...new Set(file.tables.flatMap(({ kind }) => kind ?? []))],
    columns: columnsOf(file.tables),
    fields: fieldsOffered(file.tables),
    isAxisAssumed: file.tables.some(({ isAxisAssumed }) => isAxisAssumed),
    curves: rated.slice(0, MOST_CURVES).map(({ key }) => showCurves(key, { units }, proposed)),
  };
}
