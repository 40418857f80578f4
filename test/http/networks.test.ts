import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import readExcelFile from 'read-excel-file/node';
import { networkResponseSchema, sizingResponseSchema, tapsResponseSchema } from '#contracts';
import { example, submersible } from '../support/cases.ts';
import { finished } from '../support/jobs.ts';
import { partOf, PLAIN_INP, PLAIN_PRESSURE } from '../support/networks.ts';
import { lowestPressureIn, solvedByEpanet } from '../support/plain-epanet.ts';
import { scratchFolder, wellwright } from '../support/product.ts';
import { useServer } from '../support/served.ts';

const server = useServer({ WELLWRIGHT_TASK_SECONDS: '8' });
const village = example('network-village');
const LOOPED = PLAIN_INP.replace('[OPTIONS]', 'P3 Spring J2 900 50 130\n[OPTIONS]');
const SIZES = 'diameter (mm),cost per metre\n25,1\n40,2\n63,4\n90,7';
const upload = (path, bytes) =>
  server.as({})('POST', path, bytes, { 'content-type': 'application/octet-stream' });

describe('by API', () => {
  test('a file in an old code page is solved, and a bad one refused by line', async () => {
    const { body } = await upload('/v1/networks', Buffer.from(PLAIN_INP.replaceAll('J2', 'École'), 'latin1'));
    expect(networkResponseSchema.safeParse(body).error).toBeUndefined();
    expect(partOf(body.nodes, 'École').pressure.value).toBeCloseTo(PLAIN_PRESSURE, 2);
    expect(await upload('/v1/networks', Buffer.from(PLAIN_INP.replace('20.5', 'x')))).toMatchObject({
      status: 422,
      body: { errors: [{ path: 'line 5, [JUNCTIONS]' }] },
    });
  });

  test('results are filtered into sheets, where an id is only text', async () => {
    const request = { inp: PLAIN_INP.replaceAll('J2', '=1+1'), limits: { maxPressure: '45 m' } };
    const rows = parse((await server.post('/v1/networks?format=csv&flagged=true', request)).bytes, {
      bom: true,
    });
    expect(rows.slice(1).map(([, id]) => id)).toEqual(["'=1+1"]);
    const sheets = await readExcelFile((await server.post('/v1/networks?format=xlsx', request)).bytes);
    expect(sheets.find(({ sheet }) => sheet === 'Nodes').data.flat()).toContain('=1+1');
  });

  test('a station comes as an EPANET file', async () => {
    const { bytes } = await server.post('/v1/reports/inp', submersible());
    expect(solvedByEpanet(bytes).flows.main).toBeCloseTo(1.4161, 2);
  });

  test.each([
    ['exact', PLAIN_INP],
    ['search', LOOPED],
  ])('a sizing by %s is a job, with a file that EPANET confirms', async (method, inp) => {
    const request = { inp, limits: { minPressure: '20 m' }, sizing: { sizes: SIZES, seconds: 5 } };
    const job = await finished(server.admin, await server.admin('POST', '/v1/networks/sizings', request));
    expect(sizingResponseSchema.parse(job.result).method).toBe(method);
    const { bytes } = await server.admin('GET', `/v1/jobs/${job.id}/file`);
    expect(lowestPressureIn(solvedByEpanet(bytes))).toBeGreaterThanOrEqual(20);
  });

  test('a bad sizing is refused before it is a job', async () => {
    const { status } = await server.post('/v1/networks/sizings', {
      inp: PLAIN_INP,
      sizing: { keep: ['P9'] },
    });
    expect(status).toBe(422);
  });

  test('each tap stand has a chance', async () => {
    const { stands } = tapsResponseSchema.parse((await server.post('/v1/networks/taps', village)).body);
    expect(stands.map(({ taps }) => taps)).toEqual([2, 4, 1, 2, 2, 1]);
  });

  test('a network is saved in a project, and read again in either units', async () => {
    const planner = await server.newPlanner('planner');
    const project = `/v1/projects/${(await planner('POST', '/v1/projects', { name: 'Taps' })).body.id}`;
    const saved = (await planner('POST', `${project}/results`, { request: { inp: PLAIN_INP } })).body;
    expect(saved).toMatchObject({ kind: 'network', name: 'Two junctions', request: { inp: PLAIN_INP } });
    const { answer } = (await planner('GET', `${project}/results/${saved.id}?units=us`)).body;
    expect(partOf(answer.nodes, 'J2').elevation.value).toBeCloseTo(10 / 0.3048, 2);
  });

  test('a solve that would take too long is stopped, and the next is served', async () => {
    const slow = LOOPED.replace('[END]', '[TIMES]\nDURATION 8700\nHYDRAULIC TIMESTEP 0:00:01');
    expect((await server.post('/v1/networks', { inp: slow })).status).toBe(503);
    expect((await server.post('/v1/networks', village)).status).toBe(200);
  });
});

describe('by command', () => {
  const folder = scratchFolder();
  const fileOf = (name, text) => (text && writeFileSync(join(folder, name), text), join(folder, name));
  afterAll(() => rmSync(folder, { recursive: true }));

  test('solve gives what the API does', async () => {
    const { status, stdout } = wellwright(['network', 'solve', 'examples/network-village.json', '--json']);
    expect([status, JSON.parse(stdout)]).toEqual([0, (await server.post('/v1/networks', village)).body]);
  });

  test.each([
    [1, PLAIN_INP.replace('55.4', '20'), 'would not arrive'],
    [2, PLAIN_INP.replace('55.4', 'wide'), 'line 11, [PIPES]'],
  ])('solve exits %d', (status, inp, words) => {
    const run = wellwright(['network', 'solve', fileOf('bad.inp', inp)]);
    expect([run.status, run.stdout + run.stderr]).toEqual([status, expect.stringContaining(words)]);
  });

  test('size writes a file that holds the pressure', () => {
    const flags = ['--diameters', fileOf('sizes.csv', SIZES), '--min-pressure', '20 m', '--seconds', '10'];
    const run = wellwright([
      'network',
      'size',
      fileOf('loop.inp', LOOPED),
      ...flags,
      '--json',
      '--out',
      fileOf('out.inp'),
    ]);
    const solved = solvedByEpanet(readFileSync(fileOf('out.inp')));
    const prices = { 25: 1, 40: 2, 63: 4, 90: 7 };
    const cost = ['P1', 'P2', 'P3'].reduce(
      (sum, id) => sum + solved.lengths[id] * prices[Math.round(solved.diameters[id])],
      0,
    );
    expect(JSON.parse(run.stdout).cost).toBeCloseTo(cost, 2);
    expect(lowestPressureIn(solved)).toBeGreaterThanOrEqual(20);
  });
});
