import type { CatalogPage } from '#contracts';

export type Item = CatalogPage['items'][number];

export function bySize(first: Item, second: Item): number {
  return first.key.localeCompare(second.key, 'en', { numeric: true });
}
