import { readdirSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { readSheet } from 'read-excel-file/node';
import { checkResponseSchema, curvesResponseSchema, problemSchema, SELECTIONS } from '#contracts';
import { packageFile } from '#seed';
import { example, relativeError, submersible, workedChecks } from '../support/cases.ts';
import { changedRequests } from '../support/odd-requests.ts';
import { textOfPdf } from '../support/pdf.ts';
import { wellwright } from '../support/product.ts';
import { runs } from '../support/random-catalog.ts';
import { sharedServer } from '../support/served.ts';

const server = sharedServer();

const examples = readdirSync(packageFile('examples'))
  .filter((file) => !/^(sites|batch|network|simulation|schedule)/.test(file))
  .map((file) => file.replace('.json', ''));

test('is ready', async () => {
  expect(await server.get('/health')).toMatchObject({ status: 200, body: { status: 'ok' } });
});

test.each(examples.filter((name) => !name.startsWith('select')))(
  '%s gives what the command line gives',
  async (name) => {
    const command = name.split('-')[0];
    const { status, body } = await server.post(`/v1/${command}s?units=us`, example(name));
    const printed = wellwright([command, `examples/${name}.json`, '--json', '--units', 'us']);
    expect([status, printed.status]).toEqual([200, 0]);
    expect(body).toEqual(JSON.parse(printed.stdout));
  },
);

test.each(Object.keys(SELECTIONS))('selects %s', async (name) => {
  const { status, body } = await server.post(`/v1/selections/${name}`, example(`select-${name}`));
  expect(status).toBe(200);
  expect(body.options.length).toBeGreaterThan(0);
  expect(SELECTIONS[name].response.safeParse(body).error).toBeUndefined();
});

test('answers 200 to every worked check, also those that fail', async () => {
  for (const { request, operatingPoint } of workedChecks()) {
    const { status, body } = await server.post('/v1/checks', request);
    expect([status, checkResponseSchema.safeParse(body).error]).toEqual([200, undefined]);
    if (operatingPoint)
      expect(relativeError(body.operatingPoint.flow.value, operatingPoint.flow.value)).toBeLessThan(0.005);
    else expect(body).toMatchObject({ verdict: 'fail', operatingPoint: null });
  }
});

describe('reports', () => {
  const request = { ...example('design-village'), name: 'São Brás "2"\r\nX-Evil: 1' };

  test('the proposal is about the option asked for, under a file name that is safe', async () => {
    const { options } = (await server.post('/v1/designs', request)).body;
    const { type, headers, bytes } = await server.post('/v1/reports/proposal?option=2', request);
    expect([type, headers.get('content-disposition')]).toEqual([
      'application/pdf',
      'attachment; filename="sao-bras-2-x-evil-1-proposal.pdf"',
    ]);
    expect(textOfPdf(bytes)).toContain(`Pump Grundfos ${options[1].result.components[0].name}, set at`);
  });

  test('the bill of a check is a workbook', async () => {
    const { bytes } = await server.post('/v1/reports/bill', submersible());
    expect((await readSheet(bytes))[3].slice(1, 7)).toEqual([
      'case-sub-91-38',
      'case-sub-91-38',
      1,
      'each',
      1578.8,
      1578.8,
    ]);
  });

  test.each([
    ['?option=11', request, 'only 10 options'],
    ['?option=1', submersible(), 'no options'],
    ['', { ...request, demand: { population: 90_000 } }, 'no design to report on'],
  ])('%s is refused where there is nothing to report', async (query, body, detail) => {
    expect(await server.post(`/v1/reports/proposal${query}`, body)).toMatchObject({
      status: 422,
      body: { detail: expect.stringContaining(detail) },
    });
  });
});

describe('the catalog', () => {
  test('comes in pages that hold each component once', async () => {
    const keys = [];
    for (let cursor = ''; cursor !== null;) {
      const { body } = await server.get(`/v1/catalog?kind=submersible&q=&limit=50&cursor=${cursor}`);
      keys.push(...body.items.map(({ key }) => key));
      cursor = body.nextCursor;
    }
    expect([keys.length, new Set(keys).size]).toEqual([108, 108]);
  });

  test('is searched by words, which stay text', async () => {
    expect((await server.get('/v1/catalog?limit=&q=GRUNDFOS+5a-12')).body.items).toMatchObject([
      { key: 'sp-5a-12', revision: 1 },
    ]);
    expect((await server.get(`/v1/catalog?q=${encodeURIComponent("%' OR (.*")}`)).body).toEqual({
      items: [],
      nextCursor: null,
    });
  });

  test('gives a component that can be sent back inline', async () => {
    const { body: pump } = await server.get('/v1/catalog/sp-8a-15@1?units=us');
    const request = example('check-submersible');
    const byKey = await server.post('/v1/checks', request);
    const inline = await server.post('/v1/checks', { ...request, equipment: { ...request.equipment, pump } });
    expect(pump.diameter).toEqual({ value: expect.closeTo(101 / 25.4, 6), unit: 'in' });
    expect(inline.body.operatingPoint).toEqual(byKey.body.operatingPoint);
    expect(inline.body.components[0].revision).toBeNull();
  });

  test('gives curves at a speed, with coverage', async () => {
    const { body } = await server.get('/v1/catalog/pc-120-120/curves?speed=850%20rpm');
    // With no head, 120 mL a turn is 1.7 L/s.
    expect(body.curves).toMatchObject([{ speed: { value: 850, unit: 'rpm' } }]);
    expect(body.curves[0].points[0]).toMatchObject({ head: 0, flow: 1.7 });
    expect(body.coverage.points).toEqual(
      expect.arrayContaining([
        { flow: 2.6, head: 0 },
        { flow: 0.5, head: 120 },
      ]),
    );
  });

  test("scales a submersible's curve by the affinity laws", async () => {
    const [full, half] = await Promise.all(
      ['', '?speed=1450rpm'].map((query) => server.get(`/v1/catalog/sp-5a-12/curves${query}`)),
    );
    const { flow, head, shaftPower } = full.body.curves[0].points[0];
    expect(half.body.curves[0].points[0]).toMatchObject({
      flow: expect.closeTo(flow / 2, 4),
      head: expect.closeTo(head / 4, 3),
      shaftPower: expect.closeTo(shaftPower / 8, 4),
    });
  });

  test.each([
    ['lister-petter-tr1', 1],
    ['cummins-c22d5', 1],
    ['pc-column-50', 1],
    ['pe100-63-pn10', 1],
    ['pc-75-250-body', 4],
    ['cable-4', 0],
  ])('%s has %d curves', async (key, count) => {
    const { body } = await server.get(`/v1/catalog/${key}/curves`);
    expect([body.curves.length, curvesResponseSchema.safeParse(body).error]).toEqual([count, undefined]);
  });
});

describe('errors are problems', () => {
  test.each([
    [400, 'line 1, column 14', () => server.post('/v1/checks', '{"borehole": ')],
    [400, 'empty', () => server.post('/v1/checks', '')],
    [400, 'not a valid url', () => server.get('/v1/catalog/%zz')],
    [404, 'The nearest is "sp-5a-12"', () => server.get('/v1/catalog/sp5a-12')],
    [404, '/v1/nothing', () => server.get('/v1/nothing')],
    [413, '2 MB', () => server.post('/v1/checks', { name: 'x'.repeat(2.2e6) })],
    [
      413,
      'the limit is 500',
      () => server.post('/v1/designs', { candidates: { pipes: Array(501).fill({}) } }),
    ],
    [415, 'application/json', () => server.send('/v1/checks', { method: 'POST', body: '{}' })],
    [422, 'object', () => server.post('/v1/checks', '[]')],

    [
      422,
      '__proto__',
      () => server.post('/v1/checks', JSON.stringify(submersible()).replace('{', '{"__proto__":{"a":1},')),
    ],
    [422, 'units', () => server.post('/v1/checks?units=imperial', submersible())],
    [422, 'no unit', () => server.get('/v1/catalog/pc-120-120/curves?speed=850')],
    [422, '400 rpm to 1300 rpm', () => server.get('/v1/catalog/pc-120-120/curves?speed=2000rpm')],
    [422, 'The nearest is "submersible"', () => server.get('/v1/catalog?kind=submersibles')],
  ])('%d: %s', async (status, detail, call) => {
    const answer = await call();
    expect(answer).toMatchObject({ status, type: expect.stringContaining('application/problem+json') });
    expect(problemSchema.parse(answer.body)).toMatchObject({
      status,
      detail: expect.stringContaining(detail),
    });
  });

  test('422 lists each fault by its path', async () => {
    const { body } = await server.post('/v1/designs', {
      borehole: { staticLevel: 30 },
      delivery: { length: '1,200 m' },
    });
    expect(body.errors.map(({ path }) => path)).toEqual([
      'borehole.staticLevel',
      'delivery.length',
      'delivery.rise',
      'demand',
    ]);
  });

  test('no request gives a 500', async () => {
    const noise = fc.record({
      path: fc.constantFrom('/v1/checks', '/v1/designs', '/v1/selections/pipes'),
      body: fc.oneof(fc.json(), fc.string({ unit: 'binary' })),
    });
    await fc.assert(
      fc.asyncProperty(fc.oneof(changedRequests, changedRequests, noise), async ({ path, body }) => {
        expect([200, 400, 413, 422]).toContain((await server.post(path, body)).status);
      }),
      runs(300),
    );
  });
});

describe('the API describes itself', () => {
  test('with every route, examples that run, and no dangling reference', async () => {
    const { body: document } = await server.get('/openapi.json');
    const posts = Object.entries(document.paths).filter(
      ([, { post }]) => post?.['x-access'] === 'open' && post.requestBody.content['application/json'],
    );
    expect(posts).toHaveLength(17);
    for (const [path, { post }] of posts) {
      const [first] = Object.values(post.requestBody.content['application/json'].examples);
      expect((await server.post(path, first.value)).status).toBe(path.endsWith('sizings') ? 202 : 200);
    }
    expect(document.paths['/v1/catalog'].get.parameters.map(({ name }) => name)).toEqual([
      'kind',
      'q',
      'retired',
      'cursor',
      'limit',
      'units',
    ]);
    expect(document.components.schemas.Borehole.required).toEqual(['staticLevel']);
    const targets = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]*)"/g)].map(([, target]) =>
      target.replace('#/components/schemas/', ''),
    );
    expect(targets.filter((name) => !document.components.schemas[name])).toEqual([]);
  });

  test('on a page that loads only its own files', async () => {
    const { body: page } = await server.get('/docs');
    const files = [...page.matchAll(/(?:src|href)=["']([^"']+)/g)].map(
      ([, file]) => new URL(file, `${server.url}/docs`),
    );
    expect(files.length).toBeGreaterThan(2);
    for (const file of files)
      expect([file.origin, (await server.get(file.pathname)).status]).toEqual([server.url, 200]);
  });
});
