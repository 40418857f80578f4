import {
  type BatchOptions,
  batchOptionsSchema,
  type Catalog,
  designRequestSchema,
  didYouMean,
  type Fault,
  InputError,
  isRecord,
  read,
  refuse,
  SHARED_SETTINGS,
} from '#contracts';
import { BASE_CURRENCY } from '#economics';
import { type Document, setValue, valueAt } from '#catalog-import';
import { quoted } from '#units';

export interface Settings {
  readonly options: BatchOptions;
  /** Parts of a design request, as they were typed. */
  readonly shared: Document;
  readonly currency: string;
}

const DEMAND_FORMS = ['flow', 'dailyVolume', 'population'];
/** The faults that a row's own cells can mend. */
const LEFT_TO_ROWS =
  /^(borehole(\.staticLevel)?|delivery(\.length|\.rise)?|site\.solar(\.latitude|\.longitude|\.irradiation)?)$/;

function faultsOf(work: () => unknown): readonly Fault[] {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof InputError && error.reason === 'invalid') return error.faults;
    throw error;
  }
}

function sharedFaults(shared: Document, catalog: Catalog): Fault[] {
  const { demand = {} } = shared;
  const isOpen = isRecord(demand) && DEMAND_FORMS.every((form) => demand[form] === undefined);
  const request = isOpen ? { ...shared, demand: { ...demand, population: 1 } } : shared;
  return faultsOf(() => catalog.read(designRequestSchema, request)).filter(
    ({ path }) => !LEFT_TO_ROWS.test(path) || valueAt(shared, path) !== undefined,
  );
}

/** Judged once, so that a slip in them is not repeated beside every row. */
export function readSettings(given: unknown = {}, catalog: Catalog): Settings {
  if (!isRecord(given)) refuse('invalid', 'settings', 'This must be an object in { }.');
  const known = [...Object.keys(batchOptionsSchema.shape), ...SHARED_SETTINGS];
  const shared = Object.fromEntries(Object.entries(given).filter(([name]) => SHARED_SETTINGS.includes(name)));
  const faults = [
    ...Object.keys(given)
      .filter((name) => !known.includes(name))
      .slice(0, 20)
      .map((name) => ({
        path: name.slice(0, 80),
        message: `${quoted(name)} is not a known setting.${didYouMean(name, known)}`,
      })),
    ...faultsOf(() => read(batchOptionsSchema, given)),
    ...sharedFaults(shared, catalog),
  ];
  if (faults.length > 0)
    throw new InputError(
      'invalid',
      faults.map(({ path, message }) => ({ path: `settings.${path}`, message })),
    );
  const currency = String(valueAt(shared, 'economics.currency') ?? BASE_CURRENCY).toUpperCase();
  return { options: read(batchOptionsSchema, given), shared, currency };
}

function without(section: unknown, isDropped: (name: string) => boolean): Document {
  return Object.fromEntries(
    Object.entries(isRecord(section) ? section : {}).filter(([name]) => !isDropped(name)),
  );
}

/** The shared settings that can stand beside a row's own values. */
function fittingSettings(shared: Document, own: Document): Document {
  const has = (path: string): boolean => valueAt(own, path) !== undefined;
  const fitting = { ...shared };
  const form = [own, shared]
    .flatMap((source) => DEMAND_FORMS.filter((name) => valueAt(source, `demand.${name}`) !== undefined))
    .at(0);
  // Litres a person, growth and the like count only where there are people.
  if (shared.demand)
    fitting.demand = without(shared.demand, (name) =>
      DEMAND_FORMS.includes(name)
        ? name !== form
        : form !== 'population' && !['pumpingHours', 'pattern'].includes(name),
    );
  if (has('storage.volume'))
    fitting.storage = without(shared.storage, (name) => ['size', 'tank', 'count'].includes(name));
  if (has('storage.tank'))
    fitting.storage = without(shared.storage, (name) => ['volume', 'count'].includes(name));
  if (has('site.solar.irradiation') && valueAt(shared, 'site.solar.hourly'))
    fitting.site = {
      ...(shared.site as Document),
      solar: without(valueAt(shared, 'site.solar'), (name) => name === 'hourly'),
    };
  return fitting;
}

const isSection = (value: unknown): value is Document =>
  isRecord(value) && !('unit' in value) && !('kind' in value);

function merged(under: Document, over: Document): Document {
  const whole = { ...under };
  for (const [name, value] of Object.entries(over))
    setValue(whole, name, isSection(value) && isSection(under[name]) ? merged(under[name], value) : value);
  return whole;
}

/** A row's own values come first. Neither is changed. */
export function withSettings(own: Document, shared: Document): Document {
  return merged(fittingSettings(shared, own), own);
}
