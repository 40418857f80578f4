import { describe, expect, test } from '@jest/globals';
import { celsius, HORSEPOWER } from '#units';
import {
  bodyCoverage,
  bodyCurve,
  bodyFlow,
  cableLoss,
  columnGradient,
  crossSubmersible,
  deratedPressureLimit,
  directOnLineDemand,
  dutySpeed,
  generatorFuelRate,
  optimalDuty,
  voltageDrop,
} from './index.ts';

test.each([
  ['pe', 5, 1],
  ['pe', 20, 1],
  ['pe', 25, 0.935],
  ['pe', 30, 0.87],
  ['pe', 40, 0.74],
  ['pe', 50, 0.61],
  ['pe', 51, 0],
  ['pvc', 32, 0.75],
  ['pvc', 25, 0.94],
  ['steel', 80, 1],
])('%s in water at %d °C keeps %d of its pressure limit', (material, degrees, share) => {
  expect(deratedPressureLimit({ material, pressureLimit: 1 }, celsius(degrees))).toBeCloseTo(share, 9);
});

test.each([
  [25, 100],
  [30, 94],
  [35, 89],
  [40, 84],
  [45, 80],
  [50, 76],
])("PN 10 PE at %d °C is rated below the %d m of Enviropipes' table", (degrees, metres) => {
  expect(deratedPressureLimit({ material: 'pe', pressureLimit: 100 }, celsius(degrees))).toBeLessThan(metres);
});

describe('a drooping submersible curve', () => {
  const rating = { flow: [0, 2, 4], head: [40, 50, 30] };

  test('runs at the higher of two crossings', () => {
    expect(crossSubmersible(rating, () => 45).flow).toBeCloseTo(2.5, 8);
  });

  test('is met between two rows that both fall short', () => {
    // 40 + 5q = 41 + 3q² at q = (5 + √13)/6
    expect(crossSubmersible(rating, (flow) => 41 + 3 * flow ** 2).flow).toBeCloseTo(1.434259, 5);
  });

  test('is never extrapolated', () => {
    expect(crossSubmersible(rating, () => 51).outside).toBe('too-much-head');
    expect(crossSubmersible(rating, () => 29).outside).toBe('too-little-head');
  });
});

describe('a progressive-cavity body whose speeds have their own heads', () => {
  const speed = [10, 10, 20, 20, 20];
  const head = [0, 100, 20, 60, 140];
  const body = {
    flowRating: { speed, head, flow: [1, 0.8, 2, 1.9, 1.5] },
    powerRating: { speed, head, power: [1, 2, 3, 4, 5] },
  };

  test('interpolates along head, then between speeds, and the duty speed is the inverse', () => {
    // At 60 m the two speeds give 0.88 and 1.9.
    expect(bodyFlow(body, 15, 60)).toBeCloseTo(1.39, 10);
    expect(dutySpeed(body, 1.39, 60)).toBeCloseTo(15, 8);
  });

  test('has no duty outside the heads or flows that both speeds reach', () => {
    expect([dutySpeed(body, 1.2, 120), dutySpeed(body, 0.5, 60), dutySpeed(body, 2.5, 60)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
    expect(bodyCurve(body, 15).map((point) => point.head)).toEqual([20, 60, 100]);
  });

  test('covers the polygon between them', () => {
    const corners = [
      [0.96, 20],
      [0.88, 60],
      [0.8, 100],
      [1.7, 100],
      [1.9, 60],
      [2, 20],
    ];
    const coverage = bodyCoverage(body);
    const outline = coverage.flow.map((flow, row) => [Number(flow.toFixed(6)), coverage.head[row]]);
    expect(outline).toHaveLength(6);
    expect(outline).toEqual(expect.arrayContaining(corners));
  });
});

test("a column's table starts at no loss for no flow", () => {
  expect(columnGradient({ frictionRating: { flow: [2, 4], loss: [0.02, 0.08] } }, 1)).toBe(0.01);
});

test.each([
  [0.5, 3100],
  [3, 6250],
  [4, 7825],
  [20, 31000],
  [40, 62000],
])('a %d hp motor starts on %d VA', (horsepower, demand) => {
  expect(directOnLineDemand(horsepower * HORSEPOWER)).toBeCloseTo(demand, 6);
});

test("a generator's fuel table extends along its lowest segment", () => {
  expect(generatorFuelRate({ power: [4, 8, 16], fuelRate: [2.5, 3.2, 5.2] }, 0)).toBeCloseTo(1.8, 10);
});

test('a single-phase cable drops and loses in both conductors', () => {
  const load = { power: 2300, voltage: 230, phases: 1, powerFactor: 1 };
  expect(voltageDrop({ resistance: 0.01 }, 50, load)).toBeCloseTo(10 / 230, 10);
  expect(cableLoss({ resistance: 0.01 }, 50, load)).toBeCloseTo(100, 10);
});

test('the optimal duty keeps the clutch engaged', () => {
  const engine = {
    rating: { speed: [100, 200], power: [5, 10], specificFuel: [1, 1] },
    clutch: { engagementSpeed: 130 },
  };
  expect(optimalDuty(engine, 2, 1, 0.9, { noLoadFuelShare: 0.15, dieselDensity: 1 }).speed).toBe(130);
});
