import { didYouMean, type Fault, KINDS, LIMITS, refuse } from '#contracts';
import type { Kind } from '#equipment';
import {
  type Cell,
  numberStyleIn,
  placeOf,
  ratingOf,
  type RatingPoint,
  readQuantityCell,
  type Sheet,
  type SheetRow,
} from '#tables';
import { type NumberStyle, type Quantity, QuantityError, quoted } from '#units';
import { type Document, setValue, valueAt } from './documents.ts';
import { headingOf, LAYOUTS, type SheetColumn, type TableShape } from './layout.ts';
import { columnFor, type FoundHeading, has, type Header, kindNamed } from './read-header.ts';
import { readMoney, readPricedLength } from './prices.ts';
import { keyIn, readValue } from './read-values.ts';

/** One component, or one price, as a file gives it. */
export interface Given {
  readonly place: string;
  readonly document: Document;
  readonly isPriceOnly: boolean;
  /** What the sheet has no column for, and so says nothing about. */
  readonly unmentioned?: readonly string[];
  /** What could not be read at all. */
  readonly faults: readonly Fault[];
  /** Where in the file a path of the document is. */
  locate(path: string): string;
}

interface Reading {
  readonly sheet: Sheet;
  readonly header: Header;
  readonly style?: NumberStyle;
}

function cellUnder(name: string, row: SheetRow, { headings }: Header): Cell {
  return row.cells[headings.findIndex((heading) => heading.name === name)] ?? '';
}

/** A component's rows are those that repeat its key, or leave the key blank under it. */
function groupsOf(header: Header): SheetRow[][] {
  const groups = new Map<string, SheetRow[]>();
  let key = '';
  for (const row of header.body) {
    // Files that were joined repeat their headings.
    if (row.cells.every((cell, column) => cell === header.row.cells[column])) continue;
    const own = keyIn(cellUnder('key', row, header));
    key = own || (header.kind === 'prices' ? `\n${row.number}` : key);
    groups.set(key, [...(groups.get(key) ?? []), row]);
  }
  return [...groups.values()];
}

/** A row gives a point to each rating whose own columns it fills. A body's speed and head belong to both of its own. */
function tablesFor(point: RatingPoint, tables: readonly TableShape[]): TableShape[] {
  const isOwn = (name: string): boolean =>
    tables.filter(({ columns }) => columns.some((column) => column.name === name)).length === 1;
  return tables.filter(({ columns }) => columns.some(({ name }) => name in point && isOwn(name)));
}

function readComponent(rows: readonly SheetRow[], kind: Kind, { sheet, header, style }: Reading): Given {
  const isPriceOnly = header.kind === 'prices';
  const document: Document = isPriceOnly ? {} : { kind };
  const faults: Fault[] = [];
  const { tables } = LAYOUTS[kind];
  const points = new Map(tables.map((table) => [table, [] as { row: SheetRow; point: RatingPoint }[]]));

  function put(path: string, value: unknown): void {
    if (value === undefined) return;
    const earlier = valueAt(document, path);
    if (earlier !== undefined && JSON.stringify(earlier) !== JSON.stringify(value)) {
      throw new QuantityError(
        `This key already has another ${headingOf(path)}, in a heading, a cell or an earlier row.`,
      );
    }
    setValue(document, path, value);
  }

  function readOne(cell: Cell, heading: FoundHeading, { value }: SheetColumn): void {
    if (value?.path === 'price.per') return put(value.path, readPricedLength(cell, heading.unit, style));
    if (value?.path !== 'price.amount')
      return value && put(value.path, readValue(cell, value, heading.unit, style));
    const { amount, currency } = readMoney(cell, style);
    put('price.amount', amount);
    put('price.currency', heading.terms?.currency);
    put('price.currency', currency);
    if (heading.terms?.per) put('price.per', readPricedLength(heading.terms.per));
  }

  for (const row of rows) {
    const plain: Record<string, Quantity> = {};
    const gridded: RatingPoint[] = [];
    row.cells.forEach((cell, index) => {
      const heading: FoundHeading | undefined = header.headings[index];
      if (cell === '' || heading?.name === 'kind' || header.ignored.includes(heading?.text)) return;
      try {
        if (heading?.name === 'revision') return put('revision', Number(cell));
        if (!heading?.text)
          throw new QuantityError(
            `${quoted(String(cell))} stands under no heading. Is there a comma in a text or a number?`,
          );
        const column = columnFor(heading, kind);
        if (!column) throw new QuantityError(`A ${kind} has no such value.`);
        if (!column.rated && row !== rows[0] && cellUnder('key', row, header) === '')
          throw new QuantityError(
            'A row with no key can only add a point to the rating above it. Give it a key.',
          );
        if (!column.rated) return readOne(cell, heading, column);
        const quantity = readQuantityCell(
          cell,
          column.rated.measure,
          heading.unit ?? (column.measure === 'efficiency' ? 'fraction' : undefined),
          style,
        );
        if (heading.atSpeed)
          gridded.push({
            speed: readQuantityCell(heading.atSpeed, 'speed', undefined, style),
            [column.rated.name]: quantity,
          });
        else plain[column.rated.name] = quantity;
      } catch (error) {
        if (!(error instanceof QuantityError)) throw error;
        faults.push({ path: placeOf(sheet, row, heading?.text), message: error.message });
      }
    });
    for (const point of gridded.length > 0 ? gridded.map((cell) => ({ ...plain, ...cell })) : [plain]) {
      for (const table of tablesFor(point, tables)) points.get(table)?.push({ row, point });
    }
  }
  for (const [{ path, columns }, found] of points) {
    if (found.length > 0)
      document[path] = ratingOf(
        found.map(({ point }) => point),
        columns,
      );
  }
  // A currency or a length alone, as a template leaves them, is no price.
  if (valueAt(document, 'price.amount') === undefined) delete document.price;

  const place = placeOf(sheet, rows[0]);
  function locate(path: string): string {
    const [, name, index, column] = /^(\w+)\.(?:points\.(\d+)|units)(?:\.(\w+))?/.exec(path) ?? [];
    const row = [...points].find(([table]) => table.path === name)?.[1][Number(index)]?.row ?? rows[0];
    return placeOf(
      sheet,
      row,
      name
        ? column && headingOf(column)
        : tables.some((table) => table.path === path)
          ? undefined
          : headingOf(path),
    );
  }
  const unmentioned = ['name', 'manufacturer', 'price'].filter((name) => !has(header.headings, name));
  return { place, document, isPriceOnly, unmentioned, faults, locate };
}

export function refuseManyItems(count: number): void {
  if (count > LIMITS.importedItems)
    refuse('too-large', '', `The file has ${count} items; the limit is ${LIMITS.importedItems}.`);
}

export function readComponents(sheet: Sheet, header: Header): Given[] {
  const groups = groupsOf(header);
  refuseManyItems(groups.length);
  const isText = ({ name }: FoundHeading): boolean => /^(key|name|manufacturer|maker|source)$/.test(name);
  const isNumeric = header.headings.map(
    (heading) => !isText(heading) && !header.ignored.includes(heading.text),
  );
  const numbers = header.body.flatMap(({ cells }) => cells.filter((_, column) => isNumeric[column]));
  const reading = { sheet, header, style: numberStyleIn(numbers, sheet) };
  return groups.map((rows) => {
    const typed = String(cellUnder('kind', rows[0], header));
    // A pipe has every column that a price list can.
    const kind = header.kind === 'prices' ? 'pipe' : typed ? kindNamed(typed) : header.kind;
    if (kind) return readComponent(rows, kind, reading);
    const place = placeOf(sheet, rows[0]);
    const message = typed
      ? `${quoted(typed)} is not a kind.${didYouMean(typed, KINDS)}`
      : 'Its kind is not clear. Add a column "kind".';
    return {
      place,
      document: { key: keyIn(cellUnder('key', rows[0], header)) },
      isPriceOnly: false,
      faults: [{ path: place, message }],
      locate: () => place,
    };
  });
}
