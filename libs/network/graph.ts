import type { CubicMetresPerSecond, Metres } from '#units';

export type NodeType = 'junction' | 'reservoir' | 'tank';
export type LinkType = 'pipe' | 'pump' | 'prv' | 'psv' | 'pbv' | 'fcv' | 'valve' | 'gpv' | 'pcv';

export interface Node {
  readonly id: string;
  readonly type: NodeType;
  readonly elevation: Metres;
  /** Whether water is ever drawn here. */
  readonly draws: boolean;
  /** Whether water is put in here, as a negative demand. */
  readonly feeds: boolean;
  /** No link leads to it from any source. */
  readonly isIsland: boolean;
  /** Of a source, as levels. */
  readonly lowestHead: Metres;
  readonly highestHead: Metres;
}

export interface Link {
  readonly id: string;
  readonly type: LinkType;
  readonly from: number;
  readonly to: number;
  readonly length: Metres;
  readonly diameter: Metres;
  /** In the file's own unit. */
  readonly roughness: number;
  readonly minorLoss: number;
  readonly isOneWay: boolean;
  readonly startsClosed: boolean;
  /** Not the user's: it only lets EPANET solve a network with an island. */
  readonly isTie: boolean;
  /** The level that a pressure-reducing valve holds its outlet to. */
  readonly heldHead?: Metres;
  /** Of a pump with a curve, at its first speed. */
  readonly shutoffHead?: Metres;
  /** At its rated speed, where a curve of three points ends. EPANET carries that kind on without a word. */
  readonly lastFlow?: CubicMetresPerSecond;
}

/** A network's parts in SI, in EPANET's order. Each one's index there is one more than here. */
export interface Graph {
  readonly nodes: readonly Node[];
  readonly links: readonly Link[];
  /** The links at each node. */
  readonly around: readonly (readonly number[])[];
}

export function linksAround(nodeCount: number, links: readonly Pick<Link, 'from' | 'to'>[]): number[][] {
  const around = Array.from({ length: nodeCount }, (): number[] => []);
  links.forEach(({ from, to }, at) => {
    around[from].push(at);
    around[to].push(at);
  });
  return around;
}

export interface Reach {
  /** Each node that is reached, after the one that it is reached from. */
  readonly order: readonly number[];
  /** The link that leads to each node: -1 for a start, and undefined where nothing does. */
  readonly via: readonly (number | undefined)[];
}

export function otherEnd({ from, to }: Pick<Link, 'from' | 'to'>, node: number): number {
  return from === node ? to : from;
}

/** Breadth first. */
export function reachFrom(
  starts: readonly number[],
  {
    links,
    around,
  }: { readonly links: readonly Pick<Link, 'from' | 'to'>[]; readonly around: Graph['around'] },
  isPassable: (link: number) => boolean = () => true,
  via: (number | undefined)[] = Array<undefined>(around.length),
): Reach {
  const order = [...starts];
  for (const start of starts) via[start] = -1;
  for (const node of order)
    for (const link of around[node]) {
      const next = otherEnd(links[link], node);
      if (via[next] !== undefined || !isPassable(link)) continue;
      via[next] = link;
      order.push(next);
    }
  return { order, via };
}

export function sourcesOf({ nodes }: Pick<Graph, 'nodes'>): number[] {
  return nodes.flatMap(({ type }, at) => (type === 'junction' ? [] : at));
}

/** The two sides of each valve that lets water out at no pressure. */
export function breakTankNodes({ nodes, links }: Graph): Set<number> {
  return new Set(
    links.flatMap(({ from, to, heldHead = Infinity }) => (heldHead <= nodes[to].elevation ? [from, to] : [])),
  );
}

/** Whether each node can hold no suction at all. Air comes in at once at a tap or an open tank. */
export function openToAir(graph: Graph): boolean[] {
  const tanks = breakTankNodes(graph);
  return graph.nodes.map(({ draws }, at) => draws || tanks.has(at));
}

/** What a pump adds against shut taps. It is nothing where a tank takes its water instead. */
function deadHeadOf(graph: Graph, pump: number): Metres {
  const { from, to, shutoffHead } = graph.links[pump];
  if (!shutoffHead) return 0;
  const via = Array<number | undefined>(graph.nodes.length);
  const isPassable = (link: number): boolean => {
    const { isOneWay, startsClosed, type, from: inlet } = graph.links[link];
    return !(startsClosed && type === 'pipe') && (!isOneWay || via[inlet] !== undefined);
  };
  const { order } = reachFrom([to], graph, isPassable, via);
  return order.some((node) => node === from || graph.nodes[node].type !== 'junction') ? 0 : shutoffHead;
}

/** With every tap shut: the highest level that a source or a pump can bring to each node. */
export function standingHeads(graph: Graph): Metres[] {
  const { nodes, links, around } = graph;
  const lifts = links.map((_, at) => deadHeadOf(graph, at));
  const heads = nodes.map(({ type, highestHead }) => (type === 'junction' ? -Infinity : highestHead));
  // The highest is spread first, so that few nodes are visited twice.
  const waiting = sourcesOf({ nodes }).sort((first, second) => heads[first] - heads[second]);
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop())
    for (const at of around[node]) {
      const link = links[at];
      const next = otherEnd(link, node);
      const head = Math.min(heads[node] + lifts[at], link.heldHead ?? Infinity);
      const isShut = (link.startsClosed && link.type === 'pipe') || (link.isOneWay && link.from !== node);
      if (isShut || nodes[next].type !== 'junction' || head <= heads[next]) continue;
      heads[next] = head;
      waiting.push(next);
    }
  return heads;
}
