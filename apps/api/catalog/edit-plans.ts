import {
  type Catalog,
  type CatalogEntry,
  type ComponentDocument,
  copySchema,
  type Fault,
  InputError,
  isRecord,
  planChanges,
  read,
  referencesOf,
  refuse,
  revertSchema,
  usersOf,
} from '#contracts';
import type { NewRevision } from './catalog.repository.ts';

/** The component in the address, and what the caller believes of it. */
export interface Target {
  readonly key: string;
  readonly ifMatch?: string;
  readonly ifNoneMatch?: string;
}

export interface EditPlan {
  /** Of the component to answer with. */
  readonly key: string;
  /** None where nothing changes. */
  readonly revisions: readonly NewRevision[];
  readonly warnings: readonly Fault[];
}

function requireUnchanged({ key, ifMatch, ifNoneMatch }: Target, current?: CatalogEntry): void {
  if (ifNoneMatch?.trim() === '*' && current)
    refuse('stale', 'key', `There is a component with the key "${key}" already.`);
  // A proxy may weaken a tag, and a person may leave off its quotes.
  const tags = ifMatch?.split(',').map((tag) => tag.trim().replace(/^W\/|"/g, ''));
  if (!tags || (current && (tags.includes('*') || tags.includes(String(current.revision))))) return;
  const state = current ? `is now at revision ${current.revision}` : 'does not exist';
  refuse(
    'stale',
    '',
    `Someone else has changed "${key}", which ${state}. Read it again, and make your change to that.`,
  );
}

export function existing(key: string, catalog: Catalog): CatalogEntry {
  catalog.get(key);
  return catalog.current(key) ?? refuse('not-found', 'key', 'Give the key without a revision.');
}

function store(document: unknown, catalog: Catalog): EditPlan {
  const [{ key, status, errors, warnings, next }] = planChanges([document], catalog);
  if (status === 'refused') throw new InputError('invalid', errors);
  return { key, revisions: next ? [next] : [], warnings };
}

function unchanged(target: Target, catalog: Catalog): CatalogEntry {
  requireUnchanged(target, catalog.current(target.key));
  return existing(target.key, catalog);
}

const EDITS = {
  /** A `revision` in the body stands in for If-Match, so that reading, editing and putting back is always safe. */
  put(catalog: Catalog, target: Target, body: unknown): EditPlan {
    const { key } = target;
    if (!isRecord(body)) refuse('invalid', '', 'A component must be an object in { }.');
    if ((body.key ?? key) !== key) refuse('invalid', 'key', `This must be the key in the address, "${key}".`);
    const current = catalog.current(key);
    requireUnchanged(target, current);
    if (current && !target.ifMatch && typeof body.revision === 'number')
      requireUnchanged({ key, ifMatch: String(body.revision) }, current);
    return store({ ...body, key }, catalog);
  },

  copy(catalog: Catalog, source: Target, body: unknown): EditPlan {
    const { key, name } = read(copySchema, body);
    const document = existing(source.key, catalog).document as ComponentDocument;
    if (catalog.current(key))
      refuse('conflict', 'key', `There is a component with the key "${key}" already.`);
    return store({ ...document, key, name: name ?? document.name }, catalog);
  },

  revert(catalog: Catalog, target: Target, body: unknown): EditPlan {
    const { revision } = read(revertSchema, body);
    const { key } = unchanged(target, catalog);
    const earlier = catalog.revisions.find((entry) => entry.key === key && entry.revision === revision);
    return store(
      earlier?.document ?? refuse('invalid', 'revision', `"${key}" has no revision ${revision}.`),
      catalog,
    );
  },

  restore: (catalog: Catalog, target: Target): EditPlan =>
    store(unchanged(target, catalog).document, catalog),

  retire(catalog: Catalog, target: Target): EditPlan {
    const current = unchanged(target, catalog);
    const { key } = current;
    const users = usersOf(key, catalog);
    if (users.length > 0)
      refuse('conflict', 'key', `"${key}" is a part of ${users.join(', ')}. Retire or change those first.`);
    const next = {
      ...current,
      revision: current.revision + 1,
      retired: true,
      seedDigest: null,
      references: referencesOf(catalog.compile(current)),
    };
    return { key, revisions: current.retired ? [] : [next], warnings: [] };
  },
};

export type EditName = keyof typeof EDITS;

/** What an edit would store. Throws an `InputError` if it is refused. */
export function planEdit(catalog: Catalog, name: EditName, target: Target, body: unknown): EditPlan {
  return EDITS[name](catalog, target, body);
}
