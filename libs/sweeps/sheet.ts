import type { SweepResponse } from '#contracts';
import { columnHeading, limitSentences, noteOfRow } from '#presentation';
import { type NewSheet, writeCsv, writeWorkbook } from '#formats';

function tableOf(sweep: SweepResponse): NewSheet {
  const headings = [...sweep.inputs, ...sweep.outputs].map(columnHeading);
  const rows = sweep.rows.map(({ inputs, outputs, verdict, failures }, index) => [
    ...inputs,
    ...outputs.map((value) => value ?? ''),
    verdict,
    failures.join(' '),
    noteOfRow(sweep, index),
  ]);
  return { name: 'Sweep', rows: [[...headings, 'Verdict', 'Rules failed', 'Note'], ...rows] };
}

/** A workbook adds a sheet of where the rules fail. */
export function writeSweep(sweep: SweepResponse, format: 'csv' | 'xlsx'): Uint8Array {
  if (format === 'csv') return writeCsv(tableOf(sweep));
  const limits = limitSentences(sweep).map(({ lead, detail }) => [lead, detail]);
  return writeWorkbook([tableOf(sweep), { name: 'Limits', rows: [['Limit', 'Example'], ...limits] }]);
}
