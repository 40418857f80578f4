import { spawn, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { packageFile } from '#seed';

export const BIN = packageFile('dist', 'apps', 'cli', 'main.js');

/** Tests never read DATABASE_URL, which may name a real database. */
export const SERVER_URL = process.env.TEST_DATABASE_URL;

export const ADMIN_KEY = 'key-for-tests';

export const PASSWORD = 'three plain words';

export const scratchFolder = () => mkdtempSync(join(tmpdir(), 'wellwright-test-'));

export function wellwright(args, options = {}) {
  return spawnSync(process.execPath, [BIN, ...args], {
    encoding: 'utf8',
    cwd: packageFile(),
    maxBuffer: 1e8,
    timeout: 240_000,
    ...options,
  });
}

async function administer(sql) {
  const client = new pg.Client(SERVER_URL);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** An empty place for data: a new database on the server in TEST_DATABASE_URL, or else a folder. */
export const emptyStore = ({ embedded = !SERVER_URL } = {}) => newStore(embedded);

/** A store as a first start leaves it. It is a copy of the one that prepare.mjs made, which is far quicker. */
export const seededStore = () => newStore(!SERVER_URL, JSON.parse(process.env.TEST_SEEDED_STORE));

async function newStore(embedded, original) {
  const dataDir = scratchFolder();
  if (original) cpSync(original.dataDir, dataDir, { recursive: true });
  const name = `wellwright_${randomUUID().replaceAll('-', '')}`;
  if (!embedded) await administer(`CREATE DATABASE ${name} TEMPLATE ${original?.name ?? 'template1'}`);
  const databaseUrl = embedded ? undefined : Object.assign(new URL(SERVER_URL), { pathname: name }).href;
  return {
    name,
    dataDir,
    databaseUrl,
    env: {
      ...process.env,
      WELLWRIGHT_ADMIN_KEY: ADMIN_KEY,
      WELLWRIGHT_RATE_LIMIT: '0',
      WELLWRIGHT_REQUIRE_LOGIN: '',
      PORT: '0',
      HOST: '127.0.0.1',
      WELLWRIGHT_DATA_DIR: dataDir,
      DATABASE_URL: databaseUrl ?? '',
    },
    async remove() {
      if (!embedded) await administer(`DROP DATABASE ${name} WITH (FORCE)`);
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}

/** Starts `wellwright worker` as its own process. */
export async function startWorker(store, env = {}) {
  const child = spawn(process.execPath, [BIN, 'worker'], {
    env: { ...store.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(child, 'exit');
  await Promise.race([
    once(child.stdout, 'data'),
    ended.then(() => Promise.reject(new Error('The worker ended.'))),
  ]);
  return {
    signal: (signal) => child.kill(signal),
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await ended)[0];
    },
  };
}

/** Ways to ask a running server. */
export function clientAt(url) {
  async function send(path, options) {
    const response = await fetch(url + path, options);
    const type = response.headers.get('content-type') ?? '';
    const bytes = Buffer.from(await response.arrayBuffer());
    const text = bytes.toString();
    return {
      status: response.status,
      headers: response.headers,
      type,
      bytes,
      body: type.includes('json') ? JSON.parse(text) : text,
    };
  }

  /** Sends JSON, or bytes as they are, with these headers. */
  const as =
    (credentials) =>
    (method, path, body, headers = {}) =>
      send(path, {
        method,
        headers: { 'content-type': 'application/json', ...credentials, ...headers },
        body: body instanceof Uint8Array ? body : body && JSON.stringify(body),
      });
  const admin = as({ authorization: `Bearer ${ADMIN_KEY}` });

  async function signIn(name, password = PASSWORD) {
    const { headers, body } = await as({})('POST', '/v1/session', { name, password });
    return as({ cookie: headers.get('set-cookie').split(';')[0], 'x-csrf-token': body.csrfToken });
  }

  return {
    url,
    as,
    admin,
    signIn,
    async newPlanner(name) {
      await admin('POST', '/v1/accounts', { name, password: PASSWORD });
      return signIn(name);
    },
    send,
    get: (path) => send(path),
    post: (path, body) =>
      send(path, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: typeof body === 'string' ? body : JSON.stringify(body),
      }),
  };
}

/** Starts the built server as its own process. */
export async function startServer(store, env = {}, bin = BIN) {
  const child = spawn(process.execPath, [bin, 'serve'], { env: { ...store.env, ...env } });
  const ended = once(child, 'close');
  let [output, logged] = ['', ''];
  const url = await new Promise((resolve, reject) => {
    child.stderr.on('data', (chunk) => (logged += chunk));
    child.stdout.on('data', (chunk) => {
      output += chunk;
      const address = /serving on (http:[^\s,]+)/.exec(output);
      if (address) resolve(address[1]);
    });
    void ended.then(() => reject(new Error(`The server ended: ${output}${logged}`)));
  });

  return {
    ...clientAt(url),
    pid: child.pid,
    output,
    /** What it has logged so far. */
    log: () =>
      logged
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await ended)[0];
    },
  };
}

/** One piece of work, on a server and a store that last only as long. */
export async function withEmptyServer(work, env = {}, bin = BIN) {
  const store = await emptyStore();
  const server = await startServer(store, env, bin);
  try {
    return await work(server, store);
  } finally {
    await server.stop();
    await store.remove();
  }
}
