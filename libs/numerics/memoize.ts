interface Store<Source, Derived> {
  get(source: Source): Derived | undefined;
  set(source: Source, derived: Derived): unknown;
}

function remember<Source, Derived>(
  derive: (source: Source) => Derived,
  known: Store<Source, Derived>,
): (source: Source) => Derived {
  return (source) => {
    let derived = known.get(source);
    if (derived === undefined) {
      derived = derive(source);
      known.set(source, derived);
    }
    return derived;
  };
}

/** Remembers what is derived from an immutable value, for as long as that value lives. */
export function memoize<Source extends object, Derived>(
  derive: (source: Source) => Derived,
): (source: Source) => Derived {
  return remember(derive, new WeakMap());
}

/** For a function that lives only as long as one calculation. It costs the garbage collector far less. */
export function memoizeBriefly<Source, Derived>(
  derive: (source: Source) => Derived,
): (source: Source) => Derived {
  return remember(derive, new Map());
}

export interface Remembering {
  readonly memos: Map<unknown, unknown>;
}

/** The same as `memoize`, but kept in the value itself. A weak map would hold it until a full collection. */
export function memoizeWithin<Source extends Remembering, Derived>(
  derive: (source: Source) => Derived,
): (source: Source) => Derived {
  return (source) => {
    let derived = source.memos.get(derive) as Derived | undefined;
    if (derived === undefined) source.memos.set(derive, (derived = derive(source)));
    return derived;
  };
}
