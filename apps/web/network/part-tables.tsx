import { type ReactElement, useState } from 'react';
import type { NetworkResponse } from '#contracts';
import {
  filtered,
  inWords,
  linkCells,
  networkFileName,
  nodeCells,
  PART_HEADINGS,
  type SolvedLink,
  type SolvedNode,
  valueAtTime,
  writeNetworkTable,
} from '#presentation';
import { saveFile } from '../parts/download-button.tsx';
import { LongTable } from '../parts/long-table.tsx';
import type { Column } from '../parts/table.tsx';

type Part = SolvedNode | SolvedLink;

interface Props {
  readonly network: NetworkResponse;
  readonly time: number;
  readonly onChoose: (part: Part) => void;
}

/** A part's figures, one for each column after the id and the type. */
function figuresOf(part: Part, time: number): (number | null | undefined)[] {
  return 'flow' in part
    ? [
        part.length?.value,
        part.diameter?.value,
        valueAtTime(part, 'flow', time),
        valueAtTime(part, 'velocity', time),
      ]
    : [
        part.elevation.value,
        ...(['head', 'pressure', 'demand'] as const).map((name) => valueAtTime(part, name, time)),
      ];
}

export function PartTables({ network, time, onChoose }: Props): ReactElement {
  const [table, setTable] = useState<'nodes' | 'links'>('nodes');
  const [filter, setFilter] = useState({ q: '', flagged: false });
  const [sort, setSort] = useState<{ figure: number; direction: 1 | -1 }>();
  const rows = filtered<Part>(network[table], filter);
  const sortKey = (part: Part): number => figuresOf(part, time)[sort?.figure ?? 0] ?? -Number.MAX_VALUE;
  if (sort) rows.sort((first, second) => sort.direction * (sortKey(first) - sortKey(second)));
  const [idHeading, ...headings] = PART_HEADINGS[table];
  const columns: Column<Part>[] = [
    {
      heading: idHeading,
      cell: (part) => (
        <button type="button" className="link" onClick={() => onChoose(part)}>
          {part.id}
        </button>
      ),
    },
    ...headings.map((heading, at): Column<Part> => {
      const figure = at - 1;
      const isSorted = sort?.figure === figure;
      return {
        heading,
        cell: (part) =>
          ('flow' in part ? linkCells(part, network, time) : nodeCells(part, network, time))[at],
        isNumber: at > 0,
        isMinor: at < 3,
        onSort:
          at > 0
            ? () => setSort({ figure, direction: isSorted && sort.direction === 1 ? -1 : 1 })
            : undefined,
        sorted: isSorted ? (sort.direction === 1 ? 'ascending' : 'descending') : undefined,
      };
    }),
    { heading: 'Findings', cell: ({ flags = [] }) => flags.map(inWords).join(', ') },
  ];
  const save = (format: 'csv' | 'xlsx'): void =>
    saveFile(
      writeNetworkTable(network, format, { ...filter, table }),
      networkFileName(format, network.name, format === 'csv' ? table : undefined),
    );
  return (
    <>
      <div className="toolbar filters">
        <div className="segments" role="group" aria-label="Table">
          {(['nodes', 'links'] as const).map((name) => (
            <button key={name} type="button" aria-pressed={table === name} onClick={() => setTable(name)}>
              {inWords(name)}
            </button>
          ))}
        </div>
        <div className="control">
          <input
            type="search"
            aria-label="Filter"
            placeholder="An id, a type or a finding"
            value={filter.q}
            onChange={({ target }) => setFilter({ ...filter, q: target.value })}
          />
        </div>
        <label>
          <input
            type="checkbox"
            checked={filter.flagged}
            onChange={({ target }) => setFilter({ ...filter, flagged: target.checked })}
          />{' '}
          Only with findings
        </label>
        <div className="actions">
          <button type="button" onClick={() => save('csv')}>
            Table as CSV
          </button>
          <button type="button" onClick={() => save('xlsx')}>
            Table as XLSX
          </button>
        </div>
      </div>
      <LongTable label={inWords(table)} columns={columns} rows={rows} pageSize={25} />
    </>
  );
}
