import { describe, expect, test } from '@jest/globals';
import { runDesign } from '#contracts';
import { runSimulation } from '#operations';
import { example, progressiveCavity } from '../../../test/support/cases.ts';
import { codesOf } from '../../../test/support/networks.ts';
import {
  ALWAYS,
  catalog,
  expectNear,
  PUMP,
  run,
  STEADY,
  timesOf,
} from '../../../test/support/simulations.ts';

describe('faults', () => {
  const during = (type, more, request = {}) =>
    run({ faults: [{ type, start: '2 h', end: '14 h', ...more }], ...request });

  test.each([
    ['outage', {}],
    ['stuck-switch', {}],
    ['stuck-switch', { stuck: 'off' }],
  ])('%s %j leaves people short once the tank is dry', (type, more) => {
    const answer = during(type, more);
    expect([timesOf(answer, 'empty'), timesOf(answer, 'start')[0], answer.summary.unmet.value]).toEqual([
      [10],
      14,
      8,
    ]);
    expect(answer.findings[0]).toMatchObject({
      code: 'demand-not-met',
      message: expect.stringContaining('10:00 on day 1'),
    });
    expect(answer.summary.bridge.least.value).toBe(5);
  });

  test('a switch that sticks on overflows the tank', () => {
    expectNear(during('stuck-switch', { stuck: 'on' }).summary.overflow, 12 * (PUMP - 2) - 4);
  });

  test('leaks, surges and wear take what they say', () => {
    expectNear(during('leak', { flow: '1 m3/h' }).summary.leaked, 12);
    expectNear(during('leak', { share: 0.25 }, { control: ALWAYS }).summary.leaked, 3 * PUMP);
    expectNear(during('demand-surge', { factor: 2 }).summary.demand, 48 + 24);
    // A progressive-cavity pump's flow hardly moves with the head that it saves.
    const worn = run(
      { control: ALWAYS, faults: [{ type: 'wear', start: '0 h', share: 0.2 }] },
      progressiveCavity(STEADY),
    );
    expectNear(worn.summary.pumped, 0.8 * 24 * 1.3962 * 3.6, 0.02);
  });

  test('a water table that falls to the pump is a failure', () => {
    expect(
      codesOf(
        run(
          { control: ALWAYS, faults: [{ type: 'water-table', start: '0 h', drop: '40 m' }] },
          progressiveCavity(STEADY),
        ),
        'fail',
      ),
    ).toContain('submergence');
  });
});

describe('what a good week can hide', () => {
  const { check } = example('simulation-breakdown');
  const week = (request) => runSimulation({ check, ...request }, catalog);

  test('a tank that was only lucky is not the smallest', () => {
    const withTank = (volume) =>
      week({ tank: { volume: `${volume} m3` }, faults: [{ type: 'outage', start: '30 h', end: '40 h' }] })
        .summary;
    expect([45, 55].map((volume) => withTank(volume).unmet.value > 0)).toEqual([false, true]);
    const smallest = withTank(45).smallestTank.value;
    expect(smallest).toBeGreaterThan(55);
    for (const more of [1.001, 1.1, 1.25, 1.5]) expect(withTank(more * smallest).unmet.value).toBe(0);
  });

  test.each([
    [
      'yield-exceeded',
      {
        check: { ...check, borehole: { ...check.borehole, safeYield: '2.6 L/s' } },
        control: { type: 'timetable', periods: [{ from: '06:00', to: '14:00', speed: 1.3 }] },
      },
    ],
    [
      'submergence',
      { faults: [{ type: 'water-table', start: '1 h', over: '0 h', end: '40 h', drop: '30 m' }] },
    ],
    [
      'pump-falls-behind',
      { tank: { volume: '900 m3' }, faults: [{ type: 'wear', start: '1 h', share: 0.8 }] },
    ],
    ['pump-falls-behind', { tank: { volume: '900 m3' }, inletValve: { kv: 10, opening: 0.05 } }],
    [
      'setpoint-out-of-reach',
      { duration: '1 h', control: { type: 'pid', holds: 'pressure', setpoint: '10 m' } },
    ],
  ])('it fails on %s', (code, request) => {
    expect(codesOf(week(request), 'fail')).toContain(code);
  });

  test('a solar station that fails its check fails a bright week too', () => {
    const [{ check: solar }] = runDesign(
      { ...example('design-solar'), supplies: ['solar'], limit: 1 },
      catalog,
    ).options;
    const answer = week({
      check: { ...solar, rules: { 'solar-shortfall': { fail: 0.0001 } } },
      duration: '24 h',
    });
    expect([answer.summary.unmet.value, codesOf(answer, 'fail')]).toEqual([0, ['solar-shortfall']]);
  });

  test('a shut outlet drains nothing, and a wide one all that comes', () => {
    expectNear(run({ drawOff: { diameter: '100 mm', valve: { opening: 0 } } }).summary.drainTime, 20 / 2);
    const { summary } = run({
      control: ALWAYS,
      duration: '7 days',
      tank: { volume: '0.5 m3' },
      drawOff: { diameter: '150 mm' },
    });
    expectNear(summary.drawnOff, 168 * (PUMP - 2) + 0.5);
  });
});
