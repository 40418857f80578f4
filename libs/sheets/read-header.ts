import { distance } from 'fastest-levenshtein';
import { KINDS, refuse, type SheetKind } from '#contracts';
import type { Kind } from '#equipment';
import {
  type Cell,
  type Heading,
  placeOf,
  readHeading,
  type Sheet,
  type SheetRow,
  simplified,
  unitIn,
  withUnit,
} from '#tables';
import { quoted } from '#units';
import { isCommon, LAYOUTS, type SheetColumn } from './layout.ts';
import { type PriceTerms, priceTermsOf } from './prices.ts';

export interface FoundHeading extends Heading {
  /** In a grid, the speed that this column of values is rated at. */
  readonly atSpeed?: string;
  readonly terms?: PriceTerms;
}

export interface Header {
  readonly row: SheetRow;
  /** The rows under the headings, and under any row of units. */
  readonly body: readonly SheetRow[];
  readonly headings: readonly FoundHeading[];
  /** Where the sheet has no column of kinds, or a row leaves it blank. */
  readonly kind?: SheetKind;
  readonly ignored: readonly string[];
}

const ALL_COLUMNS = KINDS.flatMap((kind) => LAYOUTS[kind].columns);
const KNOWN = new Set(['kind', 'revision', ...ALL_COLUMNS.flatMap(({ names }) => names)]);
const COMMON = new Set(['kind', 'revision', ...ALL_COLUMNS.filter(isCommon).flatMap(({ names }) => names)]);

function headingOf(cell: Cell): FoundHeading {
  const terms = priceTermsOf(String(cell));
  if (terms) return { text: String(cell), name: 'price', terms };
  if (/^price\b/i.test(String(cell))) return { text: String(cell), name: simplified(String(cell)) };
  const [, name, atSpeed, unit = ''] =
    /^(flow|power|q|p)\s*(?:at|@)?\s*(\d[\d., ]*(?:rpm|r\/min))\s*(.*)$/i.exec(String(cell)) ?? [];
  if (atSpeed)
    return {
      ...readHeading(`${name} ${unit}`.trim(), (known) => KNOWN.has(known)),
      text: String(cell),
      atSpeed,
    };
  return readHeading(cell, (known) => KNOWN.has(known));
}

export function columnFor({ name }: Heading, kind: Kind): SheetColumn | undefined {
  return LAYOUTS[kind].columns.find(({ names }) => names.includes(name));
}

export function kindNamed(name: string): Kind | undefined {
  return KINDS.find((kind) => [simplified(kind), `${simplified(kind)}s`].includes(simplified(name)));
}

export const has = (headings: readonly Heading[], wanted: string): boolean =>
  headings.some(({ name }) => name === wanted);

function kindOf(sheet: Sheet, headings: readonly Heading[], asked?: SheetKind): SheetKind | undefined {
  if (asked) return asked;
  const own = headings.filter(({ name }) => KNOWN.has(name) && !COMMON.has(name));
  // A price list may describe its items with one figure.
  const isDescribed = own.length === 1 && has(headings, 'price') && !has(headings, 'kind');
  if (own.length === 0 || isDescribed) return 'prices';
  const fitting = KINDS.filter((kind) => own.every((heading) => columnFor(heading, kind)));
  return kindNamed(sheet.name) ?? (fitting.length === 1 ? fitting[0] : undefined);
}

function isUnitRow({ cells }: SheetRow, keyColumn: number): boolean {
  return unitIn(cells[keyColumn]) === '' && cells.every((cell) => !/^[\d.,]/.test(String(cell)));
}

/** The first row with a column of keys. Whatever stands above it is a title. */
export function readHeader(sheet: Sheet, asked?: SheetKind): Header | undefined {
  const row = sheet.rows
    .slice(0, 50)
    .find(
      ({ cells }) =>
        cells.some((cell) => simplified(String(cell)) === 'key') &&
        cells.filter((cell) => cell !== '').length > 1,
    );
  if (!row) return undefined;
  const below = sheet.rows.filter(({ number }) => number > row.number);
  const key = row.cells.findIndex((cell) => simplified(String(cell)) === 'key');
  const units = below[0] && isUnitRow(below[0], key) ? below.shift() : undefined;
  const headings = row.cells.map((cell, column) => headingOf(withUnit(cell, units?.cells[column])));
  const seen = new Set<string>();
  for (const { text, name, atSpeed = '' } of headings) {
    const meant = ALL_COLUMNS.find(({ names }) => names.includes(name))?.heading ?? name;
    if (KNOWN.has(name) && seen.has(meant + atSpeed))
      refuse('invalid', placeOf(sheet, row, text), `Two columns both give the ${meant}.`);
    seen.add(meant + atSpeed);
    // Passing over a misspelt heading would silently lose its column.
    const near =
      !KNOWN.has(name) &&
      name.length > 4 &&
      ALL_COLUMNS.find(({ names }) => distance(names[0], name) <= (name.length > 7 ? 2 : 1));
    if (near)
      refuse(
        'invalid',
        placeOf(sheet, row, text),
        `${quoted(text)} is not a known heading. The nearest is "${near.heading}".`,
      );
  }
  const kind = kindOf(sheet, headings, asked);
  if (kind === 'prices' && !has(headings, 'price'))
    refuse(
      'invalid',
      placeOf(sheet, row),
      'A price list needs a column "price", as in "Price (USD)" or "Price per 6 m".',
    );
  const rated = headings.find(
    ({ name }) => !KNOWN.has(name) && /flow|head|power|efficiency|fuel|pressure/.test(name),
  );
  if (rated && kind !== 'prices')
    refuse(
      'invalid',
      placeOf(sheet, row, rated.text),
      "This looks like a rating, but is not a known heading. Use the template's, or take the column out.",
    );
  const isUsed = ({ name }: Heading): boolean =>
    kind === 'prices'
      ? /^(key|kind|name|revision|currency|per|unit|uom|price.*)$/.test(name) && KNOWN.has(name)
      : KNOWN.has(name);
  return {
    row,
    body: below,
    headings,
    kind,
    ignored: headings.filter((heading) => heading.text && !isUsed(heading)).map(({ text }) => text),
  };
}
