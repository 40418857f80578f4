import { describe, expect, test } from '@jest/globals';
import { seedCatalog } from '#seed';
import { progressiveCavity, submersible } from '../../test/support/cases.ts';
import { runCheck } from './index.ts';

// The motor is 2.2 kW at 400 V on three phases, and its duty takes only 3.3 A.

const check = (changes) => runCheck(submersible(changes), seedCatalog());
const found = ({ findings }, code) => findings.filter((finding) => finding.code === code);
const keyOf = ({ billOfQuantities }, item) => billOfQuantities.find((line) => line.item === item).key;
const failure = (words) => [
  expect.objectContaining({ severity: 'fail', message: expect.stringMatching(words) }),
];

describe('the rated current', () => {
  test("is estimated from the motor's rating where its sheet gives none", () => {
    // At its heaviest point it gives 1.664 kW for 2.189 kW, and the power factor is 0.8.
    const current = 2200 / (1.664 / 2.189) / (Math.sqrt(3) * 400 * 0.8);
    expect(check({}).motor).toEqual({
      power: { value: 2.2, unit: 'kW' },
      voltage: { value: 400, unit: 'V' },
      phases: 3,
      frequency: { value: 50, unit: 'Hz' },
      estimatedCurrent: { value: expect.closeTo(current, 3), unit: 'A' },
    });
    expect(runCheck(progressiveCavity(), seedCatalog()).motor).toBeUndefined();
  });

  test('from the sheet is stated, and the cable must carry it', () => {
    const rated = { 'equipment.pump.ratedCurrent': '16 A' };
    const { motor } = check(rated);
    expect([motor.ratedCurrent, motor.estimatedCurrent]).toEqual([{ value: 16, unit: 'A' }, undefined]);
    expect(found(check({ ...rated, 'equipment.cable': 'cable-1.5' }), 'cable-drop')).toEqual(
      failure(/draws 16 A.*may carry 15 A/),
    );
    // Over 52 m it drops 4.8% in 1.5 mm² and 2.9% in 2.5 mm².
    expect([keyOf(check({}), 'cable'), keyOf(check(rated), 'cable')]).toEqual(['cable-1.5', 'cable-2.5']);
  });

  test('sizes a generator with a soft starter', () => {
    // 1.5 × √3 × 400 V × 6 A, and this site leaves 0.849 of a set.
    const on = (generator) =>
      check({
        'equipment.pump.ratedCurrent': '6 A',
        'equipment.supply': { type: 'generator', starter: 'soft', generator },
      });
    expect(found(on('generator-6.5'), 'generator-start')).toEqual(failure(/takes 6.24 kVA.*gives 5.52 kVA/));
    expect(found(on('generator-8'), 'generator-start')).toEqual([]);
  });
});

test('a service factor lets a motor give more than its rating', () => {
  // The pump takes 1.394 kW in the wet season.
  const loaded = (serviceFactor) =>
    check({ 'equipment.pump.motorPower': '1.25 kW', 'equipment.pump.serviceFactor': serviceFactor });
  expect(found(loaded(undefined), 'motor-overload')).toMatchObject([{ severity: 'fail' }]);
  expect(found(loaded(1.15), 'motor-overload')).toEqual([]);
});

const singlePhase = { 'equipment.pump.phases': 1, 'equipment.pump.voltage': '230 V' };

test.each([
  [{ phases: 3, voltage: '380 V', frequency: '50 Hz' }, {}, []],
  [{ phases: 3, voltage: '400 V' }, singlePhase, []],
  [{ frequency: '60 Hz' }, { 'equipment.pump.frequency': '60 Hz' }, []],
  [{ phases: 1 }, {}, failure(/400 V three-phase 50 Hz; the grid gives single-phase 50 Hz/)],
  [{ voltage: '230 V' }, {}, failure(/the grid gives 230 V 50 Hz/)],
  [{ frequency: '60 Hz' }, {}, failure(/the grid gives 60 Hz/)],
  [undefined, { 'equipment.pump.frequency': '60 Hz' }, failure(/the grid gives 50 Hz/)],
  [{ phases: 1 }, { 'equipment.supply.type': 'generator' }, []],
  [
    undefined,
    {
      'equipment.pump.frequency': '60 Hz',
      'equipment.supply': { type: 'generator', generator: 'generator-8' },
    },
    failure(/the generator gives 50 Hz/),
  ],
])('a motor must suit its supply: %j, %j', (electricity, changes, expected) => {
  expect(found(check({ 'site.electricity': electricity, ...changes }), 'motor-supply')).toEqual(expected);
});

test('a grid that is on for fewer hours than the demand takes fails, and longer pumping is not advised', () => {
  // 25 m³ at 1.4161 L/s takes 4.9 h.
  const on = (hours) => found(check({ 'site.electricity.hoursADay': hours }), 'demand-not-met');
  expect(on('4 h')).toEqual(failure(/takes 4.9 h; the limit is 4 h/));
  expect(on('4 h')[0].remedy).not.toMatch(/pump for \d/i);
  expect(on('6 h')).toEqual([]);
});
