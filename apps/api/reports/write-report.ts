import type { ReportSubject } from '#contracts';
import { REPORT_FORMATS, reportFileName, type ReportKind } from '#presentation';
import type { NamedFile } from '../http/attachment.ts';

export async function writeReport(kind: ReportKind, subject: ReportSubject): Promise<NamedFile> {
  // Loaded late, since its libraries would slow every worker's start and fill its memory.
  const { REPORT_WRITERS } = await import('#reports');
  return {
    content: await REPORT_WRITERS[kind](subject),
    type: REPORT_FORMATS[kind].type,
    fileName: reportFileName(kind, subject.result.name),
  };
}
