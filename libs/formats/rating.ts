import { type ColumnShape, didYouMean, refuse } from '#contracts';
import {
  type Measure,
  MEASURES,
  type NumberStyle,
  type Quantity,
  QuantityError,
  quoted,
  readUnit,
} from '#units';
import { numberStyleIn, readQuantityCell, valueIn } from './cells.ts';
import { namesOfColumn, readHeading } from './headings.ts';
import { type Cell, placeOf, type Sheet, type SheetRow } from './sheet.ts';

export interface WrittenRating {
  readonly units: Record<string, string>;
  readonly points: Record<string, number>[];
}

export type RatingPoint = Readonly<Record<string, Quantity>>;

/** How a printed table says that it has no figure here. */
export const isDash = (cell: Cell): boolean => typeof cell === 'string' && /^[-‐‑‒–—−]+$/.test(cell);

export function isUnitOf(unit: string, measure: Measure): boolean {
  try {
    return !!readUnit(unit, MEASURES[measure].dimension);
  } catch {
    return false;
  }
}

const halfLastDigit = (value: number): number => 0.5 / 10 ** (String(value).split('.')[1]?.length ?? 0);

/** Throws a `QuantityError` unless these are one figure, printed in two units and rounded in each. */
export function requireAgreement(first: Quantity, second: Quantity, measure: Measure): void {
  const inFirst = (value: number): number => valueIn(first.unit, { value, unit: second.unit }, measure);
  // Motors have nominal sizes: 4 kW is sold as 5 hp and as 5.5 hp.
  const slack =
    measure === 'power'
      ? 0.12 * first.value
      : 0.02 * first.value +
        Math.min(0.1 * first.value, halfLastDigit(first.value) + inFirst(halfLastDigit(second.value)));
  if (Math.abs(inFirst(second.value) - first.value) > slack)
    throw new QuantityError(
      `${first.value} ${first.unit} and ${second.value} ${second.unit} should be the same figure, and are not. Mend the wrong one.`,
    );
}

/** Data sheets leave the efficiency blank at no flow. */
const isImplied = (column: string, point: RatingPoint): boolean =>
  column === 'efficiency' && point.flow?.value === 0;

/** Each column takes the unit of its first cell. */
export function ratingOf(points: readonly RatingPoint[], columns: readonly ColumnShape[]): WrittenRating {
  const used = columns.flatMap((column) => {
    const first = points.find((point) => column.name in point);
    return first ? { ...column, unit: first[column.name].unit } : [];
  });
  const valuesOf = (point: RatingPoint): [string, number][] =>
    used
      .filter(({ name }) => name in point || isImplied(name, point))
      .map(({ name, unit, measure }) => [name, name in point ? valueIn(unit, point[name], measure) : 0]);
  return {
    units: Object.fromEntries(used.map(({ name, unit }) => [name, unit])),
    points: points.map((point) => Object.fromEntries(valuesOf(point))),
  };
}

export interface RatingReader {
  readonly columns: readonly ColumnShape[];
  /** For a column whose heading and cells give none. */
  readonly unitOf: (column: ColumnShape) => string;
  /** For where the numbers themselves do not show their decimal mark. */
  readonly style?: NumberStyle;
}

interface ReadPoint {
  readonly row: SheetRow;
  readonly point: RatingPoint;
}

type CellReader = (row: SheetRow, cell: Cell, column: ColumnShape, unit?: string) => Quantity;

const isNumber = (cell: Cell): boolean => typeof cell === 'number' || /^[-−+]?[.,]?\d/.test(cell);

const fits = (unit: string, { measure }: ColumnShape): boolean => isUnitOf(unit, measure);

/** Heads down the side and speeds along the top, or the reverse. The units tell which, or else the corner does. */
function readGrid(
  sheet: Sheet,
  top: SheetRow,
  [speed, head, value]: readonly ColumnShape[],
  read: CellReader,
): ReadPoint[] {
  const body = sheet.rows.filter(({ number }) => number > top.number);
  const side = body[0].cells.findIndex((cell) => cell !== '');
  const labels = sheet.rows
    .filter(({ number }) => number <= top.number)
    .flatMap(({ cells }) => cells.filter((cell) => !isNumber(cell)))
    .join(' ');
  const unitFor = (column: ColumnShape): string | undefined =>
    [...labels.matchAll(/[([](.+?)[)\]]/g)].map(([, unit]) => unit).find((unit) => fits(unit, column));
  const ownUnit = (cell: Cell): string =>
    /[\d ]([^\d ].*)$/.exec(String(cell).replace(/^[-−+]?[\d., ]*(?=\d)/, ''))?.[1] ?? '';
  const [along, down] = [ownUnit(top.cells[side + 1] ?? ''), ownUnit(body[0].cells[side])];
  const corner = /^\W*(?:(h\b|head)|(n\b|speed|rpm))/i.exec(String(top.cells[side] ?? ''));
  const areSpeedsAlong =
    fits(along, speed) || fits(down, head)
      ? true
      : fits(along, head) || fits(down, speed)
        ? false
        : corner
          ? !!corner[1]
          : undefined;
  if (areSpeedsAlong === undefined) {
    refuse(
      'invalid',
      placeOf(sheet, top),
      'It is not clear which are the speeds. Write "Head" or "Speed" above the first column, or "rpm" after each speed.',
    );
  }
  const [alongTop, downSide] = areSpeedsAlong ? [speed, head] : [head, speed];
  return body.flatMap((row) =>
    row.cells.flatMap((cell, column) => {
      if (column <= side || cell === '' || isDash(cell)) return [];
      const point = {
        [alongTop.name]: read(top, top.cells[column] ?? '', alongTop, unitFor(alongTop)),
        [downSide.name]: read(row, row.cells[side], downSide, unitFor(downSide)),
        [value.name]: read(row, cell, value, unitFor(value)),
      };
      return { row, point };
    }),
  );
}

/** A point a row. Units may also stand in a row of their own under the headings. */
function readLong(
  sheet: Sheet,
  header: SheetRow,
  columns: readonly ColumnShape[],
  read: CellReader,
): ReadPoint[] {
  const [next, ...rest] = sheet.rows.filter(({ number }) => number > header.number);
  const hasUnitRow = next && !next.cells.some(isNumber);
  const found = header.cells.map((cell, index) => {
    const heading = headingIn(cell, columns);
    if (cell !== '' && !heading.column) {
      refuse(
        'invalid',
        placeOf(sheet, header),
        `${quoted(String(cell))} is not a column of this rating.${didYouMean(
          heading.name,
          columns.map(({ name }) => name),
        )}`,
      );
    }
    return {
      ...heading,
      unit:
        heading.unit ??
        (hasUnitRow ? String(next.cells[index] ?? '').replace(/^[([]|[)\]]$/g, '') : undefined),
    };
  });
  const isRepeat = ({ column, unit }: (typeof found)[number], index: number): boolean =>
    !!column && found.findIndex((other) => other.column === column && other.unit === unit) < index;
  if (found.some(isRepeat)) refuse('invalid', placeOf(sheet, header), 'Two columns have the same heading.');
  return (hasUnitRow || !next ? rest : [next, ...rest]).flatMap((row) => {
    const point: Record<string, Quantity> = {};
    row.cells.forEach((cell, index) => {
      const { column, unit } = found[index] ?? {};
      if (cell === '' || isDash(cell)) return;
      if (!column) refuse('invalid', placeOf(sheet, row), `${quoted(String(cell))} stands under no heading.`);
      const quantity = read(row, cell, column, unit);
      if (column.name in point)
        onRow(sheet, row, () => requireAgreement(point[column.name], quantity, column.measure));
      else point[column.name] = quantity;
    });
    const isUnrated = found.some(
      ({ column }, index) => column?.isRequired && !(column.name in point) && isDash(row.cells[index]),
    );
    return isUnrated ? [] : { row, point };
  });
}

function onRow<Result>(sheet: Sheet, row: SheetRow, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof QuantityError)) throw error;
    return refuse('invalid', placeOf(sheet, row), error.message);
  }
}

function headingIn(
  cell: Cell,
  columns: readonly ColumnShape[],
): { name: string; unit?: string; column?: ColumnShape } {
  const columnNamed = (name: string): ColumnShape | undefined =>
    columns.find((column) => namesOfColumn(column.name).includes(name));
  const heading = readHeading(cell, (name) => !!columnNamed(name));
  return { ...heading, column: columnNamed(heading.name) };
}

/** A rating that stands alone on a sheet, laid out long or as a grid, with the row that each point came from. */
export function readRating(
  sheet: Sheet,
  { columns, unitOf, style: fallback }: RatingReader,
): { rating: WrittenRating; rows: number[] } {
  const style =
    numberStyleIn(
      sheet.rows.flatMap(({ cells }) => cells),
      sheet,
    ) ?? fallback;
  const read: CellReader = (row, cell, column, unit) =>
    onRow(sheet, row, () => readQuantityCell(cell, column.measure, unit || unitOf(column), style));
  const required = columns.filter(({ isRequired }) => isRequired);
  const header = sheet.rows.find(({ cells }) =>
    required.every((column) => cells.some((cell) => headingIn(cell, columns).column === column)),
  );
  const top = sheet.rows.slice(0, -1).find(({ cells }) => cells.some(isNumber) && cells.length > 1);
  const mayBeGrid = columns.length === 3 && columns[0].name === 'speed' && columns[1].name === 'head';
  let points: ReadPoint[];
  if (header) points = readLong(sheet, header, columns, read);
  else if (mayBeGrid && top) points = readGrid(sheet, top, columns, read);
  else
    refuse(
      'invalid',
      placeOf(sheet),
      `Start with a row of headings that has ${required.map(({ name }) => name).join(' and ')}.`,
    );
  return {
    rating: ratingOf(
      points.map(({ point }) => point),
      columns,
    ),
    rows: points.map(({ row }) => row.number),
  };
}
