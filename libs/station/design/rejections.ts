import { nameOf } from '#equipment';
import { leastBy } from '#numerics';
import { DAY, figure, type Phrase, say } from '#units';

import { needsSun, type Supply } from '../request.ts';
import type { Finding } from '../rules/finding.ts';
import type { Brief } from './brief.ts';
import type { Contender } from './search.ts';
import { allowedYield, SLACK } from './site.ts';

/** How a pump fails on sensible pipes. */
export interface Miss {
  readonly contender: Contender;
  /** The first rule that it fails. */
  readonly finding: Finding;
  /** That rule's weight and the share by which it fails, and a little for each other failure. */
  readonly distance: number;
}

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

const WHAT_TO_CHANGE: Partial<Record<Finding['code'], Phrase>> = {
  'no-operating-point': say`Offer pumps that are rated for this head, or change the lift.`,
  'demand-not-met': say`Allow more pumping hours, lower the demand, or offer larger pumps.`,
  'yield-exceeded': say`Offer smaller pumps, or allow more pumping hours if the day has them.`,
  submergence: say`Allow more pumping hours so that the water falls less, set the pump deeper, or deepen the borehole.`,
  'pump-depth': say`Set the pump higher, or offer a riser or column that can carry it.`,
  'casing-clearance': say`Check the casing's diameter, or offer slimmer pumps and risers.`,
  'pipe-pressure': say`Offer wider or stronger pipes, or lift the water in two stages.`,
  surge: say`Offer wider or stronger mains, or stop the flow more slowly.`,
  velocity: say`Allow more pumping hours, or offer pipes of other sizes.`,
  'generator-start': say`Offer larger generators, or leave the starter to the design.`,
  'engine-overload': say`Allow more pumping hours, or offer larger engines or generators.`,
};

/** A pump of the wrong size says less about what to change than one that would do but for something else. */
const WEIGHTS: Partial<Record<Finding['code'], number>> = {
  'no-operating-point': 4,
  'demand-not-met': 2,

  'yield-exceeded': 2,
};

/** On solar, a pump that lacks only sun or storage says most, and one too large to slow down least. */
const SOLAR_WEIGHTS: typeof WEIGHTS = { ...WEIGHTS, 'solar-shortfall': -1, 'yield-exceeded': 4 };

function distanceOf({ code, value, limit }: Finding, supply: Supply): number {
  const share =
    value && limit
      ? Math.abs(value.value - limit.value) / (Math.abs(value.value) + Math.abs(limit.value) || 1)
      : 1;
  return ((needsSun(supply) ? SOLAR_WEIGHTS : WEIGHTS)[code] ?? 1) + share;
}

function missOf(contender: Contender): Miss | undefined {
  const misses = contender.attempts().flatMap((failures) => {
    if (failures.length === 0) return [];
    return {
      contender,
      finding: failures[0],
      distance: distanceOf(failures[0], contender.supply) + failures.length / 4,
    };
  });
  return leastBy(misses, ({ distance }) => distance);
}

export function missesOf(fallen: readonly Contender[]): Miss[] {
  const onGrid = new Map(
    fallen.filter(({ supply }) => supply === 'grid').map((contender) => [contender.pump, missOf(contender)]),
  );
  return fallen.flatMap((contender) => {
    // What fails a pump on the grid fails it on a generator too.
    const miss = (needsSun(contender.supply) ? undefined : onGrid.get(contender.pump)) ?? missOf(contender);
    return miss ? { ...miss, contender } : [];
  });
}

/** No pump can help where the demand itself is more than the borehole gives. */
export function yieldShortfall({ place, leastFlow, dailyVolume }: Brief): Finding | undefined {
  const allowed = allowedYield(place);
  if (leastFlow <= allowed) return undefined;
  const [value, limit] = [figure(leastFlow * SLACK, 'flow'), figure(allowed, 'flow')];
  const time = dailyVolume / allowed;
  return {
    code: 'yield-exceeded',
    severity: 'fail',
    message: say`The day's ${figure(dailyVolume, 'dailyVolume')} in ${figure(place.demand.pumpingTime, 'hours')} takes ${value}; the borehole's safe yield is ${limit}.`,
    remedy:
      time < DAY
        ? say`Pump for more than ${figure(time, 'hours')} a day, lower the demand, or add another borehole.`
        : say`Even pumping all day gives only ${figure(allowed * DAY, 'dailyVolume')}. Lower the demand or add another borehole.`,
    value,
    limit,
  };
}

function whatToChange({ finding: { code, remedy }, contender: { supply, brief } }: Miss): Phrase {
  // The usual advice is to pump for longer, which the sun does not allow.
  if (needsSun(supply) && code !== 'no-operating-point') return remedy;
  const isAboutFlow = code === 'yield-exceeded' || code === 'demand-not-met';
  return (isAboutFlow ? yieldShortfall(brief)?.remedy : undefined) ?? WHAT_TO_CHANGE[code] ?? remedy;
}

/** One entry a rule, the nearest miss first. */
export function rejectionsOf(misses: readonly Miss[]): Rejection[] {
  const nearestFirst = misses.toSorted((first, second) => first.distance - second.distance);
  return [...new Set(nearestFirst.map(({ finding }) => finding.code))].map((code) => {
    const fallen = nearestFirst.filter(({ finding }) => finding.code === code);
    const [
      {
        contender: { pump, supply },
        finding,
      },
    ] = fallen;
    const count = new Set(fallen.map(({ contender }) => contender.pump)).size;
    return {
      code,
      count,
      supplies: [...new Set(fallen.map(({ contender }) => contender.supply))].sort(),
      message: say`${String(count)} ${code === 'margin-missed' ? `${count === 1 ? 'pump misses' : 'pumps miss'} a margin of recommended practice` : `${count === 1 ? 'pump fails' : 'pumps fail'} this rule`}. The nearest is ${nameOf(pump)}. ${finding.message}`,
      remedy: whatToChange(fallen[0]),
      nearestMiss: { ...finding, key: pump.key, name: nameOf(pump), supply },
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
    misses.filter(({ contender }) => contender.supply === supply),
    ({ distance }) => distance,
  );
  const { message, remedy } = nearest
    ? {
        message: say`The nearest is ${nameOf(nearest.contender.pump)}. ${nearest.finding.message}`,
        remedy: whatToChange(nearest),
      }
    : (missing ?? {
        message: say`No pump suits these pipes and drives.`,
        remedy: say`Offer more candidates.`,
      });
  return { code: 'no-design', severity, message: say`No ${supply} design passes. ${message}`, remedy };
}
