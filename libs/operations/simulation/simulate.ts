import { refuse } from '#contracts';
import { clamp, distinctSorted, findRoot } from '#numerics';
import type { CubicMetres, Seconds } from '#units';
import { INSTANT, nextMultiple } from '../clock.ts';
import { faultsAt, faultTimes } from './faults.ts';
import type { Scenario } from './scenario.ts';
import { capacityOf, levelOf, volumeOf } from './tank.ts';
import { Totals, type Step } from './totals.ts';
import { type Flows, Works } from './works.ts';

export const MOST_STEPS = 1_000_000;
/** A step is halved until its flows change by less than this share, or move less than that share of the tank. */
const [MOST_CHANGE, HARMLESS_SHARE] = [0.02, 1e-5];
/** A volume this near to a mark, as a share of the tank, has reached it. */
const NEAR = 1e-10;
const SETTLED_SHARE = 1e-3;

export interface Observer {
  /** Called before each step, and once more at the end. */
  before?(time: Seconds, volume: CubicMetres, works: Works, totals: Totals): void;
  after?(step: Step): void;
  /** True ends the run. */
  hasSeenEnough?(step: Step, totals: Totals): boolean;
  nextTime?(time: Seconds): Seconds;
}

/** The nearest mark in the way that the water is going. */
function markAhead(marks: readonly CubicMetres[], volume: CubicMetres, net: number): CubicMetres | undefined {
  if (net > 0) return marks.find((mark) => mark > volume);
  return net < 0 ? marks.findLast((mark) => mark < volume) : undefined;
}

function changeBetween(first: Flows, second: Flows): number {
  return (
    Math.abs(second.inflow - first.inflow) +
    Math.abs(second.duty.reliefFlow - first.duty.reliefFlow) +
    Math.abs(second.net - second.inflow - first.net + first.inflow)
  );
}

/** Behind a wide outlet the level settles in moments. These are the flows that it settles at, if that is very near. */
function settledFlows(
  works: Works,
  time: Seconds,
  volume: CubicMetres,
  capacity: CubicMetres,
): Flows | undefined {
  const netAt = (one: CubicMetres): number => works.flowsAt(time, one).net;
  const net = works.hasOutlet ? netAt(volume) : 0;
  if (net === 0) return undefined;
  const near = clamp(volume + Math.sign(net) * SETTLED_SHARE * capacity, 0, capacity);
  return netAt(near) * net < 0 ? works.flowsAt(time, findRoot(netAt, volume, near)) : undefined;
}

/** The midpoint rule. The tank and every total take the same flows for the same time, so no water is made or lost. */
function stepFrom(
  works: Works,
  time: Seconds,
  volume: CubicMetres,
  longest: Seconds,
  marks: readonly CubicMetres[],
): Step {
  const capacity = marks[marks.length - 1];
  const timeToMark = ({ net }: Flows): Seconds =>
    ((markAhead(marks, volume, net) ?? NaN) - volume) / net || Infinity;
  const settled = settledFlows(works, time, volume, capacity);
  const first = settled ?? works.flowsAt(time, volume);
  const flowsAfter = (wait: Seconds): Flows =>
    (settled && settledFlows(works, time + wait, volume, capacity)) ??
    works.flowsAt(time + wait, volume + first.net * wait);
  let length = Math.min(longest, timeToMark(first));
  let flows = first;
  for (; !works.isSteady; length /= 2) {
    flows = flowsAfter(length / 2);
    // Just short of the end, where the tank may be full or empty.
    const end = flowsAfter(0.999 * length);
    const change = changeBetween(first, flows) + changeBetween(flows, end);
    const scale = Math.max(first.inflow, first.inflow - first.net);
    if (!(change > MOST_CHANGE * scale && change * length > HARMLESS_SHARE * capacity)) break;
  }
  length = Math.min(length, timeToMark(flows));
  const reached = volume + flows.net * length;
  const mark = markAhead(marks, volume, flows.net);
  const to =
    mark !== undefined && Math.abs(mark - reached) <= NEAR * capacity ? mark : clamp(reached, 0, capacity);
  return { time, length, from: volume, to, flows };
}

/** Runs a scenario, in steps that end at every event. */
export function simulate(scenario: Scenario, observers: readonly Observer[] = []): Totals {
  const { tank, duration, faults, control, drawOff, inletValve, powered = [] } = scenario;
  const works = new Works(scenario, faultsAt(faults, 0, duration));
  const marks = distinctSorted(works.levels.map((level) => volumeOf(tank, level))).filter(
    (mark) => mark <= capacityOf(tank),
  );
  const known = distinctSorted([
    ...faultTimes(faults, duration),
    ...powered.flatMap(({ from, to }) => [from, to]),
    ...(drawOff?.valve.times ?? []),
    ...(inletValve?.times ?? []),
  ]);
  const holdsPressure = control.type === 'pid' && control.holds === 'pressure';
  let [time, volume, passed] = [0, volumeOf(tank, scenario.initialLevel), 0];
  const totals = new Totals(scenario, volume);
  for (;;) {
    for (; known[passed] <= time + INSTANT; passed++) works.activeFaults = faultsAt(faults, time, duration);
    const level = levelOf(tank, volume);
    works.decide(time, level);
    for (const observer of observers) observer.before?.(time, volume, works, totals);
    if (time + INSTANT >= duration) return totals;
    if (totals.steps > MOST_STEPS)
      refuse(
        'too-large',
        'duration',
        `This needs more than ${MOST_STEPS} steps. Give a shorter duration, a larger tank, or switches further apart.`,
      );
    let until = Math.min(
      duration,
      time + scenario.step,
      known[passed] ?? Infinity,
      nextMultiple(time, scenario.demand.step),
      works.controller.nextTime(time),
    );
    for (const observer of observers) until = Math.min(until, observer.nextTime?.(time) ?? Infinity);
    const step = stepFrom(works, time, volume, until - time, marks);
    const { pressure } = step.flows.duty;
    if (holdsPressure) works.controller.sensor?.follow(pressure, pressure, step.length);
    else works.controller.sensor?.follow(level, levelOf(tank, step.to), step.length);
    totals.add(step);
    for (const observer of observers) {
      observer.after?.(step);
      if (observer.hasSeenEnough?.(step, totals)) return totals;
    }
    [time, volume] = [step.length === until - time ? until : time + step.length, step.to];
  }
}
