import type { DcPump, PcCombination, Submersible } from '#equipment';
import { firstWhere, Heap } from '#numerics';
import type { Supply } from '../request.ts';
import type { Finding } from '../rules/finding.ts';
import type { Station } from '../station.ts';
import type { SearchContext } from './search-context.ts';
import { SLACK } from './site.ts';

export interface Found {
  readonly station: Station;
  readonly cost: number;
}

export type Best = Found | 'fails' | 'too-dear';

/** One pump on one supply. */
export interface Candidate {
  readonly pump: Submersible | DcPump | PcCombination;
  readonly supply: Supply;
  readonly context: SearchContext;
  /** A life-cycle cost that no passing arrangement goes below. Infinite where none can pass. */
  readonly lowerBound: number;
  /** Its cost is likely to be far above its bounds, so the candidate waits until others have set an upper bound. */
  readonly hasLooseBounds?: boolean;
  /** Works out a higher lower bound, and stops at `cap`, since a bound beyond that would only take longer to find. */
  tighterBound?(cap: number): number;
  /** `tighterBound` goes on from its last call, so that raising the cap a little at a time costs nothing more. */
  readonly isIncremental?: boolean;
  /** Its cost is seldom far above its tight bound, so `best` is first tried under bounds just above that. */
  readonly hasCloseBound?: boolean;
  /** The cheapest arrangement that passes, unless that costs more than the upper bound. */
  best(upperBound: number): Best;
  /** The failures of each of a few sensible arrangements, which tell what rules the pump out. */
  attempts(): Finding[][];
}

export interface Winner extends Found {
  readonly candidate: Candidate;
}

export interface Outcome {
  /** Cheapest first. */
  readonly winners: readonly Winner[];
  /** Those with no arrangement that passes. The rest were pruned, as too dear for the list. */
  readonly infeasible: readonly Candidate[];
}

export function byBound(first: { lowerBound: number }, second: { lowerBound: number }): number {
  return first.lowerBound === second.lowerBound ? 0 : first.lowerBound - second.lowerBound;
}

interface Waiting {
  readonly candidate: Candidate;
  readonly lowerBound: number;
  /** A lower bound is `capped` where it was only shown to be above what the list was then expected to cost. */
  readonly quality: 'rough' | 'capped' | 'tight';
  /** How many of `TRIAL_RATIOS` have found no arrangement. */
  readonly failedTrials?: number;
}

/** The list's last place is expected within this ratio of the tight lower bounds that would fill it. */
const EXPECTED_OVER_BOUND = 1.02;

/** Trial upper bounds, over the lower bound. A trial that finds nothing raises the lower bound to its own. */
const TRIAL_RATIOS = [1.004, 1.006, 1.015, 1.025, 1.04];

/** An incremental lower bound is raised by this ratio at a time. */
const STEP = 1.005;

/** The costs so far, and from them what it takes to make the list or to be a supply's best. */
class Standings {
  private readonly costs: number[] = [];
  private readonly leaders = new Map<Supply, number>();

  constructor(private readonly limit: number) {}

  add(supply: Supply, cost: number): void {
    this.costs.splice(
      firstWhere(this.costs, (other) => other > cost),
      0,
      cost,
    );
    this.leaders.set(supply, Math.min(cost, this.leaders.get(supply) ?? Infinity));
  }

  upperBoundFor(supply: Supply): number {
    return Math.max(this.costs[this.limit - 1] ?? Infinity, this.leaders.get(supply) ?? Infinity);
  }
}

/**
 * Branch and bound, with the check as the only judge. A candidate is dropped once its lower bound shows
 * that it can neither make the list nor be its supply's best. `rivals` are other supplies' winners, for the same list.
 */
export function search(candidates: readonly Candidate[], limit: number, rivals: readonly Winner[]): Outcome {
  const winners: Winner[] = [];
  const infeasible: Candidate[] = [];
  const [found, expected] = [new Standings(limit), new Standings(limit)];
  for (const { candidate, cost } of rivals)
    for (const standings of [found, expected]) standings.add(candidate.supply, cost);
  const [likely, doubtful] = [new Heap<Waiting>(), new Heap<Waiting>()];
  const queue = (waiting: Waiting): void =>
    (waiting.candidate.hasLooseBounds ? doubtful : likely).push(waiting.lowerBound, waiting);
  for (const candidate of candidates)
    queue({
      candidate,
      lowerBound: candidate.lowerBound,
      quality: candidate.tighterBound ? 'rough' : 'tight',
    });
  for (let next; (next = likely.pop() ?? doubtful.pop());) {
    const { candidate, lowerBound, quality, failedTrials = 0 } = next;
    if (lowerBound === Infinity) {
      infeasible.push(candidate);
      continue;
    }
    const { supply } = candidate;
    const upperBound = found.upperBoundFor(supply);
    if (lowerBound > upperBound * SLACK) continue;
    if (quality !== 'tight') {
      let expectedBound =
        quality === 'rough' ? expected.upperBoundFor(supply) * EXPECTED_OVER_BOUND : Infinity;
      if (candidate.isIncremental) expectedBound = Math.max(lowerBound, Number.EPSILON) * STEP;
      const cap = Math.min(expectedBound, upperBound * SLACK ** 2);
      const tighter = candidate.tighterBound?.(cap) ?? lowerBound;
      const isTight = tighter < cap || (quality === 'capped' && !candidate.isIncremental);
      if (tighter < cap) expected.add(supply, tighter);
      queue({ candidate, lowerBound: Math.max(lowerBound, tighter), quality: isTight ? 'tight' : 'capped' });
      continue;
    }
    const trialBound = Math.min(
      upperBound,
      candidate.hasCloseBound && failedTrials < TRIAL_RATIOS.length
        ? lowerBound * TRIAL_RATIOS[failedTrials]
        : upperBound,
    );
    const best = candidate.best(trialBound);
    if (best === 'fails') infeasible.push(candidate);
    else if (best === 'too-dear') {
      if (trialBound < upperBound)
        queue({ candidate, lowerBound: trialBound, quality, failedTrials: failedTrials + 1 });
    } else {
      found.add(supply, best.cost);
      winners.push({ ...best, candidate });
      winners.sort((first, second) => first.cost - second.cost);
    }
  }
  return { winners, infeasible };
}

export function leadersOf(winners: readonly Winner[]): Winner[] {
  return winners.filter(
    (winner) => winner === winners.find(({ candidate }) => candidate.supply === winner.candidate.supply),
  );
}

/** The cheapest, in order, and always the best of each supply. */
export function shortlist(all: readonly Winner[], limit: number): Winner[] {
  const winners = all.toSorted((first, second) => first.cost - second.cost);
  const leaders = leadersOf(winners);
  const others = winners
    .filter((winner) => !leaders.includes(winner))
    .slice(0, Math.max(0, limit - leaders.length));
  return winners.filter((winner) => leaders.includes(winner) || others.includes(winner));
}
