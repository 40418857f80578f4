import { readReportSubject } from '#contracts';
import { calculating, type Work } from './calculate.ts';
import { CALCULATIONS } from './calculations.ts';
import { checkSummary } from './check-summary.ts';
import { designSummary } from './design-summary.ts';
import { writeOut } from './files.ts';
import { pipelineSummary } from './pipework-summaries.ts';

async function writeReports({ request, catalog, units, options }: Work): Promise<void> {
  const { pdf, xlsx, inp, option } = options;
  if (inp !== undefined) await writeOut(inp, await CALCULATIONS.stationInp(catalog, request, { option }));
  if (pdf === undefined && xlsx === undefined) return;
  const subject = readReportSubject(request, { option, units }, catalog);
  if (pdf !== undefined) await writeOut(pdf, await CALCULATIONS.reportFile(catalog, 'proposal', subject));
  if (xlsx !== undefined) await writeOut(xlsx, await CALCULATIONS.reportFile(catalog, 'bill', subject));
}

export const design = calculating(async (work) => {
  const answer = CALCULATIONS.design(work.catalog, work.request, work.units);
  const hasFailed = answer.options.length === 0;
  if (!hasFailed) await writeReports(work);
  return { answer, summary: () => designSummary(answer), hasFailed };
});

export const check = calculating(async (work) => {
  const answer = CALCULATIONS.check(work.catalog, work.request, work.units);
  await writeReports(work);
  return { answer, summary: () => checkSummary(answer) };
});

export const pipeline = calculating(async ({ catalog, request, units }) => {
  const answer = CALCULATIONS.pipeline(catalog, request, units);
  return { answer, summary: () => pipelineSummary(answer) };
});
