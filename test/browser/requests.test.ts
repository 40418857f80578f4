import { expect } from '@jest/globals';
import { box, designExample, press, useBrowser, wordsOf } from '../support/browser.ts';
import { sheetOfSites } from '../support/jobs.ts';
import { PASSWORD } from '../support/product.ts';

const { test, site } = useBrowser({ hasOwnServer: true });

const follow = (page, name) => page.getByRole('link', { name, exact: true }).first().click();
const shows = (page, words) => page.getByText(words).first().waitFor();
const hold = (page, pattern) => page.route(pattern, () => {});

async function signIn(page, name) {
  await box(page, 'Name or email').fill(name);
  await page.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await press(page, 'Sign in');
}

async function openProjectOf(name) {
  const planner = await site.server.newPlanner(name);
  const { id } = (await planner('POST', '/v1/projects', { name: `Wells of ${name}` })).body;
  const page = await site.open('#/projects');
  await signIn(page, name);
  await shows(page, `Wells of ${name}`);
  return { page, planner, id };
}

test('a design that fails is not sent again until its button is pressed', async () => {
  const page = await site.open();
  let sent = 0;
  await page.route('**/v1/designs*', (route) => {
    sent++;
    return route.fulfill({ status: 503, json: { detail: `Busy ${sent}.` } });
  });
  await press(page, 'Load an example');
  await press(page, 'Find equipment');
  expect(await wordsOf(page.getByRole('alert'))).toBe('Busy 1. Try again');
  await press(page, 'Try again');
  expect(await wordsOf(page.getByRole('alert'), /Busy [^1]/)).toBe('Busy 2. Try again');
});

test("someone else's change shows when a hidden tab returns", async () => {
  const { page, planner } = await openProjectOf('bea');
  await planner('POST', '/v1/projects', { name: 'Made elsewhere' });
  await page.evaluate("document.dispatchEvent(new Event('visibilitychange', { bubbles: true }))");
  expect(await wordsOf(page.locator('main'), 'Made elsewhere')).toContain('Wells of bea');
});

test('a server that answers is asked, though the browser says that it is offline', async () => {
  const page = await site.open();
  await box(page, 'People').waitFor();
  await page.evaluate("dispatchEvent(new Event('offline'))");
  await designExample(page);
  expect(await wordsOf(page.locator('#results'))).toContain('All options');
});

test('an earlier answer stands in while the server cannot be reached, but not once it refuses', async () => {
  const { page, planner, id } = await openProjectOf('ada');
  await follow(page, 'Wells of ada');
  await shows(page, 'Nothing is saved here yet.');
  await follow(page, 'All projects');
  const visit = async () => {
    const asked = page.waitForRequest(`**/v1/projects/${id}`);
    await page.goBack();
    await (await asked).response();
  };
  await page.route(`**/v1/projects/${id}`, (route) => route.abort());
  await visit();
  await follow(page, 'All projects');
  await page.unrouteAll();
  await planner('DELETE', `/v1/projects/${id}`);
  await visit();
  await page.getByRole('alert').waitFor();
  expect(await wordsOf(page.locator('main'))).not.toContain('Wells of ada');
});

test('an answer from before a change is not shown while the next is on its way', async () => {
  const { page } = await openProjectOf('bo');
  await follow(page, 'Wells of bo');
  await box(page, 'Name').fill('Springs');
  await press(page, 'Rename');
  await page.getByRole('heading', { name: 'Springs' }).waitFor();
  await hold(page, '**/v1/projects');
  await follow(page, 'All projects');
  expect(await wordsOf(page.locator('main'), 'A new project')).toContain('Loading your projects');
});

test('signing out leaves nothing of the account, in this tab or another', async () => {
  const { page } = await openProjectOf('cy');
  await site.server.newPlanner('di');
  const other = await page.context().newPage();
  await other.goto(page.url());
  await shows(other, 'Wells of cy');
  await follow(page, 'Account');
  await press(page, 'Sign out');
  await other.getByRole('heading', { name: 'Sign in' }).waitFor();
  await signIn(page, 'di');
  await shows(page, 'Signed in as di');
  await hold(page, '**/v1/projects');
  await follow(page, 'Projects');
  expect(await wordsOf(page.locator('main'), 'A new project')).toContain('Loading your projects');
});

test('a job is followed through a lost connection, and one that is unknown is told', async () => {
  const page = await site.open('#/batch');
  await page.getByRole('button', { name: 'Choose a file' }).waitFor();
  const sheet = { name: 'lot.csv', mimeType: 'text/csv', buffer: Buffer.from(sheetOfSites(2)) };
  await page.locator('input[type=file]').first().setInputFiles(sheet);
  await page.route('**/v1/jobs/*', (route) => route.abort());
  await press(page, 'Run 2 sites');
  await shows(page, 'The server cannot be reached');
  await page.unrouteAll();
  await page.getByRole('region', { name: 'Totals' }).waitFor();
  await page.goto(new URL('#/programme?job=unknown&units=metric', page.url()).href);
  expect(await wordsOf(page.getByRole('alert'))).toMatch(/job/);
  expect(await page.getByRole('region', { name: 'Totals' }).count()).toBe(0);
});
