import { type Fault, isRecord, refuse, SOLD_BY_LENGTH } from '#contracts';
import { toSignificant } from '#numerics';
import { readQuantityCell, valueIn } from '#formats';
import { type Quantity, QuantityError } from '#units';
import { type Document, valueAt } from './documents.ts';
import { quantityOf } from './export.ts';
import type { Given } from './given.ts';
import type { Piece } from './prices.ts';

/** As in "uPVC pipe 90 mm × 6m". */
export const LENGTH_IN_WORDS =
  /(?<![\d.,])(\d+(?:[.,]\d+)?) ?(m|mtrs?|met(?:re|er)s?|ft)(?![\p{L}\p{N}/])/giu;

const isSoldByLength = ({ kind }: Document): boolean => SOLD_BY_LENGTH.some((sold) => sold === kind);

function shown(length: unknown): string {
  const { value, unit } = quantityOf(length);
  return `${value} ${unit}`;
}

function lengthIn(description: string): Quantity | undefined {
  const found = [...description.matchAll(LENGTH_IN_WORDS)];
  try {
    return found.length === 1 ? readQuantityCell(found[0][0], 'length') : undefined;
  } catch (error) {
    if (error instanceof QuantityError) return undefined;
    throw error;
  }
}

interface Settled {
  readonly per?: unknown;
  readonly warning?: string;
}

/** A price for each piece says nothing of a pipe's length, and must not pass for the price of a metre. */
function settle(document: Document, { lengths, wording, isPriceOnly }: Given, stored: unknown): Settled {
  const said = (valueAt(document, 'price.per') ?? lengths?.shared) as Quantity | Piece | undefined;
  const isPiece = said === 'each' || said === 'length' || said === 'coil';
  if (said !== undefined && !isPiece) return { per: said };
  if (lengths?.piece && (isPiece || lengths.isPieceSold)) return { per: lengths.piece };
  const isDealers = isPriceOnly && lengths?.description !== valueAt(stored, 'name');
  const described = isDealers || isPiece ? lengthIn(lengths?.description ?? '') : undefined;
  if (described)
    return {
      per: described,
      warning: `The price is taken to buy the ${shown(described)} that its description names.`,
    };
  const { unitLength } = document;
  if (said === 'length' && unitLength !== undefined)
    return { per: unitLength, warning: `One length is taken as the catalog's, ${shown(unitLength)}.` };
  if (isPiece)
    refuse('invalid', 'price.per', 'This is sold by length. Give the length of a piece, as in "6 m".');
  if (wording)
    refuse(
      'invalid',
      'price.per',
      'This is sold by length, and the list does not say how much the price buys. Give it in a column or once for all rows, as "1 m", "6 m" or "length".',
    );
  if (isPriceOnly) return { per: valueAt(stored, 'price.per') };
  return lengths?.piece && !lengths.hasColumn
    ? {
        warning: `The price is taken to buy 1 m, and not a length of ${shown(lengths.piece)}. If it buys more, give its priced length.`,
      }
    : {};
}

/** Settles the length that a row's price buys, and tells what was assumed on the way. */
export function withPricedLength(
  document: Document,
  item: Given,
  stored: unknown,
): { document: Document; warnings: Fault[] } {
  if (!isRecord(document.price) || !isRecord(item.document.price)) return { document, warnings: [] };
  const { per: given, ...price } = document.price;
  const { per, warning }: Settled = isSoldByLength(document)
    ? settle(document, item, stored)
    : { per: given === 'each' ? undefined : given === 'length' || given === 'coil' ? '1 m' : given };
  return {
    document: { ...document, price: per === undefined ? price : { ...price, per } },
    warnings: warning ? [{ path: 'price', message: warning }] : [],
  };
}

/** For a document that its schema has passed. */
export function priceInWords(document: Document): string | undefined {
  if (!isRecord(document.price)) return undefined;
  const {
    amount,
    currency,
    per = '1 m',
  } = document.price as { amount: number; currency: string; per?: unknown };
  if (!isSoldByLength(document)) return `${amount} ${currency} each`;
  const metres = valueIn('m', quantityOf(per), 'length');
  if (metres === 1) return `${amount} ${currency} a metre`;
  const each = amount / metres;
  return `${amount} ${currency} for ${shown(per)}, which is ${each < 1 ? toSignificant(each, 3) : each.toFixed(2)} ${currency} a metre`;
}
