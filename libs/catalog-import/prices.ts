import { CURRENCIES } from '#economics';
import { type Cell, isUnitOf, readCell, readQuantityCell } from '#formats';
import { type NumberStyle, type Quantity, QuantityError, quoted } from '#units';

const SYMBOLS: Readonly<Record<string, string>> = {
  '€': 'EUR',
  '£': 'GBP',
  '₹': 'INR',
  '₦': 'NGN',
  US$: 'USD',
  KSH: 'KES',
  USH: 'UGX',
  TSH: 'TZS',
};

/** What a price column's heading says of all its prices. */
export interface PriceTerms {
  readonly currency?: string;
  readonly per?: string;
}

export function currencyIn(text: string): string {
  const mark = text.normalize('NFKC').toUpperCase();
  return SYMBOLS[mark] ?? mark;
}

/** For "Price (€)", "Unit cost 2027" or "Price, USD per 6 m". Any other word might change the meaning, and gives nothing. */
export function priceTermsOf(heading: string): PriceTerms | undefined {
  const [, rest] =
    /^(?:unit ?)?(?:price|cost)(?![a-z])(.*)$/i.exec(
      heading
        .normalize('NFKC')
        .replace(/[()[\],_*:]/g, ' ')
        .trim(),
    ) ?? [];
  if (rest === undefined) return undefined;
  const words = rest
    .replace(/\b(ex|excl?|excluding|incl?|including)\b\.? ?(vat|tax)\b/i, '')
    .replace(/\/|\b(par|por)\b/i, ' per ')
    .split(/\s+/)
    .filter((word) => !/^(|\$|in|net|each|amount|ht|ttc|20\d\d)$/i.test(word));
  const currency = words.find((word) => CURRENCIES.has(currencyIn(word)));
  const [first, ...length] = words.filter((word) => word !== currency);
  if (first !== undefined && (first.toLowerCase() !== 'per' || length.length === 0)) return undefined;
  return { currency: currency && currencyIn(currency), per: length.join(' ') || undefined };
}

/** For the other words that dealers head a price with: "List price", "Rate (KES)", "Prix unitaire" or "USD". */
export function dealersTermsOf(heading: string): PriceTerms | undefined {
  if (CURRENCIES.has(SYMBOLS[heading] ?? heading)) return { currency: currencyIn(heading) };
  const word =
    /^((list|net|dealer|trade|retail|selling|sales?|wholesale) price|prices|(unit )?rate|(prix|precio|pre[çc]o)( unit(aire|[aá]rio))?)(?![a-z])/i;
  return word.test(heading) ? priceTermsOf(heading.replace(word, 'price')) : undefined;
}

/** What a price buys, where a list names the piece and not its length. */
export type Piece = 'each' | 'length' | 'coil';

const PIECES: Readonly<Record<Piece, RegExp>> = {
  each: /^(each|ea|pcs?|pi[eè]ces?|nos?|nr|set|unit[eé]?|item|u|un|und|pza)$/,
  length: /^(lengths?|len|lgth|lth|pipe|barre|barra|tubo|tube)$/,
  coil: /^(rolls?|coils?|drum|reel|rouleau|couronne|rollo|rolo)$/,
};

function pieceNamed(word: string): Piece | undefined {
  return (Object.keys(PIECES) as Piece[]).find((piece) => PIECES[piece].test(word.toLowerCase()));
}

/** The length that a price buys, as in "m", "100 m roll" or "Roll (100m)", or else the piece that it names. */
export function readPricedLength(cell: Cell, headingUnit?: string, style?: NumberStyle): Quantity | Piece {
  if (typeof cell === 'number') return readQuantityCell(cell, 'length', headingUnit);
  const words = cell
    .normalize('NFKC')
    .split(/[\s()/]+|\.$/)
    .filter((word) => !/^(|-|x|per|par|por|of|de)$/i.test(word));
  const piece = words.map(pieceNamed).find(Boolean);
  const length = words
    .filter((word) => !pieceNamed(word))
    .join(' ')
    // French bills write "ml" for a running metre.
    .replace(/^(ml|lm|rm)$/i, 'm');
  if (piece && /^1?$/.test(length)) return piece;
  if (!/^\d/.test(length) && !isUnitOf(length, 'length'))
    throw new QuantityError(
      `${quoted(cell)} does not say what the price buys. Write "each", "m", "length" or "100 m roll".`,
    );
  return readQuantityCell(/^\d/.test(length) ? length : `1 ${length}`, 'length', headingUnit, style);
}

/** Dealers write "price on application" where they give none. */
export const isUnpriced = (cell: Cell): boolean =>
  /^(p\.?o\.?[ar]\.?|(price )?on (request|application)|tb[ac]|sur demande)$/i.test(String(cell));

/** An amount, and any currency that stands before or after it. A bare $ says too little to count as one. */
export function readMoney(cell: Cell, style?: NumberStyle): { amount: number; currency?: string } {
  if (typeof cell === 'number') return { amount: cell };
  const bare = cell.replace(/(?<=\d)[/,][=-]$/, '');
  const [, before = '', rest = bare] = /^([A-Za-z]{3}|US\$|\p{Sc})\.?\s*(\d.*)$/u.exec(bare) ?? [];
  // Money seldom has three decimals, so "1.250" needs the sheet's other numbers to show what it is.
  const { value, unit } = readCell(rest, style?.group ? style : undefined);
  const mark = currencyIn(before || unit);
  if (!/^(|\$|[A-Z]{3})$/.test(mark)) throw new QuantityError(`${quoted(mark)} is not a currency.`);
  return { amount: value, currency: mark.length === 3 ? mark : undefined };
}
