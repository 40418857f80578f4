import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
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

/** A certificate for localhost that signs itself, as Debian's PostgreSQL has. */
async function makeCertificate(folder) {
  const request = 'req -x509 -newkey rsa:2048 -nodes -days 2 -subj /CN=localhost';
  await run('openssl', [...request.split(' '), '-keyout', 'server.key', '-out', 'server.crt'], {
    cwd: folder,
  });
  chmodSync(join(folder, 'server.key'), 0o600);
  if (isRoot) await run('chown', ['postgres', join(folder, 'server.key')]);
}

/** A PostgreSQL server of its own, which a test may stop. `access` has lines for the top of pg_hba.conf. */
export async function startCluster({ hasTls = false, access = [] } = {}) {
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
  const [data, rules] = [join(folder, 'data'), join(folder, 'data', 'pg_hba.conf')];
  writeFileSync(rules, [...access, readFileSync(rules, 'utf8')].join('\n'));
  if (hasTls) {
    await makeCertificate(data);
    appendFileSync(join(data, 'postgresql.conf'), 'ssl = on\n');
  }
  await start();
  const urlOf = (database, login = 'wellwright:database-password') =>
    `postgresql://${login}@127.0.0.1:${port}/${database}`;
  return {
    url: urlOf('postgres'),
    urlOf,
    port,
    socketFolder: folder,
    certificate: join(data, 'server.crt'),
    /** Runs each statement as the superuser, and gives the last one's rows. */
    async sql(database, ...statements) {
      const client = new pg.Client(urlOf(database));
      await client.connect();
      try {
        let rows;
        for (const statement of statements) ({ rows } = await client.query(statement));
        return rows;
      } finally {
        await client.end();
      }
    },
    start,
    stop,
    async remove() {
      await stop('immediate').finally(() => rmSync(folder, { recursive: true, force: true }));
    },
  };
}
