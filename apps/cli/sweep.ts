import type { RiskResponse, SweepResponse } from '#contracts';
import {
  chanceSentence,
  columnHeading,
  finePercent,
  inWords,
  leastSentence,
  limitSentences,
  showCell,
  spreadTable,
} from '#presentation';
import { calculating } from './calculate.ts';
import { CALCULATIONS } from './calculations.ts';
import { outputOf, writeOut } from './files.ts';
import { columns, page, paragraph, section, tableSection } from './layout.ts';

/** What a terminal has room for, where the request names no outputs. */
const USUAL_OUTPUTS = [
  'flow',
  'head',
  'engineLoad',
  'dailyHours',
  'energyPerVolume',
  'fuelPerVolume',
  'unmetShare',
];

function sweepSummary(sweep: SweepResponse, request: { outputs?: unknown; formulas?: unknown[] }): string {
  const firstFormula = sweep.outputs.length - (request.formulas?.length ?? 0);
  const isShown = (index: number): boolean =>
    !!request.outputs || index >= firstFormula || USUAL_OUTPUTS.includes(sweep.outputs[index].name);
  const headings = [...sweep.inputs, ...sweep.outputs.filter((_, index) => isShown(index))].map(
    columnHeading,
  );
  const rows = sweep.rows.map(({ inputs, outputs, verdict, failures, message = '' }, row) => [
    ...[...inputs, ...outputs.filter((_, index) => isShown(index))].map((cell) => showCell(cell)),
    verdict === 'refused'
      ? message
      : failures.join(', ') || (row === sweep.least?.row ? `${verdict}, least` : verdict),
  ]);
  return page(
    sweep.name ?? '',
    columns([[...headings, ''], ...rows], `${'r'.repeat(headings.length)}l`),
    paragraph(leastSentence(sweep)),
    section(
      'Limits',
      ...limitSentences(sweep).map(({ lead, detail }) => paragraph(`${lead} ${detail}`, '  ')),
    ),
  );
}

function riskSummary(risk: RiskResponse): string {
  const failures = risk.failures.map(({ code, chance, example }) =>
    paragraph(`${inWords(code)}. For example: ${example}`, finePercent(chance).padStart(8).padEnd(10)),
  );
  return page(
    risk.name ?? '',
    paragraph(chanceSentence(risk)),
    section('What fails', ...failures),
    tableSection(spreadTable(risk)),
  );
}

export const sweep = calculating(async ({ catalog, request, units, options }) => {
  const out = outputOf(options, ['csv', 'xlsx']);
  const answer = await CALCULATIONS.sweep(catalog, request, units);
  if (out) await writeOut(out.file, await CALCULATIONS.sweepFile(catalog, answer, out.format));
  return { answer, summary: () => sweepSummary(answer, request as object) };
});

export const risk = calculating(async ({ catalog, request, units }) => {
  const answer = await CALCULATIONS.risk(catalog, request, units);
  return { answer, summary: () => riskSummary(answer) };
});
