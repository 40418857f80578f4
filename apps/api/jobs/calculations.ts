import { Injectable, type StreamableFile } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import type { NamedFile } from '#calculations';
import { attachmentOf } from '../http/attachment.ts';
import { clientOf } from '../http/client.decorator.ts';
import { jsonBytes } from '../http/json-bytes.ts';
import { isUnreadJson } from '../http/unread.ts';
import type { InputsOf } from '../workers/tasks.ts';
import { WorkersService } from '../workers/workers.service.ts';
import type { Calculation } from './job-kinds.ts';
import { JobsService } from './jobs.service.ts';

/** JSON, or a file. */
export type Answer = Uint8Array | StreamableFile;

/** RFC 7240. */
export function prefersJob({ request }: FastifyReply): boolean {
  const { prefer } = request.headers;
  return prefer !== undefined && /(^|,)\s*respond-async\s*($|[,;])/i.test(String(prefer));
}

/** Runs a calculation while its client waits, or as a job if the client prefers. */
@Injectable()
export class Calculations {
  constructor(
    private readonly workers: WorkersService,
    private readonly jobs: JobsService,
  ) {}

  async answer<Name extends Calculation>(
    kind: Name,
    inputs: InputsOf<Name>,
    reply: FastifyReply,
  ): Promise<Answer> {
    if (prefersJob(reply)) {
      const content = (inputs as unknown[]).some(isUnreadJson)
        ? await this.workers.run('packInputs', inputs, clientOf(reply))
        : jsonBytes(inputs);
      const job = await this.jobs.start(
        { kind, plan: null, steps: [{ firstRow: 1, rows: 1, content }] },
        reply,
      );
      reply.header('preference-applied', 'respond-async');
      return job;
    }
    const answer = (await this.workers.run(kind, inputs, clientOf(reply))) as Uint8Array | NamedFile;
    if (answer instanceof Uint8Array) return answer;
    reply.type(answer.type);
    return attachmentOf(answer);
  }
}
