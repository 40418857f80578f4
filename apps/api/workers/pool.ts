import { Logger } from '@nestjs/common';
import { Piscina } from 'piscina';
import type { WorkerLimits } from '../settings.ts';
import type { Order, Outcome } from './messages.ts';

/** These stay ready. The rest start when they are needed, and give their memory back when idle. */
const STANDING_THREADS = 2;
const IDLE_MS = 60_000;
/** A design makes many short-lived objects, and spends less time collecting them with this much room. */
const YOUNG_MEGABYTES = 96;
/** Lets the main thread go first when every core is busy. Only Linux has a niceness for each thread. */
const NICENESS = process.platform === 'linux' ? 5 : 0;

export type Pool = Piscina<Order, Outcome>;

export function startPool({ threads, heapMegabytes }: WorkerLimits): Pool {
  const pool: Pool = new Piscina({
    filename: new URL('worker.js', import.meta.url).href,
    minThreads: Math.min(STANDING_THREADS, threads),
    maxThreads: threads,
    idleTimeout: IDLE_MS,
    resourceLimits: { maxOldGenerationSizeMb: heapMegabytes, maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
    niceIncrement: NICENESS,
    // Otherwise an idle worker's event loop is blocked, and it never collects its garbage.
    atomics: 'disabled',
    recordTiming: false,
  });
  // A worker that fails between tasks would end the process if nothing listened.
  pool.on('error', (error: unknown) => Logger.error(error instanceof Error ? error.stack : error, 'Worker'));
  return pool;
}
