import { describe, expect, test } from '@jest/globals';
import { runSchedule } from '#operations';
import { faultsOf, submersible } from '../../test/support/cases.ts';
import { ALWAYS, catalog, expectNear, PUMP, run, STEADY, timesOf } from '../../test/support/simulations.ts';

/** It needs 48 m³ a day, which is 9.4 hours of the pump. */
const onFor = (hours) => submersible({ ...STEADY, 'site.electricity.hoursADay': `${hours} h` });
const NIGHT = [{ from: '20:00', to: '06:00' }];

describe('a simulation', () => {
  test('pumps only while the grid is on', () => {
    const answer = run({ control: ALWAYS, gridHours: NIGHT }, onFor(10));
    expect(timesOf(answer, 'stop')).toEqual([6]);
    expectNear(answer.summary.pumped, 10 * PUMP);
  });

  test('takes the hours in one stretch where it is not told when, and says so', () => {
    const answer = run({ duration: '48 h', tank: { volume: '100 m3', initialLevel: '0.2 m' } }, onFor(10));
    expectNear(answer.summary.pumped, 2 * 10 * PUMP);
    expect(answer.assumptions.map(({ path }) => path)).toContain('gridHours');
  });

  test('refuses more hours than the grid gives', () => {
    expect(faultsOf(() => run({ control: ALWAYS }, onFor(10)))).toEqual({
      'control.periods': expect.stringContaining('site.electricity.hoursADay'),
    });
    expect(Object.keys(faultsOf(() => run({ gridHours: NIGHT }, onFor(9.5))))).toEqual(['gridHours']);
  });
});

describe('a schedule', () => {
  const request = {
    check: onFor(10),
    tank: { maxVolume: '80 m3', initialVolume: '40 m3' },
    mode: 'continuous',
    step: '1 h',
    tariff: Array.from({ length: 24 }, (_, hour) => (hour >= 6 && hour < 20 ? 1 : 0.1)),
  };

  test("keeps to one stretch of the grid's hours, though power is cheaper outside it", async () => {
    const { steps } = await runSchedule(request, catalog);
    const pumping = steps.flatMap(({ pumps }, hour) => (pumps[0].share > 0 ? [hour] : []));
    expect(pumping.at(-1) - pumping[0] + 1).toBe(10);
  });

  test('takes the allowed hours as those of the grid, and refuses more than it gives', async () => {
    const { steps } = await runSchedule({ ...request, allowedHours: NIGHT }, catalog);
    expect(steps.slice(6, 20).map(({ pumps }) => pumps[0].share)).toEqual(Array(14).fill(0));
    await expect(
      runSchedule({ ...request, allowedHours: [{ from: '18:00', to: '06:00' }] }, catalog),
    ).rejects.toThrow(/allowedHours: These come to 12.h a day/);
  });
});
