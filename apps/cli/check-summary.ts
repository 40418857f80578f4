import type { CheckResponse } from '#contracts';
import {
  amountBought,
  costFacts,
  dataCaution,
  dutyFacts,
  dutyTitle,
  equipmentFacts,
  monthTable,
  solarFacts,
  VERDICT_LABELS,
  wholeMoney,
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

function billSection({ billOfQuantities, economics }: CheckResponse): string {
  const rows = billOfQuantities.map((line) => [
    line.description,
    amountBought(line),
    line.priceBasis === 'missing' ? 'no price' : wholeMoney(line.amount),
    line.priceBasis === 'estimate' ? '*' : '',
  ]);
  const total = ['Capital cost', '', wholeMoney(economics.capitalCost), ''];
  return section(
    `Bill of quantities, in ${economics.currency} (* estimate)`,
    columns([...rows, total], 'llrl'),
  );
}

export function checkSummary(result: CheckResponse): string {
  return page(
    `${result.name ? `${result.name}\n` : ''}${VERDICT_LABELS[result.verdict]}.`,
    section(dutyTitle(result), factLines(dutyFacts(result))),
    section('Equipment', factLines(equipmentFacts(result))),
    ...(result.solar
      ? [
          section('Through the year', factLines(solarFacts(result.solar))),
          tableSection(monthTable(result.solar)),
        ]
      : []),
    section('Findings', ...findingLines(result.findings)),
    billSection(result),
    section('Costs', factLines(costFacts(result)), paragraph(dataCaution(result), '  ')),
    assumptionSection(result.assumptions),
  );
}
