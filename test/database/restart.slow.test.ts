import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { example } from '../support/cases.ts';
import { POSTGRES_BIN, startCluster } from '../support/cluster.ts';
import { awaitJob, finished, sheetOfSites } from '../support/jobs.ts';
import { emptyStore, startServer } from '../support/product.ts';
import { localPump } from '../support/supplier.ts';

(POSTGRES_BIN ? describe : describe.skip)('when PostgreSQL restarts', () => {
  let cluster, store, server, planner;

  beforeAll(async () => {
    [cluster, store] = await Promise.all([startCluster(), emptyStore({ embedded: true })]);
    server = await startServer(store, { DATABASE_URL: cluster.url, WELLWRIGHT_JOB_LEASE_SECONDS: '4' });
    planner = await server.newPlanner('planner');
  });

  afterAll(async () => {
    await server?.stop();
    await Promise.all([cluster?.remove(), store.remove()]);
  });

  async function untilReady() {
    while ((await server.get('/health')).status !== 200) await sleep(100);
  }

  test('what needs it answers 503, calculations go on, and a batch is finished afterwards', async () => {
    const batch = await planner('POST', '/v1/batches', sheetOfSites(300));
    await awaitJob(planner, batch, ({ state }) => state === 'running');
    await cluster.stop('fast');
    const needy = [
      await server.get('/health'),
      await planner('GET', '/v1/projects'),
      await planner('GET', batch.headers.get('location')),
      await server.admin('PUT', '/v1/catalog/local-pump', localPump()),
      await server.post('/v1/session', { name: 'planner', password: 'any words at all' }),
    ];
    const others = [
      await server.get('/'),
      await server.get('/v1/catalog'),
      await server.post('/v1/checks', example('check-submersible')),
      await server.post('/v1/designs', example('design-village')),
    ];
    await cluster.start();
    expect(needy.map(({ status, headers }) => [status, headers.get('retry-after')])).toEqual(
      needy.map(() => [503, '5']),
    );
    expect(others.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
    await untilReady();
    expect(await finished(planner, batch)).toMatchObject({ state: 'completed', result: { rows: 300 } });
  });

  test.each(['fast', 'immediate'])(
    'a %s stop under writes gives no 500, and loses none that was acknowledged',
    async (mode) => {
      const [statuses, kept] = [new Set(), []];
      let isWriting = true;
      const writers = Array.from({ length: 6 }, async (_, writer) => {
        for (let turn = 0; isWriting; turn++) {
          const name = `${mode}-${writer}-${turn}`;
          const { status, body } = await (writer % 2
            ? planner('POST', '/v1/projects', { name })
            : server.admin('PUT', `/v1/catalog/${name}`, localPump(name)));
          statuses.add(status < 300 ? 'stored' : status);
          if (status < 300) kept.push(writer % 2 ? `/v1/projects/${body.id}` : `/v1/catalog/${name}`);
          else await sleep(20);
        }
      });
      while (kept.length < 10) await sleep(20);
      await cluster.stop(mode);
      await cluster.start();
      await untilReady();
      isWriting = false;
      await Promise.all(writers);
      expect(statuses).toEqual(new Set(['stored', 503]));
      for (const path of kept) expect([path, (await planner('GET', path)).status]).toEqual([path, 200]);
      expect(JSON.stringify(server.log())).not.toContain('database-password');
    },
  );
});
