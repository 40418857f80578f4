import { describe, expect, test } from '@jest/globals';
import { seedCatalog, seedDocuments } from '#seed';
import { edited, example } from '../../test/support/cases.ts';
import { runCheck, runDesign } from './index.ts';

const catalog = seedCatalog();
const design = (changes = {}, name = 'design-village') =>
  runDesign(edited(example(name), { limit: 1, ...changes }), catalog);
const best = (supply, changes, name) => design({ supplies: [supply], ...changes }, name).options[0];
const checked = ({ check }, changes) => runCheck(edited(check, changes), catalog);
const codesOf = ({ findings }, severity) =>
  findings.filter((finding) => !severity || finding.severity === severity).map(({ code }) => code);
const missedBy = ({ marginsMissed }) => marginsMissed.map(({ margin }) => margin);
const costOf = ({ result }) => result.economics.lifeCycleCost;

describe('the practice', () => {
  test('is recommended unless least cost is asked for, which is cheaper and says what it misses', () => {
    const [recommended, cheapest] = [undefined, 'least-cost'].map((practice) =>
      design({ practice, supplies: ['solar'] }, 'design-solar'),
    );
    expect([recommended.practice, cheapest.practice]).toEqual(['recommended', 'least-cost']);
    expect(missedBy(recommended.options[0])).toEqual([]);
    expect(missedBy(cheapest.options[0])).toEqual(expect.arrayContaining(['array-ratio', 'solar-shortfall']));
    expect(cheapest.options[0].findings).toEqual([]);
    expect(costOf(cheapest.options[0])).toBeLessThan(costOf(recommended.options[0]));
  });

  test('keeps a solar set to 2.5 times its motor, 2% unmet and a day in the tank', () => {
    const { solar, motor, storage } = best('solar', {}, 'design-solar').result;
    expect(solar.arrayPower.value).toBeLessThanOrEqual(2.5 * motor.power.value);
    expect(solar.unmetShare).toBeLessThanOrEqual(0.02);
    expect(storage.volume.value).toBeGreaterThanOrEqual(solar.dailyDemand.value);
  });

  test.each(['grid', 'generator', 'engine'])('on %s serves with the water as low as is asked', (supply) => {
    const lower = { 'borehole.staticLevel': '46.5 m', 'demand.pumpingHours': '24 h' };
    expect(codesOf(checked(best(supply), lower), 'fail')).toContain('submergence');
    expect(codesOf(checked(best(supply, { 'margins.waterFall': '12 m' }), lower), 'fail')).toEqual([]);
  });

  test("gives way to a request's own limit", () => {
    const loadOf = (changes) => best('engine', changes).result.operatingPoint.engineLoad;
    expect(loadOf({ 'margins.dieselLoad': 0.5 })).toBeLessThanOrEqual(0.5);
    expect(loadOf({ 'margins.dieselLoad': 0.5, 'rules.engine-overload.fail': 0.9 })).toBeGreaterThan(0.5);
  });
});

describe('where a margin cannot be kept', () => {
  // The water stands at 42.3 m while the pump runs, so a fall of 5 m leaves under 2 m above any pump.
  const shallow = { 'borehole.depth': '48 m' };

  test('only that one is given up, and the depth that the remedy names restores it', () => {
    const option = best('grid', shallow);
    expect(missedBy(option)).toEqual(['water-fall']);
    expect(option.findings).toMatchObject([
      { code: 'practice-relaxed', severity: 'warn', message: expect.stringContaining('water-fall') },
    ]);
    const [, depth] = /more than ([\d.]+) m deep/.exec(option.findings[0].remedy);
    expect(missedBy(best('grid', { 'borehole.depth': `${Math.ceil(depth)} m` }))).toEqual([]);
  });

  test('the reason names the supply that keeps them all', () => {
    const { options } = design({
      supplies: ['grid', 'generator'],
      'candidates.generators': ['cummins-c38d5'],
    });
    expect(options.map(missedBy)).toEqual([[], ['light-load']]);
    expect(options[1].reason).toMatch(/^No design on a generator keeps every margin.*which is on the grid\./);
  });
});

test.each(['grid', 'engine', 'solar'])('on %s the headroom is where the check starts to fail', (supply) => {
  const request = edited(example('design-solar'), { demand: { dailyVolume: '40 m3' }, limit: 1 });
  const [option] = runDesign({ ...request, supplies: [supply] }, catalog).options;
  const { waterFall, demandGrowth } = option.headroom;
  const tank = { storage: { volume: option.result.storage.volume } };
  const fails = (changes) => checked(option, { ...tank, ...changes }).verdict === 'fail';
  const lowered = (fall) => fails({ 'borehole.staticLevel': `${28 + fall} m` });
  const grown = (share) => fails({ 'demand.dailyVolume': `${40 * (1 + share)} m3` });
  expect([lowered(waterFall.value), lowered(waterFall.value + 0.5)]).toEqual([false, true]);
  expect([grown(demandGrowth), grown(demandGrowth + 0.01)]).toEqual([false, true]);
});

test('a pump that is too strong for the borehole gets a valve or a drive, without which it fails', () => {
  const option = best('grid', {
    'borehole.safeYield': '7.6 m3/h',
    'candidates.submersibles': ['sp-8a-25'],
  });
  const { throttle, speedRatio } = option.result.setting;
  expect(throttle ?? speedRatio).toBeDefined();
  expect(option.result.verdict).not.toBe('fail');
  expect(option.reason).toMatch(/is set (to )?\d+%/);
  const unregulated = { 'equipment.throttle': undefined, 'equipment.speedRatio': undefined };
  expect(codesOf(checked(option, unregulated), 'fail')).toContain('yield-exceeded');
});

test('a soft starter is chosen where its smaller generator costs less', () => {
  const [free, direct] = [undefined, 'direct-on-line'].map((starter) =>
    best('generator', { starter, 'demand.population': 700 }),
  );
  expect([free, direct].map(({ result }) => result.setting.starter)).toEqual(['soft', 'direct-on-line']);
  expect(costOf(free)).toBeLessThan(costOf(direct));
});

test('a high main steps down its class, holds the shut-off head, and costs less than one class would', () => {
  const high = { delivery: { length: '3000 m', rise: '90 m' } };
  const option = best('grid', high);
  const classes = option.result.mainSections.map(({ pipe }) => catalog.get(pipe).pressureLimit);
  expect(classes).toEqual(classes.toSorted((first, second) => second - first));
  expect(new Set(classes).size).toBeGreaterThan(1);
  expect(codesOf(option.result)).not.toContain('pipe-pressure');
  const whole = best('grid', { ...high, 'parameters.shortestSection': '3000 m' });
  expect(whole.result.mainSections).toBeUndefined();
  expect(costOf(option)).toBeLessThan(costOf(whole));
});

test('the pump is set in plain casing, below a screen that covers its usual depth', () => {
  const depth = best('grid').result.setting.pumpDepth.value;
  const option = best('grid', { 'borehole.screens': [{ from: '46 m', to: `${depth + 6} m` }] });
  expect(option.result.setting.pumpDepth.value).toBeGreaterThanOrEqual(depth + 7);
  expect(codesOf(option.result)).not.toContain('screen');
  expect(option.result.billOfQuantities.map(({ item }) => item)).toContain('sleeve');
});

test.each(['recommended', 'least-cost'])(
  'under %s practice, acid water gets no steel that it can do without',
  (practice) => {
    const dear = {
      ...seedDocuments().find(({ key }) => key === 'riser-pvc-50'),
      price: { amount: 500, currency: 'USD' },
    };
    const pipes = ['riser-steel-50', dear, 'pe100-75-pn16'];
    const riserIn = (ph, offered = pipes) =>
      best('grid', { practice, 'borehole.ph': ph, 'candidates.pipes': offered });
    expect(riserIn(7).check.equipment.riser).toBe('riser-steel-50');
    expect(riserIn(6).check.equipment.riser.material).toBe('pvc');
    expect(codesOf(riserIn(6, pipes.toSpliced(1, 1)).result)).toContain('corrosive-water');
  },
);

describe("the grid's", () => {
  test('frequency rules out every seed motor at 60 Hz, and the answer says so', () => {
    const { options, findings } = design({
      supplies: ['grid', 'engine'],
      'site.electricity.frequency': '60 Hz',
    });
    expect(options.map(({ supply }) => supply)).toEqual(['engine']);
    expect(findings).toMatchObject([{ code: 'no-design', message: expect.stringContaining('60 Hz') }]);
  });

  test('hours shorten its own pumping day and no other', () => {
    const { options } = design({
      supplies: ['grid', 'engine'],
      'demand.population': 1200,
      'site.electricity.hoursADay': '4.5 h',
    });
    const hoursOn = (wanted) => options.find(({ supply }) => supply === wanted).result.daily.hours.value;
    expect(hoursOn('grid')).toBeLessThanOrEqual(4.5);
    expect(options[1].check.demand).toEqual(options[0].check.demand);
  });
});

// The borehole has room for a pump 5 m lower, but not in whole lengths of a column or a straight riser.
test.each([
  ['35.4 m', '47 m', '1.38 m', { flow: '2531 L/h', drawdown: '3.91 m' }, '918 m', 282],
  ['115 m', '129 m', '4.05 m', { flow: '18382 L/h', drawdown: '4.61 m' }, '8090 m', 1110],
])(
  'water at %s in a borehole %s deep gets a design on each supply',
  (staticLevel, depth, seasonalDrop, test, length, population) => {
    const { options } = design({
      borehole: { staticLevel, depth, seasonalDrop, tests: [test] },
      delivery: { length, rise: '12 m' },
      demand: { population },
    });
    expect(options.map(({ supply }) => supply).sort()).toEqual(['engine', 'generator', 'grid']);
  },
);
