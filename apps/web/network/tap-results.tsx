import type { ReactElement } from 'react';
import type { TapsResponse } from '#contracts';
import { tapTable } from '#presentation';
import { Assumptions } from '../parts/assumptions.tsx';
import { Findings } from '../parts/findings.tsx';
import { TitledTable } from '../parts/table.tsx';
import { Verdict } from '../parts/verdict.tsx';

export function TapResults({ taps }: { readonly taps: TapsResponse }): ReactElement {
  return (
    <>
      <div className="card summary">
        <Verdict result={taps} />
      </div>
      <Findings findings={taps.findings} />
      <section className="card">
        <TitledTable table={tapTable(taps)} />
      </section>
      <Assumptions assumptions={taps.assumptions} />
    </>
  );
}
