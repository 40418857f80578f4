import { Inject, Injectable, type OnApplicationShutdown, ServiceUnavailableException } from '@nestjs/common';
import { CatalogService } from '../catalog/catalog.service.ts';
import { logFault } from '../log.ts';
import { SETTINGS, type Settings, type WorkerLimits } from '../settings.ts';
import { Pool } from './pool.ts';
import { shareCatalog } from './shared-catalog.ts';
import type { InputsOf, ResultOf, TaskName } from './tasks.ts';
import { Turns } from './turns.ts';

/** Runs long work off the main thread, for a client that waits. */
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
    return (this.pool ??= new Pool('requests', this.limits, (error) => logFault(error, 'Worker')));
  }

  /** On the catalog as it is at this call, however long the task then waits. */
  async run<Name extends TaskName>(
    name: Name,
    inputs: InputsOf<Name>,
    clientGone: AbortSignal,
  ): Promise<ResultOf<Name>> {
    const catalog = shareCatalog(await this.catalog.lastKnown());
    return this.turns.take(clientGone, async (): Promise<ResultOf<Name>> => {
      this.refuseIfStopped();
      try {
        return await this.start().run(name, inputs, catalog);
      } catch (error) {
        this.refuseIfStopped();
        throw error;
      }
    });
  }

  /** Nest calls this after the last connection has closed, so nobody is waiting for what still runs. */
  async onApplicationShutdown(): Promise<void> {
    this.hasStopped = true;
    await this.pool?.destroy();
  }

  private refuseIfStopped(): void {
    if (this.hasStopped) throw new ServiceUnavailableException('The server is stopping.');
  }
}
