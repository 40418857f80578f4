import type { Supply } from '../request.ts';
import type { Waterworks } from '../station.ts';
import type { Constraint } from './terms.ts';

/**
 * For a supply that has no station within every constraint. Tiers are given up in turn until one is found. Then each
 * constraint is taken back, the weightiest first, unless that would leave none. So one is given up only where no station
 * keeps it along with the weightier ones that are kept. It gives those, or nothing where the loosest attempt fails too.
 */
export function relax(
  tiers: readonly (readonly Constraint[])[],
  supply: Supply,
  bestWithout: (givenUp: readonly Constraint[]) => Waterworks | undefined,
): Constraint[] | undefined {
  let givenUp: Constraint[] = [];
  let best: Waterworks | undefined;
  const failed = new Set<string>();
  const attempt = (without: readonly Constraint[]): Waterworks | undefined => {
    const key = without.map(({ name }) => name).join();
    const station = failed.has(key) ? undefined : bestWithout(without);
    if (!station) failed.add(key);
    return station;
  };
  for (const tier of tiers) {
    givenUp = [...givenUp, ...tier.filter(({ supplies }) => supplies.includes(supply))];
    best = attempt(givenUp);
    if (best) break;
  }
  if (!best) return undefined;
  for (const constraint of givenUp.toReversed()) {
    const fewer = givenUp.filter((other) => other !== constraint);
    const keeper: Waterworks | undefined = constraint.isKeptBy?.(best) ? best : attempt(fewer);
    if (keeper) [givenUp, best] = [fewer, keeper];
  }
  return givenUp;
}
