import type { RiskResponse, SweepResponse } from '#contracts';
import { showNumber, showUnit } from '#units';
import { finePercent, inWords, percent, show } from './format.ts';
import type { TextTable } from './facts.ts';

type Column = SweepResponse['inputs'][number];

export function columnHeading({ label, unit }: Column): string {
  return unit ? `${label} (${showUnit(unit)})` : label;
}

export function showCell(cell: number | string | null, unit = '', digits = 4): string {
  if (typeof cell !== 'number') return cell ?? '';
  return unit ? show({ value: cell, unit }, digits) : showNumber(cell, digits);
}

function lowered(label: string): string {
  return label.charAt(0).toLowerCase() + label.slice(1);
}

function leastWords({ output }: NonNullable<SweepResponse['least']>): string {
  return `Least ${output === 'fuelPerVolume' ? 'fuel' : 'energy'} for its water`;
}

export function noteOfRow({ rows, least }: SweepResponse, index: number): string {
  return least?.row === index ? leastWords(least) : (rows[index].message ?? '');
}

export function leastSentence({ least, rows, inputs }: SweepResponse): string {
  if (!least) return 'No row passes every rule.';
  const where = inputs.map(
    ({ label, unit }, index) => `${lowered(label)} ${showCell(rows[least.row].inputs[index], unit)}`,
  );
  return `${leastWords(least)}, of the rows that pass: ${show(least)}, with ${where.join(' and ')}.`;
}

export function limitSentences({
  limits,
  inputs: [first, second],
}: SweepResponse): { lead: string; detail: string }[] {
  return limits.map(({ code, failsAt, passesAt, other, message }) => {
    const held = other === undefined ? '' : `, with ${lowered(second.label)} ${showCell(other, second.unit)}`;
    const side =
      typeof failsAt === 'number' && typeof passesAt === 'number'
        ? ` or ${failsAt > passesAt ? 'more' : 'less'}`
        : '';
    const where =
      passesAt === null
        ? 'wherever it can be judged'
        : `when ${lowered(first.label)} is ${showCell(failsAt, first.unit)}${side}`;
    return {
      lead: `${inWords(code)}: fails ${where}${held}.`,
      detail: `For example: ${message}`,
    };
  });
}

export function chanceSentence({ chance, interval, runs }: RiskResponse): string {
  return `The station passes in ${finePercent(chance)} of ${runs} runs. If the spreads are right, its chance is ${percent(interval.low)} to ${percent(interval.high)}.`;
}

export function spreadTable({ outputs }: RiskResponse): TextTable {
  return {
    title: 'How far the results spread',
    headings: ['Result', 'Low', 'Median', 'High'],
    rows: outputs.map((output) => [
      columnHeading(output),
      ...[output.low, output.median, output.high].map((value) => showNumber(value)),
    ]),
    note: 'One run in twenty is below the low figure, and one above the high.',
  };
}
