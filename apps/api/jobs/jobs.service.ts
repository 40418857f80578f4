import { HttpException, Inject, Injectable, UnauthorizedException } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Chunk } from '#batches';
import { type JobState, type JobSummary, refuse } from '#contracts';
import { sumOf } from '#numerics';
import { digestOf } from '../accounts/secrets.ts';
import { SessionsService } from '../accounts/sessions.service.ts';
import { CatalogService } from '../catalog/catalog.service.ts';
import { BusyException } from '../http/busy.exception.ts';
import { withFields } from '../http/json-bytes.ts';
import { unpackText } from '../http/packed.ts';
import { SETTINGS, type Settings } from '../settings.ts';
import { isUnfinished, JobsRepository, type StoredJob, type Usage } from './jobs.repository.ts';
import { pinsOf } from './pinned-catalog.ts';

const MOST_OWN_UNFINISHED = 20;
const MOST_OWN_MEGABYTES = 500;
/** About what a row's answer adds to the store. */
const BYTES_A_ROW = 100;
const MOST_LISTED = 100;

export interface Work {
  readonly kind: string;
  readonly name?: string;
  readonly plan: unknown;
  readonly steps: readonly Chunk[];
}

type Found = StoredJob & { readonly outcome?: string | null };

function summaryOf({ id, kind, name, state, done, total, createdAt, expiresAt }: StoredJob): JobSummary {
  // Adding up the rows is the last of the work.
  const progress = state === 'completed' ? 1 : Math.min(0.999, Math.floor((1000 * done) / total) / 1000);
  return {
    id,
    kind,
    name,
    state: state as JobState,
    progress,
    done,
    total,
    createdAt: createdAt.toISOString(),
    expiresAt: expiresAt.toISOString(),
  };
}

/** A result may be long, so it goes out unparsed. */
async function described(job: StoredJob, outcome = 'null'): Promise<Uint8Array> {
  const error = job.state === 'failed' ? (JSON.parse(outcome) as object) : undefined;
  return withFields(
    { ...summaryOf(job), error },
    { result: await unpackText(job.state === 'completed' ? outcome : 'null') },
  );
}

@Injectable()
export class JobsService {
  constructor(
    private readonly jobs: JobsRepository,
    private readonly sessions: SessionsService,
    private readonly catalog: CatalogService,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  /** Answers 202 with the job. */
  async start({ kind, name, plan, steps }: Work, reply: FastifyReply): Promise<Uint8Array> {
    const ownerId = await this.callerOf(reply.request);
    const terms = { plan: JSON.stringify(plan), catalog: pinsOf(await this.catalog.current()) };
    const bytes =
      terms.plan.length +
      terms.catalog.length +
      sumOf(steps, ({ rows, content }) => content.length + rows * BYTES_A_ROW);
    const starter = ownerId ?? digestOf(reply.request.ip);
    const job = await this.jobs.create(
      { kind, name: name ?? null, ownerId, starter, bytes, ...terms },
      steps,
      (usage) => this.admit(usage, bytes),
    );
    reply.status(202).header('location', `/v1/jobs/${job.id}`).type('application/json; charset=utf-8');
    return described(job);
  }

  async read(id: string, request: FastifyRequest): Promise<Uint8Array> {
    const job = await this.own(id, request);
    return described(job, await this.jobs.outcomeOf(job));
  }

  async list(ownerId: string): Promise<{ items: JobSummary[] }> {
    return { items: (await this.jobs.startedBy(ownerId, MOST_LISTED)).map(summaryOf) };
  }

  async cancelOrRemove(id: string, request: FastifyRequest): Promise<void> {
    await (isUnfinished(await this.own(id, request)) ? this.jobs.end(id, 'cancelled') : this.jobs.remove(id));
  }

  /** Another's job is as if it were not there, for an administrator too. */
  async own(id: string, request: FastifyRequest): Promise<Found> {
    const job = await this.jobs.find(id);
    if (job && (job.ownerId === null || job.ownerId === (await this.callerOf(request)))) return job;
    return refuse(
      'not-found',
      '',
      'There is no such job. It may have expired, or belong to another account.',
    );
  }

  private async callerOf(request: FastifyRequest): Promise<string | null> {
    const account = await this.sessions.accountOf(request);
    // A mistyped key must not start a job that belongs to nobody.
    if (!account && request.headers.authorization?.startsWith('Bearer'))
      throw new UnauthorizedException('This API key is not valid.');
    return account?.id ?? null;
  }

  private admit({ unfinished, ownUnfinished, ownBytes }: Usage, bytes: number): void {
    if (ownUnfinished >= MOST_OWN_UNFINISHED)
      throw new HttpException(
        `You have ${ownUnfinished} jobs under way. Wait for one to end, or cancel it.`,
        429,
      );
    if (ownBytes + bytes > MOST_OWN_MEGABYTES * 2 ** 20)
      throw new HttpException(
        `Your jobs hold over ${MOST_OWN_MEGABYTES} MB. Delete some, or wait for them to expire.`,
        429,
      );
    if (unfinished >= Math.max(MOST_OWN_UNFINISHED, this.settings.workers.queueLength))
      throw new BusyException('jobs');
  }
}
