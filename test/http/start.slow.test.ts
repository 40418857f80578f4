import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { emptyStore, startServer, wellwright } from '../support/product.ts';

let store;

beforeAll(async () => {
  store = await emptyStore();
});

afterAll(() => store.remove());

test('two servers share a PostgreSQL database, but never an embedded one', async () => {
  const starts = await Promise.allSettled([startServer(store), startServer(store)]);
  const running = starts.flatMap(({ value }) => value ?? []);
  const refusals = starts.flatMap(({ reason }) => reason?.message ?? []);
  await Promise.all(running.map((server) => server.stop('SIGKILL')));
  expect(refusals).toEqual(
    store.databaseUrl ? [] : [expect.stringContaining('Another Wellwright is using the data')],
  );
});

test('after a kill it starts again with nothing seeded twice, and stops cleanly when asked', async () => {
  await (await startServer(store)).stop('SIGKILL');
  const server = await startServer(store);
  const { body } = await server.get('/v1/catalog?limit=10000');
  expect(await server.stop()).toBe(process.platform === 'win32' ? null : 0);
  expect(new Set(body.items.map(({ revision }) => revision))).toEqual(new Set([1]));
});

test.each([
  [{ PORT: 'eighty' }, 'PORT must be a number'],
  [{ WELLWRIGHT_LOG_LEVEL: 'loud' }, 'WELLWRIGHT_LOG_LEVEL must be one of'],
  [{ DATABASE_URL: 'mysql://localhost/db' }, 'DATABASE_URL must look like'],
  [{ DATABASE_URL: '', WELLWRIGHT_DATA_DIR: 'package.json/data' }, 'Cannot keep data in'],
])('a bad setting is named: %j', (env, message) => {
  expect(wellwright(['serve'], { env: { ...store.env, ...env } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
