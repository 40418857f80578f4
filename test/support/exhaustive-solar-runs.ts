// Prints, for each seeded request, the design's options beside exhaustive search's.
import fc from 'fast-check';
import { runDesign } from '#contracts';
import { seedCatalog } from '#seed';
import { planesFor } from '#solar';
import { exhaustiveSolarSearch, smallSolarDesigns } from './exhaustive-solar.ts';
import { runs } from './random-catalog.ts';

const catalog = seedCatalog();
const compared = fc.sample(smallSolarDesigns, runs(6)).map((request) => ({
  designed: runDesign(request, catalog).options.map(({ supply, result: { components, economics } }) => [
    `${supply} ${components[0].key}`,
    economics.lifeCycleCost,
  ]),
  exhaustive: exhaustiveSolarSearch(request, planesFor(request.site.solar.latitude, 10)),
}));
console.log(JSON.stringify(compared));
