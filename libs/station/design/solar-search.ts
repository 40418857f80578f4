import type { SystemCurve } from '#equipment';
import { last, leastBy, memoizeBriefly } from '#numerics';
import { cableLine } from '../bill-lines.ts';
import { cableLengthFor } from '../electrics.ts';
import { solarPumpLine } from '../solar-set/bill.ts';
import { copyOfFloors, type RestFloors } from '../solar-set/sizing.ts';
import type { Best } from './search.ts';
import { costOf, SLACK } from './site.ts';
import { frictionlessSystem, type Ideal, idealOn, sizingFloor, sleeveFloor } from './solar-floor.ts';
import { FRICTION_EXPONENT, ladderOf, type Rung, RUNG_RATIO } from './solar-ladder.ts';
import { isTooFast, type Pair, siteCostOf, solvePair } from './solar-pair.ts';
import { cableAt, type Prospect } from './solar-prospect.ts';

// Where the floors are loose, as with a tank far too small, thousands of pairs can come close. Past this many solved
// for one pump, a typical pair stands for its whole rung; past this many simulated by the hour, the best so far stands.
const MOST_SOLVED = 150;
const MOST_SIMULATED = 25;

/** For each riser, the least that the site and all down the borehole can cost. */
export function downholeFloors(ideal: Ideal, prospect: Prospect): number[] {
  const { place } = prospect.brief;
  const common =
    siteCostOf(prospect) +
    costOf([solarPumpLine(prospect.pump, place)], place) +
    sleeveFloor(ideal, prospect);
  const cableCostAt = memoizeBriefly((depth: number) =>
    costOf([cableLine(cableAt(depth, prospect), cableLengthFor(depth, place), place)], place),
  );
  return prospect.risers.map(({ depth, cost }) => common + cost + cableCostAt(depth));
}

/** The plant, the tank and the generator on the frictionless system. It is simulated no further than it is asked about. */
export class IdealSizing {
  private learnt?: RestFloors;
  private least?: number;

  constructor(
    readonly ideal: Ideal,
    private readonly prospect: Prospect,
  ) {}

  get known(): RestFloors {
    return (this.learnt ??= this.prospect.plants.map((list) => list.map(() => 0)));
  }

  /** The least that they can cost, if that is under the budget. */
  under(budget: number): number | undefined {
    const floor = this.least ?? sizingFloor(this.ideal, budget, this.known, this.prospect);
    return floor < budget ? (this.least = floor) : undefined;
  }
}

/** `downhole` is the pump's `downholeFloors`. */
export function bestSolarStation(
  sizing: IdealSizing,
  downhole: readonly number[],
  cutoff: number,
  prospect: Prospect,
): Best {
  const { brief } = prospect;
  let ceiling = cutoff * SLACK;
  const lowestFloor = sizing.under(ceiling - prospect.mains[0].cost - Math.min(...downhole));
  if (lowestFloor === undefined) return cutoff === Infinity ? 'fails' : 'too-dear';
  const { topFlow } = sizing.ideal.response;
  const frictionless = frictionlessSystem(brief);
  const head = Math.max(1, frictionless(topFlow));
  const ladder = ladderOf(topFlow, head, downhole, ceiling / SLACK - lowestFloor, lowestFloor, prospect);

  const simulate = (rung: Rung, most: number): void => {
    const friction = head * (RUNG_RATIO ** rung.number - 1);
    const system: SystemCurve = (flow) =>
      frictionless(flow) + friction * (flow / topFlow) ** FRICTION_EXPONENT;
    const onRung = idealOn(system, prospect);
    rung.known = copyOfFloors(
      ladder.findLast((other) => other.known && other.number < rung.number)?.known ?? sizing.known,
    );
    const floor = onRung ? sizingFloor(onRung, most, rung.known, prospect) : Infinity;
    for (const other of ladder) if (other.number >= rung.number) other.floor = Math.max(other.floor, floor);
  };

  let best: Best = cutoff === Infinity ? 'fails' : 'too-dear';
  let [solved, simulated] = [0, 0];
  while (simulated < MOST_SIMULATED) {
    const open = ladder.filter((rung) => rung.bound * SLACK < ceiling);
    const hopeful = leastBy(open, ({ bound }) => bound);
    if (!hopeful) break;
    const { floor, known } = hopeful;
    const pairs = hopeful.pairsUnder(ceiling);
    const count = pairs.length;
    while (pairs.length > 0 && isTooFast(last(pairs), prospect)) pairs.pop();
    brief.count((count - pairs.length) / 5);
    if (pairs.length < count) continue;
    if (!known) {
      // A floor also holds for the rungs above it, so the stretch that is not yet known is halved.
      const below = open.slice(0, open.indexOf(hopeful) + 1);
      const stretch = below.slice(below.findLastIndex((rung) => rung.known || rung.floor < floor) + 1);
      simulate(stretch[stretch.length >> 1], ceiling - last(pairs).cost);
      continue;
    }
    const { found, isTypical, wasSimulated } = solvePair(
      pairs.pop() as Pair,
      { floor, known },
      ceiling,
      prospect,
    );
    if (++solved > MOST_SOLVED && isTypical) pairs.length = 0;
    if (wasSimulated) simulated++;
    if (found && found.cost < ceiling) [best, ceiling] = [found, found.cost];
  }
  return best;
}
