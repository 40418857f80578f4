import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { readSheet } from 'read-excel-file/node';
import { edited, example } from '../support/cases.ts';
import { scratchFolder, wellwright } from '../support/product.ts';
import { sharedServer } from '../support/served.ts';

const server = sharedServer();
const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

const SWEEP = example('sweep-engine-speed');
const fileOf = (format) =>
  fetch(`${server.url}/v1/sweeps?format=${format}`, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify(SWEEP),
  });

test.each([
  ['sweep', 'sweep-engine-speed'],
  ['risk', 'risk-water-level'],
])('the API and the command line give the same %s', async (command, name) => {
  const { status, stdout } = wellwright([command, `examples/${name}.json`, '--json']);
  expect(status).toBe(0);
  expect((await server.post(`/v1/${command}s`, example(name))).body).toEqual(JSON.parse(stdout));
});

test('a sweep comes as XLSX with its numbers as numbers, and as the CSV that the command line writes', async () => {
  const { rows } = (await server.post('/v1/sweeps', SWEEP)).body;
  const [, ...cells] = await readSheet(Buffer.from(await (await fileOf('xlsx')).arrayBuffer()));
  expect(cells.map((row) => row.slice(0, 7))).toEqual(
    rows.map(({ inputs, outputs }) => [...inputs, ...outputs]),
  );

  const csv = await fileOf('csv');
  expect(csv.headers.get('content-type')).toContain('text/csv');
  const out = join(folder, 'sweep.csv');
  expect(wellwright(['sweep', 'examples/sweep-engine-speed.json', '--out', out]).stdout).toContain(
    'Least fuel',
  );
  expect(readFileSync(out)).toEqual(Buffer.from(await csv.arrayBuffer()));
});

test('too many rows are a 413, and a bad formula or format a 422', async () => {
  const replies = await Promise.all([
    server.post('/v1/sweeps', edited(SWEEP, { 'vary.0.steps': 2000 })),
    server.post('/v1/sweeps', edited(SWEEP, { 'formulas.0.formula': 'flwo' })),
    server.post('/v1/sweeps?format=pdf', SWEEP),
  ]);
  expect(replies.map(({ status, body }) => [status, body.errors[0].path])).toEqual([
    [413, 'vary'],
    [422, 'formulas.0.formula'],
    [422, 'format'],
  ]);
});
