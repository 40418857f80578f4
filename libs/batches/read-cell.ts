import type { Catalog } from '#contracts';
import { memoize } from '#numerics';
import { type Cell, readCell, readQuantityCell, simplified } from '#formats';
import { type NumberStyle, QuantityError, quoted, readCoordinate } from '#units';
import { type BatchField, measureOf, misfitOf } from './fields.ts';
import { suppliesNamed } from './names.ts';

const NOTHING =
  /^(|[-–—?.*]+|n\.?\/?[adr]\.?|null|nan|unknown|not (known|measured|recorded|available)|do(n['’]?t|[ _]not)[ _]know|no data|tbd|inconnue?|non mesurée?|s\/[di]|sin datos?|sem dados?|não informad[oa])$/i;
const NONE = /^(none|aucune?)$/i;
const THREE_DECIMALS = /^[1-9]\d{0,2}[.,]\d{3}$/;

export function isNothing(cell: Cell = ''): boolean {
  return NOTHING.test(String(cell));
}

/** As people mark a value that they do not have. */
export function isBlank(cell: Cell = '', { as, path }: BatchField): boolean {
  if (as === 'text') return cell === '';
  // No supply, no yield or no hours of power is an answer and not a gap.
  const canBeNone = as === 'supplies' || as === 'flow' || path === 'site.electricity.hoursADay';
  return isNothing(cell) || (!canBeNone && NONE.test(String(cell)));
}

/** Names that two parts share lead nowhere. */
const keysByName = memoize((catalog: Catalog): Map<string, string | undefined> => {
  const keys = new Map<string, string | undefined>();
  // A point is kept, since 1.5 kW is not 15 kW.
  for (const entry of catalog.entries()) {
    const { key, name = key, manufacturer = '' } = catalog.compile(entry);
    for (const words of new Set([key, name, `${manufacturer} ${name}`].map(partName)))
      keys.set(words, keys.has(words) ? undefined : key);
  }
  return keys;
});

function partName(words: string): string {
  return (
    words
      .normalize('NFKD')
      .toLowerCase()
      .match(/\p{L}+|\d+(?:\.\d+)?/gu) ?? []
  ).join(' ');
}

function readPart(text: string, catalog: Catalog): string {
  const key = text.toLowerCase();
  return catalog.current(key) || key.includes('@') ? key : (keysByName(catalog).get(partName(text)) ?? key);
}

function readSupplies(text: string): string[] {
  const listed = text.split(/\s*(?:[,;/|\n]|\s(?:and|or|et|ou)\s)\s*/i).filter(Boolean);
  return listed.flatMap((words) => {
    const named = [suppliesNamed(words)].flatMap((whole) =>
      whole ? [whole] : words.split(' ').map(suppliesNamed),
    );
    // "Solar diesel" may be a hybrid or a choice.
    if (named.includes(undefined) || words.includes('+') || (named.length > 1 && /diesel/i.test(words)))
      throw new QuantityError(
        `${quoted(words)} is not a supply. Give grid, generator, engine, solar or hybrid.`,
      );
    return named.flat() as string[];
  });
}

const PHASE_WORDS = [
  [1, /^(1|one|single|mono)(ph|phase|fasico|fasica)?$/],
  [3, /^(3|three|tri)(ph|phases?|fasico|fasica)?$/],
] as const;

function readPhases(text: string): number {
  // A point or a sign would be lost in simplifying, and "0.3" read as three.
  const found = /\d[.,]|^-/.test(text)
    ? undefined
    : PHASE_WORDS.find(([, words]) => words.test(simplified(text)));
  if (!found) throw new QuantityError(`${quoted(text)} is not a number of phases. Give 1 or 3.`);
  return found[0];
}

const WORDS: ReadonlyMap<string, string> = new Map([
  ['dol', 'direct-on-line'],
  ['softstarter', 'soft'],
  ['softstart', 'soft'],
  ['recommendedpractice', 'recommended'],
]);

function readPlain(
  cell: Cell,
  field: BatchField,
  headingUnit: string | undefined,
  style?: NumberStyle,
): number {
  const isCountInThousands = field.as === 'count' && typeof cell === 'string' && THREE_DECIMALS.test(cell);
  // There are no 1.8 people, so only the sheet's own decimal mark leaves a doubt.
  if (isCountInThousands && !cell.includes(style?.decimal ?? ' ') && !cell.endsWith('000'))
    return Number(cell.replace(/\D/, ''));
  const { value, unit } = readCell(cell, style);
  if (isCountInThousands && value < 1000)
    throw new QuantityError(
      `${quoted(cell)} could be ${cell.replace(/\D/, '')} or ${value}. Write it with no thousands mark.`,
    );
  const isPercent = field.as === 'number' && (unit === '%' || /%|percent/i.test(headingUnit ?? ''));
  if (unit && !(isPercent && unit === '%'))
    throw new QuantityError(`${quoted(String(cell))} must be a plain number.`);
  return isPercent ? Number((value / 100).toPrecision(12)) : value;
}

/** A cell as the value that a request takes. Throws a `QuantityError`. */
export function readField(
  cell: Cell,
  field: BatchField,
  unit: string | undefined,
  style: NumberStyle | undefined,
  catalog: Catalog,
): unknown {
  const measure = measureOf(field);
  if (measure) {
    const quantity = readQuantityCell(cell, measure, unit, style);
    const misfit = quantity.unit !== unit && misfitOf(field, quantity.unit, '');
    if (misfit) throw new QuantityError(misfit);
    return quantity;
  }
  const text = String(cell);
  switch (field.as) {
    case 'text':
      return text.replace(/^the date (?=\d{4}-)/, '');
    case 'word':
      return WORDS.get(simplified(text)) ?? text.toLowerCase().replace(/\s+/g, '-');
    case 'phases':
      return readPhases(text.replace(/[.,]0+$/, ''));
    case 'part':
      return readPart(text, catalog);
    case 'supplies':
      return [...new Set(readSupplies(text))];
    case 'coordinate':
      return readCoordinate(text, field.path.endsWith('latitude') ? 'latitude' : 'longitude');
    default:
      return readPlain(cell, field, unit, style);
  }
}
