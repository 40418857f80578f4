// All that `import … from 'wellwright'` gives. Every name here is promised to later releases.
import type { z } from 'zod';
import { calculationsOn } from '#calculations';
import * as contracts from '#contracts';
import { seedCatalog } from '#seed';
// Not through the index, whose types reach those of epanet-js, which a user's compiler may be unable to read.
import type { NamedFile } from '../../libs/calculations/host.ts';

export { InputError } from '#contracts';
export type { NamedFile };
export type {
  BatchResult,
  BatchRow,
  CheckResponse,
  DesignResponse,
  Fault,
  NetworkResponse,
  PipelineResponse,
  RiskResponse,
  ScheduleResponse,
  SimulationResponse,
  SizingResponse,
  SweepResponse,
  TapsResponse,
} from '#contracts';
export type { Quantity } from '#units';

export type CheckRequest = z.input<typeof contracts.checkRequestSchema>;
export type DesignRequest = z.input<typeof contracts.designRequestSchema>;
export type NetworkRequest = z.input<typeof contracts.networkRequestSchema>;
export type PipelineRequest = z.input<typeof contracts.pipelineRequestSchema>;
export type RiskRequest = z.input<typeof contracts.riskRequestSchema>;
export type ScheduleRequest = z.input<typeof contracts.scheduleRequestSchema>;
export type SimulationRequest = z.input<typeof contracts.simulationRequestSchema>;
export type SweepRequest = z.input<typeof contracts.sweepRequestSchema>;

/** What all the sites of a batch share, and what its columns hold. */
export type BatchSettings = z.input<typeof contracts.batchOptionsSchema> &
  Partial<Omit<Shared<DesignRequest>, 'name' | 'limit'>>;
type Shared<Request> = { [Part in keyof Request]: Partial<Request[Part]> };

declare const opaque: unique symbol;

/** What `readCatalog` gives. It has no members of its own to rely on. */
export interface Catalog {
  readonly [opaque]: 'Catalog';
}

export interface Options {
  /** Of the answer. Default: metric. */
  readonly units?: 'metric' | 'us';
  /** Default: the seed catalog. */
  readonly catalog?: Catalog;
}

export interface Batch {
  /** The totals and the bill of all the sites. */
  readonly result: contracts.BatchResult;
  /** Each site's answer, in the sheet's order. */
  readonly rows: contracts.BatchRow[];
  /** The sheet with the answers beside its rows. Default: the format that it came in. */
  file(format?: 'xlsx' | 'csv' | 'json'): Promise<NamedFile>;
}

const CALCULATIONS = calculationsOn({ loadReports: () => import('#reports'), onFault: console.error });

let seed: contracts.Catalog | undefined;

/** A calculation's arguments. */
function settled<Request>(
  request: Request,
  { units, catalog }: Options = {},
): [contracts.Catalog, Request, 'metric' | 'us'] {
  const chosen: unknown = catalog ?? (seed ??= seedCatalog());
  if (!(chosen instanceof contracts.Catalog))
    contracts.refuse('invalid', 'catalog', 'Pass the exported JSON through readCatalog first.');
  return [chosen, request, contracts.readUnits({ units })];
}

/** Takes the parsed JSON of `wellwright export`, or a list of components. */
export function readCatalog(exported: unknown): Catalog {
  return contracts.readCatalog(exported) as unknown as Catalog;
}

/** Ranked, costed equipment for a borehole, a demand and a main, to recommended practice unless `request.practice` says otherwise. */
export function design(request: DesignRequest, options?: Options): contracts.DesignResponse {
  return CALCULATIONS.design(...settled(request, options));
}

/** What an installed set delivers, burns and costs. */
export function check(request: CheckRequest, options?: Options): contracts.CheckResponse {
  return CALCULATIONS.check(...settled(request, options));
}

/** A line of pipes, solved for its head, its flow or its diameter. */
export function pipeline(request: PipelineRequest, options?: Options): contracts.PipelineResponse {
  return CALCULATIONS.pipeline(...settled(request, options));
}

// The rest are asynchronous, since they load their libraries when first called.

/** A network's heads and flows, with its findings. */
export async function network(
  request: NetworkRequest,
  options?: Options,
): Promise<contracts.NetworkResponse> {
  return CALCULATIONS.network(...settled(request, options));
}

/** A station and its tank through time. */
export async function simulate(
  request: SimulationRequest,
  options?: Options,
): Promise<contracts.SimulationResponse> {
  return CALCULATIONS.simulation(...settled(request, options));
}

/** The cheapest pump schedule. */
export async function schedule(
  request: ScheduleRequest,
  options?: Options,
): Promise<contracts.ScheduleResponse> {
  return CALCULATIONS.schedule(...settled(request, options));
}

/** A check at each value of one or two inputs. */
export async function sweep(request: SweepRequest, options?: Options): Promise<contracts.SweepResponse> {
  return CALCULATIONS.sweep(...settled(request, options));
}

/** The chance that a station passes when some inputs are uncertain. */
export async function risk(request: RiskRequest, options?: Options): Promise<contracts.RiskResponse> {
  return CALCULATIONS.risk(...settled(request, options));
}

/** A network's least-cost pipe sizes. One with loops is searched for up to `request.sizing.seconds`. */
export async function sizeNetwork(
  request: NetworkRequest,
  options?: Options,
): Promise<contracts.SizingResponse> {
  return CALCULATIONS.sizeNetwork(...settled(request, options), []);
}

/** Each tap's chance of too little flow. */
export async function taps(request: NetworkRequest, options?: Options): Promise<contracts.TapsResponse> {
  return CALCULATIONS.taps(...settled(request, options));
}

/** A PDF proposal or an XLSX bill, for a check or for a design's `option`, which counts from 1. */
export async function report(
  kind: 'proposal' | 'bill',
  request: DesignRequest | CheckRequest,
  options?: Options & { readonly option?: number },
): Promise<NamedFile> {
  const [catalog, , units] = settled(request, options);
  if (kind !== 'proposal' && kind !== 'bill')
    contracts.refuse('invalid', 'kind', 'Give "proposal" or "bill".');
  return CALCULATIONS.report(catalog, kind, request, { units, option: options?.option });
}

/** The operator's timetable as a PDF, from what `schedule` gave. */
export async function timetable(answer: contracts.ScheduleResponse): Promise<NamedFile> {
  const [catalog] = settled(answer);
  if (!contracts.isRecord(answer) || !('runs' in answer))
    contracts.refuse('invalid', '', 'Pass the answer that schedule gave, and not its request.');
  return CALCULATIONS.timetableFile(catalog, answer);
}

/** Designs or checks every site on a sheet, which is the bytes of a CSV or XLSX file, or CSV text. */
export async function batch(
  sheet: Uint8Array | string,
  options?: Options & { readonly settings?: BatchSettings },
): Promise<Batch> {
  const [catalog, bytes, units] = settled(typeof sheet === 'string' ? Buffer.from(sheet) : sheet, options);
  if (!ArrayBuffer.isView(bytes))
    contracts.refuse(
      'invalid',
      'sheet',
      'Give the bytes of a CSV or XLSX file as a Uint8Array, or CSV text.',
    );
  const { plan, chunks } = await CALCULATIONS.readBatch(catalog, bytes, options?.settings, units);
  const answered: Uint8Array[] = [];
  for (const { content } of chunks) answered.push(await CALCULATIONS.answerChunk(catalog, content, plan));
  const result = await CALCULATIONS.summarise(catalog, answered, plan);
  return {
    result,
    rows: (await CALCULATIONS.pageOfRows(catalog, answered, { limit: Infinity })).items,
    file: async (format) =>
      CALCULATIONS.batchFile(
        catalog,
        answered,
        plan,
        result,
        contracts.read(contracts.jobFileQuerySchema, { format }).format,
      ),
  };
}
