import { costsOf, solve } from '../assess.ts';
import type { Equipment } from '../request.ts';
import { type Finding, isFailure } from '../rules/finding.ts';
import { judge } from '../rules/judge.ts';
import type { Station } from '../station.ts';
import { type Brief, type MainChoice, SLACK } from './brief.ts';
import { type Best, byFloor, type Found } from './search.ts';

/**
 * One pump with everything chosen but the main. A `floor` is a life-cycle cost, less the main's,
 * that no passing arrangement goes below.
 */
export interface Branch {
  readonly floor: number;
  /** What this main adds to the bill beyond its own cost. */
  surchargeOn(main: MainChoice): number;
  /** A quick test that never turns away a main which would pass. */
  admits?(main: MainChoice): boolean;
  /** A floor on this main that also holds on any with more friction. Infinite if none of them can pass. */
  floorOn(main: MainChoice): number;
  /** The arrangement on this main, unless it is sure to fail or to cost more than the budget. */
  arrange(main: MainChoice, budget: number): Equipment | 'fails' | 'too-dear';
}

type Trial = Station | 'fails' | 'too-dear';

/** Tries the cheap tests first, and notes in `floors` what it learns for the narrower mains that follow. */
function tryMain(branch: Branch, position: number, floors: number[], ceiling: number, brief: Brief): Trial {
  const main = brief.mains[position];
  floors[position] = main.easierMain < 0 ? branch.floor : floors[main.easierMain];
  if (floors[position] === Infinity) return 'fails';
  if (floors[position] > ceiling - main.cost) return 'too-dear';
  const budget = ceiling - main.cost - branch.surchargeOn(main);
  if (floors[position] <= budget) {
    if (branch.admits?.(main) === false) return 'fails';
    brief.count();
    floors[position] = branch.floorOn(main);
  }
  if (floors[position] === Infinity) return 'fails';
  if (floors[position] > budget) return 'too-dear';
  const equipment = branch.arrange(main, budget);
  if (typeof equipment === 'string') return equipment;
  brief.count(3);
  const station = solve(equipment, brief.place, brief.candidates);
  return judge(station).some(isFailure) ? 'fails' : station;
}

/** The cheapest arrangement of one pump, over its branches and the mains. */
export function bestOfBranches(all: readonly Branch[], cutoff: number, brief: Brief): Best {
  let best: Found | undefined;
  let ceiling = cutoff * SLACK;
  let haveAllFailed = true;
  const branches = all.filter(({ floor }) => floor < Infinity);
  for (const branch of branches.sort(byFloor)) {
    const floors: number[] = [];
    for (let position = 0; position < brief.mains.length; position++) {
      if (branch.floor + brief.mains[position].cost > ceiling) {
        haveAllFailed = false;
        break;
      }
      const trial = tryMain(branch, position, floors, ceiling, brief);
      haveAllFailed &&= trial === 'fails';
      if (typeof trial === 'string') continue;
      const cost = costsOf(trial).lifeCycleCost;
      if (cost > ceiling || (best && cost >= best.cost)) continue;
      best = { station: trial, cost };
      ceiling = cost * SLACK;
    }
  }
  return best ?? (haveAllFailed ? 'fails' : 'too-dear');
}

/** Each is tried as a ceiling, over the floor, before the cutoff itself. */
const HOPES = [1.004, 1.01, 1.025, 1.08];

/** The best is seldom far above a tight floor, and a low ceiling leaves few arrangements to try. */
export function bestUnderRisingCeilings(
  floor: number,
  cutoff: number,
  bestUnder: (ceiling: number) => Best,
): Best {
  for (const ceiling of [...HOPES.map((hope) => hope * floor).filter((hope) => hope < cutoff), cutoff]) {
    const best = bestUnder(ceiling);
    if (typeof best !== 'string') return best;
  }
  return cutoff === Infinity ? 'fails' : 'too-dear';
}

/** The rules that each arrangement fails. */
export function failuresOf(arrangements: readonly Equipment[], { place, candidates }: Brief): Finding[][] {
  return arrangements.map((equipment) => judge(solve(equipment, place, candidates)).filter(isFailure));
}
