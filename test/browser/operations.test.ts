import { expect } from '@jest/globals';
import { barriersOn, box, download, press, useBrowser, wordsOf } from '../support/browser.ts';
import { example } from '../support/cases.ts';
import { pagesOfPdf } from '../support/pdf.ts';

const { test, site } = useBrowser();

async function overTime() {
  const page = await site.open('#/check', { viewport: { width: 360, height: 700 } });
  await press(page, 'Load an example');
  await page.getByRole('link', { name: 'Over time' }).click();
  await wordsOf(page.locator('#results b'), 'The demand is met');
  return page;
}

test('a check is run through a week, then through a breakdown that outlasts a reload', async () => {
  const page = await overTime();
  await page.getByLabel('Fault', { exact: true }).selectOption({ label: 'Pump outage' });
  await box(page, 'From').fill('2 days');
  await box(page, 'Until').fill('1 day');
  await press(page, 'Run it');
  await page.getByText('This must be after the start.').first().waitFor();
  await box(page, 'Until').fill('5 days');
  await press(page, 'Run it');
  await page.getByText('people go short').first().waitFor();
  await page.reload();
  expect(await wordsOf(page.locator('#results'), 'people go short')).toMatch(/From \d\d:\d\d on day 3/);
  await page.locator('#results [role=img] svg').first().waitFor();
  expect(await barriersOn(page)).toEqual([]);
  expect((await download(page, 'Table as CSV')).bytes.toString()).toContain('Time (h)');
});

test('a schedule says when too few hours fall short, keeps to enough, and prints', async () => {
  const page = await overTime();
  await page.getByRole('link', { name: 'Schedule' }).click();
  await box(page, 'Hours when it may run').fill('6-7');
  await press(page, 'Find the schedule');
  await page.getByText('lacks at least').first().waitFor();
  await box(page, 'Hours when it may run').fill('5-19');
  await press(page, 'Find the schedule');
  const times = (await wordsOf(page.getByRole('region', { name: 'Timetable' }))).match(/\d\d:\d\d/g);
  expect(times.filter((time) => time < '05:00' || time > '19:00')).toEqual([]);
  expect(await barriersOn(page)).toEqual([]);
  expect(pagesOfPdf((await download(page, 'Timetable as PDF')).bytes)).toBe(1);
});

test('a link that is followed just as the check saves its address still leads on', async () => {
  const page = await site.open('#/check');
  // A slow laptop: the check's timer falls due during the click, and runs before the page hears of the new address.
  await page.getByRole('button', { name: 'Load an example' }).waitFor();
  await page.evaluate(() => {
    const later = setTimeout;
    let held;
    Object.assign(window, { setTimeout: (work, ms) => (ms >= 100 ? void (held = work) : later(work, ms)) });
    addEventListener('click', ({ target }) => target.href && later(held));
  });
  await press(page, 'Load an example');
  await page.getByRole('link', { name: 'Over time' }).click();
  expect(await wordsOf(page.locator('#results b'))).toContain('The demand is met');
});

test('what was saved through the API reads by its link, and leads to its station if it has one', async () => {
  const planner = await site.server.newPlanner('planner');
  const project = `/v1/projects/${(await planner('POST', '/v1/projects', { name: 'Shared' })).body.id}`;
  const check = example('check-submersible');
  await planner('POST', `${project}/results`, {
    name: 'A day',
    kind: 'simulation',
    request: { check, duration: '24 h' },
  });
  await planner('POST', `${project}/results`, {
    name: 'Plain pumps',
    kind: 'schedule',
    request: example('schedule-tariff'),
  });
  const { shareToken } = (await planner('PUT', `${project}/share`)).body;
  const page = await site.open(`#/project?token=${shareToken}&units=metric`);
  const follow = (name) => page.getByRole('link', { name }).click();

  await follow('Plain pumps');
  expect(pagesOfPdf((await download(page, 'Timetable as PDF')).bytes)).toBe(1);
  expect(await page.getByRole('navigation', { name: 'This station' }).count()).toBe(0);
  await follow('The project');
  await follow('A day');
  expect((await download(page, 'Table as CSV')).bytes.toString()).toContain('Time (h)');
  await follow('Over time');
  expect(await wordsOf(page.locator('#results b'))).toContain('The demand is met for all 7 days');
});
