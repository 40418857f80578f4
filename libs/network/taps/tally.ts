import { InitHydOption, LinkProperty, NodeProperty, Option } from 'epanet-js';
import { randomForSeed, sumOf } from '#numerics';
import type { Metres, Phrase } from '#units';
import { STATES } from '../commands.ts';
import { breakTankNodes, reachFrom, sourcesOf } from '../graph.ts';
import { SLACK } from '../judge.ts';
import { isBalanced, solveStep } from '../time-steps.ts';
import { clearDemands, type OpenNetwork } from '../open-network.ts';
import type { Problem } from '../read-network.ts';
import { pressureReader } from '../springs.ts';
import { type Outlets, type Tap, tapFlowAt } from './outlets.ts';

export interface Stand {
  readonly id: string;
  readonly node: number;
  readonly taps: number;
  openRuns: number;
  /** Those of them in which only shut links led to it. */
  cutOffRuns: number;
  /** These count each open tap. */
  openings: number;
  shortOpenings: number;
  flowSum: number;
  lowestFlow: number;
  highestFlow: number;
}

export interface Tally {
  readonly stands: readonly Stand[];
  readonly unsolved: number;
  /** The nodes that water could not always be brought to. */
  readonly locked: readonly { id: string; reason?: Phrase }[];
}

interface Supply {
  readonly locks: readonly number[];
  isCutOff(node: number): boolean;
  isDry(node: number): boolean;
}

/** EPANET sucks water over any hill, and a trickle through any shut link. This gives what says where water really gets to. */
function supplyReader(
  { epanet, graph }: OpenNetwork,
  allowed: readonly Metres[],
): (heads: Metres[]) => Supply {
  const { nodes, links } = graph;
  const pressureAt = pressureReader(graph);
  const starts = [...sourcesOf(graph), ...nodes.flatMap(({ feeds }, at) => (feeds ? at : []))];
  const junctions = nodes.flatMap(({ type, isHidden }, at) => (type === 'junction' && !isHidden ? at : []));
  const beyond = (isPassable: (link: number) => boolean): ((node: number) => boolean) => {
    const { via } = reachFrom(starts, graph, isPassable);
    return (node) => via[node] === undefined;
  };
  return (heads) => {
    const states = epanet.getLinkValues(LinkProperty.PumpState);
    const isOpen = (link: number): boolean => states[link] >= STATES.open;
    const isCutOff = beyond(isOpen);
    const locks = new Set(
      junctions.filter((at) => !isCutOff(at) && -pressureAt(heads, at) > allowed[at] + SLACK),
    );
    const isDry =
      locks.size === 0
        ? isCutOff
        : beyond((link) => isOpen(link) && !locks.has(links[link].from) && !locks.has(links[link].to));
    return { locks: [...locks], isCutOff, isDry };
  };
}

function balances(open: OpenNetwork): boolean {
  open.epanet.initH(InitHydOption.InitFlow);
  return solveStep(open) !== undefined && isBalanced(open);
}

/** Valves and taps can switch each other to and fro. Damping, and looking at them less often, lets most settle. */
const CAREFUL = [
  [Option.CheckFreq, 10],
  [Option.MaxCheck, 100],
  [Option.DampLimit, 0.01],
] as const;

function balancesWithCare(open: OpenNetwork): boolean {
  const { epanet } = open;
  const own = CAREFUL.map(([option]) => epanet.getOption(option));
  for (const [option, value] of CAREFUL) epanet.setOption(option, value);
  const isSolved = balances(open);
  CAREFUL.forEach(([option], at) => epanet.setOption(option, own[at]));
  return isSolved;
}

/** Opens seeded random sets of taps, and counts what each stand gives. */
export function tally(open: OpenNetwork, problem: Problem, outlets: Outlets, tap: Tap, runs: number): Tally {
  const { epanet, graph, units, network } = open;
  const stands = graph.nodes.flatMap(({ id }, node): Stand | [] => {
    const taps = network.taps.get(id);
    const counts = { openRuns: 0, cutOffRuns: 0, openings: 0, shortOpenings: 0 };
    const flows = { flowSum: 0, lowestFlow: Infinity, highestFlow: 0 };
    return taps ? { id: network.ids.forUser(id), node, taps, ...counts, ...flows } : [];
  });
  for (const { node } of stands) clearDemands(epanet, node + 1);
  const openers = stands.map(({ node }) => outlets.openerOf(open, graph.nodes[node].id));
  const random = randomForSeed(problem.request.taps?.seed);
  const { openShare, leastFlow } = problem.taps;
  // A shut tap lets no air in.
  const tanks = breakTankNodes(graph);
  const supplyAt = supplyReader(
    open,
    graph.nodes.map(({ elevation }, at) => (tanks.has(at) ? 0 : problem.suctionLimitAt(elevation).head)),
  );
  const locked = new Set<number>();
  let unsolved = 0;
  for (let run = 0; run < runs; run++) {
    const counts = stands.map(({ taps }) =>
      sumOf(Array<null>(taps).fill(null), () => Number(random() < openShare)),
    );
    if (counts.every((count) => count === 0)) continue;
    openers.forEach((setOpen, at) => setOpen(counts[at]));
    const isSolved = balances(open) || balancesWithCare(open);
    const heads = epanet.getNodeValues(NodeProperty.Head).map((head) => head * units.length);
    const { locks, isCutOff, isDry } = supplyAt(heads);
    if (isSolved) for (const lock of locks) locked.add(lock);
    else unsolved++;
    stands.forEach((stand, at) => {
      if (counts[at] === 0) return;
      const { node } = stand;
      const flow = isSolved && !isDry(node) ? tapFlowAt(tap, heads[node] - graph.nodes[node].elevation) : 0;
      stand.openRuns++;
      if (isSolved && isCutOff(node)) stand.cutOffRuns++;
      stand.openings += counts[at];
      stand.flowSum += counts[at] * flow;
      if (flow < leastFlow) stand.shortOpenings += counts[at];
      stand.lowestFlow = Math.min(stand.lowestFlow, flow);
      stand.highestFlow = Math.max(stand.highestFlow, flow);
    });
  }
  return {
    stands,
    unsolved,
    locked: [...locked].map((at) => ({
      id: network.ids.forUser(graph.nodes[at].id),
      reason: tanks.has(at) ? undefined : problem.suctionLimitAt(graph.nodes[at].elevation).reason,
    })),
  };
}
