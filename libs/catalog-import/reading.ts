import type { ImportSettings } from '#contracts';
import type { SheetRow } from '#formats';
import type { NumberStyle } from '#units';
import type { Table } from './find-tables.ts';
import type { GridReading } from './read-grid.ts';
import { has } from './read-header.ts';
import { type Header } from './header.ts';
import { isNone } from './read-values.ts';
import type { SharedValues } from './shared-values.ts';

/** What is known of a table before its rows are read. */
export interface Reading {
  readonly table: Table;
  readonly header: Header;
  readonly settings: ImportSettings;
  readonly shared: SharedValues;
  readonly style?: NumberStyle;
  readonly grid?: GridReading;
}

/** The rows of one component, and what is said of it elsewhere. */
export interface Group {
  readonly rows: SheetRow[];
  /** Without the columns that are for other supplies. */
  readonly header: Header;
  /** What its headings and its printed voltage say of its supply. */
  readonly own: SharedValues;
  readonly shared: SharedValues;
  /** What the titles above it say. */
  readonly stated: SharedValues;
}

export function textUnder(field: string, { cells }: SheetRow, { columns }: Header): string {
  return (
    columns
      .filter((column) => column.field === field)
      .map(({ index, unit = '' }) => ({ cell: cells[index] ?? '', unit }))
      .filter(({ cell }) => cell !== '' && !isNone(cell))
      // A bare size would be taken for millimetres.
      .map(({ cell, unit }) =>
        field === 'detail' && /^(in|inch(es)?|")$/i.test(unit) && /\p{N}$/u.test(String(cell))
          ? `${cell} in`
          : cell,
      )
      .join(' ')
  );
}

/** What tells a row's item from the others. */
export function identityOf(row: SheetRow, header: Header): string {
  return textUnder(['key', 'name'].find((field) => has(header, field)) ?? 'code', row, header);
}
