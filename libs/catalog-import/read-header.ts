import { type ImportSettings, KINDS, type SheetKind, SOLD_BY_LENGTH } from '#contracts';
import type { Kind } from '#equipment';
import { isUnitOf, simplified } from '#formats';
import type { Table } from './find-tables.ts';
import type { Column, Header } from './header.ts';
import {
  choiceFor,
  columnFor,
  headingIn,
  isIdentity,
  isKnown,
  isOurUnit,
  STRICT_NAMES,
  suppliersWordsFor,
} from './headings.ts';
import { ALL_COLUMNS, fieldOf, isCommon, LAYOUTS } from './layout.ts';
import { priceTermsOf } from './prices.ts';
import { isNone } from './read-values.ts';
import { withSuppliesByPlace } from './supply-columns.ts';
import { printedSupply } from './supply-words.ts';

const COMMON = new Set(['kind', 'revision', ...ALL_COLUMNS.filter(isCommon).flatMap(({ names }) => names)]);

/** A pipe has every column that a price list can. */
export const layoutKindOf = (kind: SheetKind): Kind => (kind === 'prices' ? 'pipe' : kind);

export function kindNamed(name: string): Kind | undefined {
  return KINDS.find((kind) => [simplified(kind), `${simplified(kind)}s`].includes(simplified(name)));
}

export const has = ({ columns }: Header, wanted: string): boolean =>
  columns.some(({ field }) => field === wanted);

type Draft = Omit<Column, 'field'>;

function draftOf(table: Table, index: number, settings: ImportSettings): Draft {
  const heading = headingIn(table.headings[index]);
  const letter = table.letterOf(index);
  const isDistinct =
    heading.text !== '' && table.headings.filter((text) => text === table.headings[index]).length === 1;
  const example = String(
    table.body.find(({ cells }) => (cells[index] ?? '') !== '' && !isNone(cells[index]))?.cells[index] ?? '',
  );
  // A heading such as "A" must not be taken for another column's letter.
  const byLetter = table.headings.includes(letter) && isDistinct ? undefined : choiceFor(letter, settings);
  const { field, unit } = choiceFor(heading.text, settings) ?? byLetter ?? {};
  const draft = {
    ...heading,
    index,
    id: isDistinct ? heading.text : letter,
    example,
    isChosen: field !== undefined,
  };
  if (field === null) return { ...draft, name: '' };
  const name = field === undefined ? heading.name : simplified(field);
  if (name === 'price' || name === 'priceamount') {
    const stated = unit || (heading.terms ? '' : /[([](.*)[)\]]|\/.*|\bper .*/i.exec(heading.text)?.[0]);
    const terms = stated ? priceTermsOf(`price ${stated}`) : (heading.terms ?? {});
    return { ...draft, name: 'price', terms, unit: stated || undefined, isLoose: !field && heading.isLoose };
  }
  if (field) return { ...draft, name, unit: unit || heading.unit, terms: undefined, isLoose: false };
  // Under "Supply" or "V/Ph/Hz", the cells show what the column holds.
  if (!isKnown(name) && printedSupply(example) && /v|~|ph/i.test(example + heading.text[0]))
    return { ...draft, name: 'v', unit: 'V', isLoose: true };
  // Nothing else on a data sheet is in hertz.
  const isFrequency = !isKnown(name) && isUnitOf(unitShownBy(draft) ?? '', 'frequency');
  return {
    ...draft,
    unit: unit || heading.unit,
    ...(isFrequency && { name: 'hz', unit: 'Hz', isLoose: true }),
  };
}

/** The unit in a column's heading, as its last word or not, or else in its first cell. */
export function unitShownBy({ unit, text, example }: Draft): string | undefined {
  const inCell = /^\d[\d.,]* ?([^\d.,].*)$/.exec(example)?.[1];
  return [unit, /[^ _]*$/.exec(text)?.[0], inCell].find(
    (shown) => shown && !/^(1|-)$/.test(shown) && isOurUnit(shown),
  );
}

function kindOf({ sheet, grid }: Table, drafts: readonly Draft[], asked?: SheetKind): SheetKind | undefined {
  if (asked) return asked;
  const gives = (wanted: string): boolean => drafts.some(({ name }) => name === wanted);
  if (grid) return kindNamed(sheet.name) ?? 'submersible';
  const own = drafts.filter(({ name }) => STRICT_NAMES.has(name) && !COMMON.has(name));
  const fitting = KINDS.filter((kind) => own.every((heading) => columnFor(heading, kind)));
  const isWhole = (kind: Kind): boolean => {
    const { columns, tables } = LAYOUTS[kind];
    const needed = columns.filter(({ value, rated }) => (tables.length > 0 ? rated : value)?.isRequired);
    return needed.every(
      (column) => isCommon(column) || drafts.some((draft) => columnFor(draft, kind) === column),
    );
  };
  // A price list may describe its items with one figure, and a dealer's with more.
  const isDescribed =
    gives('price') && !gives('kind') && (own.length === 1 || (!gives('key') && !fitting.some(isWhole)));
  if (own.length === 0 || isDescribed) return 'prices';
  const likeliest = fitting.length > 1 && !gives('kind') ? fitting.filter(isWhole) : fitting;
  return kindNamed(sheet.name) ?? (likeliest.length === 1 ? likeliest[0] : undefined);
}

function fieldIn(draft: Draft, kind: SheetKind | undefined, isGrid: boolean): string | null {
  const { name } = draft;
  if (/^(kind|revision|code|detail)$/.test(name)) return name;
  if (suppliersWordsFor('code').includes(name)) return 'code';
  const kinds = kind ? [layoutKindOf(kind)] : KINDS;
  const ours = ALL_COLUMNS.find(({ names }) => names.includes(name));
  const column = (!kind && ours) || kinds.map((one) => columnFor(draft, one)).find(Boolean);
  if (kind === 'prices') {
    const field = column ? fieldOf(column) : '';
    if (/^(key|name|unitLength|price\..*)$/.test(field)) return field;
    return isKnown(name) && !/^(basis|source|provenance)/.test(name) ? 'detail' : null;
  }
  // Beside a grid, P2 is the motor's size and not a point of the curve.
  if (isGrid && name === 'p2') return 'motorPower';
  if (column) return fieldOf(column);
  if (suppliersWordsFor('unitLength').includes(name) && SOLD_BY_LENGTH.some((one) => one === kind))
    return 'price.per';
  // It is another kind's, so each row is told that it has no such value.
  return ours ? fieldOf(ours) : null;
}

/** Of the columns that give one field, a supplier's word gives way to ours, or to a likelier word. */
function givesWay(column: Column, columns: readonly Column[], kind?: SheetKind): boolean {
  const { field, isLoose, name, unit } = column;
  if (!isLoose || field === null || field === 'detail') return false;
  if (field === 'name' && kind !== 'prices' && columns.some((other) => other.field === 'key')) return true;
  const rank = (word: string): number => suppliersWordsFor(field).indexOf(word);
  return columns.some(
    (other) =>
      other !== column &&
      other.field === field &&
      (!unit || field === 'price.amount' || other.unit === unit) &&
      (!other.isLoose || (isIdentity(name) && rank(other.name) < rank(name))),
  );
}

/** What each column of a table holds. */
export function readHeader(table: Table, settings: ImportSettings): Header {
  const { grid, headings } = table;
  const drafts = headings
    .map((_, index) => draftOf(table, index, settings))
    .filter(({ index }) => !grid?.columns.includes(index) && !grid?.labelColumns.includes(index))
    .filter(({ text, isChosen, example }) => text !== '' || isChosen || (grid && example !== ''));
  const kind = kindOf(table, drafts, settings.kind);
  const isMixed = kind !== 'prices' && drafts.some(({ name }) => name === 'kind');
  const found = drafts.map((draft): Column => {
    const field = fieldIn(draft, isMixed ? undefined : kind, !!grid);
    const isRenamed =
      field !== null && !isMixed && /^(p2|length)$/.test(draft.name) && field !== 'unitLength';
    return { ...draft, field, name: isRenamed ? simplified(field) : draft.name };
  });
  const columns = found.map((column) => {
    if (!givesWay(column, found, kind)) return column;
    // "Item" is often only the number of the line.
    const isDetail = kind === 'prices' && column.field === 'name' && !/^[\d.]*$/.test(column.example);
    return { ...column, field: isDetail ? 'detail' : null };
  });
  // A grid's corner often holds the label of its flows, and the models then have no heading.
  const isUnnamed = grid && !columns.some(({ field }) => /^(key|name|code)$/.test(field ?? ''));
  const models = isUnnamed && columns.find(({ text, isChosen }) => text === '' && !isChosen);
  return {
    kind,
    columns: withSuppliesByPlace(
      columns.map((column) => (column === models ? { ...column, name: 'name', field: 'name' } : column)),
    ),
  };
}
