import { type BatchResult, ROW_VERDICTS } from '#contracts';
import { sumOf } from '#numerics';
import {
  findingLabel,
  practicesOfTender,
  meaningOfColumn,
  PRICE_LABELS,
  ROW_VERDICT_LABELS,
  suppliesOfTender,
  tenderCautions,
} from '#presentation';
import { type Document } from '#catalog-import';
import type { WrittenCell, WrittenSheet } from '#formats';
import { centsOf } from './tender.ts';

type Row = readonly WrittenCell[];

const money = (value: number): WrittenCell => ({ value, as: 'money' });
const wrapped = (value: string): WrittenCell => ({ value, as: 'wrapped' });

function part(title: string, rows: readonly Row[]): Row[] {
  return rows.length > 0 ? [[], [{ value: title, as: 'bold' }], ...rows] : [];
}

const LONGEST_SETTING = 200;

function settingRows(value: unknown, path = ''): Row[] {
  const { value: amount, unit } = Object(value) as { value?: number; unit?: string };
  if (typeof value === 'object' && value !== null && !Array.isArray(value) && unit === undefined)
    return Object.entries(value).flatMap(([name, member]) =>
      settingRows(member, path ? `${path}.${name}` : name),
    );
  const text = unit
    ? `${amount} ${unit}`
    : [value]
        .flat()
        .map((item) => (typeof item === 'object' ? JSON.stringify(item) : String(item)))
        .join(', ');
  return [[path, '', wrapped(text.length > LONGEST_SETTING ? `${text.slice(0, LONGEST_SETTING)}…` : text)]];
}

export function summarySheet(result: BatchResult, shared: Document): WrittenSheet {
  const { tender, currency } = result;
  return {
    name: 'Summary',
    widths: [64, 18, 70],
    rows: [
      [result.name ?? 'Summary', '', ''],
      ['Sites', result.rows],
      ['Designs', result.designs],
      ['Checks', result.checks],
      ...part(
        'Verdicts',
        ROW_VERDICTS.map((verdict) => [
          `${ROW_VERDICT_LABELS[verdict]} (${verdict})`,
          result.verdicts[verdict],
        ]),
      ),
      ...part('The tender', [
        ['Sites on the bill', tender.sites],
        ...suppliesOfTender(result).map(([supply, sites]) => [`    ${supply}`, sites]),
        ...practicesOfTender(result).map(([practice, sites]) => [
          `Designed to ${practice.toLowerCase()}`,
          sites,
        ]),
        ['People today', tender.population],
        ['Water a day', tender.dailyVolume.value, tender.dailyVolume.unit],
        ['Diesel a day', tender.dailyFuel.value, tender.dailyFuel.unit],
        ['Capital', money(tender.capitalCost), currency],
        ['Running, a year', money(tender.yearlyCost), currency],
        ['Life-cycle cost', money(tender.lifeCycleCost), currency],
      ]),
      ...part(
        'Take care',
        [...tenderCautions(result), ...result.notes].map((note) => [wrapped(note)]),
      ),
      ...part(
        'Findings, and the sites that have each',
        result.rules.map(({ code, severity, rows }) => [
          findingLabel(code),
          rows,
          severity === 'fail' ? 'Fails' : 'Warns',
        ]),
      ),
      ...part('Given once for all sites', settingRows(shared)),
      ...part(
        'Assumed, and the sites for which',
        result.assumptions.map(({ meaning, value, rows, source }) => [
          wrapped(meaning),
          rows,
          wrapped(`${value}. ${source}`),
        ]),
      ),
      ...part(
        'How the columns were read',
        result.columns.map((column) => [
          column.heading,
          column.letter,
          wrapped([meaningOfColumn(column), column.note].filter(Boolean).join('. ')),
        ]),
      ),
    ],
  };
}

export function billSheet(result: BatchResult): WrittenSheet {
  const { billOfQuantities, currency } = result;
  const lines = billOfQuantities.map((line, index): Row => [
    index + 1,
    wrapped(line.description),
    line.key ?? '',
    line.sites,
    line.quantity,
    line.unit,
    line.unitPrice === null ? '' : money(line.unitPrice),
    line.unitPrice === null ? '' : money(line.amount),
    PRICE_LABELS[line.priceBasis],
    line.isIllustrative ? 'Illustrative' : '',
  ]);
  const total = sumOf(billOfQuantities, ({ amount }) => centsOf(amount)) / 100;
  const notes = [
    'Each site is rounded up to whole lengths and coils. A unit price is the mean, where it differs between sites.',
    ...tenderCautions(result),
  ];
  return {
    name: 'Bill of quantities',
    widths: [6, 70, 24, 8, 11, 16, 18, 17, 15, 14],
    rows: [
      [
        'No.',
        'Description',
        'Catalog key',
        'Sites',
        'Quantity',
        'Unit',
        `Unit price (${currency})`,
        `Amount (${currency})`,
        'Price basis',
        'Ratings',
      ],
      ...lines,
      ['', { value: 'Capital cost', as: 'bold' }, '', '', '', '', '', { value: total, as: 'total' }],
      [],
      ...notes.map((note) => ['', wrapped(note)]),
    ],
  };
}
