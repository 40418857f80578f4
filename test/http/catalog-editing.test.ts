import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { KINDS } from '#contracts';
import { edited, example } from '../support/cases.ts';
import { startServer, wellwright } from '../support/product.ts';
import { useServer } from '../support/served.ts';
import { localPump, pipeSheet } from '../support/supplier.ts';

const server = useServer();
const put = (document, headers) => server.admin('PUT', `/v1/catalog/${document.key}`, document, headers);
const priced = (key, amount) => edited(localPump(key), { 'price.amount': amount });
const winnerOn = async (asked) =>
  JSON.stringify(
    (
      await asked.post('/v1/designs', {
        ...example('design-village'),
        supplies: ['grid'],
        practice: 'least-cost',
        limit: 1,
      })
    ).body.options[0],
  );

test('the next design, on every server, sees a pump added, retired and restored', async () => {
  // An embedded database has only the one.
  const other = server.store.databaseUrl ? await startServer(server.store) : server;
  try {
    expect(await winnerOn(other)).not.toContain('local-pump');
    expect((await put(localPump())).status).toBe(201);
    expect(await winnerOn(other)).toContain('local-pump');
    await server.admin('DELETE', '/v1/catalog/local-pump');
    expect(await winnerOn(other)).not.toContain('local-pump');
    expect((await other.get('/v1/catalog?retired=true')).body.items).toMatchObject([{ key: 'local-pump' }]);
    await server.admin('POST', '/v1/catalog/local-pump/restore');
    expect(await winnerOn(other)).toContain('local-pump');
  } finally {
    if (other !== server) await other.stop();
  }
});

test('every kind can be copied, put back as it was read, retired and restored', async () => {
  for (const kind of KINDS) {
    const [{ key }] = (await server.get(`/v1/catalog?kind=${kind}`)).body.items;
    const copy = `/v1/catalog/my-${kind}`;
    const replies = [
      await server.admin('POST', `/v1/catalog/${key}/copy`, { key: `my-${kind}` }),
      await put({ ...(await server.get(copy)).body, name: 'Renamed' }),
      await server.admin('DELETE', copy),
      await server.admin('POST', `${copy}/restore`),
    ];
    expect([kind, ...replies.map(({ status }) => status), replies[3].body.revision]).toEqual([
      kind,
      201,
      200,
      204,
      200,
      4,
    ]);
  }
});

test('a stored motor keeps its nameplate, and serves a grid of its own frequency', async () => {
  const nameplate = { voltage: '460 V', frequency: '60 Hz', ratedCurrent: '4.2 A', serviceFactor: 1.15 };
  await put({ ...localPump('sixty-hertz'), ...nameplate });
  expect((await server.get('/v1/catalog/sixty-hertz')).body).toMatchObject({
    frequency: { value: 60, unit: 'Hz' },
    ratedCurrent: { value: 4.2, unit: 'A' },
    serviceFactor: 1.15,
  });
  const site = { electricity: { phases: 3, voltage: '460 V', frequency: '60 Hz' } };
  const { body } = await server.post('/v1/designs', {
    ...example('design-village'),
    site,
    supplies: ['grid'],
  });
  expect(body).toMatchObject({
    practice: 'recommended',
    options: [{ result: { motor: { frequency: { value: 60 }, ratedCurrent: { value: 4.2 } } } }],
  });
});

test('a revision has who, when and a diff, and can be reverted', async () => {
  await server.admin('POST', '/v1/accounts', {
    name: 'buyer',
    password: 'three plain words',
    role: 'administrator',
  });
  const buyer = await server.signIn('buyer');
  await put(priced('revised', 700));
  await buyer('PUT', '/v1/catalog/revised', priced('revised', 900));
  const [latest] = (await buyer('GET', '/v1/catalog/revised/revisions')).body.items;
  expect(latest).toMatchObject({
    revision: 2,
    author: 'buyer',
    differences: [{ path: 'price.amount', before: 700, after: 900 }],
  });
  expect(Math.abs(Date.now() - Date.parse(latest.createdAt))).toBeLessThan(600_000);
  expect((await buyer('POST', '/v1/catalog/revised/revert', { revision: 1 })).body).toMatchObject({
    revision: 3,
    price: { amount: 700 },
  });
  expect((await server.get('/v1/catalog/revised@2')).body.price.amount).toBe(900);
});

test('of two people who edit one revision, one is told so and nothing is lost', async () => {
  await put(priced('contested', 700));
  const etag = (await server.get('/v1/catalog/contested')).headers.get('etag');
  const replies = await Promise.all(
    [801, 802].map((amount) => put(priced('contested', amount), { 'if-match': etag })),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([200, 412]);
  expect((await server.get('/v1/catalog/contested')).body.price).toEqual(
    replies.find(({ status }) => status === 200).body.price,
  );
  expect((await put({ ...priced('contested', 803), revision: 1 })).status).toBe(412);
  expect((await put(priced('contested', 804), { 'if-none-match': '*' })).status).toBe(412);
});

test('what a combination uses cannot be deleted', async () => {
  const { status, body } = await server.admin('DELETE', '/v1/catalog/pc-120-120-body');
  expect([status, body.errors[0].message]).toEqual([409, expect.stringContaining('pc-120-120')]);
});

test('an import is previewed, and applies all or nothing', async () => {
  const sheet = pipeSheet('bought', 3);
  const faulty = Buffer.concat([sheet, Buffer.from('\nbought-bad,pe,main,63,70,10,50,900,USD')]);
  const isStored = async () => (await server.get('/v1/catalog/bought-0')).status === 200;
  const preview = (await server.admin('POST', '/v1/imports', faulty)).body;
  expect(preview.counts).toEqual({ added: 3, changed: 0, unchanged: 0, refused: 1 });
  expect((await server.admin('POST', '/v1/imports?apply=true', faulty)).body.errors).toMatchObject([
    { path: 'row 5, column "internal diameter"' },
  ]);
  await put(priced('meanwhile', 700));
  expect(
    (await server.admin('POST', '/v1/imports?apply=true', sheet, { 'if-match': preview.catalogVersion }))
      .status,
  ).toBe(412);
  expect(await isStored()).toBe(false);
  await server.admin('POST', '/v1/imports?apply=true', sheet);
  expect(await isStored()).toBe(true);
});

test('the command line exports, previews and imports', async () => {
  const file = join(server.store.dataDir, 'prices.csv');
  const run = (...args) => wellwright(args, { env: server.store.env });
  run('export', file, '--kind', 'prices');
  writeFileSync(file, readFileSync(file, 'utf8').replace(/^(pc-120-120-body,.*),1320,/m, '$1,1400,'));
  expect(run('import', file).stdout).toMatch(
    /0 added, 1 changed, \d+ unchanged, 0 refused. Nothing was stored/,
  );
  expect(run('import', file, '--apply').status).toBe(0);
  expect((await server.get('/v1/catalog/pc-120-120-body')).body.price.amount).toBe(1400);
});
