import { describe, expect, test } from '@jest/globals';
import { runCheck, runDesign } from '#contracts';
import { runSimulation } from '#operations';
import { example, relativeError, submersible, workedChecks } from '../../../test/support/cases.ts';
import { codesOf } from '../../../test/support/networks.ts';
import {
  ALWAYS,
  catalog,
  expectNear,
  NEVER,
  PUMP,
  rowAt,
  run,
  timesOf,
} from '../../../test/support/simulations.ts';

const G = 9.80665;

describe("on the check's physics", () => {
  test.each(
    workedChecks()
      .filter(({ operatingPoint }) => operatingPoint)
      .map((check, at) => [at + 1, check]),
  )('worked station %d gives its flow and burns its fuel', (_, { request, operatingPoint }) => {
    const { summary } = run({ control: ALWAYS, duration: '1 h' }, request);
    expectNear(summary.pumped, 3.6 * operatingPoint.flow.value);
    const { daily } = runCheck(request, catalog);
    expectNear(summary.energy, daily.energy.value / daily.hours.value, 1e-4);
    expect(summary.fuel.value).toBeCloseTo(daily.fuel.value / daily.hours.value, 4);
  });

  test.each([
    [
      'a bottom inlet',
      { tank: { inlet: 'bottom', volume: '1e6 m3', height: '6 m' } },
      (check) => ({ 'delivery.rise': `${parseFloat(check.delivery.rise) + 6} m` }),
    ],
    [
      'a fallen water table',
      { faults: [{ type: 'water-table', start: '0 h', drop: '4 m', over: '0 h' }] },
      (check) => ({ 'borehole.staticLevel': `${parseFloat(check.borehole.staticLevel) + 4} m` }),
    ],
    [
      'a lower speed',
      { control: { ...ALWAYS, periods: [{ ...ALWAYS.periods[0], speed: 0.9 }] } },
      () => ({ 'equipment.speedRatio': 0.9 }),
    ],
  ])('%s is a check with that change', (_, request, changesTo) => {
    const { summary } = run({ control: ALWAYS, duration: '1 h', ...request });
    const { operatingPoint, daily } = runCheck(submersible(changesTo(submersible())), catalog);
    expect(relativeError(operatingPoint.flow.value * 3.6, PUMP)).toBeGreaterThan(0.02);
    expectNear(summary.pumped, 3.6 * operatingPoint.flow.value, 1e-4);
    expectNear(summary.energy, daily.energy.value / daily.hours.value, 1e-4);
  });

  const designed = (supply) =>
    runDesign({ ...example('design-solar'), supplies: [supply], limit: 1 }, catalog).options[0];

  test("a solar January lifts what the check's does", () => {
    const { check, result } = designed('solar');
    const { summary } = run({ control: ALWAYS, startDay: 1, duration: '31 days' }, check);
    expectNear(summary.pumped, 31 * result.solar.months[0].dailyVolume.value, 0.01);
  });

  test("a hybrid's generator starts when the sun has not kept the tank up, unless it has no fuel", () => {
    const { check } = designed('hybrid');
    const request = { check, duration: '5 days', demandFactor: 1.8 };
    expect(timesOf(runSimulation(request, catalog), 'generator-start').length).toBeGreaterThan(0);
    const { summary } = runSimulation({ ...request, faults: [{ type: 'no-fuel', start: '0 h' }] }, catalog);
    expect([summary.fuel.value, summary.pumped.value > 0, summary.unmet.value > 0]).toEqual([0, true, true]);
  });
});

describe('against closed forms', () => {
  test("a tank drains through an orifice by Torricelli's law", () => {
    const answer = run({
      control: NEVER,
      demandFactor: 0,
      drawOff: { diameter: '30 mm', dischargeCoefficient: 0.6 },
      duration: '6 h',
    });
    const hours = (10 * Math.sqrt((2 * 2) / G)) / (0.6 * Math.PI * 0.015 ** 2) / 3600;
    for (const { time, level } of answer.trends.points)
      expect(level).toBeCloseTo(2 * Math.max(0, 1 - time / hours) ** 2, 3);
    expectNear(answer.summary.drainTime, hours, 1e-4);
  });

  test.each(['1 h', '7 s'])(
    'a sensor follows a ramp by a first-order lag and a dead time, in steps of %s',
    (step) => {
      const control = {
        type: 'float',
        low: '0 m',
        sampleTime: '60 s',
        sensor: { lag: '1 h', deadTime: '450 s' },
      };
      for (const { time, reading } of run({ control, step, duration: '6 h', reportStep: '15 min' }).trends
        .points) {
        const seen = Math.max(0, time - 450 / 3600);
        expect(reading).toBeCloseTo(2 - 0.2 * (seen - (1 - Math.exp(-seen))), 4);
      }
    },
  );

  test('float switches cycle at the times that the flows give', () => {
    const answer = run({ control: { type: 'float', low: '1 m', high: '1.8 m' } });
    const [fill, drain] = [8 / (PUMP - 2), 8 / 2];
    timesOf(answer, 'start').forEach((time, at) => expectNear(time, 5 + at * (fill + drain), 0.001));
    const { starts, fillTime, drainTime, bridge } = answer.summary;
    expect(starts).toBe(3);
    expectNear(fillTime, 20 / PUMP);
    expect([drainTime.value, bridge.least.value, bridge.fromFull.value]).toEqual([10, 5, 10]);
    expectNear(rowAt(answer, 2).levelRate, -0.2);
    expectNear(rowAt(answer, 4).meanLevel, 1.6);
  });

  test('a tabulated tank falls faster where it is narrow', () => {
    const points = [
      [0, 0],
      [1, 4],
      [2, 20],
    ].map(([level, volume]) => ({ level, volume }));
    const answer = run({
      control: NEVER,
      tank: { volume: undefined, table: { units: { level: 'm', volume: 'm3' }, points } },
    });
    expect([4, 8, 9].map((hours) => rowAt(answer, hours).level)).toEqual([1.5, 1, 0.5]);
  });

  test('the smallest tank under a timetable is that of the mass curve', () => {
    const control = { type: 'timetable', periods: [{ from: '06:00', to: '18:00' }] };
    const { smallestTank } = run({ control, duration: '5 days' }).summary;
    expect(smallestTank.value).toBeGreaterThanOrEqual(24 - 1e-6);
    expect(smallestTank.value).toBeLessThan(24 * 1.021);
  });

  test('a pump that falls behind fails, though a large tank hides it', () => {
    const answer = run({
      control: { type: 'timetable', periods: [{ from: '22:00', to: '04:00' }] },
      tank: { volume: '500 m3' },
    });
    expectNear(answer.summary.pumped, 6 * PUMP);
    expect([answer.summary.unmet.value, answer.summary.smallestTank, codesOf(answer, 'fail')]).toEqual([
      0,
      null,
      ['pump-falls-behind'],
    ]);
  });

  test('a tariff prices each hour', () => {
    const tariff = Array.from({ length: 24 }, (_, hour) => (hour < 7 ? 100 : 300));
    const { summary } = run({
      tariff,
      control: { type: 'timetable', periods: [{ from: '06:00', to: '08:00' }] },
    });
    expectNear(summary.cost, 200 * summary.energy.value, 1e-4);
  });
});
