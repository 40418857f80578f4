import { Catalog } from '#contracts';

// Revisions are never changed or removed, so each key's latest number names a whole catalog for good.

export function pinsOf({ revisions }: Catalog): string {
  const latest = new Map<string, number>();
  for (const { key, revision } of revisions) latest.set(key, Math.max(revision, latest.get(key) ?? 0));
  return JSON.stringify([...latest]);
}

/** The catalog as it was when those pins were taken. */
export function catalogAt(pins: string, current: Catalog): Catalog {
  const latest = new Map(JSON.parse(pins) as [string, number][]);
  const revisions = current.revisions.filter(({ key, revision }) => revision <= (latest.get(key) ?? 0));
  return revisions.length === current.revisions.length ? current : new Catalog(revisions);
}
