import { inletHeadFor } from '#hydraulics';
import type { CubicMetresPerSecond, Metres } from '#units';
import { shutoffBreachInMain, shutoffBreachInRiser } from '../shutoff.ts';
import type { RestFloors } from '../solar-set/sizing.ts';
import { shutoffHeadOf } from '../solve-submersible.ts';
import type { Pair } from './solar-pair.ts';
import type { Prospect } from './solar-prospect.ts';

// A pump's risers and mains make thousands of pairs, and each pair's array and tank take simulating. But pairs differ
// to the pump only in their friction. So they are sorted onto a ladder of friction, a floor is simulated for a rung
// when it is needed, and only the pairs that those floors cannot rule out are solved.

/** Each rung has this much more head at the top flow than the one below. */
export const RUNG_RATIO = 1.004;
/** Friction grows about with this power of the flow. */
export const FRICTION_EXPONENT = 1.8;
/** The shares of the top flow at which a pipe's friction is compared with that law. */
const SAMPLES = [0.15, 0.5, 1];

export class Rung {
  /** What its simulation learnt, which holds for its pairs and for the rungs above. */
  known?: RestFloors;
  private listed?: Pair[];

  /** `floor` is for the plant, the tank and the generator. Few rungs are ever reached, so they list their pairs late. */
  constructor(
    readonly number: number,
    public floor: number,
    private readonly leastCost: number,
    private readonly list: (most: number) => Pair[],
  ) {}

  /** Those that are still to be tried, the cheapest last. The ceiling never rises from one call to the next. */
  pairsUnder(ceiling: number): Pair[] {
    return (this.listed ??= this.list(ceiling - this.floor).sort(
      (first, second) => second.cost - first.cost,
    ));
  }

  /** No pair that is left costs less as a whole station. */
  get bound(): number {
    return (this.listed ? (this.listed.at(-1)?.cost ?? Infinity) : this.leastCost) + this.floor;
  }
}

/** The friction at the top flow of the steepest power law that stays under a pipe's own. */
function frictionOf(loss: (flow: CubicMetresPerSecond) => Metres, topFlow: CubicMetresPerSecond): Metres {
  return Math.max(0, Math.min(...SAMPLES.map((share) => loss(share * topFlow) / share ** FRICTION_EXPONENT)));
}

/** `head` is the frictionless one at the top flow. It leaves out the pairs that cost more than `most` by themselves. */
export function ladderOf(
  topFlow: CubicMetresPerSecond,
  head: Metres,
  downhole: readonly number[],
  most: number,
  floor: number,
  { risers, mains: all, motor, brief }: Prospect,
): Rung[] {
  const { place, reliefValveCost } = brief;
  const shutoffHead = shutoffHeadOf(motor, place);
  const leastDownhole = Math.min(...downhole);
  const mains = all.filter(({ cost, leastFlow }) => cost + leastDownhole <= most && leastFlow <= topFlow);
  brief.count((mains.length * risers.length) / 200);
  const inRisers = risers.map(({ riser, depth }) =>
    frictionOf((flow) => riser.gradient(flow) * depth, topFlow),
  );
  const riserNeedsValve = risers.map(({ riser }) => !!shutoffBreachInRiser(riser, shutoffHead, place));
  const mainNeedsValve = mains.map(({ main }) => !!shutoffBreachInMain(main, shutoffHead, place));
  const costOf = (main: number, riser: number): number =>
    mains[main].cost +
    downhole[riser] +
    (mainNeedsValve[main] || riserNeedsValve[riser] ? reliefValveCost : 0);

  const rungOfPair = new Int32Array(mains.length * risers.length).fill(-1);
  const leastCosts: number[] = [];
  const rungWidth = Math.log(RUNG_RATIO);
  mains.forEach((choice, main) => {
    const inMain = frictionOf((flow) => inletHeadFor(choice.main, flow) - brief.leastStaticHead, topFlow);
    for (let riser = 0; riser < risers.length; riser++) {
      const cost = costOf(main, riser);
      if (cost > most) continue;
      const number = Math.floor(Math.log(1 + (inMain + inRisers[riser]) / head) / rungWidth);
      rungOfPair[main * risers.length + riser] = number;
      if (!(leastCosts[number] <= cost)) leastCosts[number] = cost;
    }
  });

  const pairsOn = (number: number, dearest: number): Pair[] => {
    const pairs: Pair[] = [];
    for (let at = rungOfPair.indexOf(number); at >= 0; at = rungOfPair.indexOf(number, at + 1)) {
      const [main, riser] = [Math.floor(at / risers.length), at % risers.length];
      if (mains[main].cost + leastDownhole > dearest) break;
      const cost = costOf(main, riser);
      if (cost <= dearest) pairs.push({ riser: risers[riser], main: mains[main], cost });
    }
    return pairs;
  };
  return leastCosts.flatMap(
    (leastCost, number) => new Rung(number, floor, leastCost, (dearest) => pairsOn(number, dearest)),
  );
}
