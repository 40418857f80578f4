import { type Cell, isUnitOf, type SheetRow } from '#formats';
import type { Measure } from '#units';
import { headingIn, isKnown } from './headings.ts';

// A maker prints a range as a grid: a model a row, flows along the top, and heads in the cells.

export type Axis = 'flow' | 'head';

/** What a row of figures is, as "Q (m³/h)" or "Head in metres" says. */
export interface Label {
  readonly column: string;
  readonly unit?: string;
}

/** A row of the figures that a grid's cells are rated at. */
export interface AxisRow {
  readonly row: SheetRow;
  readonly columns: readonly number[];
  readonly label?: Label;
}

export interface Grid {
  /** The same figures may be printed in several units. */
  readonly axisRows: readonly AxisRow[];
  readonly columns: readonly number[];
  /** There is none where the sheet does not say. */
  readonly axis?: Axis;
  /** The columns that say what each row's cells are. */
  readonly labelColumns: readonly number[];
  /** What the headings and titles say of units. */
  readonly labels: readonly Label[];
}

const RATED: readonly (readonly [column: string, measure: Measure, words: RegExp])[] = [
  ['flow', 'flow', /^(q|flows?|flowrate|capacity|delivery|discharge|d[eé]bit|caudal|vaz[aã]o|portata)$/i],
  ['head', 'head', /^(h|heads?|hmt|tdh|hauteur|altura|prevalenza)$/i],
  ['efficiency', 'efficiency', /^(η|eta|eff|efficiency|rendement)$/i],
  ['shaftPower', 'power', /^(p2|shaft)$/i],
  ['electricPower', 'electricPower', /^(p1|input)$/i],
];

function unitAmong(words: readonly string[], measure: Measure): string | undefined {
  // Longer spellings come first, so that "Imp gpm" is not taken for "gpm".
  return words
    .flatMap((_, at) => [3, 2, 1].map((count) => words.slice(at, at + count).join(' ')))
    .find((unit) => !/^(in|1|-)$/i.test(unit) && isUnitOf(unit, measure));
}

const wordsOf = (text: string): string[] =>
  text
    .slice(0, 200)
    // In many typefaces the l of "l/min" is a capital I, and tables are retyped so.
    .replace(/\bI(?=\/(min|s|h)\b)/g, 'l')
    .split(/[\s()[\]=,:;\\]+/)
    .filter(Boolean);

/** Each quantity that a text names, with the unit that follows it. */
export function labelsIn(text: string): Label[] {
  const words = wordsOf(text);
  const named = words.flatMap((word, at) => {
    const rated = RATED.find(([, , names]) => names.test(word));
    return rated ? { at, column: rated[0], measure: rated[1] } : [];
  });
  return named
    .filter(({ column }, index) => column !== named[index - 1]?.column)
    .map(({ at, column, measure }, index, all) => ({
      column,
      unit: unitAmong(words.slice(at + 1, all[index + 1]?.at), measure),
    }));
}

/** A cell that is a label and nothing else. A unit alone says what it measures. */
export function labelOf(cell: Cell = ''): Label | undefined {
  if (typeof cell === 'number' || cell === '' || /^\d|^(in|-)$|\bmax/i.test(cell)) return undefined;
  const unit = wordsOf(cell).join(' ');
  // Every row is asked, and a unit is slow to refuse, so keys and models are spared that.
  const bare =
    /^\D{0,20}3?\D{0,20}$/.test(unit) && RATED.slice(0, 3).find(([, measure]) => isUnitOf(unit, measure));
  if (bare) return /^(mm|cm|inch(es)?|")$/i.test(unit) ? undefined : { column: bare[0], unit };
  // A model may be called "H 40".
  const labels = /(^|\s)\d/.test(cell) ? [] : labelsIn(cell);
  return labels.find(({ column }) => column === 'flow') ?? labels[0];
}

/** The number in a cell that holds one, alone or with a unit of flow or head. It only finds the layout. */
export function figureIn(cell: Cell = ''): number | undefined {
  if (typeof cell === 'number') return cell;
  const [, digits, unit] = /^([.,]?\d[\d.,]*(?:e[+-]?\d+)?) ?(.*)$/i.exec(cell.normalize('NFKC')) ?? [];
  if (!digits || (unit && !isUnitOf(unit, 'flow') && !isUnitOf(unit, 'head'))) return undefined;
  return parseFloat(digits.replace(',', '.'));
}

export const isAxisLabel = (label?: Label): label is Label =>
  label?.column === 'flow' || label?.column === 'head';

/** "Q" and its unit may stand in two cells, and a blank may part them from the figures. */
export function labelAmong(cells: readonly Cell[]): Label | undefined {
  const [near, far] = cells
    .filter((cell) => cell !== '')
    .reverse()
    .slice(0, 2)
    .map((cell) => labelOf(cell));
  return near && !near.unit && far?.column === near.column ? far : near;
}

/** Some makers print the unit in the cell of the first figure, as in "l/min 0". */
function withUnitLast(cell: Cell): Cell {
  const unit = typeof cell === 'string' && cell.endsWith(' 0') && labelOf(cell.slice(0, -2))?.unit;
  return unit ? `0 ${unit}` : cell;
}

/** With `isAmongHeadings`, the row is known to be no model's, so it needs no label. */
export function axisRowOf({ number, cells: given }: SheetRow, isAmongHeadings: boolean): AxisRow | undefined {
  const cells = given.map(withUnitLast);
  const first = cells.findIndex((cell) => figureIn(cell) !== undefined);
  if (first < 1) return undefined;
  const before = cells.slice(0, first);
  // One mistyped flow must not hide the grid, or its refusal could not name the cell.
  const isSlip = (at: number): boolean =>
    isAmongHeadings &&
    figureIn(cells[at + 1]) !== undefined &&
    !labelOf(cells[at]) &&
    isAxisLabel(labelAmong(before));
  if (figureIn(cells[first + 1]) === undefined && !isSlip(first + 1)) return undefined;
  // Heads fall along a model's row.
  if (!isAmongHeadings && (figureIn(cells[first]) ?? 0) >= (figureIn(cells[first + 1]) ?? 0))
    return undefined;
  const name = before.find((cell) => cell !== '' && !labelOf(cell));
  if (!isAmongHeadings && name !== undefined && !isKnown(headingIn(name).name)) return undefined;
  const end = cells.findIndex(
    (cell, at) => at > first && cell !== '' && figureIn(cell) === undefined && !isSlip(at),
  );
  const columns = cells.flatMap((cell, at) =>
    at >= first && (end < 0 || at < end) && cell !== '' ? at : [],
  );
  const own = columns.flatMap((at) => labelOf(String(cells[at]).replace(/^[\d., ]+/, '')) ?? []);
  // A flow beside a head is one point of a rating.
  if (own.some(({ column }) => column !== own[0].column)) return undefined;
  const beside = labelAmong(before);
  const isLabelled = isAxisLabel(beside);
  const isPlain = columns.length >= 3 && (isAmongHeadings || own.length > 0);
  if (!isLabelled && !isPlain) return undefined;
  return { row: { number, cells }, columns, label: own[0] ?? (isLabelled ? beside : undefined) };
}

/** From the rows of a table's headings, those of them that are figures, and what stands above and below. */
export function gridOf(
  top: readonly SheetRow[],
  axisRows: readonly AxisRow[],
  titles: readonly string[],
  body: readonly SheetRow[],
): Grid {
  const { columns } = axisRows[0];
  const textsOf = (cells: readonly Cell[]): string[] =>
    cells.filter((cell) => cell !== '' && figureIn(cell) === undefined).map(String);
  const labelsOf = (text: string): Label[] => {
    const labels = labelsIn(text);
    return labels.length > 0 ? labels : [labelOf(text) ?? []].flat();
  };
  const spanning = (rows: readonly SheetRow[]): Label[] =>
    rows.flatMap(({ cells }) => textsOf(columns.map((at) => cells[at] ?? ''))).flatMap(labelsOf);
  // In "Head at a flow of", the figures underneath are the last that is named.
  const above = spanning(top.filter(({ number }) => number < axisRows[0].row.number)).at(-1);
  const label = [...axisRows.map((axisRow) => axisRow.label), above].find(isAxisLabel);
  const labelColumns = Array.from({ length: columns[0] }, (_, at) => at).filter((at) => {
    const cells = body.map((row) => row.cells[at] ?? '').filter((cell) => cell !== '');
    return cells.length > 0
      ? cells.every((cell) => labelOf(cell))
      : top.some((row) => labelOf(row.cells[at]));
  });
  const inRows = labelAmong(labelColumns.map((at) => body[0]?.cells[at] ?? ''));
  const corner = top.flatMap(({ cells }) => textsOf(cells.slice(columns[0] - 1, columns[0])));
  return {
    axisRows,
    columns,
    axis: (label?.column ?? { head: 'flow', flow: 'head' }[inRows?.column ?? '']) as Axis | undefined,
    labelColumns,
    labels: [...spanning(top), ...[...corner, ...titles.toReversed()].flatMap(labelsIn)],
  };
}
