import type { DcPump, PcCombination, Submersible } from '#equipment';
import type { Supply } from '../request.ts';
import type { Finding } from '../rules/finding.ts';
import type { Station } from '../station.ts';
import { type Brief, SLACK } from './brief.ts';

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
  /** A life-cycle cost, less the main's, that no passing arrangement goes below. Infinite where none can pass. */
  readonly floor: number;
  /** A higher floor, which takes some work. */
  tighterFloor?(): number;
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

/**
 * Branch and bound, with the check as the only judge. A contender is dropped once its floor shows
 * that it can neither make the list nor be its supply's best.
 */
export function search(contenders: readonly Contender[], limit: number): Outcome {
  const winners: Winner[] = [];
  const fallen: Contender[] = [];
  const leaderOf = (supply: Supply): Winner | undefined =>
    winners.find(({ contender }) => contender.supply === supply);
  // The lowest floor is last.
  const waiting = contenders
    .map((contender) => ({ contender, floor: contender.floor, isTight: !contender.tighterFloor }))
    .sort(byFloor)
    .reverse();
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { contender, floor } = next;
    if (floor === Infinity) {
      fallen.push(contender);
      continue;
    }
    const cutoff = Math.max(
      winners[limit - 1]?.cost ?? Infinity,
      leaderOf(contender.supply)?.cost ?? Infinity,
    );
    if (floor + contender.brief.mains[0].cost > cutoff * SLACK) continue;
    if (!next.isTight) {
      const tightened = {
        contender,
        floor: Math.max(floor, contender.tighterFloor?.() ?? floor),
        isTight: true,
      };
      waiting.splice(waiting.findLastIndex((other) => other.floor >= tightened.floor) + 1, 0, tightened);
      continue;
    }
    const best = contender.best(cutoff);
    if (best === 'fails') fallen.push(contender);
    else if (best !== 'too-dear') {
      winners.push({ ...best, contender });
      winners.sort((first, second) => first.cost - second.cost);
    }
  }
  const leaders = winners.filter((winner) => winner === leaderOf(winner.contender.supply));
  const others = winners
    .filter((winner) => !leaders.includes(winner))
    .slice(0, Math.max(0, limit - leaders.length));
  return { winners: winners.filter((winner) => leaders.includes(winner) || others.includes(winner)), fallen };
}
