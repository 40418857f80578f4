import { crossBody, ratedSpeeds } from '#equipment';
import { Heap, last, unitsToCover, unitsWithin } from '#numerics';
import type { Metres, RadiansPerSecond } from '#units';
import type { Main } from '../main.ts';
import type { PcSet } from '../request.ts';
import { systemCurve } from '../system-curve.ts';
import { tryEquipment } from './branches.ts';
import {
  boundAtStep,
  boundWithEngine,
  type HungPump,
  isTooLight,
  type Span,
  spanOf,
} from './engine-bounds.ts';
import { ENGINE_SPEED_STEP, type EngineChoice, enginesOf, type Pulley } from './engine-drives.ts';
import type { MainChoice } from './mains.ts';
import { settleDepth } from './pump-depth.ts';
import type { Found } from './search.ts';
import type { SearchContext } from './search-context.ts';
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
  context: SearchContext,
): PcSet {
  const { borehole } = context.place;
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
    pumpDepth: settleDepth(flowAt, combination.column.unitLength, context),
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
  /** For each main that it was tried on, a lower bound that also holds on any with more friction. It leaves out the main's cost. */
  readonly lowerBounds: number[];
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
    private readonly context: SearchContext,
  ) {
    const all = enginesOf(context.site).engines;
    for (const [slow, fast] of firstSpeeds(pump)) {
      const span = spanOf(pump, undefined, slow, fast, context);
      if (!span) continue;
      context.count(all.length / 50);
      const lowerBounds = all.map((engine) => boundWithEngine(span, engine, context));
      const engines = all.filter((_, at) => lowerBounds[at] < Infinity);
      this.queueMain({ slow, fast, engines, lowerBounds: [] }, Math.min(...lowerBounds), 0);
    }
  }

  /** No passing arrangement costs less. */
  get lowerBound(): number {
    return this.best?.cost ?? this.heap.lowestKey / SLACK;
  }

  /** Searches on until the best is found, or shown to cost at least this much. */
  advanceTo(cost: number): void {
    while (!this.best && this.lowerBound < cost) this.heap.pop()?.();
  }

  private queue(lowerBound: number, step: () => void): void {
    if (lowerBound < Infinity) this.heap.push(lowerBound, step);
  }

  /** Mains come cheapest first, so each stands for all that follow it. `lowerBound` holds on any main. */
  private queueMain(range: Range, lowerBound: number, position: number): void {
    const main = this.context.mains.all.mains.at(position);
    if (!main) return;
    this.queue(lowerBound + main.cost, () => {
      this.queueMain(range, lowerBound, position + 1);
      this.visit(range, position, lowerBound);
    });
  }

  /** What was learnt on easier mains, of the range or of its halves. */
  private knownBound({ lowerBounds, halves }: Range, position: number): number {
    let at = position;
    while (at >= 0 && lowerBounds[at] === undefined) at = this.context.mains.all.easierThan(at);
    const own = at < 0 ? 0 : lowerBounds[at];
    if (!halves || own === Infinity) return own;
    return Math.max(
      own,
      Math.min(this.knownBound(halves[0], position), this.knownBound(halves[1], position)),
    );
  }

  /** A range is bounded on a main only once all that is known of it leaves it at the top of the heap. */
  private visit(range: Range, position: number, reached: number): void {
    const { context } = this;
    const { slow, fast, engines } = range;
    const main = context.mains.all.mains[position];
    const known = this.knownBound(range, position);
    context.count(1 / 20);
    if (known > reached) return this.queue(known + main.cost, () => this.visit(range, position, known));
    context.count(1 / 4 + engines.length / 100);
    const span = spanOf(this.pump, main, slow, fast, context);
    range.lowerBounds[position] = Infinity;
    if (!span) return;
    let [lowerBound, ownBound] = [Infinity, Infinity];
    for (const engine of engines) {
      const withEngine = boundWithEngine(span, engine, context);
      lowerBound = Math.min(lowerBound, withEngine);
      if (!isTooLight(span, engine.leastPower, engine, context)) ownBound = Math.min(ownBound, withEngine);
    }
    range.lowerBounds[position] = Math.max(known, lowerBound);
    const least = Math.max(reached, ownBound + span.ownCost);
    if (span.mayPass) this.queue(least + main.cost, () => this.split(range, position, span, least));
  }

  private split(range: Range, position: number, span: Span, reached: number): void {
    const { slow, fast, engines } = range;
    if (fast / slow > NARROW_SPAN) {
      const middle = Math.sqrt(slow * fast);
      range.halves ??= [
        { slow, fast: middle, engines, lowerBounds: [] },
        { slow: middle, fast, engines, lowerBounds: [] },
      ];
      for (const half of range.halves) this.visit(half, position, reached);
      return;
    }
    const main = this.context.mains.all.mains[position];
    for (const engine of engines) {
      if (isTooLight(span, engine.leastPower, engine, this.context)) continue;
      const lowerBound = boundWithEngine(span, engine, this.context) + span.ownCost + main.cost;
      this.queue(lowerBound, () => this.openEngine(main, span, engine));
    }
  }

  private openEngine(main: MainChoice, span: Span, engine: EngineChoice): void {
    const { pump, context } = this;
    const isFastest = span.fast === last(ratedSpeeds(pump.combination.body));
    context.count(1 / 2);
    for (const pulley of engine.pulleys) {
      // A speed on the border of two spans belongs to the faster.
      const end = isFastest
        ? unitsWithin(span.fast, pulley.pumpSpeedPerStep)
        : unitsToCover(span.fast, pulley.pumpSpeedPerStep) - 1;
      const first = Math.max(engine.firstStep, unitsToCover(span.slow, pulley.pumpSpeedPerStep));
      for (let step = first; step <= Math.min(engine.lastStep, end); step++) {
        const lowerBound = boundAtStep(span, engine, step, context) + pulley.cost + main.cost;
        this.queue(lowerBound, () => this.openStep(main, engine, pulley, step));
      }
    }
  }

  private openStep(main: MainChoice, engine: EngineChoice, pulley: Pulley, step: number): void {
    const { pump, context } = this;
    const speed = step * pulley.pumpSpeedPerStep;
    context.count(1 / 4);
    const span = spanOf(pump, main, speed, speed, context);
    if (!span?.mayPass) return;
    this.queue(boundAtStep(span, engine, step, context) + pulley.cost + main.cost, () => {
      const found = tryEquipment(setAtStep(pump, engine, pulley, step, main.main, context), context);
      if (found) this.queue(found.cost, () => (this.best = found));
    });
  }
}
