import type { Supply } from '../request.ts';
import type { Waterworks } from '../station.ts';
import type { Constraint } from './terms.ts';

/** The answer of a search, and its cheapest station if it found any. */
export interface Attempt {
  readonly best?: Waterworks;
}

/**
 * For a supply that has no station within every constraint. Tiers are given up in turn until one is found. Then each
 * constraint is taken back, the weightiest first, unless that would leave none. So one is given up only where no station
 * keeps it along with the weightier ones that are kept. With no station at all, the last and loosest attempt is given.
 */
export function relax<Result extends Attempt>(
  tiers: readonly (readonly Constraint[])[],
  supply: Supply,
  attempt: (givenUp: readonly Constraint[]) => Result,
): Result {
  let givenUp: Constraint[] = [];
  let found: Result | undefined;
  for (const tier of tiers) {
    const binding = tier.filter(({ supplies }) => supplies.includes(supply));
    if (binding.length === 0) continue;
    givenUp = [...givenUp, ...binding];
    found = attempt(givenUp);
    if (found.best) break;
  }
  let best = found?.best;
  if (!best) return attempt(givenUp);
  for (const constraint of givenUp.toReversed()) {
    const fewer = givenUp.filter((other) => other !== constraint);
    const keeper: Waterworks | undefined = constraint.isKeptBy?.(best) ? best : attempt(fewer).best;
    if (keeper) [givenUp, best] = [fewer, keeper];
  }
  return attempt(givenUp);
}
