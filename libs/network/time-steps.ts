import {
  AnalysisStatistic,
  InitHydOption,
  LinkProperty,
  NodeProperty,
  Option,
  TimeParameter,
} from 'epanet-js';
import type { CubicMetresPerSecond, Metres, Seconds } from '#units';
import { commandReader, type Commands, STATES } from './commands.ts';
import { EpanetError, FULL_DEMAND } from './epanet.ts';
import { reachFrom, sourcesOf } from './graph.ts';
import type { OpenNetwork } from './open-network.ts';

const UNSTABLE = 2;

/** A network at one time, in SI. */
export interface TimeStep {
  readonly time: Seconds;
  readonly heads: readonly Metres[];
  /** All that leaves each node, with its emitter's and its pipes' leaks. */
  readonly demands: readonly CubicMetresPerSecond[];
  /** What each junction's consumers ask for. */
  readonly wanted: readonly CubicMetresPerSecond[];
  /** Under pressure-driven demand. */
  readonly deficits: readonly CubicMetresPerSecond[];
  readonly flows: readonly CubicMetresPerSecond[];
  readonly states: readonly number[];
  readonly commands: Commands;
  /** The tanks that are drawn on and have nothing left. */
  readonly dry: readonly number[];
  /** For each node: whether only shut links lie between it and every source. */
  readonly isCutOff: readonly boolean[];
  readonly balance: 'balanced' | 'unstable' | 'unbalanced' | 'unsolvable';
}

/** Solves the time that EPANET stands at. There is none where its equations have no answer. */
export function solveStep({ epanet }: Pick<OpenNetwork, 'epanet'>): Seconds | undefined {
  try {
    return epanet.runH();
  } catch (error) {
    if (error instanceof EpanetError) return undefined;
    throw error;
  }
}

/** Asked of its figures, since one warning hides another. */
export function isBalanced({ epanet }: Pick<OpenNetwork, 'epanet'>): boolean {
  return epanet.getStatistic(AnalysisStatistic.RelativeError) <= epanet.getOption(Option.Accuracy);
}

/** EPANET rounds the time at which a tank empties, and may then draw on the last drop for a whole step. */
const CLOCK_TICK: Seconds = 1;

function waterLeftIn({ epanet, units }: OpenNetwork, tank: number): number {
  const [now, least] = [NodeProperty.TankVolume, NodeProperty.MinVolume].map((volume) =>
    epanet.getNodeValue(tank + 1, volume),
  );
  return (now - least) * units.length ** 3;
}

/** Every time that EPANET solves, from the start until it ends or gives up. */
export function* timeStepsOf(open: OpenNetwork): Generator<TimeStep> {
  const { epanet, graph, units } = open;
  const sources = sourcesOf(graph);
  const tanks = sources.filter((at) => graph.nodes[at].highestHead > graph.nodes[at].lowestHead);
  const scaled = (values: number[], unit: number): number[] => values.map((value) => value * unit);
  const commandsIn = commandReader(open);
  let before: Pick<TimeStep, 'states' | 'isCutOff' | 'dry'> | undefined;
  epanet.initH(InitHydOption.InitFlow);
  do {
    const time = solveStep(open);
    const { warning } = epanet;
    const heads = scaled(epanet.getNodeValues(NodeProperty.Head), units.length);
    const flows = scaled(epanet.getLinkValues(LinkProperty.Flow), units.flow);
    const states = epanet.getLinkValues(LinkProperty.PumpState);
    const demands = scaled(epanet.getNodeValues(NodeProperty.Demand), units.flow);
    const dry = tanks.filter(
      (at) => demands[at] < -1e-9 && waterLeftIn(open, at) <= -demands[at] * CLOCK_TICK,
    );
    const isPassable = (link: number): boolean =>
      states[link] >= STATES.open && !dry.includes(graph.links[link][flows[link] > 0 ? 'from' : 'to']);
    const isSame =
      dry.length === 0 &&
      before?.dry.length === 0 &&
      before.states.every((state, at) => state === states[at]);
    const isCutOff =
      isSame && before
        ? before.isCutOff
        : Array.from(reachFrom(sources, graph, isPassable).via, (via) => via === undefined);
    const isSolved = time !== undefined && heads.every(Number.isFinite) && flows.every(Number.isFinite);
    before = { states, isCutOff, dry };
    yield {
      time: time ?? epanet.getTimeParameter(TimeParameter.HTime),
      heads,
      flows,
      states,
      isCutOff,
      dry,
      demands,
      commands: commandsIn(states),
      wanted: epanet
        .getNodeValues(FULL_DEMAND)
        .map((flow, at) => (graph.nodes[at].type === 'junction' ? flow * units.flow : 0)),
      deficits: scaled(epanet.getNodeValues(NodeProperty.DemandDeficit), units.flow),
      balance: !isSolved
        ? 'unsolvable'
        : !isBalanced(open)
          ? 'unbalanced'
          : warning === UNSTABLE
            ? 'unstable'
            : 'balanced',
    };
    if (!isSolved) return;
  } while (epanet.nextH() > 0);
}
