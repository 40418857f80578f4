import type { NamedFile } from '#calculations';
import {
  type Catalog,
  InputError,
  LIMITS,
  newResultSchema,
  read,
  type Recalculation,
  refuse,
  type ResultKind,
  type SavedResult,
  subjectOf,
} from '#contracts';
import { differencesOfAnswers, type ReportKind } from '#presentation';
import type { UnitSystem } from '#units';
import { type JsonBytes, jsonBytes } from '../http/json-bytes.ts';
import { packAsText } from '../http/packed.ts';
import { CALCULATIONS } from '../workers/calculations.ts';
import { kindOf, withRates } from './result-kinds.ts';
import { type Content, contentOf, resultOf, type StoredResult } from './stored-result.ts';

// These run in a worker thread.

export type SavedReport = ReportKind | 'timetable';

interface WorkedOut extends Pick<StoredResult, 'name' | 'kind' | 'formAddress' | 'content'> {
  readonly request: JsonBytes<SavedResult['request']>;
  readonly answer: JsonBytes<SavedResult['answer']>;
}

async function contentFor(
  kind: ResultKind,
  request: SavedResult['request'],
  catalog: Catalog,
): Promise<Content> {
  try {
    const [metric, us] = await CALCULATIONS.inUnits(catalog, kind, request, ['metric', 'us']);
    return { request, metric, us };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.reason,
      error.faults.map(({ path, message }) => ({ path: path ? `request.${path}` : 'request', message })),
    );
  }
}

async function packedWithinLimit(content: Content): Promise<string> {
  const packed = await packAsText(jsonBytes(content));
  const [size, most] = [packed.length, LIMITS.savedResultBytes].map((bytes) => Math.ceil(bytes / 2 ** 20));
  if (size > most)
    refuse(
      'too-large',
      'request',
      `Its answer takes ${size} MB even compressed, and a saved result may take ${most} MB. Save fewer options or a shorter run.`,
    );
  return packed;
}

/** What to store, and the answer to send in these units. */
export async function workOutResult(catalog: Catalog, body: unknown, units: UnitSystem): Promise<WorkedOut> {
  const { name, kind: named, request: given, formAddress = null } = read(newResultSchema, body);
  const request = given as SavedResult['request'];
  const kind = kindOf(request, named);
  const content = await contentFor(kind, request, catalog);
  const { answer } = content.metric;
  return {
    name: name ?? (answer.name?.trim() || `Unnamed ${kind}`),
    kind,
    formAddress,
    content: await packedWithinLimit(content),
    request: jsonBytes(request),
    answer: jsonBytes(content[units].answer),
  };
}

export async function recalculate(
  catalog: Catalog,
  stored: StoredResult,
  units: UnitSystem,
  rates: string | undefined,
): Promise<JsonBytes<Recalculation>> {
  const saved = await resultOf(stored, units);
  const request = rates ? withRates(saved.request, rates) : saved.request;
  const [{ answer }] = await CALCULATIONS.inUnits(catalog, saved.kind, request, [units]);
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
  catalog: Catalog,
  kind: SavedReport,
  stored: StoredResult,
  units: UnitSystem,
  option: number | undefined,
): Promise<NamedFile> {
  const { inputs, answer } = (await contentOf(stored))[units];
  if (kind === 'timetable')
    return 'runs' in answer
      ? CALCULATIONS.timetableFile(catalog, answer)
      : refuse('invalid', '', `A ${stored.kind} has no timetable.`);
  if (!('options' in answer || 'billOfQuantities' in answer))
    refuse('invalid', '', `A ${stored.kind} has no proposal or bill.`);
  return CALCULATIONS.reportFile(catalog, kind, subjectOf({ inputs, answer }, option, stored.savedAt));
}
