import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { packageFile } from '#seed';
import { seededStore, startServer, wellwright } from '../support/product.ts';

const GRID = packageFile('test', 'fixtures', 'faults', 'pump-grid.csv');
const SETTINGS = { shared: { manufacturer: 'Acme', diameter: '98 mm', voltage: '230 V', phases: 1 } };
let store, server;

beforeAll(async () => {
  store = await seededStore();
  server = await startServer(store);
});

afterAll(async () => {
  await server.stop();
  await store.remove();
});

const post = (path, settings) =>
  server.admin(
    'POST',
    `${path}?settings=${encodeURIComponent(JSON.stringify(settings))}`,
    readFileSync(GRID),
  );

test('what a file leaves to ask refuses an import, and is listed by its preview', async () => {
  const asked = ['shared.diameter', 'shared.voltage', 'shared.phases'].map((path) => ({ path }));
  expect(await post('/v1/imports', {})).toMatchObject({ status: 422, body: { errors: asked } });
  expect(await post('/v1/imports/preview', {})).toMatchObject({ status: 200, body: { errors: asked } });
  expect((await post('/v1/imports', { shard: {} })).body.errors[0].message).toContain('"shared"');
});

test('the command prints the settings to fill in, and takes those that the API does', async () => {
  const run = (...args) => wellwright(['import', GRID, ...args], { env: store.env });
  expect(run()).toMatchObject({ status: 2, stderr: expect.stringMatching(/--settings[^]*"voltage": "… V"/) });
  const { body } = await post('/v1/imports', SETTINGS);
  expect(body.counts.added).toBe(2);
  const file = join(store.dataDir, 'range.json');
  writeFileSync(file, JSON.stringify(SETTINGS));
  expect(JSON.parse(run('--settings', file, '--apply', '--json').stdout)).toEqual({ ...body, applied: true });
  expect((await server.get('/v1/catalog/x4-2-14')).body).toMatchObject({ manufacturer: 'Acme', phases: 1 });
});
