import { randomUUID } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { FastifyReply } from 'fastify';
import { log } from '../log.ts';

/** A proxy's or a client's own id is kept, so that one request can be followed through both logs. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w.-]{1,64}$/.test(given) ? given : randomUUID();
}

/**
 * Names the request in its answer, and writes its line when that is sent or the client leaves. The line has the
 * route's pattern and never the address, in which a job's id and a shared link's token are secrets.
 */
export function logRequest({ request, raw }: FastifyReply): void {
  const start = performance.now();
  raw.setHeader('x-request-id', request.id);
  raw.once('close', () => {
    const route = request.routeOptions.url;
    const status = raw.writableEnded ? raw.statusCode : undefined;
    const isRoutine = status !== undefined && status < 400 && !route?.startsWith('/v1/');
    const ms = Math.round(10 * (performance.now() - start)) / 10;
    log[status !== undefined && status >= 500 ? 'warn' : isRoutine ? 'debug' : 'info'](
      { requestId: request.id, method: request.method, route, status, ms },
      status === undefined ? 'abandoned' : 'answered',
    );
  });
}
