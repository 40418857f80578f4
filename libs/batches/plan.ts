import type { BatchColumn, BatchOptions } from '#contracts';
import type { Document } from '#catalog-import';
import type { Cell, Dialect } from '#formats';
import type { NumberStyle, UnitSystem } from '#units';

// A job stores these, and a later release must still read them: add to them, but change nothing.

/** All that is needed to answer any row, as plain data. */
export interface Plan {
  readonly sheet: string;
  /** Absent for a workbook. */
  readonly dialect?: Dialect;
  readonly style?: NumberStyle;
  /** Those that go back out: all but an earlier run's answers. */
  readonly columns: readonly (Mapped & Pick<BatchColumn, 'example'>)[];
  /** In a CSV file, a row with more cells than this has been pushed out of its columns. */
  readonly widest?: number;
  /** How many cells its headings take up. */
  readonly headed?: number;
  readonly shared: Document;
  readonly options: BatchOptions;
  readonly currency: string;
  readonly units: UnitSystem;
  readonly notes: readonly string[];
  readonly designs: number;
  readonly checks: number;
}

export type PlannedRow = readonly [number: number, cells: readonly Cell[]];
/** What a column was taken to hold. */
export interface Mapped {
  /** Its place in the sheet, from 0. */
  readonly at: number;
  readonly heading: string;
  readonly field?: string;
  readonly unit?: string;
  /** The place of a column that gives each row's unit. */
  readonly unitsAt?: number;
  readonly note?: string;
  /** Whether the user said what it holds. */
  readonly isChosen?: boolean;
}
