import { availableParallelism } from 'node:os';

export interface PoolLimits {
  readonly threads: number;
  /** How long a task may run, not counting its wait. */
  readonly taskSeconds: number;
  /** For each thread. */
  readonly heapMegabytes: number;
}

/** The server or a command cannot start, for a reason that whoever runs it can mend. */
export class StartError extends Error {}

export function wholeNumberIn(
  env: NodeJS.ProcessEnv,
  name: string,
  usual: number,
  least: number,
  most: number,
): number {
  const given = env[name]?.trim() || String(usual);
  if (!/^\d+$/.test(given) || Number(given) < least || Number(given) > most)
    throw new StartError(`${name} must be a number from ${least} to ${most}, not "${given}".`);
  return Number(given);
}

/** How many steps of a batch or a sizing run at once. */
export function readJobThreads(env: NodeJS.ProcessEnv, least = 1): number {
  return wholeNumberIn(env, 'WELLWRIGHT_JOB_THREADS', Math.min(availableParallelism(), 8), least, 256);
}

export function readHeapMegabytes(env: NodeJS.ProcessEnv): number {
  return wholeNumberIn(env, 'WELLWRIGHT_WORKER_MEGABYTES', 512, 48, 65_536);
}
