import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import pg from 'pg';
import { seedDocuments } from '#seed';
import { knownMigrations } from '../../dist/apps/api/database/migrate.js';
import { edited, example } from '../support/cases.ts';
import { finished, sheetOfSites } from '../support/jobs.ts';
import { emptyStore, PASSWORD, SERVER_URL, startServer } from '../support/product.ts';
import { localPump } from '../support/supplier.ts';

(SERVER_URL ? describe : describe.skip)('two servers that start together on an empty database', () => {
  let store, first, second;

  beforeAll(async () => {
    store = await emptyStore();
    [first, second] = await Promise.all([
      startServer(store, { WELLWRIGHT_JOB_THREADS: '0' }),
      startServer(store),
    ]);
  });

  afterAll(async () => {
    await Promise.all([first?.stop(), second?.stop()]);
    await store.remove();
  });

  test('migrate and seed it once', async () => {
    const client = new pg.Client(store.databaseUrl);
    await client.connect();
    const { rows } = await client
      .query('SELECT migration_name FROM _prisma_migrations ORDER BY 1')
      .finally(() => client.end());
    expect(rows.map((row) => row.migration_name)).toEqual(knownMigrations().map(({ name }) => name));
    const { items } = (await second.get('/v1/catalog?limit=10000')).body;
    expect(items.map(({ revision }) => revision)).toEqual(seedDocuments().map(() => 1));
  });

  test('share a session, from the set-up link of one to signing out on the other', async () => {
    const [, token] = /token=(\S+)/.exec(first.output);
    const { headers, body } = await second.post('/v1/setup', { token, name: 'keeper', password: PASSWORD });
    const session = { cookie: headers.get('set-cookie').split(';')[0], 'x-csrf-token': body.csrfToken };
    expect((await first.as(session)('POST', '/v1/projects', { name: 'Shared' })).status).toBe(201);
    await first.as(session)('DELETE', '/v1/session');
    expect((await second.as(session)('GET', '/v1/projects')).status).toBe(401);
    const [, other] = /token=(\S+)/.exec(second.output);
    expect((await first.post('/v1/setup', { token: other, name: 'late', password: PASSWORD })).status).toBe(
      403,
    );
  });

  test("use one another's catalog changes in the very next design", async () => {
    const request = { ...example('design-village'), supplies: ['grid'], practice: 'least-cost', limit: 1 };
    for (const [writer, reader, amount] of [
      [first, second, 300],
      [second, first, 310],
    ]) {
      await writer.admin('PUT', '/v1/catalog/local-pump', edited(localPump(), { 'price.amount': amount }));
      const { options } = (await reader.post('/v1/designs', request)).body;
      expect(options[0].result.billOfQuantities[0]).toMatchObject({ key: 'local-pump', amount });
    }
  });

  test('share jobs: one that has no threads for them takes a batch, and the other does it', async () => {
    const started = await first.admin('POST', '/v1/batches', sheetOfSites(3));
    const job = await finished(first.admin, started);
    expect(job).toMatchObject({ state: 'completed', result: { rows: 3 } });
    expect((await second.admin('GET', started.headers.get('location'))).body).toEqual(job);
  });
});
