import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageFile } from '#seed';
import { StartError } from '../settings.ts';
import type { Connection, SqlSession } from './connection.ts';

/** The lock that Prisma's own tools take, so that they and this server wait for one another. */
const MIGRATION_LOCK = 72_707_369;

const HISTORY_TABLE = `CREATE TABLE IF NOT EXISTS "_prisma_migrations" (
  "id" VARCHAR(36) PRIMARY KEY,
  "checksum" VARCHAR(64) NOT NULL,
  "finished_at" TIMESTAMPTZ,
  "migration_name" VARCHAR(255) NOT NULL,
  "logs" TEXT,
  "rolled_back_at" TIMESTAMPTZ,
  "started_at" TIMESTAMPTZ NOT NULL DEFAULT now(),
  "applied_steps_count" INTEGER NOT NULL DEFAULT 0
)`;

export interface Migration {
  readonly name: string;
  readonly sql: string;
  readonly checksum: string;
}

export function knownMigrations(folder: string = packageFile('prisma', 'migrations')): Migration[] {
  const names = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
  return names.sort().map((name) => {
    const sql = readFileSync(join(folder, name, 'migration.sql'), 'utf8').replaceAll('\r\n', '\n');
    return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
  });
}

/** In the order in which they were made, so that each comes after those that it refers to. */
export function tablesOf(migrations: readonly Migration[]): string[] {
  return migrations.flatMap(({ sql }) =>
    [...sql.matchAll(/^CREATE TABLE "(\w+)"/gm)].map(([, table]) => table),
  );
}

export async function takeMigrationLock(session: SqlSession): Promise<void> {
  await session.script(`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
}

async function ensureSchema(session: SqlSession, schema: string): Promise<void> {
  // IF NOT EXISTS would need the right to create a schema even where there is one.
  const { rows } = await session.query('SELECT 1 FROM pg_namespace WHERE nspname = $1', [schema]);
  if (rows.length === 0) await session.script(`CREATE SCHEMA "${schema.replaceAll('"', '""')}"`);
}

async function appliedOf(session: SqlSession, known: readonly Migration[]): Promise<Migration[]> {
  const { rows } = await session.query<Omit<Migration, 'sql'>>(
    'SELECT migration_name AS name, checksum FROM _prisma_migrations WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name',
  );
  return rows.map(({ name, checksum }) => {
    const migration = known.find((other) => other.name === name);
    if (!migration)
      throw new StartError(
        `The database has the migration ${name}, which is from a newer Wellwright. Upgrade this one.`,
      );
    if (migration.checksum !== checksum)
      throw new StartError(`The migration ${name} differs from the one that was applied to this database.`);
    return migration;
  });
}

/** Records each as `prisma migrate deploy` would. */
export async function applyPending(session: SqlSession, known: readonly Migration[]): Promise<void> {
  const applied = await appliedOf(session, known);
  for (const { name, sql, checksum } of known.filter((migration) => !applied.includes(migration))) {
    await session.script(sql);
    await session.query(
      'INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count) VALUES ($1, $2, $3, now(), 1)',
      [randomUUID(), checksum, name],
    );
  }
}

/** All or nothing. `beforeUpgrade` runs only where a database that was in use is about to change. */
export async function migrate(
  connection: Connection,
  known: readonly Migration[] = knownMigrations(),
  beforeUpgrade?: (session: SqlSession, applied: readonly Migration[]) => Promise<void>,
): Promise<void> {
  await connection.inTransaction(async (session) => {
    await takeMigrationLock(session);
    if (connection.schema) await ensureSchema(session, connection.schema);
    await session.script(HISTORY_TABLE);
    const applied = await appliedOf(session, known);
    if (applied.length > 0 && applied.length < known.length) await beforeUpgrade?.(session, applied);
    await applyPending(session, known);
  });
}
