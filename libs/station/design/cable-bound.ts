import { ownershipCost } from '#economics';
import { type Cable, cableLoss, type Submersible } from '#equipment';
import { leastBy, memoize, memoizeBriefly, memoizeWithin } from '#numerics';
import type { Metres, Watts } from '#units';
import { cableLine } from '../bill-lines.ts';
import { cableLengthFor, cableLoadOf, carries, loadOf, smallestFirst } from '../electrics.ts';
import type { SearchContext } from './search-context.ts';
import { SLACK } from './site.ts';

/** A motor's power, with the depth at which it hangs. */
export interface CableDuty {
  readonly power: Watts;
  readonly depth: Metres;
}

const costOfCable = memoizeWithin(({ place }: SearchContext) =>
  memoizeBriefly((cable: Cable) =>
    memoizeBriefly((depth: Metres) =>
      ownershipCost(cableLine(cable, cableLengthFor(depth, place), place), place.discounting),
    ),
  ),
);

/** In the order in which a check tries them. It leaves out any that can carry no more than one before it. */
const cablesInTurn = memoize((cables: readonly Cable[]): Cable[] => {
  const inTurn: Cable[] = [];
  const isMatchedBy = (cable: Cable, earlier: Cable): boolean =>
    earlier.maxCurrent >= cable.maxCurrent &&
    earlier.resistance <= cable.resistance &&
    (earlier.reactance ?? 0) <= (cable.reactance ?? 0);
  for (const cable of smallestFirst(cables))
    if (!inTurn.some((earlier) => isMatchedBy(cable, earlier))) inTurn.push(cable);
  // Where none carries the load within the allowed drop, the largest is chosen.
  return inTurn.concat(leastBy(cables, ({ crossSection }) => -crossSection) ?? []);
});

/** The least that a cable and its supply can cost, over every cable that a duty between these two might get. */
export function boundWithCable(
  pump: Submersible,
  lightest: CableDuty,
  heaviest: CableDuty,
  /** For a supply that gives between these many times the motor's own power. */
  supplyBound: (leastGain: number, mostGain: number) => number,
  context: SearchContext,
): number {
  const { place } = context;
  const cables = cablesInTurn(context.onOffer.cables);
  const [shortest, longest] = [cableLengthFor(lightest.depth, place), cableLengthFor(heaviest.depth, place)];
  const [least, most] = [
    loadOf(pump, lightest.power / SLACK, place),
    loadOf(pump, heaviest.power * SLACK, place),
  ];
  const [leastRated, mostRated] = [
    cableLoadOf(pump, least.power, place),
    cableLoadOf(pump, most.power, place),
  ];
  let lowerBound = Infinity;
  for (let turn = 0; turn < cables.length; turn++) {
    const cable = cables[turn];
    if (turn < cables.length - 1 && !carries(cable, shortest, leastRated, place)) continue;
    // The loss goes with the square of the power, so its share is least at the least power.
    const gain = 1 + (cableLoss(cable, shortest, least) / least.power || 0);
    const mostGain = 1 + cableLoss(cable, longest, most) / most.power;
    lowerBound = Math.min(
      lowerBound,
      costOfCable(context)(cable)(lightest.depth) + supplyBound(gain, mostGain),
    );
    if (carries(cable, longest, mostRated, place)) break;
  }
  return lowerBound;
}
