import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { runCheck } from '#contracts';
import { runSchedule } from '#operations';
import { seedCatalog } from '#seed';
import { example, submersible } from '../../../test/support/cases.ts';
import { refusalOf } from '../../../test/support/networks.ts';

const catalog = seedCatalog();
const plan = (request) => runSchedule(JSON.parse(JSON.stringify(request)), catalog);
const flows = (...values) => values.map((value) => `${value} m3/h`);
const TARIFF = example('schedule-tariff');
const SMALL = {
  tank: { maxVolume: '20 m3', initialVolume: '6 m3' },
  pumps: [{ flow: '10 m3/h', power: '1 kW' }],
  tariff: 1,
  demand: flows(4, 4, 4, 4, 4),
};

test.each([
  ['continuous', 11_200],
  ['on-off', 12_600],
])('the published problem, %s, costs %d', async (mode, cost) => {
  const answer = await plan({ ...TARIFF, mode });
  expect(answer).toMatchObject({ cost, provenOptimal: true });
  expect(
    answer.steps.reduce((sum, step, at) => sum + 700 * step.pumps[0].share * TARIFF.tariff[at], 0),
  ).toBeCloseTo(cost, 0);
  for (const { volume } of answer.steps) expect(volume.value > 99.999 && volume.value < 2000.001).toBe(true);
  expect(answer.replay.schedule).toMatchObject({ cost, unmet: { value: 0 } });
  expect(answer.verdict).toBe('pass');
  expect(answer.replay.saving).toBeGreaterThan(0);
});

describe('against exhaustive search', () => {
  const STEP = 6;
  const whole = (min, max) => fc.noBias(fc.integer({ min, max }));
  const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const six = (arbitrary) => fc.array(arbitrary, { minLength: 6, maxLength: 6 });
  // With the small part added, flows have no common lot.
  const flow = fc.tuple(whole(2, 9), fc.constantFrom(0, 0, 1 / 1024)).map(([most, part]) => most + part);
  const pumps = fc.record({
    speeds: fc.array(fc.record({ flow, power: whole(1, 9) }), { minLength: 1, maxLength: 2 }),
    minRun: maybe(whole(2, 3)),
    maxStarts: maybe(whole(1, 2)),
    firstAllowed: maybe(whole(1, 2)),
  });
  const tanks = fc.record({ most: whole(8, 24), start: whole(1, 8), demand: six(whole(0, 3)) });
  const problems = fc
    .record({
      pumps: fc.array(pumps, { minLength: 1, maxLength: 2 }),
      tanks: fc.array(tanks, { minLength: 1, maxLength: 2 }),
      tariff: six(whole(1, 9)),
      limit: maybe(whole(6, 20)),
    })
    .filter((one) => one.tanks.length <= one.pumps.length);
  /** With two tanks, the second pump lifts from the first to the second. Volumes count in six cubic metres. */
  const isBooster = (problem, pump) => pump === 1 && problem.tanks.length > 1;

  function waysToRun({ speeds, minRun = 1, maxStarts = 9, firstAllowed = 0 }) {
    let ways = [[]];
    for (let at = 0; at < 6; at++)
      ways = ways.flatMap((way) =>
        [undefined, ...(at % 4 >= firstAllowed ? speeds : [])].map((speed) => [...way, speed]),
      );
    return ways.filter((way) => {
      const starts = [...way.keys()].filter((at) => way[at] && !way[at - 1]);
      const isLongEnough = starts.every((at) =>
        Array.from({ length: minRun }, (_, later) => way[at + later]).every(Boolean),
      );
      return (
        isLongEnough && [0, 1].every((day) => starts.filter((at) => at >> 2 === day).length <= maxStarts)
      );
    });
  }

  function cheapest(problem) {
    let least = Infinity;
    const [first, second = [[]]] = problem.pumps.map(waysToRun);
    for (const one of first)
      for (const other of second) {
        const [volumes, taken] = [problem.tanks.map(({ start }) => start), [0, 0]];
        let [cost, isSound] = [0, true];
        for (let at = 0; at < 6 && isSound; at++) {
          [one[at], other[at]].forEach(({ flow, power } = { flow: 0, power: 0 }, pump) => {
            cost += power * STEP * problem.tariff[at];
            if (isBooster(problem, pump)) [volumes[0], volumes[1]] = [volumes[0] - flow, volumes[1] + flow];
            else [volumes[0], taken[at >> 2]] = [volumes[0] + flow, taken[at >> 2] + flow];
          });
          isSound = problem.tanks.every(
            ({ most, start, demand }, tank) =>
              (volumes[tank] -= demand[at]) >= (at === 5 ? start : 1) && volumes[tank] <= most,
          );
        }
        if (isSound && Math.max(...taken) <= (problem.limit ?? Infinity)) least = Math.min(least, cost);
      }
    return least < Infinity ? least : null;
  }

  const requestOf = (problem) => ({
    step: `${STEP} h`,
    tariff: problem.tariff,
    sourceLimit: problem.limit && `${STEP * problem.limit} m3`,
    tanks: problem.tanks.map(({ most, start, demand }, at) => ({
      id: `T${at}`,
      minVolume: `${STEP} m3`,
      maxVolume: `${STEP * most} m3`,
      initialVolume: `${STEP * start} m3`,
      demand: flows(...demand),
    })),
    pumps: problem.pumps.map(({ speeds, minRun, maxStarts, firstAllowed }, at) => ({
      speeds: speeds.map(({ flow, power }) => ({ flow: `${flow} m3/h`, power: `${power} kW` })),
      minRunTime: minRun && `${STEP * minRun} h`,
      maxStarts,
      allowedHours: firstAllowed && [{ from: `${STEP * firstAllowed}:00`, to: '24:00' }],
      ...(isBooster(problem, at) && { from: 'T0', to: 'T1' }),
    })),
  });

  test('on-off costs the same, and continuous no more, with runs that keep the rules', async () => {
    const outcomes = new Set();
    await fc.assert(
      fc.asyncProperty(problems, async (problem) => {
        const [best, answer] = [cheapest(problem), await plan(requestOf(problem))];
        outcomes.add(best === null);
        expect(answer.cost).toBe(best);
        if (best === null) return expect(answer.shortage.volume.value).toBeGreaterThan(0);
        const continuous = await plan({ ...requestOf(problem), mode: 'continuous' });
        expect(continuous.cost).toBeLessThanOrEqual(best);
        for (const schedule of [answer, continuous])
          schedule.steps[0].pumps.forEach(({ id }, at) => {
            const { minRun = 0, maxStarts = 9 } = problem.pumps[at];
            const runs = schedule.runs.filter(({ pump }) => pump === id);
            const [starts, ends] = [
              runs.filter(({ start }, n) => !(start.value < runs[n - 1]?.end.value + 1e-3)),
              runs.filter(({ end }, n) => !(runs[n + 1]?.start.value < end.value + 1e-3)),
            ];
            starts.forEach(({ start }, n) =>
              expect(ends[n].end.value - start.value).toBeGreaterThan(STEP * minRun - 1e-3),
            );
            for (const day of [0, 1])
              expect(
                starts.filter(({ start }) => Math.floor(start.value / 24) === day).length,
              ).toBeLessThanOrEqual(maxStarts);
          });
      }),
      { seed: 8, numRuns: 80 },
    );
    expect(outcomes.size).toBe(2);
  });
});

test('of the many schedules that cost the same, it gives at most a run a day, by daylight', async () => {
  const { runs } = await plan({
    pumps: [{ flow: '10 m3/h', power: '1 kW' }],
    tank: { maxVolume: '200 m3' },
    demand: ['2.5 m3/h'],
    tariff: 1,
    duration: '7 days',
  });
  expect(runs.length).toBeLessThanOrEqual(7);
  expect(runs.filter(({ start, end }) => start.value % 24 < 6 || (end.value - 1) % 24 >= 18)).toEqual([]);
});

test('a night run goes on past the last midnight only if the timetable repeats', async () => {
  const nightly = {
    pumps: [{ flow: '10 m3/h', power: '1 kW' }],
    tank: { maxVolume: '200 m3' },
    demand: ['3 m3/h'],
    tariff: 1,
    allowedHours: [{ from: '22:00', to: '06:00' }],
    maxStarts: 1,
    minRunTime: '3 h',
  };
  expect((await plan(nightly)).findings[0].remedy).toContain('repeats');
  expect((await plan({ ...nightly, repeats: true })).cost).toBe(8);
});

test('parts of steps make a timetable that works, or one that fails aloud', async () => {
  const { replay } = await plan({ ...TARIFF, minRunTime: '90 min', maxStarts: 3 });
  expect(replay.schedule.unmet.value + replay.schedule.overflow.value).toBeCloseTo(0, 3);
  expect(replay.schedule.lowestVolume.value).toBeGreaterThan(99.99);
  const linked = await plan({
    mode: 'continuous',
    tariff: 1,
    tanks: [
      { id: 'Sump', maxVolume: '2 m3' },
      { id: 'Tower', maxVolume: '20 m3', demand: ['6 m3/h'] },
    ],
    pumps: [
      { flow: '6 m3/h', power: '1 kW' },
      { flow: '30 m3/h', power: '5 kW', from: 'Sump', to: 'Tower' },
    ],
  });
  expect(linked).toMatchObject({ verdict: 'fail', findings: [{ code: 'within-a-step' }] });
});

test('neither a dear standby nor thirst counts as a saving', async () => {
  const pumps = [{ flow: '10 m3/h', power: '50 kW' }, ...SMALL.pumps];
  expect((await plan({ ...SMALL, pumps })).replay.saving).toBeCloseTo(0, 6);
  const { rolling } = await plan({
    ...SMALL,
    mode: 'continuous',
    rolling: { every: '1 h', actualDemand: flows(4, 40, 4, 4, 4) },
  });
  expect(rolling.unmet.value).toBeGreaterThan(0);
  expect(rolling.extraCostShare).toBeCloseTo(0, 4);
});

test('a tank ends no lower than it began, unless told so', async () => {
  expect((await plan({ ...SMALL, mode: 'continuous' })).cost).toBe(2);
  expect(
    (await plan({ ...SMALL, mode: 'continuous', tank: { ...SMALL.tank, finalVolume: '0 m3' } })).cost,
  ).toBe(1.4);
});

test.each([
  [{ allowedHours: [{ from: '03:00', to: '05:00' }] }, 2, 2, '02:00 on day 1'],
  [{ demand: flows(0, 0, 35, 0, 0), mode: 'continuous' }, 3, 5, '03:00 on day 1'],
  [{ sourceLimit: '17 m3', mode: 'continuous' }, 5, 3, 'what it must end with'],
])('%j is impossible by hour %d, for want of %d m³', async (changes, hour, volume, words) => {
  expect(await plan({ ...SMALL, ...changes })).toMatchObject({
    verdict: 'fail',
    cost: null,
    shortage: { time: { value: hour }, volume: { value: volume } },
    findings: [{ message: expect.stringContaining(words) }],
  });
});

describe('from a check', () => {
  const check = submersible({ demand: { dailyVolume: '30 m3' }, storage: { volume: '60 m3' } });

  test("it pumps the day's water in the cheap hours, at the check's flow and power", async () => {
    const tariff = Array.from({ length: 24 }, (_, hour) => (hour >= 8 && hour < 16 ? 10 : 30));
    const answer = await plan({ check, tariff, mode: 'continuous' });
    expect(answer.cost).toBeCloseTo(10 * runCheck(check, catalog).daily.energy.value, 1);
    expect(answer.runs).toHaveLength(1);
    expect(answer.replay.schedule).toMatchObject({ cost: answer.cost, unmet: { value: 0 } });
    expect(answer.replay.savingShare).toBeGreaterThan(0.1);
  });

  test('a speed that outruns the borehole is refused', async () => {
    const { check } = example('schedule-engine');
    const borehole = { ...check.borehole, safeYield: '2.6 L/s' };
    await expect(plan({ check: { ...check, borehole }, speeds: [1, 1.3] })).rejects.toThrow('yield-exceeded');
  });

  test('an engine is paid for by the litre', async () => {
    const engine = example('check-progressive-cavity');
    const { cost } = await plan({ check: engine, fuelPrice: 2, mode: 'continuous' });
    expect(cost).toBeCloseTo(2 * runCheck(engine, catalog).daily.fuel.value, 1);
  });
});

describe('rolling control', () => {
  test('with a true forecast and the whole horizon costs what foresight does', async () => {
    const { rolling } = await plan({ ...TARIFF, rolling: { deviation: 0 } });
    expect(rolling).toMatchObject({ plans: 6, cost: 11_200, perfectForesightCost: 11_200 });
  });

  test.each([
    [0, []],
    [1, ['the run ends with 1 m³ less in store than it should']],
    [5, ['as much as 2 m³ of the reserve is used']],
    [9, ['people go short by 3 m³ in all']],
  ])('says what %d m³ more in the last hour does to 6 m³ with a reserve of 3', async (extra, harms) => {
    const { findings } = await plan({
      ...SMALL,
      tank: { minVolume: '3 m3', initialVolume: '6 m3', maxVolume: '20 m3' },
      mode: 'continuous',
      tariff: [1, 5],
      demand: flows(4, 0),
      rolling: { every: '1 h', actualDemand: flows(4, extra) },
    });
    expect(findings.map(({ message }) => message)).toEqual(
      harms.map((harm) => `Against the real demand, ${harm}.`),
    );
  });

  test('pays for water that it did not foresee', async () => {
    // Foresight pumps all 8 m³ in the cheap hour. The forecast had only 4, so the rest is pumped at the dear price.
    const request = { ...SMALL, mode: 'continuous', tariff: [1, 5, 5], demand: flows(0, 4, 0) };
    const { rolling } = await plan({ ...request, rolling: { every: '1 h', actualDemand: flows(0, 8, 0) } });
    expect(rolling).toMatchObject({
      cost: 2.4,
      perfectForesightCost: 0.8,
      extraCostShare: 2,
      unmet: { value: 0 },
    });
  });
});

test.each([
  [{ tariff: [1, 2, 3] }, 'tariff: There are 3 values for 5 steps'],
  [{ tariff: undefined }, 'tariff: This is required'],
  [{ pumps: [{ flow: '1 L/s', power: '1 kW', to: 'Tnak' }] }, 'pumps.0.to: "Tnak" is not a tank'],
  [{ tank: { maxVolume: '5 m3', initialVolume: '6 m3' } }, 'tank.initialVolume'],
  [{ duration: '30 days' }, 'duration: 720 h is too high'],
])('%j is refused', async (changes, words) => {
  expect(await refusalOf(plan({ ...SMALL, ...changes }))).toEqual([expect.stringContaining(words)]);
});
