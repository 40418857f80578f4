import { existsSync } from 'node:fs';
import { extname } from 'node:path';
import {
  type Account,
  accountNameOf,
  type ImportPreview,
  type ImportReport,
  LIMITS,
  transcode,
} from '#contracts';
import {
  Database,
  embeddedFolderIn,
  log,
  newSecret,
  readSettings,
  startWorker,
  writeDurably,
} from '../api/index.ts';
import { EXIT, UsageError } from './exit.ts';
import { readBytes } from './files.ts';
import type { Options, Run } from './flags.ts';
import { importQuestions, importSummary } from './import-summary.ts';
import { startReachable, withService } from './service.ts';

/** A second signal ends the process at once. Windows sends SIGHUP when its window is closed. */
function stopOnSignal(stop: () => Promise<void>): void {
  const signals = ['SIGINT', 'SIGTERM', ...(process.platform === 'win32' ? ['SIGHUP'] : [])];
  const onSignal = (signal: string): void => {
    for (const name of signals) process.off(name, onSignal);
    log.info({ signal }, 'stopping');
    void stop();
  };
  for (const name of signals) process.on(name, onSignal);
}

/** Resolves once the server listens. The process then lives until it is told to stop. */
export const serve: Run = async () => {
  const server = await startReachable(readSettings(process.env));
  stopOnSignal(server.stop);
  const token = await server.offerSetUp();
  const setUp = token
    ? `There is no administrator yet. Make one with this link, which works once:\n${server.url}/#/setup?token=${token}\n\n`
    : '';
  console.log(`${setUp}Wellwright is serving on ${server.url}, with its API at ${server.url}/docs`);
  return EXIT.result;
};

/** Resolves once it takes jobs, and lives until it is told to stop. */
export const worker: Run = async () => {
  const settings = readSettings(process.env);
  const { stop } = await startWorker(settings);
  stopOnSignal(stop);
  console.log(`Wellwright is working on jobs, ${settings.jobs.threads} at a time.`);
  return EXIT.result;
};

/** The password is made up here, so that it never stands in a shell's history. */
export const admin: Run = (name) =>
  withService(async (ask) => {
    const { items } = (await (await ask('GET', '/v1/accounts')).json()) as { items: Account[] };
    const existing = items.find((account) => account.name === accountNameOf(name));
    const changes = { password: newSecret().slice(0, 20), role: 'administrator' };
    await (existing
      ? ask('PATCH', `/v1/accounts/${existing.id}`, { ...changes, disabled: false })
      : ask('POST', '/v1/accounts', { ...changes, name }));
    console.log(
      `${existing ? 'Reset' : 'Made'} the administrator ${name}. Sign in, then change this on the Account page.\nPassword: ${changes.password}`,
    );
    return EXIT.result;
  });

function download(path: string, file: string): Promise<number> {
  return withService(async (ask) => {
    const content = new Uint8Array(await (await ask('GET', path)).arrayBuffer());
    try {
      writeDurably(file, content);
    } catch (error) {
      throw new UsageError(`Cannot write ${file} (${(error as NodeJS.ErrnoException).code}).`);
    }
    console.log(`Wrote ${file}`);
    return EXIT.result;
  });
}

export const exportFile: Run = (file, { kind = '', template }) => {
  const query = new URLSearchParams({ format: extname(file).slice(1).toLowerCase() || 'json', kind });
  return download(`/v1/${template ? 'templates' : 'exports'}?${query.toString()}`, file);
};

async function uploadOf(
  file: string,
  { settings: settingsFile, encoding }: Options,
): Promise<[Uint8Array, Record<string, string>]> {
  const partOf = async (name: string, most: number, named?: string): Promise<Blob> =>
    new Blob([
      Uint8Array.from(
        await readBytes(name, most)
          .then((bytes) => transcode(bytes, named))
          .catch((error: Error) => {
            throw new UsageError(`Cannot use ${name}: ${error.message}`);
          }),
      ),
    ]);
  const form = new FormData();
  form.set('file', await partOf(file, LIMITS.uploadBytes, encoding));
  if (settingsFile !== undefined) form.set('settings', await partOf(settingsFile, LIMITS.bodyBytes));
  const encoded = new Response(form);
  return [new Uint8Array(await encoded.arrayBuffer()), Object.fromEntries(encoded.headers)];
}

export const importFile: Run = async (file, options) => {
  const { kind = '', apply, json } = options;
  const upload = await uploadOf(file, options);
  return withService(async (ask) => {
    const post = async <Answer>(path: string): Promise<Answer> =>
      (await (await ask('POST', `${path}kind=${encodeURIComponent(kind)}`, ...upload)).json()) as Answer;
    const preview = await post<ImportPreview>('/v1/imports/preview?');
    if (preview.errors.length > 0) throw new UsageError(importQuestions(preview));
    const report: ImportReport =
      apply && preview.counts.refused === 0 ? await post('/v1/imports?apply=true&') : preview;
    console.log(json ? JSON.stringify(report, null, 2) : importSummary(report, preview));
    return report.counts.refused > 0 ? EXIT.badInput : EXIT.result;
  });
};

export const backup: Run = (file) => {
  const settings = readSettings(process.env);
  // Opening a mistyped folder would make an empty database, and back that up.
  if (!settings.databaseUrl && !existsSync(embeddedFolderIn(settings.dataDir)))
    throw new UsageError(
      `There is no database in ${settings.dataDir}. Check WELLWRIGHT_DATA_DIR or DATABASE_URL.`,
    );
  return download('/v1/backup', file);
};

export const restore: Run = async (file, { replace = false }) => {
  const content = await readBytes(file, Infinity);
  const database = await Database.open(readSettings(process.env));
  const kept = await database.restore(content, replace).finally(() => database.close());
  console.log(`Restored ${file}.${kept ? ` What it replaced is in ${kept}.` : ''}`);
  return EXIT.result;
};
