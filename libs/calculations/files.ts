import { type NetworkResponse, refuse, type ReportSubject, type ScheduleResponse } from '#contracts';
import {
  BATCH_TYPES,
  fileNameOf,
  NETWORK_TYPES,
  REPORT_FORMATS,
  type ReportKind,
  writeNetworkTable,
} from '#presentation';
import type { Host, NamedFile } from './host.ts';

export { answerWeatherFile, joined } from '#formats';
export { writeSimulation } from '#presentation';

const TYPES = { ...BATCH_TYPES, ...NETWORK_TYPES, pdf: REPORT_FORMATS.proposal.type };

export type TableFormat = 'csv' | 'xlsx';
export type TableFilter = Parameters<typeof writeNetworkTable>[2];

/** The file takes its name from the request's, and from the `part` of the work that it holds. */
export function named(
  content: Uint8Array | string,
  format: keyof typeof TYPES,
  { name }: { readonly name?: string | null },
  part: string,
): NamedFile {
  return {
    content: typeof content === 'string' ? new TextEncoder().encode(content) : content,
    type: TYPES[format],
    fileName: fileNameOf(format, name, part),
  };
}

export function networkFile(network: NetworkResponse, format: TableFormat, filter: TableFilter): NamedFile {
  const part = format === 'csv' ? (filter.table ?? 'nodes') : 'network';
  return named(writeNetworkTable(network, format, filter), format, network, part);
}

export async function reportFile(kind: ReportKind, subject: ReportSubject, host: Host): Promise<NamedFile> {
  const content = await (await host.loadReports())[kind](subject);
  return named(content, REPORT_FORMATS[kind].extension, subject.result, kind);
}

export async function timetableFile(schedule: ScheduleResponse, host: Host): Promise<NamedFile> {
  const reasons = schedule.findings.map(({ message }) => message).join(' ');
  if (schedule.cost === null) refuse('invalid', '', `There is no timetable. ${reasons}`);
  return named(await (await host.loadReports()).timetable(schedule), 'pdf', schedule, 'timetable');
}
