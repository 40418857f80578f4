import { gzipSync } from 'node:zlib';
import { expect } from '@jest/globals';
import { readSheet } from 'read-excel-file/node';
import { barriersOn, box, designExample, download, press, useBrowser, wordsOf } from '../support/browser.ts';
import { example } from '../support/cases.ts';
import { textOfPdf } from '../support/pdf.ts';

const { test, site } = useBrowser();
const results = (page, awaited) => wordsOf(page.locator('#results'), awaited);
const noteOf = (page, path, awaited) => wordsOf(page.locator(`[id="${path}-note"]`), awaited);

test('a design is made by keyboard alone, and is the one that the API gives', async () => {
  const page = await site.open();
  await page.getByRole('button', { name: 'Clear' }).focus();
  for (const typed of ['1,800', '34.5', '3.3333 l/s', '8.4', '0.64 km', '14.5']) {
    await page.keyboard.press('Tab');
    await page.keyboard.type(typed);
  }
  await page.keyboard.press('Enter');
  const text = await results(page, 'All options');
  const { options } = (await site.server.post('/v1/designs', example('design-village'))).body;
  expect(text).toContain('55.3 m³ a day');
  expect(
    await page.getByRole('region', { name: 'Ranked options' }).getByRole('link').allInnerTexts(),
  ).toEqual(options.map(({ result }) => result.components[0].name));
  expect(await page.locator('article h3').allInnerTexts()).toEqual([
    expect.stringContaining('Grid'),
    'Diesel engine',
    'Generator',
  ]);
  // Past the three buttons about practice, "Compare with solar" and "Save to a project".
  for (const key of [...Array(6).fill('Tab'), 'Enter']) await page.keyboard.press(key);
  await page.getByRole('heading', { name: options[0].result.components[0].name }).waitFor();
});

test('the first load is at most 200 kB gzipped', async () => {
  const page = await site.open();
  await box(page, 'People').waitFor();
  const files = await page.evaluate(
    "[location.href, ...performance.getEntriesByType('resource').map(({ name }) => name)]",
  );
  const answers = await Promise.all(files.map((file) => site.server.get(new URL(file).pathname)));
  expect(answers.some(({ headers }) => headers.has('content-encoding'))).toBe(true);
  expect(answers.reduce((sum, { bytes }) => sum + gzipSync(bytes).length, 0)).toBeLessThan(200_000);
});

test('the sketch follows the values and marks the field being edited', async () => {
  const page = await site.open();
  await box(page, 'Drawdown').fill('20 ft');
  expect((await page.locator('.sketch .active').textContent()).replace(/\s/g, ' ')).toBe('Drawdown6.096 m');
});

test('a bad field says why at the field, whether the page or the server finds it', async () => {
  const page = await site.open();
  await press(page, 'Load an example');
  await box(page, 'Height to the tank').fill('5 kW');
  await press(page, 'Find equipment');
  expect(await noteOf(page, 'delivery.rise', 'power')).toContain('a power is not a length');
  expect(await page.evaluate('document.activeElement.id')).toBe('delivery.rise');

  await box(page, 'Height to the tank').fill('5');
  await box(page, 'Water level at rest').fill('120');
  await press(page, 'Find equipment');
  expect(await noteOf(page, 'borehole.staticLevel', 'bottom')).toContain(
    'at or below the bottom of the borehole, 95 m',
  );
  expect(await barriersOn(page)).toEqual([]);
});

test('with no design, the page says what to change, and that change works', async () => {
  const page = await site.open();
  await press(page, 'Load an example');
  // A hybrid could pump by day and night.
  await page.getByText('Supplies and pump').click();
  await page.getByRole('checkbox', { name: 'Solar hybrid' }).uncheck();
  await box(page, 'People').fill('4000');
  await press(page, 'Find equipment');
  expect(await results(page, 'Nothing fits')).toMatch(/safe yield is 2.67 L\/s.*Pump for 15 h a day/);
  await page.getByText('Demand', { exact: true }).click();
  await box(page, 'Pumping hours').fill('15');
  await press(page, 'Find equipment');
  expect(await results(page, 'The best of each supply')).toContain('123 m³ a day');
});

test("numbers are read in the browser's locale, and a link gives another reader the same design", async () => {
  const page = await site.open('', { locale: 'de-DE' });
  await press(page, 'Load an example');
  await box(page, 'Distance to the tank').fill('1.250');
  expect(await noteOf(page, 'delivery.length', 'Read as')).toContain('Read as 1250 m');
  await page.getByText('Main and ground').click();
  await box(page, 'Ground profile').fill('Station\tHöhe\n0\t1.450,0\n600\t1.481,5');
  await page.getByLabel('Currency').selectOption('KES');
  await page.getByLabel('1 USD').fill('129,5');
  await page.keyboard.press('Enter');
  await press(page, 'Find equipment');
  const whenDrawn = async (shown, awaited) => {
    await shown.locator('#results').filter({ hasText: awaited }).locator('svg').nth(1).waitFor();
    // The comparison with the other practice is a second request.
    await shown.locator('#results [aria-busy="true"]').waitFor({ state: 'detached' });
    return results(shown, awaited);
  };
  const text = await whenDrawn(page, 'Costs are in KES');

  const other = await site.open(page.url(), { locale: 'en-US' });
  expect(await whenDrawn(other, 'All options')).toBe(text);
  expect(await box(other, 'Water level at rest').inputValue()).toBe('34.5');
  await other.getByText('Main and ground').click();
  expect(await noteOf(other, 'delivery.profile', 'Read as')).toContain('the highest is 31.5 m at 600 m');
});

test('the units switch converts the form and the results', async () => {
  const page = await site.open();
  await designExample(page);
  await press(page, 'US');
  const text = await results(page, 'gpm');
  expect([
    await box(page, 'Water level at rest').inputValue(),
    text.includes('30.4 gpm'),
    text.includes('has changed'),
  ]).toEqual(['113.19', true, false]);
});

test('a reload or a lost connection loses nothing that was typed', async () => {
  const page = await site.open();
  await press(page, 'Load an example');
  await box(page, 'Drawdown').fill('not yet known');
  await page.reload();
  expect([await box(page, 'People').inputValue(), await box(page, 'Drawdown').inputValue()]).toEqual([
    '1800',
    'not yet known',
  ]);

  await box(page, 'Drawdown').fill('9');
  await page.context().setOffline(true);
  await press(page, 'Find equipment');
  expect(await results(page, 'cannot be reached')).toContain('Try again');
  await page.context().setOffline(false);
  await results(page, 'All options');
  expect(await box(page, 'Drawdown').inputValue()).toBe('9');
});

test('back and forward bring back each design with its inputs', async () => {
  const page = await site.open();
  await designExample(page);
  await box(page, 'People').fill('900');
  await press(page, 'Find equipment');
  await results(page, '27.6');
  await page.goBack();
  await results(page, '55.3');
  expect(await box(page, 'People').inputValue()).toBe('1800');
  await page.goForward();
  await results(page, '27.6');
  expect(await box(page, 'People').inputValue()).toBe('900');
});

test('a name with HTML in it stays text, on the page and in the files', async () => {
  const name = '<img src=x onerror=alert(1)> Kanyé & "Co"';
  const page = await site.open();
  await press(page, 'Load an example');
  await box(page, 'Name of the site').fill(name);
  await press(page, 'Find equipment');
  expect(await results(page, 'All options')).toContain(name);
  await page.getByRole('link', { name: /diesel engine option/ }).click();
  expect(await wordsOf(page.locator('main'), 'Bill of quantities')).toContain(name);
  expect(await page.locator('main img').count()).toBe(0);
  await page.locator('figure svg').nth(7).waitFor();

  const proposal = await download(page, 'Proposal as PDF');
  expect(proposal.name).toBe('img-src-x-onerror-alert-1-kanye-co-proposal.pdf');
  expect(textOfPdf(proposal.bytes)).toContain(name);
  expect(textOfPdf(proposal.bytes)).toContain('A progressive-cavity pump driven from the surface');
  expect((await readSheet((await download(page, 'Bill as XLSX')).bytes))[0][0]).toContain(name);
});
