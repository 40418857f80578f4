import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, describe, expect, test } from '@jest/globals';
import { packageFile } from '#seed';
import { scratchFolder } from '../support/product.ts';

const moduleOf = (name) =>
  JSON.stringify(pathToFileURL(packageFile('dist', 'apps', 'api', 'database', name)).href);

let scratch, crashes;

beforeEach(() => {
  [scratch, crashes] = [scratchFolder(), []];
});

afterEach(async () => {
  await Promise.all(crashes.map((crash) => crash()));
  rmSync(scratch, { recursive: true, force: true });
});

/** Runs a script as a process that stays, and gives the first line that it prints. */
async function stay(script, env = {}) {
  const child = spawn(process.execPath, ['--input-type=module', '-e', `${script}; process.stdin.resume();`], {
    env: { ...process.env, ...env },
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  const crash = () => (child.kill('SIGKILL'), ended);
  crashes.push(crash);
  const [said] = await Promise.race([once(child.stdout, 'data'), ended]);
  return { said: String(said).trim(), crash };
}

(process.platform === 'win32' ? describe.skip : describe)('the lock, as it is taken on macOS', () => {
  const lock = (folder, temporary) => {
    mkdirSync(join(scratch, temporary), { recursive: true });
    return stay(
      `const { lockFolder } = await import(${moduleOf('folder-lock.js')});
      Object.defineProperty(process, 'platform', { value: 'darwin' });
      console.log(await lockFolder(${JSON.stringify(folder)}).then(() => 'held', ({ message }) => message))`,
      { TMPDIR: join(scratch, temporary) },
    );
  };

  test.each(['data', 'a long name '.repeat(12)])(
    'refuses a process with another TMPDIR until the first has crashed, in "%s"',
    async (name) => {
      const folder = join(scratch, name);
      mkdirSync(folder);
      const first = await lock(folder, 'login');
      expect(first.said).toBe('held');
      expect((await lock(folder, 'cron')).said).toContain('Another Wellwright is using the data');
      await first.crash();
      expect((await lock(folder, 'cron')).said).toBe('held');
      expect(readdirSync(folder)).toHaveLength(1);
    },
  );

  test('is never held by two that start together', async () => {
    const starts = await Promise.all(['a', 'b', 'c', 'd'].map((temporary) => lock(scratch, temporary)));
    const refused = starts.filter(({ said }) => said.includes('Another Wellwright'));
    expect(refused.length).toBeGreaterThanOrEqual(3);
  });
});

test('what is recovered after a crash is synced before the database is handed over', async () => {
  const opening = `const { openEmbedded } = await import(${moduleOf('embedded.js')});
    const database = await openEmbedded(${JSON.stringify(scratch)});`;
  const writer = await stay(`${opening}
    await database.execute("CREATE TABLE kept AS SELECT 'written' AS word");
    console.log((await database.execute("SELECT pg_relation_filepath('kept') AS file")).rows[0].file)`);
  await writer.crash();
  const paths = [writer.said, 'global/pg_control', 'pg_wal'];
  const reader = await stay(`import fs from 'node:fs';
    const [synced, sync] = [new Set(), fs.fsyncSync];
    fs.fsyncSync = (descriptor) => (synced.add(fs.fstatSync(descriptor).ino), sync(descriptor));
    ${opening}
    const isSynced = (path) => synced.has(fs.statSync(${JSON.stringify(scratch)} + '/postgres/' + path).ino);
    const unsynced = ${JSON.stringify(paths)}.filter((path) => !isSynced(path));
    console.log(JSON.stringify({ unsynced, rows: (await database.execute('SELECT * FROM kept')).rows }))`);
  expect(JSON.parse(reader.said)).toEqual({
    unsynced: process.platform === 'win32' ? expect.not.arrayContaining(paths.slice(0, 2)) : [],
    rows: [{ word: 'written' }],
  });
});

test('it starts and recovers where only what is open for writing can be synced, as on Windows', async () => {
  const opening = `import fs from 'node:fs';
    const [isWritable, open] = [new Map(), fs.openSync];
    fs.openSync = (path, flags, mode) => {
      const descriptor = open(path, flags, mode);
      isWritable.set(descriptor, typeof flags === 'number' ? flags % 4 > 0 : flags !== 'r');
      return descriptor;
    };
    fs.fsyncSync = (descriptor) => {
      if (!isWritable.get(descriptor)) throw Object.assign(new Error('Refused'), { code: 'EPERM' });
    };
    const { openEmbedded } = await import(${moduleOf('embedded.js')});
    const database = await openEmbedded(${JSON.stringify(scratch)});`;
  const first = await stay(`${opening} await database.execute('CHECKPOINT'); console.log('started')`);
  await first.crash();
  const second = await stay(`${opening} await database.close(); console.log('recovered')`);
  expect([first.said, second.said]).toEqual(['started', 'recovered']);
});
