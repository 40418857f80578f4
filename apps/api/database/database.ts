import { type Settings, StartError } from '../settings.ts';
import { dump, keepAside, load, readBackup } from './backup.ts';
import type { Connection } from './connection.ts';
import type { Prisma, PrismaClient } from './generated/client.ts';
import { NoAnswer } from './lost-connection.ts';
import { knownMigrations, migrate, takeMigrationLock } from './migrate.ts';

/** Any numbers will do, so long as every server that shares the database takes the same ones. */
const LOCKS = { catalog: 87_001, accounts: 87_002, attempts: 87_003, projects: 87_004, jobs: 87_005 };
const WRITE_TIMEOUT_MS = 120_000;
const PROMPT_ANSWER_MS = 8000;

type Location = Pick<Settings, 'databaseUrl' | 'dataDir'>;

/** An open, migrated database: a PostgreSQL server if the settings name one, else the embedded one. */
export class Database {
  readonly prisma: PrismaClient;

  private constructor(
    private readonly connection: Connection,
    private readonly location: Location,
  ) {
    this.prisma = connection.prisma;
  }

  static async open({ databaseUrl, dataDir }: Location): Promise<Database> {
    const server = databaseUrl && (await import('./postgres-server.ts'));
    const connection = server
      ? await server.connectToServer(databaseUrl)
      : await (await import('./embedded.ts')).openEmbedded(dataDir);
    try {
      // A server has its administrator's backups. An embedded database has nobody's.
      await migrate(connection, knownMigrations(), async (session, applied) => {
        if (!databaseUrl) keepAside(dataDir, 'migration', await dump(session, applied));
      });
    } catch (error) {
      await connection.close();
      throw server ? server.explainSetUpFailure(error) : error;
    }
    return new Database(connection, { databaseUrl, dataDir });
  }

  /** One transaction, with no other of the same subject running on any server. */
  exclusively<Result>(
    subject: keyof typeof LOCKS,
    work: (prisma: Prisma.TransactionClient) => Promise<Result>,
  ): Promise<Result> {
    const locked = async (prisma: Prisma.TransactionClient): Promise<Result> => {
      await prisma.$executeRaw`SELECT pg_advisory_xact_lock(${LOCKS[subject]}::bigint)::text`;
      return work(prisma);
    };
    return this.prisma.$transaction(locked, { timeout: WRITE_TIMEOUT_MS, maxWait: WRITE_TIMEOUT_MS });
  }

  /** For a library that changes the schema in transactions of its own. No other server migrates meanwhile. */
  asMigration(work: () => Promise<void>): Promise<void> {
    // An embedded database has no other server, and no second session in which to hold a lock.
    if (!this.location.databaseUrl) return work();
    return this.connection.inTransaction(async (session) => {
      await takeMigrationLock(session);
      await work();
    });
  }

  execute(sql: string, parameters?: unknown[]): Promise<{ rows: unknown[] }> {
    return this.connection.execute(sql, parameters);
  }

  backUp(): Promise<Buffer> {
    return this.connection.inTransaction(async (session) => {
      await session.script('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY');
      return dump(session, knownMigrations());
    });
  }

  /** All or nothing. Where it replaces anyone's work, that is first kept in the file which it returns. */
  async restore(file: Buffer, mayReplace: boolean): Promise<string | undefined> {
    const backup = readBackup(file);
    const { account, componentRevision, project } = this.prisma;
    const work = [
      await account.count({ where: { passwordHash: { not: null } } }),
      await componentRevision.count({ where: { seedDigest: null } }),
      await project.count(),
    ];
    const holdsWork = work.some((count) => count > 0);
    if (holdsWork && !mayReplace)
      throw new StartError(
        'This database holds accounts, projects or catalog changes. Add --replace to overwrite them.',
      );
    const kept = holdsWork ? keepAside(this.location.dataDir, 'restore', await this.backUp()) : undefined;
    await this.connection.inTransaction(async (session) => {
      await takeMigrationLock(session);
      await load(session, backup, knownMigrations());
    });
    return kept;
  }

  /** For a trivial query that many wait on. The heartbeat would not notice if its connection alone went silent. */
  promptly<Result>(query: Promise<Result>): Promise<Result> {
    if (!this.location.databaseUrl) return query;
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new NoAnswer()), PROMPT_ANSWER_MS);
      query.then(resolve, reject).finally(() => clearTimeout(timer));
    });
  }

  async isReachable(): Promise<boolean> {
    return this.promptly(this.prisma.$queryRaw`SELECT 1`).then(
      () => true,
      () => false,
    );
  }

  close(): Promise<void> {
    return this.connection.close();
  }
}
