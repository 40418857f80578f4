import type { CubicMetresPerSecond, Metres } from '#units';

export type NodeType = 'junction' | 'reservoir' | 'tank';
export type LinkType = 'pipe' | 'pump' | 'prv' | 'psv' | 'pbv' | 'fcv' | 'valve' | 'gpv' | 'pcv';

export interface Node {
  readonly id: string;
  readonly type: NodeType;
  readonly elevation: Metres;
  /** Whether water is ever drawn here. */
  readonly draws: boolean;
  readonly hasEmitter: boolean;
  /** Whether water is put in here, as a negative demand. */
  readonly feeds: boolean;
  /** No link leads to it from any source. */
  readonly isIsland: boolean;
  /** Not the user's, and never shown. */
  readonly isHidden: boolean;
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
  /** Whether a control, a rule or a pump's pattern has to do with it. */
  readonly isControlled: boolean;
  /** Not the user's, and never shown. */
  readonly isHidden: boolean;
  /** A hidden one that only lets EPANET solve a network with an island. */
  readonly isTie: boolean;
  /** The level that a pressure-reducing valve holds its outlet to. */
  readonly heldHead?: Metres;
  /** What a pressure-breaking valve takes off. */
  readonly headDrop?: Metres;
  /** Of a pump with a curve, at its rated speed. */
  readonly shutoffHead?: Metres;
  /** Of a pump, as a share of the rated one. */
  readonly speed?: number;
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
  return nodes.flatMap(({ type, isHidden }, at) => (type === 'junction' || isHidden ? [] : at));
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
