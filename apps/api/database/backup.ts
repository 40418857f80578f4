import { closeSync, fsyncSync, mkdirSync, openSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';
import { gunzipSync, gzip } from 'node:zlib';
import { StartError } from '../settings.ts';
import type { SqlSession } from './connection.ts';
import { syncFolder } from './disk-sync.ts';
import { applyPending, type Migration, tablesOf } from './migrate.ts';

// A backup is logical, so it moves between embedded and server databases and between PostgreSQL's versions.
// It is gzipped JSON lines: a heading that names its migrations, then one ["table", row] for each row.

const FORMAT = 'wellwright-backup-1';
const ROWS_AT_ONCE = 100;
/** Jobs expire within days, and can be far larger than all the rest. */
const LEFT_OUT = ['job', 'job_step', 'job_piece'];

export interface Backup {
  readonly migrations: readonly string[];
  readonly rows: ReadonlyMap<string, readonly unknown[]>;
}

/** `session` must see one moment throughout. */
export async function dump(session: SqlSession, applied: readonly Migration[]): Promise<Buffer> {
  const lines = [JSON.stringify({ format: FORMAT, migrations: applied.map(({ name }) => name) })];
  for (const table of tablesOf(applied).filter((name) => !LEFT_OUT.includes(name))) {
    await session.script(
      `DECLARE dumped CURSOR FOR SELECT row_to_json(stored)::text AS json FROM "${table}" stored`,
    );
    for (let count = ROWS_AT_ONCE; count === ROWS_AT_ONCE;) {
      const { rows } = await session.query<{ json: string }>(`FETCH ${ROWS_AT_ONCE} FROM dumped`);
      for (const { json } of rows) lines.push(`["${table}",${json}]`);
      count = rows.length;
      // An embedded database answers on this thread, which would otherwise serve nobody until the end.
      await setImmediate();
    }
    await session.script('CLOSE dumped');
  }
  return promisify(gzip)(Buffer.concat(lines.map((line) => Buffer.from(`${line}\n`))));
}

/** Line by line, since the whole may be longer than a string can be. */
function* linesOf(bytes: Buffer): Generator<unknown> {
  for (
    let start = 0, end = bytes.indexOf(0x0a);
    end >= 0;
    start = end + 1, end = bytes.indexOf(0x0a, start)
  ) {
    yield JSON.parse(bytes.toString('utf8', start, end));
  }
}

export function readBackup(file: Buffer): Backup {
  try {
    const [heading, ...lines] = linesOf(gunzipSync(file));
    const { format, migrations } = heading as { format: string; migrations: string[] };
    const rows = new Map<string, unknown[]>();
    for (const [table, row] of lines as [string, unknown][])
      (rows.get(table) ?? rows.set(table, []).get(table))?.push(row);
    if (format === FORMAT) return { migrations, rows };
  } catch {
    // Refused below, like a file of another format.
  }
  throw new StartError('This file is not a Wellwright backup, or it is damaged or cut short.');
}

/** Rebuilds the tables as the backup knew them, fills them, and migrates from there. */
export async function load(session: SqlSession, backup: Backup, known: readonly Migration[]): Promise<void> {
  const theirs = known.slice(0, backup.migrations.length);
  if (backup.migrations.some((name, index) => theirs[index]?.name !== name)) {
    throw new StartError('This backup is from a newer Wellwright. Upgrade this one first.');
  }
  const quoted = (migrations: readonly Migration[]): string =>
    tablesOf(migrations)
      .map((table) => `"${table}"`)
      .join(', ');
  await session.script(`DROP TABLE IF EXISTS ${quoted(known)}; DELETE FROM _prisma_migrations`);
  await applyPending(session, theirs);
  // A migration may add rows of its own, which the backup has too.
  await session.script(`TRUNCATE ${quoted(theirs)}`);
  for (const table of tablesOf(theirs)) {
    const rows = backup.rows.get(table) ?? [];
    for (let start = 0; start < rows.length; start += ROWS_AT_ONCE) {
      const some = JSON.stringify(rows.slice(start, start + ROWS_AT_ONCE));
      await session.query(
        `INSERT INTO "${table}" SELECT * FROM json_populate_recordset(NULL::"${table}", $1::text::json)`,
        [some],
      );
    }
  }
  await applyPending(session, known);
}

/** The file is either whole and on the disk, or not there. Only its owner can read it, but on Windows its folder decides. */
export function writeDurably(file: string, content: Uint8Array): void {
  const unfinished = `${file}.unfinished`;
  const descriptor = openSync(unfinished, 'w', 0o600);
  try {
    writeFileSync(descriptor, content);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  renameSync(unfinished, file);
  syncFolder(dirname(file));
}

/** Keeps a backup in the data folder before something that changes everything. */
export function keepAside(dataDir: string, before: string, content: Uint8Array): string {
  const folder = join(dataDir, 'backups');
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const file = join(folder, `${new Date().toISOString().replaceAll(':', '-')}-before-${before}.backup`);
  writeDurably(file, content);
  return file;
}
