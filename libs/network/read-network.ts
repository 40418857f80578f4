import {
  type Catalog,
  didYouMean,
  InputError,
  judgeWall,
  type NetworkRequest,
  networkRequestSchema,
  refusal,
  refuse,
} from '#contracts';
import type { Pipe } from '#equipment';
import { nearlyEqual } from '#numerics';
import { type SuctionLimitAt, suctionLimitOf } from '#pipelines';
import {
  type AssumptionLog,
  type Conditions,
  headLimitOf,
  PIPEWORK_LIMITS,
  settle,
  settleConditions,
  TAP_DEFAULTS,
  type Values,
} from '#station';
import { type CubicMetresPerSecond, quoted, type Seconds } from '#units';
import { type InpDocument, lineOf, withSetting } from './inp/document.ts';
import { unitsOf } from './inp/inp-units.ts';
import { readInp } from './inp/read-inp.ts';
import type { Limits } from './judge.ts';
import { networkOfModel } from './models/from-model.ts';
import { readTables } from './models/from-tables.ts';
import type { Network } from './network.ts';
import { withValveStubs } from './valve-stubs.ts';

export interface Problem {
  readonly request: NetworkRequest;
  readonly network: Network;
  readonly conditions: Conditions;
  readonly limits: Limits;
  readonly suctionLimitAt: SuctionLimitAt;
  readonly taps: Values<typeof TAP_DEFAULTS>;
  readonly log: AssumptionLog;
}

/** A tag that names a pipe of another size has been outdated in EPANET. */
function networkOfInp(text: string, conditions: Conditions, catalog: Catalog): Network {
  const { document, ids, notes } = readInp(text, conditions.log);
  const junctions = new Set(document.JUNCTIONS.map(({ tokens }) => tokens[0]));
  const { diameter } = unitsOf(document);
  const bores = new Map(document.PIPES.map(({ tokens }) => [tokens[0], Number(tokens[4]) * diameter]));
  const [taps, pipes, existing] = [
    new Map<string, number>(),
    new Map<string, { pipe?: Pipe; headLimit: number }>(),
    new Set<string>(),
  ];
  for (const {
    tokens: [kind, id, tag = ''],
  } of document.TAGS) {
    const words = new Map(tag.split(',').map((word) => word.split('=') as [string, string | undefined]));
    if (/^NODE$/i.test(kind) && junctions.has(id) && /^[1-9]\d?$/.test(words.get('taps') ?? ''))
      taps.set(id, Number(words.get('taps')));
    if (!/^LINK$/i.test(kind) || !bores.has(id)) continue;
    if (words.has('existing')) existing.add(id);
    if (Number(words.get('limit')) > 0) pipes.set(id, { headLimit: Number(words.get('limit')) });
    const entry = catalog.current(words.get('pipe') ?? '');
    const pipe = entry && catalog.compile(entry);
    if (
      pipe?.kind === 'pipe' &&
      nearlyEqual(Math.round(1e4 * pipe.internalDiameter), Math.round(1e4 * (bores.get(id) ?? 0)))
    )
      pipes.set(id, { pipe, headLimit: headLimitOf(pipe, conditions) });
  }
  return { document, ids, notes, taps, pipes, existing, pumps: new Map() };
}

function clockTime(time: Seconds): string {
  const seconds = Math.round(time);
  return `${Math.floor(seconds / 3600)}:${Math.floor(seconds / 60) % 60}:${seconds % 60}`;
}

/** The request's choices go into the document, so that an export has them too. */
function withChoices(
  document: InpDocument,
  { duration, reportStep, demandModel }: NetworkRequest,
  limits: Limits,
): InpDocument {
  let { TIMES, OPTIONS } = document;
  if (duration !== undefined) TIMES = withSetting(TIMES, 'DURATION', clockTime(duration));
  if (reportStep !== undefined) TIMES = withSetting(TIMES, 'REPORT TIMESTEP', clockTime(reportStep));
  if (demandModel) OPTIONS = withSetting(OPTIONS, 'DEMAND MODEL', demandModel === 'fixed' ? 'DDA' : 'PDA');
  if (demandModel === 'pressure-driven') {
    // EPANET wants a tenth of a unit between no flow and full flow.
    const required = Math.max(0.11, limits.minPressure / unitsOf(document).pressure);
    OPTIONS = withSetting(withSetting(OPTIONS, 'MINIMUM PRESSURE', 0), 'REQUIRED PRESSURE', required);
  }
  return { ...document, TIMES, OPTIONS };
}

/** As in a model, a junction with no demand draws that of all its taps. */
function withTapDemands(
  document: InpDocument,
  flows: ReadonlyMap<string, CubicMetresPerSecond>,
): InpDocument {
  const listed = new Set(document.DEMANDS.map(({ tokens }) => tokens[0]));
  const JUNCTIONS = document.JUNCTIONS.map((line) => {
    const [id, elevation, demand, ...rest] = line.tokens;
    const flow = flows.get(id);
    return !flow || Number(demand) || listed.has(id)
      ? line
      : { ...line, ...lineOf(id, elevation, flow / unitsOf(document).flow, ...rest) };
  });
  return { ...document, JUNCTIONS };
}

/** The ids of one section's lines that a request names, as EPANET has them. */
export function idsNamed(
  names: readonly string[],
  { document, ids, hidden }: Network,
  section: 'JUNCTIONS' | 'PIPES',
  path: string,
): string[] {
  const known = new Map(
    document[section].flatMap(({ tokens: [id] }) =>
      hidden?.has(id) ? [] : [[ids.forUser(id), id] as const],
    ),
  );
  const noun = section.toLowerCase().slice(0, -1);
  return names.map(
    (name) =>
      known.get(name) ??
      refuse('invalid', path, `${quoted(name)} is not a ${noun}.${didYouMean(name, [...known.keys()])}`),
  );
}

function problemOf(
  request: NetworkRequest,
  catalog: Catalog,
  isSizing: boolean,
  notes: readonly string[],
): Problem {
  const log: AssumptionLog = new Map();
  const conditions = settleConditions(request, log);
  const limits = settle('limits', PIPEWORK_LIMITS, request.limits, log);
  const taps = settle('taps', TAP_DEFAULTS, request.taps, log);
  const faults: { path: string; message: string }[] = [];
  request.links?.forEach((link, at) =>
    judgeWall(link, request.parameters?.frictionMethod, ([field], message) =>
      faults.push({ path: `links.${at}.${field}`, message }),
    ),
  );
  if (faults.length > 0) throw refusal(faults);
  const read =
    request.inp === undefined
      ? networkOfModel(request, conditions, () => taps.flow, isSizing)
      : networkOfInp(request.inp, conditions, catalog);
  const stands = Object.entries(request.taps?.nodes ?? {});
  const named = idsNamed(
    stands.map(([name]) => name),
    read,
    'JUNCTIONS',
    'taps.nodes',
  );
  const network = {
    ...read,
    document: withChoices(
      withTapDemands(read.document, new Map(named.map((id, at) => [id, stands[at][1] * taps.flow]))),
      request,
      limits,
    ),
    taps: new Map(
      [...new Map([...read.taps, ...named.map((id, at) => [id, stands[at][1]] as const)])].filter(
        ([, count]) => count > 0,
      ),
    ),
    notes: [...notes, ...read.notes],
  };
  const suctionLimitAt = suctionLimitOf(request, conditions, limits, 'pressureHead');
  return { request, network: withValveStubs(network), conditions, limits, suctionLimitAt, taps, log };
}

/** Reads a request, and does some work on it. A fault in a table is reported at its row and column, whenever it is found. */
export async function withProblem<Result>(
  body: unknown,
  catalog: Catalog,
  purpose: 'solve' | 'size',
  work: (problem: Problem) => Result | Promise<Result>,
): Promise<Result> {
  const request = catalog.read(networkRequestSchema, body);
  if (!request.tables) return work(problemOf(request, catalog, purpose === 'size', []));
  const { model, hasHazenWilliams, notes, locate } = readTables(request.tables);
  const { tables, parameters, ...rest } = body as { tables: unknown; parameters?: object };
  const withModel = {
    ...rest,
    ...model,
    parameters: { ...(hasHazenWilliams && { frictionMethod: 'hazen-williams' }), ...parameters },
  };
  try {
    return await work(
      problemOf(catalog.read(networkRequestSchema, withModel), catalog, purpose === 'size', notes),
    );
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.reason, error.faults.map(locate)) : error;
  }
}
