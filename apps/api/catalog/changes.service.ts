import { Injectable } from '@nestjs/common';
import type { NewRevision } from './catalog.repository.ts';
import { CatalogService, type Snapshot } from './catalog.service.ts';

/** Changes the catalog by plans that are made outside its lock, since a long one is made in a worker. */
@Injectable()
export class ChangesService {
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly catalog: CatalogService) {}

  /** One at a time, so that only another server's change can make a plan stale. It is then made again. */
  apply<Plan extends { readonly revisions: readonly NewRevision[] }>(
    author: string,
    planOn: (snapshot: Snapshot) => Promise<Plan>,
  ): Promise<Plan> {
    const applied = this.last.then(async () => {
      for (;;) {
        const snapshot = await this.catalog.snapshot();
        const plan = await planOn(snapshot);
        let isStale = false;
        await this.catalog.change(author, ({ version }) => {
          isStale = version !== snapshot.version;
          return isStale ? [] : plan.revisions;
        });
        if (!isStale) return plan;
      }
    });
    this.last = applied.then(
      () => undefined,
      () => undefined,
    );
    return applied;
  }
}
