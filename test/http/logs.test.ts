import { once } from 'node:events';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import { withoutSecrets } from '../../dist/apps/api/log.js';
import { example } from '../support/cases.ts';
import { finished, sheetOfSites } from '../support/jobs.ts';
import { ADMIN_KEY, PASSWORD } from '../support/product.ts';
import { useServer } from '../support/served.ts';

const server = useServer({ WELLWRIGHT_LOG_LEVEL: 'debug' });

async function lineWhere(isWanted) {
  while (!server.log().some(isWanted)) await sleep(20);
  return server.log().find(isWanted);
}

const lineOf = ({ headers }) => lineWhere(({ requestId }) => requestId === headers.get('x-request-id'));

const isListening = () =>
  server.get('/health').then(
    () => true,
    () => false,
  );

test.each([
  ['/v1/catalog/sp-5a-17', { level: 'info', route: '/v1/catalog/:key', status: 200 }],
  ['/v1/projects', { level: 'info', route: '/v1/projects', status: 401 }],
  ['/health', { level: 'debug', route: '/health', status: 200 }],
  ['/nowhere', { status: 404 }],
  ['/v1/catalog/%zz', { status: 400 }],
])('the answer to %s names its line in the log', async (path, line) => {
  expect(await lineOf(await server.get(path))).toMatchObject({
    ...line,
    method: 'GET',
    time: expect.stringMatching(/^\d{4}-.*Z$/),
    ms: expect.any(Number),
  });
});

test("a caller's own id is kept, if it is plain", async () => {
  const idFor = async (id) =>
    (await server.as({ 'x-request-id': id })('GET', '/health')).headers.get('x-request-id');
  expect(await idFor('proxy-17')).toBe('proxy-17');
  expect(await idFor('"},{"level":"error')).toMatch(/^[0-9a-f-]{36}$/);
});

test('no secret reaches the log', async () => {
  const [, token] = /token=(\S+)/.exec(server.output);
  const { headers, body } = await server.post('/v1/setup', { token, name: 'keeper', password: PASSWORD });
  const cookie = headers.get('set-cookie').split(';')[0];
  const keeper = server.as({ cookie, 'x-csrf-token': body.csrfToken });
  const { key } = (await keeper('POST', '/v1/keys', { name: 'script' })).body;
  const { id } = (await server.as({ authorization: `Bearer ${key}` })('POST', '/v1/projects', { name: 'A' }))
    .body;
  const { shareToken } = (await keeper('PUT', `/v1/projects/${id}/share`)).body;
  const job = await finished(server.as({}), await server.as({})('POST', '/v1/batches', sheetOfSites(1)));
  await server.admin('GET', `/v1/shared/${shareToken}`);
  await lineOf(await server.get(`/v1/shared/${shareToken}/mistyped?key=${key}`));
  const secrets = [token, PASSWORD, cookie.split('=')[1], body.csrfToken, key, shareToken, job.id, ADMIN_KEY];
  expect(secrets.filter((secret) => JSON.stringify(server.log()).includes(secret))).toEqual([]);
});

test("nor does one that a library's error quotes", () => {
  const hash = 'scrypt$32768$8$3$q0Zr-7uQ1kTn3Yw5Lx9_AbCdEfGhIjKlMnOpQrStUvW';
  expect(withoutSecrets(`postgresql://me:p@ss@db/x refused { passwordHash: "${hash}" }`)).toBe(
    'postgresql://…@db/x refused { passwordHash: "…" }',
  );
});

// Windows has no signal that asks a process to stop. This test is the last, since it ends the server.
(process.platform === 'win32' ? test.skip : test)(
  'SIGTERM waits for a request whose body is still on its way',
  async () => {
    const headers = { 'content-type': 'application/json', expect: '100-continue' };
    const sending = request(`${server.url}/v1/designs`, { method: 'POST', headers });
    await once(sending, 'continue');
    const stopped = server.stop();
    await lineWhere(({ msg }) => msg === 'stopping');
    while (await isListening()) await sleep(20);
    const [response] = await once(sending.end(JSON.stringify(example('design-village'))), 'response');
    expect([response.resume().statusCode, await stopped]).toEqual([200, 0]);
    expect(server.log().at(-1)).toMatchObject({ route: '/v1/designs', status: 200 });
  },
);
