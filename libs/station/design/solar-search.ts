import type { SystemCurve } from '#equipment';
import { last, leastBy, memoizeBriefly } from '#numerics';
import { cableLine } from '../bill-lines.ts';
import { cableLengthFor } from '../electrics.ts';
import { solarPumpLine } from '../pumps/solar/bill.ts';
import { copyOfBounds, type RestBounds } from '../pumps/solar/sizing.ts';
import { BIN_RATIO, FRICTION_EXPONENT, type FrictionBin, frictionBinsOf } from './friction-bins.ts';
import type { Best } from './search.ts';
import { costOf, SLACK } from './site.ts';
import { frictionlessSystem, type Ideal, idealOn, sizingBound, sleeveBound } from './solar-bounds.ts';
import { isTooFast, type Pair, siteCostOf, solvePair } from './solar-pair.ts';
import { cableAt, type PoweredPump } from './solar-pump.ts';

// Where the lower bounds are loose, as with a tank far too small, thousands of pairs can come close. Past this many solved
// for one pump, a typical pair stands for its whole bin; past this many simulated by the hour, the best so far stands.
const MOST_SOLVED = 150;
const MOST_SIMULATED = 25;

/** For each riser, the least that the site and all down the borehole can cost. */
export function downholeBounds(ideal: Ideal, powered: PoweredPump): number[] {
  const { place } = powered.context;
  const common =
    siteCostOf(powered) + costOf([solarPumpLine(powered.pump, place)], place) + sleeveBound(ideal, powered);
  const cableCostAt = memoizeBriefly((depth: number) =>
    costOf([cableLine(cableAt(depth, powered), cableLengthFor(depth, place), place)], place),
  );
  return powered.risers.map(({ depth, cost }) => common + cost + cableCostAt(depth));
}

/** The plant, the tank and the generator on the frictionless system. It is simulated no further than it is asked about. */
export class IdealSizing {
  private learnt?: RestBounds;
  private least?: number;

  constructor(
    readonly ideal: Ideal,
    private readonly powered: PoweredPump,
  ) {}

  get known(): RestBounds {
    return (this.learnt ??= this.powered.plants.map((list) => list.map(() => 0)));
  }

  /** The least that they can cost, if that is under the budget. */
  under(budget: number): number | undefined {
    const lowerBound = this.least ?? sizingBound(this.ideal, budget, this.known, this.powered);
    return lowerBound < budget ? (this.least = lowerBound) : undefined;
  }
}

/** `downhole` is the pump's `downholeBounds`. */
export function bestSolarStation(
  sizing: IdealSizing,
  downhole: readonly number[],
  givenBound: number,
  powered: PoweredPump,
): Best {
  const { context } = powered;
  let upperBound = givenBound * SLACK;
  const lowestBound = sizing.under(upperBound - powered.mains[0].cost - Math.min(...downhole));
  if (lowestBound === undefined) return givenBound === Infinity ? 'fails' : 'too-dear';
  const { topFlow } = sizing.ideal.response;
  const frictionless = frictionlessSystem(context);
  const head = Math.max(1, frictionless(topFlow));
  const bins = frictionBinsOf(
    topFlow,
    head,
    downhole,
    upperBound / SLACK - lowestBound,
    lowestBound,
    powered,
  );

  const simulate = (bin: FrictionBin, cap: number): void => {
    const friction = head * (BIN_RATIO ** bin.number - 1);
    const system: SystemCurve = (flow) =>
      frictionless(flow) + friction * (flow / topFlow) ** FRICTION_EXPONENT;
    const inBin = idealOn(system, powered);
    bin.known = copyOfBounds(
      bins.findLast((other) => other.known && other.number < bin.number)?.known ?? sizing.known,
    );
    const lowerBound = inBin ? sizingBound(inBin, cap, bin.known, powered) : Infinity;
    for (const other of bins)
      if (other.number >= bin.number) other.lowerBound = Math.max(other.lowerBound, lowerBound);
  };

  let best: Best = givenBound === Infinity ? 'fails' : 'too-dear';
  let [solved, simulated] = [0, 0];
  while (simulated < MOST_SIMULATED) {
    const open = bins.filter((bin) => bin.bound * SLACK < upperBound);
    const hopeful = leastBy(open, ({ bound }) => bound);
    if (!hopeful) break;
    const { lowerBound, known } = hopeful;
    const pairs = hopeful.pairsUnder(upperBound);
    const count = pairs.length;
    while (pairs.length > 0 && isTooFast(last(pairs), powered)) pairs.pop();
    context.count((count - pairs.length) / 5);
    if (pairs.length < count) continue;
    if (!known) {
      // A lower bound also holds for the bins above it, so the stretch that is not yet known is halved.
      const below = open.slice(0, open.indexOf(hopeful) + 1);
      const stretch = below.slice(below.findLastIndex((bin) => bin.known || bin.lowerBound < lowerBound) + 1);
      simulate(stretch[stretch.length >> 1], upperBound - last(pairs).cost);
      continue;
    }
    const { found, isTypical, wasSimulated } = solvePair(
      pairs.pop() as Pair,
      { lowerBound, known },
      upperBound,
      powered,
    );
    if (++solved > MOST_SOLVED && isTypical) pairs.length = 0;
    if (wasSimulated) simulated++;
    if (found && found.cost < upperBound) [best, upperBound] = [found, found.cost];
  }
  return best;
}
