import { createParamDecorator, type ExecutionContext, HttpException } from '@nestjs/common';
import type { FastifyReply } from 'fastify';

/** Nobody receives it. Being a client's error keeps it out of the log. */
const CLIENT_CLOSED_REQUEST = 499;

/** Whoever waits for an answer. */
export interface Client {
  readonly address: string;
  /** Aborts if the connection closes before the answer is sent. */
  readonly gone: AbortSignal;
}

export function clientOf({ raw, request }: FastifyReply): Client {
  const gone = new AbortController();
  const abort = (): void => {
    if (!raw.writableEnded) gone.abort(new HttpException('The client has gone.', CLIENT_CLOSED_REQUEST));
  };
  if (raw.destroyed) abort();
  else raw.once('close', abort);
  return { address: request.ip, gone: gone.signal };
}

export const Waiting = createParamDecorator((_: unknown, context: ExecutionContext) =>
  clientOf(context.switchToHttp().getResponse<FastifyReply>()),
);
