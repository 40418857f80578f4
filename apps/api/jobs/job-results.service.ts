import { Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { Plan } from '#batches';
import type { NamedFile } from '#calculations';
import { type BatchResult, jobFileQuerySchema, read, refuse, rowsQuerySchema } from '#contracts';
import { clientOf } from '../http/client.decorator.ts';
import { WorkersService } from '../workers/workers.service.ts';
import { fileIn } from './job-tasks.ts';
import { JobsRepository } from './jobs.repository.ts';
import { JobsService } from './jobs.service.ts';

/** What a completed job holds besides its `result`. Files and pages are made from its steps when they are asked for. */
@Injectable()
export class JobResultsService {
  constructor(
    private readonly access: JobsService,
    private readonly jobs: JobsRepository,
    private readonly workers: WorkersService,
  ) {}

  async file(id: string, query: unknown, reply: FastifyReply): Promise<NamedFile> {
    const { format } = read(jobFileQuerySchema, query);
    const { kind, outcome } = await this.completed(id, reply);
    const result = await this.jobs.outcomeOf({ outcome });
    if (kind === 'sizing') return this.workers.run('sizingFile', [result], clientOf(reply));
    const outputs = await this.jobs.contentsOf(id);
    const plan = await this.planOf(id);
    if (kind === 'batch')
      return this.workers.run(
        'batchFile',
        [outputs, plan, JSON.parse(result) as BatchResult, format],
        clientOf(reply),
      );
    const content = fileIn(outputs[0]);
    if (content.length === 0) refuse('not-found', '', 'This job made no file. Its answer is in its result.');
    return { ...(JSON.parse(result) as Omit<NamedFile, 'content'>), content };
  }

  async rows(id: string, query: unknown, reply: FastifyReply): Promise<Uint8Array> {
    await this.completed(id, reply, 'batch');
    const asked = read(rowsQuerySchema, query);
    const chunks = await this.jobs.contentsOf(id);
    await this.planOf(id);
    return this.workers.run('pageOfRows', [chunks, asked], clientOf(reply));
  }

  async row(id: string, number: string, reply: FastifyReply): Promise<Uint8Array> {
    await this.completed(id, reply, 'batch');
    const row = /^\d{1,9}$/.test(number) ? Number(number) : 0;
    return this.workers.run(
      'requestOfRow',
      [await this.jobs.contentAround(id, row), row, await this.planOf(id)],
      clientOf(reply),
    );
  }

  private async completed(
    id: string,
    { request }: FastifyReply,
    wanted?: string,
  ): Promise<{ kind: string; outcome: string }> {
    const { kind, state, outcome } = await this.access.own(id, request);
    if (wanted && kind !== wanted) refuse('not-found', '', `Only a ${wanted} has this.`);
    if (state !== 'completed' || !outcome)
      refuse('conflict', '', `The job has no result: its state is "${state}".`);
    return { kind, outcome };
  }

  /** Read after the steps, it also shows that the job was not deleted part of the way through them. */
  private async planOf(id: string): Promise<Plan> {
    const terms = await this.jobs.termsOf(id);
    return terms ? (JSON.parse(terms.plan) as Plan) : refuse('not-found', '', 'The job has been deleted.');
  }
}
