import { readFileSync, rmSync } from 'node:fs';
import { type IncomingMessage, request, type RequestOptions } from 'node:http';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { Problem } from '#contracts';
import {
  FolderInUse,
  newSecret,
  readSettings,
  type RunningServer,
  type Settings,
  startServer,
  writeDurably,
} from '../api/index.ts';
import { UsageError } from './exit.ts';

// Commands that change or read stored data go through the API, so that they follow the same rules as everyone.

interface Access {
  readonly url: string;
  readonly key: string;
}

/** How a command reaches the server that holds an embedded database. Whoever can read it is an administrator. */
const accessFile = ({ dataDir }: Settings): string => join(dataDir, 'running.json');

/** Starts a server with a key of its own for the command line. */
export async function startReachable(settings: Settings): Promise<RunningServer & Access> {
  const key = newSecret();
  const server = await startServer({ ...settings, administratorKeys: [...settings.administratorKeys, key] });
  if (settings.databaseUrl) return { ...server, key };
  writeDurably(accessFile(settings), Buffer.from(JSON.stringify({ url: server.url, key })));
  return {
    ...server,
    key,
    async stop() {
      rmSync(accessFile(settings), { force: true });
      await server.stop();
    },
  };
}

export type Ask = (
  method: string,
  path: string,
  body?: Uint8Array | object,
  headers?: Record<string, string>,
) => Promise<Response>;

/** Not `fetch`, which refuses ports that a server may well use, such as 6000, and cannot connect under Wine. */
async function send(url: string, options: RequestOptions, content?: Uint8Array | string): Promise<Response> {
  const answer = await new Promise<IncomingMessage>((resolve, reject) => {
    request(url, { ...options, agent: false }, resolve)
      .on('error', reject)
      .end(content);
  });
  const bytes = await buffer(answer);
  return new Response(bytes.length > 0 ? new Uint8Array(bytes) : null, {
    status: answer.statusCode,
    headers: Object.entries(answer.headers).map(([name, value]): [string, string] => [name, String(value)]),
  });
}

function askAt({ url, key }: Access): Ask {
  return async (method, path, body, more) => {
    const headers = { authorization: `Bearer ${key}`, 'content-type': 'application/json', ...more };
    const content = body instanceof Uint8Array ? body : body && JSON.stringify(body);
    const response = await send(url + path, { method, headers }, content).catch(() => {
      throw new UsageError(
        'The Wellwright that holds the data does not answer. If it is starting, try again.',
      );
    });
    if (response.ok) return response;
    const { detail, errors = [] } = (await response.json()) as Problem;
    throw new UsageError(
      errors.map((fault) => (fault.path ? `${fault.path}: ${fault.message}` : fault.message)).join('\n') ||
        detail,
    );
  };
}

function runningAccess(settings: Settings): Access {
  try {
    return JSON.parse(readFileSync(accessFile(settings), 'utf8')) as Access;
  } catch {
    throw new UsageError('Another Wellwright holds the data, and is not ready yet. Try again.');
  }
}

/** Uses the server that holds the embedded database, or else runs one on this machine for as long as the work takes. */
export async function withService<Result>(work: (ask: Ask) => Promise<Result>): Promise<Result> {
  const settings = readSettings(process.env);
  const own = await startReachable({
    ...settings,
    host: '127.0.0.1',
    port: 0,
    logLevel: 'error',
    jobs: { ...settings.jobs, threads: 0 },
  }).catch((error: unknown) => {
    if (error instanceof FolderInUse) return undefined;
    throw error;
  });
  try {
    return await work(askAt(own ?? runningAccess(settings)));
  } finally {
    await own?.stop();
  }
}
