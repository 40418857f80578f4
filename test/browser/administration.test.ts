import { expect } from '@jest/globals';
import { barriersOn, box, designExample, download, press, useBrowser, wordsOf } from '../support/browser.ts';
import { PASSWORD } from '../support/product.ts';
import { pipeSheet } from '../support/supplier.ts';
import { epwFile, NAIROBI } from '../support/weather-files.ts';

const { test, site } = useBrowser({ hasOwnServer: true });
const follow = (page, name) => page.getByRole('link', { name }).first().click();
const heading = (page, name) => page.getByRole('heading', { name }).first().waitFor();
const winnerOn = (page) => page.getByRole('region', { name: 'Ranked options' }).locator('tbody tr').first();

async function signIn(page, name, password = PASSWORD) {
  await box(page, 'Name or email').fill(name);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await press(page, 'Sign in');
}

async function openAsChief(address) {
  const page = await site.open(address);
  await signIn(page, 'chief');
  return page;
}

/** The local pump only just serves the example, so it wins only with no margins. Gives the winner's row. */
async function designWithLocalPump(page) {
  await designExample(page);
  await press(page, 'Least cost');
  await page.getByRole('button', { name: 'Least cost', pressed: true }).waitFor();
  return wordsOf(winnerOn(page), 'Local 1.5 kW');
}

test('the set-up link makes an administrator, who adds a planner', async () => {
  const page = await site.open(/http\S+setup\S+/.exec(site.server.output)[0]);
  await box(page, 'Name or email').fill('chief');
  await page.getByLabel('New password').fill(PASSWORD);
  await press(page, 'Make the administrator');
  await box(page, 'Their name or email').fill('planner');
  await page.getByLabel('Their first password').fill(PASSWORD);
  await press(page, 'Add the account');
  expect(await page.getByLabel('Role of planner').inputValue()).toBe('planner');
  expect(await barriersOn(page)).toEqual([]);
});

test('a wrong password is told, the right one opens the page, and signing out closes it', async () => {
  const page = await site.open('#/account');
  await signIn(page, 'planner', 'not the password');
  expect(await wordsOf(page.getByRole('alert'))).toMatch(/password/);
  expect(await barriersOn(page)).toEqual([]);
  await signIn(page, 'planner');
  expect(await wordsOf(page.locator('main'), /Signed in/)).not.toContain('People');
  await press(page, 'Sign out');
  await heading(page, 'Sign in');
});

test('a pasted pump shows its curve, is saved, and then wins a design', async () => {
  const page = await openAsChief('#/edit?add=submersible');
  const figures = {
    Key: 'local-pump',
    Name: 'Local 1.5 kW',
    Diameter: '98',
    'Motor power': '1.5',
    Voltage: '400',
    Price: '300',
    Currency: 'usd',
    Frequency: '50',
    'Rated current': '4.2',
    'Service factor': '1.15',
  };
  await page.locator('.fold-title').getByText('More', { exact: true }).click();
  for (const [label, value] of Object.entries(figures)) await box(page, label).fill(value);
  await page.getByLabel('Phases').selectOption('3');
  const rating = 'Q (m3/h)\tH (m)\tEfficiency (%)\n3\t80\t55\n5\t72\t70\n7\t58\t75\n9\t40\t68';
  await box(page, 'Rating').fill(rating.replace('75', '175'));
  await press(page, 'Save to the catalog');
  expect(await wordsOf(page.locator('.field-error'))).toContain('Line 4');
  await box(page, 'Rating').fill(rating);
  await page.locator('.preview-side svg').first().waitFor();
  expect(await wordsOf(page.locator('.preview-side'))).toMatch(/electric power/i);
  expect(await barriersOn(page)).toEqual([]);
  await press(page, 'Save to the catalog');
  await heading(page, 'History');

  await follow(page, 'Design');
  expect(await designWithLocalPump(page)).toContain('Local 1.5 kW');
  expect(await wordsOf(page.locator('article.grid'))).toContain(
    '1.5 kW, 400 V three-phase, 50 Hz, 4.2 A, service factor 1.15',
  );
});

test('an import with a bad row stores nothing, and the mended file applies', async () => {
  const page = await openAsChief('#/import');
  const choose = (buffer) =>
    page.locator('input[type=file]').setInputFiles({ name: 'pipes.csv', mimeType: 'text/csv', buffer });
  await choose(Buffer.concat([pipeSheet('bought', 2), Buffer.from('\nbad,pe,main,63,wide,10,50,9,USD')]));
  expect(await wordsOf(page.locator('tbody tr'), 'row 4')).toMatch(
    /row 4, column "internal diameter \(mm\)": "wide" is not a number/,
  );
  expect(await page.getByRole('button', { name: 'Apply the import' }).count()).toBe(0);
  expect(await barriersOn(page)).toEqual([]);
  await choose(pipeSheet('bought', 2));
  await press(page, 'Apply the import');
  await page.getByText('The next calculation uses it').waitFor();
  expect((await site.server.get('/v1/catalog/bought-1')).status).toBe(200);
});

test('a design is saved, reopened in another browser, recalculated and shared', async () => {
  const first = await site.open();
  const best = await designWithLocalPump(first);
  await press(first, 'Save to a project');
  await signIn(first, 'planner');
  await box(first, 'New project').fill('<b>North</b> district');
  await press(first, 'Save');
  await first.getByText('Saved in').waitFor();
  await site.server.admin('DELETE', '/v1/catalog/local-pump');

  const page = await site.open('#/projects', { viewport: { width: 360, height: 700 } });
  await signIn(page, 'planner');
  await follow(page, '<b>North</b> district');
  await press(page, 'Make a read-only link');
  const link = await page.getByLabel('Read-only link').inputValue();
  expect(await barriersOn(page)).toEqual([]);
  await page.locator('tbody a').click();
  await press(page, 'Recalculate');
  expect(await wordsOf(page.locator('tbody tr'), /revision/)).toBe('Local 1.5 kW revision 1 retired');
  expect(await barriersOn(page)).toEqual([]);

  const guest = await site.open(link);
  await guest.locator('tbody a').click();
  await heading(guest, 'The best of each supply');
  expect(await wordsOf(winnerOn(guest))).toBe(best);
  await guest.locator('tbody a').first().click();
  expect((await download(guest, 'Proposal as PDF')).bytes.subarray(0, 4).toString()).toBe('%PDF');
});

test('a saved design brings its weather file to a browser that never read it', async () => {
  const first = await site.open();
  await press(first, 'Load an example');
  await first.locator('.fold-title').getByText('Sun', { exact: true }).click();
  await first
    .getByLabel('Or a weather file')
    .setInputFiles({ name: 'year.epw', mimeType: 'text/plain', buffer: Buffer.from(epwFile(NAIROBI)) });
  await first.getByText('Nairobi Wilson').first().waitFor();
  await press(first, 'Find equipment');
  await press(first, 'Save to a project');
  await signIn(first, 'chief');
  await press(first, 'Save');
  await first.getByText('Saved in').waitFor();

  const page = await openAsChief('#/projects');
  await follow(page, 'My project');
  await follow(page, 'Example village');
  await follow(page, 'Open in the form');
  expect(await wordsOf(page.locator('.preview'), 'year.epw')).toContain('Nairobi Wilson');
  await page.locator('.solar-verdict').waitFor();
});
