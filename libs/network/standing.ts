import type { Metres } from '#units';
import type { Command, Commands } from './commands.ts';
import { type Graph, type Link, otherEnd, sourcesOf } from './graph.ts';
import type { TimeStep } from './time-steps.ts';
import type { OpenNetwork } from './open-network.ts';

function linkUnder({ graph, units }: OpenNetwork, link: Link, command: Command): Link {
  const isSet = typeof command === 'number';
  const commanded = { ...link, startsClosed: command === 'CLOSED' };
  const head = isSet ? command * units.pressure : undefined;
  switch (link.type) {
    case 'pump':
      // One that is closed and has no control is a standby, which somebody will start.
      return { ...link, startsClosed: !isSet && link.isControlled, speed: isSet ? command : 1 };
    case 'prv':
      return {
        ...commanded,
        isOneWay: isSet,
        heldHead: head === undefined ? undefined : graph.nodes[link.to].elevation + head,
      };
    case 'psv':
      return { ...commanded, isOneWay: isSet };
    case 'pbv':
      return { ...commanded, headDrop: head };
    default:
      return commanded;
  }
}

const leadsFrom = ({ startsClosed, isOneWay, from }: Link, node: number): boolean =>
  !startsClosed && (!isOneWay || from === node);

/** Whether a pump's water has nowhere to go with the taps shut: to no tank, and not back to its own inlet. */
function isDeadHeaded({ nodes, links, around }: Graph, pump: number): boolean {
  const { from, to } = links[pump];
  // The most head that the pressure-reducing valves on the way let through.
  const ceilings = new Map([[to, Infinity]]);
  const waiting = [to];
  for (const node of waiting) {
    const ceiling = ceilings.get(node) as Metres;
    const isSource = nodes[node].type !== 'junction';
    if (isSource ? ceiling > nodes[node].highestHead : node === from) return false;
    if (isSource) continue;
    for (const at of around[node]) {
      const link = links[at];
      const [next, passed] = [otherEnd(link, node), Math.min(ceiling, link.heldHead ?? Infinity)];
      if (!leadsFrom(link, node) || passed <= (ceilings.get(next) ?? -Infinity)) continue;
      ceilings.set(next, passed);
      waiting.push(next);
    }
  }
  return true;
}

/** The highest level that a source or a pump can bring to each node. */
function spread(graph: Graph, sourceHeads: readonly Metres[], lifts: ReadonlyMap<number, Metres>): Metres[] {
  const { nodes, links, around } = graph;
  const heads = nodes.map(({ type }, at) => (type === 'junction' ? -Infinity : sourceHeads[at]));
  // The highest is spread first, so that few nodes are visited twice.
  const waiting = sourcesOf(graph).sort((first, second) => heads[first] - heads[second]);
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop())
    for (const at of around[node]) {
      const link = links[at];
      const next = otherEnd(link, node);
      const gain = (lifts.get(at) ?? 0) - (link.from === node ? Math.max(0, link.headDrop ?? 0) : 0);
      const head = Math.min(heads[node] + gain, link.heldHead ?? Infinity);
      if (!leadsFrom(link, node) || nodes[next].type !== 'junction' || head <= heads[next]) continue;
      heads[next] = head;
      waiting.push(next);
    }
  return heads;
}

export interface StandingWater {
  /** The highest at each node, as a level. */
  readonly heads: readonly Metres[];
  /** The most that each pump could add. A constant power has no such bound. */
  readonly shutoffHeads: ReadonlyMap<number, Metres>;
  /** The pumps of constant power that would push against shut taps. */
  readonly unbounded: readonly number[];
}

/** The water with every tap shut, every leak mended and every tank full, in each state that the run puts the links in. */
export class Standing {
  private readonly states = new Map<string, { commands: Commands; sourceHeads: Metres[] }>();
  private readonly sources: readonly number[];

  constructor(private readonly open: OpenNetwork) {
    this.sources = sourcesOf(open.graph);
  }

  see({ commands, heads }: Pick<TimeStep, 'commands' | 'heads'>): void {
    const key = [...commands.values()].join();
    const state = this.states.get(key) ?? { commands, sourceHeads: [] };
    this.states.set(key, state);
    for (const at of this.sources) {
      const { type, highestHead } = this.open.graph.nodes[at];
      const head = type === 'reservoir' && Number.isFinite(heads[at]) ? heads[at] : highestHead;
      state.sourceHeads[at] = Math.max(state.sourceHeads[at] ?? -Infinity, head);
    }
  }

  water(): StandingWater {
    const { open } = this;
    const heads = open.graph.nodes.map(() => -Infinity);
    const [shutoffHeads, unbounded] = [new Map<number, Metres>(), new Set<number>()];
    for (const { commands, sourceHeads } of this.states.values()) {
      const links = [...open.graph.links];
      for (const [at, command] of commands) links[at] = linkUnder(open, links[at], command);
      const graph = { ...open.graph, links };
      const lifts = new Map<number, Metres>();
      for (const at of commands.keys()) {
        const { type, startsClosed, shutoffHead = Infinity, speed = 1 } = links[at];
        if (type !== 'pump') continue;
        const lift = shutoffHead * speed ** 2;
        shutoffHeads.set(at, Math.max(shutoffHeads.get(at) ?? 0, lift));
        if (startsClosed || !isDeadHeaded(graph, at)) continue;
        if (Number.isFinite(lift)) lifts.set(at, lift);
        else unbounded.add(at);
      }
      spread(graph, sourceHeads, lifts).forEach((head, at) => (heads[at] = Math.max(heads[at], head)));
    }
    return { heads, shutoffHeads, unbounded: [...unbounded] };
  }
}
