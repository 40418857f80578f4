import { expect } from '@jest/globals';
import { barriersOn, box, download, press, useBrowser, wordsOf } from '../support/browser.ts';
import { PASSWORD } from '../support/product.ts';

const { test, site } = useBrowser({ hasOwnServer: true });

const REPORT = {
  People: '1250',
  'Water level at rest': '27',
  'Tested yield': '9',
  Drawdown: '6.5',
  'Distance to the tank': '480',
  'Height to the tank': '18',
  'Name of the site': 'Kwa Mutonga',
};
const SUN = {
  Latitude: '-1.4',
  Longitude: '37.9',
  'Sun on level ground, January to December': '6.2 6.5 6.3 5.7 5.2 4.8 4.7 5.1 6 6.1 5.6 5.7',
};
const SHEET = 'name,population,static level (m),distance (m),rise (m)\nKiio,400,18,200,9';

const follow = (page, name) => page.getByRole('link', { name }).first().click();
const stepsOf = (page) => page.getByRole('navigation', { name: 'This station' }).getByRole('link');
const step = (page, name) => stepsOf(page).getByText(name, { exact: true }).click();
const resultsOf = (page, awaited) => wordsOf(page.locator('#results'), awaited);
const timetableOn = (page) => wordsOf(page.getByRole('region', { name: 'Timetable' }));
const summaryOf = (page) => wordsOf(page.locator('.summary'), 'Capital');

async function type(page, values) {
  for (const [label, value] of Object.entries(values)) await box(page, label).fill(value);
}

async function edit(page, label, before, after) {
  await box(page, label).fill((await box(page, label).inputValue()).replace(before, after));
}

async function save(page, values) {
  await press(page, 'Save to a project');
  await type(page, values);
  await press(page, 'Save');
  await page.getByText('Saved in').waitFor();
  await press(page, 'Close');
}

test('a borehole report is typed once, and reaches the taps, the timetable and the proposal', async () => {
  const page = await site.open(/http\S+setup\S+/.exec(site.server.output)[0]);
  await box(page, 'Name or email').fill('chief');
  await page.getByLabel('New password').fill(PASSWORD);
  await press(page, 'Make the administrator');
  await box(page, 'Their name or email').waitFor();

  // The design, and then solar against diesel.
  await follow(page, 'Design');
  await page.getByLabel('Currency').selectOption('KES');
  await page.getByLabel('1 USD = how many KES').fill('130');
  await page.keyboard.press('Enter');
  await type(page, REPORT);
  await press(page, 'Find equipment');
  // 1,250 people × 1.025¹⁰ × 20 L × 1.2.
  expect(await resultsOf(page, 'best of each')).toContain('Kwa Mutonga: the demand is 38.4 m³');
  await press(page, 'Compare with solar');
  await box(page, 'Latitude').and(page.locator(':focus')).waitFor();
  await type(page, SUN);
  await press(page, 'Find equipment');
  expect(await wordsOf(page.locator('.solar-verdict'))).toContain('KES');
  await follow(page, /the solar option/);
  await summaryOf(page);
  expect(await stepsOf(page).allInnerTexts()).toEqual([
    'Option',
    'Check',
    'What if…',
    'Over time',
    'Network',
  ]);
  await step(page, 'Over time');
  // A recommended design may leave 2% of its worst month unmet, so its week must not fail.
  expect(await resultsOf(page, 'Holds')).toMatch(
    /^(Passes The demand is met|Works, with warnings People first go short.*the check allows)/,
  );
  await step(page, 'Option');

  // One option, its tank through a week, and its timetable.
  await follow(page, 'All options');
  await follow(page, /the grid option/);
  const asOption = await summaryOf(page);
  const [, tank] = /Tank .*?(\d+) m³/.exec(await wordsOf(page.locator('.pair')));
  await step(page, 'Check');
  expect(await box(page, 'People').inputValue()).toBe('1250');
  await step(page, 'Over time');
  expect(await resultsOf(page, 'Holds')).toMatch(new RegExp(`Demand 269 m³.*KES.*Holds ${tank} m³`));
  await box(page, 'Tank').fill('40');
  await press(page, 'Run it');
  await resultsOf(page, /Holds\s*40\sm³/);
  const asked = [];
  page.on('request', (request) => asked.push(new URL(request.url()).pathname));
  await save(page, { 'Save it as': 'The week', 'New project': 'Kitui' });
  expect(asked).toContain('/v1/projects');
  expect(asked).not.toContain('/v1/simulations');
  await step(page, 'Schedule');
  await page.getByRole('region', { name: 'Timetable' }).waitFor();
  expect(await box(page, 'Tank').inputValue()).toBe('40');
  expect(await box(page, 'Price of a kWh in each hour from midnight').count()).toBe(1);
  expect((await download(page, 'Timetable as PDF')).name).toBe('kwa-mutonga-timetable.pdf');
  const timetable = await timetableOn(page);
  await save(page, { 'Save it as': 'The hours' });

  // The floor is 2 m below the inlet, and the peak hour draws 12% of the day's water.
  await step(page, 'Network');
  await page.getByRole('region', { name: 'From the station' }).waitFor();
  expect((await box(page, 'Nodes').inputValue()).split('\n').slice(1)).toEqual([
    `Tank, tank, 16, , , 2, ${tank}`,
    'Village, , , 1.28, 6',
  ]);
  expect(await box(page, 'Name of the site').inputValue()).toBe('Kwa Mutonga');
  await edit(page, 'Nodes', 'Village, , ,', 'Village, , 2,');
  await edit(page, 'Pipes', 'Village, ,', 'Village, 700,');
  await press(page, 'Size the pipes');
  expect(await resultsOf(page, 'It is proven')).toContain('Amount (KES)');
  expect(await barriersOn(page)).toEqual([]);
  await save(page, { 'Save it as': 'The taps' });

  // Back at the same option, for its proposal.
  await step(page, 'Option');
  expect(await summaryOf(page)).toBe(asOption);
  const proposal = await download(page, 'Proposal as PDF');
  expect(proposal.name).toBe('kwa-mutonga-proposal.pdf');
  expect(proposal.bytes.subarray(0, 4).toString()).toBe('%PDF');
  await save(page, {});

  // A batch's row goes on in the same way, and does not write over the network that was typed.
  await follow(page, 'Batch');
  await page.getByRole('button', { name: 'Choose a file' }).waitFor();
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'lot.csv', mimeType: 'text/csv', buffer: Buffer.from(SHEET) });
  await press(page, 'Run 1 site');
  await follow(page, 'Kiio');
  expect(await resultsOf(page, 'best of each')).toContain('Costs are in KES');
  await follow(page, 'All sites');
  await follow(page, 'Kiio');
  await follow(page, /the grid option/);
  await step(page, 'Network');
  await page.getByText('was not started from this station').waitFor();
  expect(await box(page, 'Pipes').inputValue()).toContain('700');
  await press(page, 'Replace it with this station’s');
  expect(await box(page, 'Nodes').inputValue()).toContain('Tank, tank, 7,');

  // Another browser, which knows neither the site nor its currency, goes on from what was saved.
  const later = await site.open('#/projects', { viewport: { width: 360, height: 700 } });
  await box(later, 'Name or email').fill('chief');
  await later.getByLabel('Password', { exact: true }).fill(PASSWORD);
  await press(later, 'Sign in');
  await follow(later, 'Kitui');
  await later.getByRole('heading', { name: 'Kitui' }).waitFor();
  const project = later.url();
  const reopen = async (name) => {
    await later.goto(project);
    await follow(later, name);
    await later.getByRole('heading', { name }).waitFor();
  };

  await reopen('The week');
  expect(await wordsOf(later.locator('.trio'))).toMatch(/KES.*Holds 40 m³/);
  expect(await barriersOn(later)).toEqual([]);
  await press(later, 'Recalculate');
  await later.getByText('Nothing differs.').waitFor();
  await follow(later, 'Open in the form');
  expect(await box(later, 'Tank').inputValue()).toBe('40');
  await box(later, 'Tank').fill('25');
  await press(later, 'Run it');
  expect(await resultsOf(later, /Holds\s*25\sm³/)).toContain('KES');

  await reopen('The hours');
  expect(await timetableOn(later)).toBe(timetable);
  expect((await download(later, 'Timetable as PDF')).bytes.subarray(0, 4).toString()).toBe('%PDF');
  await step(later, 'Over time');
  expect(await resultsOf(later, 'Holds')).toContain('Holds 40 m³');

  // A saved network leads back to its station, from its page and from its form.
  await reopen('The taps');
  expect(await wordsOf(later.locator('.summary'))).toContain('Pipe 700 m Drawn 1.28 L/s');
  await step(later, 'Option');
  expect(await summaryOf(later)).toBe(asOption);
  await reopen('The taps');
  await press(later, 'Open in the form');
  expect(await wordsOf(later.getByRole('region', { name: 'From the station' }))).not.toContain('not started');
  await press(later, 'Solve');
  expect(await resultsOf(later, 'Drawn')).toContain('Pipe 700 m Drawn 1.28 L/s');
  await step(later, 'Option');
  expect(await summaryOf(later)).toBe(asOption);

  await later.goto(project);
  await follow(later, 'Kwa Mutonga');
  await follow(later, /the grid option/);
  expect(await summaryOf(later)).toBe(asOption);
  expect(await barriersOn(later)).toEqual([]);
  await step(later, 'Over time');
  expect(await resultsOf(later, 'Holds')).toMatch(new RegExp(`KES.*Holds ${tank} m³`));

  // A changed check is a station of its own, and no longer that option.
  await step(later, 'Check');
  await box(later, 'People').fill('900');
  await stepsOf(later).getByText('Option').waitFor({ state: 'detached' });
});
