import { expect } from '@jest/globals';
import { barriersOn, box, press, useBrowser, wordsOf } from '../support/browser.ts';

const { test, site } = useBrowser();
const addressOf = (page, params) => `#/${page}?${new URLSearchParams({ ...params, units: 'metric' })}`;
const factsOf = (page, awaited) => wordsOf(page.locator('.pair'), awaited);
const step = (page, name) =>
  page.getByRole('navigation', { name: 'This station' }).getByRole('link', { name }).click();

async function pick(page, name, words) {
  await page.getByRole('combobox', { name, exact: true }).fill(words);
  await page.keyboard.press('Enter');
}

const siteOf = (dailyVolume, more) => ({
  'demand.dailyVolume': `${dailyVolume} m3`,
  'borehole.staticLevel': '15 m',
  'borehole.tests.0.flow': '12 m3/h',
  'borehole.tests.0.drawdown': '8.4 m',
  'delivery.length': '50 m',
  'delivery.rise': '5 m',
  supplies: 'grid',
  ...more,
});
const HIGH_MAIN = siteOf(40, { 'delivery.length': '3000 m', 'delivery.rise': '90 m' });

test.each([
  ['a main of several pipes', HIGH_MAIN, /Main, section 2/, 'equipment.mainSections.1.pipe'],
  ['a soft starter', siteOf(40, { starter: 'soft' }), /Soft starter/, 'equipment.supply.starter'],
  ['a valve', siteOf(12, { 'borehole.safeYield': '1.6 m3/h' }), /Kv.*% open/, 'equipment.throttle.kv'],
  [
    'a drive',
    siteOf(8, { 'borehole.safeYield': '1.1 m3/h' }),
    /drive, at \d+% of the rated speed/,
    'equipment.speedRatio',
  ],
])('an option with %s opens as a check of the same station', async (_, params, words, path) => {
  const page = await site.open(addressOf('design', params));
  await page.getByRole('link', { name: /the grid option/ }).click();
  const asOption = await factsOf(page);
  expect(asOption).toMatch(words);
  await step(page, 'Check');
  await page.getByRole('heading', { name: 'Installed equipment' }).waitFor();
  expect(page.url()).toContain(`${path}=`);
  expect(await factsOf(page)).toBe(asOption);
  expect(await factsOf(await site.open(page.url()))).toBe(asOption);
  await step(page, 'Over time');
  await page.locator('#results').getByText('Holds', { exact: true }).waitFor();
});

const ONE_PIPE = {
  ...siteOf(20, { 'delivery.length': '1000 m', 'delivery.rise': '30 m' }),
  'equipment.pump': 'sp-5a-17',
  'equipment.pumpDepth': '35 m',
  'equipment.riser': 'riser-pe-50',
  'equipment.main': 'pe100-63-pn10',
};

test('a check takes a main of unlike pipes, whose sections are added, judged and removed', async () => {
  const page = await site.open(addressOf('check', ONE_PIPE), { viewport: { width: 360, height: 700 } });
  const asOnePipe = await factsOf(page);
  await press(page, 'Add a section of another pipe');
  expect(await box(page, 'Length of section 1').inputValue()).toBe('500');
  await pick(page, 'Main, section 2', 'PE100 40 mm PN10');
  await box(page, 'Length of section 1').fill('1.2 km');
  expect(await wordsOf(page.locator('.field-error'))).toMatch(/main is 1000 m long.*take 1200 m/);
  await box(page, 'Length of section 1').fill('700');
  expect(await wordsOf(page.locator('.rest'))).toContain('300 m');

  const { body } = await site.server.post('/v1/checks', {
    demand: { dailyVolume: '20 m3' },
    borehole: { staticLevel: '15 m', tests: [{ flow: '12 m3/h', drawdown: '8.4 m' }] },
    delivery: { length: '1000 m', rise: '30 m' },
    equipment: {
      type: 'submersible',
      pump: 'sp-5a-17',
      pumpDepth: '35 m',
      riser: 'riser-pe-50',
      mainSections: [
        { pipe: 'pe100-63-pn10', length: '700 m' },
        { pipe: 'pe100-40-pn10', length: '300 m' },
      ],
      supply: { type: 'grid' },
    },
  });
  const facts = await factsOf(page, 'section 2');
  expect(facts).toMatch(/63 mm PN10, 0 to 700 m.*40 mm PN10, 700 to 1000 m/);
  expect(Number(/Flow ([\d.]+)/.exec(facts)[1])).toBeCloseTo(body.operatingPoint.flow.value, 2);
  expect(await barriersOn(page)).toEqual([]);

  await page.waitForURL(/length=700/);
  await page.reload();
  expect(await factsOf(page)).toBe(facts);
  await press(page, 'Remove section 2');
  expect(await factsOf(page)).toBe(asOnePipe);
});

test('a main of several pipes can be swept over its length', async () => {
  const sections = {
    'equipment.mainSections.0.length': '700 m',
    'equipment.mainSections.1.pipe': 'pe100-50-pn10',
  };
  const page = await site.open(addressOf('sweep', { ...ONE_PIPE, ...sections }));
  await page.getByLabel('Input to vary').selectOption({ label: 'Distance to the tank' });
  await box(page, 'From').fill('500');
  await box(page, 'To').fill('1500');
  const [response] = await Promise.all([page.waitForResponse(/v1\/sweeps/), press(page, 'Work it out')]);
  expect(await response.text()).not.toContain('add up');
  await page.locator('#results [role=img] svg').first().waitFor();
});
