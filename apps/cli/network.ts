import { type Catalog, decodeText } from '#contracts';
import { networkRequestOfFile, withOverrides } from '#formats';
import type { Found } from '#network';
import { OutOfTime, type ResultOf } from '#threads';
import type { UnitSystem } from '#units';
import { CALCULATIONS } from './calculations.ts';
import { EXIT, UsageError } from './exit.ts';
import { outputOf, refuseUnwritable, writeOut } from './files.ts';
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
async function inTime<Name extends 'network' | 'taps'>(
  name: Name,
  { request, catalog, units, options }: Work,
): Promise<ResultOf<(typeof CALCULATIONS)[Name]>> {
  const seconds = numberOf('seconds', options) ?? SOLVE_SECONDS;
  const { pool } = startThreads(Math.min(seconds, 86_400));
  try {
    return await pool.run(name, [request, units] as never, catalog);
  } catch (error) {
    throw error instanceof OutOfTime
      ? new UsageError(`EPANET was stopped after ${seconds} s. Give more --seconds, or a shorter --duration.`)
      : error;
  } finally {
    await pool.destroy();
  }
}

async function solve(work: Work): Promise<Outcome> {
  const { request, catalog, options } = work;
  const out = outputOf(options, ['csv', 'xlsx', 'inp']);
  const answer = await inTime('network', work);
  if (out?.format === 'inp') await writeOut(out.file, await CALCULATIONS.networkInp(catalog, request));
  else if (out) await writeOut(out.file, await CALCULATIONS.networkFile(catalog, answer, out.format, {}));
  // A CSV file holds one table, so the links get a second.
  if (out?.format === 'csv')
    await writeOut(
      out.file.replace(/\.csv$/i, '-links$&'),
      await CALCULATIONS.networkFile(catalog, answer, 'csv', { table: 'links' }),
    );
  return { answer, summary: () => networkSummary(answer) };
}

async function taps(work: Work): Promise<Outcome> {
  const answer = await inTime('taps', work);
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
      Array.from({ length: threads }, (_, lane) => pool.run('searchSizes', [request, lane, each], catalog)),
    );
  } finally {
    clearInterval(clock);
    if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
    await pool.destroy();
  }
}

async function size(work: Work): Promise<Outcome> {
  const { request, catalog, units, options } = work;
  const out = outputOf(options, ['inp']);
  const { method, seconds } = await CALCULATIONS.planSizing(catalog, request);
  const found = method === 'search' ? await searchOnEveryCore(work, seconds) : [];
  const answer = await CALCULATIONS.sizeNetwork(catalog, request, units, found);
  if (out && answer.inp !== null) await writeOut(out.file, await CALCULATIONS.sizingFile(catalog, answer));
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
