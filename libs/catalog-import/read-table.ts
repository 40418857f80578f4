import { didYouMean, type Fault, type ImportSettings, KINDS, type SheetKind } from '#contracts';
import { numberStyleIn, type SheetRow } from '#formats';
import { type Quantity, quoted } from '#units';
import { questionAbout, lackOf } from './column-questions.ts';
import type { Table } from './find-tables.ts';
import { type Given, refuseManyItems } from './given.ts';
import { isLineOfText } from './heading-rows.ts';
import { headingOf, LAYOUTS } from './layout.ts';
import { readComponent } from './read-component.ts';
import { readGrid } from './read-grid.ts';
import { has, kindNamed, layoutKindOf, readHeader } from './read-header.ts';
import { type Header } from './header.ts';
import { type Column } from './header.ts';
import { keyIn } from './read-values.ts';
import { type Group, identityOf, type Reading, textUnder } from './reading.ts';
import { type SettledGroup, type TitledRows, voltageQuestion, withSupplies } from './settle-supply.ts';
import { hasValue, isShareable, type SharedValues, statedIn } from './shared-values.ts';

export interface ReadTable {
  readonly kind?: SheetKind;
  readonly columns: readonly (Column & { readonly error?: string })[];
  /** What some row does not give, and whether it must. */
  readonly lacking: ReadonlyMap<string, 'needed' | 'optional'>;
  readonly unitless: readonly string[];
  readonly isAxisAssumed: boolean;
  readonly place: string;
  readonly hasGrid: boolean;
  /** Figures under no heading may be a grid that was not understood. */
  readonly hasUnheadedCells: boolean;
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

/** A model that is made for several supplies is often named only on the first of their rows. */
function withModelOf(above: SheetRow | undefined, row: SheetRow, header: Header): SheetRow {
  const supplyOf = (one: SheetRow): string =>
    textUnder('voltage', one, header) + textUnder('phases', one, header);
  if (!above || supplyOf(row) === '' || supplyOf(row) === supplyOf(above)) return row;
  const isName = (at: number): boolean =>
    header.columns.some(({ index, field }) => index === at && field === 'name');
  return { ...row, cells: row.cells.map((cell, at) => (isName(at) ? (above.cells[at] ?? '') : cell)) };
}

/** A component's rows are those that repeat its key, or leave the key blank under it. */
function groupsOf(reading: Reading, atTop: SharedValues, notes: string[]): TitledRows[] {
  const { table, header, grid } = reading;
  const groups = new Map<string, TitledRows>();
  const hasCaptions = header.kind !== 'prices' && (!!grid || !has(header, 'key'));
  const [totals, captions]: number[][] = [[], []];
  let [key, stated, section] = ['', atTop, 0];
  let isCaptioned = false;
  for (const row of table.body) {
    if (isTotal(row)) totals.push(row.number);
    else if (hasCaptions && isLineOfText(row)) {
      captions.push(row.number);
      const own = statedIn(row.cells.join(' '));
      if (own.size > 0) [stated, section] = [new Map([...lasting(atTop), ...own]), row.number];
      isCaptioned ||= own.has('phases') || own.has('voltage');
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
      if (!groups.has(key)) groups.set(key, { rows: [], titled: stated, isCaptioned });
      groups.get(key)?.rows.push(grid && isOwnItem && own === '' ? withModelOf(above[0], row, header) : row);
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
function notesOnTitles(groups: readonly SettledGroup[], { table, header: { kind } }: Reading): string[] {
  if (!kind || kind === 'prices') return [];
  const said = new Map<SharedValues, Set<string>>();
  return groups.flatMap(({ titled, stated, own, shared, header, rows }) => {
    const facts = [...stated].filter(
      ([path, value]) => value !== null && hasValue(kind, path) && !has(header, path) && !own.has(path),
    );
    const told = (some: typeof facts): string =>
      some.map(([path, value]) => `${headingOf(path)} ${shown(value)}`).join(', ');
    const taken = facts.filter(([path]) => !shared.has(path));
    const overruled = facts.filter(
      ([path, value]) => shared.has(path) && JSON.stringify(shared.get(path)) !== JSON.stringify(value),
    );
    const earlier = said.get(titled) ?? new Set();
    const news = [
      ...(taken.length > 0 ? [`the title gives: ${told(taken)}`] : []),
      ...(overruled.length > 0 ? [`the settings overrule the title, which gives: ${told(overruled)}`] : []),
    ].filter((note) => !earlier.has(note));
    said.set(titled, new Set([...earlier, ...news]));
    return news.map((note) => `From ${table.placeOf(rows[0])} on, ${note}.`);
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
    const isBlank = (group: Group): boolean =>
      !group.own.has(path) && textUnder(path, group.rows[0], group.header) === '';
    const isInPrices =
      path === 'price.currency' && (!!price?.terms?.currency || /\p{L}|[€£₹₦]/u.test(price?.example ?? ''));
    const isFixed = isInPrices || (path === 'price.basis' && kind === 'prices');
    if (isFixed || (path === 'price.per' && price?.terms?.per) || !groups.some(isBlank)) return [];
    const isUnsaid = groups.some(
      ({ own, stated }) =>
        !own.has(path) && (value.isRequired ? !stated.get(path) : stated.get(path) === null),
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
  const columns = header.columns.map((column) => ({
    ...column,
    error: questionAbout(column, header, table),
  }));
  const style = numberStyleOf(table, header);
  const grid = table.grid && readGrid(table, table.grid, settings, style);
  const reading = { table, header, settings, shared, style, grid };
  const notes: string[] = [];
  const curves = groupsOf(reading, titled, notes);
  refuseManyItems(curves.length);
  const groups = withSupplies(curves, reading);
  refuseManyItems(groups.length);
  const question = voltageQuestion(groups, reading);
  const lacking = new Map(lackingIn(groups, header));
  if (question) lacking.set('voltage', 'needed');
  const lack = lackOf(header);
  const place = table.placeOf(table.row);
  // A sheet in the template's own layout is told row by row, since its rows may be of several kinds.
  const isAsked = ([path, need]: [string, string]): boolean =>
    need === 'needed' &&
    groups.some((group) => !group.own.has(path) && !group.shared.has(path)) &&
    !(question && path === 'voltage') &&
    (!!grid || !has(header, 'key') || path === 'frequency');
  const errors = [
    ...columns.flatMap(({ error, id }) =>
      error ? { path: table.placeOf(table.row, id), message: error } : [],
    ),
    ...(lack ? [{ path: place, message: lack }] : []),
    ...(grid?.errors ?? []),
    ...(question ? [{ path: 'shared.voltage', message: question }] : []),
    ...[...lacking].filter(isAsked).map(([path]) => ({
      path: `shared.${path}`,
      message: `The table at ${place} does not give its ${headingOf(path)}. Give it once for all rows.`,
    })),
  ];
  const passedOver = columns.filter(({ field, error }) => field === null && !error).map(({ id }) => id);
  if (passedOver.length > 0) notes.push(`These columns were passed over: ${passedOver.join(', ')}.`);
  const price = columns.find(({ field }) => field === 'price.amount');
  if (price && !price.supply && groups.length > curves.length)
    notes.push(`The one price in ${quoted(price.id)} is taken for each of a row's models.`);
  const isAxisAssumed = !!table.grid && !table.grid.axis;
  if (isAxisAssumed && !settings.axis)
    notes.push(`The figures at ${place} are taken as flows, and the cells as heads.`);
  return {
    kind: header.kind,
    columns,
    lacking,
    unitless: grid?.unitless ?? [],
    isAxisAssumed,
    place,
    hasGrid: !!grid,
    hasUnheadedCells: table.body.some(({ cells }) =>
      cells.some((cell, at) => cell !== '' && !table.headings[at]),
    ),
    errors,
    notes: [
      ...notes,
      ...new Set(groups.flatMap(({ note }) => note ?? [])),
      ...notesOnTitles(groups, reading),
    ],
    given: errors.length > 0 ? [] : groups.map((group) => readGroup(group, reading)),
  };
}
