import { type Catalog, readReportSubject } from '#contracts';
import { writeOut } from './files.ts';

export interface ReportOptions {
  readonly pdf?: string;
  readonly xlsx?: string;
  readonly option?: string;
  readonly units?: string;
}

export async function writeReports(
  request: unknown,
  catalog: Catalog,
  { pdf, xlsx, option, units }: ReportOptions,
): Promise<void> {
  if (pdf === undefined && xlsx === undefined) return;
  const subject = readReportSubject(request, { option, units }, catalog);
  // Loaded late, so that a plain calculation does not wait for its libraries.
  const { REPORT_WRITERS } = await import('#reports');
  for (const [kind, file] of [
    ['proposal', pdf],
    ['bill', xlsx],
  ] as const) {
    if (file === undefined) continue;
    await writeOut(file, await REPORT_WRITERS[kind](subject));
  }
}
