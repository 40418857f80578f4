import type { Fault, ImportSettings } from '#contracts';
import { readQuantityCell, requireAgreement, type SheetRow } from '#formats';
import { type NumberStyle, type Quantity, QuantityError } from '#units';
import type { Table } from './find-tables.ts';
import { type Axis, type Grid, type Label, labelAmong } from './grid.ts';

export interface GridReading {
  readonly axis: Axis;
  /** The flow or head that each of the grid's columns is rated at. */
  readonly ratedAt: ReadonlyMap<number, Quantity>;
  /** The columns of the rating that the sheet gives no unit for. */
  readonly unitless: readonly string[];
  readonly errors: readonly Fault[];
  /** What a row's cells are. */
  labelOf(row: SheetRow): Label;
}

const EXAMPLES: Readonly<Record<string, string>> = { flow: 'm3/h', head: 'm', efficiency: '%' };
const isBare = (cell: SheetRow['cells'][number] = ''): boolean => /^[\d., ]+$/.test(String(cell));

export function readGrid(
  table: Table,
  grid: Grid,
  settings: ImportSettings,
  style?: NumberStyle,
): GridReading {
  const axis = grid.axis ?? settings.axis ?? 'flow';
  const inCells = axis === 'flow' ? 'head' : 'flow';
  const ownLabel = ({ cells }: SheetRow): Label | undefined =>
    labelAmong(grid.labelColumns.map((at) => cells[at] ?? ''));
  // A label that is merged down the rows stands only beside one of them.
  const labels = [...table.body.flatMap((row) => ownLabel(row) ?? []), ...grid.labels];
  const printedUnit = (column: string, own?: Label): string | undefined =>
    own?.unit ?? labels.find((label) => label.column === column && label.unit)?.unit;
  const unitOf = (column: string, own?: Label): string | undefined =>
    printedUnit(column, own) ?? (settings.units?.[column] || undefined);

  const rowsOfFigures = [
    ...grid.axisRows.slice(0, 1).map(({ row, label }) => ({ row, column: axis, label })),
    ...table.body.map((row) => ({ row, column: ownLabel(row)?.column ?? inCells, label: ownLabel(row) })),
  ];
  const unitless = [
    ...new Set(
      rowsOfFigures
        .filter(
          ({ row, column, label }) =>
            !printedUnit(column, label) && grid.columns.some((at) => isBare(row.cells[at])),
        )
        .map(({ column }) => column),
    ),
  ];
  const place = table.placeOf(grid.axisRows[0].row);
  const errors: Fault[] = unitless
    .filter((column) => !unitOf(column))
    .map((column) => ({
      path: `units.${column}`,
      message: `The grid at ${place} gives no unit of ${column}. Give one, such as "${EXAMPLES[column] ?? 'kW'}".`,
    }));

  const ratedAt = new Map<number, Quantity>();
  for (const { row, label, columns } of errors.length > 0 ? [] : grid.axisRows) {
    try {
      if (label && label.column !== axis)
        throw new QuantityError(`Both flows and heads stand above the models. Keep one of them there.`);
      for (const at of columns) {
        const quantity = readQuantityCell(row.cells[at], axis, unitOf(axis, label), style);
        const first = ratedAt.get(at);
        if (first) requireAgreement(first, quantity, axis);
        else if (grid.columns.includes(at)) ratedAt.set(at, quantity);
      }
    } catch (error) {
      if (!(error instanceof QuantityError)) throw error;
      const isFromSettings = unitless.includes(axis) && /unit/.test(error.message);
      errors.push({ path: isFromSettings ? `units.${axis}` : table.placeOf(row), message: error.message });
    }
  }
  return {
    axis,
    ratedAt,
    unitless,
    errors,
    labelOf(row) {
      const own = ownLabel(row);
      const column = own?.column ?? inCells;
      return { column, unit: unitOf(column, own) };
    },
  };
}
