import 'reflect-metadata';
import compress from '@fastify/compress';
import type { LoggerService } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyReply } from 'fastify';
import { SessionsService } from './accounts/sessions.service.ts';
import { AppModule } from './app.module.ts';
import { Database } from './database/database.ts';
import { closeConnectionsOnStop } from './http/closing.ts';
import { dropForwardedPorts } from './http/forwarded-for.ts';
import { serveOpenApi } from './http/openapi.ts';
import { ProblemFilter, sendProblem } from './http/problem.filter.ts';
import { protect } from './http/protections.ts';
import { logRequest, requestIdOf } from './http/request-log.ts';
import { serveWebApplication } from './http/web-application.ts';
import { JobRunner } from './jobs/job-runner.ts';
import { log, logFault } from './log.ts';
import { type Settings, StartError } from './settings.ts';
import { WorkersService } from './workers/workers.service.ts';

export interface RunningServer {
  readonly url: string;
  /** A one-time token for making the first administrator, if there is none. */
  offerSetUp(): Promise<string | undefined>;
  /** Finishes the requests in flight, then ends the workers and closes the database. */
  stop(): Promise<void>;
}

/** Long enough for a whole body on a poor connection. */
const REQUEST_TIMEOUT_MS = 300_000;
/** Room for a key and its revision. */
const LONGEST_PATH_PARAMETER = 200;

const FRAMEWORK_LOG: LoggerService = {
  log: () => undefined,
  warn: (message: unknown) => log.warn(String(message)),
  error: (error: unknown) => logFault(error, 'Framework'),
};

function createAdapter({ trustsProxy }: Settings): FastifyAdapter {
  const adapter = new FastifyAdapter({
    // Only the nearest proxy is believed, since a client can send the same headers.
    trustProxy: trustsProxy && ((_address: string, hop: number) => hop === 0),
    requestTimeout: REQUEST_TIMEOUT_MS,
    routerOptions: { maxParamLength: LONGEST_PATH_PARAMETER },
    genReqId: requestIdOf,
    // No hook runs for these.
    frameworkErrors(error: Error, _request: unknown, reply: FastifyReply) {
      logRequest(reply);
      return sendProblem(error, reply);
    },
  });
  const fastify = adapter.getInstance();
  fastify.addHook('onRequest', (request, reply, done) => {
    if (trustsProxy) dropForwardedPorts(request.raw.headers);
    logRequest(reply);
    done();
  });
  fastify.removeAllContentTypeParsers();
  // A route reads its own body, once its caller is let in.
  fastify.addContentTypeParser('*', (_request, _stream, done) => done(null));
  return adapter;
}

async function listen(app: NestFastifyApplication, { port, host }: Settings): Promise<void> {
  try {
    await app.listen(port, host);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall !== 'listen' && syscall !== 'getaddrinfo') throw error;
    const cause = code === 'EADDRINUSE' ? 'another program is using that port' : code;
    throw new StartError(`Cannot listen on ${host}:${port}: ${cause}. Set PORT or HOST to another.`);
  }
}

export async function startServer(settings: Settings): Promise<RunningServer> {
  log.level = settings.logLevel;
  const database = await Database.open(settings);
  try {
    const app = await NestFactory.create<NestFastifyApplication>(
      AppModule.using(database, settings),
      createAdapter(settings),
      {
        bodyParser: false,
        abortOnError: false,
        logger: FRAMEWORK_LOG,
      },
    );
    await protect(app, settings);
    closeConnectionsOnStop(app);
    await app.register(compress, { globalDecompression: false });
    app.useGlobalFilters(new ProblemFilter(database));
    serveOpenApi(app);
    await serveWebApplication(app);
    await listen(app, settings);
    app.get(WorkersService).start();
    app.get(JobRunner).start();
    return {
      url: await app.getUrl(),
      offerSetUp: () => app.get(SessionsService).offerSetUp(),
      async stop() {
        await app.close();
        await database.close();
      },
    };
  } catch (error) {
    await database.close();
    throw error;
  }
}
