import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { InputError, problemOf, runCheck, runDesign } from '#contracts';
import { seedCatalog } from '#seed';
import { edited, example, submersible } from '../support/cases.ts';
import { seededStore, PASSWORD, startServer, wellwright } from '../support/product.ts';
import { localPump } from '../support/supplier.ts';

const JSON_TYPE = 'application/json; charset=utf-8';
const PROBLEM_TYPE = 'application/problem+json; charset=utf-8';

const shortDesign = { ...example('design-village'), supplies: ['grid'], practice: 'least-cost', limit: 1 };

/** Seconds of work and tens of megabytes, since each of its many options repeats the longest profile. */
const longDesign = edited(example('design-village'), {
  supplies: ['engine', 'generator', 'grid'],
  practice: 'least-cost',
  limit: 100,
  'delivery.profile': Array.from({ length: 2000 }, (_, point) => ({
    distance: `${(point + 1) * 0.3} m`,
    elevation: `${(point + 1) * 0.007} m`,
  })),
});

let store;

beforeAll(async () => {
  store = await seededStore();
});

afterAll(() => store.remove());

/** A server for one group of tests. All share a store. */
function useServerWith(env) {
  const server = {};
  beforeAll(async () => {
    Object.assign(server, await startServer(store, env));
  });
  afterAll(() => server.stop?.());
  return server;
}

/** Settles at the answer's first byte, so that the order of answers does not depend on their sizes. */
function begin(server, path, body, { signal, headers } = {}) {
  return fetch(server.url + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
    signal,
  });
}

/** Sends one long design more than the server has room for. Once that is refused, the others are known to be in. */
async function fill(server, room) {
  const answered = [];
  const client = new AbortController();
  const designs = Array.from({ length: room + 1 }, () =>
    begin(server, '/v1/designs', longDesign, { signal: client.signal }).then(async (response) => {
      if (response.status === 503) return response;
      answered.push('long design');
      await response.arrayBuffer();
      return response;
    }),
  );
  const refusal = await Promise.race(designs);
  return { answered, refusal, responses: () => Promise.all(designs), leave: () => client.abort() };
}

function problemFrom(run) {
  try {
    run();
  } catch (error) {
    if (error instanceof InputError) return problemOf(error);
    throw error;
  }
  throw new Error('It was not refused');
}

describe('with two workers', () => {
  const server = useServerWith({ WELLWRIGHT_WORKERS: '2' });

  test('a design is the text that the engine gives', async () => {
    const request = { ...shortDesign, name: 'Kédougou ɓ 💧' };
    const { status, type, bytes } = await server.post('/v1/designs?units=us', request);
    expect([status, type]).toEqual([200, JSON_TYPE]);
    expect(bytes.toString()).toBe(JSON.stringify(runDesign(request, seedCatalog(), 'us')));
  });

  test.each([
    ['/v1/designs', runDesign, { borehole: { staticLevel: 30 }, delivery: { length: '1,200 m' } }],
    ['/v1/designs', runDesign, { candidates: { pipes: Array(501).fill({}) } }],
    ['/v1/reports/bill', runDesign, edited(shortDesign, { 'borehole.staticLevel': '3 kW' })],
    ['/v1/checks', runCheck, submersible({ 'site.solar': 'plenty' })],
  ])('a refusal at %s is the one that the engine gives', async (path, run, request) => {
    const problem = problemFrom(() => run(request, seedCatalog()));
    const { status, type, body } = await server.post(path, request);
    expect([status, type, body]).toEqual([problem.status, PROBLEM_TYPE, problem]);
  });

  test('saving answers with what reading then gives', async () => {
    const planner = await server.newPlanner('planner');
    const results = `/v1/projects/${(await planner('POST', '/v1/projects', { name: 'Ours' })).body.id}/results`;
    const saved = await planner('POST', `${results}?units=us`, { request: shortDesign });
    const read = await planner('GET', `${results}/${saved.body.id}?units=us`);
    expect([saved.status, saved.type, saved.body.name]).toEqual([201, JSON_TYPE, shortDesign.name]);
    expect(saved.bytes.toString()).toBe(read.bytes.toString());
  });

  test('a long design does not hold up short ones', async () => {
    const order = [];
    const long = begin(server, '/v1/designs', longDesign).then((response) => {
      order.push('long');
      return response.arrayBuffer();
    });
    // The first might have overtaken it on the way in.
    for (let count = 0; count < 3; count++)
      order.push((await server.post('/v1/designs', shortDesign)).status);
    await long;
    expect(order).toEqual([200, 200, 200, 'long']);
  });

  test('an edit shows in the next design on every worker', async () => {
    for (const amount of [300, 310, 320]) {
      await server.admin('PUT', '/v1/catalog/local-pump', edited(localPump(), { 'price.amount': amount }));
      // Sent together, so that both workers take some.
      const designs = await Promise.all(
        Array.from({ length: 8 }, () => server.post('/v1/designs', shortDesign)),
      );
      expect(designs.map(({ body }) => body.options[0].result.billOfQuantities[0].amount)).toEqual(
        Array(8).fill(amount),
      );
    }
    await server.admin('DELETE', '/v1/catalog/local-pump');
  });
});

describe('with one worker and room for one to wait', () => {
  const server = useServerWith({
    WELLWRIGHT_WORKERS: '1',
    WELLWRIGHT_QUEUE_LENGTH: '1',
    WELLWRIGHT_LOG_LEVEL: 'info',
  });
  async function untilAbandoned(count) {
    while (server.log().filter(({ msg }) => msg === 'abandoned').length < count) await sleep(20);
  }

  test('a full queue refuses more long work, while health and checks are still answered', async () => {
    const { answered, refusal, responses } = await fill(server, 2);
    for (const [name, call] of Object.entries({
      health: () => server.get('/health'),
      check: () => server.post('/v1/checks', submersible()),
      'solar check': () => server.post('/v1/checks', submersible({ 'site.solar': {} })),
      report: () => server.post('/v1/reports/bill', submersible()),
    }))
      answered.push(`${name} ${(await call()).status}`);

    expect([refusal.headers.get('content-type'), refusal.headers.get('retry-after')]).toEqual([
      PROBLEM_TYPE,
      '5',
    ]);
    expect(await refusal.json()).toMatchObject({ status: 503, detail: expect.stringContaining('waiting') });
    expect((await responses()).map(({ status }) => status).sort()).toEqual([200, 200, 503]);
    expect(answered).toEqual([
      'health 200',
      'check 200',
      'solar check 503',
      'report 503',
      'long design',
      'long design',
    ]);
  });

  test('a task whose client has gone gives up its place, and is never run', async () => {
    const planner = await server.newPlanner('leaver');
    const project = `/v1/projects/${(await planner('POST', '/v1/projects', { name: 'Left' })).body.id}`;
    const session = await server.post('/v1/session', { name: 'leaver', password: PASSWORD });
    const headers = {
      cookie: session.headers.get('set-cookie').split(';')[0],
      'x-csrf-token': session.body.csrfToken,
    };
    (await fill(server, 2)).leave();
    await untilAbandoned(2);
    // One of those runs on. The place of the other is free, so of two saves one waits and one is refused.
    const client = new AbortController();
    const saves = [1, 2].map(() =>
      begin(server, `${project}/results`, { request: shortDesign }, { signal: client.signal, headers }),
    );
    expect((await Promise.race(saves)).status).toBe(503);
    client.abort();
    const ends = await Promise.allSettled(saves);
    expect(ends.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);

    await untilAbandoned(3);
    expect((await server.post('/v1/designs', shortDesign)).status).toBe(200);
    expect((await planner('GET', project)).body.results).toEqual([]);
  });
});

describe('at its limits', () => {
  async function withServer(env, use) {
    const server = await startServer(store, { WELLWRIGHT_WORKERS: '1', ...env });
    await use(server).finally(() => server.stop('SIGKILL'));
  }

  test('a worker that runs out of memory gives a problem, and is replaced', () =>
    withServer({ WELLWRIGHT_WORKER_MEGABYTES: '48' }, async (server) => {
      expect(await server.post('/v1/designs', longDesign)).toMatchObject({
        status: 413,
        type: PROBLEM_TYPE,
        body: { detail: expect.stringContaining('48 MB') },
      });
      expect((await server.post('/v1/designs', shortDesign)).status).toBe(200);
    }));

  test('a task that overruns is stopped, and its worker is replaced', () =>
    withServer({ WELLWRIGHT_TASK_SECONDS: '1' }, async (server) => {
      const planner = await server.newPlanner('waiter');
      const { id } = (await planner('POST', '/v1/projects', { name: 'Slow' })).body;
      // Saving works it out twice.
      expect(await planner('POST', `/v1/projects/${id}/results`, { request: longDesign })).toMatchObject({
        status: 503,
        type: PROBLEM_TYPE,
        body: { detail: expect.stringContaining('limit of 1 s') },
      });
      // On a busy machine the new thread's start may itself take that long.
      let status = 503;
      for (let tries = 0; status === 503 && tries < 20; tries++)
        ({ status } = await server.post('/v1/designs', {}));
      expect(status).toBe(422);
    }));

  // Windows has no signal that asks a process to stop.
  (process.platform === 'win32' ? test.skip : test)(
    'stopping finishes the designs that run and wait, then ends the process',
    () =>
      withServer({ WELLWRIGHT_QUEUE_LENGTH: '1' }, async (server) => {
        const { refusal, responses } = await fill(server, 2);
        await refusal.arrayBuffer();
        expect(await server.stop()).toBe(0);
        const finished = (await responses()).filter(({ status }) => status === 200);
        expect(finished.map(({ headers }) => headers.get('connection'))).toEqual(['close', 'close']);
      }),
  );

  test('a limit that makes no sense is named', () => {
    expect(wellwright(['serve'], { env: { ...store.env, WELLWRIGHT_WORKERS: '0' } })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('WELLWRIGHT_WORKERS must be a number from 1'),
    });
  });
});
