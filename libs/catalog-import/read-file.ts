import {
  decodeText,
  type Fault,
  type ImportSettings,
  isCompoundFile,
  isRecord,
  isZip,
  readJson,
  refuse,
} from '#contracts';
import { readSheets, type Sheet } from '#formats';
import { type Quantity, quoted } from '#units';
import { likeliestTable, type Table, tablesIn } from './find-tables.ts';
import { type Given, refuseManyItems } from './given.ts';
import { LAYOUTS } from './layout.ts';
import { lasting, type ReadTable, readTable } from './read-table.ts';
import { readShared, refuseUnknownFields, type SharedValues, statedIn } from './shared-values.ts';

export interface CatalogFile {
  readonly given: readonly Given[];
  /** What was passed over or assumed. */
  readonly notes: readonly string[];
  /** What keeps a table from being read, and the settings can mend. */
  readonly errors: readonly Fault[];
  readonly tables: readonly ReadTable[];
  readonly settings: ImportSettings;
}

function isJson(bytes: Uint8Array): boolean {
  return !isZip(bytes) && !isCompoundFile(bytes) && /^\s*(\{|\[\s*[{\]])/.test(decodeText(bytes));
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

/** One model may be made for several supplies, each of which then needs a key of its own. */
function withDistinctKeys(given: readonly Given[]): Given[] {
  const suppliesOf = ({ document: { phases, voltage, frequency } }: Given): string[] => [
    typeof phases === 'number' ? `-${phases}ph` : '',
    ...[voltage, frequency].map((figure) =>
      isRecord(figure) ? `-${(figure as unknown as Quantity).value}${String(figure.unit).toLowerCase()}` : '',
    ),
  ];
  const supplies = new Map<unknown, Set<string>[]>();
  for (const item of given.filter(({ isKeyMade }) => isKeyMade)) {
    const seen = supplies.get(item.document.key) ?? [new Set(), new Set(), new Set()];
    suppliesOf(item).forEach((part, at) => seen[at].add(part));
    supplies.set(item.document.key, seen);
  }
  return given.map((item) => {
    const seen = item.isKeyMade && supplies.get(item.document.key);
    const ending = seen
      ? suppliesOf(item)
          .filter((_, at) => seen[at].size > 1)
          .join('')
      : '';
    return ending
      ? { ...item, document: { ...item.document, key: String(item.document.key) + ending } }
      : item;
  });
}

function readSheet(
  sheet: Sheet,
  tables: readonly Table[],
  settings: ImportSettings,
  shared: SharedValues,
): ReadTable[] {
  let titled: SharedValues = statedIn(sheet.name);
  let count = 0;
  return tables.map((table, at) => {
    const own = statedIn(table.titles.join('\n'));
    titled = new Map([...(at === 0 ? titled : lasting(titled)), ...own]);
    const read = readTable(table, settings, shared, titled);
    refuseManyItems((count += read.given.length));
    return read;
  });
}

/** Beside a range's grid, a maker prints tables of sizes and weights, which describe no item of their own. */
function withoutSideTables(tables: readonly ReadTable[]): readonly ReadTable[] {
  if (!tables.some(({ hasGrid }) => hasGrid)) return tables;
  return tables.map((table) => {
    const { kind, columns, hasGrid, hasUnheadedCells, place } = table;
    const needsMore = !kind || kind === 'prices' || LAYOUTS[kind].tables.length > 0;
    const givesMore = columns.some(({ field }) =>
      /^(key|kind|price\.amount|flow|fuelRate|specificFuel)$/.test(field ?? ''),
    );
    if (hasGrid || hasUnheadedCells || !needsMore || givesMore) return table;
    return {
      ...table,
      // Its columns stay on offer, in case one holds prices under a heading that is not known.
      columns: columns.map((column) => ({ ...column, error: undefined })),
      lacking: new Map(),
      errors: [],
      given: [],
      notes: [`The table at ${place} has no column of flows or prices, and was passed over.`],
    };
  });
}

/** A misspelt heading in the settings would otherwise change nothing, with no word. */
function strayColumns(tables: readonly Table[], { columns = {} }: ImportSettings): Fault[] {
  const ids = new Set(
    tables.flatMap((table) =>
      table.headings.flatMap((text, at) => [text.replace(/\s+/g, ' '), table.letterOf(at)]),
    ),
  );
  return Object.keys(columns)
    .filter((id) => !ids.has(id))
    .map((id) => ({
      path: `columns.${id}`,
      message: `No table has the heading or letter ${quoted(id)}. Check its spelling.`,
    }));
}

async function readTables(
  bytes: Uint8Array,
  settings: ImportSettings,
): Promise<Omit<CatalogFile, 'settings'>> {
  refuseUnknownFields(settings);
  const shared = readShared(settings);
  const sheets = await readSheets(bytes);
  const found = sheets.map((sheet) => (sheet.isHidden ? [] : tablesIn(sheet, settings)));
  if (found.flat().length === 0)
    sheets.forEach((sheet, at) =>
      found[at].push(...[(!sheet.isHidden && likeliestTable(sheet)) || []].flat()),
    );
  refuseManyItems(found.flat().length);
  const tables = withoutSideTables(
    sheets.flatMap((sheet, at) => readSheet(sheet, found[at], settings, shared.values)),
  );
  const passedOver = sheets
    .filter(({ name, rows }, at) => name && rows.length > 0 && found[at].length === 0)
    .map(
      ({ name, isHidden }) =>
        `The sheet "${name}" ${isHidden ? 'is hidden' : 'has no table of items'}, and was passed over.`,
    );
  const errors = [
    ...shared.errors,
    ...strayColumns(found.flat(), settings),
    ...tables.flatMap((table) => table.errors),
  ];
  const isFirstOfSetting = ({ path }: Fault, at: number): boolean =>
    !/^(shared|units)\./.test(path) || errors.findIndex((error) => error.path === path) === at;
  return {
    given: withDistinctKeys(tables.flatMap(({ given }) => given)),
    notes: [...new Set([...passedOver, ...tables.flatMap(({ notes }) => notes)])],
    errors: errors.filter(isFirstOfSetting),
    tables,
  };
}

/** Components or prices, from JSON, a workbook or CSV. */
export async function readCatalogFile(
  bytes: Uint8Array,
  settings: ImportSettings = {},
): Promise<CatalogFile> {
  const hasSettings = Object.keys(settings).some((name) => name !== 'kind');
  const notes = hasSettings ? ['The settings are for tables, and change nothing in a JSON file.'] : [];
  const file = isJson(bytes)
    ? { given: readItems(readJson(bytes)), notes, errors: [], tables: [] }
    : await readTables(bytes, settings);
  if (file.given.length === 0 && file.errors.length === 0)
    refuse(
      'invalid',
      '',
      'The file has nothing to import. A table needs a row of headings with "key", "model", "name" or "code", and rows under it.',
    );
  refuseManyItems(file.given.length);
  return { ...file, settings };
}
