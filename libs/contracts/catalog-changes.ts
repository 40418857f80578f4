import { type Component, partsOf } from '#equipment';
import { toSignificant } from '#numerics';
import { Catalog, type CatalogEntry } from './catalog.ts';
import { writeComponent } from './catalog-reads.ts';
import { warningsAbout } from './components/warnings.ts';
import { type Fault, InputError } from './errors.ts';
import { isRecord } from './schema/fields.ts';

export interface Difference {
  readonly path: string;
  /** Null where there was, or is, nothing. */
  readonly before: unknown;
  readonly after: unknown;
}

export interface Reference {
  readonly field: string;
  readonly targetKey: string;
  readonly targetKind: string;
}

export interface Change {
  readonly key: string;
  readonly status: 'added' | 'changed' | 'unchanged' | 'refused';
  readonly errors: readonly Fault[];
  readonly warnings: readonly Fault[];
  readonly differences: readonly Difference[];
  /** The revision to store, for what is added or changed. */
  readonly next?: CatalogEntry & { readonly references: readonly Reference[] };
}

/** The catalog components that one names, through any parts that it holds inline. */
export function referencesOf(component: Component, within = ''): Reference[] {
  return partsOf(component).flatMap(([field, part]) =>
    part.revision === undefined
      ? referencesOf(part, `${within}${field}.`)
      : { field: `${within}${field}`, targetKey: part.key, targetKind: part.kind },
  );
}

const isQuantity = (value: unknown): value is { value: number; unit: string } =>
  isRecord(value) && 'unit' in value;

/** A round trip through other units or a spreadsheet must not count as a change. */
function isSameNumber(first: unknown, second: unknown): boolean {
  return (
    typeof first === 'number' &&
    typeof second === 'number' &&
    Math.abs(first - second) <= 1e-8 * Math.abs(first) + 1e-12
  );
}

function rounded(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value ?? null), (_, member: unknown) =>
    typeof member === 'number' ? toSignificant(member, 9) : member,
  );
}

function differencesOf(before: unknown, after: unknown, path: string): Difference[] {
  const isSame =
    isQuantity(before) && isQuantity(after)
      ? isSameNumber(before.value, after.value)
      : isSameNumber(before, after);
  if (before === after || isSame) return [];
  const areBranches = [before, after].every(
    (value) => typeof value === 'object' && value !== null && !isQuantity(value),
  );
  if (!areBranches) return [{ path, before: rounded(before), after: rounded(after) }];
  const [earlier, later] = [before, after] as Record<string, unknown>[];
  return Object.keys({ ...earlier, ...later }).flatMap((name) =>
    differencesOf(earlier[name], later[name], path ? `${path}.${name}` : name),
  );
}

/** What differs between two revisions, as the solver sees them. */
export function differencesBetween(before: Component, after: Component, catalog: Catalog): Difference[] {
  const [earlier, later] = [before, after].map((component) => ({
    ...writeComponent(component, catalog),
    // Spreadsheets neither keep the space round a text, nor tell an empty one from none.
    name: component.name?.trim() || undefined,
    manufacturer: component.manufacturer?.trim() || undefined,
    provenance: {
      ...component.provenance,
      source: component.provenance.source?.trim() || undefined,
      estimated: undefined,
    },
    revision: undefined,
  }));
  return differencesOf(earlier, later, '');
}

/** A component that was read and sent back holds estimates, which must not take the place of its data sheet. */
function withoutEstimates(document: Record<string, unknown>, catalog: Catalog): Record<string, unknown> {
  const current = catalog.current(String(document.key));
  if (!current || !isRecord(document.provenance) || !document.provenance.estimated) return document;
  const entered = current.document as Record<string, unknown>;
  const isAsRead = (name: string): boolean =>
    (['metric', 'us'] as const).some((units) => {
      const written: Record<string, unknown> = writeComponent(catalog.compile(current), catalog, units);
      return differencesOf(written[name], document[name], '').length === 0;
    });
  if (!isAsRead('rating')) return document;
  const { fields, estimated } = isRecord(entered.provenance)
    ? entered.provenance
    : ({} as Record<string, unknown>);
  const restored = {
    ...document,
    rating: entered.rating,
    curve: document.curve ?? entered.curve,
    shutoffHead: isAsRead('shutoffHead') ? entered.shutoffHead : document.shutoffHead,
    provenance: { ...document.provenance, fields, estimated },
  };
  return JSON.parse(JSON.stringify(restored)) as Record<string, unknown>;
}

function refused(key: string, errors: readonly Fault[]): Change {
  return { key, status: 'refused', errors, warnings: [], differences: [] };
}

function changeOf(entry: CatalogEntry, catalog: Catalog, proposed: Catalog): Change {
  const { key } = entry;
  const current = catalog.current(key);
  if (current && current.kind !== entry.kind) {
    return refused(key, [
      {
        path: 'kind',
        message: `"${key}" is of the kind ${current.kind}, which cannot change. Use another key.`,
      },
    ]);
  }
  let component: Component;
  try {
    component = proposed.compile(entry);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (error.reason === 'too-large') throw error;
    const own = error.faults
      .filter(({ path }) => `${path}.`.startsWith(`${key}.`))
      .map(({ path, message }) => ({ path: path.slice(key.length + 1), message }));
    return refused(key, own.length > 0 ? own : [{ path: '', message: 'One of its parts is refused.' }]);
  }
  const references = referencesOf(component);
  const retired = references.filter(({ targetKey }) => proposed.current(targetKey)?.retired);
  if (retired.length > 0)
    return refused(
      key,
      retired.map(({ field, targetKey }) => ({
        path: field,
        message: `"${targetKey}" is retired. Restore it first.`,
      })),
    );
  const before = current && proposed.compile(current);
  const differences = before ? differencesBetween(before, component, proposed) : [];
  if (before && differences.length === 0)
    return { key, status: 'unchanged', errors: [], warnings: [], differences };
  return {
    key,
    status: before ? 'changed' : 'added',
    errors: [],
    warnings: warningsAbout(component, before),
    differences,
    next: { ...entry, references },
  };
}

/** What storing these documents together would do. They may name one another. */
export function planChanges(documents: readonly unknown[], catalog: Catalog): Change[] {
  const seen = new Set<string>();
  const entries = documents.map((given): CatalogEntry | Change => {
    if (!isRecord(given))
      return refused('', [{ path: '', message: 'A component must be an object in { }.' }]);
    const { revision, retired, warnings, ...document } = withoutEstimates(given, catalog);
    const key = typeof document.key === 'string' ? document.key : '';
    if (key.length > 80)
      return refused(key.slice(0, 80), [{ path: 'key', message: 'This may be at most 80 characters long.' }]);
    if (key && seen.has(key)) return refused(key, [{ path: 'key', message: 'This key is used twice.' }]);
    seen.add(key);
    return {
      key,
      kind: typeof document.kind === 'string' ? document.kind : '',
      revision: (catalog.current(key)?.revision ?? 0) + 1,
      document,
    };
  });
  const proposed = new Catalog([...catalog.revisions, ...entries.filter((entry) => 'document' in entry)]);
  return entries.map((entry) => ('document' in entry ? changeOf(entry, catalog, proposed) : entry));
}

/** The keys of the components in use that name this one. */
export function usersOf(key: string, catalog: Catalog): string[] {
  return catalog
    .entries()
    .filter((entry) => referencesOf(catalog.compile(entry)).some(({ targetKey }) => targetKey === key))
    .map((entry) => entry.key);
}
