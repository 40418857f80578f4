import { type ReactElement, useEffect, useState } from 'react';
import { networkFileName, sizedPipeTable, sizingBillTable, sizingSentence } from '#presentation';
import { api } from '../api/client.ts';
import { isUnderWay, JobProgress, useJob } from '../jobs/job-progress.tsx';
import { saveFile } from '../parts/download-button.tsx';
import { Findings } from '../parts/findings.tsx';
import { TitledTable } from '../parts/table.tsx';
import { Verdict } from '../parts/verdict.tsx';
import { SaveResult } from '../projects/save-result.tsx';
import { NetworkView } from './network-view.tsx';

interface Props {
  readonly jobId: string;
  readonly seconds: number;
  readonly formAddress?: string;
  /** The request that solves a sized file, with the form's settings. */
  readonly requestWith: (inp: string) => object;
  readonly onAdopt: (inp: string) => void;
}

const MOST_LISTED = 300;

export function SizingResults({ jobId, seconds, formAddress, requestWith, onAdopt }: Props): ReactElement {
  const followed = useJob(api.sizing(jobId));
  const { job } = followed;
  // A search runs by the clock, so the clock is its progress.
  const [elapsed, setElapsed] = useState(0);
  const isRunning = !!job && isUnderWay(job) && job.state === 'running';
  useEffect(() => {
    const clock = isRunning ? setInterval(() => setElapsed((before) => before + 1), 1000) : undefined;
    return () => clearInterval(clock);
  }, [isRunning]);
  const sizing = job?.kind === 'sizing' ? job.result : undefined;
  if (!sizing)
    return (
      <JobProgress
        followed={followed}
        words={`Sizing, for up to ${seconds} seconds…`}
        progress={Math.min(0.98, elapsed / (seconds + 2))}
      />
    );

  const { inp, name, findings, network } = sizing;
  const sizes = sizedPipeTable(sizing);
  const listed =
    sizes.rows.length > MOST_LISTED
      ? { ...sizes, rows: sizes.rows.slice(0, MOST_LISTED), note: 'The table of links below has the rest.' }
      : sizes;
  return (
    <>
      <div className="card summary">
        <Verdict result={sizing} />
        <b>{sizingSentence(sizing)}</b>
        {inp !== null && (
          <div className="actions">
            <SaveResult request={requestWith(inp)} formAddress={formAddress} name={name ?? undefined} />
            <button type="button" onClick={() => saveFile(inp, networkFileName('inp', name, 'sized'))}>
              Sized EPANET file
            </button>
            <button type="button" onClick={() => onAdopt(inp)}>
              Go on with these sizes
            </button>
          </div>
        )}
      </div>
      <Findings findings={findings} />
      {inp !== null && (
        <div className="pair">
          {[listed, sizingBillTable(sizing)].map((table) => (
            <section key={table.title} className="card">
              <TitledTable table={table} />
            </section>
          ))}
        </div>
      )}
      <h2>{inp === null ? 'With the sizes that come nearest' : 'With these sizes'}</h2>
      <NetworkView network={{ ...network, notes: sizing.notes, assumptions: sizing.assumptions }} isJudged />
    </>
  );
}
