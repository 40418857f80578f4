import { type Metres, say } from '#units';
import type { PumpRemedies } from './judge-pumps.ts';
import { type Judge, type Limits, pressureFigure, SLACK } from './judge.ts';
import type { OpenNetwork } from './open-network.ts';
import { Peaks, type Extremes } from './extremes.ts';

/** The most that each pipe bears at either end, at work or standing. A time below zero is for standing water. */
function pipePressures({ graph }: OpenNetwork, extremes: Extremes, standing: readonly Metres[]): Peaks {
  const peaks = new Peaks(graph.links.length);
  graph.links.forEach(({ from, to }, at) => {
    for (const end of [from, to]) {
      peaks.note(at, standing[end] - graph.nodes[end].elevation, -1);
      peaks.note(at, extremes.pressure.values[end] - SLACK, extremes.pressure.times[end]);
    }
  });
  return peaks;
}

export function judgePressures(
  judge: Judge,
  extremes: Extremes,
  open: OpenNetwork,
  limits: Limits,
  standing: readonly Metres[],
  { forPressure }: PumpRemedies,
): void {
  const { graph, network } = open;
  const ifDrawn = (at: number, excess: () => number): number => (graph.nodes[at].draws ? excess() : 0);
  judge.rule(
    'low-pressure',
    'warn',
    'nodes',
    extremes.suction,
    (suction, at) => ifDrawn(at, () => (suction > SLACK ? 0 : limits.minPressure + suction - SLACK)),
    ({ name, value, others }) => ({
      message: say`The pressure at node ${name} is ${pressureFigure(-value)}; the least is ${pressureFigure(limits.minPressure)}.${others}`,
      remedy: say`Use larger pipes on the way to it, or raise the source.`,
      value: pressureFigure(-value),
      limit: pressureFigure(limits.minPressure),
    }),
  );
  const highest = new Peaks(graph.nodes.length);
  graph.nodes.forEach(({ elevation }, at) => {
    highest.note(at, extremes.pressure.values[at], extremes.pressure.times[at]);
    highest.note(at, standing[at] - elevation - SLACK, -1);
  });
  const lead = (peaks: Peaks, at: number): string =>
    peaks.times[at] < 0 ? 'With every tap shut, the' : 'The';
  judge.rule(
    'high-pressure',
    'warn',
    'nodes',
    highest,
    (pressure, at) => ifDrawn(at, () => pressure - limits.maxPressure),
    ({ name, value, at, others }) => ({
      message: say`${lead(highest, at)} pressure at node ${name} is ${pressureFigure(value)}; the most is ${pressureFigure(limits.maxPressure)}.${others}`,
      remedy: forPressure ?? say`Add a break-pressure tank or a pressure-reducing valve above it.`,
      value: pressureFigure(value),
      limit: pressureFigure(limits.maxPressure),
    }),
  );
  const borne = pipePressures(open, extremes, standing);
  const classOf = (at: number): Metres => network.pipes.get(graph.links[at].id)?.headLimit ?? Infinity;
  judge.rule(
    'pipe-pressure',
    'fail',
    'links',
    borne,
    (pressure, at) => pressure - classOf(at) - 1e-6,
    ({ name, value, at, others }) => ({
      message: say`${lead(borne, at)} pressure in pipe ${name} is ${pressureFigure(value)}; it may take ${pressureFigure(classOf(at))}.${others}`,
      remedy: forPressure ?? say`Use a stronger pipe, or add a break-pressure tank above it.`,
      value: pressureFigure(value),
      limit: pressureFigure(classOf(at)),
    }),
  );
}
