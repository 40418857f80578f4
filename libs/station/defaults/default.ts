import { memoize } from '#numerics';
import type { Figure, Measure } from '#units';

export const OUR_ASSUMPTION = 'Our assumption.';

/** A number that a request may override. */
export interface Default {
  readonly meaning: string;
  /** In SI. Money is in US dollars. */
  readonly value: number;
  readonly as: Measure | 'ratio' | 'number' | 'money';
  readonly range: readonly [lowest: number, highest: number];
  readonly source: string;
}

export type Defaults = Readonly<Record<string, Default>>;
export type Values<Table extends Defaults> = { readonly [Name in keyof Table]: number };

export interface Assumption {
  /** The request field that overrides it. */
  readonly path: string;
  readonly meaning: string;
  readonly value: Figure | string;
  readonly source: string;
}

/** Collects the assumptions that a calculation leans on, each once. */
export type AssumptionLog = Map<string, Assumption>;

export function assume(log: AssumptionLog | undefined, assumption: Assumption): void {
  log?.set(assumption.path, assumption);
}

export function byDefault(
  meaning: string,
  value: number,
  as: Default['as'],
  range: Default['range'],
  source = OUR_ASSUMPTION,
): Default {
  return { meaning, value, as, range, source };
}

export function figureOf(value: number, as: Default['as']): Figure {
  return { value, as: as === 'ratio' || as === 'money' ? 'number' : as };
}

/** Reports each field when it is first read, so that the assumptions listed are exactly those that were used. */
export function watched<Fields extends object>(fields: Fields, onRead: (name: string) => void): Fields {
  const seen = new Set<string>();
  return new Proxy(fields, {
    get(target, name): unknown {
      if (typeof name === 'string' && !seen.has(name)) {
        seen.add(name);
        onRead(name);
      }
      return target[name as keyof Fields];
    },
  });
}

const plainValuesOf = memoize((table: Defaults) =>
  Object.fromEntries(Object.entries(table).map(([name, { value }]) => [name, value])),
);

/** One section of a request, with what was left out filled in. */
export function settle<Table extends Defaults>(
  section: string,
  table: Table,
  given: Partial<Values<Table>> | undefined,
  log?: AssumptionLog,
  moneyPerDollar = 1,
): Values<Table> {
  const filled: Record<string, number> = { ...plainValuesOf(table) };
  for (const name in filled) {
    if (given?.[name] !== undefined) filled[name] = given[name];
    else if (table[name].as === 'money') filled[name] *= moneyPerDollar;
  }
  const values = filled as Values<Table>;
  if (!log) return values;
  return watched(values, (name) => {
    if (given?.[name] !== undefined) return;
    const { meaning, as, source } = table[name];
    assume(log, {
      path: section ? `${section}.${name}` : name,
      meaning,
      value: figureOf(values[name], as),
      source,
    });
  });
}
