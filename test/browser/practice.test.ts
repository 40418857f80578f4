import { expect } from '@jest/globals';
import { barriersOn, box, press, useBrowser, wordsOf } from '../support/browser.ts';
import { localPump } from '../support/supplier.ts';

const { test, site } = useBrowser({ hasOwnServer: true });
const results = (page, awaited) => wordsOf(page.locator('#results'), awaited);
const unfold = (page, title) => page.locator('.fold-title').getByText(title, { exact: true }).click();
const plain = (words) => words.replace(/\s/g, ' ');
const ranked = (page) => page.getByRole('region', { name: 'Ranked options' });
const paramsOf = (page) => Object.fromEntries(new URLSearchParams(page.url().split('?')[1]));

const VILLAGE =
  '#/design?demand.population=1800&borehole.staticLevel=34.5+m&borehole.tests.0.flow=12+m3/h&borehole.tests.0.drawdown=8.4+m&delivery.length=640+m&delivery.rise=14.5+m&units=metric';
const REQUEST = {
  demand: { population: 1800 },
  borehole: { staticLevel: '34.5 m', tests: [{ flow: '12 m3/h', drawdown: '8.4 m' }] },
  delivery: { length: '640 m', rise: '14.5 m' },
  storage: { size: true },
};
const designed = async (more) => (await site.server.post('/v1/designs', { ...REQUEST, ...more })).body;

/** The request of the design that is shown. The one that it is compared with has a limit. */
async function submitted(page) {
  const [request] = await Promise.all([
    page.waitForRequest((sent) => sent.url().includes('v1/designs') && !sent.postDataJSON().limit),
    press(page, 'Find equipment'),
  ]);
  return request.postDataJSON();
}

test('the switch shows either practice, stays in the address, and says what the margins cost', async () => {
  const [recommended, leastCost] = [await designed(), await designed({ practice: 'least-cost' })];
  const [best, cheapest] = [recommended, leastCost].map(({ options }) =>
    options.find(({ supply }) => supply === 'engine'),
  );
  const page = await site.open(VILLAGE);
  const card = page.locator('article.engine');
  expect(await wordsOf(card)).toContain(plain(best.reason));
  const trade = await wordsOf(page.locator('.trades dl > div'), 'Diesel engine');
  const [, extra] = /and ([\d ]+) USD \([^)]+\) more over its life/.exec(trade);
  const [dearer, least] = [best, cheapest].map(({ result }) => result.economics.lifeCycleCost);
  expect(extra.replace(' ', '') / (dearer - least)).toBeCloseTo(1, 1);
  expect(trade).toContain('Keeps:');
  await press(page, 'See what the margins cost');
  expect(await wordsOf(page.locator(':focus'))).toBe('What the margins cost and buy');

  await press(page, 'Least cost');
  await card.getByText('of the margins of recommended practice').click();
  for (const { message, remedy } of cheapest.marginsMissed)
    expect(await wordsOf(card)).toContain(plain(`${message} ${remedy}`));
  expect(await wordsOf(page.locator('.trades dl > div'), 'Diesel engine')).toBe(trade);
  expect(paramsOf(page).practice).toBe('least-cost');

  const other = await site.open(page.url(), { viewport: { width: 360, height: 700 } });
  await other.getByLabel('Show each option’s reasons').check();
  expect((await ranked(other).locator('.reason').allInnerTexts()).map(plain)).toEqual(
    leastCost.options.map(({ reason }) => plain(reason)),
  );
  expect(await other.getByRole('button', { name: 'Least cost', pressed: true }).count()).toBe(1);
  expect(await barriersOn(other)).toEqual([]);

  // The practice goes with the station, and leads back to the same option.
  await other.getByRole('link', { name: /diesel engine option/ }).click();
  const steps = other.getByRole('navigation', { name: 'This station' });
  await steps.getByRole('link', { name: 'Check' }).click();
  await other.getByRole('heading', { name: 'Installed equipment' }).waitFor();
  await steps.getByRole('link', { name: 'Option' }).click();
  expect(await wordsOf(other.locator('.reason'))).toBe(plain(cheapest.reason));

  await page.goBack();
  await page.getByRole('button', { name: 'Recommended practice', pressed: true }).waitFor();
  expect(paramsOf(page).practice).toBeUndefined();
});

test('a margin that cannot be kept is named, with what would restore it', async () => {
  const page = await site.open(VILLAGE);
  await unfold(page, 'Practice and margins');
  // A lift of 80 m is 7.8 bar, so only a class of 78 bar would keep this margin.
  await box(page, 'Most working pressure').fill('10');
  await box(page, 'Height to the tank').fill('80');
  expect((await submitted(page)).margins).toEqual({ workingPressure: 0.1 });
  expect(await wordsOf(page.locator('article.grid .missed'), 'Spare pressure')).toMatch(
    /^No design on this supply keeps every margin.*Spare pressure in the pipes\. .*10%/,
  );
  expect(await barriersOn(page)).toEqual([]);
});

test('screens, pH, the test’s duration and the tank reach the request, the sketch and the result', async () => {
  const page = await site.open(VILLAGE, { viewport: { width: 360, height: 700 } });
  for (const title of ['Borehole', 'Tank']) await unfold(page, title);
  const typed = {
    'Borehole depth': '95',
    Screens: '60-66; 90-78',
    'pH of the water': '6',
    'Test duration': '6',
    'Days of storage': '1.5',
    'Tower height': '9',
  };
  for (const [label, value] of Object.entries(typed)) await box(page, label).fill(value);
  await press(page, 'Find equipment');
  expect(await wordsOf(page.locator('.field-error'))).toContain(
    'Screen 2: The foot of a screen must be below',
  );
  await box(page, 'Screens').fill('60-66; 78-90');
  const request = await submitted(page);
  expect(request).toMatchObject({
    borehole: {
      ph: 6,
      tests: [{ duration: '6 h' }],
      screens: [
        { from: '60 m', to: '66 m' },
        { from: '78 m', to: '90 m' },
      ],
    },
    storage: { days: 1.5, towerHeight: '9 m' },
  });
  expect(request.starter).toBeUndefined();
  expect(await page.locator('.sketch .screen').count()).toBe(2);
  expect(plain(await page.locator('.sketch').textContent())).toMatch(/Screens 60 m to 90 m.*Tower9 m/);

  // The site's warning is given once, and not again on each card.
  expect((await results(page, 'Tower')).match(/test ran for 6 h/g)).toHaveLength(1);
  const card = await wordsOf(page.locator('article.grid'));
  expect(card).toMatch(/Motor [\d.]+ kW, 400 V three-phase, 50 Hz.*Tower 9 m/);
  expect(Number(/Tank \D*([\d.]+) m³/.exec(card)[1])).toBeGreaterThanOrEqual(1.5 * 55.3);
  expect(await barriersOn(page)).toEqual([]);
});

test('where no motor suits the grid the page says so, and offers one once the catalog has it', async () => {
  const page = await site.open(VILLAGE.replace('1800', '1200'));
  await unfold(page, 'Grid supply');
  await page.getByLabel('Grid phases').selectOption('Single-phase');
  await box(page, 'Grid voltage').fill('120');
  await box(page, 'Frequency').fill('55');
  await box(page, 'Hours a day that the grid is on').fill('10');
  await press(page, 'Find equipment');
  expect(await wordsOf(page.locator('.field-error'))).toContain('50 Hz or 60 Hz');
  await box(page, 'Frequency').fill('60');
  expect((await submitted(page)).site.electricity).toEqual({
    phases: 1,
    voltage: '120 V',
    frequency: '60 Hz',
    hoursADay: '10 h',
  });
  expect(await results(page, 'no pump whose motor')).toContain('120 V single-phase 60 Hz');
  expect(await page.locator('article.grid').count()).toBe(0);

  const nameplate = { phases: 1, voltage: '120 V', frequency: '60 Hz', ratedCurrent: '22 A' };
  await site.server.admin('PUT', '/v1/catalog/local-pump', { ...localPump(), ...nameplate });
  await press(page, 'Find equipment');
  expect(await wordsOf(page.locator('article.grid'))).toContain('1.5 kW, 120 V single-phase, 60 Hz, 22 A');

  // A run through time asks when those ten hours are.
  await page.getByRole('link', { name: /the grid option/ }).click();
  await page.getByRole('link', { name: 'Over time' }).click();
  await box(page, 'Hours when the grid is on').fill('6-18');
  await press(page, 'Run it');
  expect(await wordsOf(page.locator('.field-error'))).toMatch(/12 h a day.*on for 10 h/);
  await box(page, 'Hours when the grid is on').fill('6-11, 14-19');
  await press(page, 'Run it');
  await results(page, 'Holds');
  await site.server.admin('DELETE', '/v1/catalog/local-pump');
});
