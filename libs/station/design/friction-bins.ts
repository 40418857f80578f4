import { inletHeadFor } from '#hydraulics';
import type { CubicMetresPerSecond, Metres } from '#units';
import { shutoffHeadOf } from '../pumps/motor.ts';
import type { RestBounds } from '../pumps/solar/sizing.ts';
import { shutoffBreachInMain, shutoffBreachInRiser } from '../shutoff.ts';
import type { Pair } from './solar-pair.ts';
import type { PoweredPump } from './solar-pump.ts';

// A pump's risers and mains make thousands of pairs, and each pair's array and tank take simulating. But pairs differ
// to the pump only in their friction. So they are sorted into bins by friction, a bin's lower bound is simulated
// when it is needed, and only the pairs that those bounds cannot rule out are solved.

/** Each bin has this much more head at the top flow than the one below. */
export const BIN_RATIO = 1.004;
/** Friction grows about with this power of the flow. */
export const FRICTION_EXPONENT = 1.8;
/** The shares of the top flow at which a pipe's friction is compared with that law. */
const SAMPLES = [0.15, 0.5, 1];

export class FrictionBin {
  /** What its simulation learnt, which holds for its pairs and for the bins above. */
  known?: RestBounds;
  private listed?: Pair[];

  /** `lowerBound` is for the plant, the tank and the generator. Few bins are ever reached, so they list their pairs late. */
  constructor(
    readonly number: number,
    public lowerBound: number,
    private readonly leastCost: number,
    private readonly list: (cap: number) => Pair[],
  ) {}

  /** Those that are still to be tried, the cheapest last. The upper bound never rises from one call to the next. */
  pairsUnder(upperBound: number): Pair[] {
    return (this.listed ??= this.list(upperBound - this.lowerBound).sort(
      (first, second) => second.cost - first.cost,
    ));
  }

  /** No pair that is left costs less as a whole station. */
  get bound(): number {
    return (this.listed ? (this.listed.at(-1)?.cost ?? Infinity) : this.leastCost) + this.lowerBound;
  }
}

/** The friction at the top flow of the steepest power law that stays under a pipe's own. */
function frictionOf(loss: (flow: CubicMetresPerSecond) => Metres, topFlow: CubicMetresPerSecond): Metres {
  return Math.max(0, Math.min(...SAMPLES.map((share) => loss(share * topFlow) / share ** FRICTION_EXPONENT)));
}

/** `head` is the frictionless one at the top flow. It leaves out the pairs that cost more than `cap` by themselves. */
export function frictionBinsOf(
  topFlow: CubicMetresPerSecond,
  head: Metres,
  downhole: readonly number[],
  cap: number,
  lowerBound: number,
  { risers, mains: all, motor, context }: PoweredPump,
): FrictionBin[] {
  const { place, reliefValveCost } = context;
  const shutoffHead = shutoffHeadOf(motor, place);
  const leastDownhole = Math.min(...downhole);
  const mains = all.filter(({ cost, leastFlow }) => cost + leastDownhole <= cap && leastFlow <= topFlow);
  context.count((mains.length * risers.length) / 200);
  const inRisers = risers.map(({ riser, depth }) =>
    frictionOf((flow) => riser.gradient(flow) * depth, topFlow),
  );
  const riserNeedsValve = risers.map(({ riser }) => !!shutoffBreachInRiser(riser, shutoffHead, place));
  const mainNeedsValve = mains.map(({ main }) => !!shutoffBreachInMain(main, shutoffHead, place));
  const costOf = (main: number, riser: number): number =>
    mains[main].cost +
    downhole[riser] +
    (mainNeedsValve[main] || riserNeedsValve[riser] ? reliefValveCost : 0);

  const binOfPair = new Int32Array(mains.length * risers.length).fill(-1);
  const leastCosts: number[] = [];
  const binWidth = Math.log(BIN_RATIO);
  mains.forEach((choice, main) => {
    const inMain = frictionOf((flow) => inletHeadFor(choice.main, flow) - context.leastStaticHead, topFlow);
    for (let riser = 0; riser < risers.length; riser++) {
      const cost = costOf(main, riser);
      if (cost > cap) continue;
      const number = Math.floor(Math.log(1 + (inMain + inRisers[riser]) / head) / binWidth);
      binOfPair[main * risers.length + riser] = number;
      if (!(leastCosts[number] <= cost)) leastCosts[number] = cost;
    }
  });

  const pairsOn = (number: number, dearest: number): Pair[] => {
    const pairs: Pair[] = [];
    for (let at = binOfPair.indexOf(number); at >= 0; at = binOfPair.indexOf(number, at + 1)) {
      const [main, riser] = [Math.floor(at / risers.length), at % risers.length];
      if (mains[main].cost + leastDownhole > dearest) break;
      const cost = costOf(main, riser);
      if (cost <= dearest) pairs.push({ riser: risers[riser], main: mains[main], cost });
    }
    return pairs;
  };
  return leastCosts.flatMap(
    (leastCost, number) =>
      new FrictionBin(number, lowerBound, leastCost, (dearest) => pairsOn(number, dearest)),
  );
}
