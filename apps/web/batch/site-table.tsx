import { type ReactElement, useEffect, useState } from 'react';
import type { BatchResult, BatchRow, RowsQuery, RowVerdict } from '#contracts';
import {
  grouped,
  marginsInWords,
  ROW_VERDICT_LABELS,
  show,
  SUPPLY_LABELS,
  unitCost,
  wholeMoney,
} from '#presentation';
import { api } from '../api/client.ts';
import { useAnswer, useLastReady } from '../api/queries.ts';
import { Awaiting, Empty } from '../parts/states.tsx';
import { type Column, Table } from '../parts/table.tsx';
import { usePreferences } from '../state/preferences.ts';
import { navigate, type Params, useRoute } from '../state/route.ts';

const PAGE_ROWS = 50;
const TYPING_MS = 300;
const TAGS: Readonly<Record<RowVerdict, string>> = {
  pass: 'pass',
  warn: 'warn',
  fail: 'fail',
  'no-design': 'fail',
  refused: 'fail',
};

function Search({
  words,
  onSearch,
}: {
  readonly words: string;
  readonly onSearch: (words: string) => void;
}): ReactElement {
  const [typed, setTyped] = useState(words);
  useEffect(() => {
    if (typed === words) return;
    const timer = setTimeout(() => onSearch(typed), TYPING_MS);
    return () => clearTimeout(timer);
  }, [typed, words, onSearch]);
  return (
    <div className="control">
      <input
        type="search"
        aria-label="Find a site"
        placeholder="Find a site"
        maxLength={200}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
    </div>
  );
}

/** The server sorts and pages the table, so that only what is shown crosses the connection. */
export function SiteTable({
  jobId,
  result,
}: {
  readonly jobId: string;
  readonly result: BatchResult;
}): ReactElement {
  const { params } = useRoute();
  const { linkTo } = usePreferences();
  const { sort = 'row', order = 'ascending', verdict = '', q = '' } = params;
  const offset = Number(params.offset) || 0;
  const go = (changes: Params): void =>
    navigate(linkTo('programme', { ...params, offset: '0', ...changes }), 'replace');
  const reply = useAnswer(api.batchRows(jobId, { sort, order, verdict, q, offset, limit: PAGE_ROWS }));
  // The last page stays while the next is fetched, and with it the button that has the focus.
  const page = useLastReady(jobId, reply.answer, !!reply.answer);

  const by = (name: NonNullable<RowsQuery['sort']>): Pick<Column<BatchRow>, 'onSort' | 'sorted'> => ({
    onSort: () =>
      go({ sort: name, order: sort === name && order === 'ascending' ? 'descending' : 'ascending' }),
    sorted: sort === name ? (order as RowsQuery['order']) : undefined,
  });
  const columns: Column<BatchRow>[] = [
    { heading: 'Row', cell: ({ row }) => row, isNumber: true, isMinor: true, ...by('row') },
    {
      heading: 'Site',
      cell: ({ row, name }) => (
        <a href={linkTo('row', { job: jobId, row: String(row) })}>{name || `Row ${row}`}</a>
      ),
      ...by('name'),
    },
    {
      heading: 'Verdict',
      cell: (row) => (
        <>
          <span className={`tag ${TAGS[row.verdict]}`}>{ROW_VERDICT_LABELS[row.verdict]}</span>{' '}
          {row.kind === 'check' && <span className="tag soft">check</span>}
          <span className="row-message">{row.message}</span>
          {/* A recommended design's message already names what it gave up. */}
          {row.practice === 'least-cost' && !!row.marginsMissed?.length && (
            <span className="row-message">Margins missed: {marginsInWords(row.marginsMissed)}.</span>
          )}
        </>
      ),
      ...by('verdict'),
    },
    { heading: 'Supply', cell: ({ supply }) => supply && SUPPLY_LABELS[supply], ...by('supply') },
    { heading: 'Pump', cell: ({ pumpName }) => pumpName, isMinor: true, ...by('pumpName') },
    { heading: 'Flow', cell: ({ flow }) => flow && show(flow), isNumber: true, ...by('flow') },
    { heading: 'Head', cell: ({ head }) => head && show(head), isNumber: true, isMinor: true, ...by('head') },
    {
      heading: 'Capital',
      cell: ({ capitalCost: cost }) => cost !== undefined && wholeMoney(cost),
      isNumber: true,
      ...by('capitalCost'),
    },
    {
      heading: 'Life cycle',
      cell: ({ lifeCycleCost: cost }) => cost !== undefined && wholeMoney(cost),
      isNumber: true,
      isMinor: true,
      ...by('lifeCycleCost'),
    },
    {
      heading: 'A m³',
      cell: ({ costPerCubicMetre: cost }) => cost !== undefined && unitCost(cost),
      isNumber: true,
      ...by('costPerCubicMetre'),
    },
  ];
  const filters = [
    ['', result.rows] as const,
    ...Object.entries(result.verdicts).filter(([, count]) => count > 0),
  ];
  return (
    <section className="card" aria-busy={reply.isLoading}>
      <h2>Sites</h2>
      <div className="toolbar">
        <div className="segments" role="group" aria-label="Verdicts">
          {filters.map(([name, count]) => (
            <button
              key={name}
              type="button"
              aria-pressed={verdict === name}
              onClick={() => go({ verdict: name })}
            >
              {name ? ROW_VERDICT_LABELS[name as RowVerdict] : 'All'} ({grouped(String(count))})
            </button>
          ))}
        </div>
        <Search words={q} onSearch={(words) => go({ q: words })} />
      </div>
      {(!page || reply.error) && <Awaiting reply={reply} loading="Loading the sites…" />}
      {page?.total === 0 && <Empty>No site matches.</Empty>}
      {!!page?.total && (
        <>
          <Table label="Sites" columns={columns} rows={page.items} />
          <div className="toolbar">
            <p className="muted" role="status">
              {reply.isLoading
                ? 'Loading…'
                : `${offset + 1} to ${offset + page.items.length} of ${grouped(String(page.total))}.`}{' '}
              Costs are in {result.currency}. Open a site for its options, charts and proposal.
            </p>
            {page.total > PAGE_ROWS && (
              <div className="actions">
                <button
                  type="button"
                  disabled={offset === 0}
                  onClick={() => go({ offset: String(Math.max(0, offset - PAGE_ROWS)) })}
                >
                  Previous
                </button>
                <button
                  type="button"
                  disabled={offset + PAGE_ROWS >= page.total}
                  onClick={() => go({ offset: String(offset + PAGE_ROWS) })}
                >
                  Next
                </button>
              </div>
            )}
          </div>
        </>
      )}
    </section>
  );
}
