import type { ReportSubject } from '#contracts';
import type { ReportKind } from '#presentation';
import { writeBill } from './bill-workbook.ts';
import { writeProposal } from './proposal.ts';

export const REPORT_WRITERS: Readonly<Record<ReportKind, (subject: ReportSubject) => Promise<Uint8Array> | Uint8Array>> = {
  proposal: writeProposal,
  bill: writeBill,
};

export { writeTimetable } from './timetable.ts';
