import { expect } from '@jest/globals';
import { barriersOn, box, designExample, press, useBrowser, wordsOf } from '../support/browser.ts';

const { test, site } = useBrowser();
const summaryOf = (page, awaited) => wordsOf(page.locator('.summary'), awaited);
const figureOf = (text, label) => Number(new RegExp(`${label} ([\\d.]+)`).exec(text)[1]);

async function openAsCheck(supply) {
  const page = await site.open();
  await designExample(page);
  await page.getByRole('link', { name: new RegExp(`for the ${supply} option`) }).click();
  const asOption = await summaryOf(page, 'Flow');
  await page.getByRole('navigation', { name: 'This station' }).getByRole('link', { name: 'Check' }).click();
  await page.getByRole('heading', { name: 'Installed equipment' }).waitFor();
  return { page, asOption };
}

test.each(['grid', 'generator', 'diesel engine'])(
  'the %s option opens as a check with the same figures',
  async (supply) => {
    const { page, asOption } = await openAsCheck(supply);
    expect(asOption).toContain(await summaryOf(page, 'Flow'));
  },
);

test('flow, load and fuel follow the engine speed and the pulley, with no connection', async () => {
  const { page } = await openAsCheck('diesel engine');
  const before = await summaryOf(page, 'Flow');
  await page.context().setOffline(true);
  await page.getByRole('slider', { name: 'Adjust the engine speed' }).press('End');
  const faster = await summaryOf(page);
  expect(await box(page, 'Engine speed').inputValue()).toBe('2600');
  for (const label of ['Flow', 'Load', 'Fuel'])
    expect(figureOf(faster, label)).toBeGreaterThan(figureOf(before, label));
  const smaller = Number(await box(page, 'Pump pulley').inputValue());
  await page.getByRole('slider', { name: 'Adjust the pump pulley' }).press('ArrowRight');
  const larger = Number(await box(page, 'Pump pulley').inputValue());
  expect(larger).toBeGreaterThan(smaller);
  expect(figureOf(await summaryOf(page), 'Flow')).toBeLessThan(figureOf(faster, 'Flow'));

  await page.context().setOffline(false);
  await page.waitForURL(new RegExp(`pumpPulley=${larger}\\+mm`));
  expect(await summaryOf(await site.open(page.url()), 'Flow')).toBe(await summaryOf(page));
});

test('equipment is picked by searching, and a measurement is compared', async () => {
  const { page } = await openAsCheck('grid');
  await page.getByRole('combobox', { name: 'Pump', exact: true }).fill('grundfos 8a-25');
  await page.keyboard.press('Enter');
  expect(await wordsOf(page.locator('.findings'), 'safe yield')).toMatch(
    /safe yield is 2.67 L\/s\. Throttle the pump.*Or choose a pump made for/,
  );
  await page.getByRole('combobox', { name: 'Cable' }).fill('');
  await page.keyboard.press('Tab');
  await page.waitForURL((url) => url.hash.includes('sp-8a-25') && !url.hash.includes('cable'));

  const flow = figureOf(await summaryOf(page), 'Flow');
  await box(page, 'Measured flow').fill(`${0.75 * flow} L/s`);
  expect(await wordsOf(page.getByRole('status'), 'expected')).toMatch(/25% below the expected.*worn pump/);
  await box(page, 'Pump depth').fill('-4');
  expect(await wordsOf(page.getByRole('alert'))).toContain('too low');
});

test.each([
  ['Submersible', 'SP '],
  ['Progressive cavity', 'rpm'],
  ['Engine', 'Lister Petter TR1'],
  ['Pipe', 'PE100'],
])('the %s selection lists options', async (tab, words) => {
  const page = await site.open('#/select');
  await page.getByRole('link', { name: tab, exact: true }).click();
  await press(page, 'Load an example');
  await press(page, 'Select');
  expect(await wordsOf(page.getByRole('region', { name: 'Selection' }))).toContain(words);
});

test('the catalog is filtered, and shows curves and provenance', async () => {
  const page = await site.open('#/catalog');
  await page.getByLabel('Kind').selectOption('engine');
  await page.getByLabel('Basis').selectOption('published');
  await page.getByRole('searchbox').fill('tr2');
  const listed = page.getByRole('region', { name: 'Components' }).getByRole('link');
  await listed.filter({ hasText: 'TR2' }).waitFor();
  await listed.nth(1).waitFor({ state: 'detached' });
  expect(await listed.allInnerTexts()).toEqual(['Lister Petter TR2']);
  await page.getByRole('link', { name: 'Lister Petter TR2' }).click();
  expect(await wordsOf(page.locator('main'), 'against speed')).toContain(
    'Published; clutch illustrative; specific fuel illustrative',
  );
  expect(await wordsOf((await site.open('#/component?key=sp-5a-13')).getByRole('alert'))).toContain(
    'The nearest is',
  );
});

test.each([1280, 360])('at %d px wide, no page has a serious barrier', async (width) => {
  const page = await site.open('', { viewport: { width, height: 740 } });
  const steps = [
    () => designExample(page),
    async () => {
      for (const summary of await page.locator('summary').all()) await summary.click();
    },
    () =>
      page
        .getByRole('link', { name: /diesel engine option/ })
        .click()
        .then(() => page.locator('figure svg').first().waitFor()),
    () =>
      page
        .getByRole('navigation', { name: 'This station' })
        .getByRole('link', { name: 'Check' })
        .click()
        .then(() => page.getByRole('combobox', { name: 'Main' }).click()),
    () =>
      page
        .goto(`${site.server.url}/#/select?for=engines&power=3+kW`)
        .then(() => page.getByRole('table').waitFor()),
    () =>
      page
        .goto(`${site.server.url}/#/catalog`)
        .then(() => page.getByRole('link', { name: 'SP 2A-6', exact: true }).waitFor()),
    () =>
      page
        .goto(`${site.server.url}/#/component?key=pc-120-120`)
        .then(() => page.locator('figure svg').first().waitFor()),
  ];
  for (const step of steps) {
    await step();
    expect(await barriersOn(page)).toEqual([]);
  }
});
