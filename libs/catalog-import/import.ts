import {
  type Catalog,
  type Change,
  type Fault,
  type ImportReport,
  InputError,
  isRecord,
  planChanges,
  refusal,
  refuse,
} from '#contracts';
import { type Document, valueAt } from './documents.ts';
import type { Given } from './given.ts';
import { headingOf } from './layout.ts';
import { matchPrices } from './match-prices.ts';
import { priceInWords, withPricedLength } from './priced-length.ts';
import type { CatalogFile } from './read-file.ts';

export interface ImportPlan {
  readonly report: Pick<ImportReport, 'counts' | 'notes' | 'rows' | 'matches'>;
  readonly revisions: readonly NonNullable<Change['next']>[];
}

/** The stored component with a new price. A price that changes is a quotation unless it says otherwise. */
function repriced({ key, price }: Document, catalog: Catalog): Document {
  if (typeof key !== 'string')
    refuse('invalid', 'key', 'This price names no item. Give its key, name or code.');
  const entry =
    catalog.current(key) ??
    refuse(
      'invalid',
      'key',
      key.includes('@') ? 'Give the key without a revision.' : (catalog.resolve(key) as string),
    );
  if (entry.retired) refuse('invalid', 'key', `"${key}" is retired. Restore it, or take out its row.`);
  const stored = entry.document as Document;
  if (!isRecord(price)) return { ...stored, price: price ?? stored.price };
  const earlier = (stored.price ?? {}) as Document;
  const isSame = price.amount === earlier.amount && price.currency === earlier.currency;
  return { ...stored, price: { basis: isSame ? earlier.basis : 'quoted', ...price } };
}

/** A sheet of curves does not take away a name or a price. */
function completed({ document, unmentioned = [] }: Given, catalog: Catalog): Document {
  const stored = catalog.current(String(document.key))?.document;
  const kept = unmentioned
    .map((name) => [name, valueAt(stored, name)])
    .filter(([, value]) => value !== undefined);
  return { ...(Object.fromEntries(kept) as Document), ...document };
}

/** A schema's bare "This is required" says too little beside a row of a sheet. */
function explained({ path, message }: Fault, item: Given): string {
  if (item.isKeyMade && message.startsWith('This key is used twice'))
    return 'An earlier row has the same model, for the same supply. Mend the name of one, or take its row out.';
  if (!item.lengths || !message.startsWith('This is required.')) return message;
  const [, rating, column] = /^(\w*[rR]ating)(?:\..*\.(\w+))?$/.exec(path) ?? [];
  if (column)
    return `This point has no ${headingOf(column)}. Give one at every point, or take the point out.`;
  if (rating)
    return `It has no ${headingOf(rating)}. Give it the columns that the template has, or check the kind.`;
  return `It has no ${headingOf(path)}. Give it in a column, or once for all rows.${message.slice('This is required.'.length)}`;
}

function located(faults: readonly Fault[], item: Given): Fault[] {
  return faults.map((fault) => ({ path: item.locate(fault.path), message: explained(fault, item) }));
}

interface Prepared {
  readonly item: Given;
  readonly document: Document;
  readonly faults: readonly Fault[];
  readonly warnings?: readonly Fault[];
}

function prepare(item: Given, catalog: Catalog): Prepared {
  if (item.faults.length > 0) return { item, document: item.document, faults: item.faults };
  try {
    if (item.isKeyMade && item.document.key === '')
      refuse(
        'invalid',
        'name',
        'No key can be made from this. Give the model in Latin letters or digits, or add a column "key".',
      );
    const document = item.isPriceOnly ? repriced(item.document, catalog) : completed(item, catalog);
    return {
      item,
      faults: [],
      ...withPricedLength(document, item, catalog.current(String(document.key))?.document),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { item, document: item.document, faults: located(error.faults, item) };
  }
}

/** Two makers may give their models one name. */
function makerWarning({ document, isKeyMade }: Given, catalog: Catalog): Fault[] {
  const maker = valueAt(catalog.current(String(document.key))?.document, 'manufacturer');
  return isKeyMade && typeof maker === 'string' && maker !== document.manufacturer
    ? [
        {
          path: '',
          message: `It would replace the model of this name by ${maker}. If it is another, give it a key.`,
        },
      ]
    : [];
}

function undoingWarning({ document }: Given, catalog: Catalog): Fault[] {
  const { revision: latest = 0, retired } = catalog.current(String(document.key)) ?? {};
  if (retired) return [{ path: '', message: 'It was retired, and would be offered again.' }];
  const isStale = typeof document.revision === 'number' && document.revision < latest;
  return isStale
    ? [
        {
          path: '',
          message: `The file was made from revision ${String(document.revision)}, and would undo the changes up to revision ${latest}.`,
        },
      ]
    : [];
}

/** What a file would do to the catalog, row by row. It is refused if any of its tables cannot be read. */
export function planImport(file: CatalogFile, catalog: Catalog): ImportPlan {
  if (file.errors.length > 0) throw refusal(file.errors);
  return planRows(file, catalog);
}

/** For the tables that could be read. */
export function planRows(file: CatalogFile, catalog: Catalog): ImportPlan {
  const { given, matches, notes: unmatched } = matchPrices(file, catalog);
  const notes = [...file.notes, ...unmatched];
  const prepared = given.map((item) => prepare(item, catalog));
  const readable = prepared.filter(({ faults }) => faults.length === 0);
  const planned = planChanges(
    readable.map(({ document }) => document),
    catalog,
  );
  const changes = new Map(readable.map(({ item }, index) => [item, planned[index]]));
  const counts = { added: 0, changed: 0, unchanged: 0, refused: 0 };
  const rows = prepared.flatMap(
    ({ item, document, faults, warnings: ofPrice = [] }): ImportReport['rows'] => {
      const { status = 'refused', errors = [], warnings = [], differences = [] } = changes.get(item) ?? {};

      counts[status]++;
      if (status === 'unchanged') return [];
      const key = valueAt(item.document, 'key');
      return [
        {
          place: item.place,
          key: typeof key === 'string' ? key.slice(0, 80) : '',
          status,
          errors: [...faults, ...located(errors, item)],
          warnings: located(
            [
              ...ofPrice,
              ...warnings,
              ...(status === 'changed'
                ? [...undoingWarning(item, catalog), ...makerWarning(item, catalog)]
                : []),
            ],
            item,
          ),
          differences: [...differences],
          price: status === 'refused' ? undefined : priceInWords(document),
        },
      ];
    },
  );
  const blanks = file.given.filter(
    (item) => item.isPriceOnly && item.faults.length === 0 && !item.document.price,
  ).length;
  return {
    report: {
      counts,
      notes: blanks > 0 ? [...notes, `Rows with no price were left as they are: ${blanks}.`] : [...notes],
      rows,
      matches,
    },
    revisions: planned.flatMap(({ next }) => next ?? []),
  };
}
