import type { CubicMetresPerSecond } from '#units';
import { type Graph, otherEnd, reachFrom } from './graph.ts';
import type { TimeStep } from './time-steps.ts';

/** The pumps whose outlet is joined to their inlet by more than a tank or another pump. */
export function pumpsInLoops(graph: Graph): number[] {
  const { nodes, links } = graph;
  const isPassable = (at: number): boolean => {
    const { type, from, to } = links[at];
    return type !== 'pump' && nodes[from].type === 'junction' && nodes[to].type === 'junction';
  };
  const zones: (number | undefined)[] = [];
  return links.flatMap(({ type, from, to }, at) => {
    if (type !== 'pump') return [];
    if (zones[to] === undefined)
      for (const node of reachFrom([to], graph, isPassable).order) zones[node] = at;
    return zones[from] === zones[to] ? at : [];
  });
}

/** How much of a pump's water comes back to its inlet, mixing at each node, and by which links. */
export function recirculationOf(
  { nodes, links, around }: Graph,
  { flows, heads, demands }: Pick<TimeStep, 'flows' | 'heads' | 'demands'>,
  pump: number,
): { flow: CubicMetresPerSecond; links: number[] } {
  const { from: inlet, to: outlet } = links[pump];
  const flowFrom = (node: number, link: number): number => (links[link].from === node ? 1 : -1) * flows[link];
  // Water runs only to a lower head, so what is below the inlet's cannot come back.
  const onwardOf = (node: number): number[] =>
    around[node].filter((link) => {
      const next = otherEnd(links[link], node);
      const isDownhill = heads[next] <= heads[node] && heads[next] >= heads[inlet];
      return isDownhill && flowFrom(node, link) > 1e-7 && nodes[next].type === 'junction';
    });
  const reached = new Set([outlet]);
  for (const node of reached) for (const link of onwardOf(node)) reached.add(otherEnd(links[link], node));
  if (!reached.has(inlet)) return { flow: 0, links: [] };

  const downhill = [...reached].sort((first, second) => heads[second] - heads[first]);
  const arriving = new Map([[outlet, flows[pump]]]);
  const shareAt = (node: number): number =>
    (arriving.get(node) ?? 0) /
    around[node].reduce((sum, link) => sum + Math.max(0, -flowFrom(node, link)), Math.max(0, -demands[node]));
  for (const node of downhill)
    for (const link of onwardOf(node)) {
      const next = otherEnd(links[link], node);
      arriving.set(next, (arriving.get(next) ?? 0) + shareAt(node) * flowFrom(node, link));
    }
  const [leadsBack, loop] = [new Set([inlet]), [] as number[]];
  for (const node of downhill.toReversed())
    for (const link of onwardOf(node))
      if (leadsBack.has(otherEnd(links[link], node))) {
        leadsBack.add(node);
        loop.push(link);
      }
  return { flow: shareAt(inlet) * flows[pump], links: loop };
}
