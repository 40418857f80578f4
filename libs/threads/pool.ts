import { Piscina } from 'piscina';
import { type Catalog, InputError, refuse } from '#contracts';
import type { InputsOf, Order, Outcome, ResultOf, Tasks } from './messages.ts';
import type { PoolLimits } from './settings.ts';
import { shareCatalog } from './shared-catalog.ts';

const IDLE_MS = 60_000;
/** A design makes many short-lived objects, and spends less time collecting them with this much room. */
const YOUNG_MEGABYTES = 96;

/**
 * Standing threads stay ready. The rest start when they are needed, and give their memory back when idle. Niceness lets
 * the main thread go first when every core is busy, and jobs last. Only Linux has one for each thread.
 */
const ROLES = {
  requests: { standing: 2, niceness: 5 },
  jobs: { standing: 0, niceness: 15 },
  command: { standing: 0, niceness: 0 },
};

export class OutOfTime extends Error {}

/** Threads that run tasks, within limits of time and memory. The default export of `worker` is `performing(tasks)`. */
export class Pool<Table extends Tasks> {
  private readonly threads: Piscina<Order, Outcome>;

  constructor(
    worker: URL,
    role: keyof typeof ROLES,
    private readonly limits: PoolLimits,
    onFault: (error: unknown) => void,
  ) {
    const { standing, niceness } = ROLES[role];
    this.threads = new Piscina({
      filename: worker.href,
      minThreads: Math.min(standing, limits.threads),
      maxThreads: limits.threads,
      idleTimeout: IDLE_MS,
      resourceLimits: {
        maxOldGenerationSizeMb: limits.heapMegabytes,
        maxYoungGenerationSizeMb: YOUNG_MEGABYTES,
      },
      niceIncrement: process.platform === 'linux' ? niceness : 0,
      // Otherwise an idle worker's event loop is blocked, and it never collects its garbage.
      atomics: 'disabled',
      recordTiming: false,
    });
    // A worker that fails between tasks would end the process if nothing listened.
    this.threads.on('error', onFault);
  }

  /** `unwanted` ends the task's thread, which is then replaced. */
  async run<Name extends keyof Table & string>(
    name: Name,
    inputs: InputsOf<Table[Name]>,
    catalog: Catalog,
    unwanted?: AbortSignal,
  ): Promise<ResultOf<Table[Name]>> {
    const { taskSeconds, heapMegabytes } = this.limits;
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), taskSeconds * 1000);
    try {
      const signal = unwanted ? AbortSignal.any([deadline.signal, unwanted]) : deadline.signal;
      const outcome = await this.threads.run({ name, inputs, catalog: shareCatalog(catalog) }, { signal });
      if ('refusal' in outcome) throw new InputError(outcome.refusal.reason, outcome.refusal.faults);
      return outcome.result as ResultOf<Table[Name]>;
    } catch (error) {
      if (deadline.signal.aborted)
        throw new OutOfTime(
          `The work was stopped at this server's limit of ${taskSeconds} s. Ask for less at once.`,
        );
      if ((error as NodeJS.ErrnoException | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY')
        refuse(
          'too-large',
          '',
          `The work needs more memory than this server's limit of ${heapMegabytes} MB. Ask for less at once.`,
        );
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }

  destroy(): Promise<void> {
    return this.threads.destroy();
  }
}
