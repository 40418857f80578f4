import {
  type BatchRow,
  type Catalog,
  matchesWords,
  refuse,
  ROW_VERDICTS,
  type RowPage,
  type RowRequest,
  type RowsQuery,
} from '#contracts';
import { answeredRowsIn } from './chunks.ts';
import type { Plan } from './plan.ts';
import { readRow } from './read-row.ts';

const USUAL_PAGE = 100;
const inWords = new Intl.Collator('en', { numeric: true });

type Key = string | number | undefined;

function keyOf(answer: BatchRow, sort: NonNullable<RowsQuery['sort']>): Key {
  if (sort === 'verdict') return ROW_VERDICTS.indexOf(answer.verdict);
  const value = answer[sort];
  return typeof value === 'object' ? value.value : value === '' ? undefined : value;
}

/** Holds only a key for each row, and opens again the chunks that the page needs. */
export function pageOfRows(chunks: readonly Uint8Array[], query: RowsQuery): RowPage {
  const { sort = 'row', order, verdict, q = '', offset = 0, limit = USUAL_PAGE } = query;
  const matches: { key: Key; row: number; chunk: Uint8Array }[] = [];
  for (const chunk of chunks)
    for (const { answer } of answeredRowsIn([chunk]))
      if ((!verdict || answer.verdict === verdict) && (!q || matchesWords({ key: answer.name }, q)))
        matches.push({ key: keyOf(answer, sort), row: answer.row, chunk });
  const direction = order === 'descending' ? -1 : 1;
  matches.sort(({ key: first }, { key: second }) => {
    if (first === undefined || second === undefined)
      return Number(first === undefined) - Number(second === undefined);
    return (
      direction *
      (typeof first === 'string' ? inWords.compare(first, String(second)) : first - Number(second))
    );
  });
  const page = matches.slice(offset, offset + limit);
  const places = new Map(page.map(({ row }, place) => [row, place]));
  const items: BatchRow[] = [];
  for (const { answer } of answeredRowsIn(new Set(page.map(({ chunk }) => chunk)))) {
    const place = places.get(answer.row);
    if (place !== undefined) items[place] = answer;
  }
  return { total: matches.length, items };
}

/** A row's answer, and the request that it stood for. */
export function requestOfRow(
  chunks: readonly Uint8Array[],
  row: number,
  plan: Plan,
  catalog: Catalog,
): RowRequest {
  for (const { answer, cells } of answeredRowsIn(chunks))
    if (answer.row === row) return { answer, request: readRow(cells, plan, catalog).request };
  return refuse('not-found', 'row', 'The batch has no site on this row.');
}
