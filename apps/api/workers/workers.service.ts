import { Inject, Injectable, type OnApplicationShutdown, ServiceUnavailableException } from '@nestjs/common';
import type { Catalog } from '#contracts';
import { shareCatalog } from '#threads';
import { CatalogService } from '../catalog/catalog.service.ts';
import type { Client } from '../http/client.decorator.ts';
import { isUnreadJson } from '../http/unread.ts';
import { SETTINGS, type Settings, type WorkerLimits } from '../settings.ts';
import { QUICK_TASKS, type QuickTaskName } from './quick-tasks.ts';
import type { InputsOf, ResultOf, TaskName } from './tasks.ts';
import { SPARE_THREADS, FairQueue } from './fair-queue.ts';
import { startPool, type WorkerPool } from './worker-pool.ts';

/** About twice the seed. Past it, going through the whole catalog takes tens of milliseconds. */
const LARGE_CATALOG_BYTES = 2 ** 20;

/** Runs long work off the main thread, for a client that waits. */
@Injectable()
export class WorkersService implements OnApplicationShutdown {
  private readonly limits: WorkerLimits;
  private readonly queue: FairQueue;
  private pool?: WorkerPool;
  private hasStopped = false;

  constructor(
    private readonly catalog: CatalogService,
    @Inject(SETTINGS) { workers }: Settings,
  ) {
    this.limits = { ...workers, threads: workers.threads + SPARE_THREADS };
    this.queue = new FairQueue(workers.threads, workers.queueLength);
  }

  /** The threads load in the background, so that the first task need not wait for one. */
  start(): WorkerPool {
    return (this.pool ??= startPool('requests', this.limits));
  }

  /** On the snapshot given, or else the catalog as it is at this call, however long the task then waits. */
  async run<Name extends TaskName>(
    name: Name,
    inputs: InputsOf<Name>,
    client: Client,
    snapshot?: Catalog,
  ): Promise<ResultOf<Name>> {
    const catalog = snapshot ?? (await this.catalog.lastKnown());
    return this.queue.take(client, async (): Promise<ResultOf<Name>> => {
      this.refuseIfStopped();
      try {
        return await this.start().run(name, inputs, catalog);
      } catch (error) {
        this.refuseIfStopped();
        throw error;
      }
    });
  }

  /** On the main thread, unless a long body or a large catalog makes it long work after all. */
  async runQuick<Name extends QuickTaskName>(
    name: Name,
    inputs: InputsOf<Name>,
    client: Client,
    snapshot?: Catalog,
  ): Promise<ResultOf<Name>> {
    const catalog = snapshot ?? (await this.catalog.lastKnown());
    if (inputs.some(isUnreadJson) || shareCatalog(catalog).revisions.byteLength > LARGE_CATALOG_BYTES)
      return this.run(name, inputs, client, catalog);
    return (QUICK_TASKS[name] as (catalog: Catalog, ...inputs: unknown[]) => ResultOf<Name>)(
      catalog,
      ...inputs,
    );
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
