import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { type Extension, PGlite } from '@electric-sql/pglite';
import { PrismaPGlite } from 'pglite-prisma-adapter';
import { embeddedFolderIn, StartError } from '../settings.ts';
import type { Connection } from './connection.ts';
import { syncDescriptor, syncFile, syncFolder } from './disk-sync.ts';
import { lockFolder } from './folder-lock.ts';
import { PrismaClient } from './generated/client.ts';

/** Emscripten's bridge to the host's files. `nfd` is the host's descriptor of a file or a folder. */
interface HostFiles {
  readonly stream_ops: { fsync?: (stream: { nfd: number; node: unknown }) => number };
  realPath(node: unknown): string;
}

function passSyncsOn(module: { NODEFS: HostFiles }): void {
  module.NODEFS.stream_ops.fsync = ({ nfd, node }): number => {
    syncDescriptor(nfd, () => module.NODEFS.realPath(node));
    return 0;
  };
}

/** An extension is set up before PostgreSQL starts, so that its recovery from a crash is synced too. */
const SYNCING: Extension = {
  name: 'syncing',
  setup: async (_database, options: { preRun?: unknown[] }) => ({
    emscriptenOpts: { ...options, preRun: [...(options.preRun ?? []), passSyncsOn] },
  }),
};

/** As shipped, PGlite neither asks for a sync nor passes one on to the disk. */
function openSynced(folder: string): Promise<PGlite> {
  const startParams = [
    ...PGlite.defaultStartParams.filter((flag) => flag !== '-F'),
    '-c',
    'wal_sync_method=fsync',
  ];
  return PGlite.create(folder, { startParams, extensions: { syncing: SYNCING } });
}

/** Builds the cluster aside and then moves it in, so that an interrupted first start leaves no half of one. */
async function createCluster(folder: string): Promise<void> {
  const unfinished = `${folder}.new`;
  fs.rmSync(unfinished, { recursive: true, force: true });
  await (await PGlite.create(unfinished)).close();
  // PGlite does not sync what it first writes, and a later checkpoint syncs only what has changed since.
  for (const name of ['.', ...fs.readdirSync(unfinished, { recursive: true, encoding: 'utf8' })]) {
    const path = join(unfinished, name);
    (fs.statSync(path).isFile() ? syncFile : syncFolder)(path);
  }
  fs.renameSync(unfinished, folder);
  syncFolder(dirname(folder));
}

export async function openEmbedded(dataDir: string): Promise<Connection> {
  try {
    fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    fs.accessSync(dataDir, fs.constants.W_OK);
  } catch (error) {
    throw new StartError(
      `Cannot keep data in ${dataDir} (${(error as NodeJS.ErrnoException).code}). Set WELLWRIGHT_DATA_DIR to a folder that you can write to.`,
    );
  }
  const lock = await lockFolder(dataDir);
  const folder = embeddedFolderIn(dataDir);
  if (!fs.existsSync(folder)) await createCluster(folder);
  const database = await openSynced(folder);
  const prisma = new PrismaClient({ adapter: new PrismaPGlite(database) });
  return {
    prisma,
    async execute(sql, parameters) {
      if (parameters) return database.query(sql, parameters);
      try {
        return (await database.exec(sql)).at(-1) ?? { rows: [] };
      } catch (error) {
        // There is only one session, so a script that fails after its own BEGIN would leave it useless.
        await database.exec('ROLLBACK');
        throw error;
      }
    },
    inTransaction: (work) =>
      database.transaction((transaction) =>
        work({
          script: (sql) => transaction.exec(sql),
          query: (sql, parameters) => transaction.query(sql, parameters),
        }),
      ),
    async close() {
      await prisma.$disconnect();
      await database.close();
      lock.close();
    },
  };
}
