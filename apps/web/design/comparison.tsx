import type { ReactElement } from 'react';
import type { DesignResponse } from '#contracts';
import { comparisonCharts, comparisonVerdicts, sensitivityTable, supplyTable } from '#presentation';
import { Charts } from '../parts/charts.tsx';
import { TitledTable } from '../parts/table.tsx';

/** The answer to "should we go solar?", before the equipment. */
export function SolarVerdict({
  design: { comparison },
}: {
  readonly design: DesignResponse;
}): ReactElement | null {
  const verdict = comparison && comparisonVerdicts(comparison).find(({ supply }) => supply !== 'grid');
  if (!verdict) return null;
  return (
    <p className="card solar-verdict">
      <b>{verdict.lead}</b> {verdict.detail}
    </p>
  );
}

export function SupplyComparison({ design }: { readonly design: DesignResponse }): ReactElement | null {
  const { comparison } = design;
  if (!comparison) return null;
  const verdicts = comparisonVerdicts(comparison);
  return (
    <>
      <h2>The supplies compared</h2>
      <div className="card">
        {verdicts.map(({ supply, lead, detail }) => (
          <p key={supply} className="spaced">
            <b>{lead}</b> {detail}
          </p>
        ))}
        <TitledTable table={supplyTable(comparison)} />
      </div>
      <Charts charts={comparisonCharts(design)} />
      <div className="card">
        <TitledTable table={sensitivityTable(comparison)} />
      </div>
    </>
  );
}
