import type { DcPump, PcCombination, Submersible } from '#equipment';
import { firstWhere, Heap } from '#numerics';
import type { Supply } from '../request.ts';
import type { Finding } from '../rules/finding.ts';
import type { Station } from '../station.ts';
import type { Brief } from './brief.ts';
import { SLACK } from './site.ts';

export interface Found {
  readonly station: Station;
  readonly cost: number;
}

export type Best = Found | 'fails' | 'too-dear';

/** One pump on one supply. */
export interface Contender {
  readonly pump: Submersible | DcPump | PcCombination;
  readonly supply: Supply;
  readonly brief: Brief;
  /** A life-cycle cost that no passing arrangement goes below. Infinite where none can pass. */
  readonly floor: number;
  /** Its best is likely to be far above its floors, so it waits until the others have set a cutoff. */
  readonly isDoubtful?: boolean;
  /** A higher floor, which takes some work. Where that is not under `most`, it is `most`, which takes less. */
  tighterFloor?(most: number): number;
  /** It keeps what it learns, so that raising its floor a little at a time costs nothing more. */
  readonly isStepwise?: boolean;
  /** Its best is seldom far above its tight floor, and a low cutoff leaves it few arrangements to try. */
  readonly isNearFloor?: boolean;
  /** Its cheapest arrangement, unless that costs more than the cutoff. */
  best(cutoff: number): Best;
  /** The failures of each of a few sensible arrangements, to find which rule the pump falls to. */
  attempts(): Finding[][];
}

export interface Winner extends Found {
  readonly contender: Contender;
}

export interface Outcome {
  /** Cheapest first. */
  readonly winners: readonly Winner[];
  /** Those with no arrangement that passes. The rest were too dear for the list. */
  readonly fallen: readonly Contender[];
}

export function byFloor(first: { floor: number }, second: { floor: number }): number {
  return first.floor === second.floor ? 0 : first.floor - second.floor;
}

interface Waiting {
  readonly contender: Contender;
  readonly floor: number;
  /** A floor is `capped` where it was only shown to be above what the list was then expected to cost. */
  readonly quality: 'rough' | 'capped' | 'tight';
  /** The count of `HOPES` that have come to nothing. */
  readonly dashed?: number;
}

/** The list's last place is expected within this ratio of the tight floors that would fill it. */
const EXPECTED_OVER_FLOOR = 1.02;

/** Each in turn, times the floor, is tried before the cutoff itself. One that finds nothing becomes the floor. */
const HOPES = [1.004, 1.006, 1.015, 1.025, 1.04];

/** A stepwise floor is raised by this ratio at a time. */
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

  cutoffFor(supply: Supply): number {
    return Math.max(this.costs[this.limit - 1] ?? Infinity, this.leaders.get(supply) ?? Infinity);
  }
}

/**
 * Branch and bound, with the check as the only judge. A contender is dropped once its floor shows
 * that it can neither make the list nor be its supply's best. `rivals` are other supplies' winners, for the same list.
 */
export function search(contenders: readonly Contender[], limit: number, rivals: readonly Winner[]): Outcome {
  const winners: Winner[] = [];
  const fallen: Contender[] = [];
  const [found, expected] = [new Standings(limit), new Standings(limit)];
  for (const { contender, cost } of rivals)
    for (const standings of [found, expected]) standings.add(contender.supply, cost);
  const [likely, doubtful] = [new Heap<Waiting>(), new Heap<Waiting>()];
  const queue = (waiting: Waiting): void =>
    (waiting.contender.isDoubtful ? doubtful : likely).push(waiting.floor, waiting);
  for (const contender of contenders)
    queue({ contender, floor: contender.floor, quality: contender.tighterFloor ? 'rough' : 'tight' });
  for (let next; (next = likely.pop() ?? doubtful.pop());) {
    const { contender, floor, quality, dashed = 0 } = next;
    if (floor === Infinity) {
      fallen.push(contender);
      continue;
    }
    const { supply } = contender;
    const cutoff = found.cutoffFor(supply);
    if (floor > cutoff * SLACK) continue;
    if (quality !== 'tight') {
      let hope = quality === 'rough' ? expected.cutoffFor(supply) * EXPECTED_OVER_FLOOR : Infinity;
      if (contender.isStepwise) hope = Math.max(floor, Number.EPSILON) * STEP;
      const most = Math.min(hope, cutoff * SLACK ** 2);
      const tighter = contender.tighterFloor?.(most) ?? floor;
      const isTight = tighter < most || (quality === 'capped' && !contender.isStepwise);
      if (tighter < most) expected.add(supply, tighter);
      queue({ contender, floor: Math.max(floor, tighter), quality: isTight ? 'tight' : 'capped' });
      continue;
    }
    const ceiling = Math.min(
      cutoff,
      contender.isNearFloor && dashed < HOPES.length ? floor * HOPES[dashed] : cutoff,
    );
    const best = contender.best(ceiling);
    if (best === 'fails') fallen.push(contender);
    else if (best === 'too-dear') {
      if (ceiling < cutoff) queue({ contender, floor: ceiling, quality, dashed: dashed + 1 });
    } else {
      found.add(supply, best.cost);
      winners.push({ ...best, contender });
      winners.sort((first, second) => first.cost - second.cost);
    }
  }
  return { winners, fallen };
}

export function leadersOf(winners: readonly Winner[]): Winner[] {
  return winners.filter(
    (winner) => winner === winners.find(({ contender }) => contender.supply === winner.contender.supply),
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
