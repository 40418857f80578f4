import type { SystemCurve } from '#equipment';
import { inletHeadFor } from '#hydraulics';
import { last, leastBy } from '#numerics';
import type { CubicMetresPerSecond, Metres } from '#units';
import { cableLine } from '../bill-lines.ts';
import { cableLengthFor } from '../electrics.ts';
import { shutoffBreach } from '../rules/pipe-rules.ts';
import { solarPumpLine } from '../solar-set/bill.ts';
import { copyOfFloors, type RestFloors } from '../solar-set/sizing.ts';
import { shutoffHeadOf } from '../solve-submersible.ts';
import { costOf, SLACK } from './brief.ts';
import type { Best } from './search.ts';
import { frictionlessSystem, type Ideal, idealOn, sizingFloor, sleeveFloor } from './solar-floor.ts';
import { isTooFast, type Pair, siteCostOf, solvePair } from './solar-pair.ts';
import { cableAt, type Prospect } from './solar-prospect.ts';

// A pump's risers and mains make thousands of pairs, and each pair's array and tank take simulating. But pairs differ
// to the pump only in their friction. So they are sorted onto a ladder of friction, a floor is simulated for a rung
// when it is needed, and only the pairs that those floors cannot rule out are solved.

/** Each rung has this much more head at the top flow than the one below. */
const RUNG_RATIO = 1.004;
/** Friction grows about with this power of the flow. */
const FRICTION_EXPONENT = 1.8;
/** The shares of the top flow at which a pipe's friction is compared with that law. */
const SAMPLES = [0.15, 0.5, 1];

// Where the floors are loose, as with a tank far too small, thousands of pairs can come close. Past this many solved
// for one pump, a typical pair stands for its whole rung; past this many simulated by the hour, the best so far stands.
const MOST_SOLVED = 150;
const MOST_SIMULATED = 25;

interface Rung {
  readonly number: number;
  /** Those that are still to be tried, the cheapest last. */
  readonly pairs: Pair[];
  /** For the plant, the tank and the generator. */
  floor: number;
  /** What its simulation learnt, which holds for its pairs and for the rungs above. */
  known?: RestFloors;
}

/** For each riser, the least that the site and all down the borehole can cost. */
export function downholeFloors(ideal: Ideal, prospect: Prospect): number[] {
  const { place } = prospect.brief;
  const common =
    siteCostOf(prospect) +
    costOf([solarPumpLine(prospect.pump, place)], place) +
    sleeveFloor(ideal, prospect);
  return prospect.risers.map(
    ({ depth, cost }) =>
      common +
      cost +
      costOf([cableLine(cableAt(depth, prospect), cableLengthFor(depth, place), place)], place),
  );
}

/** The friction at the top flow of the steepest power law that stays under a pipe's own. */
function frictionOf(loss: (flow: CubicMetresPerSecond) => Metres, topFlow: CubicMetresPerSecond): Metres {
  return Math.max(0, Math.min(...SAMPLES.map((share) => loss(share * topFlow) / share ** FRICTION_EXPONENT)));
}

/** Leaves out the pairs that cost more than `most` by themselves. */
function ladderOf(
  ideal: Ideal,
  head: Metres,
  downhole: readonly number[],
  most: number,
  floor: number,
  prospect: Prospect,
): Rung[] {
  const { risers, motor, brief } = prospect;
  const { topFlow } = ideal.response;
  const shutoffHead = shutoffHeadOf(motor, brief.place);
  const inRisers = risers.map(({ riser, depth }) =>
    frictionOf((flow) => riser.gradient(flow) * depth, topFlow),
  );
  const leastDownhole = Math.min(...downhole);
  const rungs = new Map<number, Rung>();
  for (const main of brief.mains) {
    if (main.cost + leastDownhole > most) break;
    brief.count(risers.length / 8);
    const inMain = frictionOf((flow) => inletHeadFor(main.main, flow) - brief.leastStaticHead, topFlow);
    risers.forEach((riser, index) => {
      const needsValve = shutoffBreach(main.main, riser.riser, shutoffHead, brief.place);
      const cost = main.cost + downhole[index] + (needsValve ? brief.reliefValveCost : 0);
      if (cost > most) return;
      const number = Math.floor(Math.log1p((inMain + inRisers[index]) / head) / Math.log(RUNG_RATIO));
      if (!rungs.has(number)) rungs.set(number, { number, pairs: [], floor });
      rungs.get(number)?.pairs.push({ riser, main, cost });
    });
  }
  for (const { pairs } of rungs.values()) pairs.sort((first, second) => second.cost - first.cost);
  return [...rungs.values()].sort((first, second) => first.number - second.number);
}

function boundOf({ pairs, floor }: Rung): number {
  return (pairs.at(-1)?.cost ?? Infinity) + floor;
}

/** `ideal` is the pump's on the frictionless system, and `downhole` its `downholeFloors`. */
export function bestSolarStation(
  ideal: Ideal,
  downhole: readonly number[],
  cutoff: number,
  prospect: Prospect,
): Best {
  const { brief } = prospect;

  let ceiling = cutoff * SLACK;
  const knownOfIdeal = prospect.plants.map((list) => list.map(() => 0));
  const budget = ceiling - brief.mains[0].cost - Math.min(...downhole);
  const lowestFloor = sizingFloor(ideal, budget, knownOfIdeal, prospect);
  if (lowestFloor >= budget) return budget === Infinity ? 'fails' : 'too-dear';
  const { topFlow } = ideal.response;
  const frictionless = frictionlessSystem(brief);
  const head = Math.max(1, frictionless(topFlow));
  const ladder = ladderOf(ideal, head, downhole, ceiling / SLACK - lowestFloor, lowestFloor, prospect);

  const simulate = (rung: Rung, most: number): void => {
    const friction = head * (RUNG_RATIO ** rung.number - 1);
    const system: SystemCurve = (flow) =>
      frictionless(flow) + friction * (flow / topFlow) ** FRICTION_EXPONENT;
    const onRung = idealOn(system, prospect);
    rung.known = copyOfFloors(
      ladder.findLast((other) => other.known && other.number < rung.number)?.known ?? knownOfIdeal,
    );
    const floor = onRung ? sizingFloor(onRung, most, rung.known, prospect) : Infinity;
    for (const other of ladder) if (other.number >= rung.number) other.floor = Math.max(other.floor, floor);
  };

  let best: Best = cutoff === Infinity ? 'fails' : 'too-dear';
  let [solved, simulated] = [0, 0];
  while (simulated < MOST_SIMULATED) {
    const open = ladder.filter((rung) => boundOf(rung) * SLACK < ceiling);
    const hopeful = leastBy(open, boundOf);
    if (!hopeful) break;
    const { pairs, floor, known } = hopeful;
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
