import { type Described, nameOf, type Price } from '#equipment';
import { unitsToCover } from '#numerics';
import type { Metres, Phrase } from '#units';
import { convert, type Exchange } from './currency.ts';

export type Years = number;

export interface BillLine {
  /** What the line is for, as a fixed word: `pump`, `main`, `headworks`… */
  readonly item: string;
  readonly description: string | Phrase;
  readonly key?: string;
  readonly quantity: number;
  readonly unit: 'each' | 'length' | 'coil' | 'run' | 'sum';
  /** The whole length bought. */
  readonly length?: Metres;
  /** Null where nobody has given a price. */
  readonly unitPrice: number | null;
  readonly priceBasis: 'estimate' | 'quoted' | 'user' | 'missing';
  readonly life: Years;
  /** Works are priced as built, so they bear no share for installation or maintenance. */
  readonly isWorks: boolean;
  /** Servicing over one life, as a share of the price, for what wears by running. */
  readonly servicingShare: number;
}

export function amountOf(line: BillLine): number {
  return line.quantity * (line.unitPrice ?? 0);
}

function basisOf(price?: Price): BillLine['priceBasis'] {
  return price ? (price.basis ?? 'user') : 'missing';
}

function withMaker(component: Described): string {
  const [name, maker = ''] = [nameOf(component), component.manufacturer];
  return name.includes(maker) ? name : `${maker} ${name}`;
}

export function componentLine(
  item: string,
  component: Described,
  life: Years,
  exchange: Exchange,
  servicingShare = 0,
): BillLine {
  const { price } = component;
  return {
    item,
    description: withMaker(component),
    key: component.key,
    quantity: 1,
    unit: 'each',
    length: undefined,
    unitPrice: price ? convert(price.amount, price.currency, exchange) : null,
    priceBasis: basisOf(price),
    life,
    isWorks: false,
    servicingShare,
  };
}

export interface Cut {
  readonly needed: Metres;
  readonly unitLength: Metres;
  readonly unit: 'length' | 'coil' | 'run';
}

/** Something sold by length, rounded up to whole lengths or coils. */
export function lengthLine(
  item: string,
  component: Described,
  cut: Cut,
  life: Years,
  exchange: Exchange,
): BillLine {
  const { price } = component;
  const quantity = unitsToCover(cut.needed, cut.unitLength);
  return {
    item,
    description: nameOf(component),
    key: component.key,
    quantity,
    unit: cut.unit,
    length: quantity * cut.unitLength,
    unitPrice: price
      ? (convert(price.amount, price.currency, exchange) * cut.unitLength) / (price.per ?? 1)
      : null,
    priceBasis: basisOf(price),
    life,
    isWorks: false,
    servicingShare: 0,
  };
}

/** Several of something that the catalog does not hold. With none, there is no line. */
export function countedLines(
  item: string,
  description: string | Phrase,
  count: number,
  price: number,
  life: Years,
): BillLine[] {
  if (count === 0) return [];
  return [{ ...allowanceLine(item, description, price, life), quantity: count, unit: 'each' }];
}

/** A lump sum for something that the catalog does not hold. */
export function allowanceLine(
  item: string,
  description: string | Phrase,
  price: number,
  life: Years,
  isWorks = false,
): BillLine {
  return {
    item,
    description,
    key: undefined,
    quantity: 1,
    unit: 'sum',
    length: undefined,
    unitPrice: price,
    priceBasis: 'estimate',
    life,
    isWorks,
    servicingShare: 0,
  };
}
