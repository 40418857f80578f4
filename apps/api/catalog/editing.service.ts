import { Injectable } from '@nestjs/common';
import { type Account, type ComponentDocument, type History, writeComponent } from '#contracts';
import type { Client } from '../http/client.decorator.ts';
import type { JsonBytes } from '../http/json-bytes.ts';
import { WorkersService } from '../workers/workers.service.ts';
import { CatalogService } from './catalog.service.ts';
import { ChangesService } from './changes.service.ts';
import { type EditName, existing, type Target } from './edit-plans.ts';

export interface Edit extends Target {
  readonly caller: Account;
  readonly client: Client;
}

export interface Edited {
  readonly isNew: boolean;
  readonly component: ComponentDocument;
}

@Injectable()
export class EditingService {
  constructor(
    private readonly catalog: CatalogService,
    private readonly changes: ChangesService,
    private readonly workers: WorkersService,
  ) {}

  async apply(name: EditName, { caller, client, ...target }: Edit, body?: unknown): Promise<Edited> {
    const { key, revisions, warnings } = await this.changes.apply(caller.name, ({ catalog }) =>
      this.workers.runQuick('planEdit', [name, target, body], client, catalog),
    );
    const next = revisions.at(0);
    const catalog = await this.catalog.current();
    const component = writeComponent(catalog.get(next ? `${key}@${next.revision}` : key), catalog);
    return {
      isNew: next?.revision === 1,
      component: warnings.length > 0 ? { ...component, warnings: [...warnings] } : component,
    };
  }

  /** With only what was given, and nothing that was estimated. */
  async entered(key: string): Promise<ComponentDocument> {
    const { document, revision } = existing(key, await this.catalog.current());
    return { ...(document as ComponentDocument), revision };
  }

  async history(key: string, client: Client): Promise<JsonBytes<History>> {
    const { catalog, revisions } = await this.catalog.snapshot();
    existing(key, catalog);
    const own = revisions
      .filter((entry) => entry.key === key)
      .map(({ revision, author, createdAt }) => ({ revision, author, createdAt }));
    return this.workers.runQuick('history', [key, own], client, catalog);
  }
}
