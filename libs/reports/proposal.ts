import type { Content, TableCell } from 'pdfmake/interfaces.js';
import type { CheckResponse, ReportSubject } from '#contracts';
import {
  alternativesTable,
  amountBought,
  assumptionsOf,
  basisOf,
  bestOfEachSupply,
  type Comparison,
  comparisonVerdicts,
  dieselPriceCharts,
  dutyTitle,
  monthTable,
  reliabilityOf,
  sensitivityTable,
  showArrayPower,
  solarCharts,
  solarFacts,
  costChart,
  costFacts,
  dailyUse,
  dataCaution,
  dutyFacts,
  equipmentFacts,
  fittingsAlongMain,
  inputFacts,
  PRICE_LABELS,
  roughMoney,
  show,
  showAssumed,
  showChainage,
  stationCharts,
  unitCost,
  VERDICT_LABELS,
  wholeMoney,
} from '#presentation';
import { choice } from './choice.ts';
import { chartGrid, factTable, heading, INK, note, renderPdf, table, titledTable } from './pdf.ts';
import { namesIn } from './typesetting/users-text.ts';

const DRIVEN_BY = {
  grid: 'A submersible pump on the grid',
  generator: 'A submersible pump on a diesel generator',
  engine: 'A progressive-cavity pump driven from the surface',
  solar: 'A solar pump',
  hybrid: 'A solar pump with a standby generator',
};

function opening({ result, design, date }: ReportSubject, title: string): Content[] {
  const { operatingPoint: point, daily, economics, verdict, solar } = result;
  const money = (amount: number): string => `${roughMoney(amount)} ${economics.currency}`;
  const delivery = solar
    ? `, on ${showArrayPower(solar)} of modules, delivers ${show(daily.volume)} on a mean day. ${reliabilityOf(solar)}`
    : ` delivers ${show(daily.volume)} a day in ${show(daily.hours)}, using ${dailyUse(result)}`;
  const summary = point
    ? `${DRIVEN_BY[result.supply]}${delivery}. ` +
      `It costs about ${money(economics.capitalCost)} to build and ${money(economics.yearlyCost)} a year to run, ` +
      `which comes to ${unitCost(economics.costPerCubicMetre)} ${economics.currency} a cubic metre over its life.`
    : 'This pump has no operating point on this borehole, main and supply.';
  const colour = { pass: INK.accent, warn: INK.warn, fail: INK.fail }[verdict];
  const day = date.toLocaleDateString('en-GB', { dateStyle: 'long' });
  return [
    { text: `${design ? 'Water-supply proposal' : 'Station check'} · ${day}`, color: INK.muted },
    { text: title, fontSize: 20, bold: true, color: INK.accent, margin: [0, 2, 0, 8] },
    {
      text: [{ text: `${VERDICT_LABELS[verdict]}. `, bold: true, color: colour }, summary],
      fontSize: 10.5,
      lineHeight: 1.3,
    },
    note(dataCaution(result)),
  ];
}

function fittings(result: CheckResponse): Content[] {
  const rows = fittingsAlongMain(result).map(({ distance, elevation, what }) => [
    what,
    showChainage(distance),
    show(elevation),
  ]);
  if (rows.length === 0) return [];
  return [
    heading('Fittings along the main'),
    table(['What', 'Chainage', 'Above the wellhead'], rows, ['*', 70, 110], 'lrr'),
  ];
}

function findings(result: CheckResponse): Content {
  if (result.findings.length === 0) return 'The station breaks no rule, and there is no warning.';
  const rows = result.findings.map(({ severity, message, remedy }): TableCell[] => [
    { text: severity === 'fail' ? 'Fails' : 'Warning', bold: true, color: INK[severity] },
    message,
    remedy,
  ]);
  return table(['', 'What was found', 'What to do'], rows, [48, '*', 170]);
}

function bill({ billOfQuantities, economics }: CheckResponse): Content {
  const rows = billOfQuantities.map((line, index): TableCell[] => [
    String(index + 1),
    line.description,
    amountBought(line),
    line.unitPrice === null ? '' : wholeMoney(line.amount),
    { text: PRICE_LABELS[line.priceBasis], color: line.priceBasis === 'quoted' ? INK.text : INK.warn },
  ]);
  const total = [
    '',
    { text: 'Capital cost', bold: true },
    '',
    { text: wholeMoney(economics.capitalCost), bold: true },
    '',
  ];
  return table(
    ['', 'Item', 'Quantity', `Amount (${economics.currency})`, 'Price basis'],
    [...rows, total],
    [14, '*', 96, 72, 58],
    'lllrl',
  );
}

function comparisonInDepth(compared: Comparison): Content[] {
  return [
    ...comparisonVerdicts(compared).map(({ lead, detail }): Content => ({
      text: [{ text: `${lead} `, bold: true }, detail],
      margin: [0, 6, 0, 0],
    })),
    titledTable(sensitivityTable(compared)),
  ];
}

function solarYear(result: CheckResponse): Content[] {
  if (!result.solar) return [];
  return [
    heading('Through the year'),
    factTable(solarFacts(result.solar)),
    ...chartGrid({ text: '', margin: [0, 6, 0, 0] }, solarCharts(result)),
    titledTable(monthTable(result.solar)),
  ];
}

function comparison({ design, result }: ReportSubject): Content[] {
  const others = bestOfEachSupply(design?.options ?? [])
    .map((option) => option.result)
    .filter((other) => other !== result);
  if (others.length === 0) return [];
  const alternatives = alternativesTable(result, others);
  const rows = alternatives.rows.map((cells, row) =>
    cells.map((text): TableCell => ({ text, bold: row === 0 })),
  );
  const widths = alternatives.headings.map((_, column) => (column === 0 ? '*' : 'auto'));
  return [
    {
      stack: [
        heading(alternatives.title),
        { stack: [table(alternatives.headings, rows, widths, 'lrrrrrr')], fontSize: 8 },
        note(alternatives.note),
      ],
      unbreakable: true,
    },
    ...(design?.comparison ? comparisonInDepth(design.comparison) : []),
  ];
}

/** A longer list might not fit a page, and what may not break would then be cut off. */
const MOST_ROWS_KEPT_TOGETHER = 20;

function equipment(result: ReportSubject['result']): Content {
  const facts = equipmentFacts(result);
  return {
    stack: [heading('Equipment'), factTable(facts)],
    unbreakable: facts.length <= MOST_ROWS_KEPT_TOGETHER,
  };
}

function small(content: Content): Content {
  return { stack: [content], fontSize: 7.5 };
}

/** Inputs, chosen set, findings, bill, costs, charts, assumptions and sources. */
export function writeProposal(subject: ReportSubject): Promise<Buffer> {
  const { result, design } = subject;
  const title = result.name?.normalize('NFC').trim() || 'Borehole station';
  const sources = result.components.map(({ name, key, revision, provenance }) => [
    name,
    revision === null ? `${key}, given inline` : `${key}@${revision}`,
    basisOf(provenance),
    provenance.source ?? '',
  ]);
  const names = [title, ...namesIn(subject)];
  return renderPdf(title, subject.date, names, [
    ...opening(subject, title),
    ...choice(subject),
    heading('The site'),
    factTable(inputFacts(subject.inputs), 170),
    equipment(result),
    ...(result.operatingPoint ? [heading(dutyTitle(result)), factTable(dutyFacts(result))] : []),
    heading('Findings'),
    findings(result),
    ...solarYear(result),
    heading('Bill of quantities'),
    bill(result),
    ...fittings(result),
    heading('Costs'),
    factTable(costFacts(result)),
    ...comparison(subject),
    ...chartGrid(heading('Charts'), [
      ...stationCharts(result),
      costChart(result, design?.options),
      ...(design ? dieselPriceCharts(design) : []),
    ]),
    heading('Sources of the ratings'),
    small(table(['Component', 'Catalog key', 'Basis', 'Source'], sources, [130, 90, 80, '*'])),
    heading('Assumptions'),
    {
      text: `These were not measured or stated for this site. "Our" means Wellwright's, and prices are in ${result.economics.currency}.`,
      margin: [0, 0, 0, 4],
    },
    small(
      table(
        ['What', 'Taken as', 'Source'],
        assumptionsOf(result, design).map((assumption) => [
          assumption.meaning,
          showAssumed(assumption),
          assumption.source,
        ]),
        [225, 135, '*'],
      ),
    ),
    note('Prepared with Wellwright, whose manual gives each method.'),
  ]);
}
