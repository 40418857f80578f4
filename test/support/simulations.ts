import { expect } from '@jest/globals';
import { runSimulation } from '#operations';
import { seedCatalog } from '#seed';
import { relativeError, submersible } from './cases.ts';

export const catalog = seedCatalog();
/** The worked submersible's, in m³/h. */
export const PUMP = 1.4161 * 3.6;
export const [NEVER, ALWAYS] = [[], [{ from: '00:00', to: '24:00' }]].map((periods) => ({
  type: 'timetable',
  periods,
}));
/** A steady 2 m³/h, from a tank of 10 m² by 2 m. */
export const STEADY = { demand: { dailyVolume: '48 m3', pattern: Array(24).fill(1), pumpingHours: '12 h' } };
export const run = (request, check = submersible(STEADY)) =>
  runSimulation({ check, duration: '24 h', ...request, tank: { volume: '20 m3', ...request.tank } }, catalog);
export const timesOf = ({ events }, type) =>
  events.filter((event) => event.type === type).map(({ time }) => time.value);
export const rowAt = ({ trends }, hours) => trends.points.find(({ time }) => Math.abs(time - hours) < 1e-4);
export const expectNear = (actual, expected, share = 0.005) =>
  expect(relativeError(actual.value ?? actual, expected)).toBeLessThan(share);
