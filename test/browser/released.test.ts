import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect } from '@jest/globals';
import { packageFile } from '#seed';
import { barriersOn, download, useBrowser, wordsOf } from '../support/browser.ts';
import { emptyStore, startServer, wellwright } from '../support/product.ts';

// The addresses and their figures were copied from the pages of version 0.1.0, before designs had a practice.

const { test, site } = useBrowser();
const summaryOf = (page) => wordsOf(page.locator('.summary'), 'Flow');
const step = (page, name) =>
  page.getByRole('navigation', { name: 'This station' }).getByRole('link', { name }).click();

const SITE =
  'demand.population=1800&borehole.staticLevel=34.5+m&borehole.tests.0.flow=12+m%C2%B3%2Fh&borehole.tests.0.drawdown=8.4+m&delivery.length=640+m&delivery.rise=14.5+m&starter=soft';

test.each([
  [
    'equipment.type=submersible&equipment.pump=sp-8a-15&equipment.pumpDepth=48+m&equipment.riser=riser-pe-63&equipment.main=pe100-75-pn6&equipment.supply.type=grid&equipment.supply.starter=soft&equipment.cable=cable-1.5&option=grid_sp-8a-15',
    'Flow 2.1 L/s Head 61.7 m Power 2.83 kW A day 7.33 h',
  ],
  [
    'equipment.type=progressive-cavity&equipment.combination=pc-120-120&equipment.pumpDepth=48+m&equipment.main=pe100-75-pn6&equipment.engine=engine-3&equipment.engineSpeed=2290+rpm&equipment.pumpPulley=224+mm&option=engine_pc-120-120',
    'Flow 1.93 L/s Head 63.8 m Load 89% Fuel 0.764 L/h A day 7.97 h',
  ],
])(
  'a released check’s address gives the duty that it gave, and leads to its option (%#)',
  async (set, duty) => {
    const page = await site.open(`#/check?${SITE}&${set}&units=metric`);
    expect(await summaryOf(page)).toContain(duty);
    await step(page, 'Option');
    await page.locator('.reason').waitFor();
  },
);

test('a released link to an option that the design no longer lists still shows its pump', async () => {
  const page = await site.open(`#/option?${SITE}&option=generator_sp-17-6&units=metric`);
  await page.getByRole('heading', { name: 'SP 17-6' }).waitFor();
  expect(await wordsOf(page.locator('main'))).toMatch(/Generator · Least cost.*no longer lists this option/);
  // The file names no pump, so its curve tells: this is the SP 17-6 at 4 L/s.
  const network = await download(page, 'EPANET file');
  expect(network.bytes.toString()).toMatch(/^pump\t4\t48\.05$/m);
  expect(await barriersOn(page)).toEqual([]);

  const unknown = await site.open(`#/option?${SITE}&option=generator_no-such-pump&units=metric`);
  await unknown.getByText('This option is not in the design.').waitFor();
});

test('results that the released version saved read as they did, print, and lead on', async () => {
  const fixture = (ending) => packageFile('test', 'fixtures', 'backups', `0.1.0${ending}`);
  const { results, answers } = JSON.parse(gunzipSync(readFileSync(fixture('.answers.json.gz'))));
  const token = Object.keys(answers)
    .find((path) => path.startsWith('/v1/shared/'))
    .split('/')[3];
  const store = await emptyStore();
  expect(wellwright(['restore', fixture('.backup')], { env: store.env })).toMatchObject({ status: 0 });
  const [usual, restored] = [site.server, await startServer(store)];
  site.server = restored;
  try {
    const page = await site.open(`#/project?token=${token}&units=metric`);
    const project = page.url();
    for (const { id, kind, answer } of results.map((path) => answers[path])) {
      if (kind === 'network') continue;
      await page.goto(project);
      await page.locator(`tbody a[href*="${id}"]`).click();
      if (kind === 'design') {
        const links = page.getByRole('region', { name: 'Ranked options' }).getByRole('link');
        await links.first().waitFor();
        expect(await links.allInnerTexts()).toEqual(
          answer.options.map(({ result }) => result.components[0].name),
        );
        expect(await wordsOf(page.locator('main'))).not.toMatch(/undefined|NaN|margin/);
        await links.first().click();
      }
      const { economics } = answer.options?.[0].result ?? answer;
      const bill = await wordsOf(page.getByRole('region', { name: 'Bill of quantities' }).locator('tfoot'));
      expect(bill.replace(/\D/g, '')).toBe(economics.capitalCost.toFixed(0));
      expect(await wordsOf(page.locator('main'))).not.toMatch(/undefined|NaN/);
      expect((await download(page, 'Proposal as PDF')).bytes.subarray(0, 4).toString()).toBe('%PDF');
      await step(page, 'Check');
      await page.getByRole('heading', { name: 'Installed equipment' }).waitFor();
      const { flow } = (answer.options?.[0].result ?? answer).operatingPoint;
      const [, checked] = /Flow ([\d.]+)/.exec(await wordsOf(page.locator('.pair'), 'Flow'));
      expect(checked / flow.value).toBeCloseTo(1, 1);
    }
    await page.close();
  } finally {
    site.server = usual;
    await restored.stop();
    await store.remove();
  }
});
