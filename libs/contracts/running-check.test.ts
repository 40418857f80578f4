import { describe, expect, test } from '@jest/globals';
import { runCheck } from '#contracts';
import { seedCatalog } from '#seed';
import { example, edited, faultsOf, relativeError, submersible } from '../../test/support/cases.ts';

const check = (changes) => runCheck(submersible(changes), seedCatalog());
const pointOf = (changes) => check(changes).operatingPoint;
const codesOf = (changes) =>
  check(changes)
    .findings.filter(({ severity }) => severity === 'fail')
    .map(({ code }) => code);
const expectNear = (actual, expected, share = 1e-3) =>
  expect(relativeError(actual, expected)).toBeLessThan(share);
const velocityHeadInRiser = ({ flow }) =>
  (flow.value / 1000 / ((Math.PI / 4) * 0.0531 ** 2)) ** 2 / (2 * 9.80665);

describe('a submersible on a drive', () => {
  const { rating } = submersible().equipment.pump;

  test('runs as a pump whose rating was scaled by the affinity laws', () => {
    const points = rating.points.map(({ flow, head, shaftPower, electricPower }) => ({
      flow: flow * 0.9,
      head: head * 0.81,
      shaftPower: shaftPower * 0.729,
      electricPower: electricPower * 0.729,
    }));
    const [driven, scaled] = [
      pointOf({ 'equipment.speedRatio': 0.9 }),
      pointOf({ 'equipment.pump.rating.points': points }),
    ];
    for (const name of ['flow', 'head', 'shaftPower', 'electricPower'])
      expectNear(driven[name].value, scaled[name].value);
    expect(driven.flow.value).toBeLessThan(1.3);
  });

  test('takes its speed in rpm where the rated one is known, and pays for the drive', () => {
    const result = check({ 'equipment.pump.ratedSpeed': '2900 rpm', 'equipment.pumpSpeed': '2610 rpm' });
    expect(result.operatingPoint.flow).toEqual(pointOf({ 'equipment.speedRatio': 0.9 }).flow);
    expect(result.operatingPoint.pumpSpeed).toEqual({ value: 2610, unit: 'rpm' });
    expect(result.billOfQuantities.find(({ item }) => item === 'speed-drive').amount).toBe(400 + 130 * 2.2);
  });

  test('fails when too slow for its bearing, and when too fast for its motor', () => {
    expect(codesOf({ 'equipment.speedRatio': 0.5 })).toContain('motor-speed');
    expect(codesOf({ 'equipment.speedRatio': 1.25 })).toContain('motor-overload');
  });
});

describe('a throttle valve', () => {
  const open = pointOf({});

  test.each([
    [0.25, 17],
    [0.5, 2.06],
    [0.75, 0.26],
  ])('a gate open by %f loses %f velocity heads', (opening, k) => {
    const point = pointOf({ 'equipment.throttle': { opening }, 'delivery.fittings': [] });
    expectNear(point.headParts.fittings.value, k * velocityHeadInRiser(point), 0.01);
  });

  test('loses 1 bar at its Kv, which the main does not bear', () => {
    const point = pointOf({ 'equipment.throttle': { opening: 0.5, kv: 10 }, 'delivery.fittings': [] });
    expectNear(point.headParts.fittings.value, ((point.flow.value * 3.6) / 5) ** 2 * 10.197, 0.005);
    expect(point.flow.value).toBeLessThan(open.flow.value);
    expect(point.wellheadPressure.value).toBeLessThan(open.wellheadPressure.value);
  });

  test('is stated and billed, and parts the relief of the riser from that of the main', () => {
    const throttle = { opening: 0.5, kv: 10 };
    const { setting, billOfQuantities, operatingPoint } = check({
      'equipment.throttle': throttle,
      'equipment.riser.pressureLimit': '5.55 bar',
      'equipment.main.pressureLimit': '3.5 bar',
    });
    expect(setting.throttle).toEqual(throttle);
    const lines = billOfQuantities.map(({ description }) => description).join('\n');
    // At 21 °C, PE keeps 0.987 of its class.
    expect(lines).toMatch(/Regulating valve.*Kv 10[^]*after the throttle, open by 3.45 bar/);
    const { dynamicLevel, headParts } = operatingPoint;
    const [, before] = /before the throttle, open by ([\d.]+) bar/.exec(lines);
    expectNear(before, 5.55 - (dynamicLevel.value + headParts.riserFriction.value) * 0.0979, 0.01);
  });

  test('is named when it is what stops the pump', () => {
    expect(check({ 'equipment.throttle': { opening: 0.05, kv: 10 } }).findings[0].remedy).toContain(
      'Open the throttle',
    );
  });

  test('changes nothing as a wide open gate', () => {
    expect(pointOf({ 'equipment.throttle': { opening: 1 } })).toEqual(open);
  });
});

describe('pumps in parallel', () => {
  const wide = {
    'parameters.frictionMethod': 'hazen-williams',
    'delivery.fittings': [],
    'delivery.length': '300 m',
  };

  test('two run as one does on a main 2^1.852 times as long', () => {
    const two = pointOf({ ...wide, 'equipment.pumpsInParallel': 2 });
    const one = pointOf({ ...wide, 'delivery.length': `${300 * 2 ** 1.852} m` });
    for (const name of ['flow', 'velocity', 'shaftPower', 'electricPower'])
      expectNear(two[name].value, 2 * one[name].value);
    for (const name of ['head', 'dynamicLevel', 'current']) expectNear(two[name].value, one[name].value);
  });

  test('name the generator that is on the bill, which is larger than that for one', () => {
    const [one, three] = [1, 3].map((pumps) =>
      check({ ...wide, 'equipment.pumpsInParallel': pumps, 'equipment.supply.type': 'generator' }),
    );
    const billed = ({ billOfQuantities }) => billOfQuantities.find(({ item }) => item === 'generator').key;
    expect(billed(three)).not.toBe(billed(one));
    expect(three.assumptions.find(({ path }) => path === 'equipment.supply.generator').value).toBe(
      billed(three),
    );
  });

  test('warn that one alone would draw more than its borehole gives', () => {
    const { findings } = check({ 'equipment.pumpsInParallel': 2, 'borehole.safeYield': '1.2 L/s' });
    expect(findings.filter(({ code }) => code === 'yield-exceeded')).toEqual([
      expect.objectContaining({ severity: 'warn', message: expect.stringContaining('not run alone') }),
    ]);
  });

  test("each has its own borehole's yield and its own parts, and they share the main and the day's work", () => {
    const result = check({ ...wide, 'equipment.pumpsInParallel': 2, 'borehole.safeYield': '2.5 L/s' });
    const alone = check(wide).billOfQuantities;
    const timesOf = (item) =>
      result.billOfQuantities.find((line) => line.item === item).quantity /
      alone.find((line) => line.item === item).quantity;
    expect(['pump', 'riser', 'cable', 'main'].map(timesOf)).toEqual([2, 2, 2, 1]);
    expect(result.operatingPoint.flow.value).toBeGreaterThan(2.5);
    expect(result.verdict).not.toBe('fail');
    expectNear(result.daily.hours.value, 25 / (3.6 * result.operatingPoint.flow.value));
  });
});

test('aged pipes run as new ones of the roughness that they have reached', () => {
  const rough = pointOf({ 'equipment.riser.roughness': '1.15 mm', 'equipment.main.roughness': '0.03 mm' });
  expect(pointOf({ 'parameters.pipeAge': 20 }).flow).toEqual(rough.flow);
  expect(rough.flow.value).toBeLessThan(1.41);
});

test.each([
  [submersible({ 'equipment.pumpSpeed': '2600 rpm' }), 'equipment.pumpSpeed', /no ratedSpeed/],
  [
    submersible({ 'equipment.pump.ratedSpeed': '2900 rpm', 'equipment.pumpSpeed': '290 rpm' }),
    'equipment.pumpSpeed',
    /0.1 times/,
  ],
  [
    submersible({ 'equipment.speedRatio': 0.9, 'equipment.supply.starter': 'soft' }),
    'equipment.supply.starter',
    /no starter/,
  ],
  [submersible({ 'equipment.throttle.opening': 0.05 }), 'equipment.throttle.opening', /only down to/],
  [
    edited(example('check-solar'), { 'equipment.pumpsInParallel': 2 }),
    'equipment.pumpsInParallel',
    /grid or a generator/,
  ],
])('what cannot be worked out is refused at its field (%#)', (request, path, words) => {
  expect(faultsOf(() => runCheck(request, seedCatalog()))).toEqual({ [path]: expect.stringMatching(words) });
});
