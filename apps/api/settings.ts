import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import envPaths from 'env-paths';
import { type PoolLimits, readHeapMegabytes, readJobThreads, StartError, wholeNumberIn } from '#threads';

export { StartError };

export interface WorkerLimits extends PoolLimits {
  /** How many tasks may wait for a thread. */
  readonly queueLength: number;
}

export interface JobLimits {
  /** How many steps this process works on at once. With none, it leaves them to others. */
  readonly threads: number;
  /** How long a worker may be silent before its step goes to another. */
  readonly leaseSeconds: number;
  /** How long a job is kept once it has ended. */
  readonly keepSeconds: number;
}

const LOG_LEVELS = ['debug', 'info', 'warn', 'error', 'silent'] as const;

export interface Settings {
  readonly port: number;
  readonly host: string;
  readonly databaseUrl?: string;
  readonly dataDir: string;
  readonly administratorKeys: readonly string[];
  readonly requiresLogin: boolean;
  /** Requests a minute from each client. 0 is no limit. */
  readonly rateLimit: number;
  /** Whether a proxy in front says who the client is, and whether it used HTTPS. */
  readonly trustsProxy: boolean;
  readonly logLevel: (typeof LOG_LEVELS)[number];
  readonly workers: WorkerLimits;
  readonly jobs: JobLimits;
}

export const SETTINGS = Symbol('settings');

export function embeddedFolderIn(dataDir: string): string {
  return join(dataDir, 'postgres');
}

function isOn(value = ''): boolean {
  return !['', '0', 'false', 'no', 'off'].includes(value.trim().toLowerCase());
}

export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const port = wholeNumberIn(env, 'PORT', 3000, 0, 65_535);
  const databaseUrl = env.DATABASE_URL?.trim() || undefined;
  if (databaseUrl && !/^postgres(ql)?:\/\//.test(databaseUrl)) {
    throw new StartError('DATABASE_URL must look like postgresql://user:password@host:5432/database.');
  }
  const rateLimit = env.WELLWRIGHT_RATE_LIMIT?.trim() || '600';
  if (!/^\d+$/.test(rateLimit))
    throw new StartError(`WELLWRIGHT_RATE_LIMIT must be a number of requests a minute, not "${rateLimit}".`);
  const level = env.WELLWRIGHT_LOG_LEVEL?.trim() || 'info';
  const logLevel = LOG_LEVELS.find((known) => known === level.toLowerCase());
  if (!logLevel)
    throw new StartError(`WELLWRIGHT_LOG_LEVEL must be one of ${LOG_LEVELS.join(', ')}, not "${level}".`);
  // One core is the main thread's, but a single worker would let a long task hold up a short one.
  const threads = Math.min(Math.max(availableParallelism() - 1, 2), 8);
  return {
    logLevel,
    administratorKeys: [env.WELLWRIGHT_ADMIN_KEY?.trim() ?? ''].filter(Boolean),
    requiresLogin: isOn(env.WELLWRIGHT_REQUIRE_LOGIN),
    rateLimit: Number(rateLimit),
    trustsProxy: isOn(env.WELLWRIGHT_TRUST_PROXY),
    workers: {
      threads: wholeNumberIn(env, 'WELLWRIGHT_WORKERS', threads, 1, 256),
      queueLength: wholeNumberIn(env, 'WELLWRIGHT_QUEUE_LENGTH', 100, 0, 100_000),
      taskSeconds: wholeNumberIn(env, 'WELLWRIGHT_TASK_SECONDS', 60, 1, 86_400),
      heapMegabytes: readHeapMegabytes(env),
    },
    jobs: {
      // An embedded database has no worker but its own server.
      threads: readJobThreads(env, databaseUrl ? 0 : 1),
      leaseSeconds: wholeNumberIn(env, 'WELLWRIGHT_JOB_LEASE_SECONDS', 20, 2, 3600),
      keepSeconds: wholeNumberIn(env, 'WELLWRIGHT_JOB_KEEP_SECONDS', 7 * 86_400, 1, 366 * 86_400),
    },
    port,
    host: env.HOST?.trim() || '127.0.0.1',
    databaseUrl,
    dataDir: resolve(env.WELLWRIGHT_DATA_DIR || envPaths('wellwright', { suffix: '' }).data),
  };
}
