// All that `import … from 'wellwright'` gives. Every name here is promised to later releases.
import type { z } from 'zod';
import * as contracts from '#contracts';
import { seedCatalog } from '#seed';

export { InputError } from '#contracts';
export type {
  CheckResponse,
  DesignResponse,
  Fault,
  NetworkResponse,
  PipelineResponse,
  ScheduleResponse,
  SimulationResponse,
} from '#contracts';
export type { Quantity } from '#units';

export type CheckRequest = z.input<typeof contracts.checkRequestSchema>;
export type DesignRequest = z.input<typeof contracts.designRequestSchema>;
export type NetworkRequest = z.input<typeof contracts.networkRequestSchema>;
export type PipelineRequest = z.input<typeof contracts.pipelineRequestSchema>;
export type ScheduleRequest = z.input<typeof contracts.scheduleRequestSchema>;
export type SimulationRequest = z.input<typeof contracts.simulationRequestSchema>;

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

let seed: contracts.Catalog | undefined;

function settled({ units, catalog }: Options = {}): [contracts.Catalog, 'metric' | 'us'] {
  const chosen: unknown = catalog ?? (seed ??= seedCatalog());
  if (!(chosen instanceof contracts.Catalog))
    contracts.refuse('invalid', 'catalog', 'Pass the exported JSON through readCatalog first.');
  return [chosen, contracts.readUnits({ units })];
}

/** Takes the parsed JSON of `wellwright export`, or a list of components. */
export function readCatalog(exported: unknown): Catalog {
  return contracts.readCatalog(exported) as unknown as Catalog;
}

/** Ranked, costed equipment for a borehole, a demand and a main, to recommended practice unless `request.practice` says otherwise. */
export function design(request: DesignRequest, options?: Options): contracts.DesignResponse {
  return contracts.runDesign(request, ...settled(options));
}

/** What an installed set delivers, burns and costs. */
export function check(request: CheckRequest, options?: Options): contracts.CheckResponse {
  return contracts.runCheck(request, ...settled(options));
}

/** A line of pipes, solved for its head, its flow or its diameter. */
export function pipeline(request: PipelineRequest, options?: Options): contracts.PipelineResponse {
  return contracts.runPipeline(request, ...settled(options));
}

// The rest are asynchronous, since they load EPANET or HiGHS when first called.

/** A network's heads and flows, with its findings. */
export async function network(
  request: NetworkRequest,
  options?: Options,
): Promise<contracts.NetworkResponse> {
  return (await import('#network')).solveNetwork(request, ...settled(options));
}

/** A station and its tank through time. */
export async function simulate(
  request: SimulationRequest,
  options?: Options,
): Promise<contracts.SimulationResponse> {
  return (await import('#operations')).runSimulation(request, ...settled(options));
}

/** The cheapest pump schedule. */
export async function schedule(
  request: ScheduleRequest,
  options?: Options,
): Promise<contracts.ScheduleResponse> {
  return (await import('#operations')).runSchedule(request, ...settled(options));
}
