import {
  type Amount,
  type Catalog,
  type CheckResponse,
  InputError,
  isRecord,
  refuse,
  runQuickCheck,
} from '#contracts';
import { toSignificant } from '#numerics';
import { type Quantity, QuantityError, quoted, splitQuantity, type UnitSystem } from '#units';
import { withSectionsFollowing } from './main-sections.ts';

/** A copy with one dotted field set. Only the objects on the way to it are copied. */
export function withValueAt(body: unknown, path: string, value: unknown, depth = 0): unknown {
  const names = path.split('.');
  if (depth === names.length) return value;
  const [name, owner] = [names[depth], names.slice(0, depth).join('.')];
  if (/^\d/.test(name)) {
    const items = Array.isArray(body) ? body : [];
    if (Number(name) >= items.length)
      refuse('invalid', path, `${owner} has no item ${name}. Items count from 0.`);
    return items.with(Number(name), withValueAt(items[Number(name)], path, value, depth + 1));
  }
  if (typeof body === 'string')
    refuse(
      'invalid',
      path,
      `${owner} is given as ${quoted(body)}. To vary a component's field, give the whole component.`,
    );
  const fields = isRecord(body) ? body : {};
  return {
    ...fields,
    [name]: withValueAt(Object.hasOwn(fields, name) ? fields[name] : undefined, path, value, depth + 1),
  };
}

export type Settings = readonly (readonly [input: string, value: Amount])[];

/** A refusal is an outcome too: one impossible value spoils only its own row. */
export function checkWith(
  check: unknown,
  settings: Settings,
  catalog: Catalog,
  units: UnitSystem,
): CheckResponse | InputError {
  try {
    const varied = settings.reduce((body, [input, value]) => withValueAt(body, input, value), check);
    const inputs = settings.map(([input]) => input);
    return runQuickCheck(withSectionsFollowing(check, varied, inputs), catalog, units);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** For when no value at all can be checked. A fault of a varied field is put where that field is named. */
export function refusalOf(
  { reason, faults }: InputError,
  inputs: readonly string[],
  list: string,
): InputError {
  return new InputError(
    reason,
    faults.map(({ path, message }) => {
      const index = inputs.findIndex(
        (input) => `${input}.`.startsWith(`${path}.`) || path.startsWith(`${input}.`),
      );
      return index < 0
        ? { path: `check.${path}`, message }
        : { path: `${list}.${index}`, message: `${path}: ${message}` };
    }),
  );
}

export function failuresOf({ findings }: CheckResponse): CheckResponse['findings'] {
  const failures = findings.filter(({ severity }) => severity === 'fail');
  return failures.filter((failure) => failure === failures.find(({ code }) => code === failure.code));
}

/** Numbers in one unit, which is empty for plain ones. It is the check that knows which units fit a field. */
export function inOneUnit(amounts: readonly Amount[]): { values: number[]; unit: string } | string {
  try {
    const quantities = amounts.map((amount): Quantity => {
      if (typeof amount === 'number') return { value: amount, unit: '' };
      return typeof amount === 'string' ? splitQuantity(amount) : amount;
    });
    const [{ unit }] = quantities;
    const other = quantities.find((quantity) => quantity.unit.toLowerCase() !== unit.toLowerCase());
    if (other) return `Give these in one unit. There are ${quoted(unit)} and ${quoted(other.unit)}.`;
    return { values: quantities.map(({ value }) => value), unit };
  } catch (error) {
    if (error instanceof QuantityError) return error.message;
    throw error;
  }
}

export function requireOneUnit(amounts: readonly Amount[], path: string): { values: number[]; unit: string } {
  const read = inOneUnit(amounts);
  return typeof read === 'string' ? refuse('invalid', path, read) : read;
}

export function amountOf(value: number, unit: string): Amount {
  const rounded = toSignificant(value, 10) + 0;
  return unit ? { value: rounded, unit } : rounded;
}

/** A solar check takes about as long as this many others. */
const SOLAR_WEIGHT = 10;
/** And so does reading this many bytes of request. */
const BYTES_A_CHECK = 5000;

export function isSolarCheck(check: Record<string, unknown>): boolean {
  return (
    isRecord(check.equipment) &&
    isRecord(check.equipment.supply) &&
    /^(solar|hybrid)$/.test(String(check.equipment.supply.type))
  );
}

/** How many times this check may be run, of the most that a plain one may. */
export function mostTrialsOf(check: Record<string, unknown>, most: number): number {
  const weight = Math.max(
    isSolarCheck(check) ? SOLAR_WEIGHT : 1,
    JSON.stringify(check).length / BYTES_A_CHECK,
  );
  return Math.max(10, Math.floor(most / weight));
}
