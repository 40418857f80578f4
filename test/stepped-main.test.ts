import { expect, test } from '@jest/globals';
import { stationInp } from '#network';
import { runSchedule } from '#operations';
import { solvedByEpanet } from './support/plain-epanet.ts';
import { ALWAYS, catalog, expectNear, run } from './support/simulations.ts';
import { stepped } from './support/stepped.ts';

test('a simulation and a schedule pump through every section of a main', async () => {
  const check = stepped({ 'demand.dailyVolume': '20 m3' });
  const inEpanet = 3.6 * solvedByEpanet(stationInp(check, undefined, catalog)).flows.main;
  expectNear(run({ control: ALWAYS }, check).summary.pumped, 24 * inEpanet, 0.01);
  const { runs } = await runSchedule(
    { check, tank: { maxVolume: '40 m3', initialVolume: '20 m3' }, mode: 'continuous' },
    catalog,
  );
  const hours = runs.reduce((sum, { start, end }) => sum + end.value - start.value, 0);
  expect(hours).toBeCloseTo(20 / inEpanet, 1);
});
