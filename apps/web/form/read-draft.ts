import type { Fault } from '#contracts';
import { needsSun, type Supply, USUAL_FITTINGS } from '#station';
import { QuantityError } from '#units';
import type { Params } from '../state/route.ts';
import { entryOfParam, readEntry } from './entry.ts';
import { type Reader } from './field.ts';
import type { Draft, Field, Reading } from './field.ts';
import { SECTIONS, sectionErrors, sectionsOf } from './main-sections.ts';
import { SUN_FIELDS } from './solar-fields.ts';

export interface ReadDraft {
  readonly readings: ReadonlyMap<string, Reading>;
  readonly errors: ReadonlyMap<string, string>;
  readonly params: Params;
}

export function draftOf(fields: readonly Field[], params: Params, reader: Reader): Draft {
  return Object.fromEntries(
    fields
      .filter(({ path }) => params[path])
      .map((field) => [field.path, entryOfParam(field, params[field.path], reader)]),
  );
}

const TEST_FIELD = /^(borehole\.tests\.\d+\.)(flow|drawdown|duration)$/;

function whyNeeded(
  field: Field,
  isFilled: (path: string) => boolean,
  isOnSolar: boolean,
): string | undefined {
  const [, row, name] = TEST_FIELD.exec(field.path) ?? [];
  if (row)
    return name !== 'duration' && ['flow', 'drawdown', 'duration'].some((other) => isFilled(row + other))
      ? 'A test needs both its flow and its drawdown.'
      : undefined;
  if (/^site\.solar\.(latitude|longitude|irradiation)$/.test(field.path)) {
    const isCovered = field.path.endsWith('irradiation') && isFilled('site.solar.hourly');
    const isWanted = SUN_FIELDS.some(({ path }) => isFilled(path)) || isOnSolar;
    return isWanted && !isCovered ? 'Solar needs this.' : undefined;
  }
  if (field.path === 'demand.population' && isFilled('demand.dailyVolume')) return undefined;
  return field.isRequired ? 'This is needed.' : undefined;
}

export function readDraft(fields: readonly Field[], draft: Draft, reader: Reader): ReadDraft {
  const readings = new Map<string, Reading>();
  const errors = new Map<string, string>();
  const isFilled = (path: string): boolean => !!draft[path]?.text.trim();
  const asked = (draft.supplies ?? draft['equipment.supply.type'])?.text.split('_') ?? [''];
  const isOnSolar =
    draft['equipment.type']?.text !== 'progressive-cavity' &&
    asked.every((supply) => needsSun(supply as Supply));
  for (const field of fields) {
    const entry = draft[field.path];
    if (!entry || !isFilled(field.path)) {
      const need = whyNeeded(field, isFilled, isOnSolar);
      if (need) errors.set(field.path, need);
      continue;
    }
    try {
      readings.set(field.path, readEntry(field, entry, reader));
    } catch (error) {
      if (!(error instanceof QuantityError)) throw error;
      errors.set(field.path, error.message);
    }
  }
  for (const [path, message] of sectionErrors(readings, reader.units)) errors.set(path, message);
  return {
    readings,
    errors,
    params: Object.fromEntries([...readings].map(([path, { param }]) => [path, param])),
  };
}

export interface BuiltRequest {
  readonly body: object;
  /** Sorts a refusal's faults into those of a field, and the rest. */
  place(faults: readonly Fault[]): { errors: Map<string, string>; others: Fault[] };
}

type Branch = Record<string, unknown>;

function put(body: Branch, path: string, value: unknown): void {
  const names = path.split('.');
  const owner = names
    .slice(0, -1)
    .reduce(
      (branch, name, depth) => (branch[name] ??= /^\d+$/.test(names[depth + 1]) ? [] : {}) as Branch,
      body,
    );
  owner[names[names.length - 1]] = value;
}

interface SiteBody {
  site?: { solar?: { hourly?: object; irradiation?: unknown } };
  supplies?: Supply[];
  storage?: {
    size?: string | true;
    volume?: string;
    tank?: string;
    count?: number;
    days?: number;
    towerHeight?: string;
  };
}

/** Where fields of a site's form overlap, says which one counts. */
function reconcile(body: SiteBody): void {
  const solar = body.site?.solar;
  if (solar?.hourly) delete solar.irradiation;
  // Solar is ticked from the start, so without the sun it is left out, not refused.
  if (!solar && body.supplies) body.supplies = body.supplies.filter((supply) => !needsSun(supply));
  const { size, volume, tank, count, ...settings } = body.storage ?? {};
  const isTankAsked = (tank ?? settings.days ?? settings.towerHeight) !== undefined;
  if (volume) body.storage = { ...settings, volume };
  else if (size === 'none' && !isTankAsked) delete body.storage;
  else body.storage = { ...settings, size: true, tank, count };
}

/** One field holds a whole profile, or all the screens, so a fault there says which row it is in. */
function withRowNamed({ path, message }: Fault): string {
  const [, list, row] = /^(delivery\.profile|borehole\.screens)\.(\d+)/.exec(path) ?? [];
  return list
    ? `${list === 'delivery.profile' ? 'Point' : 'Screen'} ${Number(row) + 1}: ${message}`
    : message;
}

export function buildRequest(
  fields: readonly Field[],
  { readings }: ReadDraft,
  { currency, rates }: Reader,
): BuiltRequest {
  const body: Branch = {};
  const fieldAt = new Map(fields.map(({ path }) => [path, path]));
  // Tests close up over any row that was left blank.
  const testRows = [...new Set([...readings.keys()].flatMap((path) => TEST_FIELD.exec(path)?.[1] ?? []))];
  for (const { path, isLocal } of fields) {
    const value = readings.get(path)?.value;
    if (value === undefined || isLocal) continue;
    const target = path.replace(
      TEST_FIELD,
      (_, row: string, name: string) => `borehole.tests.${testRows.indexOf(row)}.${name}`,
    );
    put(body, target, path === 'delivery.fittings' ? [...USUAL_FITTINGS, { k: value }] : value);
    fieldAt.set(target, path);
  }
  const sections = sectionsOf(readings);
  if (sections) put(body, SECTIONS, sections);
  if (fieldAt.has('storage.size')) reconcile(body);
  if (Object.keys(rates).length > 0) {
    put(body, 'economics.currency', currency);
    put(body, 'economics.exchangeRates', rates);
  }
  return {
    body,
    place(faults) {
      const errors = new Map<string, string>();
      const others = faults.filter(({ path, message }) => {
        const target = [...fieldAt.keys()].find((known) => `${path}.`.startsWith(`${known}.`));
        const field = target && fieldAt.get(target);
        if (field && !errors.has(field)) errors.set(field, withRowNamed({ path, message }));
        return !field;
      });
      return { errors, others };
    },
  };
}

/** A missing exchange rate is given in the page's header, not in a request. */
export function wordsOfFault({ path, message }: Fault): string {
  const currency = /^economics\.exchangeRates\.(\w+)/.exec(path)?.[1];
  return currency
    ? `The catalog has prices in ${currency}. Choose ${currency} at the top of the page, and type its rate.`
    : message;
}
