import { runDesign } from '#contracts';
import { seedCatalog } from '#seed';
import { catalogOfMakers, MAKERS } from '../support/many-makers.ts';
import { inTheSun } from '../support/sun.ts';
import { villages } from '../support/villages.ts';
import { medianOf, rounded } from './latency.ts';

export function benchmarkCatalogGrowth() {
  const catalogs = [seedCatalog(), catalogOfMakers()];
  const sites = villages(40);
  const cases = {
    grid: sites.map((site) => ({ ...site, supplies: ['grid'] })),
    'engine, generator and grid': sites,
    'all five supplies': inTheSun(sites.slice(0, 12)).map(({ supplies, ...site }) => site),
  };
  for (const [name, requests] of Object.entries(cases)) {
    const timeOf = (request, catalog) => {
      const start = performance.now();
      JSON.stringify(runDesign(request, catalog));
      return performance.now() - start;
    };
    const round = () => requests.map((request) => catalogs.map((catalog) => timeOf(request, catalog)));
    round();
    const pairs = round();
    const [few, many] = [0, 1].map((side) => medianOf(pairs.map((pair) => pair[side])));
    console.log(
      `With ${MAKERS} × the catalog, a design on ${name} takes ${rounded(many / few)} × as long (target 5; ${rounded(many)} ms against ${rounded(few)} ms).`,
    );
  }
}
