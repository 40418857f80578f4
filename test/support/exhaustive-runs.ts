// Prints, for each seeded request of the kind that is named, the design's options beside exhaustive search's.
import fc from 'fast-check';
import { runDesign } from '#contracts';
import { seedCatalog } from '#seed';
import { exhaustiveSearch } from './exhaustive-search.ts';
import { exhaustiveSolarSearch, smallSolarDesigns } from './exhaustive-solar.ts';
import { rankedAsOptions, REGULATION_WEIGHT, weightOf } from './practice.ts';
import { runs, smallDesigns } from './random-catalog.ts';

const KINDS = {
  steady: [smallDesigns, 60, exhaustiveSearch, ['engine', 'generator', 'grid']],
  solar: [smallSolarDesigns, 8, exhaustiveSolarSearch, ['solar', 'hybrid']],
};
const [requests, count, search, supplies] = KINDS[process.argv[2]];
const catalog = seedCatalog();

const nameOf = ({ supply, result }) => `${supply} ${result.components[0].key}`;

function compare(request) {
  const { options } = runDesign(request, catalog);
  const best = search(request);
  const expected = supplies.flatMap((supply) => {
    const { weight, costs } = best.on(supply);
    const own = options.filter((option) => option.supply === supply);
    const { throttle, speedRatio } = own[0]?.check.equipment ?? {};
    const ownWeight =
      request.practice === 'least-cost'
        ? 0
        : weightOf(own[0]?.marginsMissed.map(({ margin }) => margin) ?? []);
    // Valves and drives are not enumerated. One is right only where it saves a margin that no pump keeps as it comes.
    const isRegulatedRightly =
      (throttle ?? speedRatio) &&
      Math.floor(ownWeight / REGULATION_WEIGHT) < Math.floor(weight / REGULATION_WEIGHT);
    if (isRegulatedRightly)
      return own.map((option) => [nameOf(option), option.result.economics.lifeCycleCost]);
    return [...costs].map(([pump, cost]) => [`${supply} ${pump}`, cost]);
  });
  return {
    designed: options.map((option) => [nameOf(option), option.result.economics.lifeCycleCost]),
    exhaustive: rankedAsOptions(expected, request.limit),
    met: options.flatMap(({ supply, findings, check: { equipment } }) => [
      `${request.practice} ${supply}`,
      ...findings.map(({ code }) => code),
      ...(equipment.mainSections ? ['stepped'] : []),
      ...(equipment.pump?.kind === 'dc-pump' ? ['dc-pump'] : []),
      ...(equipment.supply?.starter === 'soft' && !request.starter ? ['soft'] : []),
    ]),
  };
}

console.log(JSON.stringify(fc.sample(requests, runs(count)).map(compare)));
