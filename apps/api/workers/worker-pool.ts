import { Pool, type PoolLimits } from '#threads';
import { logFault } from '../log.ts';
import type { TASKS } from './tasks.ts';

export type WorkerPool = Pool<typeof TASKS>;

export function startPool(role: 'requests' | 'jobs', limits: PoolLimits): WorkerPool {
  const source = role === 'jobs' ? 'Jobs' : 'Worker';
  return new Pool(new URL('worker.js', import.meta.url), role, limits, (error) => logFault(error, source));
}
