import { z } from 'zod';
import type { Component, ComponentOf, Kind } from '#equipment';
import { last } from '#numerics';
import { quoted } from '#units';
import { componentSchema } from './components/kinds.ts';
import { type Lookup, withLookup } from './components/reference.ts';
import { type Fault, InputError } from './errors.ts';
import { didYouMean } from './schema/nearest.ts';
import { read, refusal } from './schema/read.ts';

/** One revision of one component, as it is stored. */
export interface CatalogEntry {
  readonly key: string;
  readonly kind: string;
  readonly revision: number;
  readonly document: unknown;
  /** A retired component is not offered or listed, but can still be named. */
  readonly retired?: boolean;
}

/** Finding the nearest key takes a while, so a request full of bad ones gets only this many hints. */
const MOST_HINTS = 20;

/** An immutable snapshot of every revision of every component, each compiled when it is first needed. */
export class Catalog implements Lookup {
  private readonly histories = new Map<string, CatalogEntry[]>();
  private readonly compiled = new Map<CatalogEntry, Component>();
  private readonly offered = new Map<Kind, Component[]>();
  private hintsLeft = MOST_HINTS;

  constructor(readonly revisions: readonly CatalogEntry[]) {
    const byKey = (first: CatalogEntry, second: CatalogEntry): number =>
      first.key === second.key ? first.revision - second.revision : first.key < second.key ? -1 : 1;
    for (const entry of revisions.toSorted(byKey)) {
      this.histories.set(entry.key, [...(this.histories.get(entry.key) ?? []), entry]);
    }
  }

  /** Validates a request, resolves its keys here, and converts it to SI. */
  read<Schema extends z.ZodType>(schema: Schema, given: unknown): z.output<Schema> {
    this.hintsLeft = MOST_HINTS;
    return withLookup(this, () => read(schema, given));
  }

  current(key: string): CatalogEntry | undefined {
    return this.histories.get(key)?.at(-1);
  }

  /** The current revision of everything that is offered, or else of what is retired, in order of key. */
  entries(kind?: Kind, retired = false): CatalogEntry[] {
    return [...this.histories.values()]
      .map(last)
      .filter((entry) => !!entry.retired === retired && (!kind || entry.kind === kind));
  }

  all<Of extends Kind>(kind: Of): readonly ComponentOf<Of>[] {
    if (!this.offered.has(kind))
      this.offered.set(
        kind,
        this.entries(kind).map((entry) => this.compile(entry)),
      );
    return this.offered.get(kind) as ComponentOf<Of>[];
  }

  resolve(reference: string, kinds?: readonly Kind[]): Component | string {
    const kind = kinds?.join(' or ');
    const [, key, revision] = /^(.*?)(?:@(\d{1,9}))?$/s.exec(reference) as (string | undefined)[] as [
      string,
      string,
      string?,
    ];
    const history = this.histories.get(key);
    if (!history) {
      const hint =
        this.hintsLeft-- > 0
          ? didYouMean(
              key,
              (kinds ?? [undefined]).flatMap((one) => this.entries(one)).map((entry) => entry.key),
            )
          : '';
      return `The catalog has no ${kind ?? 'component'} with the key ${quoted(key)}.${hint}`;
    }
    const current = last(history);
    if (kinds && !kinds.includes(current.kind as Kind))
      return `"${key}" is of the kind ${current.kind}; the kind needed here is ${kind}.`;
    const entry =
      revision === undefined ? current : history.find((stored) => stored.revision === Number(revision));
    return entry
      ? this.compile(entry)
      : `"${key}" has no revision ${revision}. Its latest is ${current.revision}.`;
  }

  get(reference: string): Component {
    this.hintsLeft = MOST_HINTS;
    const found = this.resolve(reference);
    if (typeof found === 'string') throw new InputError('not-found', [{ path: 'key', message: found }]);
    return found;
  }

  referenceTo({ key, revision }: Component): string {
    return this.current(key)?.revision === revision ? key : `${key}@${revision}`;
  }

  compile(entry: CatalogEntry): Component {
    let component = this.compiled.get(entry);
    if (!component) {
      component = {
        ...withLookup(this, () => read(componentSchema, entry.document, [entry.key])),
        revision: entry.revision,
        retired: entry.retired || undefined,
      };
      this.compiled.set(entry, component);
    }
    return component;
  }
}

const exportedItem = z.looseObject({
  key: z.string(),
  kind: z.string(),
  revision: z.int().min(1).default(1),
});
const exportedCatalog = z.object({
  items: z.array(exportedItem),
  nextCursor: z
    .null({ error: 'This is only one page of a catalog. Export it again with a higher limit.' })
    .optional(),
});

/** Reads what `GET /v1/catalog` gives, or a bare list of components. */
export function readCatalog(given: unknown): Catalog {
  const { items } = read(exportedCatalog, Array.isArray(given) ? { items: given } : given);
  const faults = new Map<string, Fault>();
  const note = (fault: Fault): void => void faults.set(`${fault.path} ${fault.message}`, fault);
  const seen = new Set<string>();
  for (const { key } of items) {
    if (seen.has(key)) note({ path: key, message: 'This key is used twice.' });
    seen.add(key);
  }
  const catalog = new Catalog(
    items.map((item) => ({
      key: item.key,
      kind: item.kind,
      revision: item.revision,
      retired: item.retired === true,
      document: item,
    })),
  );
  for (const entry of catalog.entries()) {
    try {
      catalog.compile(entry);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      error.faults.forEach(note);
    }
  }
  if (faults.size > 0) throw refusal([...faults.values()]);
  return catalog;
}
