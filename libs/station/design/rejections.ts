import { nameOf } from '#equipment';
import { exceeds, leastBy } from '#numerics';
import { type Phrase, say } from '#units';
import { needsSun } from '../power/supplies.ts';
import type { Supply } from '../request.ts';
import type { Finding } from '../rules/finding.ts';
import type { Candidate } from './search.ts';
import { type Miss, whatToChange, widestPumpAt } from './what-to-change.ts';

export interface Rejection {
  readonly code: Finding['code'];
  /** The pumps that fell to this rule on at least one supply. */
  readonly count: number;
  readonly supplies: readonly Supply[];
  readonly message: Phrase;
  /** What to change in the request. */
  readonly remedy: Phrase;
  /** Null where a part is missing, so that no pump could be tried. */
  readonly nearestMiss:
    (Finding & { readonly key: string; readonly name: string; readonly supply: Supply }) | null;
}

/** A pump of the wrong size says less about what to change than one that would do but for something else. */
const WEIGHTS: Partial<Record<Finding['code'], number>> = {
  'no-operating-point': 4,
  'demand-not-met': 2,
  'yield-exceeded': 2,
};

/** On solar, a pump that lacks only sun or storage says most, and one too large to slow down least. */
const SOLAR_WEIGHTS: typeof WEIGHTS = { ...WEIGHTS, 'solar-shortfall': -1, 'yield-exceeded': 4 };

/** From 0 to 1. It goes on growing below zero, so that of two pumps that run dry the less dry is the nearer. */
function shareMissed(value: number, limit: number): number {
  const gap = Math.abs(value - limit);
  return value < 0 ? 1 - 0.01 / (1 + gap) : gap / (value + Math.abs(limit) || 1);
}

function distanceOf({ code, value, limit }: Finding, supply: Supply): number {
  const share = value && limit ? shareMissed(value.value, limit.value) : 1;
  return ((needsSun(supply) ? SOLAR_WEIGHTS : WEIGHTS)[code] ?? 1) + share;
}

function isTooWide({ pump, context: { place } }: Candidate): boolean {
  const { diameter } = pump.kind === 'pc-combination' ? pump.body : pump;
  return exceeds(diameter, widestPumpAt(place));
}

function missOf(candidate: Candidate): Miss | undefined {
  const misses = candidate.attempts().flatMap((failures) => {
    if (failures.length === 0) return [];
    // A valve or another pipe may mend any other failure, but nothing gets a pump down too narrow a casing.
    const inCasing = isTooWide(candidate)
      ? failures.find(({ code }) => code === 'casing-clearance')
      : undefined;
    return {
      candidate,
      finding: inCasing ?? failures[0],
      isOnlyFailure: failures.length === 1,
      distance: distanceOf(failures[0], candidate.supply) + failures.length / 4,
    };
  });
  return leastBy(misses, ({ distance }) => distance);
}

export function missesOf(infeasible: readonly Candidate[]): Miss[] {
  const onGrid = new Map(
    infeasible
      .filter(({ supply }) => supply === 'grid')
      .map((candidate) => [candidate.pump, missOf(candidate)]),
  );
  return infeasible.flatMap((candidate) => {
    // What fails a pump on the grid fails it on a generator too.
    const miss = (needsSun(candidate.supply) ? undefined : onGrid.get(candidate.pump)) ?? missOf(candidate);
    return miss ? { ...miss, candidate } : [];
  });
}

/** One entry a rule, the nearest miss first. */
export function rejectionsOf(misses: readonly Miss[]): Rejection[] {
  const nearestFirst = misses.toSorted((first, second) => first.distance - second.distance);
  return [...new Set(nearestFirst.map(({ finding }) => finding.code))].map((code) => {
    const infeasible = nearestFirst.filter(({ finding }) => finding.code === code);
    const [
      {
        candidate: { pump, supply },
        finding,
      },
    ] = infeasible;
    const count = new Set(infeasible.map(({ candidate }) => candidate.pump)).size;
    const remedy = whatToChange(infeasible[0]);
    return {
      code,
      count,
      supplies: [...new Set(infeasible.map(({ candidate }) => candidate.supply))].sort(),
      message: say`${String(count)} ${code === 'margin-missed' ? `${count === 1 ? 'pump misses' : 'pumps miss'} a margin of recommended practice` : `${count === 1 ? 'pump fails' : 'pumps fail'} this rule`}. The nearest is ${nameOf(pump)}. ${finding.message}`,
      remedy,
      nearestMiss: { ...finding, remedy, key: pump.key, name: nameOf(pump), supply },
    };
  });
}

/** Why a supply that was asked for has no option. */
export function noDesignFinding(
  supply: Supply,
  misses: readonly Miss[],
  severity: Finding['severity'],
  /** Why no pump could be tried, if none could. */
  missing: Rejection | undefined,
): Finding {
  const nearest = leastBy(
    misses.filter(({ candidate }) => candidate.supply === supply),
    ({ distance }) => distance,
  );
  const { message, remedy } = nearest
    ? {
        message: say`The nearest is ${nameOf(nearest.candidate.pump)}. ${nearest.finding.message}`,
        remedy: whatToChange(nearest),
      }
    : (missing ?? {
        message: say`No pump suits these pipes and drives.`,
        remedy: say`Offer more candidates.`,
      });
  return { code: 'no-design', severity, message: say`No ${supply} design passes. ${message}`, remedy };
}
