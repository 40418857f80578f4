import { didYouMean, type Fault, type ImportSettings, KINDS, type SheetKind } from '#contracts';
import { numberStyleIn, type SheetRow } from '#tables';
import { type Quantity, quoted } from '#units';
import { doubtAbout, lackOf } from './column-doubts.ts';
import type { Table } from './find-tables.ts';
import { type Given, refuseManyItems } from './given.ts';
import { isLineOfText } from './heading-rows.ts';
import { isSupplyHeading } from './headings.ts';
import { headingOf, LAYOUTS } from './layout.ts';
import { type Group, identityOf, readComponent, type Reading, textUnder } from './read-component.ts';
import { readGrid } from './read-grid.ts';
import { type Column, has, type Header, kindNamed, layoutKindOf, readHeader } from './read-header.ts';
import { keyIn } from './read-values.ts';
import { hasValue, isShareable, type SharedValues, statedIn } from './shared-values.ts';

export interface ReadTable {
  readonly kind?: SheetKind;
  readonly columns: readonly (Column & { readonly error?: string })[];
  /** What some row does not give, and whether it must. */
  readonly lacking: ReadonlyMap<string, 'needed' | 'optional'>;
  readonly unitless: readonly string[];
  readonly isAxisAssumed: boolean;
  /** With any of these, no row is read. */
  readonly errors: readonly Fault[];
  readonly notes: readonly string[];
  readonly given: readonly Given[];
}

const TOTAL =
  /^((grand|sub|sous|net)[ -]?)?(totals?|totaux|vat|tva|iva|tax|discount)\b( ?(g[eé]n[eé]ral|geral|ht|ttc|amount|price|cost|(in|ex)cl?\w*\.? vat|\(.*\)|@? ?[\d.,]+ ?%|usd|eur|:))*$/i;

function isTotal({ cells }: SheetRow): boolean {
  const first = cells.find((cell) => cell !== '');
  return typeof first === 'string' && first.length < 60 && TOTAL.test(first);
}

/** A component's rows are those that repeat its key, or leave the key blank under it. */
function groupsOf(reading: Reading, atTop: SharedValues, notes: string[]): Group[] {
  const { table, header, grid } = reading;
  const groups = new Map<string, Group>();
  const hasCaptions = header.kind !== 'prices' && (!!grid || !has(header, 'key'));
  const [totals, captions]: number[][] = [[], []];
  let [key, stated, section] = ['', atTop, 0];
  for (const row of table.body) {
    if (isTotal(row)) totals.push(row.number);
    else if (hasCaptions && isLineOfText(row)) {
      captions.push(row.number);
      const own = statedIn(row.cells.join(' '));
      if (own.size > 0) [stated, section] = [new Map([...lasting(atTop), ...own]), row.number];
    } else {
      const own = keyIn(identityOf(row, header));
      const above = groups.get(key)?.rows ?? [];
      const isSameLabel = (other: SheetRow): boolean =>
        JSON.stringify(grid?.labelOf(other)) === JSON.stringify(grid?.labelOf(row));
      // Each row of a grid is a model, unless it gives other figures of the model above.
      const isOwnItem = grid
        ? above.length === 0 ||
          above.some(isSameLabel) ||
          (own !== '' && own !== keyIn(identityOf(above[0], header)))
        : header.kind === 'prices' && (own === '' || !has(header, 'key'));
      if (isOwnItem) key = `\n${row.number}`;
      else if (own !== '' && !grid) key = `${section} ${own}`;
      if (!groups.has(key)) groups.set(key, { rows: [], stated });
      groups.get(key)?.rows.push(row);
    }
  }
  const placesOf = (numbers: number[]): string =>
    numbers
      .slice(0, 10)
      .map((number) => table.placeOf({ number, cells: [] }))
      .join('; ') + (numbers.length > 10 ? ' and more' : '');
  if (totals.length > 0) notes.push(`Totals and taxes were passed over: ${placesOf(totals)}.`);
  if (captions.length > 0) notes.push(`Lines with no figures give no component: ${placesOf(captions)}.`);
  return [...groups.values()];
}

/** A range is for one frequency throughout, but a new caption starts another voltage. */
export const lasting = (stated: SharedValues): SharedValues =>
  new Map([...stated].filter(([path]) => path === 'frequency'));

function shown(value: unknown): string {
  return typeof value === 'number'
    ? String(value)
    : `${(value as Quantity).value} ${(value as Quantity).unit}`;
}

/** What titles say is a guess, so it is told, and it gives way to the settings. */
function notesOnTitles(groups: readonly Group[], { table, header, shared }: Reading): string[] {
  const { kind } = header;
  if (!kind || kind === 'prices') return [];
  const firsts = groups.filter(({ stated }, at) => stated !== groups[at - 1]?.stated);
  return firsts.flatMap(({ stated, rows }) => {
    const facts = [...stated].filter(
      ([path, value]) => value !== null && hasValue(kind, path) && !has(header, path),
    );
    const told = (some: typeof facts): string =>
      some.map(([path, value]) => `${headingOf(path)} ${shown(value)}`).join(', ');
    const taken = facts.filter(([path]) => !shared.has(path));
    const overruled = facts.filter(
      ([path, value]) => shared.has(path) && JSON.stringify(shared.get(path)) !== JSON.stringify(value),
    );
    const place = table.placeOf(rows[0]);
    return [
      ...(taken.length > 0 ? [`From ${place} on, the title gives: ${told(taken)}.`] : []),
      ...(overruled.length > 0
        ? [`From ${place} on, the settings overrule the title, which gives: ${told(overruled)}.`]
        : []),
    ];
  });
}

function lackingIn(groups: readonly Group[], header: Header): ReadTable['lacking'] {
  const { kind, columns } = header;
  const price = columns.find(({ field }) => field === 'price.amount');
  const needs = LAYOUTS[kind ? layoutKindOf(kind) : 'pipe'].columns.flatMap(({ value }) => {
    if (!isShareable(value)) return [];
    const { path } = value;
    const isOfPrice = path.startsWith('price.');
    if (isOfPrice ? !price : !kind || kind === 'prices') return [];
    const isBlank = ({ rows }: Group): boolean => textUnder(path, rows[0], header) === '';
    const isInPrices =
      path === 'price.currency' && (!!price?.terms?.currency || /\p{L}|[€£₹₦]/u.test(price?.example ?? ''));
    const isFixed = isInPrices || (path === 'price.basis' && kind === 'prices');
    if (isFixed || (path === 'price.per' && price?.terms?.per) || !groups.some(isBlank)) return [];
    const isUnsaid = groups.some(({ stated }) =>
      value.isRequired ? !stated.get(path) : stated.get(path) === null,
    );
    const isNeeded = !has(header, path) && (isUnsaid || (path === 'price.currency' && price?.example !== ''));
    return [[path, isNeeded ? 'needed' : 'optional'] as const];
  });
  return new Map(needs);
}

function readGroup(group: Group, reading: Reading): Given {
  const { table, header } = reading;
  const [row] = group.rows;
  const typed = textUnder('kind', row, header);
  const kind =
    header.kind !== 'prices' && typed ? kindNamed(typed) : header.kind && layoutKindOf(header.kind);
  if (kind) return readComponent(group, kind, reading);
  const place = table.placeOf(row);
  const message = typed
    ? `${quoted(typed)} is not a kind.${didYouMean(typed, KINDS)}`
    : 'Its kind is not clear. Say what kind the file holds, or add a column "kind".';
  return {
    place,
    document: { key: keyIn(identityOf(row, header)) },
    isPriceOnly: false,
    faults: [{ path: place, message }],
    locate: () => place,
  };
}

function numberStyleOf({ sheet, body, grid }: Table, { columns }: Header): Reading['style'] {
  const numeric = columns
    .filter(
      ({ field }) =>
        field !== null && !/^(key|name|code|detail|manufacturer|provenance\.source)$/.test(field),
    )
    .map(({ index }) => index)
    .concat(grid?.columns ?? []);
  const rows = [...(grid?.axisRows.map(({ row }) => row) ?? []), ...body];
  return numberStyleIn(
    rows.flatMap(({ cells }) => numeric.map((index) => cells[index] ?? '')),
    sheet,
  );
}

/** `titled` is what the titles above the table say of the supply. */
export function readTable(
  table: Table,
  settings: ImportSettings,
  shared: SharedValues,
  titled: SharedValues,
): ReadTable {
  const header = readHeader(table, settings);
  const columns = header.columns.map((column) => ({ ...column, error: doubtAbout(column, header, table) }));
  const style = numberStyleOf(table, header);
  const grid = table.grid && readGrid(table, table.grid, settings, style);
  const reading = { table, header, settings, shared, style, grid };
  const notes: string[] = [];
  const supply = columns.find(({ field, text }) => field === 'name' && isSupplyHeading(text));
  const groups = groupsOf(
    reading,
    supply ? new Map([...lasting(titled), ...statedIn(supply.text)]) : titled,
    notes,
  )
    // Beside the other supply's model, a blank says that this one is not made.
    .filter(({ rows }) => !supply || identityOf(rows[0], header) !== '');
  refuseManyItems(groups.length);
  const lacking = lackingIn(groups, header);
  const lack = lackOf(header);
  const place = table.placeOf(table.row);
  // A sheet in the template's own layout is told row by row, since its rows may be of several kinds.
  const isAsked = ([path, need]: [string, string]): boolean =>
    need === 'needed' && !shared.has(path) && (!!grid || !has(header, 'key') || path === 'frequency');
  const errors = [
    ...columns.flatMap(({ error, id }) =>
      error ? { path: table.placeOf(table.row, id), message: error } : [],
    ),
    ...(lack ? [{ path: place, message: lack }] : []),
    ...(grid?.errors ?? []),
    ...[...lacking].filter(isAsked).map(([path]) => ({
      path: `shared.${path}`,
      message: `The table at ${place} does not give its ${headingOf(path)}. Give it once for all rows.`,
    })),
  ];
  const passedOver = columns.filter(({ field, error }) => field === null && !error).map(({ id }) => id);
  if (passedOver.length > 0) notes.push(`These columns were passed over: ${passedOver.join(', ')}.`);
  const isAxisAssumed = !!table.grid && !table.grid.axis;
  if (isAxisAssumed && !settings.axis)
    notes.push(`The figures at ${place} are taken as flows, and the cells as heads.`);
  return {
    kind: header.kind,
    columns,
    lacking,
    unitless: grid?.unitless ?? [],
    isAxisAssumed,
    errors,
    notes: [...notes, ...notesOnTitles(groups, reading)],
    given: errors.length > 0 ? [] : groups.map((group) => readGroup(group, reading)),
  };
}
