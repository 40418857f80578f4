import { randomUUID } from 'node:crypto';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { Inject, Injectable } from '@nestjs/common';
import type { Chunk } from '#batches';
import type { JobState } from '#contracts';
import { base64Of, bytesOf } from '../database/base64.ts';
import { Database } from '../database/database.ts';
import type { Job, JobStep, Prisma } from '../database/generated/client.ts';
import { SETTINGS, type Settings } from '../settings.ts';
import { isLong, JobPieces } from './job-pieces.ts';
import { StepQueue } from './step-queue.ts';

export type StoredJob = Omit<Job, 'plan' | 'catalog' | 'outcome'>;
export type NewJob = Pick<Job, 'kind' | 'name' | 'ownerId' | 'starter' | 'plan' | 'catalog' | 'bytes'>;

export interface Usage {
  readonly unfinished: number;
  readonly ownUnfinished: number;
  readonly ownBytes: number;
}

const UNFINISHED: JobState[] = ['queued', 'running'];
const LONG_FIELDS = { plan: true, catalog: true, outcome: true } as const;
/** The embedded database runs on the main thread, so it is never asked for much at once. */
const STEPS_AT_ONCE = 16;
/** A job that no worker finishes in a week is given up. */
const LONGEST_WAIT_SECONDS = 7 * 86_400;

export const isUnfinished = ({ state }: Pick<Job, 'state'>): boolean =>
  UNFINISHED.includes(state as JobState);
const inSeconds = (seconds: number): Date => new Date(Date.now() + 1000 * seconds);
const alive = (): Prisma.JobWhereInput => ({ expiresAt: { gt: new Date() } });

async function usageOf(starter: string, { job }: Prisma.TransactionClient): Promise<Usage> {
  const [unfinished, own] = [
    { ...alive(), state: { in: UNFINISHED } },
    { ...alive(), starter },
  ];
  return {
    unfinished: await job.count({ where: unfinished }),
    ownUnfinished: await job.count({ where: { ...unfinished, ...own } }),
    ownBytes: (await job.aggregate({ where: own, _sum: { bytes: true } }))._sum.bytes ?? 0,
  };
}

@Injectable()
export class JobsRepository {
  constructor(
    private readonly database: Database,
    private readonly queue: StepQueue,
    private readonly pieces: JobPieces,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  /** The job, its steps and their place in the queue, all or none. `admit` throws to refuse it. */
  async create(job: NewJob, chunks: readonly Chunk[], admit: (usage: Usage) => void): Promise<StoredJob> {
    const id = randomUUID();
    // So that nothing long is stored for a job that has no room.
    if (isLong(job.plan) || chunks.some(({ content }) => isLong(content)))
      admit(await usageOf(job.starter, this.database.prisma));
    const plan = await this.pieces.storeText(id, job.plan);
    const steps: (Chunk & { id: string })[] = [];
    for (const chunk of chunks)
      steps.push({ ...chunk, id: randomUUID(), content: await this.pieces.store(id, chunk.content) });
    const created = await this.database.exclusively('jobs', async (prisma) => {
      admit(await usageOf(job.starter, prisma));
      const total = chunks.reduce((sum, { rows }) => sum + rows, 0);
      const expiresAt = inSeconds(Math.max(LONGEST_WAIT_SECONDS, this.settings.jobs.keepSeconds));
      const stored = await prisma.job.create({
        data: { ...job, id, plan, total, state: 'queued', expiresAt },
        omit: LONG_FIELDS,
      });
      for (const step of steps) {
        await prisma.$executeRaw`INSERT INTO job_step (id, job_id, first_row, rows, content)
          VALUES (${step.id}, ${id}, ${step.firstRow}, ${step.rows}, decode(${base64Of(step.content)}, 'base64'))`;
        await yieldToOthers();
      }
      await this.queue.add(
        steps.map((step) => step.id),
        prisma,
      );
      return stored;
    });
    this.queue.announce();
    return created;
  }

  /** Its outcome is as stored, for `outcomeOf`. */
  find(id: string): Promise<(StoredJob & Pick<Job, 'outcome'>) | null> {
    return this.database.prisma.job.findFirst({
      where: { id, ...alive() },
      omit: { plan: true, catalog: true },
    });
  }

  async outcomeOf({ outcome }: Partial<Pick<Job, 'outcome'>>): Promise<string> {
    return this.pieces.readText(outcome ?? 'null');
  }

  startedBy(ownerId: string, most: number): Promise<StoredJob[]> {
    return this.database.prisma.job.findMany({
      where: { starter: ownerId, ...alive() },
      omit: LONG_FIELDS,
      orderBy: { createdAt: 'desc' },
      take: most,
    });
  }

  async termsOf(id: string): Promise<Pick<Job, 'plan' | 'catalog'> | null> {
    const terms = await this.database.prisma.job.findUnique({
      where: { id },
      select: { plan: true, catalog: true },
    });
    return terms && { ...terms, plan: await this.pieces.readText(terms.plan) };
  }

  /** Its content is as stored, for `contentOf`. */
  async step(id: string): Promise<(JobStep & { job: StoredJob }) | null> {
    const step = await this.database.prisma.jobStep.findUnique({
      where: { id },
      omit: { content: true },
      include: { job: { omit: LONG_FIELDS } },
    });
    const { rows } = await this.database.execute(
      `SELECT is_done, encode(content, 'base64') AS content FROM job_step WHERE id = $1`,
      [id],
    );
    const stored = (rows as { is_done: boolean; content: string }[]).at(0);
    if (!step || !stored) return null;
    // Another worker may have finished it between the two reads.
    return stored.is_done === step.isDone ? { ...step, content: bytesOf(stored.content) } : this.step(id);
  }

  contentOf({ content }: Pick<JobStep, 'content'>): Promise<Uint8Array> {
    return this.pieces.read(content);
  }

  /** In order. */
  async contentsOf(jobId: string): Promise<Uint8Array[]> {
    const contents: Uint8Array[] = [];
    for (let after = -1; ; await yieldToOthers()) {
      const { rows } = await this.database.execute(
        `SELECT first_row, encode(content, 'base64') AS content FROM
         (SELECT * FROM job_step WHERE job_id = $1 AND first_row > $2 ORDER BY first_row LIMIT $3) page ORDER BY first_row`,
        [jobId, after, STEPS_AT_ONCE],
      );
      const steps = rows as { first_row: number; content: string }[];
      for (const { content } of steps) contents.push(await this.pieces.read(bytesOf(content)));
      if (steps.length < STEPS_AT_ONCE) return contents;
      after = steps[steps.length - 1].first_row;
    }
  }

  /** That of the step which has this row, if any can. */
  async contentAround(jobId: string, row: number): Promise<Uint8Array[]> {
    const { rows } = await this.database.execute(
      `SELECT encode(content, 'base64') AS content FROM
       (SELECT content FROM job_step WHERE job_id = $1 AND first_row <= $2 ORDER BY first_row DESC LIMIT 1) nearest`,
      [jobId, row],
    );
    return Promise.all(
      (rows as { content: string }[]).map(({ content }) => this.pieces.read(bytesOf(content))),
    );
  }

  async markRunning(id: string): Promise<void> {
    await this.database.prisma.job.updateMany({ where: { id, state: 'queued' }, data: { state: 'running' } });
  }

  /** Only a step's first output counts, so one that ran twice still gives each row once. Says whether it was the job's last. */
  async finishStep({ id, jobId }: Pick<JobStep, 'id' | 'jobId'>, output: Uint8Array): Promise<boolean> {
    const content = await this.pieces.store(jobId, output);
    // The job's row is locked first, as ending a job does, so that the two cannot deadlock and an ended job stays as it is.
    const { rows } = await this.database.execute(
      `WITH held AS (SELECT id FROM job WHERE id = $1 AND state IN ('queued', 'running') FOR NO KEY UPDATE),
       step AS (UPDATE job_step SET content = decode($3, 'base64'), is_done = true WHERE id = $2 AND job_id = (SELECT id FROM held) AND NOT is_done RETURNING rows)
       UPDATE job SET done = done + COALESCE((SELECT rows FROM step), 0) WHERE id = (SELECT id FROM held) RETURNING done = total AS is_last`,
      [jobId, id, base64Of(content)],
    );
    return (rows as { is_last: boolean }[])[0]?.is_last ?? false;
  }

  /** Does nothing to a job that has ended already. One that does not complete loses its steps. */
  async end(
    id: string,
    state: Exclude<JobState, 'queued' | 'running'>,
    outcome: string | null = null,
  ): Promise<void> {
    const { job, jobStep } = this.database.prisma;
    const expiresAt = inSeconds(this.settings.jobs.keepSeconds);
    const data = {
      state,
      outcome: state === 'completed' && outcome ? await this.pieces.storeText(id, outcome) : outcome,
      expiresAt,
      bytes: state === 'completed' ? { increment: outcome?.length ?? 0 } : 0,
    };
    const { count } = await job.updateMany({ where: { id, state: { in: UNFINISHED } }, data });
    if (count === 0 || state === 'completed') return;
    const steps = await jobStep.findMany({ where: { jobId: id }, select: { id: true } });
    await this.queue.remove(steps.map((step) => step.id));
    await jobStep.deleteMany({ where: { jobId: id } });
    await this.pieces.remove(id);
  }

  async remove(id: string): Promise<void> {
    await this.database.prisma.job.deleteMany({ where: { id } });
    await this.pieces.remove(id);
  }

  async removeExpired(): Promise<void> {
    await this.database.prisma.job.deleteMany({ where: { expiresAt: { lte: new Date() } } });
    await this.pieces.removeStrays();
  }

  /** The embedded database has no autovacuum, and would never reuse the room of what was deleted. */
  async vacuum(): Promise<void> {
    if (!this.settings.databaseUrl)
      await this.database.execute('VACUUM job, job_step, job_piece, pgboss.job');
  }
}
