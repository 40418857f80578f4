import { describe, expect, test } from '@jest/globals';
import { seedCatalog } from '#seed';
import { faultsOf, progressiveCavity, relativeError, submersible } from '../../test/support/cases.ts';
import { runCheck } from './index.ts';

// The station has 2.96 bar at the wellhead at 1.4161 L/s, and 3.10 bar at 1.4816 L/s in the wet season.
// Its pump shuts off at 57.6 m, which is 44.4 m above the wellhead. A metre of water is 0.0979 bar.

const run = (request) => runCheck(request, seedCatalog());
/** At 20 °C, PE keeps its whole class. */
const check = (changes) => run(submersible({ 'site.waterTemperature': '20 °C', ...changes }));
const found = ({ findings }, code) => findings.filter((finding) => finding.code === code);
const linesOf = ({ billOfQuantities }, item) => billOfQuantities.filter((line) => line.item === item);
const finding = (severity, words) =>
  expect.objectContaining({ severity, message: expect.stringMatching(words) });
const ofClass = (bars) => ({ 'equipment.main.pressureLimit': `${bars} bar` });
const through = (...points) => ({
  'delivery.profile': points.map(([along, up]) => ({ distance: `${along} m`, elevation: `${up} m` })),
});

describe('in the wet season', () => {
  test('a main that holds only the dry season fails', () => {
    expect(found(check(ofClass(3.05)), 'pipe-pressure')).toEqual([
      finding('fail', /^In the wet season.*is 3.1 bar; the pipe may take 3.05 bar/),
    ]);
  });

  test('so does one that holds only its surge', () => {
    // 326 m/s × 0.68 m/s adds 2.21 bar in the dry season, and × 0.711 m/s adds 2.32 bar in the wet.
    expect(found(check(ofClass(3.55)), 'surge')).toContainEqual(
      finding('fail', /to 5.4\d bar.*take 5.3\d bar/),
    );
    expect(found(check(ofClass(3.65)), 'surge')).toEqual([]);
  });
});

test.each([
  [20, 3],
  [30, 0.87 * 3],
  [40, 0.74 * 3],
])('PE of 3 bar in water at %d °C may take %d bar', (degrees, bars) => {
  const [{ limit }] = found(
    check({ ...ofClass(3), 'site.waterTemperature': `${degrees} °C` }),
    'pipe-pressure',
  );
  expect(limit.value).toBeCloseTo(bars, 4);
});

describe('a relief valve', () => {
  const valvesOf = (result) =>
    linesOf(result, 'relief-valve').map(({ description }) => description.replace('Relief valve ', ''));
  const dip = (depth) => check({ ...ofClass(6), ...through([1400, -depth]) });

  test("needs a class 15% above the wet season's pressure, which is 3.56 bar", () => {
    const [enough, weak] = [check(ofClass(3.65)), check(ofClass(3.5))];
    // 1.48 L/s would pass a DN25 at just over 3 m/s.
    expect(valvesOf(enough)).toEqual(['at the wellhead, open by 3.65 bar, to pass 1.48 L/s: DN32']);
    expect(enough.reliefValves).toMatchObject([{ setting: { value: 3.65 } }]);
    expect(found(enough, 'pipe-pressure')).toEqual([finding('warn', /closed valve.*4.34 bar/)]);
    expect(found(weak, 'pipe-pressure')).toEqual([finding('fail', /weep unless set to 3.5[67] bar/)]);
  });

  test('at the wellhead is set lower by the depth of a dip', () => {
    expect(valvesOf(dip(20))).toEqual([expect.stringMatching(/^at the wellhead, open by 4.04 bar/)]);
  });

  test('goes in the dip where it would then weep at the wellhead', () => {
    expect(valvesOf(dip(27))).toEqual([expect.stringMatching(/^1400 m along the main, open by 6 bar/)]);
  });

  test.each([
    ['would weep in the dip too', () => dip(40)],
    ['guards a main that fails as it is', () => run(progressiveCavity({ 'delivery.rise': '-170 m' }))],
  ])('that %s has no setting', (_, checked) => {
    const result = checked();
    expect(valvesOf(result)).toEqual([expect.stringContaining('no setting suits')]);
    expect(result.reliefValves).toEqual([]);
    expect(found(result, 'pipe-pressure')).toMatchObject([{ severity: 'fail' }]);
  });

  test('always guards a progressive-cavity pump, within the rating of its body', () => {
    // The body is rated to 200 m, of which 57 m is below ground.
    expect(valvesOf(run(progressiveCavity()))).toEqual([
      expect.stringMatching(/^at the wellhead, open by 14 bar, to pass 1.4 L\/s/),
    ]);
  });
});

test.each([
  // The air gives 101.3 and 70.1 kPa, less the water's 2.3 and 7.4 kPa of vapour pressure.
  ['0 m', '20 °C', 8, 'boils at 10.1 m'],
  ['3000 m', '40 °C', 6.45, 'boils at 6.45 m'],
])('at %s and %s a down-surge is limited to %d m', (altitude, waterTemperature, limit, words) => {
  const result = check({ 'equipment.main.material': 'steel', site: { altitude, waterTemperature } });
  expect(found(result, 'surge')).toMatchObject([
    { severity: 'warn', limit: { value: expect.closeTo(limit, 1) }, message: expect.stringContaining(words) },
  ]);
  expect(linesOf(result, 'air-valve')).toMatchObject([{ quantity: 1 }]);
});

describe('a main of several pipes', () => {
  const { main } = submersible().equipment;
  const laid = (...sections) => ({
    'equipment.main': undefined,
    'equipment.mainSections': sections.map(([length, changes]) => ({
      pipe: { ...main, ...changes },
      length: `${length} m`,
    })),
  });
  const weak = (bars) => ({
    key: 'weak',
    pressureLimit: `${bars} bar`,
    price: { amount: 2, currency: 'USD' },
  });

  test('loses what one pipe of the equivalent length does', () => {
    const plain = { 'parameters.frictionMethod': 'hazen-williams', 'delivery.fittings': [] };
    const wide = { key: 'wide', internalDiameter: '61.4 mm', externalDiameter: '75 mm' };
    const mixed = check({ ...plain, ...laid([555], [1000, wide]) }).operatingPoint;
    const single = check({
      ...plain,
      'delivery.length': `${555 + 1000 * (51.5 / 61.4) ** 4.87} m`,
    }).operatingPoint;
    expect(relativeError(mixed.flow.value, single.flow.value)).toBeLessThan(0.001);
  });

  test('holds each to its own class, from where it starts', () => {
    // 1000 m along, the wet season's 31.7 m has lost 11.5 m to friction and 7.5 m to the slope.
    const [{ message, value }] = found(check(laid([1000], [555, weak(1)])), 'pipe-pressure');
    expect(message).toMatch(/1000 m along the main.*may take 1 bar/);
    expect(value.value).toBeCloseTo(12.7 * 0.0979, 1);
    // Against a closed valve it bears 44.4 m less 7.5 m, which is 3.61 bar, and the wellhead 4.34 bar.
    expect(found(check(laid([1000], [555, weak(3.7)])), 'pipe-pressure')).toEqual([]);
    expect(found(check(laid([1000], [555, weak(3.5)])), 'pipe-pressure')).toEqual([
      finding('warn', /3.61 bar/),
    ]);
  });

  test('is listed by section, and billed by pipe with a coupling at each change', () => {
    const result = check(laid([520], [555, weak(10)], [480]));
    expect(result.mainSections.map(({ pipe, from }) => [pipe, from.value])).toEqual([
      [main.key, 0],
      ['weak', 520],
      [main.key, 1075],
    ]);
    // In coils of 50 m.
    expect(linesOf(result, 'main')).toMatchObject([
      { key: main.key, quantity: 20, amount: 1000 * 4.15 },
      { key: 'weak', quantity: 12, amount: 600 * 2 },
    ]);
    expect(linesOf(result, 'pipe-change')).toMatchObject([{ quantity: 2, amount: 80 }]);
  });

  test.each([
    [laid([1000], [400, weak(10)]), 'equipment.mainSections', /add up to 1400 m/],
    [{ ...laid([1555, weak(10)]), 'equipment.main': main }, 'equipment.main', /first section, "weak"/],
  ])('is refused where it does not match the main (%#)', (changes, path, words) => {
    expect(faultsOf(() => check(changes))).toEqual({ [path]: expect.stringMatching(words) });
  });
});

describe('a tower', () => {
  const steady = { demand: { dailyVolume: '24 m3', pumpingHours: '8 h', pattern: Array(24).fill(1) } };
  const stored = (storage) => check({ ...steady, storage });

  test('is priced by its height and its load, and adds nothing to the head', () => {
    const [ground, raised] = [stored({ size: true }), stored({ towerHeight: '6 m' })];
    // 18.4 m³ takes two tanks of 10 m³.
    expect(linesOf(raised, 'tower')).toMatchObject([{ amount: 6 * (250 + 40 * 20) }]);
    expect(linesOf(ground, 'tower')).toEqual([]);
    expect(raised.storage.towerHeight).toEqual({ value: 6, unit: 'm' });
    expect(raised.operatingPoint.head).toEqual(ground.operatingPoint.head);
  });

  test('is not bought for a tank that is there', () => {
    expect(linesOf(stored({ volume: '20 m3', towerHeight: '6 m' }), 'tower')).toEqual([]);
  });

  test('that is higher than the rise is queried', () => {
    expect(found(stored({ towerHeight: '15 m' }), 'implausible-input')).toEqual([
      finding('warn', /rise must include the tower/),
    ]);
  });

  test('carries the days of storage that are asked for', () => {
    const result = stored({ days: 2, towerHeight: '6 m' });
    expect(result.storage.needed.value).toBe(48);
    expect(result.storage.volume.value).toBeGreaterThanOrEqual(48);
    expect(linesOf(result, 'tower')).toMatchObject([
      { amount: 6 * (250 + 40 * result.storage.volume.value) },
    ]);
  });
});

describe('the bill', () => {
  test('has an air valve on each summit and a washout in each hollow', () => {
    const result = check(through([300, 6], [600, 1], [900, 8], [1200, 3]));
    expect([...linesOf(result, 'air-valve'), ...linesOf(result, 'washout')]).toMatchObject([
      { quantity: 2, amount: 2 * 180, description: expect.stringContaining('at 300 m and 900 m') },
      { quantity: 2, amount: 2 * 150, description: expect.stringContaining('at 600 m and 1200 m') },
    ]);
    expect(check({}).marks).toEqual([]);
  });

  test.each(['water-meter', 'dry-run-protection', 'lightning-protection', 'chlorination'])(
    'has one %s',
    (item) => expect(linesOf(check({}), item)).toMatchObject([{ quantity: 1, priceBasis: 'estimate' }]),
  );

  test('has a safety wire only for a plastic riser, as long as the pump is deep', () => {
    expect(linesOf(check({}), 'safety-wire')).toEqual([]);
    expect(linesOf(check({ 'equipment.riser.material': 'pvc' }), 'safety-wire')).toMatchObject([
      { amount: 42 * 1.5 },
    ]);
  });
});
