import type { Metres } from '#units';
import { type Graph, reachFrom } from './graph.ts';

/**
 * A flow-control valve at a reservoir stands for a spring's yield. The pipe below it runs part full where EPANET shows
 * suction. This gives the valve above each node of such a pipe, as far as the first tap, tank, pump or other valve.
 */
export function belowSprings(graph: Graph): Map<number, number> {
  const { nodes, links, around } = graph;
  const isSpring = (node: number): boolean =>
    around[node].length === 2 &&
    !nodes[node].draws &&
    around[node].some((at) => {
      const { type, from, to } = links[at];
      return type === 'pipe' && (nodes[from].type === 'reservoir' || nodes[to].type === 'reservoir');
    });
  const onlyCarries = (node: number): boolean =>
    nodes[node].type === 'junction' &&
    !nodes[node].draws &&
    !around[node].some((at) => links[at].type === 'pump');
  const isPassable = (at: number): boolean =>
    links[at].type === 'pipe' && onlyCarries(links[at].from) && onlyCarries(links[at].to);
  return new Map(
    links.flatMap(({ type, from, to }, valve) =>
      type === 'fcv' && isSpring(from) && onlyCarries(to)
        ? reachFrom([to], graph, isPassable).order.map((node) => [node, valve] as const)
        : [],
    ),
  );
}

/** Gives the pressure at a node. It is nought in a pipe that runs part full, where the spring has the head to get there. */
export function pressureReader(graph: Graph): (heads: readonly Metres[], node: number) => Metres {
  const valves = belowSprings(graph);
  return (heads, node) => {
    const pressure = heads[node] - graph.nodes[node].elevation;
    const valve = pressure < 0 ? valves.get(node) : undefined;
    if (valve === undefined) return pressure;
    const { from, to } = graph.links[valve];
    return Math.min(0, pressure + Math.max(0, heads[from] - heads[to]));
  };
}
