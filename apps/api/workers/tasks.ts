import type { z } from 'zod';
import type { NamedFile } from '#calculations';
import { type Catalog, read, scheduleQuerySchema, simulationQuerySchema, sweepQuerySchema } from '#contracts';
import type * as threads from '#threads';
import type { UnitSystem } from '#units';
import { FILE_TASKS } from '../catalog-files/file-tasks.ts';
import { asJson, jsonBytes } from '../http/json-bytes.ts';
import { settingsOf, type Upload } from '../http/upload.ts';
import { calculateStep, packInputs } from '../jobs/job-tasks.ts';
import { NETWORK_TASKS } from '../networks/network-tasks.ts';
import { readSaved, recalculate, reportOnSaved, workOutResult } from '../projects/result-tasks.ts';
import { CALCULATIONS } from './calculations.ts';
import { QUICK_TASKS } from './quick-tasks.ts';

/** The answer as JSON, or as the file that the query asks for. */
function inFormat<Answer, Format extends string>(
  querySchema: z.ZodType<{ units?: UnitSystem; format?: 'json' | NoInfer<Format> }>,
  calculate: (catalog: Catalog, body: unknown, units: UnitSystem) => Promise<Answer>,
  fileOf: (catalog: Catalog, answer: Answer, format: Format) => Promise<NamedFile>,
): (catalog: Catalog, body: unknown, query: unknown) => Promise<Uint8Array | NamedFile> {
  return async (catalog, body, query) => {
    const { units = 'metric', format = 'json' } = read(querySchema, query);
    const answer = await calculate(catalog, body, units);
    return format === 'json' ? jsonBytes(answer) : fileOf(catalog, answer, format as Format);
  };
}

/**
 * All that the server's workers can do: the calculations, in the forms that HTTP brings and takes, and the server's own
 * long work. Every worker loads what this file imports, so that must leave out NestJS and Prisma.
 */
export const TASKS = {
  ...CALCULATIONS,
  design: asJson(CALCULATIONS.design),
  pipeline: asJson(CALCULATIONS.pipeline),
  weather: asJson(CALCULATIONS.weather),
  risk: asJson(CALCULATIONS.risk),
  taps: asJson(CALCULATIONS.taps),
  sizeNetwork: asJson(CALCULATIONS.sizeNetwork),
  pageOfRows: asJson(CALCULATIONS.pageOfRows),
  requestOfRow: asJson(CALCULATIONS.requestOfRow),
  sweep: inFormat(sweepQuerySchema, CALCULATIONS.sweep, CALCULATIONS.sweepFile),
  simulation: inFormat(simulationQuerySchema, CALCULATIONS.simulation, CALCULATIONS.simulationFile),
  schedule: inFormat(scheduleQuerySchema, CALCULATIONS.schedule, CALCULATIONS.timetableFile),
  previewBatch: asJson((catalog: Catalog, upload: Upload, units: UnitSystem) =>
    CALCULATIONS.previewBatch(catalog, upload.file, settingsOf(upload), units),
  ),
  readBatch: (catalog: Catalog, upload: Upload, units: UnitSystem) =>
    CALCULATIONS.readBatch(catalog, upload.file, settingsOf(upload), units),
  ...QUICK_TASKS,
  ...FILE_TASKS,
  ...NETWORK_TASKS,
  workOutResult,
  recalculate,
  reportOnSaved,
  readSaved,
  packInputs,
  calculateStep: (catalog: Catalog, name: string, input: Uint8Array): Promise<Uint8Array> =>
    calculateStep(catalog, TASKS[name as TaskName], input),
};

export type TaskName = keyof typeof TASKS;
export type InputsOf<Name extends TaskName> = threads.InputsOf<(typeof TASKS)[Name]>;
export type ResultOf<Name extends TaskName> = threads.ResultOf<(typeof TASKS)[Name]>;
