import { decodeText, isRecord, readJson, refuse, type SheetKind } from '#contracts';
import { readSheets } from '#tables';
import { type Given, readComponents, refuseManyItems } from './read-components.ts';
import { readHeader } from './read-header.ts';

export interface CatalogFile {
  readonly given: readonly Given[];
  /** What was passed over. */
  readonly notes: readonly string[];
}

function isJson(bytes: Uint8Array): boolean {
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
  return !isZip && bytes[0] !== 0xd0 && /^\s*(\{|\[\s*[{\]])/.test(decodeText(bytes));
}

function readItems(json: unknown): Given[] {
  const items: unknown = isRecord(json) ? (json.items ?? [json]) : json;
  if (!Array.isArray(items)) refuse('invalid', 'items', 'This must be a list of components.');
  return items.map((item: unknown, index): Given => {
    const place = `item ${index + 1}`;
    const document = isRecord(item) ? item : {};
    const isPriceOnly = Object.keys(document).every((name) => ['key', 'price', 'currency'].includes(name));
    const { currency, ...rest } = document;
    const priced =
      isPriceOnly && typeof rest.price === 'number'
        ? { ...rest, price: { amount: rest.price, currency } }
        : document;
    return {
      place,
      document: priced,
      isPriceOnly,
      faults: [],
      locate: (path) => (path ? `${place}, ${path}` : place),
    };
  });
}

async function readTables(bytes: Uint8Array, kind?: SheetKind): Promise<CatalogFile> {
  const notes: string[] = [];
  const given = (await readSheets(bytes)).flatMap((sheet) => {
    if (sheet.isHidden) {
      notes.push(`The sheet "${sheet.name}" is hidden, and was passed over.`);
      return [];
    }
    const header = readHeader(sheet, kind);
    if (!header && sheet.name && sheet.rows.length > 0)
      notes.push(`The sheet "${sheet.name}" has no column "key", and was passed over.`);
    if (header?.ignored.length) notes.push(`These columns were passed over: ${header.ignored.join(', ')}.`);
    return header ? readComponents(sheet, header) : [];
  });
  return { given, notes };
}

/** Components or prices, from JSON, XLSX or CSV. */
export async function readCatalogFile(bytes: Uint8Array, kind?: SheetKind): Promise<CatalogFile> {
  const file = isJson(bytes)
    ? { given: readItems(readJson(bytes)), notes: [] }
    : await readTables(bytes, kind);
  if (file.given.length === 0)
    refuse(
      'invalid',
      '',
      'The file has nothing to import. A table needs a row of headings with "key", and rows under it.',
    );
  refuseManyItems(file.given.length);
  return file;
}
