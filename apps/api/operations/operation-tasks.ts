import {
  type Catalog,
  read,
  refuse,
  scheduleQuerySchema,
  type ScheduleResponse,
  simulationQuerySchema,
} from '#contracts';
import { fileNameOf, REPORT_FORMATS, SWEEP_FORMATS, writeSimulation } from '#presentation';
import type { NamedFile } from '../http/attachment.ts';
import { jsonBytes } from '../http/json-bytes.ts';

export async function timetableFileOf(schedule: ScheduleResponse): Promise<NamedFile> {
  if (schedule.cost === null)
    refuse(
      'invalid',
      '',
      `There is no timetable. ${schedule.findings.map(({ message }) => message).join(' ')}`,
    );
  const { writeTimetable } = await import('#reports');
  return {
    content: await writeTimetable(schedule),
    type: REPORT_FORMATS.proposal.type,
    fileName: fileNameOf('pdf', schedule.name, 'timetable'),
  };
}

/** These run in a worker thread. Their libraries are loaded late, since they would slow every worker's start. */
export const OPERATION_TASKS = {
  async simulation(catalog: Catalog, body: unknown, query: unknown): Promise<NamedFile | Uint8Array> {
    const { units, format = 'json' } = read(simulationQuerySchema, query);
    const answer = (await import('#operations')).runSimulation(body, catalog, units);
    if (format === 'json') return jsonBytes(answer);
    return {
      content: writeSimulation(answer, format),
      type: SWEEP_FORMATS[format],
      fileName: fileNameOf(format, answer.name, 'simulation'),
    };
  },
  async schedule(catalog: Catalog, body: unknown, query: unknown): Promise<NamedFile | Uint8Array> {
    const { units, format = 'json' } = read(scheduleQuerySchema, query);
    const answer = await (await import('#operations')).runSchedule(body, catalog, units);
    return format === 'json' ? jsonBytes(answer) : timetableFileOf(answer);
  },
};
