import { z } from 'zod';
import type { Table } from '#equipment';
import { type Measure, MEASURES, toQuantity } from '#units';
import { type Presentation, shown } from './present.ts';

export interface WrittenTable<Column extends string> {
  units: Record<Column, string>;
  points: Record<Column, number>[];
}

export function mapColumns<Column extends string, From, To>(
  columns: Readonly<Record<Column, From>>,
  convert: (from: From, column: Column) => To,
): Record<Column, To> {
  const entries = Object.entries<From>(columns).map(([column, from]) => [
    column,
    convert(from, column as Column),
  ]);
  return Object.fromEntries(entries) as Record<Column, To>;
}

export function writeTable<Column extends string>(
  table: Table<Column>,
  measures: Readonly<Record<Column, Measure>>,
  { units, digits }: Presentation,
): WrittenTable<Column> {
  const columns = (Object.keys(measures) as Column[]).filter((column) => column in table);
  const points = table[columns[0]].map(() => ({}) as Record<Column, number>);
  for (const column of columns) {
    const [values, measure] = [table[column], measures[column]];
    for (let row = 0; row < points.length; row++)
      points[row][column] = toQuantity(values[row], measure, units, digits).value;
  }
  return {
    units: Object.fromEntries(
      columns.map((column) => [column, MEASURES[measures[column]][units].symbol]),
    ) as Record<Column, string>,
    points,
  };
}

export function shownTable<Column extends string>(
  measures: Readonly<Record<Column, Measure>>,
): z.ZodType<Table<Column>, WrittenTable<Column>> {
  const wire = z.strictObject({
    units: z.strictObject(mapColumns(measures, () => z.string())),
    points: z.array(z.strictObject(mapColumns(measures, () => z.number()))),
  }) as z.ZodType as z.ZodType<unknown, WrittenTable<Column>>;
  return shown(wire, (table: Table<Column>, how) => writeTable(table, measures, how));
}
