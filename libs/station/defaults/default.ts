import { memoize, memoizeBriefly } from '#numerics';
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

type Reader = (name: string) => unknown;

/** Every object of one table shares its getters, since a proxy would take a fifth of a check's time. */
const lazyClassOf = memoize((names: object) => {
  class Lazy {
    static readonly #getters = Object.keys(names).map((name, at): [string, PropertyDescriptor] => [
      name,
      {
        enumerable: true,
        get(this: Lazy): unknown {
          return (this.#known[at] ??= this.#read(name));
        },
      },
    ]);

    readonly #known: unknown[] = [];
    readonly #read: Reader;

    constructor(read: Reader) {
      this.#read = read;
      for (const [name, getter] of Lazy.#getters) Object.defineProperty(this, name, getter);
    }
  }
  return Lazy;
});

/**
 * An object with the fields of `names`, each worked out when it is first read, so that the assumptions listed are
 * exactly those that were used. It can be spread or listed as a plain one can, which reads every field.
 */
export function lazily<Fields>(names: object, read: Reader): Fields {
  return new (lazyClassOf(names))(read) as Fields;
}

function assumptionOf(
  section: string,
  name: string,
  { meaning, as, source }: Default,
  value: number,
): Assumption {
  return { path: section ? `${section}.${name}` : name, meaning, value: figureOf(value, as), source };
}

const usuallyAssumedOf = memoize((table: Defaults) =>
  memoizeBriefly((section: string) =>
    memoizeBriefly((name: string) => assumptionOf(section, name, table[name], table[name].value)),
  ),
);

/** One section of a request, with what was left out filled in. */
export function settle<Table extends Defaults>(
  section: string,
  table: Table,
  given: Partial<Values<Table>> | undefined,
  log?: AssumptionLog,
  moneyPerDollar = 1,
): Values<Table> {
  const usuallyAssumed = usuallyAssumedOf(table)(section);
  const valueOf = (name: string): number => {
    if (given?.[name] !== undefined) return given[name];
    const { as, value: usual } = table[name];
    const value = as === 'money' ? usual * moneyPerDollar : usual;
    if (log)
      assume(log, value === usual ? usuallyAssumed(name) : assumptionOf(section, name, table[name], value));
    return value;
  };
  if (log) return lazily(table, valueOf);
  return Object.fromEntries(Object.keys(table).map((name) => [name, valueOf(name)])) as Values<Table>;
}
