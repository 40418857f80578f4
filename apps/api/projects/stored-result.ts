import type { SavedResult } from '#contracts';
import type { UnitSystem } from '#units';
import type { SavedResult as StoredResult } from '../database/generated/client.ts';
import { parsed, unpackText } from '../http/packed.ts';

export type { StoredResult };

/** The stored form of a result, before it is packed. Later versions must go on reading it. */
export type Content = { readonly request: SavedResult['request'] } & Readonly<
  Record<UnitSystem, { readonly inputs: object; readonly answer: SavedResult['answer'] }>
>;

export async function contentOf({ content }: StoredResult): Promise<Content> {
  return parsed<Content>(await unpackText(content));
}

export function headingOf(stored: Omit<StoredResult, 'content'>): Omit<SavedResult, 'request' | 'answer'> {
  const { id, name, kind, savedAt, formAddress } = stored;
  return { id, name, kind: kind as SavedResult['kind'], savedAt: savedAt.toISOString(), formAddress };
}

export async function resultOf(stored: StoredResult, units: UnitSystem): Promise<SavedResult> {
  const content = await contentOf(stored);
  return { ...headingOf(stored), request: content.request, answer: content[units].answer };
}
