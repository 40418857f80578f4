import { Inject, Injectable } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { networkQuerySchema, networkSettingsQuerySchema, read, refuse } from '#contracts';
import type { JsonOrUpload } from '../http/body.decorator.ts';
import { clientOf } from '../http/client.decorator.ts';
import { jsonBytes } from '../http/json-bytes.ts';
import { withSettings } from '../http/upload.ts';
import { type Answer, Calculations } from '../jobs/calculations.ts';
import type { SizingTerms } from '../jobs/job-kinds.ts';
import { PATIENCE } from '../jobs/job-runner.ts';
import { JobsService } from '../jobs/jobs.service.ts';
import { SETTINGS, type Settings } from '../settings.ts';
import { WorkersService } from '../workers/workers.service.ts';

/** Where the jobs are left to other processes, whose threads this one cannot count. */
const USUAL_SEARCHES = 2;

@Injectable()
export class NetworksService {
  constructor(
    private readonly workers: WorkersService,
    private readonly calculations: Calculations,
    private readonly jobs: JobsService,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  async solve(sent: JsonOrUpload, query: unknown, reply: FastifyReply): Promise<Answer> {
    const body = await this.requestOf(sent, read(networkQuerySchema, query).settings, reply);
    return this.calculations.answer('network', [body, query], reply);
  }

  async simulateTaps(sent: JsonOrUpload, query: unknown, reply: FastifyReply): Promise<Answer> {
    const { settings, units = 'metric' } = read(networkSettingsQuerySchema, query);
    return this.calculations.answer('taps', [await this.requestOf(sent, settings, reply), units], reply);
  }

  /** The request is judged at once, and then sized as a job: a search has a step for each thread. */
  async size(sent: JsonOrUpload, query: unknown, reply: FastifyReply): Promise<Uint8Array> {
    const { settings, units = 'metric' } = read(networkSettingsQuerySchema, query);
    const body = await this.requestOf(sent, settings, reply);
    const plan = await this.workers.run('planSizing', [body], clientOf(reply));
    const mostSeconds = (PATIENCE - 1) * this.settings.workers.taskSeconds;
    if (plan.seconds > mostSeconds)
      refuse(
        'too-large',
        'sizing.seconds',
        `This server allows ${mostSeconds} s. The command line has no such limit.`,
      );
    const searches = plan.method === 'search' ? this.settings.jobs.threads || USUAL_SEARCHES : 1;
    const steps = Array.from({ length: searches }, (_, lane) => ({
      firstRow: lane,
      rows: 1,
      content: jsonBytes(lane),
    }));
    return this.jobs.start(
      { kind: 'sizing', name: plan.name, plan: { ...plan, units } satisfies SizingTerms, steps },
      reply,
    );
  }

  private async requestOf(
    sent: JsonOrUpload,
    settings: string | undefined,
    reply: FastifyReply,
  ): Promise<unknown> {
    if (!('json' in sent))
      return this.workers.run('networkOfFile', [withSettings(sent, settings)], clientOf(reply));
    return settings ? refuse('invalid', 'settings', 'With a JSON body, put these in the body.') : sent.json;
  }
}
