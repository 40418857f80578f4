import { describe, expect, test } from '@jest/globals';
import { batchResultSchema, jobSchema, rowPageSchema } from '#contracts';
import { inflatingWorkbook } from '../support/bombs.ts';
import { example } from '../support/cases.ts';
import { awaitJob, finished, sheetOfSites } from '../support/jobs.ts';
import { branchingInp } from '../support/large-inputs.ts';
import { wellwright } from '../support/product.ts';
import { useServer } from '../support/served.ts';
import { ALL_NAMES, aloneIn, ASYNC, fileOf, midway, namesIn } from '../support/sheet-of-sites.ts';

/** Its loop calls for a search, which holds every thread for jobs until it is cancelled. */
const ENDLESS_SIZING = {
  inp: branchingInp(2000).replace('[OPTIONS]', 'Loop J11 J21 50 150 130\n[OPTIONS]'),
  sizing: {
    seconds: 540,
    sizes: [10, 20, 40, 80, 150].map((bore) => ({ diameter: `${bore} mm`, pricePerMetre: bore })),
  },
};

describe('one server', () => {
  const server = useServer({ WELLWRIGHT_JOB_THREADS: '2', WELLWRIGHT_JOB_LEASE_SECONDS: '8' });
  const anyone = (...call) => server.as({})(...call);

  test('a batch is previewed, started with its settings, followed, paged and downloaded', async () => {
    const form = new FormData();
    form.set('settings', JSON.stringify({ name: 'Lot "1"\r\né', supplies: ['generator'] }));
    form.set('file', new Blob([sheetOfSites(25)]), 'sites.csv');
    const preview = await server.send('/v1/batches/preview', { method: 'POST', body: form });
    expect(preview.body).toMatchObject({ designs: 25, errors: [], refusedRows: [] });

    const job = await finished(
      anyone,
      await server.send('/v1/batches?units=us', { method: 'POST', body: form }),
    );
    expect(jobSchema.parse(job)).toMatchObject({ kind: 'batch', state: 'completed', progress: 1, done: 25 });
    expect(Object.keys(batchResultSchema.parse(job.result).tender.supplies)).toEqual(['generator']);
    const { items } = rowPageSchema.parse(
      (await server.get(`/v1/jobs/${job.id}/rows?sort=flow&order=descending&limit=3`)).body,
    );
    const { request } = (await server.get(`/v1/jobs/${job.id}/rows/${items[0].row}`)).body;
    expect(
      (await server.post('/v1/designs?units=us', request)).body.options[0].result.operatingPoint.flow,
    ).toEqual(items[0].flow);
    expect((await server.get(`/v1/jobs/${job.id}/rows/27`)).status).toBe(404);

    const file = await server.get(`/v1/jobs/${job.id}/file`);
    expect(file.headers.get('content-disposition')).toBe('attachment; filename="lot-1-e-results.csv"');
    expect(namesIn(file.bytes)).toEqual(ALL_NAMES.slice(0, 25));
    expect((await server.get(`/v1/jobs/${job.id}/file?format=json`)).body.items).toHaveLength(25);
  });

  test('the template runs as it is, with settings in the query', async () => {
    const { bytes } = await server.get('/v1/batches/template');
    const job = await finished(
      anyone,
      await anyone('POST', '/v1/batches?settings={"billChecks":true}', bytes),
    );
    expect(job.result.tender.sites).toBe(2);
  });

  test.each([
    ['designs', 'design-village'],
    ['checks', 'check-submersible'],
    ['sweeps', 'sweep-engine-speed'],
    ['risks', 'risk-water-level'],
    ['selections/pipes', 'select-pipes'],
  ])("as a job, %s gives the route's own answer", async (route, name) => {
    const started = await anyone('POST', `/v1/${route}?units=us`, example(name), ASYNC);
    expect(started.headers.get('preference-applied')).toBe('respond-async');
    expect((await finished(anyone, started)).result).toEqual(
      (await server.post(`/v1/${route}?units=us`, example(name))).body,
    );
  });

  test("a job's file is fetched apart, and its refusal is the route's own", async () => {
    const report = await finished(
      anyone,
      await anyone('POST', '/v1/reports/proposal', example('check-submersible'), ASYNC),
    );
    const { type, body } = await server.get(`/v1/jobs/${report.id}/file`);
    expect([report.result.type, type, body.slice(0, 5)]).toEqual([
      'application/pdf',
      'application/pdf',
      '%PDF-',
    ]);
    const failed = await finished(anyone, await anyone('POST', '/v1/designs', { borehole: {} }, ASYNC));
    expect(failed).toMatchObject({
      state: 'failed',
      result: null,
      error: (await server.post('/v1/designs', { borehole: {} })).body,
    });
  });

  test('a short job overtakes a long one, which can be cancelled and then deleted', async () => {
    const long = await anyone('POST', '/v1/batches', sheetOfSites(5000));
    const path = long.headers.get('location');
    await midway(anyone, long);
    expect((await finished(anyone, await anyone('POST', '/v1/batches', sheetOfSites(3)))).state).toBe(
      'completed',
    );
    expect((await server.get(path)).body).toMatchObject({ state: 'running', result: null });
    expect((await server.get(`${path}/file`)).status).toBe(409);
    expect((await anyone('DELETE', path)).status).toBe(204);
    const cancelled = (await server.get(path)).body;
    // Time for the steps that were in hand to end.
    await finished(anyone, await anyone('POST', '/v1/batches', sheetOfSites(60)));
    expect((await server.get(path)).body).toEqual({ ...cancelled, state: 'cancelled' });
    await anyone('DELETE', path);
    expect((await server.get(path)).status).toBe(404);
  });

  test("an account's job is its own, and a mistyped key starts none", async () => {
    const [owner, other] = [await server.newPlanner('owner'), await server.newPlanner('other')];
    const { id } = await finished(owner, await owner('POST', '/v1/batches', sheetOfSites(1)));
    const seen = await Promise.all(
      [owner, other, server.admin, anyone].map((caller) => caller('GET', `/v1/jobs/${id}`)),
    );
    expect(seen.map(({ status }) => status)).toEqual([200, 404, 404, 404]);
    expect((await owner('GET', '/v1/jobs')).body.items).toMatchObject([{ id }]);
    expect((await other('GET', '/v1/jobs')).body.items).toEqual([]);
    expect(
      (await server.as({ authorization: 'Bearer typo' })('POST', '/v1/batches', sheetOfSites(1))).status,
    ).toBe(401);
  });

  test.each([
    ['too large', () => Buffer.alloc(26 * 2 ** 20, 'a'), {}, 413],
    ['over-compressed', () => inflatingWorkbook(20_000, 5000), {}, 413],
    ['not a sheet of sites', () => Buffer.from('a,b\n1,2'), {}, 422],
    ['a broken form', () => Buffer.from('--x'), { 'content-type': 'multipart/form-data; boundary=x' }, 400],
    ['from another site', () => sheetOfSites(1), { 'sec-fetch-site': 'cross-site' }, 403],
  ])('an upload that is %s starts no job', async (_, file, headers, status) => {
    expect((await server.admin('POST', '/v1/batches', file(), headers)).status).toBe(status);
    expect((await server.admin('GET', '/v1/jobs')).body.items).toEqual([]);
  });

  test('a batch keeps the prices that it started with', async () => {
    const obstacle = await anyone('POST', '/v1/networks/sizings', ENDLESS_SIZING);
    await awaitJob(anyone, obstacle, ({ state }) => state === 'running');
    const sheet = sheetOfSites(60);
    const started = await anyone('POST', '/v1/batches', sheet);
    const prices = Buffer.from('key,price (USD)\ncable-1.5,900');
    expect((await server.admin('POST', '/v1/imports?apply=true', prices)).body.applied).toBe(true);
    expect((await server.get(started.headers.get('location'))).body.done).toBeLessThan(60);
    await anyone('DELETE', obstacle.headers.get('location'));
    expect(await fileOf(anyone, await finished(anyone, started))).toEqual(
      aloneIn(server.store.dataDir, 'csv', sheet),
    );
  });
});

test('a worker needs a database server', () => {
  const { status, stderr } = wellwright(['worker'], { env: { ...process.env, DATABASE_URL: '' } });
  expect([status, stderr]).toEqual([2, expect.stringContaining('needs DATABASE_URL')]);
});
