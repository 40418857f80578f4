import { readJobLimits, readWorkerLimits, StartError } from '../api/settings.ts';
import { Pool } from '../api/workers/pool.ts';
import { UsageError } from './exit.ts';

const WEEK_SECONDS = 7 * 86_400;

/** A thread for each core, which start when they are first needed. */
export function startThreads(taskSeconds = WEEK_SECONDS): { pool: Pool; threads: number } {
  try {
    const { threads } = readJobLimits(process.env, false);
    const { heapMegabytes } = readWorkerLimits(process.env);
    return { threads, pool: new Pool('command', { threads, heapMegabytes, taskSeconds }, console.error) };
  } catch (error) {
    throw error instanceof StartError ? new UsageError(error.message) : error;
  }
}
