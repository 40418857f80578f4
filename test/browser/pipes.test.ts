import { expect } from '@jest/globals';
import { barriersOn, box, download, press, useBrowser, wordsOf } from '../support/browser.ts';
import { PLAIN_INP } from '../support/networks.ts';
import { lowestPressureIn, solvedByEpanet } from '../support/plain-epanet.ts';

const { test, site } = useBrowser();
const PHONE = { viewport: { width: 360, height: 700 } };

test('a pipeline is solved for its head, and then for its flow', async () => {
  const page = await site.open('#/pipeline', PHONE);
  await press(page, 'Load an example');
  await press(page, 'Solve');
  await page.getByRole('img', { name: 'Along the line' }).locator('svg').waitFor();
  expect(await wordsOf(page.locator('#results'))).toMatch(/At 620 m Air valve, 29 m below the inlet/);
  expect(await barriersOn(page)).toEqual([]);
  await box(page, 'Flow').fill('');
  await press(page, 'Solve');
  expect(await wordsOf(page.locator('#results b'), /carries/)).toMatch(/carries [\d.]+ L\/s/);
});

test('typed tables are solved, mended by row, sized and tested', async () => {
  const page = await site.open('#/network', PHONE);
  await press(page, 'Load an example');
  const pipes = await box(page, 'Pipes').inputValue();
  await box(page, 'Pipes').fill(pipes.replace('Mill, Ford', 'Mill, Frod'));
  await press(page, 'Solve');
  expect(await wordsOf(page.locator('#results li'))).toContain('pipes, row 8, column "to"');
  await box(page, 'Pipes').fill(pipes);
  await press(page, 'Solve');
  await press(page, 'Mill');
  await page.getByRole('img', { name: 'From Tank to Mill' }).locator('svg').waitFor();
  expect(await barriersOn(page)).toEqual([]);
  await page.getByRole('searchbox', { name: 'Filter' }).fill('school');
  expect((await download(page, 'Table as CSV')).bytes.toString().trim().split('\n')).toHaveLength(2);

  await press(page, 'Size the pipes');
  await page.getByText('It is proven').waitFor();
  await page.reload();
  const { bytes } = await download(page, 'Sized EPANET file');
  expect(lowestPressureIn(solvedByEpanet(bytes))).toBeGreaterThanOrEqual(5);
  await press(page, 'Go on with these sizes');
  await press(page, 'Test the taps');
  await page.getByRole('cell', { name: 'Church' }).waitFor();
  expect(await barriersOn(page)).toEqual([]);
});

test('an EPANET file has a trend over time, and its ids are only text', async () => {
  const page = await site.open('#/network');
  const inp = PLAIN_INP.replaceAll('J2', '<b>é</b>').replace(
    '[END]',
    '[PATTERNS]\n1 1 2\n[TIMES]\nDURATION 4',
  );
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.inp', mimeType: 'text/plain', buffer: Buffer.from(inp, 'latin1') });
  await page.getByText('a.inp').waitFor();
  await press(page, 'Solve');
  await press(page, '<b>é</b>');
  await page.getByRole('img', { name: 'Pressure at <b>é</b>' }).locator('svg').waitFor();
  await page.getByRole('slider').fill('1');
  expect(await wordsOf(page.getByRole('region', { name: 'The chosen part' }))).toContain('4.5 L/s');
});

test('a file whose encoding cannot be told is shown in each, and read in the one that is chosen', async () => {
  const page = await site.open('#/network', PHONE);
  await page.locator('input[type=file]').setInputFiles('test/fixtures/faults/names-in-gbk.inp');
  const choice = page.getByRole('dialog').getByRole('button', { name: /学校 市场/ });
  await choice.waitFor();
  expect(await barriersOn(page)).toEqual([]);
  await choice.click();
  await page.getByText('names-in-gbk.inp').waitFor();
  await press(page, 'Solve');
  await page.getByRole('button', { name: '学校', exact: true }).first().waitFor();
});
