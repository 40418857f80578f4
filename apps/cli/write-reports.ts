import { type Catalog, readReportSubject } from '#contracts';
import { CALCULATIONS } from './calculations.ts';
import { writeOut } from './files.ts';

export interface ReportOptions {
  readonly pdf?: string;
  readonly xlsx?: string;
  readonly inp?: string;
  readonly option?: string;
  readonly units?: string;
}

export async function writeReports(
  request: unknown,
  catalog: Catalog,
  { pdf, xlsx, inp, option, units }: ReportOptions,
): Promise<void> {
  if (inp !== undefined) await writeOut(inp, await CALCULATIONS.stationInp(catalog, request, { option }));
  if (pdf === undefined && xlsx === undefined) return;
  const subject = readReportSubject(request, { option, units }, catalog);
  if (pdf !== undefined) await writeOut(pdf, await CALCULATIONS.reportFile(catalog, 'proposal', subject));
  if (xlsx !== undefined) await writeOut(xlsx, await CALCULATIONS.reportFile(catalog, 'bill', subject));
}
