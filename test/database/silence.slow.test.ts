import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { example } from '../support/cases.ts';
import { POSTGRES_BIN, startCluster } from '../support/cluster.ts';
import { finished, sheetOfSites } from '../support/jobs.ts';
import { emptyStore, startServer } from '../support/product.ts';
import { startRelay } from '../support/relay.ts';

// Nothing is timed. What is silenced stays so, and a request that waited for it would never be answered.
(POSTGRES_BIN ? describe : describe.skip)('when PostgreSQL goes silent', () => {
  let cluster, relay, store, server;

  beforeAll(async () => {
    [cluster, store] = await Promise.all([startCluster(), emptyStore({ embedded: true })]);
    relay = await startRelay(cluster.port);
    const url = Object.assign(new URL(cluster.url), { port: relay.port }).href;
    server = await startServer(store, { DATABASE_URL: url, WELLWRIGHT_JOB_LEASE_SECONDS: '4' });
  });

  afterAll(async () => {
    await server?.stop('SIGKILL');
    relay?.close();
    await Promise.all([cluster?.remove(), store.remove()]);
  });

  const check = () => server.post('/v1/checks', example('check-submersible'));
  const statusesOf = async (replies) => (await Promise.all(replies)).map(({ status }) => status);

  async function untilReady() {
    while ((await server.get('/health')).status !== 200) await sleep(100);
  }

  test('a query that is only slow is left to finish', async () => {
    const locked = cluster.sql('postgres', 'BEGIN', 'LOCK project', 'SELECT pg_sleep(7)', 'COMMIT');
    const waiting = "SELECT 1 FROM pg_stat_activity WHERE wait_event = 'PgSleep'";
    while ((await cluster.sql('postgres', waiting)).length === 0) await sleep(20);
    expect((await server.admin('GET', '/v1/projects')).status).toBe(200);
    await locked;
  });

  test('what needs it answers 503, calculations go on, and all works once it is back', async () => {
    relay.stopForwarding();
    for (const round of ['as it falls silent', 'once that is known']) {
      const statuses = await statusesOf([
        server.get('/health'),
        server.admin('GET', '/v1/projects'),
        server.post('/v1/session', { name: 'planner', password: 'any words at all' }),
        check(),
        server.get('/v1/catalog'),
      ]);
      expect([round, statuses]).toEqual([round, [503, 503, 503, 200, 200]]);
    }
    relay.forwardNewConnections();
    await untilReady();
    const batch = await server.admin('POST', '/v1/batches', sheetOfSites(2));
    expect((await finished(server.admin, batch)).state).toBe('completed');
    expect(server.log().filter(({ level }) => level === 'error')).toEqual([]);
  });

  test('calculations and /health answer even where the heartbeat is spared', async () => {
    const heartbeats = await cluster.sql(
      'postgres',
      "SELECT client_port FROM pg_stat_activity WHERE application_name = 'wellwright heartbeat'",
    );
    expect(heartbeats).not.toEqual([]);
    relay.silence((port) => !heartbeats.some(({ client_port }) => client_port === port));
    const [checked, health] = await statusesOf([check(), server.get('/health')]);
    expect(checked).toBe(200);
    expect([200, 503]).toContain(health);
  });

  test('the server still stops when asked', async () => {
    relay.stopForwarding();
    expect(await server.stop()).toBe(0);
  });
});
