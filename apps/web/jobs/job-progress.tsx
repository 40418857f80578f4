import { useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import type { Job } from '#contracts';
import { api } from '../api/client.ts';
import { useLastReady } from '../api/queries.ts';
import { type ApiError, type Call, send, urlOf } from '../api/send.ts';
import { ActionTrouble } from '../parts/action-form.tsx';
import { Loading, Trouble } from '../parts/states.tsx';
import { change, useAction } from '../state/session.ts';

const POLL_MS = 1000;
const POLL_AFTER_ERROR_MS = 4000;

interface Followed<Result> {
  readonly job?: Job<Result>;
  /** The error of the last poll. */
  readonly error?: ApiError;
}

export function isUnderWay({ state }: Pick<Job, 'state'>): boolean {
  return state === 'queued' || state === 'running';
}

const isTemporary = ({ status }: ApiError): boolean => status === 0 || status === 429 || status >= 500;

/** Follows a job to its end, through a lost connection or a restart of the server. */
export function useJob<Result>(call: Call<Job<Result>>): Followed<Result> {
  const query = useQuery({
    queryKey: ['job', call],
    queryFn: () => send(call),
    refetchInterval: ({ state: { data, error } }) =>
      error ? isTemporary(error) && POLL_AFTER_ERROR_MS : !!data && isUnderWay(data) && POLL_MS,
    refetchIntervalInBackground: true,
    gcTime: 0,
  });
  const error = useLastReady(urlOf(call), query.error ?? undefined, !query.isFetching);
  return { job: !error || isTemporary(error) ? query.data : undefined, error };
}

/** What stands in for a job's result until there is one. */
export function JobProgress({
  followed: { job, error },
  words,
  progress,
}: {
  readonly followed: Followed<unknown>;
  readonly words: string;
  /** This replaces the progress that the job reports. */
  readonly progress?: number;
}): ReactElement | null {
  const action = useAction();
  if (!job) return error ? <Trouble>{error.message}</Trouble> : <Loading>Looking for the job…</Loading>;
  if (job.state === 'failed') return <Trouble>The job failed. {job.error?.detail}</Trouble>;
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
        <p className="muted">The job goes on if you close this page or lose the connection.</p>
        <button type="button" onClick={() => action.run(() => change(api.deleteJob(job.id)))}>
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
