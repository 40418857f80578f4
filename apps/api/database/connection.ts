import type { PrismaClient } from './generated/client.ts';

/** Plain SQL inside one transaction, for migrations and backups. */
export interface SqlSession {
  /** Runs any number of statements. */
  script(sql: string): Promise<unknown>;
  query<Row>(sql: string, parameters?: unknown[]): Promise<{ rows: Row[] }>;
}

export interface Connection {
  readonly prisma: PrismaClient;
  /** On a server, where the tables are or will be. */
  readonly schema?: string;
  /** One statement with its parameters, or any number with none. */
  execute(sql: string, parameters?: unknown[]): Promise<{ rows: unknown[] }>;
  inTransaction<Result>(work: (session: SqlSession) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}
