import { crossBody, ratedSpeeds } from '#equipment';
import { Heap, last, unitsToCover, unitsWithin } from '#numerics';
import type { Metres, RadiansPerSecond } from '#units';
import type { Main } from '../main.ts';
import type { PcSet } from '../request.ts';
import { systemCurve } from '../system-curve.ts';
import { tryEquipment } from './branches.ts';
import type { Brief } from './brief.ts';
import {
  floorAtStep,
  floorWithEngine,
  type HungPump,
  isTooLight,
  type Span,
  spanOf,
} from './engine-bounds.ts';
import { ENGINE_SPEED_STEP, type EngineChoice, enginesOf, type Pulley } from './engine-drives.ts';
import type { MainChoice } from './mains.ts';
import { settleDepth } from './pump-depth.ts';
import type { Found } from './search.ts';
import { SLACK } from './site.ts';

/** The pump's speeds are first cut into spans of at most this ratio. */
const WIDEST_SPAN = 1.2;
/** A span is halved until it is this narrow. Then each engine speed and pulley in it is bounded. */
const NARROW_SPAN = 1.025;

/** The set at one engine speed, with its pump at the depth that suits. */
export function setAtStep(
  { combination, column }: HungPump,
  { engine }: EngineChoice,
  pulley: Pulley,
  step: number,
  main: Main,
  brief: Brief,
): PcSet {
  const { borehole } = brief.place;
  const flowAt = (pumpDepth: Metres): number =>
    crossBody(
      combination.body,
      step * pulley.pumpSpeedPerStep,
      systemCurve({ borehole, riser: column, pumpDepth, main }),
    )?.flow ?? 0;
  return {
    type: 'progressive-cavity',
    combination,
    main: main.pipes.main,
    mainSections: main.pipes.mainSections,
    pumpDepth: settleDepth(flowAt, combination.column.unitLength, brief),
    engine,
    engineSpeed: step * ENGINE_SPEED_STEP,
    pumpPulley: pulley.diameter,
  };
}

function firstSpeeds({ combination }: HungPump): [RadiansPerSecond, RadiansPerSecond][] {
  const rated = ratedSpeeds(combination.body);
  if (rated.length === 1) return [[rated[0], rated[0]]];
  return rated.slice(1).flatMap((fast, below) => {
    const ratio = fast / rated[below];
    const count = Math.ceil(Math.log(ratio) / Math.log(WIDEST_SPAN));
    const at = (part: number): number => (part === count ? fast : rated[below] * ratio ** (part / count));
    return Array.from({ length: count }, (_, part): [number, number] => [at(part), at(part + 1)]);
  });
}

/** Some of a pump's speeds, to be tried on each main in turn. */
interface Range {
  readonly slow: RadiansPerSecond;
  readonly fast: RadiansPerSecond;
  /** Those that can drive it. */
  readonly engines: readonly EngineChoice[];
  /** For each main that it was tried on, a floor that also holds on any with more friction. It leaves out the main's cost. */
  readonly floors: number[];
  halves?: [Range, Range];
}

/**
 * The cheapest main, engine, pulley and speed for one pump, by best-first search. Each step in the heap stands for some
 * arrangements under a cost that none of them goes below, and taking it splits them: by span of pump speed, then by main,
 * then by engine, pulley and engine speed. The first station to come to the top is therefore the cheapest.
 */
export class EngineSearch {
  private readonly heap = new Heap<() => void>();
  best?: Found;

  constructor(
    private readonly pump: HungPump,
    private readonly brief: Brief,
  ) {
    const all = enginesOf(brief.site).engines;
    for (const [slow, fast] of firstSpeeds(pump)) {
      const span = spanOf(pump, undefined, slow, fast, brief);
      if (!span) continue;
      brief.count(all.length / 50);
      const floors = all.map((engine) => floorWithEngine(span, engine, brief));
      const engines = all.filter((_, at) => floors[at] < Infinity);
      this.queueMain({ slow, fast, engines, floors: [] }, Math.min(...floors), 0);
    }
  }

  /** No passing arrangement costs less. */
  get floor(): number {
    return this.best?.cost ?? this.heap.lowestKey / SLACK;
  }

  /** Searches on until the best is found, or shown to cost at least this much. */
  advanceTo(cost: number): void {
    while (!this.best && this.floor < cost) this.heap.pop()?.();
  }

  private queue(floor: number, step: () => void): void {
    if (floor < Infinity) this.heap.push(floor, step);
  }

  /** Mains come cheapest first, so each stands for all that follow it. `floor` holds on any main. */
  private queueMain(range: Range, floor: number, position: number): void {
    const main = this.brief.mains.all.mains.at(position);
    if (!main) return;
    this.queue(floor + main.cost, () => {
      this.queueMain(range, floor, position + 1);
      this.visit(range, position, floor);
    });
  }

  /** What was learnt on easier mains, of the range or of its halves. */
  private knownFloor({ floors, halves }: Range, position: number): number {
    let at = position;
    while (at >= 0 && floors[at] === undefined) at = this.brief.mains.all.easierThan(at);
    const own = at < 0 ? 0 : floors[at];
    if (!halves || own === Infinity) return own;
    return Math.max(
      own,
      Math.min(this.knownFloor(halves[0], position), this.knownFloor(halves[1], position)),
    );
  }

  /** A range is bounded on a main only once all that is known of it leaves it at the top of the heap. */
  private visit(range: Range, position: number, reached: number): void {
    const { brief } = this;
    const { slow, fast, engines } = range;
    const main = brief.mains.all.mains[position];
    const known = this.knownFloor(range, position);
    brief.count(1 / 20);
    if (known > reached) return this.queue(known + main.cost, () => this.visit(range, position, known));
    brief.count(1 / 4 + engines.length / 100);
    const span = spanOf(this.pump, main, slow, fast, brief);
    range.floors[position] = Infinity;
    if (!span) return;
    let [floor, ownFloor] = [Infinity, Infinity];
    for (const engine of engines) {
      const withEngine = floorWithEngine(span, engine, brief);
      floor = Math.min(floor, withEngine);
      if (!isTooLight(span, engine.leastPower, engine, brief)) ownFloor = Math.min(ownFloor, withEngine);
    }
    range.floors[position] = Math.max(known, floor);
    const least = Math.max(reached, ownFloor + span.ownCost);
    if (span.mayPass) this.queue(least + main.cost, () => this.split(range, position, span, least));
  }

  private split(range: Range, position: number, span: Span, reached: number): void {
    const { slow, fast, engines } = range;
    if (fast / slow > NARROW_SPAN) {
      const middle = Math.sqrt(slow * fast);
      range.halves ??= [
        { slow, fast: middle, engines, floors: [] },
        { slow: middle, fast, engines, floors: [] },
      ];
      for (const half of range.halves) this.visit(half, position, reached);
      return;
    }
    const main = this.brief.mains.all.mains[position];
    for (const engine of engines) {
      if (isTooLight(span, engine.leastPower, engine, this.brief)) continue;
      const floor = floorWithEngine(span, engine, this.brief) + span.ownCost + main.cost;
      this.queue(floor, () => this.openEngine(main, span, engine));
    }
  }

  private openEngine(main: MainChoice, span: Span, engine: EngineChoice): void {
    const { pump, brief } = this;
    const isFastest = span.fast === last(ratedSpeeds(pump.combination.body));
    brief.count(1 / 2);
    for (const pulley of engine.pulleys) {
      // A speed on the border of two spans belongs to the faster.
      const end = isFastest
        ? unitsWithin(span.fast, pulley.pumpSpeedPerStep)
        : unitsToCover(span.fast, pulley.pumpSpeedPerStep) - 1;
      const first = Math.max(engine.firstStep, unitsToCover(span.slow, pulley.pumpSpeedPerStep));
      for (let step = first; step <= Math.min(engine.lastStep, end); step++) {
        const floor = floorAtStep(span, engine, step, brief) + pulley.cost + main.cost;
        this.queue(floor, () => this.openStep(main, engine, pulley, step));
      }
    }
  }

  private openStep(main: MainChoice, engine: EngineChoice, pulley: Pulley, step: number): void {
    const { pump, brief } = this;
    const speed = step * pulley.pumpSpeedPerStep;
    brief.count(1 / 4);
    const span = spanOf(pump, main, speed, speed, brief);
    if (!span?.mayPass) return;
    this.queue(floorAtStep(span, engine, step, brief) + pulley.cost + main.cost, () => {
      const found = tryEquipment(setAtStep(pump, engine, pulley, step, main.main, brief), brief);
      if (found) this.queue(found.cost, () => (this.best = found));
    });
  }
}
