import type { Calculations } from '#calculations';
import { Pool, readHeapMegabytes, readJobThreads } from '#threads';

const WEEK_SECONDS = 7 * 86_400;

/** A thread for each core, which start when they are first needed. */
export function startThreads(taskSeconds = WEEK_SECONDS): { pool: Pool<Calculations>; threads: number } {
  const threads = readJobThreads(process.env);
  const limits = { threads, heapMegabytes: readHeapMegabytes(process.env), taskSeconds };
  return {
    threads,
    pool: new Pool(new URL('command-worker.js', import.meta.url), 'command', limits, console.error),
  };
}
