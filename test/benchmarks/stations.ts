import { runCheck, runDesign } from '#contracts';
import { seedCatalog } from '#seed';
import { example } from '../support/cases.ts';
import { inTheSun } from '../support/sun.ts';
import { villages } from '../support/villages.ts';
import { rounded } from './latency.ts';

const [TARGET_MS, SOLAR_TARGET_MS] = [20, 250];
const catalog = seedCatalog();
const sites = villages(100);

function timesOf(requests, run, rounds = 3) {
  requests.slice(0, rounds > 1 ? undefined : 20).forEach(run);
  const times = Array(rounds)
    .fill(requests)
    .flat()
    .map((request) => {
      const start = performance.now();
      JSON.stringify(run(request));
      return performance.now() - start;
    });
  times.sort((first, second) => first - second);
  return {
    median: times[times.length >> 1],
    p95: times[Math.floor(times.length * 0.95)],
    worst: times.at(-1),
  };
}

export function benchmarkStations() {
  const designs = (supplies) => timesOf(sites, (site) => runDesign({ ...site, supplies }, catalog));
  const together = designs(['engine', 'generator', 'grid']);
  const check = timesOf(Array(1000).fill(example('check-submersible')), (request) =>
    runCheck(request, catalog),
  );
  const inSun = (supplies) =>
    timesOf(inTheSun(sites), (site) => runDesign({ ...site, supplies }, catalog), 1);
  const withSolar = inSun(undefined);
  const rows = {
    'design: engine, generator and grid': together,
    'design: engine': designs(['engine']),
    'design: generator': designs(['generator']),
    'design: grid': designs(['grid']),
    'design: all five supplies': withSolar,
    'design: solar': inSun(['solar']),
    'design: hybrid': inSun(['hybrid']),
    check,
    'solar check': timesOf(Array(100).fill(example('check-solar')), (request) => runCheck(request, catalog)),
  };

  console.log(`Request to JSON text, on the seed catalog, for ${sites.length} villages.`);
  console.table(
    Object.fromEntries(
      Object.entries(rows).map(([name, { median, p95, worst }]) => [
        name,
        {
          'median ms': rounded(median),
          'p95 ms': rounded(p95),
          'worst ms': rounded(worst),
          '× one check': rounded(median / check.median),
        },
      ]),
    ),
  );
  console.log(
    `The median design takes ${rounded(together.median / TARGET_MS)} × the target of ${TARGET_MS} ms.`,
  );
  console.log(
    `With solar and hybrid it takes ${rounded(withSolar.median / SOLAR_TARGET_MS)} × the target of ${SOLAR_TARGET_MS} ms.`,
  );
}
