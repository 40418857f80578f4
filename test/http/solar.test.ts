import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { edited, example } from '../support/cases.ts';
import { textOfPdf } from '../support/pdf.ts';
import { scratchFolder, wellwright } from '../support/product.ts';
import { sharedServer } from '../support/served.ts';
import { epwFile, NAIROBI, powerFile, pvgisFile } from '../support/weather-files.ts';

const server = sharedServer();
const folder = scratchFolder();
afterAll(() => rmSync(folder, { recursive: true }));

async function upload(text) {
  const response = await fetch(`${server.url}/v1/weather`, { method: 'POST', body: text });
  return { status: response.status, body: await response.json() };
}
const checkWith = (solar) =>
  server.post(
    '/v1/checks',
    edited(example('check-solar'), { 'site.solar': solar, 'equipment.supply.tilt': 10 }),
  );

test('one sky gives the same water from an EPW, a PVGIS and a NASA POWER file', async () => {
  const days = [];
  for (const write of [epwFile, pvgisFile, powerFile]) {
    const { solar, irradiation } = (await upload(write(NAIROBI))).body;
    const result = (await checkWith(solar)).body;
    expect(result.solar.weather).toBe('hourly');
    expect(result.solar.months.map((month) => month.irradiation)).toEqual(irradiation);
    const flows = result.solar.typicalDay.points.map(({ flow }) => flow);
    expect([flows[4], flows[12] > 1, flows[20]]).toEqual([0, true, 0]);
    days.push(result.solar.months[5].dailyVolume.value);
  }
  expect(Math.max(...days) / Math.min(...days)).toBeLessThan(1.02);
});

test('a file that is no weather, a short year, a wrong clock and a bad hour are refused where they lie', async () => {
  expect((await upload('name,price\npump,3\n')).body.detail).toMatch(/EPW/);
  const { solar } = (await upload(epwFile(NAIROBI))).body;
  const faultsWith = async (changes) =>
    (await checkWith(edited(solar, changes))).body.errors.map(({ path, message }) => `${path}: ${message}`);
  expect(await faultsWith({ 'hourly.global': [1, 2] })).toEqual([
    expect.stringMatching(/hourly.global: There are 2 hours/),
  ]);
  expect(await faultsWith({ 'hourly.utcOffset': '0 h' })).toEqual([
    expect.stringMatching(/utcOffset: The light comes .* after the sun/),
  ]);
  expect(await faultsWith({ 'hourly.global.12': -999 })).toEqual([
    expect.stringMatching(/global.12: -999 W\/m² is too low/),
  ]);
  expect(await faultsWith({ 'hourly.units.irradiance': 'kW/m2' })).toContainEqual(
    expect.stringMatching(/too high/),
  );
});

test('the command line designs on a weather file, and only solar options repeat the year', async () => {
  writeFileSync(join(folder, 'year.epw'), epwFile(NAIROBI));
  const { status, stdout } = wellwright([
    'design',
    'examples/design-village.json',
    '--weather',
    join(folder, 'year.epw'),
  ]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Best on solar[^]*kWp[^]*Against diesel[^]*paid back in year[^]*Water 10 m lower/);
  const { solar } = (await upload(epwFile(NAIROBI))).body;
  const { options } = (
    await server.post('/v1/designs', edited(example('design-solar'), { 'site.solar': solar, limit: 1 }))
  ).body;
  expect(
    options
      .filter(({ check }) => check.site.solar)
      .map(({ supply }) => supply)
      .sort(),
  ).toEqual(['hybrid', 'solar']);
});

test('a solar proposal has the year, its charts and the comparison', async () => {
  const text = textOfPdf(
    (
      await server.post(
        '/v1/reports/proposal',
        edited(example('design-solar'), { supplies: ['solar', 'engine'] }),
      )
    ).bytes,
  );
  const parts = [
    'A solar pump, on',
    'Water in each month',
    'A typical day in',
    'The tank in the worst week',
    'Month by month',
    'paid back in year',
    'If things change',
    '1.32° south',
  ];
  expect(parts.filter((words) => !text.includes(words))).toEqual([]);
});
