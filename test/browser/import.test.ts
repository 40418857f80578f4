import { readFileSync } from 'node:fs';
import { expect } from '@jest/globals';
import { packageFile } from '#seed';
import { barriersOn, box, press, useBrowser, wordsOf } from '../support/browser.ts';
import { PASSWORD } from '../support/product.ts';

const { test, site } = useBrowser({ hasOwnServer: true });
const fault = (name) => readFileSync(packageFile('test', 'fixtures', 'faults', name));
const stored = async (key) => (await site.server.get(`/v1/catalog/${key}`)).body;

async function openWith(content, name, width) {
  await site.server.admin('POST', '/v1/accounts', { name, password: PASSWORD, role: 'administrator' });
  const page = await site.open('#/import', { viewport: { width, height: 800 } });
  await box(page, 'Name or email').fill(name);
  await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await press(page, 'Sign in');
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'supplier.csv', mimeType: 'text/csv', buffer: Buffer.from(content) });
  return page;
}

async function apply(page) {
  await press(page, 'Apply the import');
  await page.getByText('The next calculation uses it').waitFor();
}

test.each([1280, 360])(
  "at %d px, a maker's grid is mapped, completed once, drawn and stored",
  async (width) => {
    const content = String(fault('pump-grid.csv'))
      .replace('HP', 'Size (in)')
      .replaceAll('X4', `W${width}`)
      .replace('0.75,H', '3.8,H')
      .replace(',1,H', ',3.8,H');
    const page = await openWith(content, `range-${width}`, width);
    await page.getByText('so it may be the diameter').waitFor();
    expect(await barriersOn(page)).toEqual([]);
    await page.getByLabel('What Size (in) holds').selectOption('diameter');
    await box(page, 'Manufacturer').fill('Acme');
    await box(page, 'Voltage').fill('230');
    await page.getByLabel('Phases', { exact: true }).selectOption('1');
    await page.locator('.imported-curves svg').nth(1).waitFor();
    expect(await barriersOn(page)).toEqual([]);
    await apply(page);
    expect(await stored(`w${width}-2-14`)).toMatchObject({
      manufacturer: 'Acme',
      voltage: { value: 230 },
      phases: 1,
      diameter: { value: 96.52 },
    });
  },
);

test('a price list by name says what each price buys, and waits for a doubtful match', async () => {
  const list =
    'Description,Unit,Price (USD)\nuPVC 90mm PN7.5,6 m,14\nHDPE pipe 63mm,Roll (100m),300\nWheelbarrow,each,40';
  const page = await openWith(list, 'prices', 360);
  expect(await wordsOf(page.locator('tbody tr'), '2.33')).toContain(
    '14 USD for 6 m, which is 2.33 USD a metre',
  );
  expect(await page.getByRole('button', { name: 'Apply the import' }).count()).toBe(0);
  expect(await barriersOn(page)).toEqual([]);
  await page.getByLabel('What HDPE pipe 63mm is').selectOption('pe100-63-pn10');
  await apply(page);
  expect((await stored('pe100-63-pn10')).price).toMatchObject({
    amount: 300,
    per: { value: 100, unit: 'm' },
  });
});
