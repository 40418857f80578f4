import { useMemo } from 'react';
import { Catalog } from '#contracts';
import { bySize, type Item } from './item.ts';

/** The catalog as the engine reads it, and its items as a list offers them. */
export function useEngineCatalog(items: readonly Item[]): { catalog: Catalog; inSizeOrder: Item[] } {
  return useMemo(
    () => ({
      catalog: new Catalog(items.map((item) => ({ ...item, revision: item.revision ?? 1, document: item }))),
      inSizeOrder: items.toSorted(bySize),
    }),
    [items],
  );
}
