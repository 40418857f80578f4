import type { BatchColumn, BatchResult, RowVerdict } from '#contracts';
import type { Practice, Supply } from '#station';
import { quoted, showUnit } from '#units';
import { counted, grouped, roughMoney, show } from './format.ts';
import { SUPPLY_LABELS, VERDICT_LABELS } from './labels.ts';
import { PRACTICE_LABELS } from './practice.ts';
import type { Fact } from './facts.ts';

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

/** How the settings name a column: by its heading, or by its letter where that does not tell it apart. */
export function keyOfColumn({ heading, letter }: BatchColumn, all: readonly BatchColumn[]): string {
  return heading && all.filter((other) => other.heading === heading).length === 1 ? heading : letter;
}

/** The path of its errors. */
export function placeOfShownColumn({ heading, letter }: BatchColumn): string {
  return `column ${heading ? quoted(heading) : letter}`;
}

export function unitQuestionOf(column: BatchColumn): string {
  return `What is the unit of ${placeOfShownColumn(column)}? It is read as ${quoted(column.label ?? '')}, and starts with ${column.example}.`;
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

const LISTED_COLUMNS = 12;

/** The columns that were read on a guess, and those that were not read though they may matter. */
export function columnCautions({ columns }: Pick<BatchResult, 'columns'>): string[] {
  const noted = columns.filter(({ note }) => note);
  const nameOf = ({ heading, letter }: BatchColumn): string => (heading ? quoted(heading) : letter);
  const unread = noted.filter(({ field }) => !field).map(nameOf);
  const more = unread.length > LISTED_COLUMNS ? ` and ${unread.length - LISTED_COLUMNS} more` : '';
  return [
    ...noted.filter(({ field }) => field).map((column) => `Column ${nameOf(column)}: ${column.note}`),
    ...(unread.length > 0
      ? [
          `Not read, though ${unread.length > 1 ? 'they' : 'it'} may matter: ${unread.slice(0, LISTED_COLUMNS).join(', ')}${more}.`,
        ]
      : []),
  ];
}

/** There is none where every site on the bill has a yield. */
export function yieldWarning({ tender: { withoutYield, sites } }: BatchResult): string | undefined {
  return withoutYield
    ? `No yield is known for ${grouped(String(withoutYield))} of the ${counted(sites, 'site')} on the bill. Such a borehole is taken to give any flow, so test it before you buy.`
    : undefined;
}

/** What a reader must know before trusting the totals. */
export function tenderCautions(result: BatchResult): string[] {
  const { rows, tender, billOfQuantities } = result;
  const unpriced = billOfQuantities.filter(({ priceBasis }) => priceBasis === 'missing');
  return [
    yieldWarning(result),
    ...columnCautions(result),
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
