import { randomUUID } from 'node:crypto';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { CatalogEntry, Reference } from '#contracts';
import { inGroups } from '#numerics';
import { Database } from '../database/database.ts';
import type { Prisma } from '../database/generated/client.ts';

export interface StoredRevision extends CatalogEntry {
  readonly seedDigest?: string | null;
}

export interface NewRevision extends StoredRevision {
  readonly references: readonly Reference[];
}

export interface AuthoredRevision extends StoredRevision {
  readonly author: string;
  readonly createdAt: Date;
}

/** Every revision, each component's oldest first, and the version that they are at least as new as. */
export interface StoredCatalog {
  readonly version: string;
  readonly revisions: readonly AuthoredRevision[];
}

async function versionIn(prisma: Prisma.TransactionClient): Promise<string> {
  return (await prisma.catalogState.findUniqueOrThrow({ where: { id: 1 } })).version;
}

/** The embedded database runs on the main thread, so it is never asked for much at once. */
const ROWS_AT_ONCE = 200;

async function revisionsIn(prisma: Prisma.TransactionClient): Promise<AuthoredRevision[]> {
  const revisions: AuthoredRevision[] = [];
  for (; ; await yieldToOthers()) {
    const { key = '', revision = 0 } = revisions.at(-1) ?? {};
    const page = await prisma.componentRevision.findMany({
      where: { key: { gte: key }, NOT: { key, revision: { lte: revision } } },
      orderBy: [{ key: 'asc' }, { revision: 'asc' }],
      include: { component: { select: { kind: true } } },
      take: ROWS_AT_ONCE,
    });
    revisions.push(...page.map(({ component, ...stored }) => ({ ...stored, ...component })));
    if (page.length < ROWS_AT_ONCE) return revisions;
  }
}

async function catalogIn(prisma: Prisma.TransactionClient): Promise<StoredCatalog> {
  for (;;) {
    const version = await versionIn(prisma);
    const revisions = await revisionsIn(prisma);
    // A write between two pages could leave a component without its parts.
    if ((await versionIn(prisma)) === version) return { version, revisions };
  }
}

async function insertInGroups<Row>(
  rows: readonly Row[],
  insert: (data: Row[]) => Promise<unknown>,
): Promise<void> {
  for (const group of inGroups(rows, ROWS_AT_ONCE)) {
    await insert(group);
    await yieldToOthers();
  }
}

async function insert(
  prisma: Prisma.TransactionClient,
  added: readonly NewRevision[],
  author: string,
): Promise<void> {
  await insertInGroups(
    added.filter(({ revision }) => revision === 1).map(({ key, kind }) => ({ key, kind })),
    (data) => prisma.component.createMany({ data }),
  );
  await insertInGroups(
    added.map(({ key, revision, document, retired, seedDigest }) => ({
      key,
      revision,
      document: document as Prisma.InputJsonValue,
      retired,
      seedDigest,
      author,
    })),
    (data) => prisma.componentRevision.createMany({ data }),
  );
  await insertInGroups(
    added.flatMap(({ key, revision, references }) =>
      references.map((reference) => ({ key, revision, ...reference })),
    ),
    (data) => prisma.componentReference.createMany({ data }),
  );
  await prisma.catalogState.update({ where: { id: 1 }, data: { version: randomUUID() } });
}

@Injectable()
export class CatalogRepository {
  private readAhead?: StoredCatalog;

  constructor(private readonly database: Database) {}

  version(): Promise<string> {
    return this.database.promptly(versionIn(this.database.prisma));
  }

  async load(): Promise<StoredCatalog> {
    const { readAhead } = this;
    this.readAhead = undefined;
    return readAhead && readAhead.version === (await this.version())
      ? readAhead
      : catalogIn(this.database.prisma);
  }

  /** Adds the revisions that `plan` asks for, all or none, with no other writer in between. `held` saves reading them again. */
  async append(
    author: string,
    plan: (stored: StoredCatalog) => readonly NewRevision[],
    held?: StoredCatalog,
  ): Promise<void> {
    await this.database.exclusively('catalog', async (prisma) => {
      const added = plan(held?.version === (await versionIn(prisma)) ? held : await catalogIn(prisma));
      if (added.length === 0) return;
      await insert(prisma, added, author);
      // Once the change is known, every calculation waits for it to be read. Until then, only its author does.
      this.readAhead = await catalogIn(prisma);
    });
  }
}
