import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, afterEach, beforeAll, describe, expect, test } from '@jest/globals';
import { awaitJob, finished, sheetOfSites } from '../support/jobs.ts';
import { seededStore, SERVER_URL, startServer, startWorker } from '../support/product.ts';
import { useServer } from '../support/served.ts';
import {
  ALL_NAMES,
  aloneIn,
  ASYNC,
  fileOf,
  midway,
  namesIn,
  ROWS,
  SHEET,
} from '../support/sheet-of-sites.ts';

describe('across restarts', () => {
  let store;
  let server;
  beforeAll(async () => void (store = await seededStore()));
  afterEach(() => server.stop());
  afterAll(() => store.remove());
  const admin = (...call) => server.admin(...call);
  const restart = async (signal, env) => {
    await server?.stop(signal);
    server = await startServer(store, {
      WELLWRIGHT_JOB_THREADS: '2',
      WELLWRIGHT_JOB_LEASE_SECONDS: '2',
      ...env,
    });
  };

  test('a server that is killed or stopped mid-batch goes on, every row appears once, and the result stays', async () => {
    await restart();
    const started = await admin('POST', '/v1/batches', SHEET);
    expect((await midway(admin, started)).state).toBe('running');
    await restart('SIGKILL');
    expect((await awaitJob(admin, started, ({ done }) => done >= 150, 20)).state).toBe('running');
    await restart('SIGTERM');
    const job = await finished(admin, started);
    await restart('SIGKILL');
    expect(await finished(admin, started)).toEqual(job);
    expect(namesIn(await fileOf(admin, job))).toEqual(ALL_NAMES);
    expect(await fileOf(admin, job, 'xlsx')).toEqual(aloneIn(store.dataDir, 'xlsx'));
  });

  test('an old job expires', async () => {
    await restart('SIGTERM', { WELLWRIGHT_JOB_KEEP_SECONDS: '3' });
    const { id, state, expiresAt } = await finished(
      admin,
      await admin('POST', '/v1/batches', sheetOfSites(1)),
    );
    await sleep(Date.parse(expiresAt) - Date.now() + 50);
    expect([state, (await admin('GET', `/v1/jobs/${id}`)).status]).toEqual(['completed', 404]);
  });
});

(SERVER_URL ? describe : describe.skip)('worker processes on a PostgreSQL server', () => {
  const LEASE = { WELLWRIGHT_JOB_LEASE_SECONDS: '2' };
  const server = useServer({ ...LEASE, WELLWRIGHT_JOB_THREADS: '0' });
  const admin = (...call) => server.admin(...call);
  let workers = [];
  const hire = async () => {
    const worker = await startWorker(server.store, { ...LEASE, WELLWRIGHT_JOB_THREADS: '1' });
    workers.push(worker);
    return worker;
  };
  afterEach(async () => {
    await Promise.all(workers.map((worker) => worker.stop('SIGKILL')));
    workers = [];
  });

  test('two workers give the same file as one', async () => {
    const first = await admin('POST', '/v1/batches', SHEET);
    await sleep(1500);
    expect((await admin('GET', first.headers.get('location'))).body.state).toBe('queued');
    const worker = await hire();
    const ofOne = await finished(admin, first);
    await hire();
    const ofTwo = await finished(admin, await admin('POST', '/v1/batches', SHEET));
    for (const format of ['csv', 'xlsx'])
      expect(await fileOf(admin, ofTwo, format)).toEqual(await fileOf(admin, ofOne, format));
    expect(namesIn(await fileOf(admin, ofTwo))).toEqual(ALL_NAMES);
    expect(await worker.stop()).toBe(0);
  });

  test('a worker is killed mid-batch, another freezes past its lease and wakes, and every row still appears once', async () => {
    const killed = await hire();
    const started = await admin('POST', '/v1/batches', SHEET);
    await midway(admin, started);
    await killed.stop('SIGKILL');
    const frozen = await hire();
    expect((await awaitJob(admin, started, ({ done }) => done >= 120, 20)).state).toBe('running');
    frozen.signal('SIGSTOP');
    const relief = await hire();
    const job = await finished(admin, started);
    await relief.stop();
    frozen.signal('SIGCONT');
    // Its one thread takes this only when it has dealt with the step that it held.
    await finished(admin, await admin('POST', '/v1/batches', sheetOfSites(1)));
    expect(await finished(admin, started)).toEqual({ ...job, state: 'completed', done: ROWS });
    expect(await fileOf(admin, job)).toEqual(aloneIn(server.store.dataDir, 'csv'));
  });

  test('one client can have only so many jobs waiting', async () => {
    const statuses = [];
    for (let count = 0; count < 21; count++)
      statuses.push((await admin('POST', '/v1/checks', {}, ASYNC)).status);
    expect(statuses).toEqual([...Array(20).fill(202), 429]);
  });
});
