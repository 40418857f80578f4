import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { scratchFolder } from './product.ts';

/** The folder that holds `initdb` and `pg_ctl`. */
export const { POSTGRES_BIN } = process.env;

const run = promisify(execFile);
/** PostgreSQL refuses to run as root. */
const isRoot = process.getuid?.() === 0;

async function freePort() {
  const listener = createServer();
  await once(listener.listen(0, '127.0.0.1'), 'listening');
  const { port } = listener.address();
  await once(listener.close(), 'close');
  return port;
}

/** A PostgreSQL server of its own, which a test may stop. */
export async function startCluster() {
  const [folder, port] = [scratchFolder(), await freePort()];
  if (isRoot) await run('chown', ['postgres', folder]);
  const tool = (name, ...options) => {
    const [command, ...rest] = [
      ...(isRoot ? ['runuser', '-u', 'postgres', '--'] : []),
      join(POSTGRES_BIN, name),
      '-D',
      join(folder, 'data'),
      ...options,
    ];
    return run(command, rest, { cwd: folder });
  };
  const start = () =>
    tool('pg_ctl', '-l', join(folder, 'log'), '-o', `-h 127.0.0.1 -p ${port} -k ${folder}`, 'start');
  const stop = (mode) => tool('pg_ctl', '-m', mode, 'stop');
  await tool('initdb', '-U', 'wellwright', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync');
  await start();
  return {
    url: `postgresql://wellwright:database-password@127.0.0.1:${port}/postgres`,
    start,
    stop,
    async remove() {
      await stop('immediate').finally(() => rmSync(folder, { recursive: true, force: true }));
    },
  };
}
