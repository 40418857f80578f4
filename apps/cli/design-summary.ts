import type { DesignResponse } from '#contracts';
import {
  bestOfEachSupply,
  type Comparison,
  comparisonVerdicts,
  reliabilityOf,
  sensitivityTable,
  supplyTable,
  dailyUse,
  equipmentFacts,
  lineOf,
  MARGIN_LABELS,
  marginsInWords,
  marginsLead,
  marginsMissedBy,
  practiceSentence,
  type Option,
  roughMoney,
  show,
  unitCost,
} from '#presentation';
import {
  assumptionSection,
  columns,
  factLines,
  findingLines,
  page,
  paragraph,
  section,
  tableSection,
} from './layout.ts';

const ON = {
  grid: 'the grid',
  engine: 'an engine',
  generator: 'a generator',
  solar: 'solar',
  hybrid: 'solar with a generator',
};

function rankingSection(options: readonly Option[]): string {
  if (options.length === 0) return '';
  const rows = options.map(({ supply, result }, index) => [
    String(index + 1),
    supply,
    result.components[0].key,
    `${lineOf(result, 'main')?.key ?? ''}${result.mainSections ? ` +${result.mainSections.length - 1}` : ''}`,
    result.operatingPoint ? show(result.operatingPoint.flow) : '',
    show(result.daily.hours),
    roughMoney(result.economics.capitalCost),
    roughMoney(result.economics.yearlyCost),
    roughMoney(result.economics.lifeCycleCost),
    unitCost(result.economics.costPerCubicMetre),
  ]);
  const heading = [
    '',
    'Supply',
    'Pump',
    'Main',
    'Flow',
    'A day',
    'Capital',
    'A year',
    'Life cycle',
    'Per m³',
  ];
  const areEstimates = options.some(({ result }) => result.dataQuality.estimatedPrices.length > 0);
  const title = `Options, in ${options[0].result.economics.currency}${areEstimates ? ' at estimated prices' : ''}`;
  const isStepped = options.some(({ result }) => result.mainSections);
  return section(
    title,
    columns([heading, ...rows], 'rlllrrrrrr'),
    isStepped ? "  A number after a main's first pipe counts its further sections." : '',
  );
}

function marginLines({ marginsMissed = [] }: Option): string[] {
  return marginsMissed.map(({ margin, message, remedy }) =>
    paragraph(`${MARGIN_LABELS[margin]}. ${message} ${remedy}`, '  MISS  '),
  );
}

function othersSection(options: readonly Option[], bests: readonly Option[]): string {
  const lines = options.flatMap((option, index) => {
    if (bests.includes(option)) return [];
    const missed = marginsInWords(marginsMissedBy(option));
    return paragraph(
      `${option.reason ?? ''}${missed && ` It misses: ${missed}.`}`,
      `  ${String(index + 1).padStart(2)}  `,
    );
  });
  return section('The other options', ...lines);
}

function bestSection(option: Option): string {
  const { supply, result, reason = '', marginsMissed = [] } = option;
  const point = result.operatingPoint;
  const duty = point
    ? [
        {
          label: 'Duty',
          value: `${show(point.flow)} against ${show(point.head)}, using ${dailyUse(result)}${supply === 'solar' ? '' : ' a day'}`,
        },
      ]
    : [];
  return section(
    `Best on ${ON[supply]}`,
    factLines([
      ...equipmentFacts(result),
      ...duty,
      ...(result.solar ? [{ label: 'Water', value: reliabilityOf(result.solar) }] : []),
    ]),
    paragraph(marginsMissed.length > 0 ? `${reason} ${marginsLead(option)}` : reason, '  '),
    ...marginLines(option),
    ...findingLines(result.findings),
  );
}

function comparisonSections(comparison: Comparison): string[] {
  const verdicts = comparisonVerdicts(comparison).map(({ lead, detail }) =>
    paragraph(`${lead} ${detail}`, '  '),
  );
  return [
    section('Against diesel', ...verdicts),
    tableSection(supplyTable(comparison)),
    tableSection(sensitivityTable(comparison)),
  ];
}

export function designSummary({
  name,
  practice,
  comparison,
  designFlow,
  dailyVolume,
  options,
  findings,
  rejected,
  assumptions,
}: DesignResponse): string {
  const bests = bestOfEachSupply(options);
  const assumed = [...assumptions, ...bests.flatMap(({ result }) => result.assumptions)];
  const reasons = rejected.map(({ code, message, remedy }) =>
    paragraph(`${message} ${remedy}`, `  ${code.padEnd(20)}`),
  );
  return page(
    `${name ? `${name}\n` : ''}The demand is ${show(dailyVolume)} a day, which takes at least ${show(designFlow)}.${options.length === 0 ? ' No design passes.' : ''}`,
    practice && options.length > 0 ? paragraph(practiceSentence(practice)) : '',
    section('Findings', ...findingLines(findings)),
    rankingSection(options),
    ...bests.map(bestSection),
    othersSection(options, bests),
    ...(comparison ? comparisonSections(comparison) : []),
    options.length === 0 ? section('What the pumps fell to', ...reasons) : '',
    assumptionSection([...new Map(assumed.map((assumption) => [assumption.path, assumption])).values()]),
  );
}
