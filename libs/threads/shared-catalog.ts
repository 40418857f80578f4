import { deserialize, serialize } from 'node:v8';
import { Catalog, type CatalogEntry } from '#contracts';

/** A snapshot in memory that every thread can read, so that passing it with a task copies nothing. */
export interface SharedCatalog {
  readonly serial: number;
  readonly revisions: SharedArrayBuffer;
}

const shared = new WeakMap<Catalog, SharedCatalog>();
let lastSerial = 0;

/** On the main thread. Each snapshot is written once. */
export function shareCatalog(catalog: Catalog): SharedCatalog {
  let written = shared.get(catalog);
  if (!written) {
    const bytes = serialize(catalog.revisions);
    written = { serial: ++lastSerial, revisions: new SharedArrayBuffer(bytes.length) };
    new Uint8Array(written.revisions).set(bytes);
    shared.set(catalog, written);
  }
  return written;
}

let opened: { readonly serial: number; readonly catalog: Catalog } | undefined;

/** In a worker, which keeps the last snapshot with all that it has compiled. */
export function openCatalog({ serial, revisions }: SharedCatalog): Catalog {
  if (opened?.serial !== serial)
    opened = { serial, catalog: new Catalog(deserialize(new Uint8Array(revisions)) as CatalogEntry[]) };
  return opened.catalog;
}
