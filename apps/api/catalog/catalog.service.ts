import { Inject, Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import { Catalog } from '#contracts';
import { seedDocuments } from '#seed';
import { isLostConnection } from '../database/lost-connection.ts';
import { SETTINGS, type Settings } from '../settings.ts';
import { CatalogRepository, type NewRevision, type StoredCatalog } from './catalog.repository.ts';
import { planSeeding } from './seeding.ts';

/** An idle server looks this often too, so that what it has when the database goes away is no older. */
const LOOK_MS = 5000;

export interface Snapshot extends StoredCatalog {
  readonly catalog: Catalog;
}

/** Holds the snapshot that calculations read, and keeps it as new as the database. */
@Injectable()
export class CatalogService implements OnModuleInit, OnModuleDestroy {
  private held: Snapshot = { version: '', revisions: [], catalog: new Catalog([]) };
  private isBehind = true;
  private running: Promise<unknown> = Promise.resolve();
  private waiting?: Promise<Snapshot>;
  private watch?: NodeJS.Timeout;

  constructor(
    private readonly repository: CatalogRepository,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.change('seed', ({ revisions }) => planSeeding(seedDocuments(), revisions));
    const catalog = await this.current();
    // A stored component that cannot be read should stop the start, not fail someone's design.
    for (const entry of catalog.entries()) catalog.compile(entry);
    if (this.settings.databaseUrl)
      this.watch = setInterval(() => void this.snapshot().catch(() => undefined), LOOK_MS).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.watch);
  }

  /** Has every change that was acknowledged, by any server, before this call. Callers that wait share one look. */
  snapshot(): Promise<Snapshot> {
    this.waiting ??= this.running.then(() => {
      this.waiting = undefined;
      const look = this.refresh();
      this.running = look.catch(() => undefined);
      return look;
    });
    return this.waiting;
  }

  async current(): Promise<Catalog> {
    return (await this.snapshot()).catalog;
  }

  /** The current one, or while the database is away the last that was seen, so that calculations go on. */
  async lastKnown(): Promise<Catalog> {
    try {
      return await this.current();
    } catch (error) {
      if (isLostConnection(error)) return this.held.catalog;
      throw error;
    }
  }

  async change(author: string, plan: (snapshot: Snapshot) => readonly NewRevision[]): Promise<void> {
    const { held } = this;
    await this.repository.append(
      author,
      (stored) => plan(stored === held ? held : { ...stored, catalog: new Catalog(stored.revisions) }),
      held,
    );
    this.isBehind = true;
  }

  private async refresh(): Promise<Snapshot> {
    // Nobody else can write to an embedded database, so there is no need to ask it.
    if (!this.isBehind && !this.settings.databaseUrl) return this.held;
    this.isBehind = false;
    try {
      if ((await this.repository.version()) === this.held.version) return this.held;
      const stored = await this.repository.load();
      this.held = { ...stored, catalog: new Catalog(stored.revisions) };
      return this.held;
    } catch (error) {
      this.isBehind = true;
      throw error;
    }
  }
}
