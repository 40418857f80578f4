import { createParamDecorator, type ExecutionContext, HttpException } from '@nestjs/common';
import type { FastifyReply } from 'fastify';

/** Nobody receives it. Being a client's error keeps it out of the log. */
const CLIENT_CLOSED_REQUEST = 499;

/** A signal that aborts if the connection closes before the answer is sent. */
export function clientGoneOf({ raw }: FastifyReply): AbortSignal {
  const gone = new AbortController();
  const abort = (): void => {
    if (!raw.writableEnded) gone.abort(new HttpException('The client has gone.', CLIENT_CLOSED_REQUEST));
  };
  if (raw.destroyed) abort();
  else raw.once('close', abort);
  return gone.signal;
}

export const ClientGone = createParamDecorator((_: unknown, context: ExecutionContext) =>
  clientGoneOf(context.switchToHttp().getResponse<FastifyReply>()),
);
