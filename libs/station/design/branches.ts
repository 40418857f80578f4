import { costsOf, solve } from '../assess.ts';
import type { Equipment } from '../request.ts';
import { isFailure } from '../rules/finding.ts';
import { judge } from '../rules/judge.ts';
import { type Brief, keepsMargins } from './brief.ts';
import type { MainChoice, MainList } from './mains.ts';
import { byFloor, type Found } from './search.ts';
import { SLACK } from './site.ts';

/**
 * One pump with everything chosen but the main. A `floor` is a life-cycle cost, less the main's,
 * that no passing arrangement goes below.
 */
export interface Branch {
  readonly floor: number;
  /** What this main adds to the bill beyond its own cost. */
  surchargeOn(main: MainChoice): number;
  /** A quick test that never turns away a main which would pass. */
  admits(main: MainChoice): boolean;
  /** A floor on this main that also holds on any with more friction. Infinite if none of them can pass. */
  floorOn(main: MainChoice): number;
  /** The arrangements on this main, unless they are sure to fail or to cost more than the budget. */
  arrange(main: MainChoice, budget: number): readonly Equipment[] | 'fails' | 'too-dear';
}

/** The station with its cost, if it passes. One that costs more than the ceiling is not held to the margins. */
export function tryEquipment(equipment: Equipment, brief: Brief, ceiling = Infinity): Found | undefined {
  brief.count(3);
  const station = solve(equipment, brief.place, brief.candidates);
  if (judge(station).some(isFailure)) return undefined;
  const cost = costsOf(station).lifeCycleCost;
  return cost > ceiling || keepsMargins(station, brief) ? { station, cost } : undefined;
}

/** Tries the cheap tests first, and notes in `floors` what it learns for the narrower mains that follow. */
function arrangeOn(
  branch: Branch,
  list: MainList,
  position: number,
  floors: number[],
  ceiling: number,
  brief: Brief,
): ReturnType<Branch['arrange']> {
  const main = list.mains[position];
  const easier = list.easierThan(position);
  floors[position] = easier < 0 ? branch.floor : floors[easier];
  if (floors[position] === Infinity) return 'fails';
  if (floors[position] > ceiling - main.cost) return 'too-dear';
  const budget = ceiling - main.cost - branch.surchargeOn(main);
  if (floors[position] <= budget) {
    if (!branch.admits(main)) return 'fails';
    brief.count();
    floors[position] = branch.floorOn(main);
  }
  if (floors[position] === Infinity) return 'fails';
  return floors[position] > budget ? 'too-dear' : branch.arrange(main, budget);
}

/** The cheapest arrangement of one pump, over its branches and the mains. */
export function bestOfBranches(
  all: readonly Branch[],
  list: MainList,
  cutoff: number,
  brief: Brief,
): Found | undefined {
  let best: Found | undefined;
  let ceiling = cutoff * SLACK;
  const branches = all.filter(({ floor }) => floor < Infinity);
  for (const branch of branches.sort(byFloor)) {
    const floors: number[] = [];
    for (let position = 0; position < list.mains.length; position++) {
      if (branch.floor + list.mains[position].cost > ceiling) break;
      const arranged = arrangeOn(branch, list, position, floors, ceiling, brief);
      if (typeof arranged === 'string') continue;
      for (const equipment of arranged) {
        const found = tryEquipment(equipment, brief, ceiling);
        if (!found || found.cost > ceiling || (best && found.cost >= best.cost)) continue;
        [best, ceiling] = [found, found.cost * SLACK];
      }
    }
  }
  return best;
}
