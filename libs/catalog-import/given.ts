import { type Fault, LIMITS, refuse } from '#contracts';
import type { Quantity } from '#units';
import type { Document } from './documents.ts';
import type { Piece } from './prices.ts';

/** How a price list with no keys names an item. */
export interface Wording {
  readonly name: string;
  readonly code: string;
  /** Its size, class and the like, from columns of their own. */
  readonly details: string;
}

/** What a row says of the length that its price buys, besides the price's own `per`. */
export interface LengthClues {
  /** From the settings. */
  readonly shared?: Quantity | Piece;
  /** From a column of lengths. */
  readonly piece?: Quantity;
  /** The template's "unit length" only describes a pipe, where a dealer's "Length" is what is sold. */
  readonly isPieceSold: boolean;
  /** The table has a place to say what a price buys, so a blank there is meant. */
  readonly hasColumn: boolean;
  readonly description: string;
}

/** One component, or one price, as a file gives it. */
export interface Given {
  readonly place: string;
  readonly document: Document;
  readonly isPriceOnly: boolean;
  /** What the sheet has no column for, and so says nothing about. */
  readonly unmentioned?: readonly string[];
  readonly wording?: Wording;
  readonly lengths?: LengthClues;
  /** Its key was made from its model or code. */
  readonly isKeyMade?: boolean;
  /** What could not be read at all. */
  readonly faults: readonly Fault[];
  /** Where in the file, or in the settings, a path of the document is. */
  locate(path: string): string;
}

export function refuseManyItems(count: number): void {
  if (count > LIMITS.importedItems)
    refuse('too-large', '', `The file has ${count} items; the limit is ${LIMITS.importedItems}.`);
}
