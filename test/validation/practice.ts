import { runDesign } from '#contracts';
import { seedCatalog } from '#seed';
import { inTheSun } from '../support/sun.ts';
import { villages } from '../support/villages.ts';

const median = (values) => values.toSorted((first, second) => first - second)[values.length >> 1];
const costOf = ({ result }) => result.economics.lifeCycleCost;
const keepsAll = ({ marginsMissed }) => marginsMissed.length === 0;
const saysWhy = ({ findings }) => findings.some(({ code, remedy }) => code === 'practice-relaxed' && remedy);

/** How often ordinary villages can keep the margins, and at what cost. "Theirs" is the ideal: all of them, at no cost. */
export function ordinaryVillages(count) {
  const designs = inTheSun(villages(count)).map((site) =>
    ['recommended', 'least-cost'].map(
      (practice) => runDesign({ ...site, practice, limit: 1 }, seedCatalog()).options,
    ),
  );
  /** The best options under both practices, wherever least cost has one. */
  const pairsOn = (supply) =>
    designs
      .map((both) => both.map((options) => options.find((option) => !supply || option.supply === supply)))
      .filter(([, cheapest]) => cheapest);
  const supplies = ['grid', 'engine', 'generator', 'solar', 'hybrid'];
  const all = supplies.flatMap(pairsOn).map(([recommended]) => recommended);
  const countOf = (name, found) => ({ name, ours: found.length, theirs: 0, unit: ' ', tolerance: 0 });
  const rowsOn = (supply) => {
    const pairs = pairsOn(supply).filter(([recommended]) => recommended);
    const name = supply ? `  on ${supply}` : 'Best options';
    return [
      {
        name: `${name}: that keep every margin`,
        ours: pairs.filter(([recommended]) => keepsAll(recommended)).length,
        theirs: pairs.length,
        tolerance: supply ? undefined : 0.1,
      },
      {
        name: `${name}: median cost over least cost`,
        ours: median(pairs.map(([recommended, cheapest]) => costOf(recommended) / costOf(cheapest))),
        theirs: 1,
        tolerance: supply ? undefined : 0.2,
      },
    ];
  };
  return [
    ...[undefined, ...supplies].flatMap(rowsOn),
    countOf(
      'Supplies that have a design only at least cost',
      all.filter((option) => !option),
    ),
    countOf(
      'Options that miss a margin and do not say so',
      all.filter((option) => option && !keepsAll(option) && !saysWhy(option)),
    ),
  ];
}
