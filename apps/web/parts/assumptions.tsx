import type { ReactElement } from 'react';
import type { CheckResponse } from '#contracts';
import { showAssumed } from '#presentation';
import { type Column, Table } from './table.tsx';

type Assumed = CheckResponse['assumptions'];

const COLUMNS: Column<Assumed[number]>[] = [
  { heading: 'What', cell: ({ meaning }) => meaning },
  { heading: 'Taken as', cell: showAssumed },
  { heading: 'Source', cell: ({ source }) => source },
];

export function Assumptions({ assumptions }: { readonly assumptions: Assumed }): ReactElement {
  return (
    <details className="card fold">
      <summary>
        <span className="fold-title">Assumptions</span>{' '}
        <span className="preview">{assumptions.length} defaults were used. The form can change them.</span>
      </summary>
      <Table label="Assumptions" columns={COLUMNS} rows={assumptions} />
    </details>
  );
}
