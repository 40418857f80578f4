import { type Graph, otherEnd, reachFrom, sourcesOf } from './graph.ts';

export type Position = [x: number, y: number];

/** Relaxing takes time by the square of the nodes. */
const MOST_RELAXED = 300;
const ROUNDS = 80;

/** Sources on the left, each node a step to the right of the one that feeds it, and each end on a line of its own. */
function asTree(graph: Graph): Position[] {
  const { nodes, links } = graph;
  const isShown = (link: number): boolean => !links[link].isTie;
  const via: (number | undefined)[] = Array<undefined>(nodes.length);
  const order = [...sourcesOf(graph), ...nodes.keys()].flatMap((start) =>
    via[start] === undefined ? reachFrom([start], graph, isShown, via).order : [],
  );
  const parentOf = (node: number): number =>
    (via[node] ?? -1) < 0 ? -1 : otherEnd(links[via[node] as number], node);
  const ends = nodes.map(() => 0);
  for (const node of order.toReversed()) {
    ends[node] ||= 1;
    if (parentOf(node) >= 0) ends[parentOf(node)] += ends[node];
  }
  const positions = nodes.map((): Position => [0, 0]);
  const nextLine = new Map([[-1, 0]]);
  for (const node of order) {
    const parent = parentOf(node);
    const top = nextLine.get(parent) ?? 0;
    nextLine.set(parent, top + ends[node]).set(node, top);
    positions[node] = [parent < 0 ? 0 : positions[parent][0] + 1, -(top + ends[node] / 2)];
  }
  // Stretched to about the shape of a page.
  const width = positions.reduce((most, [x]) => Math.max(most, x), 1);
  const stretch = Math.min(2, width / (2 * (nextLine.get(-1) ?? 1)));
  return positions.map(([x, y]) => [x, y * stretch]);
}

/** Stress majorization (Gansner, Koren and North, 2004): nodes end up as far apart as the links between them are many. */
function relaxed(graph: Graph, start: readonly Position[]): Position[] {
  const steps = graph.nodes.map((_, node) => {
    const { order, via } = reachFrom([node], graph);
    const counts = graph.nodes.map(() => 0);
    for (const next of order.slice(1))
      counts[next] = counts[otherEnd(graph.links[via[next] as number], next)] + 1;
    return counts;
  });
  // Nodes in one straight line would never leave it.
  const positions = start.map(([x, y], node): Position => [x, y + 0.1 * Math.sin(7 * node)]);
  for (let round = 0; round < ROUNDS; round++)
    positions.forEach(([x, y], node) => {
      let [sumX, sumY, weights] = [0, 0, 0];
      positions.forEach(([otherX, otherY], other) => {
        const wanted = steps[node][other];
        if (wanted === 0) return;
        const pull = wanted / (Math.hypot(x - otherX, y - otherY) || 1);
        sumX += (otherX + pull * (x - otherX)) / wanted ** 2;
        sumY += (otherY + pull * (y - otherY)) / wanted ** 2;
        weights += wanted ** -2;
      });
      if (weights > 0) positions[node] = [sumX / weights, sumY / weights];
    });
  return positions;
}

/** A node with no position of its own stands a little beside a neighbour. */
function filledIn(graph: Graph, given: readonly (Position | undefined)[]): Position[] {
  const placed = given.flatMap((position, node) => (position ? node : []));
  const spans = [0, 1].map((axis) =>
    placed.map((node) => (given[node] as Position)[axis]).sort((first, second) => first - second),
  );
  const step = Math.max(...spans.map((values) => values[values.length - 1] - values[0]), 1e-6) / 30;
  const positions = [...given];
  const { order, via } = reachFrom(placed, graph);
  for (const node of order.slice(placed.length)) {
    const [x, y] = positions[otherEnd(graph.links[via[node] as number], node)] as Position;
    positions[node] = [x + step * Math.cos(2.4 * node), y + step * Math.sin(2.4 * node)];
  }
  return positions.map(
    (position, node) => position ?? [spans[0][0] - step, spans[1][0] + step * (node % 30)],
  );
}

export function layOut(
  graph: Graph,
  given: readonly (Position | undefined)[],
): { positions: Position[]; isLaidOut: boolean } {
  const distinct = new Set(given.flatMap((position) => position?.join() ?? []));
  if (distinct.size > 1 && distinct.size >= given.length / 2)
    return { positions: filledIn(graph, given), isLaidOut: false };
  const tree = asTree(graph);
  const hasLoops = graph.links.length >= graph.nodes.length;
  const positions = hasLoops && graph.nodes.length <= MOST_RELAXED ? relaxed(graph, tree) : tree;
  return {
    positions: positions.map(
      (position) => position.map((value) => Math.round(1e4 * value) / 100 + 0) as Position,
    ),
    isLaidOut: true,
  };
}
