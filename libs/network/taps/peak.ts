import { LinkProperty, NodeProperty, Option, TimeParameter } from 'epanet-js';
import { sumOf } from '#numerics';
import type { Seconds } from '#units';
import { sourcesOf } from '../graph.ts';
import { lineOf, startsWith, withSetting } from '../inp/document.ts';
import { type TimeStep, timeStepsOf } from '../time-steps.ts';
import type { Network } from '../network.ts';
import type { OpenNetwork } from '../open-network.ts';

export interface Peak {
  readonly time: Seconds;
  readonly isOverTime: boolean;
  /** Where EPANET could not solve the run to its end, so that a later peak may have been missed. */
  readonly stoppedAt?: Seconds;
  /** With each link as the controls and rules have left it by then. */
  readonly network: Network;
}

/** Each open tap is a status for EPANET to settle, so a file's own number of trials may be too few. */
const TRIALS = 500;

/** The time of the most demand. Of equal ones, it is that with most stands connected, and then the lowest reservoirs. */
export function peakOf(open: OpenNetwork): Peak {
  const { graph, network, epanet } = open;
  const stands = graph.nodes.flatMap(({ id }, at) => (network.taps.has(id) ? at : []));
  const reservoirs = sourcesOf(graph).filter((at) => graph.nodes[at].type === 'reservoir');
  const hardnessOf = ({ wanted, isCutOff, heads }: TimeStep): number[] => [
    sumOf(wanted, (flow) => Math.max(0, flow)),
    -stands.filter((at) => isCutOff[at]).length,
    -sumOf(reservoirs, (at) => heads[at]),
  ];
  // An earlier time that does not balance must not hide the peak.
  epanet.setOption(Option.Unbalanced, Math.max(0, epanet.getOption(Option.Unbalanced)));
  const duration = epanet.getTimeParameter(TimeParameter.Duration);
  let stoppedAt: Seconds | undefined;
  let peak: { timeStep: TimeStep; hardness: number[] } | undefined;
  for (const timeStep of timeStepsOf(open)) {
    if (timeStep.balance === 'unsolvable' && timeStep.time < duration) stoppedAt = timeStep.time;
    const [hardness, before] = [hardnessOf(timeStep), peak?.hardness ?? []];
    const telling = before.findIndex((value, at) => Math.abs(hardness[at] - value) > 1e-6 * Math.abs(value));
    if (!peak || (telling >= 0 && hardness[telling] > before[telling])) peak = { timeStep, hardness };
  }
  const { time, commands } = (peak as { timeStep: TimeStep }).timeStep;
  const { STATUS, CONTROLS, OPTIONS } = network.document;
  const document = {
    ...network.document,
    STATUS: [...STATUS, ...[...commands].map(([at, command]) => lineOf(graph.links[at].id, command))],
    // Those on a level or a pressure still answer to the low tanks and the open taps.
    CONTROLS: CONTROLS.filter(
      ({ tokens }) => !startsWith(tokens[4], 'TIME') && !startsWith(tokens[4], 'CLOCK'),
    ),
    RULES: [],
    OPTIONS: withSetting(OPTIONS, 'TRIALS', TRIALS),
  };
  return { time, stoppedAt, isOverTime: duration > 0, network: { ...network, document } };
}

/** Holds a peak's network at its time, with every tank nearly empty. */
export function holdAt({ epanet, graph, units }: OpenNetwork, { time }: Peak): void {
  epanet.setTimeParameter(
    TimeParameter.PatternStart,
    epanet.getTimeParameter(TimeParameter.PatternStart) + time,
  );
  epanet.setTimeParameter(TimeParameter.Duration, 0);
  // A pump's speed is in its status now, where a control may have overruled its pattern.
  graph.links.forEach(({ type }, at) => {
    if (type === 'pump') epanet.setLinkValue(at + 1, LinkProperty.LinkPattern, 0);
  });
  graph.nodes.forEach(({ type, elevation, lowestHead, highestHead }, at) => {
    const level = lowestHead + (highestHead - lowestHead) / 100 - elevation;
    if (type === 'tank') epanet.setNodeValue(at + 1, NodeProperty.TankLevel, level / units.length);
  });
}
