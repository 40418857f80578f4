import { LinkProperty } from 'epanet-js';
import { isOnCurve } from '#equipment';
import { circleArea } from '#hydraulics';
import type { Seconds } from '#units';
import type { Link } from './graph.ts';
import { type Moment, STATES } from './moments.ts';
import type { OpenNetwork } from './open-network.ts';

/** For each node or link, the highest value that it has had, and when. */
export class Peaks {
  readonly values: Float64Array;
  readonly times: Float64Array;

  constructor(count: number) {
    this.values = new Float64Array(count).fill(-Infinity);
    this.times = new Float64Array(count);
  }

  note(at: number, value: number, time: Seconds): void {
    if (value > this.values[at]) [this.values[at], this.times[at]] = [value, time];
  }
}

export function velocityIn({ diameter, type }: Link, flow: number): number {
  return type === 'pump' ? 0 : Math.abs(flow) / circleArea(diameter);
}

/** Keeps the worst of every moment, also of those between the times that are reported. */
export class Watch {
  /** The pressure, negated. */
  readonly suction: Peaks;
  readonly pressure: Peaks;
  readonly cutOff: Peaks;
  readonly unmetShare: Peaks;
  readonly empty: Peaks;
  readonly velocity: Peaks;
  readonly offCurve: Peaks;
  readonly offSetting: Peaks;
  readonly firstTimes = new Map<Moment['balance'], Seconds>();
  lastTime: Seconds = 0;

  constructor(private readonly open: OpenNetwork) {
    const { nodes, links } = open.graph;
    [this.suction, this.pressure, this.cutOff, this.unmetShare, this.empty] = Array.from(
      { length: 5 },
      () => new Peaks(nodes.length),
    );
    [this.velocity, this.offCurve, this.offSetting] = Array.from(
      { length: 3 },
      () => new Peaks(links.length),
    );
  }

  see(moment: Moment): void {
    const { time, balance } = moment;
    this.lastTime = time;
    if (!this.firstTimes.has(balance)) this.firstTimes.set(balance, time);
    if (balance === 'unsolvable') return;
    this.seeNodes(moment);
    this.seeLinks(moment);
  }

  private seeNodes({ time, heads, demands, deficits, isCutOff, dry }: Moment): void {
    for (const tank of dry) this.empty.note(tank, 1, time);
    this.open.graph.nodes.forEach(({ type, elevation, draws, isIsland, lowestHead, highestHead }, at) => {
      if (type === 'tank' && heads[at] <= lowestHead + 1e-3 && time > 0 && highestHead > lowestHead)
        this.empty.note(at, 1, time);
      if (type !== 'junction') return;
      // A stretch that is only valved off, with nobody drawing from it, harms no one.
      if (isCutOff[at]) return isIsland || draws ? this.cutOff.note(at, Number(draws), time) : undefined;
      this.suction.note(at, elevation - heads[at], time);
      this.pressure.note(at, heads[at] - elevation, time);
      if (deficits[at] > 0)
        this.unmetShare.note(at, deficits[at] / (deficits[at] + Math.max(0, demands[at])), time);
    });
  }

  private seeLinks({ time, flows, states, isCutOff }: Moment): void {
    const { graph, network, epanet } = this.open;
    graph.links.forEach((link, at) => {
      const state = states[at];
      if (link.type === 'pipe' && state >= STATES.open && !isCutOff[link.from])
        this.velocity.note(at, velocityIn(link, flows[at]), time);
      if (state === STATES.flowNotReached || state === STATES.pressureNotReached)
        this.offSetting.note(at, 1, time);
      if (link.type !== 'pump') return;
      const curve = network.pumps.get(link.id)?.curve;
      const isPastEnd =
        link.lastFlow &&
        flows[at] > 1.001 * link.lastFlow * epanet.getLinkValue(at + 1, LinkProperty.Setting);
      const isOutside = state === STATES.open && (curve ? !isOnCurve(curve, flows[at]) : isPastEnd);
      if (state === STATES.tooMuchHead || state === STATES.tooMuchFlow || isOutside)
        this.offCurve.note(at, Math.max(0, flows[at]), time);
    });
  }
}
