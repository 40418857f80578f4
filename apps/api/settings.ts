import { availableParallelism } from 'node:os';
import { join, resolve } from 'node:path';
import envPaths from 'env-paths';

export interface WorkerLimits {
  readonly threads: number;
  /** How many tasks may wait for a thread. */
  readonly queueLength: number;
  /** How long a task may run, not counting its wait. */
  readonly taskSeconds: number;
  /** For each thread. */
  readonly heapMegabytes: number;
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

/** The server cannot start, for a reason that whoever runs it can mend. */
export class StartError extends Error {}

export function embeddedFolderIn(dataDir: string): string {
  return join(dataDir, 'postgres');
}

function isOn(value = ''): boolean {
  return !['', '0', 'false', 'no', 'off'].includes(value.trim().toLowerCase());
}

function wholeNumbersIn(
  env: NodeJS.ProcessEnv,
): (name: string, usual: number, least: number, most: number) => number {
  return (name, usual, least, most) => {
    const given = env[name]?.trim() || String(usual);
    if (!/^\d+$/.test(given) || Number(given) < least || Number(given) > most)
      throw new StartError(`${name} must be a number from ${least} to ${most}, not "${given}".`);
    return Number(given);
  };
}

/** An embedded database has no worker but its own server. */
export function readJobLimits(env: NodeJS.ProcessEnv, mayLeaveToOthers: boolean): JobLimits {
  const wholeNumber = wholeNumbersIn(env);
  return {
    threads: wholeNumber(
      'WELLWRIGHT_JOB_THREADS',
      Math.min(availableParallelism(), 8),
      mayLeaveToOthers ? 0 : 1,
      256,
    ),
    leaseSeconds: wholeNumber('WELLWRIGHT_JOB_LEASE_SECONDS', 20, 2, 3600),
    keepSeconds: wholeNumber('WELLWRIGHT_JOB_KEEP_SECONDS', 7 * 86_400, 1, 366 * 86_400),
  };
}

export function readWorkerLimits(env: NodeJS.ProcessEnv): WorkerLimits {
  const wholeNumber = wholeNumbersIn(env);
  // One core is the main thread's, but a single worker would let a long task hold up a short one.
  const threads = Math.min(Math.max(availableParallelism() - 1, 2), 8);
  return {
    threads: wholeNumber('WELLWRIGHT_WORKERS', threads, 1, 256),
    queueLength: wholeNumber('WELLWRIGHT_QUEUE_LENGTH', 100, 0, 100_000),
    taskSeconds: wholeNumber('WELLWRIGHT_TASK_SECONDS', 60, 1, 86_400),
    heapMegabytes: wholeNumber('WELLWRIGHT_WORKER_MEGABYTES', 512, 48, 65_536),
  };
}

export function readSettings(env: NodeJS.ProcessEnv): Settings {
  const port = env.PORT?.trim() || '3000';
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw new StartError(`PORT must be a number from 0 to 65535, not "${port}".`);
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
  return {
    logLevel,
    administratorKeys: [env.WELLWRIGHT_ADMIN_KEY?.trim() ?? ''].filter(Boolean),
    requiresLogin: isOn(env.WELLWRIGHT_REQUIRE_LOGIN),
    rateLimit: Number(rateLimit),
    trustsProxy: isOn(env.WELLWRIGHT_TRUST_PROXY),
    workers: readWorkerLimits(env),
    jobs: readJobLimits(env, databaseUrl !== undefined),
    port: Number(port),
    host: env.HOST?.trim() || '127.0.0.1',
    databaseUrl,
    dataDir: resolve(env.WELLWRIGHT_DATA_DIR || envPaths('wellwright', { suffix: '' }).data),
  };
}
