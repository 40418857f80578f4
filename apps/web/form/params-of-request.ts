import { BASE_CURRENCY } from '#economics';
import { toSignificant } from '#numerics';
import { USUAL_FITTINGS } from '#station';
import type { WeatherYear } from '#formats';
import { type Quantity, splitQuantity } from '#units';
import type { Params } from '../state/route.ts';
import { rangesParam } from './depth-ranges.ts';
import type { Field } from './field.ts';
import { SECTIONS, valuesOfSections, type WrittenSection } from './main-sections.ts';
import { keepYear } from './weather-store.ts';

export interface Converted {
  readonly params: Params;
  /** The paths of the values that no field can hold. */
  readonly lost: readonly string[];
}

const quantityOf = (given: unknown): Quantity =>
  typeof given === 'number'
    ? { value: given, unit: '' }
    : typeof given === 'string'
      ? splitQuantity(given)
      : (given as Quantity);

function rowParam(given: readonly unknown[]): string | undefined {
  if (given.includes(null)) return undefined;
  const cells = given.map(quantityOf);
  const [{ unit }] = cells;
  return cells.every((cell) => cell.unit === unit)
    ? `${cells.map(({ value }) => value).join('_')} ${unit}`.trim()
    : undefined;
}

/** The form takes the usual headworks, and one coefficient more. */
function extraLossOf(fittings: readonly { k?: number }[]): string | undefined {
  const k = fittings.at(-1)?.k;
  return JSON.stringify(fittings) === JSON.stringify([...USUAL_FITTINGS, { k }]) ? String(k) : undefined;
}

function paramOf({ path, as }: Field, value: unknown, currency: string): string | undefined {
  if (path === 'delivery.fittings') return extraLossOf(value as { k?: number }[]);
  switch (as) {
    case 'profile':
      return undefined;
    case 'ranges':
      return rangesParam(
        (value as { from: unknown; to: unknown }[]).map(({ from, to }) => [from, to].map(quantityOf)),
      );
    case 'weather':
      return keepYear('the stored weather', value as WeatherYear);
    case 'row':
      return rowParam(value as unknown[]);
    case 'choices':
      return (value as string[]).join('_');
    case 'percent':
      return `${toSignificant(100 * Number(value), 12)} %`;
    case 'money':
      return `${Number(value)} ${currency}`;
    case 'table':
    case 'text':
    case 'choice':
    case 'coordinate':
      return typeof value === 'object' ? undefined : String(value);
    default: {
      const quantity = quantityOf(value);
      return `${quantity.value} ${quantity.unit}`.trim();
    }
  }
}

/** These values need no field: they travel with the preferences, or follow from other values. */
const IMPLIED = /^(economics\.(currency|exchangeRates)|storage\.size)$/;

const isNoScreens = (value: unknown, path: string): boolean =>
  path === 'borehole.screens' && (value as unknown[]).length === 0;

/** The address of a form that makes this request. The reverse of `buildRequest`. */
export function paramsOfRequest(fields: readonly Field[], request: Record<string, unknown>): Converted {
  const { currency = BASE_CURRENCY } = (request.economics ?? {}) as { currency?: string };
  const isTankless = !request.storage && fields.some(({ path }) => path === 'storage.size');
  const params: Record<string, string> = isTankless ? { 'storage.size': 'none' } : {};
  const lost: string[] = [];
  const visit = (value: unknown, path: string): void => {
    if (value === undefined || IMPLIED.test(path) || isNoScreens(value, path)) return;
    if (path === SECTIONS) {
      for (const [at, member] of valuesOfSections(value as WrittenSection[])) visit(member, at);
      return;
    }
    const field = fields.find((one) => one.path === path);
    const param = field && paramOf(field, value, currency);
    // Every form has a currency, even one with no field for costs.
    const isSection =
      !field &&
      typeof value === 'object' &&
      (path === 'economics' || fields.some((one) => one.path.startsWith(`${path}.`)));
    if (param !== undefined) params[path] = param;
    else if (isSection)
      for (const [name, member] of Object.entries(value ?? {})) visit(member, `${path}.${name}`);
    else lost.push(path);
  };
  for (const [name, value] of Object.entries(request)) visit(value, name);
  return { params, lost };
}
