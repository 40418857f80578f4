import { type Catalog, decodeText, type NetworkResponse, type TapsResponse } from '#contracts';
import { type Found, networkInp, planSizing, sizeNetwork } from '#network';
import { writeNetworkTable } from '#presentation';
import { networkRequestOfFile, withOverrides } from '#formats';
import type { UnitSystem } from '#units';
import { OutOfTime, type Pool } from '../api/workers/pool.ts';
import { shareCatalog } from '../api/workers/shared-catalog.ts';
import { EXIT, UsageError } from './exit.ts';
import { formatOf, refuseUnwritable, writeOut } from './files.ts';
import { type InputOptions, Inputs } from './inputs.ts';
import { networkSummary, sizingSummary, tapsSummary } from './pipework-summaries.ts';
import { progressBar } from './progress-bar.ts';
import { startThreads } from './threads.ts';

type TextOption =
  | 'out'
  | 'settings'
  | 'pipes'
  | 'diameters'
  | 'min-pressure'
  | 'max-velocity'
  | 'max-gradient'
  | 'keep'
  | 'duration'
  | 'seconds'
  | 'seed';

export interface NetworkOptions extends InputOptions, Partial<Record<TextOption, string>> {
  readonly split?: boolean;
  readonly 'pressure-driven'?: boolean;
}

interface Work {
  readonly request: object;
  readonly catalog: Catalog;
  readonly units: UnitSystem;
  readonly options: NetworkOptions;
}

type Outcome = { readonly answer: { readonly verdict: string }; readonly summary: () => string };

const SOLVE_SECONDS = 600;
/** For the threads to start, and for the answer to be verified and written. */
const OVERHEAD_SECONDS = 1.5;

function numberOf(option: 'seconds' | 'seed', options: NetworkOptions): number | undefined {
  const given = options[option];
  if (given !== undefined && !(Number(given) > 0))
    throw new UsageError(`--${option} takes a number above zero, not "${given}".`);
  return given === undefined ? undefined : Number(given);
}

/** A flag takes the place of the same field in the file or the settings. */
function withFlags(
  request: Record<string, unknown>,
  action: string,
  options: NetworkOptions,
  sizes?: string,
): object {
  const [seconds, seed] = [numberOf('seconds', options), numberOf('seed', options)];
  const keep = options.keep?.split(',').map((id) => id.trim());
  const sizing = { sizes, split: options.split, maxGradient: options['max-gradient'], keep, seconds, seed };
  const ifGiven = (section: object): object | undefined =>
    Object.values(section).some((value) => value !== undefined) ? section : undefined;
  return withOverrides(request, {
    duration: options.duration,
    demandModel: options['pressure-driven'] ? 'pressure-driven' : undefined,
    limits: ifGiven({ minPressure: options['min-pressure'], maxVelocity: options['max-velocity'] }),
    sizing: action === 'size' ? ifGiven(sizing) : undefined,
    taps: action === 'taps' ? ifGiven({ seed }) : undefined,
  });
}

/** In a thread, which can be stopped where EPANET cannot. */
async function inTime<Answer>({ options }: Work, task: (pool: Pool) => Promise<unknown>): Promise<Answer> {
  const seconds = numberOf('seconds', options) ?? SOLVE_SECONDS;
  const { pool } = startThreads(Math.min(seconds, 86_400));
  try {
    return JSON.parse(Buffer.from((await task(pool)) as Uint8Array).toString()) as Answer;
  } catch (error) {
    throw error instanceof OutOfTime
      ? new UsageError(`EPANET was stopped after ${seconds} s. Give more --seconds, or a shorter --duration.`)
      : error;
  } finally {
    await pool.destroy();
  }
}

async function solve(work: Work): Promise<Outcome> {
  const {
    request,
    catalog,
    units,
    options: { out },
  } = work;
  const format = out === undefined ? undefined : formatOf(out, ['csv', 'xlsx', 'inp'], '--out');
  const answer = await inTime<NetworkResponse>(work, (pool) =>
    pool.run('network', [request, { units }], shareCatalog(catalog)),
  );
  if (out && format === 'inp') await writeOut(out, Buffer.from(await networkInp(request, catalog)));
  if (out && format === 'xlsx') await writeOut(out, writeNetworkTable(answer, format, {}));
  // A CSV file holds one table.
  for (const table of out && format === 'csv' ? (['nodes', 'links'] as const) : [])
    await writeOut(
      table === 'nodes' ? String(out) : String(out).replace(/\.csv$/i, '-links$&'),
      writeNetworkTable(answer, 'csv', { table }),
    );
  return { answer, summary: () => networkSummary(answer) };
}

async function taps(work: Work): Promise<Outcome> {
  const answer = await inTime<TapsResponse>(work, (pool) =>
    pool.run('taps', [work.request, work.units], shareCatalog(work.catalog)),
  );
  return { answer, summary: () => tapsSummary(answer) };
}

async function searchOnEveryCore({ request, catalog }: Work, seconds: number): Promise<Found[]> {
  const { pool, threads } = startThreads();
  const each = Math.max(seconds / 2, seconds - process.uptime() - OVERHEAD_SECONDS);
  const total = Math.ceil(seconds);
  const showProgress = progressBar(total, 's at most');
  const clock = setInterval(() => showProgress(Math.min(total - 1, Math.floor(process.uptime()))), 1000);
  try {
    return await Promise.all(
      Array.from({ length: threads }, (_, lane) =>
        pool.run('searchSizes', [request, lane, each], shareCatalog(catalog)),
      ),
    );
  } finally {
    clearInterval(clock);
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
    await pool.destroy();
  }
}

async function size(work: Work): Promise<Outcome> {
  const {
    request,
    catalog,
    units,
    options: { out },
  } = work;
  if (out !== undefined) formatOf(out, ['inp'], '--out');
  const { method, seconds } = await planSizing(request, catalog);
  const answer = await sizeNetwork(
    request,
    catalog,
    units,
    method === 'search' ? await searchOnEveryCore(work, seconds) : [],
  );
  if (out !== undefined && answer.inp !== null) await writeOut(out, Buffer.from(answer.inp));
  return { answer, summary: () => sizingSummary(answer) };
}

const ACTIONS: Readonly<Record<string, (work: Work) => Promise<Outcome>>> = { solve, size, taps };

export function network(action: string, file: string, options: NetworkOptions): Promise<number> {
  const inputs = new Inputs(options);
  const textOf = async (other?: string): Promise<string | undefined> =>
    other === undefined ? undefined : decodeText(await inputs.bytes(other));
  return inputs.use(async () => {
    const units = inputs.units();
    const catalog = await inputs.catalog();
    const settings = options.settings === undefined ? {} : await inputs.json(options.settings);
    const [sizes, pipes] = [await textOf(options.diameters), await textOf(options.pipes)];
    const given =
      pipes === undefined
        ? await networkRequestOfFile(await inputs.bytes(file), settings)
        : { ...(settings as object), tables: { nodes: await textOf(file), pipes } };
    inputs.nameAll([file, options.pipes, options.diameters, options.settings]);
    if (options.out !== undefined) await refuseUnwritable(options.out, file);
    const { answer, summary } = await ACTIONS[action]({
      request: withFlags(given, action, options, sizes),
      catalog,
      units,
      options,
    });
    console.log(options.json ? JSON.stringify(answer, null, 2) : summary());
    return answer.verdict === 'fail' ? EXIT.failed : EXIT.result;
  });
}
