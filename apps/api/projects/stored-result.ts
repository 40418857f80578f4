import type { SavedResult } from '#contracts';
import type { UnitSystem } from '#units';
import type { SavedResult as StoredResult } from '../database/generated/client.ts';

export type { StoredResult };

/** The stored form of a result. Later versions must go on reading it. */
export type Content = { readonly request: SavedResult['request'] } & Readonly<
  Record<UnitSystem, { readonly inputs: object; readonly answer: SavedResult['answer'] }>
>;

export function contentOf({ content }: StoredResult): Content {
  return JSON.parse(content) as Content;
}

export function headingOf(stored: StoredResult): Omit<SavedResult, 'request' | 'answer'> {
  const { id, name, kind, savedAt, formAddress } = stored;
  return { id, name, kind: kind as SavedResult['kind'], savedAt: savedAt.toISOString(), formAddress };
}

export function resultOf(stored: StoredResult, units: UnitSystem): SavedResult {
  const content = contentOf(stored);
  return { ...headingOf(stored), request: content.request, answer: content[units].answer };
}
