import { describe, expect, test } from '@jest/globals';
import { seedCatalog } from '#seed';
import { edited, example, faultsOf, submersible } from '../../test/support/cases.ts';
import { runCheck } from './index.ts';

const catalog = seedCatalog();
const base = example('check-solar');
const check = (changes = {}) => runCheck(edited(base, changes), catalog);
const refusal = (changes) => faultsOf(() => check(changes));
const found = (result, code) => result.findings.find((finding) => finding.code === code);
const lifted = ({ solar }) => solar.months.map(({ dailyVolume }) => dailyVolume.value);
const withPower = (kilowatts, more = {}) => ({
  'equipment.supply': { type: 'solar', arrayPower: `${kilowatts} kW`, tilt: 30 },
  ...more,
});
const DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const MEANS = base.site.solar.irradiation.map(Number.parseFloat);

test('a solar check gives the array, each month, the worst one, the days short and the overflow', () => {
  const { solar, daily, verdict, storage, billOfQuantities } = check();
  expect(verdict).toBe('warn');
  expect(solar.arrayPower).toEqual({ value: 2.7, unit: 'kW' });
  expect(solar.months.map(({ month, irradiation }) => [month, irradiation.value])).toEqual(
    MEANS.map((mean, index) => [index + 1, mean]),
  );
  expect([11, 12, 1]).toContain(solar.worstMonth);
  for (const { delivered, shortfall } of solar.months)
    expect(delivered.value + shortfall.value).toBeCloseTo(25, 3);

  const pumped = lifted({ solar }).reduce((sum, volume, month) => sum + volume * DAYS[month], 0);
  expect(pumped - solar.overflow.value).toBeCloseTo(365 * 25 - solar.shortfall.value, 1);
  expect(365 * daily.volume.value).toBeCloseTo(365 * 25 - solar.shortfall.value, 1);
  expect(storage).toMatchObject({ volume: { value: 30 }, isCosted: false });
  expect(billOfQuantities.find(({ item }) => item === 'modules')).toMatchObject({
    quantity: 9,
    amount: 9 * 145,
  });
  expect(billOfQuantities.map(({ item }) => item)).not.toContain('tank');
});

test('with power to spare, the pump runs as it does on the grid', () => {
  const onGrid = check({ 'equipment.supply': { type: 'grid' } }).operatingPoint;
  const { flow, head, electricPower } = check(withPower(20)).operatingPoint;
  expect([flow, head, electricPower]).toEqual([onGrid.flow, onGrid.head, onGrid.electricPower]);
});

describe('on a flat system of 32 m', () => {
  const flat = {
    borehole: { staticLevel: '32 m', seasonalDrop: '0 m' },
    delivery: { length: '0 m', rise: '0 m', fittings: [] },
    'equipment.riser': 'riser-steel-100',
    'equipment.cable': 'cable-70',
  };
  const pump = {
    kind: 'submersible',
    key: 'straight',
    diameter: '98 mm',
    motorPower: '1.5 kW',
    voltage: '400 V',
    phases: 3,
    rating: {
      units: { flow: 'L/s', head: 'm', shaftPower: 'kW', electricPower: 'kW' },
      points: [
        { flow: 0.5, head: 62.5, shaftPower: 1, electricPower: 1.25 },
        { flow: 2, head: 25, shaftPower: 1, electricPower: 1.25 },
      ],
    },
  };

  test('a pump held to the safe yield follows the affinity laws', () => {
    // 1 L/s at 50 m becomes 0.8 L/s at 32 m at 80% speed, taking 0.8³ kW, with 0.8² of the motor's 0.25 kW loss.
    const result = check(withPower(10, { ...flat, 'equipment.pump': pump, 'borehole.safeYield': '0.8 L/s' }));
    expect(result.operatingPoint).toMatchObject({
      flow: { value: 0.8 },
      shaftPower: { value: expect.closeTo(0.512, 3) },
      electricPower: { value: expect.closeTo(0.672, 3) },
    });
    expect(found(result, 'flow-limited').remedy).toContain('80% of full speed');
    expect(Math.max(...result.solar.typicalDay.points.map(({ flow }) => flow))).toBeCloseTo(0.8, 1.5);
  });

  test('it stands still below its minimum speed', () => {
    const start = (minimumSpeed) =>
      check(withPower(10, { ...flat, 'equipment.pump': pump, parameters: { minimumSpeed } })).solar.startPower
        .value;
    expect(start(0.9)).toBeCloseTo(0.9 ** 3 + 0.25 * 0.81, 2);
    // Its first rated point, at 62.5 m, reaches 32 m at √0.512 of full speed.
    expect(start(0.3)).toBeCloseTo(0.512 ** 1.5 + 0.25 * 0.512, 2);
  });

  test("a DC pump gives what its maker's table does", () => {
    // SunPumps' SCS 10-165-60 at 60 V and 31.7 m: 50 L/min for 793 W. At 45 V: 28.3 L/min for 391 W.
    const dc = { ...flat, 'borehole.staticLevel': '31.7 m', 'equipment.pump': 'scs-10-165-60-bl' };
    const pointOf = (more) => {
      const { flow, electricPower } = check(withPower(5, { ...dc, ...more })).operatingPoint;
      return [60 * flow.value, 1000 * electricPower.value];
    };
    expect(pointOf({})).toEqual([expect.closeTo(50, 1), expect.closeTo(793, 0)]);
    expect(pointOf({ 'borehole.safeYield': '28.3 L/min' })).toEqual([
      expect.closeTo(28.3, 1),
      expect.closeTo(391, 0),
    ]);
  });
});

test('drawdown and friction cost water', () => {
  const sum = (changes) => lifted(check(changes)).reduce((total, volume) => total + volume);
  expect(sum({ 'borehole.tests.0.drawdown': '15 m' })).toBeLessThan(0.95 * sum({}));
  expect(sum({ 'equipment.main': 'pe100-40-pn10' })).toBeLessThan(0.95 * sum({}));
});

test.each([
  [
    'array-voltage',
    { 'equipment.supply.modulesInSeries': 12 },
    /destroys the inverter/,
    /Wire the array as 2 strings of 6/,
  ],
  [
    'array-voltage',
    { 'equipment.supply.modulesInSeries': 3, 'equipment.supply.strings': 3 },
    /needs 120 V/,
    /Wire the array as 1 string of 9/,
  ],
  [
    'inverter-rating',
    { 'equipment.supply.inverter': 'inverter-boost-0.75' },
    /at most 0.75 kW/,
    /inverter for a 1.1 kW motor/,
  ],
  [
    'inverter-rating',
    { 'equipment.supply.inverter': 'inverter-single-phase-1.5' },
    /230 V single-phase/,
    /inverter/,
  ],
  ['solar-shortfall', { 'equipment.supply.modulesInSeries': 5 }, /of the demand is not met/, /Add modules/],
  ['solar-shortfall', { 'storage.volume': '2 m3' }, /the limit is 5%/, /Add storage/],
  ['solar-shortfall', withPower(0.1), /100% of the demand/, /Add modules/],
  ['no-operating-point', withPower(0.1, { demand: undefined }), /never starts the pump/, /Add modules/],
  ['no-operating-point', { 'delivery.rise': '70 m' }, /cannot lift/, /pump made for 1.18 L\/s at 10\d m/],
  ['yield-exceeded', { 'borehole.safeYield': '0.1 L/s' }, /cannot be slowed/, /pump made for 0.09\d L\/s/],
])('%s fails for %j', (code, changes, message, remedy) => {
  expect(found(check(changes), code)).toMatchObject({
    severity: 'fail',
    message: expect.stringMatching(message),
    remedy: expect.stringMatching(remedy),
  });
});

test.each([
  ['implausible-input', { 'equipment.supply.azimuth': 0 }, /away from the equator/],
  [
    'array-voltage',
    { 'equipment.pump': 'scs-20-180-120-bl', 'equipment.supply': { type: 'solar' } },
    /240 V is only our guess/,
  ],
  ['tank-size', { 'equipment.supply.type': 'hybrid', 'storage.volume': '2 m3' }, /holds 2 m³/],
])('%s warns of %j', (code, changes, message) => {
  expect(found(check(changes), code)).toMatchObject({
    severity: 'warn',
    message: expect.stringMatching(message),
  });
});

test('with no temperatures, a string is judged for a hard frost where one is likely', () => {
  const denver = {
    latitude: 39.7,
    longitude: -105.2,
    irradiation: [2.4, 3.2, 4.4, 5.4, 6.2, 6.8, 6.6, 5.9, 5, 3.8, 2.6, 2.1].map(
      (mean) => `${mean} kWh/m2/day`,
    ),
  };
  const { coldVoltage } = check({ site: { altitude: '1600 m', solar: denver } }).solar;
  // Nine modules of 36.7 V at −0.29 %/°C, at −25 °C.
  expect(coldVoltage.value).toBeGreaterThan(9 * 36.7 * (1 + 0.0029 * 50));
});

test('with a small tank, a generator also runs in weak sun, and takes longer there for what it adds', () => {
  const { solar } = check({ 'equipment.supply.type': 'hybrid', 'storage.volume': '0.5 m3' });
  const added = solar.months.reduce(
    (sum, { generatorVolume }, month) => sum + generatorVolume.value * DAYS[month],
    0,
  );
  expect(solar.daysShort).toBe(0);
  expect(solar.generatorHours.value).toBeGreaterThan((1.005 * added) / (3.6 * solar.topFlow.value));
});

test('the limit on the shortfall can be overridden', () => {
  const small = { 'equipment.supply.modulesInSeries': 5 };
  expect(
    found(check({ ...small, rules: { 'solar-shortfall': { fail: 0.6 } } }), 'solar-shortfall'),
  ).toBeUndefined();
  expect(
    found(check({ 'storage.volume': '14 m3', rules: { 'solar-shortfall': { fail: 0 } } }), 'solar-shortfall')
      .limit,
  ).toBe(0);
});

test("a hybrid's generator makes up the shortfall, and its fuel is counted", () => {
  const small = { 'equipment.supply.modulesInSeries': 5 };
  const [alone, hybrid] = [check(small), check({ ...small, 'equipment.supply.type': 'hybrid' })];
  const hours = alone.solar.shortfall.value / (3.6 * alone.solar.topFlow.value);
  expect(hybrid.solar).toMatchObject({ daysShort: 0, generatorHours: { value: expect.closeTo(hours, 1) } });
  const litres = hours * hybrid.operatingPoint.fuelRate.value;
  expect(hybrid.economics.yearlyParts.energy).toBeCloseTo(1.3 * litres, 0);
  expect(hybrid.economics.yearlyCo2.value).toBeCloseTo(2.68 * litres, 0);
  expect(alone.economics.yearlyParts.energy).toBe(0);
});

test('what is left out is chosen, and said', () => {
  const result = check({ 'equipment.supply': { type: 'solar' }, storage: undefined });
  expect(result.verdict).not.toBe('fail');
  expect(result.storage.isCosted).toBe(true);
  expect(result.solar.azimuth).toBe(180);
  expect(result.assumptions.map(({ path }) => path)).toEqual(
    expect.arrayContaining([
      'equipment.supply.strings',
      'equipment.supply.inverter',
      'equipment.supply.tilt',
      'parameters.soiling',
      'demand.pattern',
    ]),
  );
  const open = check({ demand: undefined, storage: undefined });
  expect([open.solar.daysShort, open.solar.overflow.value, lifted(open)]).toEqual([0, 0, lifted(check())]);
});

describe('an irradiation', () => {
  const typed = (scale, unit) => ({
    'site.solar.irradiation': MEANS.map((mean) => `${mean * scale} ${unit}`),
  });
  const expected = lifted(check()).map((volume) => expect.closeTo(volume, 3));

  test.each([
    [1000, 'Wh/m2/day'],
    [3.6, 'MJ/m²/d'],
    [3.6, 'MJ m-2 day-1'],
    [1, 'kW-hr/m^2/day'],
    [1, 'kWh/(m²·d)'],
    [1, 'kWh/m2'],
    [1, 'PSH'],
    [1000 / 24, 'W/m2'],
  ])('times %d in %s is converted', (scale, unit) =>
    expect(lifted(check(typed(scale, unit)))).toEqual(expected),
  );

  test('for a whole month is shared among its days', () => {
    const totals = DAYS.map((days, month) => `${days * MEANS[month]} kWh/m²/mo`);
    expect(lifted(check({ 'site.solar.irradiation': totals }))).toEqual(expected);
  });

  test.each([
    [3.6, 'kWh/m2/day', /more than a clear sky/],
    [1000, 'kWh/m2/day', /more than a clear sky/],
    [30, 'kWh/m2', /more than a clear sky/],
    [1, 'MJ/m2/day', /duller than any place/],
    [1, 'Wh/m2/day', /duller than any place/],
    [1, 'kWh/m2/month', /duller than any place/],
    [1, 'kWh', /an energy is not/],
    [1, '', /has no unit/],
  ])('times %d in "%s" is refused', (scale, unit, cause) => {
    const [[path, message]] = Object.entries(refusal(typed(scale, unit)));
    expect([path, message]).toEqual([
      expect.stringMatching(/^site\.solar\.irradiation/),
      expect.stringMatching(cause),
    ]);
  });
});

test.each([
  [{ 'site.solar.latitude': -23.97 }, 'site.solar.irradiation.5', /southern latitude is negative/],
  [{ 'site.solar.irradiation': ['5 kWh/m2/day'] }, 'site.solar.irradiation', /twelve.*There are 1\./],
  [{ 'site.solar.irradiation': undefined }, 'site.solar.irradiation', /required/],
  [{ 'site.solar.irradiation.6': '7.92 Wh/m2/day' }, 'site.solar.irradiation.6', /duller than any July/],
  [{ site: undefined }, 'site.solar', /required for solar/],
  [{ 'equipment.supply.type': 'grid' }, 'equipment.supply.tilt', /only where type is "solar"/],
  [{ 'equipment.supply.arrayPower': '2 kW' }, 'equipment.supply.module', /either arrayPower/],
  [{ 'equipment.pump': 'scs-10-165-60-bl' }, 'equipment.supply.inverter', /own controller/],
  [
    { 'equipment.pump': 'scs-10-165-60-bl', 'equipment.supply': { type: 'grid' } },
    'equipment.supply.type',
    /only on "solar"/,
  ],
  [{ 'storage.size': true }, 'storage.size', /Give only one/],
  [{ storage: {} }, 'storage', /Give volume/],
  [{ 'demand.pattern': [1, 2] }, 'demand.pattern', /24 numbers/],
  [{ 'demand.pattern': Array(24).fill(0) }, 'demand.pattern', /some hour/],
])('%j is refused at %s', (changes, path, cause) => expect(refusal(changes)[path]).toMatch(cause));

describe('a tank on another supply', () => {
  const steady = { demand: { dailyVolume: '24 m3', pumpingHours: '8 h', pattern: Array(24).fill(1) } };
  const run = (storage, more) => runCheck(submersible({ ...steady, storage, ...more }), catalog);

  test('holds what is drawn while the pump rests, and the reserve', () => {
    // 16 hours at 1 m³/h, and a tenth of 24 m³.
    const { storage, billOfQuantities } = run({ size: true });
    expect(storage).toEqual({
      needed: { value: 18.4, unit: 'm3' },
      volume: { value: 20, unit: 'm3' },
      isCosted: true,
    });
    expect(billOfQuantities.find(({ item }) => item === 'tank')).toMatchObject({
      key: 'tank-plastic-10',
      quantity: 2,
    });
    expect(run({ size: true, pumpingStart: '21.5 h' }).storage.needed.value).toBe(18.4);
    expect(run({ size: true, reserve: 0.5 }, { 'demand.pumpingHours': '24 h' }).storage.needed.value).toBe(
      12,
    );
  });

  test('is costed only when it is to be bought', () => {
    const [none, there, bought] = [undefined, { volume: '20 m3' }, { size: true }].map((storage) =>
      run(storage),
    );
    expect(none.storage).toBeUndefined();
    expect(there.economics).toEqual(none.economics);
    // Two tanks at 1,290 with 15% for installation, and 2 × 150 + 20 × 30 for their bases.
    expect(bought.economics.capitalCost - none.economics.capitalCost).toBeCloseTo(2 * 1290 * 1.15 + 900, 1);
  });

  test('that is too small draws a warning', () => {
    expect(found(run({ volume: '10 m3' }), 'tank-size')).toMatchObject({
      severity: 'warn',
      limit: { value: 18.4 },
    });
    expect(found(run({ volume: '19 m3' }), 'tank-size')).toBeUndefined();
  });
});

test("the tariff covers a year's running and a year's share of every replacement", () => {
  const lives = ['pumpLife', 'downholeLife', 'surfaceLife', 'mainLife', 'arrayLife', 'inverterLife'].map(
    (name) => [name, 10],
  );
  const { economics } = check({ demand: { population: 600 }, economics: Object.fromEntries(lives) });
  expect(economics.householdTariff).toBeCloseTo(
    (economics.yearlyCost + economics.capitalCost / 10) / 120 / 12,
    4,
  );
});
