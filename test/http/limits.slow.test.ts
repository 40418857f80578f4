import { describe, expect, test } from '@jest/globals';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { runCheck, runDesign } from '#contracts';
import { seedCatalog } from '#seed';
import { edited, example } from '../support/cases.ts';
import { finished } from '../support/jobs.ts';
import {
  formOf,
  longDesign,
  longProfile,
  longPump,
  many,
  noisyInp,
  padded,
  sitesWorkbook,
} from '../support/large-inputs.ts';
import { partOf, PLAIN_PRESSURE } from '../support/networks.ts';
import { useServer } from '../support/served.ts';
import { check, file, json, sendAndCancel, STATED_LIMITS } from '../support/stated-limits.ts';
import { pipeSheet } from '../support/supplier.ts';

const AS_JOB = { prefer: 'respond-async' };

const server = useServer({
  WELLWRIGHT_WORKERS: '1',
  WELLWRIGHT_QUEUE_LENGTH: '0',
  WELLWRIGHT_TRUST_PROXY: '1',
});

// `npm run bench -- limits` also tries the slow ones, and gives times and memory.
describe.each(STATED_LIMITS)('$name', ({ within, above, isSlowWithin }) => {
  test(`${above.size} is refused`, async () => {
    expect((await server.admin(...above.request())).body).toMatchObject({
      status: above.status,
      detail: expect.stringContaining(above.says),
    });
  });

  if (!isSlowWithin)
    test(`${within.size} is accepted`, async () => {
      const { status, body } = await sendAndCancel(server.admin, within.request());
      expect([status, body.detail]).toEqual([within.status, undefined]);
    });
});

test('a form of very many parts is refused', async () => {
  const { body } = await server.admin(...file('/v1/batches', ...formOf(many(100_000, () => ['file', '']))));
  expect(body).toMatchObject({ status: 422, detail: expect.stringContaining('one part "file"') });
});

test.each(['/v1/batches', '/v1/imports', '/v1/networks'])(
  '%s refuses a sheet that has lost its table',
  async (path) => {
    const workbook = zipSync({
      ...unzipSync(sitesWorkbook('')),
      'xl/worksheets/sheet1.xml': strToU8('<worksheet/>'),
    });
    expect((await server.admin(...file(path, workbook))).body).toMatchObject({
      status: 400,
      detail: expect.stringContaining('damaged'),
    });
  },
);

describe('a long body, which a worker reads', () => {
  const request = edited(example('check-submersible'), { 'delivery.profile': longProfile(500) });

  test('gives the answer that the engine gives, in any encoding', async () => {
    const { bytes } = await server.admin(
      'POST',
      '/v1/checks',
      Buffer.from(JSON.stringify(request), 'utf16le'),
    );
    expect(bytes.toString()).toBe(JSON.stringify(runCheck(request, seedCatalog())));
  });

  test.each([[{}], [AS_JOB]])(
    'is refused at once if it is not JSON, with the headers %j',
    async (headers) => {
      const { body } = await server.admin('POST', '/v1/checks', padded('{"name": ]', 100_000), headers);
      expect(body).toMatchObject({ status: 400, detail: expect.stringContaining('line 1, column 10') });
    },
  );
});

describe('what is long enough to be stored compressed and in pieces reads as it was', () => {
  const request = { ...longDesign(), supplies: ['grid'], limit: 8 };
  const answer = () => JSON.stringify(runDesign(request, seedCatalog()));

  test("a job's result", async () => {
    const job = await finished(server.admin, await server.admin(...json('/v1/designs', request, AS_JOB)));
    expect(JSON.stringify(job.result)).toBe(answer());
  });

  test("a job's input", async () => {
    const inp = noisyInp(1_000_000);
    const job = await finished(server.admin, await server.admin(...file('/v1/networks', inp, AS_JOB)));
    expect(partOf(job.result.nodes, 'J2').pressure.value).toBeCloseTo(PLAIN_PRESSURE, 2);
  });

  test('a saved result', async () => {
    const results = `/v1/projects/${(await server.admin('POST', '/v1/projects', { name: 'Long' })).body.id}/results`;
    const saved = await server.admin('POST', results, { request });
    const read = await server.admin('GET', `${results}/${saved.body.id}`);
    expect([JSON.stringify(read.body.answer), String(read.bytes)]).toEqual([answer(), String(saved.bytes)]);
    expect((await server.admin('GET', `${results}/${saved.body.id}/bill`)).status).toBe(200);
  });

  test('but a result that is too long even so is not saved', async () => {
    const project = `/v1/projects/${(await server.admin('POST', '/v1/projects', { name: 'Too long' })).body.id}`;
    const { body } = await server.admin('POST', `${project}/results`, { request: longDesign() });
    expect(body).toMatchObject({ status: 413, detail: expect.stringContaining('may take 5 MB') });
    expect((await server.admin('GET', project)).body.results).toEqual([]);
  });

  test("a sizing's network", async () => {
    const job = await finished(
      server.admin,
      await server.admin(...file('/v1/networks/sizings', noisyInp(400_000))),
    );
    expect((await server.admin('GET', `/v1/jobs/${job.id}/file`)).body).toContain('[PIPES]');
  });
});

describe("while one client's design holds the only thread", () => {
  /** With no room to wait, what needs a worker gives 503, and so shows where it runs. If the design ends too soon, it tries again. */
  async function statusesWhileBusy(requests, caller = server.admin) {
    const design = json('/v1/designs', { ...longDesign(), limit: 30 });
    const designs = [server.admin(...design), server.admin(...design)];
    expect((await Promise.race(designs)).status).toBe(503);
    const answers = await Promise.all(requests.map((request) => caller(...request)));
    const isStillHeld = (await server.admin(...json('/v1/designs', {}))).status === 503;
    await Promise.all(designs);
    return isStillHeld ? answers.map(({ status }) => status) : statusesWhileBusy(requests, caller);
  }
  const selection = json('/v1/selections/pipes', example('select-pipes'));

  test('short work is done, and long work is kept off the main thread', async () => {
    const short = [
      check({}),
      check({ 'delivery.profile': longProfile(100) }),
      selection,
      ['GET', '/v1/catalog'],
    ];
    const long = [
      check({ 'equipment.pump': longPump(2000) }),
      json('/v1/selections/pipes', Array(1000).fill(0)),
      ['PUT', '/v1/catalog/long-pump', longPump(2000)],
      ['GET', '/v1/exports?format=xlsx'],
      file('/v1/imports', pipeSheet('few', 2)),
    ];
    expect(await statusesWhileBusy([...short, ...long])).toEqual([
      ...short.map(() => 200),
      ...long.map(() => 503),
    ]);
  });

  test('another client still gets one', async () => {
    const other = server.as({ 'x-forwarded-for': '192.0.2.1' });
    expect(await statusesWhileBusy([json('/v1/designs', example('design-village'))], other)).toEqual([200]);
  });

  test('a large catalog is gone through in a worker, but a check stays', async () => {
    const { body } = await server.admin(...file('/v1/imports?apply=true', pipeSheet('many', 3000)));
    expect(body.counts.added).toBe(3000);
    expect(await statusesWhileBusy([check({}), selection, ['GET', '/v1/catalog']])).toEqual([200, 503, 503]);
    expect((await server.get('/v1/catalog?q=many&limit=10000')).body.items).toHaveLength(3000);
  });
});
