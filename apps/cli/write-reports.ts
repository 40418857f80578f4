import { type Catalog, read, readReportSubject, reportQuerySchema } from '#contracts';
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
  if (inp !== undefined) {
    const { stationInp } = await import('#network');
    await writeOut(
      inp,
      Buffer.from(stationInp(request, read(reportQuerySchema, { option }).option, catalog)),
    );
  }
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
