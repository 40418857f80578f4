import { expect, test } from '@jest/globals';
import { celsius } from '#units';
import { airPressure, vacuumHead, vapourPressure } from './index.ts';

// Rogers and Mayhew's table, as the Sugar Engineers' Library gives it.
test.each([
  [-500, 107_480],
  [0, 101_325],
  [1000, 89_880],
  [3000, 70_120],
  [5000, 54_050],
  [6000, 47_220],
])('the standard atmosphere at %d m has %d Pa', (altitude, pressure) => {
  expect(Math.abs(airPressure(altitude) / pressure - 1)).toBeLessThan(0.001);
});

// The table in Wikipedia's "Vapour pressure of water", and at 300 K the test value of IAPWS-IF97.
test.each([
  [0, 611.3],
  [20, 2338.8],
  [26.85, 3536.59],
  [40, 7381.4],
  [60, 19_932],
  [90, 70_117],
])('water at %d °C boils at %d Pa', (degrees, pressure) => {
  expect(Math.abs(vapourPressure(celsius(degrees)) / pressure - 1)).toBeLessThan(0.001);
});

test.each([
  [0, 20, (101_325 - 2338.8) / 998.2],
  [3000, 40, (70_120 - 7381.4) / 992.22],
  [6000, 90, 0],
])('the vacuum head at %d m and %d °C follows from those tables', (altitude, degrees, energy) => {
  expect(vacuumHead(altitude, celsius(degrees))).toBeCloseTo(energy / 9.80665, 2);
});
