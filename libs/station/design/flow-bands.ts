import type { SubmersibleRating } from '#equipment';
import { firstWhere, highestFrom, memoizeBriefly, memoizeWithin } from '#numerics';
import type { CubicMetresPerSecond, Metres } from '#units';
import { dynamicLevel } from '../borehole.ts';
import { bandOf, type MainList, startOf } from './mains.ts';
import { depthForFlow } from './pump-depth.ts';
import type { RiserChoice } from './risers.ts';
import { mostFlowThrough, type SearchContext } from './search-context.ts';
import { SLACK } from './site.ts';

// A pump runs cheapest at a high flow, but only wide and dear pipes let it reach one. So its flows are cut into narrow
// bands, and each band is bounded with the cheapest pipes that can reach it.

/** The flows at which a pump might pass. */
export interface FlowRange {
  readonly from: CubicMetresPerSecond;
  readonly to: CubicMetresPerSecond;
  /** The least that all but the pipes can cost, at any flow between these two. */
  readonly boundBetween: (lowest: CubicMetresPerSecond, highest: CubicMetresPerSecond) => number;
}

interface HungRiser {
  readonly friction: Metres;
  readonly cost: number;
}

/** At a band's start: each riser, as deep as that flow needs. */
const risersAt = memoizeWithin((context: SearchContext) =>
  memoizeBriefly((band: number) => {
    const flow = startOf(band);
    const known: HungRiser[] = [];
    return ({ riser, position, step, costAt, depth: shallowest }: RiserChoice): HungRiser => {
      if (known[position]) return known[position];
      const depth = Math.max(shallowest, depthForFlow(flow, step, context));
      const friction =
        flow > mostFlowThrough(riser.pipe, context.place) ? Infinity : riser.gradient(flow) * depth;
      return (known[position] = { friction, cost: costAt(depth) });
    };
  }),
);

/** One pump on one supply, bounded band by band. */
export class FlowBands {
  /** `risers` come cheapest first. */
  constructor(
    private readonly rating: SubmersibleRating,
    private readonly range: FlowRange,
    private readonly risers: readonly RiserChoice[],
    private readonly mains: MainList,
    private readonly context: SearchContext,
  ) {}

  /** A life-cycle cost that no passing arrangement goes below. Where that is not under `cap`, it is `cap`. */
  lowerBound(cap: number): number {
    let lowest = cap;
    this.search(
      () => lowest,
      (cost) => (lowest = cost),
    );
    return lowest;
  }

  /** The flows and the risers outside which nothing costs less than the upper bound. */
  under(upperBound: number): { range: FlowRange; risers: RiserChoice[] } {
    const hopeful = new Set<RiserChoice>();
    let [from, to] = [Infinity, 0];
    this.search(
      () => upperBound,
      (_cost, riser, lowest, highest) => {
        hopeful.add(riser);
        [from, to] = [Math.min(from, lowest), Math.max(to, highest)];
      },
    );
    return {
      range: { from, to, boundBetween: this.range.boundBetween },
      risers: this.risers.filter((riser) => hopeful.has(riser)),
    };
  }

  /** Halves the bands, the higher flows first, and reports each riser that is under the upper bound in a single band. */
  private search(
    upperBound: () => number,
    report: (cost: number, riser: RiserChoice, lowest: number, highest: number) => void,
    first = bandOf(this.range.from),
    last = bandOf(this.range.to),
  ): void {
    const { context, range } = this;
    const { place } = context;
    const [lowest, highest] = [Math.max(range.from, startOf(first)), Math.min(range.to, startOf(last + 1))];
    context.count(1 / 2);
    const operating = range.boundBetween(lowest, highest);
    const [mains, hung] = [this.mains.frontierIn(first), risersAt(context)(first)];
    const pumpHead = highestFrom(this.rating.flow, this.rating.head, lowest);
    const level = dynamicLevel(place.borehole, lowest);
    const mostPressure = place.limits['pipe-pressure'].fail.max;
    const mainFor = (head: Metres): number =>
      mains.costs[firstWhere(mains.heads, (asked) => asked <= head)] ?? Infinity;
    const withLeastMain = operating + mainFor(pumpHead * SLACK - level);
    for (const choice of this.risers) {
      if (!(withLeastMain + choice.cost < upperBound())) return;
      const riser = hung(choice);
      const head = Math.min(pumpHead, choice.riser.headLimit * mostPressure) * SLACK - level - riser.friction;
      const cost = operating + riser.cost + mainFor(head);
      if (!(cost < upperBound())) continue;
      if (first === last) {
        report(cost, choice, lowest, highest);
        continue;
      }
      const middle = Math.floor((first + last) / 2);
      this.search(upperBound, report, middle + 1, last);
      return this.search(upperBound, report, first, middle);
    }
  }
}
