import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import { barriersOn, box, press, useBrowser, wordsOf } from '../support/browser.ts';
import { sheetOfSites } from '../support/jobs.ts';

const { test, site } = useBrowser({ hasOwnServer: true });

const SHEET = `Village;Habitants;niveau statique;Distance (m);Montée (m);Pompe;Colonne montante;Conduite;Profondeur pompe (m)
<img src=x onerror=alert(1)>;1800;34,5;640;14,5;;;;
Petit;400;18;200;9;;;;
Sec;900;sec;400;12;;;;
Équipé;900;30;400;12;SP 5A-17;riser-pe-50;pe100-63-pn10;48`;

async function choose(page, content) {
  await page.getByRole('button', { name: /^Choose (a|another) file$/ }).waitFor();
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'lot 1.csv', mimeType: 'text/csv', buffer: Buffer.from(content) });
}

test.each([1280, 360])('a sheet is mapped, run, sorted, downloaded and opened, at %i px', async (width) => {
  const page = await site.open('#/batch', { viewport: { width, height: 800 } });
  await choose(page, SHEET);
  await page.getByText('No column gives "Height to the tank"').waitFor();
  expect(await page.getByLabel('What niveau statique holds').inputValue()).toBe('borehole.staticLevel');
  await press(page, 'Run 4 sites');
  await page.getByText('Mend what is marked above first.').waitFor();
  expect(await barriersOn(page)).toEqual([]);

  await box(page, 'Unit of niveau statique').fill('m');
  await page.getByLabel('What Montée (m) holds').selectOption('delivery.rise');
  for (const supply of ['Grid', 'Diesel engine']) await page.getByLabel(supply, { exact: true }).uncheck();
  await page.getByText('Demand', { exact: true }).click();
  await box(page, 'Each person, a day').fill('25');
  await page.getByText('1 row cannot be read').waitFor();
  await press(page, 'Run 4 sites');

  // 2,200 people × 1.025¹⁰ × 25 L × 1.2.
  expect(await wordsOf(page.getByRole('region', { name: 'Totals' }))).toMatch(
    /bill 2 People 2 200 Water a day 84.5 m³.*Generator: 2 sites/,
  );
  const sites = page.getByRole('region', { name: 'Sites' });
  await press(page, 'Capital');
  await sites.locator('tbody tr:first-child', { hasText: 'Petit' }).waitFor();
  expect(await wordsOf(sites.locator('tbody tr:last-child'))).toContain('"sec" is not a number');
  expect(await barriersOn(page)).toEqual([]);
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'CSV' }).click(),
  ]);
  expect(readFileSync(await file.path(), 'utf8')).toContain('Petit;400;18;200;9;;;;;warn;design;generator');

  const flow = /([\d.]+) L\/s/.exec(
    await wordsOf(sites.locator('tbody tr:first-child')).then((words) => words.replace(/.*Generator/, '')),
  )[1];
  await page.getByRole('link', { name: 'Petit' }).click();
  expect(await wordsOf(page.locator('.best'))).toContain(`${flow} L/s`);
  expect(await box(page, 'People').inputValue()).toBe('400');
  await page.goBack();
  await page.getByRole('link', { name: 'Équipé' }).click();
  await page.getByRole('link', { name: 'What if…' }).waitFor();
  await page.goBack();
  await page.getByRole('link', { name: 'Sec' }).click();
  await page.getByRole('link', { name: 'Open the rest as a design' }).waitFor();
});

test.each([1280, 360])(
  'a survey is asked for its units, and its summary counts the gaps, at %i px',
  async (width) => {
    const page = await site.open('#/batch', { viewport: { width, height: 800 } });
    await choose(
      page,
      `site/village,site/population,bh/static_level,bh/airlift_yield,bh/water_strike_m,main/distance_m,main/rise_m
Alpha,900,20,1.5,44,300,10
Beta,600,25,,51,250,12`,
    );
    const answer = (heading, unit) =>
      page.getByRole('group', { name: heading }).getByRole('button', { name: unit, exact: true }).click();
    await page.getByRole('group', { name: 'bh/static_level' }).waitFor();
    expect(await barriersOn(page)).toEqual([]);
    await answer('bh/static_level', 'm');
    await answer('bh/airlift_yield', 'L/s');
    await press(page, 'Run 2 sites');
    expect(await wordsOf(page.getByRole('region', { name: 'Totals' }))).toMatch(
      /No yield is known for 1 of the 2 sites.*airlift_yield": It is taken as the safe yield.*may matter: "bh\/water_strike_m"/,
    );
    await page.getByText('Assumed', { exact: true }).click();
    expect(await wordsOf(page.getByRole('row', { name: 'Depth of the borehole' }))).toContain('pump 2');
    expect(await barriersOn(page)).toEqual([]);
  },
);

test('a long batch shows its progress, is found again after a reload, and can be cancelled', async () => {
  const page = await site.open('#/batch');
  await choose(page, sheetOfSites(5000));
  await page.getByRole('button', { name: /^Run 5/ }).click();
  await page.getByRole('progressbar', { name: /^[1-9]\d+ of 5/ }).waitFor();
  await page.getByRole('link', { name: 'The sheet and its settings' }).click();
  await page.reload();
  await page.getByRole('link', { name: 'lot 1' }).click();
  await press(page, 'Cancel');
  expect(await wordsOf(page.getByRole('status'), /cancelled/)).toBe('It was cancelled.');
});
