import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { afterEach, expect, test } from '@jest/globals';
import { openEmbedded } from '../../dist/apps/api/database/embedded.js';
import { knownMigrations, migrate } from '../../dist/apps/api/database/migrate.js';
import { example } from '../support/cases.ts';
import { emptyStore, startServer, wellwright } from '../support/product.ts';
import { localPump, pipeSheet } from '../support/supplier.ts';

let tidyings = [];

afterEach(async () => {
  for (const tidy of tidyings.reverse()) await tidy();
  tidyings = [];
});

async function newStore(options) {
  const store = await emptyStore(options);
  tidyings.push(store.remove);
  return store;
}

async function serve(store) {
  const server = await startServer(store);
  tidyings.push(server.stop);
  return server;
}

const keysIn = async (server) => (await server.get('/v1/exports')).body.items.map(({ key }) => key);
const rowsOf = (backup) => gunzipSync(backup).toString().split('\n').sort();

test('kill -9 during writes loses none that was acknowledged', async () => {
  const store = await newStore();
  const server = await serve(store);
  const acknowledged = { pumps: [], projects: [] };
  async function keepWriting(names, write) {
    for (let count = 0; ; count++) {
      expect((await write(`written-${count}`)).status).toBe(201);
      names.push(`written-${count}`);
      if (Object.values(acknowledged).every(({ length }) => length >= 8)) void server.stop('SIGKILL');
    }
  }
  const ends = await Promise.allSettled([
    keepWriting(acknowledged.pumps, (key) => server.admin('PUT', `/v1/catalog/${key}`, localPump(key))),
    keepWriting(acknowledged.projects, (name) => server.admin('POST', '/v1/projects', { name })),
  ]);
  expect(ends.map(({ reason }) => reason.name)).toEqual(['TypeError', 'TypeError']);
  await server.stop('SIGKILL');

  const again = await serve(store);
  expect(await keysIn(again)).toEqual(expect.arrayContaining(acknowledged.pumps));
  expect((await again.admin('GET', '/v1/projects')).body.items.map(({ name }) => name)).toEqual(
    expect.arrayContaining(acknowledged.projects),
  );
});

test('kill -9 during an import leaves all of it or none', async () => {
  const store = await newStore();
  const SIZE = 1000;
  let server = await serve(store);
  const load = (prefix) => server.admin('POST', '/v1/imports?apply=true', pipeSheet(prefix, SIZE));
  const countOf = async (prefix) =>
    (await keysIn(server)).filter((key) => key.startsWith(`${prefix}-`)).length;
  const began = performance.now();
  await load('whole');
  // This only aims the kills. Wherever they land, the same must hold.
  const duration = performance.now() - began;
  for (const percent of [55, 85]) {
    const reply = load(`cut${percent}`).catch(() => undefined);
    await pause((duration * percent) / 100);
    await server.stop('SIGKILL');
    const allowed = (await reply)?.status === 200 ? [SIZE] : [0, SIZE];
    server = await serve(store);
    expect(allowed).toContain(await countOf(`cut${percent}`));
  }
  expect(await countOf('whole')).toBe(SIZE);
});

test('a backup taken while the server runs moves everything to an embedded database and back', async () => {
  const [source, embedded] = [await newStore(), await newStore({ embedded: true })];
  const server = await serve(source);
  const planner = await server.newPlanner('mover');
  await server.admin('PUT', '/v1/catalog/local-pump', { ...localPump(), name: 'Pompe "é" \\ 水' });
  const project = `/v1/projects/${(await planner('POST', '/v1/projects', { name: 'Moved' })).body.id}`;
  const saved = (await planner('POST', `${project}/results`, { request: example('design-village') })).body;
  const [first, second] = ['first', 'second'].map((name) => join(source.dataDir, `${name}.backup`));
  const run = ({ env }, ...args) => wellwright(args, { env });

  expect(run(embedded, 'backup', first).stderr).toContain('no database');
  expect(run(source, 'backup', first).stderr).toBe('');
  expect(run(embedded, 'restore', first).stderr).toBe('');
  expect(run(embedded, 'backup', second).stderr).toBe('');
  expect(rowsOf(readFileSync(second))).toEqual(rowsOf(readFileSync(first)));

  await planner('DELETE', project);
  await server.stop();
  expect(run(source, 'restore', second).stderr).toContain('--replace');
  writeFileSync(first, readFileSync(second).subarray(0, -20));
  expect(run(source, 'restore', first, '--replace').stderr).toContain('cut short');
  expect(run(source, 'restore', second, '--replace').stdout).toContain('before-restore');
  const again = await (await serve(source)).signIn('mover');
  expect((await again('GET', `${project}/results/${saved.id}`)).body).toEqual(saved);
});

(process.env.TEST_DATABASE_URL ? test : test.skip)(
  'with its PostgreSQL gone, a server says so and does not answer from an old catalog',
  async () => {
    const store = await emptyStore();
    const server = await serve(store);
    await store.remove();
    const replies = [
      await server.get('/health'),
      await server.post('/v1/designs', example('design-village')),
    ];
    expect(replies.map(({ status }) => status)).toEqual([503, 503]);
  },
);

test('an embedded database is backed up before it is migrated, and that backup restores', async () => {
  const [old, fresh] = [await newStore({ embedded: true }), await newStore()];
  const connection = await openEmbedded(old.dataDir);
  await migrate(connection, knownMigrations().slice(0, 1));
  await connection.prisma.$executeRaw`INSERT INTO component (key, kind) VALUES ('local-pump', 'submersible')`;
  await connection.prisma
    .$executeRaw`INSERT INTO component_revision (key, revision, document) VALUES ('local-pump', 1, ${JSON.stringify(localPump())}::jsonb)`;
  await connection.close();

  expect(await keysIn(await serve(old))).toContain('local-pump');
  const folder = join(old.dataDir, 'backups');
  expect(readdirSync(folder)).toEqual([expect.stringContaining('before-migration')]);
  expect(wellwright(['restore', join(folder, readdirSync(folder)[0])], { env: fresh.env }).stderr).toBe('');
  expect(await keysIn(await serve(fresh))).toContain('local-pump');
});
