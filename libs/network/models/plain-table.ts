import { didYouMean, type Fault, InputError } from '#contracts';
import {
  type Cell,
  numberStyleIn,
  readCell,
  readDelimited,
  readHeading,
  readQuantityCell,
  type RowLimit,
  type Sheet,
  simplified,
  unitIn,
  withUnit,
} from '#formats';
import { type Measure, MEASURES, QuantityError, quoted, readUnit } from '#units';

export interface TableColumn {
  /** The request's field. */
  readonly field: string;
  /** The usual heading first. */
  readonly names: string;
  readonly as: Measure | 'number' | 'text' | 'word' | 'yes';
  readonly isRequired?: boolean;
}

export interface ReadTable {
  readonly rows: Record<string, unknown>[];
  readonly faults: readonly Fault[];
  readonly notes: readonly string[];
  /** Where a row's field was typed. */
  placeOf(row: number, field?: string): string;
  /** What a column's heading has in brackets. */
  unitOf(field: string): string | undefined;
}

const YES = /^(y|yes|true|x|1|oui|sim|s[ií]|existing)$/i;
const NO = /^(n|no|false|0|non|não|new)$/i;

export const asWord = (text: string): string => text.toLowerCase().replace(/[\s_]+/g, '-');

function valueOf(
  cell: Cell,
  { as }: TableColumn,
  unit: string | undefined,
  style: ReturnType<typeof numberStyleIn>,
): unknown {
  const text = String(cell);
  if (as in MEASURES) return readQuantityCell(cell, as as Measure, unit, style);
  if (as === 'text') return text.normalize().replace(/\s+/g, ' ');
  if (as === 'word') return asWord(text);
  if (as === 'yes') {
    if (!YES.test(text) && !NO.test(text)) throw new QuantityError(`${quoted(text)} is neither yes nor no.`);
    return YES.test(text);
  }
  const number = readCell(typeof cell === 'string' ? cell.replace(/^[$€£]\s*|\s*[$€£]$/, '') : cell, style);
  if (number.unit) throw new QuantityError(`${quoted(text)} must be a plain number.`);
  return number.value;
}

/** Nothing but units under the columns that hold quantities. */
function isUnitRow(cells: readonly Cell[], columns: readonly (TableColumn | undefined)[]): boolean {
  const filled = cells.flatMap((cell, at) => {
    const as = columns[at]?.as ?? '';
    return as in MEASURES && unitIn(cell) !== '' ? isUnit(unitIn(cell), as as Measure) : [];
  });
  return filled.length > 0 && filled.every(Boolean);
}

function isUnit(text: string, measure: Measure): boolean {
  try {
    return !!readUnit(text, MEASURES[measure].dimension);
  } catch {
    return false;
  }
}

export function sheetOfText(text: string, title: string, limit?: RowLimit): Sheet {
  try {
    return readDelimited(text, limit);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.reason,
      error.faults.map(({ path, message }) => ({ path: [title, path].filter(Boolean).join(', '), message })),
    );
  }
}

/** A table under one row of headings, as the objects of a request. Other columns are passed over, with a note. */
export function readPlainTable(sheet: Sheet, columns: readonly TableColumn[], title: string): ReadTable {
  const byName = new Map(
    columns.flatMap((column) => column.names.split(',').map((name) => [simplified(name), column] as const)),
  );
  const headingsOf = (cells: readonly Cell[]): ReturnType<typeof readHeading>[] =>
    cells.map((cell) => readHeading(cell, (name) => byName.has(name)));
  const header =
    sheet.rows
      .slice(0, 20)
      .find(({ cells }) => headingsOf(cells).filter(({ name }) => byName.has(name)).length > 1) ??
    sheet.rows.at(0);
  const found = headingsOf(header?.cells ?? []).map(({ name }) => byName.get(name));
  const below = sheet.rows.filter(
    ({ number, cells }) => number > (header?.number ?? 0) && !/^```/.test(String(cells[0])),
  );
  const units = isUnitRow(below.at(0)?.cells ?? [], found) ? below[0].cells : [];
  const headings = headingsOf(header?.cells.map((cell, at) => withUnit(cell, units[at])) ?? []);
  const body = below.filter(({ cells }) => cells !== units);
  const faults: Fault[] = [];
  const usual = ({ names }: TableColumn): string => names.split(',')[0];
  for (const column of columns) {
    const count = found.filter((one) => one === column).length;
    if (count > 1) faults.push({ path: title, message: `Two columns both give the ${usual(column)}.` });
    if (count === 0 && column.isRequired)
      faults.push({
        path: title,
        message: `A column "${usual(column)}" is needed, in a first row of headings.`,
      });
  }
  const isWhole = faults.length === 0;
  const numeric = body.flatMap(({ cells }) =>
    cells.filter((_, at) => found[at] && !['text', 'word', 'yes'].includes(found[at].as)),
  );
  const style = numberStyleIn(numeric, sheet);
  const placeOf = (row: number, field?: string): string => {
    const column = columns.find((one) => one.field === field);
    const heading = column && (headings[found.indexOf(column)]?.text ?? usual(column));
    return [title, `row ${body[row].number}`, heading ? `column ${quoted(heading)}` : field]
      .filter(Boolean)
      .join(', ');
  };
  const rows = (isWhole ? body : []).map(({ cells }, row) => {
    const values: Record<string, unknown> = {};
    if (sheet.name === '' && cells.slice(headings.length).some((cell) => cell !== ''))
      faults.push({ path: placeOf(row), message: 'This row has more cells than there are headings.' });
    found.forEach((column, at) => {
      if (!column || /^-?$/.test(String(cells[at] ?? ''))) return;
      try {
        values[column.field] = valueOf(cells[at], column, headings[at].unit, style);
      } catch (error) {
        if (!(error instanceof QuantityError)) throw error;
        faults.push({ path: placeOf(row, column.field), message: error.message });
      }
    });
    return values;
  });
  const notes = headings
    .filter(({ text }, at) => text && !found[at])
    .slice(0, 20)
    .map(
      ({ text, name }) =>
        `The column ${quoted(text)} of the ${title} was passed over.${didYouMean(name, columns.map(usual))}`,
    );
  return {
    rows,
    faults,
    notes,
    placeOf,
    unitOf: (field) => headings[found.findIndex((column) => column?.field === field)]?.unit,
  };
}
