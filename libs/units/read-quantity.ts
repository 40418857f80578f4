import type { Quantity } from './measures.ts';
import { QuantityError, quoted } from './quantity-error.ts';
import { type NumberStyle, rangeError, readNumber } from './read-number.ts';
import { type Dimension, readUnit, toSi } from './unit.ts';

const LONGEST_TEXT = 80;
const ALREADY_TIDY = /^[\d.,-]+ [\w/%°²³]+$/;
const NUMBER_THEN_UNIT = /^([+-]?) ?([\d.,](?:[\d.,'/ -]*\d)?\.?)(?:e([+-]?\d+))? ?(.*)$/i;

/** Evens out what keyboards and word processors do to numbers. */
function tidy(text: string): string {
  if (ALREADY_TIDY.test(text)) return text;
  return text
    .replace(/[¼-¾⅐-⅞]/g, (fraction) => ` ${fraction.normalize('NFKC')}`)
    .replace(/[０-９．，]/g, (wide) => wide.normalize('NFKC'))
    .replace(/⁄/g, '/')
    .replace(/[−–—]/g, '-')
    .replace(/’/g, "'")
    .replace(/[\u200b\u200e\u200f]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/^PN ?([\d.,]+)$/i, '$1 bar');
}

/** A number, and whatever unit was typed after it. */
export function splitQuantity(typed: string, style?: NumberStyle): Quantity {
  const match = typed.length <= LONGEST_TEXT ? NUMBER_THEN_UNIT.exec(tidy(typed)) : null;
  if (!match) throw new QuantityError(`${quoted(typed)} is not a number followed by a unit.`);
  const [, sign, digits, exponent, unit] = match;
  if (/(^| )(to|à|-) ?\d/.test(unit)) throw rangeError(typed);
  const magnitude = readNumber(digits, style) * 10 ** Number(exponent ?? 0);
  if (!Number.isFinite(magnitude)) throw new QuantityError(`${quoted(typed)} is too large.`);
  return { value: sign === '-' ? -magnitude : magnitude, unit };
}

/** Reads text such as "7,2 m³/h" and gives its value in SI. */
export function readQuantity(typed: string, dimension: Dimension): number {
  const { value, unit } = splitQuantity(typed);
  if (!unit) throw new QuantityError(`${quoted(typed)} has no unit.`);
  return toSi(value, readUnit(unit, dimension));
}

/** The rest of a unit that is for a month, which has no fixed length. There is none for any other unit. */
export function withoutMonth(unit: string): string | undefined {
  return /^(.+?)\s*(?:\/|\b(?:per|par|por|a) )\s*(?:month|mo|mois|mes)\.?$/i.exec(
    unit.slice(0, LONGEST_TEXT),
  )?.[1];
}
