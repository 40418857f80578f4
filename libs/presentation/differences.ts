import type {
  CheckResponse,
  NetworkResponse,
  Recalculation,
  SavedResult,
  ScheduleResponse,
  SimulationResponse,
} from '#contracts';
import { show, unitCost, wholeMoney } from './format.ts';
import { itemLabel, SUPPLY_LABELS, VERDICT_LABELS } from './labels.ts';
import { networkFacts } from './networks.ts';
import { marginsInWords, marginsMissedBy, PRACTICE_LABELS } from './practice.ts';
import { rollingFacts, scheduleSentence, timetableOf } from './schedules.ts';
import { simulationFacts } from './simulations.ts';
import { reliabilityOf } from './solar-summaries.ts';
import { dutyFacts, equipmentFacts, lineOf } from './summaries.ts';

type Figures = [what: string, value: string][];

function judgementOf({ verdict, findings }: Extract<SavedResult['answer'], { verdict: string }>): Figures {
  return [
    ['Verdict', VERDICT_LABELS[verdict]],
    ['Findings', findings.map(({ code }) => code).join(', ') || 'none'],
  ];
}

/** Lines of the bill that no fact tells of, and that would otherwise change the capital with no cause shown. */
const SMALL_ITEMS = [
  'safety-wire',
  'dry-run-protection',
  'lightning-protection',
  'water-meter',
  'air-valve',
  'washout',
  'vacuum-breaker',
  'chlorination',
];

/** The main is one figure, however many sections it has before and after. */
function figuresOfEquipment(result: CheckResponse): Figures {
  const figures = new Map<string, string>();
  for (const { label, value } of equipmentFacts(result)) {
    const what = label.replace(/, section \d+$/, '');
    figures.set(what, figures.has(what) ? `${figures.get(what)}; ${value}` : value);
  }
  const small = SMALL_ITEMS.filter((item) => lineOf(result, item)).map((item) =>
    itemLabel(item).toLowerCase(),
  );
  return [...figures, ['Protection and fittings', small.join(', ') || 'none']];
}

function figuresOfStation(result: CheckResponse): Figures {
  const { currency, capitalCost, yearlyCost, lifeCycleCost, costPerCubicMetre } = result.economics;
  const money = (amount: number): string => `${wholeMoney(amount)} ${currency}`;
  return [
    ...judgementOf(result),
    ...figuresOfEquipment(result),
    ...[
      ...dutyFacts(result),
      ...(result.solar ? [{ label: 'Water', value: reliabilityOf(result.solar) }] : []),
    ].map(({ label, value }): Figures[number] => [label, value]),
    ['Capital', money(capitalCost)],
    ['A year', money(yearlyCost)],
    ['Life cycle', money(lifeCycleCost)],
    ['A cubic metre', unitCost(costPerCubicMetre)],
  ];
}

function figuresOfNetwork(network: NetworkResponse): Figures {
  const shown = (quantity: NetworkResponse['links'][number]['flow']): string =>
    quantity ? show(quantity) : 'none';
  return [
    ...judgementOf(network),
    ...networkFacts(network).map(({ label, value }): Figures[number] => [label, value]),
    ...network.nodes.map(({ id, pressure }): Figures[number] => [`Pressure at ${id}`, shown(pressure)]),
    ...network.links.map(({ id, flow }): Figures[number] => [`Flow in ${id}`, shown(flow)]),
  ];
}

function figuresOfSimulation(simulation: SimulationResponse): Figures {
  return [
    ...judgementOf(simulation),
    ...Object.entries(simulationFacts(simulation)).flatMap(([group, facts]) =>
      facts.map(({ label, value }): Figures[number] => [`${group}: ${label.toLowerCase()}`, value]),
    ),
  ];
}

function figuresOfSchedule(schedule: ScheduleResponse): Figures {
  return [
    ...judgementOf(schedule),
    ['Cost', scheduleSentence(schedule)],
    ...timetableOf(schedule).days.map(({ day, runs }): Figures[number] => [
      `Day ${day}`,
      runs.flat().join('; ') || 'No start',
    ]),
    ...rollingFacts(schedule).map(({ label, value }): Figures[number] => [label, value]),
  ];
}

/** A design is told by its ranking, and by the best of each supply in full. */
function figuresOf(answer: SavedResult['answer']): Figures {
  if ('nodes' in answer) return figuresOfNetwork(answer);
  if ('trends' in answer) return figuresOfSimulation(answer);
  if ('runs' in answer) return figuresOfSchedule(answer);
  if ('verdict' in answer) return figuresOfStation(answer);
  return [
    // A design that names no practice was made when least cost was the only one.
    ['Practice', PRACTICE_LABELS[answer.practice ?? 'least-cost']],
    ['Demand', show(answer.dailyVolume)],
    ...answer.options.flatMap((option, index, options): Figures => {
      const { supply, result } = option;
      const margins: Figures = [['Margins missed', marginsInWords(marginsMissedBy(option)) || 'none']];
      const isBest = options.findIndex((other) => other.supply === supply) === index;
      const best = isBest
        ? [...figuresOfStation(result), ...margins].map(([what, value]): Figures[number] => [
            `Best on ${supply}: ${what.toLowerCase()}`,
            value,
          ])
        : [];
      const summary = `${result.components[0].name} (${SUPPLY_LABELS[supply].toLowerCase()}), ${wholeMoney(result.economics.lifeCycleCost)}`;
      return [...best, [`Option ${index + 1}`, summary]];
    }),
  ];
}

function componentsOf(answer: SavedResult['answer']): CheckResponse['components'] {
  if ('options' in answer) return answer.options.flatMap(({ result }) => result.components);
  return 'components' in answer ? answer.components : [];
}

/** What an early result did not record has not changed, so it is left out of the later one too. */
function asRecordedIn(before: SavedResult['answer'], after: SavedResult['answer']): SavedResult['answer'] {
  const plain = (result: CheckResponse): CheckResponse => ({
    ...result,
    motor: undefined,
    marks: undefined,
    reliefValves: undefined,
  });
  if ('options' in before && 'options' in after && !before.practice)
    return {
      ...after,
      options: after.options.map((option) => ({
        ...option,
        marginsMissed: undefined,
        result: plain(option.result),
      })),
    };
  return 'curves' in before && 'curves' in after && !before.marks ? plain(after) : after;
}

/** What a reader would see differ: first the components that were revised, then the figures. */
export function differencesOfAnswers(
  before: SavedResult['answer'],
  after: SavedResult['answer'],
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
  const [earlier, later] = [before, asRecordedIn(before, after)].map((answer) => new Map(figuresOf(answer)));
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
