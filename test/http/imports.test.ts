import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { packageFile } from '#seed';
import { writeWorkbook } from '#formats';
import { seededStore, startServer, wellwright } from '../support/product.ts';

const GRID = packageFile('test', 'fixtures', 'faults', 'pump-grid.csv');
const SETTINGS = { shared: { manufacturer: 'Acme', diameter: '98 mm', voltage: '230 V', phases: 1 } };
let store, server;

beforeAll(async () => {
  store = await seededStore();
  server = await startServer(store);
});

afterAll(async () => {
  await server.stop();
  await store.remove();
});

const post = (path, settings) =>
  server.admin(
    'POST',
    `${path}?settings=${encodeURIComponent(JSON.stringify(settings))}`,
    readFileSync(GRID),
  );

test('what a file leaves to ask refuses an import, and is listed by its preview', async () => {
  const asked = ['shared.diameter', 'shared.voltage', 'shared.phases'].map((path) => ({ path }));
  expect(await post('/v1/imports', {})).toMatchObject({ status: 422, body: { errors: asked } });
  expect(await post('/v1/imports/preview', {})).toMatchObject({ status: 200, body: { errors: asked } });
  expect((await post('/v1/imports', { shard: {} })).body.errors[0].message).toContain('"shared"');
});

test('the command reads a file in the encoding that is named', async () => {
  const file = join(store.dataDir, 'russian.csv');
  // These bytes are "Насос" in Windows-1251.
  const maker = Buffer.from([0xcd, 0xe0, 0xf1, 0xee, 0xf1]);
  const sheet = [
    'Model,Maker,Diameter (mm),Voltage,kW,m3/h,0,1.5,3\nR-10,',
    maker,
    ',98,1x230V,0.55,m,68,58,35',
  ];
  writeFileSync(file, Buffer.concat(sheet.map((part) => Buffer.from(part))));
  const run = (encoding) =>
    wellwright(['import', file, '--apply', '--encoding', encoding], { env: store.env });
  expect(run('russian')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('not a known encoding'),
  });
  expect(run('utf-8')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Line 2 is not in utf-8'),
  });
  expect(run('windows-1251').status).toBe(0);
  expect((await server.get('/v1/catalog/r-10')).body.manufacturer).toBe('Насос');
});

test('a named encoding leaves a workbook and the settings as they are', async () => {
  const [book, settings] = ['range.xlsx', 'maker.json'].map((name) => join(store.dataDir, name));
  const rows = [
    ['Model', 'kW', 'm3/h', 0, 1.5, 3],
    ['W-10 é', 0.55, 'm', 68, 58, 35],
  ];
  writeFileSync(book, await writeWorkbook([{ name: 'Range', rows }]));
  writeFileSync(settings, JSON.stringify({ shared: { ...SETTINGS.shared, manufacturer: 'Насос' } }));
  wellwright(['import', book, '--settings', settings, '--apply', '--encoding', 'windows-1251'], {
    env: store.env,
  });
  expect((await server.get('/v1/catalog/w-10-e')).body).toMatchObject({
    name: 'W-10 é',
    manufacturer: 'Насос',
  });
});

test('the command prints the settings to fill in, and takes those that the API does', async () => {
  const run = (...args) => wellwright(['import', GRID, ...args], { env: store.env });
  expect(run()).toMatchObject({ status: 2, stderr: expect.stringMatching(/--settings[^]*"voltage": "… V"/) });
  const { body } = await post('/v1/imports', SETTINGS);
  expect(body.counts.added).toBe(2);
  const file = join(store.dataDir, 'range.json');
  writeFileSync(file, JSON.stringify(SETTINGS));
  expect(JSON.parse(run('--settings', file, '--apply', '--json').stdout)).toEqual({ ...body, applied: true });
  expect((await server.get('/v1/catalog/x4-2-14')).body).toMatchObject({ manufacturer: 'Acme', phases: 1 });
});
