/* eslint-disable @typescript-eslint/explicit-function-return-type -- The table's type is made from its lines. */
import type { Plan } from '#batches';
import {
  type BatchFormat,
  type BatchResult,
  calculate,
  type Catalog,
  type NetworkResponse,
  read,
  readReportSubject,
  refuse,
  reportQuerySchema,
  type ReportSubject,
  type ResultKind,
  type RowsQuery,
  runCheck,
  runDesign,
  runPipeline,
  type SavedResult,
  type ScheduleResponse,
  SELECTIONS,
  type SimulationResponse,
  type SizingResponse,
  type SweepResponse,
} from '#contracts';
import type { Found } from '#network';
import type { ReportKind } from '#presentation';
import type { UnitSystem } from '#units';
import type { TableFilter, TableFormat } from './files.ts';
import type { Host } from './host.ts';

// These are loaded at their first use, since mathjs, EPANET and HiGHS each take longer to load than a design takes.
const batches = () => import('#batches');
const files = () => import('./files.ts');
const networks = () => import('#network');
const operations = () => import('#operations');
const sweeps = () => import('#sweeps');

type Chunks = readonly Uint8Array[];

/** One request's inputs and answer in each of several systems of units. A schedule is searched for only once. */
async function inUnits(
  catalog: Catalog,
  kind: ResultKind,
  body: unknown,
  systems: readonly UnitSystem[],
): Promise<{ readonly inputs: object; readonly answer: SavedResult['answer'] }[]> {
  if (kind === 'design' || kind === 'check') return systems.map((units) => calculate(body, catalog, units));
  if (kind === 'network') {
    const { solveNetwork } = await networks();
    const solved = [];
    for (const units of systems)
      solved.push({ inputs: {}, answer: await solveNetwork(body, catalog, units) });
    return solved;
  }
  const { workOutSchedule, workOutSimulation } = await operations();
  const answerIn = await (kind === 'schedule' ? workOutSchedule : workOutSimulation)(body, catalog);
  return systems.map((units) => ({ inputs: {}, answer: answerIn(units) }));
}

/**
 * Every calculation, for the API, its jobs, the command and the library. Each takes the catalog, then plain data, and
 * gives plain data, so that it can run in another thread. A bad request throws an `InputError`.
 */
export function calculationsOn(host: Host) {
  return {
    design: (catalog: Catalog, body: unknown, units: UnitSystem) => runDesign(body, catalog, units),
    check: (catalog: Catalog, body: unknown, units: UnitSystem) => runCheck(body, catalog, units),
    pipeline: (catalog: Catalog, body: unknown, units: UnitSystem) => runPipeline(body, catalog, units),
    selection: (catalog: Catalog, name: keyof typeof SELECTIONS, body: unknown, units: UnitSystem) =>
      SELECTIONS[name].run(body, catalog, units),
    weather: async (_: Catalog, file: Uint8Array, units: UnitSystem) =>
      (await files()).answerWeatherFile(file, units),
    sweep: async (catalog: Catalog, body: unknown, units: UnitSystem) =>
      (await sweeps()).runSweep(body, catalog, units),
    risk: async (catalog: Catalog, body: unknown, units: UnitSystem) =>
      (await sweeps()).runRisk(body, catalog, units),
    simulation: async (catalog: Catalog, body: unknown, units: UnitSystem) =>
      (await operations()).runSimulation(body, catalog, units),
    schedule: async (catalog: Catalog, body: unknown, units: UnitSystem) =>
      (await operations()).runSchedule(body, catalog, units),
    network: async (catalog: Catalog, body: unknown, units: UnitSystem) =>
      (await networks()).solveNetwork(body, catalog, units),
    taps: async (catalog: Catalog, body: unknown, units: UnitSystem) =>
      (await networks()).simulateTaps(body, catalog, units),
    inUnits,

    // A sizing and a batch come in steps, which a host can share among its threads.
    planSizing: async (catalog: Catalog, body: unknown) => (await networks()).planSizing(body, catalog),
    searchSizes: async (catalog: Catalog, body: unknown, lane: number, seconds: number) =>
      (await networks()).searchSizes(body, catalog, lane, seconds),
    sizeNetwork: async (catalog: Catalog, body: unknown, units: UnitSystem, found: readonly Found[]) =>
      (await networks()).sizeNetwork(body, catalog, units, found),
    previewBatch: async (catalog: Catalog, sheet: Uint8Array, settings: unknown, units: UnitSystem) =>
      (await batches()).previewBatch(sheet, settings, catalog, units),
    readBatch: async (catalog: Catalog, sheet: Uint8Array, settings: unknown, units: UnitSystem) =>
      (await batches()).readBatch(sheet, settings, catalog, units),
    answerChunk: async (catalog: Catalog, chunk: Uint8Array, plan: Plan) =>
      (await batches()).answerChunk(chunk, plan, catalog, host.onFault),
    summarise: async (_: Catalog, chunks: Chunks, plan: Plan) => (await batches()).summarise(chunks, plan),
    pageOfRows: async (_: Catalog, chunks: Chunks, query: RowsQuery) =>
      (await batches()).pageOfRows(chunks, query),
    requestOfRow: async (catalog: Catalog, chunks: Chunks, row: number, plan: Plan) =>
      (await batches()).requestOfRow(chunks, row, plan, catalog),

    // These make a file from a request.
    report: async (catalog: Catalog, kind: ReportKind, body: unknown, query: unknown) =>
      (await files()).reportFile(kind, readReportSubject(body, query, catalog), host),
    async stationInp(catalog: Catalog, body: unknown, query: unknown) {
      const text = (await networks()).stationInp(body, read(reportQuerySchema, query).option, catalog);
      return (await files()).named(text, 'inp', body as object, 'station');
    },
    networkInp: async (catalog: Catalog, body: unknown) =>
      (await files()).named(
        await (await networks()).networkInp(body, catalog),
        'inp',
        body as object,
        'network',
      ),

    // These make a file from an answer.
    reportFile: async (_: Catalog, kind: ReportKind, subject: ReportSubject) =>
      (await files()).reportFile(kind, subject, host),
    timetableFile: async (_: Catalog, schedule: ScheduleResponse) =>
      (await files()).timetableFile(schedule, host),
    sweepFile: async (_: Catalog, sweep: SweepResponse, format: TableFormat) =>
      (await files()).named((await sweeps()).writeSweep(sweep, format), format, sweep, 'sweep'),
    async simulationFile(_: Catalog, simulation: SimulationResponse, format: TableFormat) {
      const { named, writeSimulation } = await files();
      return named(writeSimulation(simulation, format), format, simulation, 'simulation');
    },
    networkFile: async (_: Catalog, network: NetworkResponse, format: TableFormat, filter: TableFilter) =>
      (await files()).networkFile(network, format, filter),
    async sizingFile(_: Catalog, sizing: SizingResponse) {
      const text = sizing.inp ?? refuse('not-found', '', 'No sizes serve this network, so there is no file.');
      return (await files()).named(text, 'inp', sizing, 'sized');
    },
    async batchFile(_: Catalog, chunks: Chunks, plan: Plan, result: BatchResult, asked?: BatchFormat) {
      const [{ batchPieces, formatOfUpload }, { joined, named }] = [await batches(), await files()];
      const format = asked ?? formatOfUpload(plan);
      return named(joined(batchPieces(format, chunks, plan, result)), format, result, 'results');
    },
  };
}

export type Calculations = ReturnType<typeof calculationsOn>;
