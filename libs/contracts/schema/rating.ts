import { z } from 'zod';
import type { Table } from '#equipment';
import { toColumns } from '#numerics';
import { type Measure, MEASURES, QuantityError, readUnit, toSi, type Unit } from '#units';
import { LIMITS } from '../errors.ts';
import { fields, isRecord, type Report, reporterOf, tooMany, unknownField } from './fields.ts';
import { presentedAs } from './present.ts';
import { outOfRange, type Range, settled } from './quantity.ts';
import { shaped } from './shape.ts';
import { mapColumns, writeTable, type WrittenTable } from './table.ts';

/** A row in SI, with its place in the table as it was given. */
export type Row<Column extends string> = Readonly<Record<Column, number>> & { readonly index: number };

export interface TableRules<Column extends string, Optional extends string = never> {
  /** The columns that a data sheet may leave out. */
  readonly optional?: readonly Optional[];
  /** The columns that the rows are sorted by, and that no two rows may share. */
  readonly keyedBy: readonly Column[];
  readonly fewestRows?: number;
  /** Reports what is wrong with a row, given the one before it. */
  readonly judgeRow?: (
    row: Row<Column> & Partial<Row<Optional>>,
    before?: Row<Column>,
  ) => string | false | undefined;
}

const MOST_FAULTS_A_TABLE = 20;

const givenOrders = new WeakMap<object, readonly number[]>();

/** The path, within a rating as it was given, of one of its sorted rows. */
export function pathOfRow(rating: object, row: number): (string | number)[] {
  const index = givenOrders.get(rating)?.[row];
  return index === undefined ? [] : ['points', index];
}

export function unitOf(measure: Measure): z.ZodType<Unit, string> {
  return z
    .string()
    .max(40)
    .transform((spelling, context) => {
      try {
        return readUnit(spelling, MEASURES[measure].dimension);
      } catch (error) {
        if (!(error instanceof QuantityError)) throw error;
        context.addIssue({ code: 'custom', message: error.message });
        return z.NEVER;
      }
    })
    .meta({ examples: [MEASURES[measure].metric.symbol] });
}

type Columns = Readonly<Record<string, readonly [Measure, Range]>>;
type Units = Partial<Record<string, Unit>>;

function readRow(point: unknown, index: number, columns: Columns, units: Units, report: Report): Row<string> {
  const row: Record<string, number> = { index };
  if (!isRecord(point)) {
    report(['points', index], `This must be an object with ${Object.keys(units).join(', ')}.`);
    return row as Row<string>;
  }
  const stranger = Object.keys(point).find((name) => !Object.hasOwn(units, name));
  if (stranger !== undefined) {
    const message = Object.hasOwn(columns, stranger)
      ? `Give its unit in units.${stranger}.`
      : unknownField(stranger, Object.keys(columns));
    report(['points', index, stranger], message);
  }
  for (const [name, unit] of Object.entries(units) as [string, Unit][]) {
    const [measure, range] = columns[name];
    const cell = point[name];
    const value = typeof cell === 'number' ? toSi(cell, unit) : NaN;
    const fault =
      typeof cell === 'number'
        ? outOfRange(value, measure, range)
        : `This must be a plain number, in the unit of units.${name}.`;
    if (fault) report(['points', index, name], cell === undefined ? 'This is required.' : fault);
    row[name] = settled(value, range);
  }
  return row as Row<string>;
}

/** An efficiency with no unit is a fraction, as every ratio is. */
function withImpliedUnits(units: Units, [first]: readonly unknown[], columns: Columns): Units {
  const hasEfficiency = 'efficiency' in columns && isRecord(first) && 'efficiency' in first;
  return hasEfficiency ? { efficiency: { scale: 1, offset: 0 }, ...units } : units;
}

type Rating<Column extends string, Optional extends string> = z.ZodType<
  Table<Exclude<Column, Optional>> & Partial<Table<Optional>>,
  WrittenTable<Exclude<Column, Optional>>
>;

/** A rating: read into SI, sorted, and kept column by column. */
export function table<Column extends string, Optional extends Column = never>(
  columns: Readonly<Record<Column, readonly [Measure, Range]>>,
  rules: TableRules<NoInfer<Exclude<Column, Optional>>, Optional>,
): Rating<Column, Optional> {
  const { keyedBy, optional = [], fewestRows = 2, judgeRow } = rules as TableRules<string, string>;
  const shapes = Object.entries<Columns[string]>(columns).map(([name, [measure]]) => ({
    name,
    measure,
    isRequired: !optional.includes(name),
  }));
  const required = shapes.filter(({ isRequired }) => isRequired).map(({ name }) => name);
  // Rows are read by hand, so that a long table of bad ones is refused after the first few.
  const point = z
    .unknown()
    .meta({ type: 'object', required, properties: mapColumns(columns, () => ({ type: 'number' })) });
  const schema = fields({
    units: fields(
      mapColumns(columns as Columns, ([measure], name) =>
        optional.includes(name) ? unitOf(measure).optional() : unitOf(measure),
      ),
    ),
    points: z.array(point).min(fewestRows).meta({ maxItems: LIMITS.ratingPoints }),
  }).transform(({ units: named, points }, context) => {
    if (points.length > LIMITS.ratingPoints)
      return tooMany(context, points.length, LIMITS.ratingPoints, 'points');
    let faults = 0;
    const report: Report = (path, message) => {
      if (++faults <= MOST_FAULTS_A_TABLE) reporterOf(context)(path, message);
    };
    const units = withImpliedUnits(named, points, columns);
    const rows = points.map((cells, index) => readRow(cells, index, columns, units, report));
    if (faults > 0) return z.NEVER;
    const order = (first: Row<string>, second: Row<string>): number =>
      keyedBy.reduce((difference, name) => difference || first[name] - second[name], 0);
    // A row is judged against the last one that was not a repeat.
    let before: Row<string> | undefined;
    rows.sort(order).forEach((row) => {
      const isRepeat = before && order(before, row) === 0;
      const fault = isRepeat
        ? `This repeats the ${keyedBy.join(' and ')} of an earlier point.`
        : judgeRow?.(row, before);
      if (fault) report(['points', row.index], fault);
      if (!isRepeat) before = row;
    });
    if (faults > 0) return z.NEVER;
    const rating = toColumns(rows, Object.keys(units));
    givenOrders.set(
      rating,
      rows.map(({ index }) => index),
    );
    return rating;
  }) as z.ZodType as Rating<Column, Optional>;
  const measures = mapColumns(columns as Columns, ([measure]) => measure);
  return presentedAs(shaped(schema, { type: 'table', columns: shapes }), (value, how) =>
    writeTable(value as Table<string>, measures, how),
  );
}
