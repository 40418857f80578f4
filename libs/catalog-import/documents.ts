import { isRecord } from '#contracts';

export type Document = Record<string, unknown>;

export function valueAt(document: unknown, path: string): unknown {
  return path.split('.').reduce((owner, name) => (isRecord(owner) ? owner[name] : undefined), document);
}

export function setValue(document: Document, path: string, value: unknown): void {
  const names = path.split('.');
  const owner = names.slice(0, -1).reduce((branch, name) => (branch[name] ??= {}) as Document, document);
  owner[names[names.length - 1]] = value;
}
