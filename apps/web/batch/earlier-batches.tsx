import type { ReactElement } from 'react';
import type { JobSummary } from '#contracts';
import { grouped } from '#presentation';
import { api } from '../api/client.ts';
import { useAnswer } from '../api/queries.ts';
import { dateOf } from '../parts/date.ts';
import { type Column, Table } from '../parts/table.tsx';
import { usePreferences } from '../state/preferences.ts';
import { useSession } from '../state/session.ts';
import { recall, remember } from '../state/storage.ts';

const MOST_KEPT = 20;

type Kept = Record<string, JobSummary>;

const keptJobs = (): JobSummary[] =>
  Object.values(recall<Kept>('batches')).filter((job) => job?.id !== undefined) as JobSummary[];

function keepOnly(jobs: readonly JobSummary[]): void {
  remember('batches', Object.fromEntries(jobs.slice(-MOST_KEPT).map((job) => [job.id, job])));
}

/** The server lists only an account's jobs. Without one, this browser's own note is the way back. */
export function noteBatch(job: JobSummary): void {
  keepOnly([...keptJobs(), job]);
}

export function forgetBatch(id: string): void {
  keepOnly(keptJobs().filter((job) => job.id !== id));
}

function unexpired(jobs: readonly JobSummary[]): JobSummary[] {
  return jobs.filter(({ kind, expiresAt }) => kind === 'batch' && Date.parse(expiresAt) > Date.now());
}

export function EarlierBatches(): ReactElement | null {
  const { linkTo } = usePreferences();
  const { answer } = useAnswer(useSession()?.account ? api.jobs() : undefined);
  const jobs = unexpired([...(answer?.items ?? []), ...keptJobs()]).sort((first, second) =>
    second.createdAt.localeCompare(first.createdAt),
  );
  const columns: Column<JobSummary>[] = [
    {
      heading: 'Programme',
      cell: ({ id, name }) => <a href={linkTo('programme', { job: id })}>{name ?? 'Unnamed'}</a>,
    },
    { heading: 'Started', cell: ({ createdAt }) => dateOf(createdAt) },
    { heading: 'Sites', cell: ({ total }) => grouped(String(total)), isNumber: true },
  ];
  if (jobs.length === 0) return null;
  return (
    <section className="card">
      <h2>Your earlier batches</h2>
      <Table label="Your earlier batches" columns={columns} rows={jobs} />
    </section>
  );
}
