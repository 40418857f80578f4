import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { runSimulation } from '#operations';
import { progressiveCavity, submersible } from '../../../test/support/cases.ts';
import { catalog } from '../../../test/support/simulations.ts';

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
