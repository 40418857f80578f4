import type { SheetKind } from '#contracts';
import type { FoundHeading } from './headings.ts';

export interface Column extends FoundHeading {
  readonly index: number;
  /** What settings call it: its heading, or its letter where that does not tell it apart. */
  readonly id: string;
  readonly example: string;
  /** The settings say what it holds, so nothing about it is guessed or asked. */
  readonly isChosen: boolean;
  /** Null where it is passed over. */
  readonly field: string | null;
}

export interface Header {
  readonly columns: readonly Column[];
  /** Where the table has no column of kinds, or a row leaves it blank. */
  readonly kind?: SheetKind;
}
