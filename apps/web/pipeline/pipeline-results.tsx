import type { ReactElement } from 'react';
import type { PipelineResponse } from '#contracts';
import {
  elementTable,
  markFacts,
  pipelineChart,
  pipelineFacts,
  pipelineSentence,
  sizeTable,
} from '#presentation';
import { Assumptions } from '../parts/assumptions.tsx';
import { Charts } from '../parts/charts.tsx';
import { Facts } from '../parts/facts.tsx';
import { Findings } from '../parts/findings.tsx';
import { TitledTable } from '../parts/table.tsx';
import { Verdict } from '../parts/verdict.tsx';

export function PipelineResults({ line }: { readonly line: PipelineResponse }): ReactElement {
  const [sizes, marks] = [sizeTable(line), markFacts(line)];
  return (
    <>
      <div className="card summary">
        <Verdict result={line} />
        <b>{pipelineSentence(line)}</b>
      </div>
      <Findings findings={line.findings} />
      <div className="pair">
        <section className="card">
          <h2>The line</h2>
          <Facts facts={[...pipelineFacts(line), ...marks]} />
        </section>
        {line.length.value > 0 && <Charts charts={[pipelineChart(line)]} />}
      </div>
      {[elementTable(line), ...(sizes ? [sizes] : [])].map((table) => (
        <section key={table.title} className="card">
          <TitledTable table={table} />
        </section>
      ))}
      <Assumptions assumptions={line.assumptions} />
    </>
  );
}
