import type { BatchColumn, BatchResult, RowVerdict } from '#contracts';
import type { Practice, Supply } from '#station';
import { showUnit } from '#units';
import { counted, grouped, roughMoney, show } from './format.ts';
import { SUPPLY_LABELS, VERDICT_LABELS } from './labels.ts';
import { PRACTICE_LABELS } from './practice.ts';
import type { Fact } from './summaries.ts';

// What the page, the workbook and the command line all say about a batch.

export const ROW_VERDICT_LABELS: Readonly<Record<RowVerdict, string>> = {
  ...VERDICT_LABELS,
  'no-design': 'Nothing fits',
  refused: 'Cannot be read',
};

export function kindsSentence({ designs, checks }: Pick<BatchResult, 'designs' | 'checks'>): string {
  return `${counted(designs + checks, 'site')}: ${counted(designs, 'design')} and ${counted(checks, 'check')}.`;
}

export function meaningOfColumn({ label, unit }: BatchColumn): string {
  return label ? `${label}${unit ? `, in ${showUnit(unit)}` : ''}` : 'Passed through, unread';
}

export function suppliesOfTender({ tender }: BatchResult): [label: string, sites: number][] {
  return Object.entries(tender.supplies).map(([supply, sites]) => [SUPPLY_LABELS[supply as Supply], sites]);
}

export function practicesOfTender({
  tender: { practices = {} },
}: BatchResult): [label: string, sites: number][] {
  return Object.entries(practices).map(([practice, sites]) => [PRACTICE_LABELS[practice as Practice], sites]);
}

export function tenderFacts({ tender, currency }: BatchResult): Fact[] {
  const money = (amount: number): string => `${roughMoney(amount)} ${currency}`;
  return [
    { label: 'Sites on the bill', value: grouped(String(tender.sites)) },
    ...(tender.population > 0 ? [{ label: 'People', value: grouped(String(tender.population)) }] : []),
    { label: 'Water a day', value: show(tender.dailyVolume) },
    { label: 'Capital', value: money(tender.capitalCost) },
    { label: 'Running, a year', value: money(tender.yearlyCost) },
    { label: 'Life-cycle cost', value: money(tender.lifeCycleCost) },
  ];
}

/** What a reader must know before trusting the totals. */
export function tenderCautions({ rows, tender, billOfQuantities }: BatchResult): string[] {
  const unpriced = billOfQuantities.filter(({ priceBasis }) => priceBasis === 'missing');
  return [
    tender.sites < rows &&
      `The totals and the bill leave out ${counted(rows - tender.sites, 'site')}: those with nothing that works, and checks unless they were asked for.`,
    !!tender.missingMargins &&
      `A margin of recommended practice is missed at ${counted(tender.missingMargins, 'site')}. Each row says which.`,
    tender.supplies.grid !== undefined &&
      `The grid is taken to reach ${counted(tender.supplies.grid, 'site')}. Where it does not, name the supplies that can be had.`,
    billOfQuantities.some(({ isIllustrative }) => isIllustrative) &&
      'Ratings marked illustrative come from a model, not from a maker.',
    billOfQuantities.some(({ priceBasis }) => priceBasis === 'estimate') &&
      'Prices marked as estimates are not quotations.',
    unpriced.length > 0 &&
      `The costs leave out what has no price: ${unpriced.map(({ description }) => description).join(', ')}.`,
  ].filter((caution) => typeof caution === 'string');
}
