import { describe, expect, test } from '@jest/globals';
import { progressiveCavity } from '../../../test/support/cases.ts';
import { codesOf } from '../../../test/support/networks.ts';
import { ALWAYS, expectNear, PUMP, rowAt, run, STEADY, timesOf } from '../../../test/support/simulations.ts';

describe('controls', () => {
  test('a minimum run outlasts the high switch', () => {
    const answer = run({
      control: { type: 'float', low: '1.8 m', high: '1.9 m', minRunTime: '2 h' },
      duration: '4 h',
    });
    expect([timesOf(answer, 'start'), timesOf(answer, 'stop')]).toEqual([[1], [3]]);
    expectNear(answer.summary.overflow, 2 * (PUMP - 2) - 2);
  });

  const level = { type: 'pid', holds: 'level', setpoint: '1.5 m' };

  test('PID holds a level, and does not wind up in an outage', () => {
    const answer = run({
      control: level,
      duration: '96 h',
      faults: [{ type: 'outage', start: '24 h', end: '44 h' }],
    });
    const after = answer.trends.points.filter(({ time }) => time > 44);
    expect(Math.max(...after.map((row) => row.level))).toBeLessThan(1.65);
    expect(after.at(-1).level).toBeCloseTo(1.5, 2);
    expectNear(after.at(-1).inflow * 3.6, 2);
    expect(Math.max(...after.map(({ speed }) => speed))).toBe(100);
  });

  test('PID holds a pressure while a valve closes', () => {
    const inletValve = { kv: 6, travelTime: '20 min', moves: [{ time: '20 min', opening: 0.5 }] };
    const answer = run({
      control: { type: 'pid', holds: 'pressure', setpoint: '18 m' },
      inletValve,
      duration: '1 h',
      reportStep: '1 min',
    });
    for (const hours of [0.25, 1]) expectNear(rowAt(answer, hours).pressure, 18);
    expect(rowAt(answer, 1).speed).toBeLessThan(rowAt(answer, 0.25).speed - 1);
  });

  test('noise has its deviation, and repeats with its seed', () => {
    const noisy = (seed) =>
      run({
        demandFactor: 0,
        control: { type: 'float', sensor: { noise: '2 cm', seed } },
        reportStep: '1 min',
      }).trends.points.map(({ reading }) => reading - 2);
    const errors = noisy(4);
    expectNear(Math.sqrt(errors.reduce((sum, error) => sum + error ** 2, 0) / errors.length), 0.02, 0.05);
    expect(noisy(4)).toEqual(errors);
    expect(noisy(5)).not.toEqual(errors);
  });

  test('a valve takes its travel time to shut, and then the relief valve passes all at its setting', () => {
    const inletValve = { kv: 20, travelTime: '30 min', moves: [{ time: '1 h', opening: 0 }] };
    const answer = run(
      { control: ALWAYS, inletValve, reliefSetting: '45 m', duration: '2 h', reportStep: '1 min' },
      progressiveCavity(STEADY),
    );
    const [opened] = timesOf(answer, 'relief-open');
    expect(opened > 1.25 && opened < 1.5).toBe(true);
    expect(rowAt(answer, 1.5 - 1 / 60).inflow).toBeGreaterThan(0);
    expect(rowAt(answer, 1.75)).toMatchObject({ inflow: 0, pressure: 45 });
    expect(codesOf(answer)).toContain('relief-valve');
  });
});
