import type { CubicMetresPerSecond, Metres } from '#units';
import { STATES } from '../commands.ts';
import { otherEnd, type Reach, reachFrom, sourcesOf } from '../graph.ts';
import { type TimeStep, timeStepsOf } from '../time-steps.ts';
import { type SizingContext, fitLargest } from './sizing-context.ts';

/** One time, seen from the sources. Each list is by node, and is about the link that feeds it. */
export interface Load {
  readonly flows: readonly CubicMetresPerSecond[];
  /** Across a link that is not being sized. At a source it is its head, negated, so that more is always harder. */
  readonly drops: readonly Metres[];
}

/** A network whose flows do not depend on its pipes' sizes. */
export interface Tree extends Reach {
  /** Each that is not easier in every way than another. */
  readonly loads: readonly Load[];
  /** The most head that each node could have, with no friction at all. */
  readonly highestHeads: readonly Metres[];
}

/** Past this many nodes times loads, the programme is too large to solve. */
const MOST_ROWS = 200_000;

function isEasier(one: Load, other: Load): boolean {
  return one.flows.every(
    (flow, at) => flow <= other.flows[at] + 1e-9 && flow >= -1e-9 && one.drops[at] <= other.drops[at] + 1e-6,
  );
}

function loadOf(
  { flows, heads }: TimeStep,
  { order, via }: Reach,
  context: SizingContext,
  sized: ReadonlySet<number>,
): Load {
  const { links, nodes } = context.open.graph;
  const load = { flows: nodes.map(() => 0), drops: nodes.map(() => 0) };
  for (const node of order) {
    const at = via[node] as number;
    if (at < 0) {
      load.drops[node] = -heads[node];
      continue;
    }
    const link = links[at];
    load.flows[node] = link.to === node ? flows[at] : -flows[at];
    // What a pressure-reducing valve takes beyond its own loss follows from its setting.
    if (link.heldHead !== undefined)
      load.drops[node] = context.headLoss({ ...link, length: 0 }, load.flows[node]);
    else if (!sized.has(at)) load.drops[node] = heads[otherEnd(link, node)] - heads[node];
  }
  return load;
}

/** There is none where the network has a loop or two sources on one branch, or where anything in it reacts to pressure. */
export function treeOf(context: SizingContext): Tree | undefined {
  const { graph, network } = context.open;
  const { CONTROLS, RULES, EMITTERS, LEAKAGE } = network.document;
  const reacts =
    CONTROLS.length + RULES.length + LEAKAGE.length > 0 ||
    graph.links.some(({ startsClosed, isControlled }) => startsClosed && isControlled) ||
    EMITTERS.some(({ tokens }) => Number(tokens[1]) > 0);
  const reach = reachFrom(sourcesOf(graph), graph, (link) => !graph.links[link].startsClosed);
  const inTree = new Set(reach.via);
  const hasLoop = graph.links.some(
    ({ startsClosed, from }, at) => !startsClosed && !inTree.has(at) && reach.via[from] !== undefined,
  );
  if (reacts || hasLoop || graph.links.some(({ type }) => type === 'fcv' || type === 'psv')) return undefined;

  fitLargest(context);
  const sized = new Set(context.slots.map(({ link }) => link));
  const highestHeads = graph.nodes.map(() => -Infinity);
  let loads: Load[] = [];
  for (const timeStep of timeStepsOf(context.open)) {
    const isSound =
      timeStep.balance === 'balanced' &&
      reach.order.every(
        (node) =>
          (reach.via[node] as number) < 0 ||
          timeStep.states[reach.via[node] as number] >= STATES.open ||
          timeStep.demands[node] === 0,
      );
    if (!isSound) return undefined;
    const load = loadOf(timeStep, reach, context, sized);
    const heads: Metres[] = [];
    for (const node of reach.order) {
      const link = graph.links[reach.via[node] as number];
      heads[node] = link
        ? Math.min(link.heldHead ?? Infinity, heads[otherEnd(link, node)] - Math.min(0, load.drops[node]))
        : -load.drops[node];
      highestHeads[node] = Math.max(highestHeads[node], heads[node]);
    }
    if (!loads.some((other) => isEasier(load, other)))
      loads = [...loads.filter((other) => !isEasier(other, load)), load];
    if (loads.length * graph.nodes.length > MOST_ROWS) return undefined;
  }
  return { ...reach, loads, highestHeads };
}
