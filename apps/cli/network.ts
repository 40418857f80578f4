import { decodeText } from '#contracts';
import { networkRequestOfFile, withOverrides } from '#formats';
import type { Found } from '#network';
import { OutOfTime, type ResultOf } from '#threads';
import { calculating, type ReadRequest, type Work } from './calculate.ts';
import { CALCULATIONS } from './calculations.ts';
import { UsageError } from './exit.ts';
import { outputOf, refuseUnwritable, writeOut } from './files.ts';
import type { Options } from './flags.ts';
import { networkSummary, sizingSummary, tapsSummary } from './pipework-summaries.ts';
import { progressBar } from './progress-bar.ts';
import { startThreads } from './threads.ts';

const SOLVE_SECONDS = 600;
/** For the threads to start, and for the answer to be verified and written. */
const OVERHEAD_SECONDS = 1.5;

function numberOf(option: 'seconds' | 'seed', options: Options): number | undefined {
  const given = options[option];
  if (given !== undefined && !(Number(given) > 0))
    throw new UsageError(`--${option} takes a number above zero, not "${given}".`);
  return given === undefined ? undefined : Number(given);
}

/** A flag takes the place of the same field in the file or the settings. */
function withFlags(
  request: Record<string, unknown>,
  action: string,
  options: Options,
  sizes?: string,
): object {
  const [seconds, seed] = [numberOf('seconds', options), numberOf('seed', options)];
  const keep = options.keep?.split(',').map((id) => id.trim());
  const sizing = { sizes, split: options.split, maxGradient: options.maxGradient, keep, seconds, seed };
  const ifGiven = (section: object): object | undefined =>
    Object.values(section).some((value) => value !== undefined) ? section : undefined;
  return withOverrides(request, {
    duration: options.duration,
    demandModel: options.pressureDriven ? 'pressure-driven' : undefined,
    limits: ifGiven({ minPressure: options.minPressure, maxVelocity: options.maxVelocity }),
    sizing: action === 'size' ? ifGiven(sizing) : undefined,
    taps: action === 'taps' ? ifGiven({ seed }) : undefined,
  });
}

/** The network is in one file or in two, and the settings and flags are laid over it. */
function reading(action: string): ReadRequest {
  return async (inputs, file, options) => {
    const textOf = async (other?: string): Promise<string | undefined> =>
      other === undefined ? undefined : decodeText(await inputs.bytes(other));
    const settings = options.settings === undefined ? {} : await inputs.json(options.settings);
    const [sizes, pipes] = [await textOf(options.diameters), await textOf(options.pipes)];
    const given =
      pipes === undefined
        ? await networkRequestOfFile(await inputs.bytes(file), settings)
        : { ...(settings as object), tables: { nodes: await textOf(file), pipes } };
    inputs.nameAll([file, options.pipes, options.diameters, options.settings]);
    if (options.out !== undefined) await refuseUnwritable(options.out, file);
    return withFlags(given, action, options, sizes);
  };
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

export const solve = calculating(async (work) => {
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
}, reading('solve'));

export const taps = calculating(async (work) => {
  const answer = await inTime('taps', work);
  return { answer, summary: () => tapsSummary(answer) };
}, reading('taps'));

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

export const size = calculating(async (work) => {
  const { request, catalog, units, options } = work;
  const out = outputOf(options, ['inp']);
  const { method, seconds } = await CALCULATIONS.planSizing(catalog, request);
  const found = method === 'search' ? await searchOnEveryCore(work, seconds) : [];
  const answer = await CALCULATIONS.sizeNetwork(catalog, request, units, found);
  if (out && answer.inp !== null) await writeOut(out.file, await CALCULATIONS.sizingFile(catalog, answer));
  return { answer, summary: () => sizingSummary(answer) };
}, reading('size'));
