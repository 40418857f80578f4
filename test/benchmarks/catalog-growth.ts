import { Catalog, runDesign } from '#contracts';
import { seededRandom } from '#numerics';
import { seedCatalog, seedDocuments } from '#seed';
import { inTheSun } from '../support/sun.ts';
import { villages } from '../support/villages.ts';
import { medianOf, rounded } from './latency.ts';

const MAKERS = 10;
const PARTS = ['body', 'column', 'drivehead', 'pipe', 'shaft'];

/** Each maker sells the whole seed range. Prices differ by up to 15%, pumps' flows by up to 8%, and bores by up to 2%. */
function catalogOfMakers() {
  const random = seededRandom(1);
  const near = (share) => 1 + share * (2 * random() - 1);
  function copyFor(maker, original) {
    const copy = structuredClone(original);
    for (const field of ['key', ...PARTS]) if (typeof copy[field] === 'string') copy[field] += `-by-${maker}`;
    if (copy.price) copy.price.amount *= near(0.15);
    if (copy.kind === 'pipe') copy.internalDiameter = `${parseFloat(copy.internalDiameter) * near(0.02)} mm`;
    if (copy.kind === 'submersible' || copy.kind === 'dc-pump') {
      const size = near(0.08);
      for (const point of copy.rating.points)
        for (const column of ['flow', 'shaftPower', 'electricPower'])
          if (column in point) point[column] *= size;
    }
    return copy;
  }
  const documents = seedDocuments().flatMap((document) => [
    document,
    ...Array.from({ length: MAKERS - 1 }, (_, maker) => copyFor(maker, document)),
  ]);
  return new Catalog(
    documents.map((document) => ({ key: document.key, kind: document.kind, revision: 1, document })),
  );
}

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
