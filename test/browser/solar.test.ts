import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import { barriersOn, box, designExample, press, useBrowser, wordsOf } from '../support/browser.ts';
import { epwFile, NAIROBI } from '../support/weather-files.ts';

const { test, site } = useBrowser();
const noteOf = (page, path, awaited) => wordsOf(page.locator(`[id="${path}-note"]`), awaited);
const unfold = (page, title) => page.locator('.fold-title').getByText(title, { exact: true }).click();
const SUN = 'Sun on level ground, January to December';
const VILLAGE =
  '#/design?demand.population=600&borehole.staticLevel=25+m&delivery.length=200+m&delivery.rise=10+m';

test('a pasted row in MJ is refused as kWh, and with its unit answers whether to go solar', async () => {
  const page = await site.open(VILLAGE);
  await unfold(page, 'Sun');
  await box(page, 'Latitude').fill('1°19′ S');
  await box(page, 'Longitude').fill('36,92');
  const row =
    'ALLSKY_SFC_SW_DWN,22.39,23.29,21.53,17.14,16.16,15.73,14.22,13.46,18.72,19.69,17.82,20.52,18.39';
  await box(page, SUN).fill(row);
  await press(page, 'Find equipment');
  expect(await noteOf(page, 'site.solar.irradiation', 'clear sky')).toContain('3.6 MJ make 1 kWh');
  await box(page, SUN).fill(`${row} MJ/m2/day`);
  await press(page, 'Find equipment');
  expect(await wordsOf(page.locator('.solar-verdict'))).toMatch(/^Solar costs .* less than a diesel engine/);
  await page.getByRole('region', { name: /If things change/ }).waitFor();
  expect(await barriersOn(page)).toEqual([]);
});

test('a solar option shows its year, and opens as a check with the same cost', async () => {
  const page = await site.open('', { viewport: { width: 360, height: 700 } });
  await designExample(page);
  await page.getByRole('link', { name: /the solar option/ }).click();
  for (const title of ['Water in each month', 'A typical day in', 'The tank in the worst week'])
    await page.getByRole('img', { name: title }).locator('svg').waitFor();
  const facts = () => page.locator('.pair').innerText();
  const asOption = await facts();
  expect(await barriersOn(page)).toEqual([]);
  await page.getByRole('navigation', { name: 'This station' }).getByRole('link', { name: 'Check' }).click();
  await page.getByRole('heading', { name: 'Installed equipment' }).waitFor();
  expect(await facts()).toBe(asOption);
  await box(page, 'Modules in series').fill('40');
  expect(await wordsOf(page.locator('.findings .fail'))).toContain('destroys the');
});

test('a weather file is read in the browser, outlasts a reload, and is asked for elsewhere', async () => {
  const page = await site.open(VILLAGE);
  await unfold(page, 'Sun');
  const choose = (text) =>
    page
      .getByLabel('Or a weather file')
      .setInputFiles({ name: 'year.epw', mimeType: 'text/plain', buffer: Buffer.from(text) });
  await choose('no weather');
  await page.getByText('year.epw cannot be used').waitFor();
  await choose(epwFile(NAIROBI));
  expect(await noteOf(page, 'site.solar.hourly', 'Read as')).toContain('Nairobi Wilson');
  await press(page, 'Find equipment');
  await page.locator('.solar-verdict').waitFor();
  await page.reload();
  await page.getByRole('link', { name: /the solar option/ }).waitFor();
  expect(await noteOf(await site.open(page.url()), 'site.solar.hourly', 'does not have')).toContain(
    'Choose it again',
  );
});

test('a file of monthly means fills in the sun and a blank altitude', async () => {
  const page = await site.open(VILLAGE, { locale: 'fr-FR' });
  await unfold(page, 'Sun');
  const text = readFileSync('test/fixtures/faults/weather-climatology.csv', 'utf8').replace(
    'Parameter(s)',
    'Elevation from MERRA-2: Average for the region = 1650.2 meters\n$&',
  );
  await page
    .getByLabel('Or a weather file')
    .setInputFiles({ name: 'means.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });
  expect(await noteOf(page, 'site.solar.irradiation', '12 months')).toMatch(/5.1 to 6.3 kWh/);
  await press(page, 'Find equipment');
  await page.locator('.solar-verdict').waitFor();
  expect(page.url()).toMatch(
    /site.altitude=1650\+m.*site.solar.longitude=-1.5|site.solar.longitude=-1.5.*site.altitude=1650\+m/,
  );
});

test('without the sun, unticking the grid leaves solar out instead of refusing it', async () => {
  const page = await site.open(VILLAGE);
  await unfold(page, 'Supplies and pump');
  await page.getByRole('checkbox', { name: 'Grid' }).uncheck();
  await press(page, 'Find equipment');
  await page.locator('article.grid').waitFor({ state: 'detached' });
  await page.locator('article.engine').waitFor();
  expect(await page.locator('article').count()).toBe(2);
});
