import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from '@jest/globals';
import { parse } from 'csv-parse/sync';
import readExcelFile from 'read-excel-file/node';
import { scheduleResponseSchema, simulationResponseSchema } from '#contracts';
import { example } from '../support/cases.ts';
import { finished } from '../support/jobs.ts';
import { pagesOfPdf, textOfPdf } from '../support/pdf.ts';
import { scratchFolder, wellwright } from '../support/product.ts';
import { sharedServer } from '../support/served.ts';

const server = sharedServer();
const [breakdown, tariff] = [example('simulation-breakdown'), example('schedule-tariff')];
const impossible = { ...tariff, sourceLimit: '1000 m3' };

describe('by API', () => {
  test("a simulation gives the command line's answer, also as a job", async () => {
    const { body } = await server.post('/v1/simulations?units=us', breakdown);
    expect(simulationResponseSchema.safeParse(body).error).toBeUndefined();
    const printed = wellwright(['simulate', 'examples/simulation-breakdown.json', '--json', '--units', 'us']);
    expect(JSON.parse(printed.stdout)).toEqual(body);
    const started = await server.admin('POST', '/v1/simulations?units=us', breakdown, {
      prefer: 'respond-async',
    });
    expect((await finished(server.admin, started)).result).toEqual(body);
  });

  test('its trends come as sheets', async () => {
    const request = { ...breakdown, reportStep: '24 h' };
    const rows = parse((await server.post('/v1/simulations?format=csv', request)).bytes, {
      bom: true,
      columns: true,
    });
    expect(rows.map((row) => Number(row['Time (h)']))).toEqual([0, 24, 48, 72, 96, 120, 144, 168]);
    const sheets = await readExcelFile((await server.post('/v1/simulations?format=xlsx', request)).bytes);
    expect(sheets.map(({ sheet }) => sheet).sort()).toEqual(['Events', 'Summary', 'Trends']);
    expect(sheets.flatMap(({ data }) => data.flat())).toContain('Pump outage: it begins.');
  });

  test('a schedule has its cost, also as a job', async () => {
    const { body } = await server.post('/v1/schedules', tariff);
    expect(scheduleResponseSchema.parse(body).cost).toBe(11_200);
    const started = await server.admin(
      'POST',
      '/v1/schedules',
      { ...tariff, mode: 'on-off' },
      { prefer: 'respond-async' },
    );
    expect((await finished(server.admin, started)).result.cost).toBe(12_600);
  });

  test('the timetable is one page, even for a fortnight', async () => {
    const { bytes } = await server.post('/v1/schedules?format=pdf', {
      ...tariff,
      name: 'Kongwa',
      mode: 'on-off',
      duration: '14 days',
    });
    expect(pagesOfPdf(bytes)).toBe(1);
    expect(textOfPdf(bytes)).toMatch(/Kongwa.* 14 \d\d:00 to/);
  });

  test('an impossible schedule is an answer, and has no timetable', async () => {
    expect(await server.post('/v1/schedules', impossible)).toMatchObject({
      status: 200,
      body: { verdict: 'fail', cost: null },
    });
    expect((await server.post('/v1/schedules?format=pdf', impossible)).status).toBe(422);
  });

  test.each([
    ['simulations', { ...breakdown, duration: '365 days', step: '1 s' }, 'step'],
    ['schedules', { ...tariff, duration: '14 days', step: '15 min' }, 'duration'],
  ])('too much work for %s is refused', async (route, request, path) => {
    expect(await server.post(`/v1/${route}`, request)).toMatchObject({
      status: 413,
      body: { errors: [{ path }] },
    });
  });
});

describe('by command', () => {
  const folder = scratchFolder();
  afterAll(() => rmSync(folder, { recursive: true }));

  test('a long breakdown leaves people short', () => {
    const faults = [{ type: 'outage', start: '24 h', end: '96 h' }];
    const { status, stdout } = wellwright(['simulate', '-'], {
      input: JSON.stringify({ ...breakdown, faults }),
    });
    expect(status).toBe(1);
    expect(stdout).toContain('people go short');
  });

  test('a schedule is printed, and written as a timetable', () => {
    const file = join(folder, 'timetable.pdf');
    const { status, stdout } = wellwright(['schedule', 'examples/schedule-tariff.json', '--pdf', file]);
    expect(status).toBe(0);
    expect(stdout).toMatch(/costs 11\D?200/);
    expect(pagesOfPdf(readFileSync(file))).toBe(1);
  });
});
