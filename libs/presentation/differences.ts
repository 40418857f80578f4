import type { Calculation, CheckResponse, Recalculation } from '#contracts';
import { show, unitCost, wholeMoney } from './format.ts';
import { SUPPLY_LABELS, VERDICT_LABELS } from './labels.ts';
import { reliabilityOf } from './solar-summaries.ts';
import { dutyFacts, equipmentFacts } from './summaries.ts';

type Figures = [what: string, value: string][];

function figuresOfStation(result: CheckResponse): Figures {
  const { currency, capitalCost, yearlyCost, lifeCycleCost, costPerCubicMetre } = result.economics;
  const money = (amount: number): string => `${wholeMoney(amount)} ${currency}`;
  return [
    ['Verdict', VERDICT_LABELS[result.verdict]],
    ['Findings', result.findings.map(({ code }) => code).join(', ') || 'none'],
    ...[
      ...equipmentFacts(result),
      ...dutyFacts(result),
      ...(result.solar ? [{ label: 'Water', value: reliabilityOf(result.solar) }] : []),
    ].map(({ label, value }): Figures[number] => [label, value]),
    ['Capital', money(capitalCost)],
    ['A year', money(yearlyCost)],
    ['Life cycle', money(lifeCycleCost)],
    ['A cubic metre', unitCost(costPerCubicMetre)],
  ];
}

/** A design is told by its ranking, and by the best of each supply in full. */
function figuresOf(answer: Calculation['answer']): Figures {
  if ('verdict' in answer) return figuresOfStation(answer);
  return [
    ['Demand', show(answer.dailyVolume)],
    ...answer.options.flatMap(({ supply, result }, index, options): Figures => {
      const isBest = options.findIndex((option) => option.supply === supply) === index;
      const best = isBest
        ? figuresOfStation(result).map(([what, value]): Figures[number] => [
            `Best on ${supply}: ${what.toLowerCase()}`,
            value,
          ])
        : [];
      const summary = `${result.components[0].name} (${SUPPLY_LABELS[supply].toLowerCase()}), ${wholeMoney(result.economics.lifeCycleCost)}`;
      return [...best, [`Option ${index + 1}`, summary]];
    }),
  ];
}

function componentsOf(answer: Calculation['answer']): CheckResponse['components'] {
  return 'verdict' in answer ? answer.components : answer.options.flatMap(({ result }) => result.components);
}

/** What a reader would see differ: first the components that were revised, then the figures. */
export function differencesOfAnswers(
  before: Calculation['answer'],
  after: Calculation['answer'],
  isRetired: (key: string) => boolean,
): Recalculation['differences'] {
  const revisions = new Map(componentsOf(after).map(({ key, revision }) => [key, revision]));
  const revised = [...new Map(componentsOf(before).map((component) => [component.key, component])).values()]
    .filter(
      ({ key, revision }) =>
        revision !== null && (isRetired(key) || (revisions.has(key) && revisions.get(key) !== revision)),
    )
    .map(({ key, name, revision }) => ({
      what: name,
      before: `revision ${revision}`,
      after: isRetired(key) ? 'retired' : `revision ${revisions.get(key)}`,
    }));
  const [earlier, later] = [before, after].map((answer) => new Map(figuresOf(answer)));
  const figures = [...new Set([...earlier.keys(), ...later.keys()])]
    .map((what) => ({ what, before: earlier.get(what) ?? 'none', after: later.get(what) ?? 'none' }))
    .filter((figure) => figure.before !== figure.after);
  return [
    ...revised,
    ...figures.toSorted(
      (first, second) => Number(first.what.startsWith('Option')) - Number(second.what.startsWith('Option')),
    ),
  ];
}
