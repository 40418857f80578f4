import type { ReactElement } from 'react';
import { ActionTrouble } from '../parts/action-form.tsx';
import { Loading, Trouble } from '../parts/states.tsx';
import { change, useAction } from '../state/session.ts';
import { type Followed, isUnderWay } from './use-job.ts';

/** What stands in for a job's result until there is one. */
export function JobProgress({
  followed: { job, error },
  words,
  progress,
}: {
  readonly followed: Followed<unknown>;
  readonly words: string;
  /** In place of the job's own. */
  readonly progress?: number;
}): ReactElement | null {
  const action = useAction();
  if (!job) return error ? <Trouble>{error.message}</Trouble> : <Loading>Looking for the job…</Loading>;
  if (job.state === 'failed') return <Trouble>It failed. {job.error?.detail}</Trouble>;
  if (job.state === 'cancelled')
    return (
      <p className="notice warn" role="status">
        It was cancelled.
      </p>
    );
  if (!isUnderWay(job)) return null;
  return (
    <div className="card">
      <label htmlFor="progress">{job.state === 'queued' ? 'Waiting for a worker…' : words}</label>
      <progress id="progress" value={progress ?? job.progress} />
      <div className="toolbar">
        <p className="muted">It goes on if you close this page or lose the connection.</p>
        <button
          type="button"
          onClick={() => action.run(() => change({ path: `v1/jobs/${job.id}`, method: 'DELETE' }))}
        >
          Cancel
        </button>
      </div>
      {error && (
        <p className="notice warn" role="status">
          The server cannot be reached. Trying again…
        </p>
      )}
      <ActionTrouble action={action} />
    </div>
  );
}
