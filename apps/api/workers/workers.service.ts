import { Inject, Injectable, type OnApplicationShutdown, ServiceUnavailableException } from '@nestjs/common';
import { InputError, refuse } from '#contracts';
import { CatalogService } from '../catalog/catalog.service.ts';
import { SETTINGS, type Settings, type WorkerLimits } from '../settings.ts';
import type { Order, Outcome } from './messages.ts';
import { type Pool, startPool } from './pool.ts';
import { shareCatalog } from './shared-catalog.ts';
import type { InputsOf, ResultOf, TaskName } from './tasks.ts';
import { Turns } from './turns.ts';

/** Runs long work off the main thread. */
@Injectable()
export class WorkersService implements OnApplicationShutdown {
  private readonly limits: WorkerLimits;
  private readonly turns: Turns;
  private pool?: Pool;
  private hasStopped = false;

  constructor(
    private readonly catalog: CatalogService,
    @Inject(SETTINGS) { workers }: Settings,
  ) {
    this.limits = workers;
    this.turns = new Turns(workers.threads, workers.queueLength);
  }

  /** The threads load in the background, so that the first task need not wait for one. */
  start(): Pool {
    return (this.pool ??= startPool(this.limits));
  }

  /** On the catalog as it is at this call, however long the task then waits. */
  async run<Name extends TaskName>(
    name: Name,
    inputs: InputsOf<Name>,
    clientGone: AbortSignal,
  ): Promise<ResultOf<Name>> {
    const catalog = shareCatalog(await this.catalog.current());
    const outcome = await this.turns.take(clientGone, () => this.perform({ name, inputs, catalog }));
    if ('refusal' in outcome) throw new InputError(outcome.refusal.reason, outcome.refusal.faults);
    return outcome.result as ResultOf<Name>;
  }

  /** Nest calls this after the last connection has closed, so nobody is waiting for what still runs. */
  async onApplicationShutdown(): Promise<void> {
    this.hasStopped = true;
    await this.pool?.destroy();
  }

  private async perform(order: Order): Promise<Outcome> {
    this.refuseIfStopped();
    const { taskSeconds, heapMegabytes } = this.limits;
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), taskSeconds * 1000);
    try {
      return await this.start().run(order, { signal: deadline.signal });
    } catch (error) {
      this.refuseIfStopped();
      if (deadline.signal.aborted)
        throw new ServiceUnavailableException(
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

  private refuseIfStopped(): void {
    if (this.hasStopped) throw new ServiceUnavailableException('The server is stopping.');
  }
}
