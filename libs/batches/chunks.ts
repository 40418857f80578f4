import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import type { BatchResult, BatchRow, Catalog } from '#contracts';
import type { Cell } from '#formats';
import { answerRow } from './answer-row.ts';
import type { Plan, PlannedRow } from './plan.ts';
import { addUp, resultOf, type Tally, tallyOf } from './tally.ts';

// A batch is held as packed chunks of rows. They pass between threads and machines as they are, and only one is open at a time.

export interface Chunk {
  readonly rows: number;
  readonly firstRow: number;
  readonly content: Uint8Array;
}

export interface AnsweredRow {
  readonly cells: readonly Cell[];
  readonly answer: BatchRow;
}

interface AnsweredChunk {
  readonly rows: readonly AnsweredRow[];
  readonly tally: Tally;
}

/** The copy frees the packer's larger buffer. */
function pack(value: readonly PlannedRow[] | AnsweredChunk): Uint8Array {
  return deflateSync(strToU8(JSON.stringify(value)), { level: 6 }).slice();
}

function unpack<Value>(content: Uint8Array): Value {
  return JSON.parse(strFromU8(inflateSync(content))) as Value;
}

export function chunkOf(rows: readonly PlannedRow[]): Chunk {
  return { rows: rows.length, firstRow: rows[0][0], content: pack(rows) };
}

export function plannedRowsIn(content: Uint8Array): PlannedRow[] {
  return unpack(content);
}

/** The same plan, chunk and catalog always give the same bytes. */
export function answerChunk(
  content: Uint8Array,
  plan: Plan,
  catalog: Catalog,
  onFault: (error: unknown) => void,
): Uint8Array {
  const rows: AnsweredRow[] = [];
  const tallies = plannedRowsIn(content).map((row) => {
    const answered = answerRow(row, plan, catalog, onFault);
    rows.push({ cells: row[1], answer: answered.answer });
    return tallyOf(answered, plan);
  });
  return pack({ rows, tally: addUp(tallies) });
}

export function* answeredRowsIn(chunks: Iterable<Uint8Array>): Generator<AnsweredRow> {
  for (const content of chunks) yield* unpack<AnsweredChunk>(content).rows;
}

function* talliesIn(chunks: Iterable<Uint8Array>): Generator<Tally> {
  for (const content of chunks) yield unpack<AnsweredChunk>(content).tally;
}

/** Of answered chunks, in order. */
export function summarise(chunks: Iterable<Uint8Array>, plan: Plan): BatchResult {
  return resultOf(addUp(talliesIn(chunks)), plan);
}
