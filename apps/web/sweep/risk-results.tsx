import type { ReactElement } from 'react';
import type { RiskResponse } from '#contracts';
import { chanceSentence, finePercent, inWords, spreadTable } from '#presentation';
import { type Column, Table, TitledTable } from '../parts/table.tsx';

const FAILURE_COLUMNS: Column<RiskResponse['failures'][number]>[] = [
  { heading: 'Rule that fails', cell: ({ code }) => inWords(code) },
  { heading: 'Chance', cell: ({ chance }) => finePercent(chance), isNumber: true },
  { heading: 'For example', cell: ({ example }) => example },
];

export function RiskResults({ risk }: { readonly risk: RiskResponse }): ReactElement {
  return (
    <>
      <h2>Results</h2>
      <div className="card">
        <p className="spaced">
          <b>{chanceSentence(risk)}</b>
        </p>
        {risk.failures.length > 0 && (
          <Table label="What fails" columns={FAILURE_COLUMNS} rows={risk.failures} />
        )}
      </div>
      <div className="card">
        <TitledTable table={spreadTable(risk)} />
      </div>
    </>
  );
}
