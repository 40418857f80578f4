import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lowestPressureIn, solvedByEpanet } from './plain-epanet.ts';

/** Each one's limits, and the best cost that is published for it. */
export const SIZING_PROBLEMS = {
  khardi: { minPressure: 7, best: 42.2e6, sizing: { split: true, maxGradient: '100 m/km' } },
  'two-loop': { minPressure: 30, best: 419_000 },
  hanoi: { minPressure: 30, best: 6_081_151 },
  balerma: { minPressure: 20, best: 1_923_426 },
};

export const filesOf = (folder, name) =>
  ['inp', 'csv'].map((type) => join(folder, 'sizing', `${name}.${type}`));

export function sizingRequest(folder, name) {
  const [inp, sizes] = filesOf(folder, name).map((file) => readFileSync(file, 'utf8'));
  const { minPressure, sizing } = SIZING_PROBLEMS[name];
  return { inp, limits: { minPressure: `${minPressure} m` }, sizing: { sizes, ...sizing } };
}

/** A sized file's cost by the problem's own price list, or Infinity if EPANET finds a node short of pressure. */
export function provenCost(folder, name, sizedInp) {
  const prices = readFileSync(filesOf(folder, name)[1], 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((line) => line.split(',').map(Number));
  const solved = solvedByEpanet(sizedInp);
  if (lowestPressureIn(solved) < SIZING_PROBLEMS[name].minPressure - 0.001) return Infinity;
  return Object.entries(solved.diameters).reduce(
    (sum, [id, diameter]) =>
      sum + solved.lengths[id] * prices.find(([size]) => Math.abs(size - diameter) < 0.01)[1],
    0,
  );
}
