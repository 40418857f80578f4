import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { sizeNetwork, solveNetwork } from '#network';
import { seedCatalog } from '#seed';
import { example } from '../support/cases.ts';
import { wellwright } from '../support/product.ts';
import { filesOf, provenCost, SIZING_PROBLEMS, sizingRequest } from '../support/sizing-problems.ts';
import { rounded } from './latency.ts';

const SOLVES = 5000;

/** The whole command, from a cold start. */
function sizeByCommand(folder, name, flags) {
  const [inp, sizes] = filesOf(folder, name);
  const pressure = `${SIZING_PROBLEMS[name].minPressure} m`;
  const start = performance.now();
  const { stdout, stderr } = wellwright(
    ['network', 'size', inp, '--diameters', sizes, '--min-pressure', pressure, '--json', ...flags],
    { timeout: 600_000 },
  );
  const seconds = (performance.now() - start) / 1000;
  if (!stdout) throw new Error(stderr);
  return { seconds, cost: Math.round(provenCost(folder, name, JSON.parse(stdout).inp)) };
}

function report(name, { seconds, cost }, target) {
  const share = (cost / SIZING_PROBLEMS[name].best).toFixed(4);
  console.log(
    `${name}: ${cost}, ${share} × the best published, in ${rounded(seconds / target)} × the target of ${target} s (${rounded(seconds)} s).`,
  );
}

function withReferences(work) {
  return () => {
    const folder = resolve(process.env.INIT_CWD ?? '.', process.env.REFERENCES ?? '../shared/reference');
    return existsSync(filesOf(folder, 'hanoi')[0])
      ? work(folder)
      : console.log('A sizing benchmark was left out: REFERENCES must name the folder of references.');
  };
}

export const benchmarkQuickSizing = withReferences(async (folder) => {
  const [request, catalog] = [sizingRequest(folder, 'khardi'), seedCatalog()];
  const start = performance.now();
  const { inp } = await sizeNetwork(request, catalog);
  const seconds = (performance.now() - start) / 1000;
  console.log('A first call, which loads EPANET and HiGHS:');
  report('khardi', { seconds, cost: Math.round(provenCost(folder, 'khardi', inp)) }, 1);
  console.log('The whole command:');
  report('khardi', sizeByCommand(folder, 'khardi', ['--split', '--max-gradient', '100 m/km']), 1);
  report('two-loop', sizeByCommand(folder, 'two-loop', []), 5);
});

export const benchmarkHanoi = withReferences((folder) => {
  const runs = Array.from({ length: 10 }, (_, at) =>
    sizeByCommand(folder, 'hanoi', ['--seed', String(at + 1)]),
  );
  for (const run of runs) report('hanoi', run, 30);
  const reached = runs.filter(({ cost, seconds }) => cost <= SIZING_PROBLEMS.hanoi.best && seconds < 30);
  console.log(`${reached.length} of 10 seeds reached the best known cost in time.`);
});

export const benchmarkBalerma = withReferences((folder) =>
  report('balerma', sizeByCommand(folder, 'balerma', ['--seconds', '295']), 300),
);

export async function benchmarkNetworkMemory() {
  const [request, catalog] = [{ ...example('network-village'), duration: '6 h' }, seedCatalog()];
  const megabytesAfter = async (solves) => {
    for (let count = 0; count < solves; count++) await solveNetwork(request, catalog);
    return process.memoryUsage.rss() / 2 ** 20;
  };
  const [warm, later] = [await megabytesAfter(1000), await megabytesAfter(SOLVES)];
  console.log(
    `After 1000 solves to warm up, ${SOLVES} more left ${rounded(later / warm)} × the memory (${rounded(later)} MB).`,
  );
}
