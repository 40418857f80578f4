import { expect, test } from '@jest/globals';
import { celsius } from '#units';
import {
  combineFittings,
  flowThrough,
  frictionFactor,
  frictionGradient,
  surgeHead,
  waterAt,
  waterDensity,
  waterViscosity,
  waveSpeed,
} from './index.ts';

const water = waterAt(celsius(20));

test.each([
  [5, 999.97, 1.5182],
  [10, 999.7, 1.3059],
  [25, 997.05, 0.89],
  [40, 992.22, 0.6527],
  [60, 983.2, 0.466],
])("water at %d °C has IAPWS's density and viscosity", (degrees, density, millipascalSeconds) => {
  expect(waterDensity(celsius(degrees))).toBeCloseTo(density, 1);
  expect((waterViscosity(celsius(degrees)) * 1000) / millipascalSeconds).toBeCloseTo(1, 2);
});

test("the turbulent friction factor satisfies Colebrook's equation", () => {
  for (const reynolds of [4000, 3e4, 1e6, 1e9]) {
    for (const roughness of [0, 1e-5, 0.003, 0.05, 2]) {
      const root = Math.sqrt(frictionFactor(reynolds, roughness));
      expect(1 / root).toBeCloseTo(-2 * Math.log10(roughness / 3.7 + 2.51 / (reynolds * root)), 8);
    }
  }
});

test('friction is 64/Re when laminar, and linear up to the turbulent value of 0.03991', () => {
  expect(frictionFactor(1000, 0.01)).toBe(0.064);
  expect(frictionFactor(3000, 0)).toBeCloseTo((0.032 + 0.03991) / 2, 5);
});

test('Hazen–Williams agrees with its usual SI form', () => {
  const expected = (10.667 * 0.01 ** 1.852) / (130 ** 1.852 * 0.1 ** 4.871);
  expect(
    frictionGradient({ diameter: 0.1, roughness: 0, hazenWilliamsC: 130 }, 0.01, water) / expected,
  ).toBeCloseTo(1, 4);
});

const line = (fittings, changes = {}) => ({
  bore: { diameter: 0.05, roughness: 0 },
  water,
  length: 100,
  rise: 10,
  residualHead: 0,
  profile: [],
  fittings: combineFittings(fittings, 0.05),
  ...changes,
});

test('a valve loses 1 bar at its Kv, and 1 psi at its Cv', () => {
  expect(flowThrough(line([{ kv: 18 }]), 18 / 3600).fittingLoss).toBeCloseTo(10.21, 2);
  expect(flowThrough(line([{ cv: 50, count: 2 }]), 50 * 6.30902e-5).fittingLoss).toBeCloseTo(2 * 0.7037, 3);
});

test('an equivalent length loses what that much pipe does', () => {
  expect(flowThrough(line([{ equivalentLength: 25, count: 2 }]), 0.003).inletHead).toBeCloseTo(
    flowThrough(line([], { length: 150 }), 0.003).inletHead,
    10,
  );
});

test('a crest above the outlet governs, and the inlet head is never negative', () => {
  const overCrest = flowThrough(line([], { profile: [{ distance: 40, elevation: 30 }] }), 0.002);
  const level = flowThrough(line([], { length: 40, rise: 0 }), 0.002);
  expect(overCrest.inletHead).toBeCloseTo(30 + level.inletHead, 10);
  expect(flowThrough(line([], { rise: -50 }), 0.002).inletHead).toBe(0);
});

test('surge is Joukowsky for a quick stop and Michaud for a slow one', () => {
  // √(2.2e9/998.2) / √(1 + 2.2 × 9)
  expect(waveSpeed({ internalDiameter: 0.09, thickness: 0.01, elasticModulus: 1e9 }, water)).toBeCloseTo(
    325.5,
    1,
  );
  expect(surgeHead({ length: 1000, waveSpeed: 400 }, 1, 2)).toBeCloseTo(40.79, 2);
  expect(surgeHead({ length: 100, waveSpeed: 400 }, 1, 2)).toBeCloseTo(10.2, 2);
});
