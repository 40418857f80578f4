import { expect } from '@jest/globals';
import { barriersOn, box, download, press, useBrowser, wordsOf } from '../support/browser.ts';

const { test, site } = useBrowser();

test('a check leads to a sweep that outlasts a reload, and on to a chance of passing', async () => {
  const page = await site.open('#/check', { viewport: { width: 360, height: 700 } });
  await press(page, 'Load an example');
  await page.getByRole('link', { name: 'What if…' }).click();
  await page.getByLabel('Input to vary').selectOption({ label: 'Water level at rest' });
  await box(page, 'From').fill('20');
  await box(page, 'To').fill('60');
  const formulas = box(page, 'Columns of your own, parted by semicolons');
  await formulas.fill('flwo * 2');
  await press(page, 'Work it out');
  await page.getByText('The nearest is "flow"').first().waitFor();
  await formulas.fill('flow * 2');
  await press(page, 'Work it out');
  await page.getByRole('img', { name: 'flow * 2' }).locator('svg').waitFor();
  await page.reload();
  const [, edge] = /is ([\d.]+) m or more/.exec(
    await wordsOf(page.locator('#results p'), 'Submergence: fails'),
  );
  expect(await barriersOn(page)).toEqual([]);
  expect((await download(page, 'Table as CSV')).bytes.toString().trim().split('\n')).toHaveLength(12);

  await page.getByRole('link', { name: 'Chance of passing' }).click();
  await page.getByLabel('Uncertain input').selectOption({ label: 'Water level at rest' });
  await box(page, 'At least').fill(String(edge - 3));
  await box(page, 'At most').fill(String(Number(edge) + 1));
  await press(page, 'Work it out');
  expect(await wordsOf(page.locator('#results b'))).toMatch(/passes in 7\d(\.\d)?% of 1000 runs/);
  expect(await barriersOn(page)).toEqual([]);
});
