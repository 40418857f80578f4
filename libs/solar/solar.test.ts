import { describe, expect, test } from '@jest/globals';
import { celsius, HOUR, KILOWATT_HOUR } from '#units';
import * as solar from './index.ts';

function yearAt(latitude, kilowattHours, longitude = 0) {
  const location = { latitude, longitude };
  const utcOffset = solar.meanSolarOffset(location);
  const sun = solar.sunThroughYear(location, utcOffset);
  const global = solar.syntheticYear(
    kilowattHours.map((mean) => mean * KILOWATT_HOUR),
    latitude,
    sun,
  );
  const weather = solar.weatherOf(
    location,
    { utcOffset, global },
    { airTemperature: () => celsius(20), windSpeed: 2 },
  );
  return { sun, global, weather };
}

const ofClearness = (latitude, clearness) =>
  solar.irradiationAboveAir(latitude).map((mean) => (clearness * mean) / KILOWATT_HOUR);
const daysOf = (global, month) => {
  const { firstHour, days } = solar.MONTHS[month];
  return Array.from({ length: days }, (_, day) =>
    solar.sumOver(global, firstHour + 24 * day, firstHour + 24 * day + 24),
  );
};
const meanOf = (values) => solar.sumOver(values) / values.length;
const spreadOf = (values) =>
  Math.sqrt(meanOf(values.map((value) => (value - meanOf(values)) ** 2))) / meanOf(values);

test("the sun stands where Reda and Andreas's worked example has it", () => {
  const { elevation, azimuth } = solar.sunPosition(Date.parse('2003-10-17T12:30:30-07:00') / 1000, {
    latitude: 39.742476,
    longitude: -105.1786,
  });
  expect([elevation, azimuth]).toEqual([expect.closeTo(39.872, 1), expect.closeTo(194.34, 1)]);
});

test.each([
  [-33.9, 0, 90 - 33.9 - 23.44],
  [0, 0, 90 - 23.44],
  [60, 180, 90 - 60 + 23.44],
])(
  'at noon on the June solstice at latitude %d, the sun is toward %d and %d high',
  (latitude, facing, height) => {
    const { elevation, azimuth } = solar.sunPosition(Date.parse('2022-06-21T12:01:50Z') / 1000, {
      latitude,
      longitude: 0,
    });
    expect(elevation).toBeCloseTo(height, 1);
    expect(Math.cos((azimuth - facing) * solar.DEGREE)).toBeCloseTo(1, 4);
  },
);

test("the light above the air is Duffie and Beckman's, by the month and by the hour", () => {
  // Their table 1.10.1 at 40° north, in MJ/m², for January and July.
  const months = solar.irradiationAboveAir(40).map((mean) => mean / 1e6);
  expect([months[0] / 15.3, months[6] / 40.6]).toEqual([expect.closeTo(1, 1.5), expect.closeTo(1, 1.5)]);
  const hours = solar
    .sunThroughYear({ latitude: 40, longitude: -100 }, 5.5 * HOUR)
    .map(({ aboveAir }) => aboveAir);
  expect((solar.dailyMeans(hours)[6] * HOUR) / 40.6e6).toBeCloseTo(1, 1.5);
});

test("Erbs's diffuse share follows his curve", () => {
  expect([0.1, 0.5, 0.9].map(solar.hourlyDiffuseShare)).toEqual([
    expect.closeTo(0.991),
    expect.closeTo(0.659),
    0.165,
  ]);
});

test('a cell in 800 W/m² and a light wind is about 27 K above the air, as a data sheet has it', () => {
  expect(800 * solar.cellHeating(1)).toBeGreaterThan(22);
  expect(800 * solar.cellHeating(1)).toBeLessThan(28);
  const warm = { absorbed: new Float64Array(8760).fill(0.8), warmth: new Float64Array(8760).fill(25) };
  expect(solar.outputOf(warm, -0.004)[0]).toBeCloseTo(0.8 * 0.9);
  expect(solar.shareLeftAfter({ soiling: 0.05, wiring: 0.04, ageingRate: 0.005, age: 10 })).toBeCloseTo(
    0.8674,
    4,
  );
});

describe.each([-70, -33.9, -1.3, 0, 15, 52, 69.6, 89])('at latitude %d', (latitude) => {
  const means = ofClearness(latitude, 0.5);
  const { sun, global, weather } = yearAt(latitude, means, 140);

  test('the built year keeps each mean, is dark at night, and is the same each time', () => {
    expect(solar.dailyMeans(global).map((mean) => mean / 1000)).toEqual(
      means.map((mean) => expect.closeTo(mean, 2)),
    );
    expect(global.filter((light, hour) => !(light >= 0 && light <= 1.05 * sun[hour].aboveAir))).toHaveLength(
      0,
    );
    expect(yearAt(latitude, means, 140).global).toEqual(global);
  });

  test('a level array gets the light of the ground', () => {
    const { irradiance } = solar.exposureOf(weather, { tilt: 0, azimuth: 180 }, 0.2);
    expect(solar.sumOver(irradiance) / solar.sumOver(global)).toBeCloseTo(1, 1.7);
  });
});

test.each([
  [-33.9, 0, 30, 60],
  [36.8, 180, 35, 65],
  [52, 180, 50, 80],
  [-8, 0, 15, 35],
])('at latitude %d the best plane faces %d, tilted %d° to %d°', (latitude, azimuth, least, most) => {
  const { weather } = yearAt(latitude, ofClearness(latitude, 0.55));
  const [best] = solar.rankPlanes(
    solar.planesFor(latitude, 10),
    (plane) => solar.exposureOf(weather, plane, 0.2).absorbed,
  );
  expect(best).toEqual({ azimuth, tilt: expect.any(Number) });
  expect([best.tilt >= least, best.tilt <= most]).toEqual([true, true]);
});

test('just north of the equator, a dull July turns the array to the north', () => {
  const { weather } = yearAt(2, [6, 6, 6, 5.5, 5, 4, 3.5, 4.5, 5.5, 6, 6, 6]);
  expect(
    solar.rankPlanes(solar.planesFor(2, 10), (plane) => solar.exposureOf(weather, plane, 0.2).absorbed)[0]
      .azimuth,
  ).toBe(0);
});

test("a monsoon month's days spread as Hyderabad's did", () => {
  // July 1980, in MJ/m², from the DSSAT sample weather for Hyderabad, 17.5° north.
  const measured = [
    10, 6.2, 9.6, 22.1, 23.3, 18.5, 19, 15.2, 17.7, 18, 12, 14.6, 14.3, 22, 9, 9, 18.7, 22.9, 22.3, 10.8,
    13.5, 17.2, 9.6, 8.6, 7.2, 13.6, 9.3, 22.1, 9.3, 11.4, 21.1,
  ];
  const { global } = yearAt(17.5, Array(12).fill(meanOf(measured) / 3.6));
  expect(Math.abs(spreadOf(daysOf(global, 6)) / spreadOf(measured) - 1)).toBeLessThan(0.15);
});

test('every month has a run of dull days', () => {
  const { global } = yearAt(0, Array(12).fill(5));
  for (let month = 0; month < 12; month++) {
    const days = daysOf(global, month);
    const dullest = Math.min(...days.slice(2).map((_, day) => meanOf(days.slice(day, day + 3))));
    expect(dullest / meanOf(days)).toBeLessThan(0.75);
  }
});

test('a year on the wrong clock is seen to lag the sun', () => {
  const { global } = yearAt(10, Array(12).fill(5), 45);
  const lagOn = (hours) =>
    solar.lagBehindSun(global, solar.sunThroughYear({ latitude: 10, longitude: 45 }, hours * HOUR));
  expect([3, 0, 8].map(lagOn)).toEqual([
    expect.closeTo(0, 0.5),
    expect.closeTo(3, 0.5),
    expect.closeTo(-5, 0.5),
  ]);
});
