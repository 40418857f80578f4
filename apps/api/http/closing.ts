import type { NestFastifyApplication } from '@nestjs/platform-fastify';

/** A connection that is busy when the server stops would be kept alive after its answer, and the process with it. */
export function closeConnectionsOnStop(app: NestFastifyApplication): void {
  const fastify = app.getHttpAdapter().getInstance();
  let isStopping = false;
  fastify.addHook('preClose', async () => {
    isStopping = true;
  });
  fastify.addHook('onSend', (_request, reply, _payload, done) => {
    if (isStopping) reply.header('connection', 'close');
    done();
  });
}
