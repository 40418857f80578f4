import {
  calculate,
  type Catalog,
  InputError,
  type Recalculation,
  refuse,
  type SavedResult,
  subjectOf,
} from '#contracts';
import { differencesOfAnswers, type ReportKind } from '#presentation';
import type { UnitSystem } from '#units';
import type { NamedFile } from '../http/attachment.ts';
import { type JsonBytes, jsonBytes } from '../http/json-bytes.ts';
import { loadNetworks } from '../networks/network-tasks.ts';
import { writeReport } from '../reports/write-report.ts';
import { type Content, contentOf, resultOf, type StoredResult } from './stored-result.ts';

// These run in a worker thread.

interface WorkedOut extends Pick<StoredResult, 'name' | 'kind' | 'content'> {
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
export async function workOutResult(
  catalog: Catalog,
  request: SavedResult['request'],
  units: UnitSystem,
): Promise<WorkedOut> {
  const content = await contentFor(request, catalog);
  const { answer } = content.metric;
  const kind = 'nodes' in answer ? 'network' : 'verdict' in answer ? 'check' : 'design';
  return {
    name: answer.name?.trim() || `Unnamed ${kind}`,
    kind,
    content: JSON.stringify(content),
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
  const saved = resultOf(stored, units);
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

export function reportOnSaved(
  _catalog: Catalog,
  kind: ReportKind,
  stored: StoredResult,
  units: UnitSystem,
  option: number | undefined,
): Promise<NamedFile> {
  const { inputs, answer } = contentOf(stored)[units];
  if ('nodes' in answer) refuse('invalid', '', 'A network has no proposal or bill.');
  return writeReport(kind, subjectOf({ inputs, answer }, option, stored.savedAt));
}
