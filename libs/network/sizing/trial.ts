import { InitHydOption, LinkProperty, NodeProperty, TimeParameter } from 'epanet-js';
import { circleArea } from '#hydraulics';
import { sumOf } from '#numerics';
import type { Metres } from '#units';
import { isBalanced, solveStep } from '../time-steps.ts';
import { belowSprings } from '../springs.ts';
import { type SizingContext, fitSize } from './sizing-context.ts';

/** What counts for a network that EPANET cannot solve, and the most that one node can count for. */
const UNSOLVED: Metres = 1e6;
const MOST_A_NODE: Metres = 1000;
/** A metre a second too fast counts as this much head. */
const VELOCITY_WEIGHT: Metres = 10;
/** How much lower a tank may end than it should. */
const TANK_SLACK: Metres = 0.05;
/** A tank that drains even with the largest pipes may do so this much faster. */
const DRAIN_SLACK = 0.05;
/** A tank that loses the whole demand counts as this much head. */
const DRAIN_WEIGHT: Metres = 50;

/** Tries designs on EPANET. A design is an index into each slot's diameters. */
export class Trial {
  evaluations = 0;
  private readonly fitted: Int32Array;
  private readonly tanks: readonly number[];
  private readonly duration: number;
  private readonly hasClasses: boolean;
  /** The least level that each tank must end at. */
  private endHeads: readonly Metres[] = [];
  /** For one moment, the least that each must take in, net. */
  private leastInflows: readonly number[] = [];
  /** For each node below a spring, the valve that stands for its yield. */
  private readonly springs: ReadonlyMap<number, number>;
  private readonly demand: number;
  private lastHeads: readonly Metres[] = [];

  constructor(private readonly context: SizingContext) {
    const { graph, epanet, units } = context.open;
    this.fitted = new Int32Array(context.slots.length).fill(-1);
    this.springs = belowSprings(graph);
    this.duration = epanet.getTimeParameter(TimeParameter.Duration);
    this.tanks = graph.nodes.flatMap(({ type }, at) => (type === 'tank' ? at : []));
    // Without a pump, a control or an inflow, no pressure is above the standing one, which every size on offer holds.
    this.hasClasses =
      (graph.links.some(({ type, isControlled }) => type === 'pump' || isControlled) ||
        graph.nodes.some(({ feeds }) => feeds)) &&
      context.slots.some(({ diameters }) => diameters[0].headLimit < Infinity);
    const starts = this.tanks.map(
      (at) => graph.nodes[at].elevation + units.length * epanet.getNodeValue(at + 1, NodeProperty.TankLevel),
    );
    // Otherwise the pipes that only fill a tank would be as small as can be.
    this.shortfallOf(this.largest(), true);
    const drawn = this.netInflows(graph.nodes.flatMap(({ draws }, at) => (draws ? at : [])));
    this.demand = sumOf(drawn, (flow) => flow);
    if (this.duration === 0 && this.demand > 0)
      this.leastInflows = this.netInflows(this.tanks).map((flow) => Math.min(0, (1 + DRAIN_SLACK) * flow));
    if (this.duration > 0)
      this.endHeads = this.tanks.map(
        (at, tank) => Math.min(starts[tank], this.lastHeads[at] * units.length) - TANK_SLACK,
      );
  }

  largest(): Int32Array {
    return Int32Array.from(this.context.slots, ({ diameters }) => diameters.length - 1);
  }

  /** By how much it misses the requirements, as metres of head: 0 if it meets it. Unless `isFresh`, EPANET starts from its last flows. */
  shortfallOf(indices: Int32Array, isFresh = false): Metres {
    const { open, slots } = this.context;
    for (let at = 0; at < indices.length; at++)
      if (this.fitted[at] !== indices[at])
        fitSize(open, slots[at].link, slots[at].diameters[(this.fitted[at] = indices[at])]);
    this.evaluations++;
    open.epanet.initH(isFresh ? InitHydOption.InitFlow : InitHydOption.NoSave);
    let worst = 0;
    do {
      const time = solveStep(open);
      if (time === undefined || ((isFresh || open.epanet.warning > 0) && !isBalanced(open))) return UNSOLVED;
      this.lastHeads = open.epanet.getNodeValues(NodeProperty.Head);
      worst = Math.max(worst, this.headShortfall() + this.pipeShortfall(indices));
    } while (this.duration > 0 && open.epanet.nextH() > 0);
    this.endHeads.forEach(
      (head, tank) => (worst += Math.max(0, head - this.lastHeads[this.tanks[tank]] * open.units.length)),
    );
    if (this.leastInflows.length > 0)
      this.netInflows(this.tanks).forEach(
        (flow, tank) =>
          (worst +=
            (DRAIN_WEIGHT * Math.max(0, this.leastInflows[tank] - flow - 1e-6 * this.demand)) / this.demand),
      );
    return Number.isNaN(worst) ? UNSOLVED : worst;
  }

  private netInflows(nodes: readonly number[]): number[] {
    return nodes.map((at) => this.context.open.epanet.getNodeValue(at + 1, NodeProperty.Demand));
  }

  /** What a spring's valve takes is not lost to a pipe that runs part full. */
  private spareHeadAt(node: number): Metres {
    const valve = this.springs.get(node);
    if (valve === undefined) return 0;
    const { graph, units } = this.context.open;
    const { from, to } = graph.links[valve];
    return Math.max(0, this.lastHeads[from] - this.lastHeads[to]) * units.length;
  }

  /** The worst node counts in full, so that a shortfall which many nodes share is not too steep a wall to cross. */
  private headShortfall(): Metres {
    const { needs, open } = this.context;
    let [worst, sum] = [0, 0];
    for (let at = 0; at < needs.length; at++) {
      let short = Math.min(MOST_A_NODE, needs[at] - this.lastHeads[at] * open.units.length);
      if (short > 0) short -= this.spareHeadAt(at);
      if (short <= 0) continue;
      sum += short;
      if (short > worst) worst = short;
    }
    return worst + sum / 4;
  }

  private pipeShortfall(indices: Int32Array): Metres {
    const { slots, maxVelocity, maxGradient, open } = this.context;
    if (maxVelocity === Infinity && maxGradient === Infinity && !this.hasClasses) return 0;
    const { graph, units, epanet } = open;
    const flows = epanet.getLinkValues(LinkProperty.Flow);
    let sum = 0;
    slots.forEach(({ link, length, diameters }, at) => {
      const { from, to } = graph.links[link];
      const { diameter, headLimit } = diameters[indices[at]];
      const [start, end] = [this.lastHeads[from] * units.length, this.lastHeads[to] * units.length];
      sum +=
        VELOCITY_WEIGHT *
        Math.max(0, (Math.abs(flows[link]) * units.flow) / circleArea(diameter) - maxVelocity);
      if (flows[link] !== 0) sum += Math.max(0, Math.abs(start - end) - maxGradient * length);
      sum += Math.max(
        0,
        start - graph.nodes[from].elevation - headLimit,
        end - graph.nodes[to].elevation - headLimit,
      );
    });
    return sum;
  }
}
