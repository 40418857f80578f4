import { type Catalog, readReportSubject, runDesign, runPipeline } from '#contracts';
import type { ReportKind } from '#presentation';
import { answerWeatherFile } from '#formats';
import type { UnitSystem } from '#units';
import { BATCH_TASKS } from '../batches/batch-tasks.ts';
import { FILE_TASKS } from '../catalog-files/file-tasks.ts';
import { jsonBytes } from '../http/json-bytes.ts';
import { calculateStep, packInputs } from '../jobs/job-tasks.ts';
import { NETWORK_TASKS } from '../networks/network-tasks.ts';
import { OPERATION_TASKS } from '../operations/operation-tasks.ts';
import { readSaved, recalculate, reportOnSaved, workOutResult } from '../projects/result-tasks.ts';
import { writeReport } from '../reports/write-report.ts';
import { risk, sweep } from '../sweeps/sweep-tasks.ts';
import { QUICK_TASKS } from './quick-tasks.ts';

/**
 * All that a worker can do. A task takes the catalog, then plain data, and returns plain data. Bytes that are its
 * result, or a field of it, are handed over and not copied, so it must not keep them.
 * Every worker loads what this file imports, so that must leave out NestJS and Prisma.
 */
export const TASKS = {
  design: (catalog: Catalog, body: unknown, units: UnitSystem) => jsonBytes(runDesign(body, catalog, units)),
  report: (catalog: Catalog, kind: ReportKind, body: unknown, query: unknown) =>
    writeReport(kind, readReportSubject(body, query, catalog)),
  weather: (_: Catalog, file: Uint8Array, units: UnitSystem) => jsonBytes(answerWeatherFile(file, units)),
  sweep,
  risk,
  pipeline: (catalog: Catalog, body: unknown, units: UnitSystem) =>
    jsonBytes(runPipeline(body, catalog, units)),
  ...QUICK_TASKS,
  ...FILE_TASKS,
  ...BATCH_TASKS,
  ...NETWORK_TASKS,
  ...OPERATION_TASKS,
  workOutResult,
  recalculate,
  reportOnSaved,
  readSaved,
  packInputs,
  calculateStep: (catalog: Catalog, name: string, input: Uint8Array): Promise<Uint8Array> =>
    calculateStep(catalog, TASKS[name as TaskName], input),
} satisfies Record<string, (catalog: Catalog, ...inputs: never[]) => unknown>;

export type TaskName = keyof typeof TASKS;

export type InputsOf<Name extends TaskName> =
  Parameters<(typeof TASKS)[Name]> extends [Catalog, ...infer Inputs] ? Inputs : [];

export type ResultOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;
