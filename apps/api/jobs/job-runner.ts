import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { type BeforeApplicationShutdown, Inject, Injectable } from '@nestjs/common';
import { type Catalog, InputError } from '#contracts';
import { OutOfTime } from '#threads';
import { CatalogService } from '../catalog/catalog.service.ts';
import { isLostConnection } from '../database/lost-connection.ts';
import { problemFor } from '../http/problem.filter.ts';
import { log, logFault } from '../log.ts';
import { SETTINGS, type Settings } from '../settings.ts';
import { startPool, type WorkerPool } from '../workers/worker-pool.ts';
import { kindOf, type Run } from './job-kinds.ts';
import { isUnfinished, JobsRepository } from './jobs.repository.ts';
import { catalogAt } from './pinned-catalog.ts';
import { StepQueue, type Taken } from './step-queue.ts';

/** A step that has ended this many workers, or met a fault this often, fails its job. */
const MOST_ATTEMPTS = 8;
/** Nobody waits on a connection for a job, so a step may take this many times a request's limit. */
export const PATIENCE = 10;
/** Other processes add steps unannounced. */
const SHARED_LOOK_MS = 1000;
const TIDY_MS = 3_600_000;
const MOST_TERMS_KEPT = 4;

interface Terms {
  readonly plan: unknown;
  readonly catalog: Catalog;
}

/** Takes steps from the queue and works on them, in a server or in a worker process. */
@Injectable()
export class JobRunner implements BeforeApplicationShutdown {
  private readonly stopping = new AbortController();
  private readonly terms = new Map<string, Terms>();
  private loops: Promise<void>[] = [];
  private pool?: WorkerPool;

  constructor(
    private readonly jobs: JobsRepository,
    private readonly queue: StepQueue,
    private readonly catalog: CatalogService,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  start(): void {
    const { jobs, workers, databaseUrl } = this.settings;
    const { signal } = this.stopping;
    setMaxListeners(0, signal);
    const leaseMs = 1000 * jobs.leaseSeconds;
    const every = (milliseconds: number, work: () => Promise<unknown>): Promise<void> =>
      this.repeat(() => sleep(milliseconds, undefined, { signal }).then(work));
    this.loops = [
      every(leaseMs / 2, () => Promise.all([this.queue.reclaim(), this.jobs.removeExpired()])),
      every(TIDY_MS, () => this.jobs.vacuum()),
    ];
    if (jobs.threads === 0) return;
    const limits = { ...workers, threads: jobs.threads, taskSeconds: PATIENCE * workers.taskSeconds };
    const pool = (this.pool = startPool('jobs', limits));
    const workOrRest = async (): Promise<void> => {
      const { announcements } = this.queue;
      const taken = await this.queue.take();
      if (taken) await this.holding(taken, pool);
      // Steps that were announced during the look may have been missed by it.
      else if (announcements === this.queue.announcements)
        await this.queue.rest(databaseUrl ? SHARED_LOOK_MS : leaseMs / 2, signal);
    };
    this.loops.push(...Array.from({ length: jobs.threads }, () => this.repeat(workOrRest)));
  }

  /** Hands back the steps in hand, so that another worker, or this one's next start, takes them at once. */
  async beforeApplicationShutdown(): Promise<void> {
    this.stopping.abort();
    await Promise.all(this.loops);
    await this.pool?.destroy();
  }

  /** A fault, such as the database being away, only pauses it. */
  private async repeat(work: () => Promise<unknown>): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      await work().catch(async (error: unknown) => {
        if (signal.aborted) return;
        if (isLostConnection(error)) log.warn({ source: 'Jobs' }, 'waiting for the database');
        else logFault(error, 'Jobs');
        await this.queue.rest(SHARED_LOOK_MS, signal);
      });
    }
  }

  /** Keeps the step's lease for as long as the work takes, and drops the work if the job is cancelled. */
  private async holding(taken: Taken, pool: WorkerPool): Promise<void> {
    const dropped = new AbortController();
    const drop = (): void => dropped.abort();
    if (this.stopping.signal.aborted) drop();
    this.stopping.signal.addEventListener('abort', drop);
    const renew = (): Promise<unknown> =>
      this.queue.renew(taken.stepId).then(
        (isWanted) => isWanted || drop(),
        () => undefined,
      );
    const heartbeat = setInterval(() => void renew(), 250 * this.settings.jobs.leaseSeconds);
    try {
      await this.perform(taken, pool, dropped.signal);
      await this.queue.remove([taken.stepId]);
    } catch (error) {
      await this.queue.giveBack(taken.stepId);
      if (!dropped.signal.aborted) throw error;
    } finally {
      clearInterval(heartbeat);
      this.stopping.signal.removeEventListener('abort', drop);
    }
  }

  /** Safe to run again from any point at which a worker can die. */
  private async perform(
    { stepId, attemptsBefore }: Taken,
    pool: WorkerPool,
    dropped: AbortSignal,
  ): Promise<void> {
    const step = await this.jobs.step(stepId);
    if (!step || !isUnfinished(step.job)) return;
    const { job } = step;
    const fail = (error: unknown): Promise<void> =>
      this.jobs.end(job.id, 'failed', JSON.stringify(problemFor(error)));
    if (attemptsBefore >= MOST_ATTEMPTS)
      return fail(new Error(`Job step ${stepId} was tried ${attemptsBefore} times.`));
    if (job.state === 'queued') await this.jobs.markRunning(job.id);
    try {
      const terms = await this.termsOf(job.id);
      if (!terms) return;
      const kind = kindOf(job.kind, terms.plan);
      const run: Run = (name, inputs) => pool.run(name, inputs, terms.catalog, dropped);
      const isLast = step.isDone
        ? job.done === job.total
        : await this.jobs.finishStep(step, await kind.work(await this.jobs.contentOf(step), run));
      const outputs = isLast ? await this.jobs.contentsOf(job.id) : [];
      // A job that has been cancelled meanwhile has none.
      if (outputs.length > 0) await this.jobs.end(job.id, 'completed', await kind.conclude(outputs, run));
    } catch (error) {
      if (!(error instanceof InputError || error instanceof OutOfTime)) throw error;
      await fail(error);
    }
  }

  private async termsOf(jobId: string): Promise<Terms | undefined> {
    const stored = this.terms.has(jobId) ? null : await this.jobs.termsOf(jobId);
    if (stored) {
      const catalog = catalogAt(stored.catalog, await this.catalog.current());
      if (this.terms.size >= MOST_TERMS_KEPT) this.terms.delete([...this.terms.keys()][0]);
      this.terms.set(jobId, { plan: JSON.parse(stored.plan), catalog });
    }
    return this.terms.get(jobId);
  }
}
