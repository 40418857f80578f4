import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { runCheck, runDesign } from '#contracts';
import { runSimulation } from '#operations';
import { seedCatalog } from '#seed';
import {
  example,
  faultsOf,
  progressiveCavity,
  relativeError,
  submersible,
  workedChecks,
} from '../../../test/support/cases.ts';
import { codesOf } from '../../../test/support/networks.ts';

const catalog = seedCatalog();
const G = 9.80665;
/** The worked submersible's, in m³/h. */
const PUMP = 1.4161 * 3.6;
const [NEVER, ALWAYS] = [[], [{ from: '00:00', to: '24:00' }]].map((periods) => ({
  type: 'timetable',
  periods,
}));
/** A steady 2 m³/h, from a tank of 10 m² by 2 m. */
const STEADY = { demand: { dailyVolume: '48 m3', pattern: Array(24).fill(1), pumpingHours: '12 h' } };
const run = (request, check = submersible(STEADY)) =>
  runSimulation({ check, duration: '24 h', ...request, tank: { volume: '20 m3', ...request.tank } }, catalog);
const timesOf = ({ events }, type) =>
  events.filter((event) => event.type === type).map(({ time }) => time.value);
const rowAt = ({ trends }, hours) => trends.points.find(({ time }) => Math.abs(time - hours) < 1e-4);
const expectNear = (actual, expected, share = 0.005) =>
  expect(relativeError(actual.value ?? actual, expected)).toBeLessThan(share);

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

test('in any run the water balances to 1e-6, and half the step moves no total by 0.5%', () => {
  const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const sensor = maybe(fc.constant({ lag: '5 min', deadTime: '130 s', noise: '1 cm' }));
  const faults = [
    { type: 'outage' },
    { type: 'leak', flow: '1 m3/h' },
    { type: 'leak', share: 0.2 },
    { type: 'wear', share: 0.3 },
    { type: 'water-table', drop: '9 m' },
    { type: 'demand-surge', factor: 3 },
  ];
  const scenarios = fc.record({
    check: fc
      .constantFrom(submersible, progressiveCavity)
      .map((station) => station({ demand: { dailyVolume: '30 m3' } })),
    tank: fc.record({
      volume: whole(2, 40).map((volume) => `${volume} m3`),
      inlet: fc.constantFrom('top', 'bottom'),
      initialLevel: fc.constantFrom('0 m', '1 m', '2 m'),
    }),
    control: fc.oneof(
      fc.record({ type: fc.constant('float'), minRunTime: maybe(fc.constant('50 min')), sensor }),
      fc.record({
        type: fc.constant('pid'),
        holds: fc.constant('level'),
        setpoint: fc.constant('1.4 m'),
        sensor,
      }),
      fc.record({ type: fc.constant('timetable'), stopsWhenFull: fc.boolean() }),
    ),
    drawOff: maybe(
      fc.record({
        diameter: whole(10, 40).map((bore) => `${bore} mm`),
        length: maybe(fc.constant('80 m')),
        carriesDemand: fc.boolean(),
      }),
    ),
    inletValve: maybe(
      fc.constant({
        kv: 15,
        travelTime: '1 h',
        moves: [
          { time: '31 h', opening: 0 },
          { time: '35 h', opening: 1 },
        ],
      }),
    ),
    faults: fc.array(
      fc
        .tuple(fc.constantFrom(...faults), whole(0, 50), whole(1, 20))
        .map(([fault, start, hours]) => ({ ...fault, start: `${start}.3 h`, end: `${start + hours}.7 h` })),
      { maxLength: 3 },
    ),
  });
  fc.assert(
    fc.property(scenarios, (scenario) => {
      const [coarse, fine] = ['1 h', '30 min'].map(
        (step) =>
          runSimulation(
            JSON.parse(JSON.stringify({ ...scenario, step, duration: '72 h', reportStep: '24 h' })),
            catalog,
          ).summary,
      );
      const spent = ['delivered', 'overflow', 'drawnOff', 'leaked', 'relieved', 'storedChange'].reduce(
        (sum, name) => sum + coarse[name].value,
        0,
      );
      expect(Math.abs(coarse.balanceError)).toBeLessThan(1e-6);
      // The answer's own figures have six digits.
      expect(spent).toBeCloseTo(coarse.pumped.value, 2);
      for (const name of [
        'pumped',
        'delivered',
        'unmet',
        'overflow',
        'drawnOff',
        'leaked',
        'relieved',
        'runningHours',
        'energy',
        'fuel',
      ])
        expect([
          name,
          Math.abs(coarse[name].value - fine[name].value) <= 0.005 * fine[name].value + 1e-3,
        ]).toEqual([name, true]);
    }),
    { seed: 8, numRuns: 15, endOnFailure: true },
  );
});

test.each([
  [{ control: { type: 'float', low: '1.5 m', high: '1 m' } }, 'control.high'],
  [{ control: { type: 'float', high: '3 m' } }, 'control.high'],
  [{ control: { type: 'timetable', periods: [{ from: '25:00', to: '02:00' }] } }, 'control.periods.0.from'],
  [{ control: { type: 'pid', holds: 'level', setpoint: '1 m', maxSpeed: 2 } }, 'control.maxSpeed'],
  [{ faults: [{ type: 'no-fuel', start: '1 h' }] }, 'faults.0.type'],
  [{ faults: [{ type: 'outage', start: '3 h', end: '2 h' }] }, 'faults.0.end'],
  [
    {
      control: {
        type: 'timetable',
        periods: [
          { from: '22:00', to: '06:00' },
          { from: '05:00', to: '08:00' },
        ],
      },
    },
    'control.periods.1.from',
  ],
  [{ duration: '400 days' }, 'duration'],
  [{ duration: '365 days', step: '1 s' }, 'step'],
  [{ duration: '365 days', reportStep: '1 min' }, 'reportStep'],
])('%j is refused at %s', (request, path) => {
  expect(Object.keys(faultsOf(() => run(request)))).toEqual([path]);
});
