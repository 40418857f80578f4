import { type IncomingMessage, STATUS_CODES } from 'node:http';
import { finished } from 'node:stream';
import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { InputError, type Problem, problemOf } from '#contracts';
import { OutOfTime } from '#threads';
import type { Database } from '../database/database.ts';
import { isLostConnection } from '../database/lost-connection.ts';
import { logFault } from '../log.ts';
import { OutageException, UnavailableException } from './unavailable.exception.ts';

function statusOf(error: unknown): number {
  if (error instanceof HttpException) return error.getStatus();
  if (error instanceof OutOfTime) return 503;
  const { statusCode } = Object(error) as { statusCode?: unknown };
  return typeof statusCode === 'number' && statusCode >= 400 && statusCode < 500 ? statusCode : 500;
}

export function problemFor(error: unknown, requestId?: string): Problem {
  if (error instanceof InputError) return problemOf(error);
  const status = statusOf(error);
  if (status === 500) logFault(error, requestId ? 'Request' : 'Jobs', requestId);
  const detail =
    status === 500 ? 'The server met a fault of its own, and has logged it.' : (error as Error).message;
  return { type: 'about:blank', title: STATUS_CODES[status] ?? 'Error', status, detail };
}

/** A client that is cut off while it is still sending never sees the answer, so this much is read and dropped. */
const MOST_DISCARDED_BYTES = 64 * 2 ** 20;

function discardBody(request: IncomingMessage): Promise<void> {
  return new Promise((resolve) => {
    let discarded = 0;
    request.on('data', (chunk: Buffer) => {
      discarded += chunk.length;
      if (discarded > MOST_DISCARDED_BYTES) resolve();
    });
    finished(request.resume(), () => resolve());
  });
}

export async function sendProblem(error: unknown, reply: FastifyReply): Promise<void> {
  const problem = problemFor(error, reply.request.id);
  if (!reply.request.raw.complete) await discardBody(reply.request.raw);
  if (problem.status === 401) reply.header('www-authenticate', 'Bearer');
  if (error instanceof UnavailableException) reply.header('retry-after', error.retryAfterSeconds);
  await reply.status(problem.status).type('application/problem+json').send(JSON.stringify(problem));
}

/** Every error leaves as an RFC 9457 problem. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly database: Pick<Database, 'isReachable'>) {}

  async catch(error: unknown, host: ArgumentsHost): Promise<void> {
    const isOutage =
      !(error instanceof InputError) &&
      statusOf(error) === 500 &&
      (isLostConnection(error) || !(await this.database.isReachable()));
    return sendProblem(
      isOutage ? new OutageException() : error,
      host.switchToHttp().getResponse<FastifyReply>(),
    );
  }
}
