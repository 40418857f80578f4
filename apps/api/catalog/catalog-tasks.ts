import { type Catalog, differencesBetween, type History, listCatalog, showCurves } from '#contracts';
import { jsonBytes, type JsonBytes } from '../http/json-bytes.ts';
import type { AuthoredRevision } from './catalog.repository.ts';

export type Authorship = Pick<AuthoredRevision, 'revision' | 'author' | 'createdAt'>;

/** `revisions` are the component's own, oldest first. */
function history(catalog: Catalog, key: string, revisions: readonly Authorship[]): JsonBytes<History> {
  const components = revisions.map(({ revision }) => catalog.get(`${key}@${revision}`));
  const items = revisions.map(({ revision, author, createdAt }, index) => ({
    revision,
    author,
    createdAt: createdAt.toISOString(),
    retired: !!components[index].retired,
    differences: index > 0 ? differencesBetween(components[index - 1], components[index], catalog) : [],
  }));
  return jsonBytes({ items: items.reverse() });
}

/** Reads whose work grows with the catalog. */
export const CATALOG_TASKS = {
  listCatalog: (catalog: Catalog, query: unknown) => jsonBytes(listCatalog(query, catalog)),
  curves: (catalog: Catalog, key: string, query: unknown) => jsonBytes(showCurves(key, query, catalog)),
  history,
};
