import {
  calculate,
  type Catalog,
  InputError,
  newResultSchema,
  read,
  type Recalculation,
  refuse,
  type SavedResult,
  subjectOf,
} from '#contracts';
import { differencesOfAnswers, type ReportKind } from '#presentation';
import type { UnitSystem } from '#units';
import type { NamedFile } from '../http/attachment.ts';
import { type JsonBytes, jsonBytes } from '../http/json-bytes.ts';
import { packAsText } from '../http/packed.ts';
import { loadNetworks } from '../networks/network-tasks.ts';
import { writeReport } from '../reports/write-report.ts';
import { type Content, contentOf, resultOf, type StoredResult } from './stored-result.ts';

// These run in a worker thread.

interface WorkedOut extends Pick<StoredResult, 'name' | 'kind' | 'formAddress' | 'content'> {
  readonly request: JsonBytes<SavedResult['request']>;
  readonly answer: JsonBytes<SavedResult['answer']>;
}

async function calculationOf(
  request: object,
  catalog: Catalog,
  units: UnitSystem,
): Promise<Content[UnitSystem]> {
  if (!['inp', 'tables', 'nodes'].some((form) => form in request)) return calculate(request, catalog, units);
  return { inputs: {}, answer: await (await loadNetworks()).solveNetwork(request, catalog, units) };
}

async function contentFor(request: SavedResult['request'], catalog: Catalog): Promise<Content> {
  try {
    return {
      request,
      metric: await calculationOf(request, catalog, 'metric'),
      us: await calculationOf(request, catalog, 'us'),
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.reason,
      error.faults.map(({ path, message }) => ({ path: path ? `request.${path}` : 'request', message })),
    );
  }
}

/** What to store, and the answer to send in these units. */
export async function workOutResult(catalog: Catalog, body: unknown, units: UnitSystem): Promise<WorkedOut> {
  const { name, request: given, formAddress = null } = read(newResultSchema, body);
  const request = given as SavedResult['request'];
  const content = await contentFor(request, catalog);
  const { answer } = content.metric;
  const kind = 'nodes' in answer ? 'network' : 'verdict' in answer ? 'check' : 'design';
  return {
    name: name ?? (answer.name?.trim() || `Unnamed ${kind}`),
    kind,
    formAddress,
    content: await packAsText(jsonBytes(content)),
    request: jsonBytes(request),
    answer: jsonBytes(content[units].answer),
  };
}

/** The saved rates stand, so that what differs comes from the catalog alone. */
function withRates({ economics, ...request }: SavedResult['request'], rates: string): object {
  const added = rates.split(',').map((pair): [string, number] => [pair.slice(0, 3), Number(pair.slice(4))]);
  return {
    ...request,
    economics: { ...economics, exchangeRates: { ...Object.fromEntries(added), ...economics?.exchangeRates } },
  };
}

export async function recalculate(
  catalog: Catalog,
  stored: StoredResult,
  units: UnitSystem,
  rates: string | undefined,
): Promise<JsonBytes<Recalculation>> {
  const saved = await resultOf(stored, units);
  const { answer } = await calculationOf(
    rates ? withRates(saved.request, rates) : saved.request,
    catalog,
    units,
  );
  return jsonBytes({
    differences: differencesOfAnswers(saved.answer, answer, (key) => !!catalog.current(key)?.retired),
    answer,
  });
}

export async function readSaved(
  _catalog: Catalog,
  stored: StoredResult,
  units: UnitSystem,
): Promise<JsonBytes<SavedResult>> {
  return jsonBytes(await resultOf(stored, units));
}

export async function reportOnSaved(
  _catalog: Catalog,
  kind: ReportKind,
  stored: StoredResult,
  units: UnitSystem,
  option: number | undefined,
): Promise<NamedFile> {
  const { inputs, answer } = (await contentOf(stored))[units];
  if ('nodes' in answer) refuse('invalid', '', 'A network has no proposal or bill.');
  return writeReport(kind, subjectOf({ inputs, answer }, option, stored.savedAt));
}
