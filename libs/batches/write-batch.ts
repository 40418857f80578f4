import { strToU8 } from 'fflate';
import type { BatchFormat, BatchResult } from '#contracts';
import { inGroups } from '#numerics';
import {
  BYTE_ORDER_MARK,
  type Cell,
  csvLines,
  readCell,
  typedCell,
  valueOfCell,
  workbookPieces,
  type WrittenCell,
} from '#formats';
import { QuantityError } from '#units';
import { answerColumns } from './answer-columns.ts';
import { answeredRowsIn } from './chunks.ts';
import { FIELDS, isNumeric } from './fields.ts';
import type { Plan } from './plan.ts';
import { billSheet, summarySheet } from './summary-sheets.ts';

const ROWS_AT_ONCE = 200;

type Column = Plan['columns'][number];
type Chunks = readonly Uint8Array[];

/** A CSV file's cell for a workbook. In a column that is not ours, "007" and "1.10" may be codes, and stay text. */
function numberOrText(cell: Cell, { field: path = '' }: Column, { style }: Plan): Cell {
  const field = FIELDS.get(path);
  if (typeof cell === 'number' || !/^-?[\d.,]*\d$/.test(cell)) return cell;
  const plain = Number(style?.decimal === ',' ? cell.replace('.', 'x').replace(',', '.') : cell);
  const isExact =
    cell.length < 12 && String(plain) === cell.replace(',', '.') && (style || !/\.\d{3}$/.test(cell));
  if (!field || !isNumeric(field) || field.as === 'count' || field.as === 'coordinate')
    return isExact && field?.as !== 'text' && !(field?.as === 'count' && /[.,]/.test(cell)) ? plain : cell;
  try {
    return readCell(cell, style).value;
  } catch (error) {
    if (error instanceof QuantityError) return cell;
    throw error;
  }
}

function* sheetRows(
  chunks: Chunks,
  plan: Plan,
  given: (cell: Cell, column: Column) => WrittenCell,
): Generator<WrittenCell[]> {
  const answers = answerColumns(plan);
  yield [...plan.columns, ...answers].map(({ heading }) => heading);
  for (const { cells, answer } of answeredRowsIn(chunks))
    yield [
      ...plan.columns.map((column) => given(cells[column.at] ?? '', column)),
      ...answers.map(({ cell }) => cell(answer)),
    ];
}

/** With the upload's own delimiter and decimal mark, so that it opens where the upload did. */
function* csvPieces(chunks: Chunks, plan: Plan): Generator<Uint8Array> {
  const given = (cell: Cell): Cell => {
    const typed = plan.dialect ? cell : typedCell(cell);
    if (typeof typed !== 'object') return typed;
    return typed.as === 'percent' ? `${Number(String(cell).slice(0, -1))}%` : typed.value;
  };
  yield strToU8(BYTE_ORDER_MARK);
  for (const rows of inGroups(sheetRows(chunks, plan, given), ROWS_AT_ONCE))
    yield strToU8(
      csvLines(
        rows.map((cells) => cells.map(valueOfCell)),
        plan.dialect ?? { delimiter: ',', decimal: '.' },
      ),
    );
}

function xlsxPieces(chunks: Chunks, plan: Plan, result: BatchResult): Iterable<Uint8Array> {
  const given = (cell: Cell, column: Column): WrittenCell =>
    plan.dialect ? numberOrText(cell, column, plan) : typedCell(cell);
  const others = [summarySheet(result, plan.shared), billSheet(result)];
  const isOwnNameFree =
    /^[^'[\]:*?/\\]{1,31}$/.test(plan.sheet) &&
    !others.some(({ name }) => name.toLowerCase() === plan.sheet.toLowerCase());
  const widths = [
    ...plan.columns.map(({ example, field }) =>
      Math.min(40, Math.max(field === 'name' ? 22 : 15, example.length + 3)),
    ),
    ...answerColumns(plan).map(({ width }) => width),
  ];
  const sites = {
    name: isOwnNameFree ? plan.sheet : 'Sites',
    rows: sheetRows(chunks, plan, given),
    widths,
    isFiltered: true,
  };
  return workbookPieces([sites, ...others]);
}

function* jsonPieces(chunks: Chunks, plan: Plan, result: BatchResult): Generator<Uint8Array> {
  let lead = `${JSON.stringify(result).slice(0, -1)},"items":[\n`;
  for (const rows of inGroups(answeredRowsIn(chunks), ROWS_AT_ONCE)) {
    const items = rows.map(({ answer, cells }) => ({
      ...answer,
      cells: plan.columns.map(({ at }) => valueOfCell(typedCell(cells[at] ?? ''))),
    }));
    yield strToU8(lead + items.map((item) => JSON.stringify(item)).join(',\n'));
    lead = ',\n';
  }
  yield strToU8('\n]}\n');
}

export function formatOfUpload({ dialect }: Plan): BatchFormat {
  return dialect ? 'csv' : 'xlsx';
}

/** The sheet with the answer beside each row, in pieces, from answered chunks in order. */
export function batchPieces(
  format: BatchFormat,
  chunks: Chunks,
  plan: Plan,
  result: BatchResult,
): Iterable<Uint8Array> {
  return { csv: csvPieces, xlsx: xlsxPieces, json: jsonPieces }[format](chunks, plan, result);
}
