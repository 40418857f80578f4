import { isOnCurve } from '#equipment';
import { circleArea } from '#hydraulics';
import type { Seconds } from '#units';
import { STATES } from './commands.ts';
import type { Link } from './graph.ts';
import type { TimeStep } from './time-steps.ts';
import type { OpenNetwork } from './open-network.ts';
import { pumpsInLoops, recirculationOf } from './recirculation.ts';
import { pressureReader } from './springs.ts';
import { Standing } from './standing.ts';

/** In m³/s. EPANET lets less than this through a shut link. */
const TRICKLE = 1e-6;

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

/** Keeps the worst of every time step, also of those between the times that are reported. */
export class Extremes {
  /** The pressure, negated. */
  readonly suction: Peaks;
  readonly pressure: Peaks;
  readonly cutOff: Peaks;
  readonly unmetShare: Peaks;
  readonly empty: Peaks;
  readonly velocity: Peaks;
  readonly offCurve: Peaks;
  readonly offSetting: Peaks;
  /** Of a pump with a constant power: the head that it adds, and that negated, and whether it runs and gives nothing. */
  readonly gain: Peaks;
  readonly leastGain: Peaks;
  readonly stalled: Peaks;
  /** The share of a pump's flow that comes back to it. */
  readonly recirculated: Peaks;
  /** The links that it then comes back by. */
  readonly loops = new Map<number, readonly number[]>();
  /** The pressure that EPANET shows, negated, in a pipe that runs part full. */
  readonly partFull: Peaks;
  readonly standing: Standing;
  readonly firstTimes = new Map<TimeStep['balance'], Seconds>();
  lastTime: Seconds = 0;
  private readonly pressureAt: ReturnType<typeof pressureReader>;
  private readonly pumpsInLoops: readonly number[];

  constructor(private readonly open: OpenNetwork) {
    const { nodes, links } = open.graph;
    [this.suction, this.pressure, this.cutOff, this.unmetShare, this.empty, this.partFull] = Array.from(
      { length: 6 },
      () => new Peaks(nodes.length),
    );
    [
      this.velocity,
      this.offCurve,
      this.offSetting,
      this.gain,
      this.leastGain,
      this.stalled,
      this.recirculated,
    ] = Array.from({ length: 7 }, () => new Peaks(links.length));
    this.standing = new Standing(open);
    this.pressureAt = pressureReader(open.graph);
    this.pumpsInLoops = pumpsInLoops(open.graph);
  }

  see(timeStep: TimeStep): void {
    const { time, balance } = timeStep;
    this.lastTime = time;
    if (!this.firstTimes.has(balance)) this.firstTimes.set(balance, time);
    this.standing.see(timeStep);
    if (balance === 'unsolvable') return;
    this.seeNodes(timeStep);
    this.seeLinks(timeStep);
    this.seeLoops(timeStep);
  }

  private seeNodes({ time, heads, wanted, deficits, isCutOff, dry }: TimeStep): void {
    for (const tank of dry) this.empty.note(tank, 1, time);
    this.open.graph.nodes.forEach(
      ({ type, elevation, draws, hasEmitter, isIsland, lowestHead, highestHead }, at) => {
        if (type === 'tank' && heads[at] <= lowestHead + 1e-3 && time > 0 && highestHead > lowestHead)
          this.empty.note(at, 1, time);
        if (type !== 'junction') return;
        // A stretch that is only valved off, with nobody drawing from it, harms no one.
        const needsWater = wanted[at] > 0 || hasEmitter || (draws && this.open.isShutOff[at]);
        if (isCutOff[at])
          return isIsland || needsWater ? this.cutOff.note(at, Number(needsWater), time) : undefined;
        const pressure = this.pressureAt(heads, at);
        this.suction.note(at, -pressure, time);
        this.pressure.note(at, pressure, time);
        if (pressure === 0) this.partFull.note(at, elevation - heads[at], time);
        if (deficits[at] > 0 && wanted[at] > 0) this.unmetShare.note(at, deficits[at] / wanted[at], time);
      },
    );
  }

  private seeLoops(timeStep: TimeStep): void {
    for (const pump of this.pumpsInLoops) {
      if (timeStep.flows[pump] <= TRICKLE) continue;
      const { flow, links } = recirculationOf(this.open.graph, timeStep, pump);
      const share = flow / timeStep.flows[pump];
      if (share > this.recirculated.values[pump]) this.loops.set(pump, links);
      this.recirculated.note(pump, share, timeStep.time);
    }
  }

  private seePower(at: number, { time, heads, flows, commands }: TimeStep): void {
    if (commands.get(at) === 'CLOSED') return;
    if (flows[at] <= TRICKLE) return this.stalled.note(at, 1, time);
    const { from, to } = this.open.graph.links[at];
    this.gain.note(at, heads[to] - heads[from], time);
    this.leastGain.note(at, heads[from] - heads[to], time);
  }

  private seeLinks(timeStep: TimeStep): void {
    const { time, flows, states, isCutOff, commands } = timeStep;
    const { graph, network } = this.open;
    graph.links.forEach((link, at) => {
      const state = states[at];
      if (link.type === 'pipe' && state >= STATES.open && !isCutOff[link.from])
        this.velocity.note(at, velocityIn(link, flows[at]), time);
      if (state === STATES.flowNotReached || state === STATES.pressureNotReached)
        this.offSetting.note(at, 1, time);
      if (link.type !== 'pump') return;
      if (link.shutoffHead === undefined) return this.seePower(at, timeStep);
      const curve = network.pumps.get(link.id)?.curve;
      const isPastEnd = link.lastFlow && flows[at] > 1.001 * link.lastFlow * Number(commands.get(at));
      const isOutside = state === STATES.open && (curve ? !isOnCurve(curve, flows[at]) : isPastEnd);
      if (state === STATES.tooMuchHead || state === STATES.tooMuchFlow || isOutside)
        this.offCurve.note(at, Math.max(0, flows[at]), time);
    });
  }
}
