import { costsOf, solve } from '../assess.ts';
import type { Equipment } from '../request.ts';
import { isFailure } from '../rules/finding.ts';
import { judge } from '../rules/judge.ts';
import type { MainChoice, MainList } from './mains.ts';
import { byBound, type Found } from './search.ts';
import { keepsMargins, type SearchContext } from './search-context.ts';
import { SLACK } from './site.ts';

/**
 * One pump with everything chosen but the main. A `lowerBound` is a life-cycle cost, less the main's,
 * that no passing arrangement goes below.
 */
export interface Branch {
  readonly lowerBound: number;
  /** What this main adds to the bill beyond its own cost. */
  surchargeOn(main: MainChoice): number;
  /** A quick test that never turns away a main which would pass. */
  admits(main: MainChoice): boolean;
  /** A lower bound on this main that also holds on any with more friction. Infinite if none of them can pass. */
  boundOn(main: MainChoice): number;
  /** The arrangements on this main, unless they are sure to fail or to cost more than the budget. */
  arrange(main: MainChoice, budget: number): readonly Equipment[] | 'fails' | 'too-dear';
}

/** The station with its cost, if it passes. One that costs more than the upper bound is not held to the margins. */
export function tryEquipment(
  equipment: Equipment,
  context: SearchContext,
  upperBound = Infinity,
): Found | undefined {
  context.count(3);
  const station = solve(equipment, context.place, context.onOffer);
  if (judge(station).some(isFailure)) return undefined;
  const cost = costsOf(station).lifeCycleCost;
  return cost > upperBound || keepsMargins(station, context) ? { station, cost } : undefined;
}

/** Tries the cheap tests first, and notes in `lowerBounds` what it learns for the narrower mains that follow. */
function arrangeOn(
  branch: Branch,
  list: MainList,
  position: number,
  lowerBounds: number[],
  upperBound: number,
  context: SearchContext,
): ReturnType<Branch['arrange']> {
  const main = list.mains[position];
  const easier = list.easierThan(position);
  lowerBounds[position] = easier < 0 ? branch.lowerBound : lowerBounds[easier];
  if (lowerBounds[position] === Infinity) return 'fails';
  if (lowerBounds[position] > upperBound - main.cost) return 'too-dear';
  const budget = upperBound - main.cost - branch.surchargeOn(main);
  if (lowerBounds[position] <= budget) {
    if (!branch.admits(main)) return 'fails';
    context.count();
    lowerBounds[position] = branch.boundOn(main);
  }
  if (lowerBounds[position] === Infinity) return 'fails';
  return lowerBounds[position] > budget ? 'too-dear' : branch.arrange(main, budget);
}

/** The cheapest arrangement of one pump, over its branches and the mains. */
export function bestOfBranches(
  all: readonly Branch[],
  list: MainList,
  givenBound: number,
  context: SearchContext,
): Found | undefined {
  let best: Found | undefined;
  let upperBound = givenBound * SLACK;
  const branches = all.filter(({ lowerBound }) => lowerBound < Infinity);
  for (const branch of branches.sort(byBound)) {
    const lowerBounds: number[] = [];
    for (let position = 0; position < list.mains.length; position++) {
      if (branch.lowerBound + list.mains[position].cost > upperBound) break;
      const arranged = arrangeOn(branch, list, position, lowerBounds, upperBound, context);
      if (typeof arranged === 'string') continue;
      for (const equipment of arranged) {
        const found = tryEquipment(equipment, context, upperBound);
        if (!found || found.cost > upperBound || (best && found.cost >= best.cost)) continue;
        [best, upperBound] = [found, found.cost * SLACK];
      }
    }
  }
  return best;
}
