import type { CheckResponse, DesignResponse } from '#contracts';
import type { Supply } from '#station';
import { showNumber } from '#units';
import { percent, roughMoney, show, showRoughly, unitCost } from './format.ts';
import { findingLabel, SUPPLY_LABELS } from './labels.ts';
import type { TextTable } from './facts.ts';

export type Comparison = NonNullable<DesignResponse['comparison']>;
type Duel = Comparison['againstDiesel'][number];

const SUBJECTS: Readonly<Record<Supply, string>> = {
  solar: 'Solar',
  hybrid: 'Solar with a standby generator',
  grid: 'The grid',
  engine: 'a diesel engine',
  generator: 'a generator',
};

function paybackOf(
  { extraCapital, paybackYear, lifeCycleSaving }: Duel,
  money: (amount: number) => string,
): string {
  if (extraCapital <= 0) return `It costs ${money(-extraCapital)} less to build.`;
  const build = `It costs ${money(extraCapital)} more to build`;
  if (paybackYear !== null) return `${build}, which is paid back in year ${showNumber(paybackYear)}.`;
  return lifeCycleSaving > 0
    ? `${build}, which only the life left at the end pays back.`
    : `${build}, which is never paid back.`;
}

function flipOf(
  { breakEvenDieselPrice: price, lifeCycleSaving }: Duel,
  { currency, dieselPrice }: Comparison,
): string {
  if (price === null)
    return lifeCycleSaving > 0 ? 'It would win even if diesel were free.' : 'No diesel price changes that.';
  const [flip, now] = [price, dieselPrice].map(unitCost);
  return `${lifeCycleSaving > 0 ? 'Diesel would win below' : 'It would win with diesel above'} ${flip} ${currency} a litre, against the ${now} used here.`;
}

/** Each supply against diesel in a few sentences, solar first. */
export function comparisonVerdicts(
  comparison: Comparison,
): { supply: Supply; lead: string; detail: string }[] {
  const money = (amount: number): string => `${roughMoney(amount)} ${comparison.currency}`;
  const order: Supply[] = ['solar', 'hybrid', 'grid'];
  return comparison.againstDiesel
    .toSorted((first, second) => order.indexOf(first.supply) - order.indexOf(second.supply))
    .map((duel) => {
      const { supply, diesel, lifeCycleSaving, yearlyCo2Saved } = duel;
      const co2 =
        yearlyCo2Saved.value > 0
          ? ` It saves ${showRoughly(yearlyCo2Saved)} of CO₂ a year${supply === 'grid' ? ' at the site' : ''}.`
          : '';
      return {
        supply,
        lead: `${SUBJECTS[supply]} costs ${money(Math.abs(lifeCycleSaving))} ${lifeCycleSaving > 0 ? 'less' : 'more'} than ${SUBJECTS[diesel]} over its life.`,
        detail: `${paybackOf(duel, money)} ${flipOf(duel, comparison)}${co2}`,
      };
    });
}

type SupplyFigures = Omit<Comparison['supplies'][number], 'supply'>;

const COST_HEADINGS = ['Capital', 'A year', 'Life cycle', 'Per m³', 'Tariff', 'CO₂ a year'];

function costCells(figures: SupplyFigures): string[] {
  return [
    ...[figures.capitalCost, figures.yearlyCost, figures.lifeCycleCost].map(roughMoney),
    unitCost(figures.costPerCubicMetre),
    unitCost(figures.householdTariff ?? null),
    figures.yearlyCo2.value > 0 ? showRoughly(figures.yearlyCo2) : 'none',
  ];
}

function costNote(rows: readonly { readonly supply: Supply }[]): string {
  return `The tariff is what each household pays a month to cover running and replacement.${rows.some(({ supply }) => supply === 'grid') ? ' The grid counts only if a line already reaches the site, and its power stations’ CO₂ is left out.' : ''}`;
}

export function supplyTable({ supplies, currency }: Comparison): TextTable {
  return {
    title: `Side by side, in ${currency}`,
    headings: ['Supply', ...COST_HEADINGS],
    rows: supplies.map((figures) => [SUPPLY_LABELS[figures.supply], ...costCells(figures)]),
    note: costNote(supplies),
  };
}

/** The same for a proposal, which comes first and need not be the best of its supply. Each row names its pump. */
export function alternativesTable(proposed: CheckResponse, others: readonly CheckResponse[]): TextTable {
  const stations = [proposed, ...others];
  return {
    title: `Alternatives, in ${proposed.economics.currency}`,
    headings: ['Supply and pump', ...COST_HEADINGS],
    rows: stations.map((station) => [
      `${SUPPLY_LABELS[station.supply]}${station === proposed ? ', as proposed' : ''}\n${station.components[0].name}`,
      ...costCells(station.economics),
    ]),
    note: `Each alternative is the best on its supply. ${costNote(stations)}`,
  };
}

function isShortfall(code: string): boolean {
  return code === 'demand-not-met' || code === 'solar-shortfall';
}

/** The rules, other than too little water, that each station fails when the water falls. */
function failuresIn({ supplies, sensitivity }: Pick<Comparison, 'supplies' | 'sensitivity'>): string {
  const sentences = supplies.map(({ supply }, index) => {
    const codes = sensitivity.waterTable.flatMap(({ outcomes }) => outcomes[index].failures);
    const rules = [...new Set(codes)]
      .filter((code) => !isShortfall(code))
      .map((code) => findingLabel(code).toLowerCase());
    return rules.length > 0 ? ` ${SUPPLY_LABELS[supply]} fails on: ${rules.join(', ')}.` : '';
  });
  return sentences.join('');
}

export function sensitivityTable({ supplies, sensitivity, currency }: Comparison): TextTable {
  type Scenario = {
    cheapest: Supply | null;
    outcomes: { lifeCycleCost: number; demandMet?: number | null; failures?: string[] }[];
  };
  const row = (change: string, { cheapest, outcomes }: Scenario): string[] => [
    change,
    ...outcomes.map(({ lifeCycleCost, demandMet, failures = [] }) => {
      if (failures.length === 0) return roughMoney(lifeCycleCost);
      return typeof demandMet === 'number' && demandMet < 1
        ? `meets ${percent(Math.floor(100 * demandMet) / 100)}`
        : 'fails';
    }),
    cheapest ? SUPPLY_LABELS[cheapest] : 'None passes',
  ];
  return {
    title: `If things change: life-cycle cost in ${currency}`,
    headings: ['Change', ...supplies.map(({ supply }) => SUPPLY_LABELS[supply]), 'Cheapest'],
    rows: [
      ...sensitivity.dieselPrice.map((scenario) => row(`Diesel at ${unitCost(scenario.value)}`, scenario)),
      ...sensitivity.discountRate.map((scenario) =>
        row(`Discount rate ${showNumber(100 * scenario.value)}%`, scenario),
      ),
      ...sensitivity.waterTable
        .filter(({ value }) => value.value > 0)
        .map((scenario) => row(`Water ${show(scenario.value, 2)} lower`, scenario)),
    ],
    note: `The equipment stays the same, with the pump lowered as the water falls. A station that then falls short shows the share of the demand that it meets: in its pumping hours, or for solar in the worst month.${failuresIn({ supplies, sensitivity })} To allow for a fall, design again with a deeper water level.`,
  };
}
