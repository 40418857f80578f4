import { CountType, LinkProperty, NodeProperty } from 'epanet-js';
import { refuse } from '#contracts';
import { type Epanet, IN_CONTROL, withEpanet } from './epanet.ts';
import {
  type Graph,
  type Link,
  linksAround,
  type LinkType,
  type Node,
  type NodeType,
  reachFrom,
  sourcesOf,
} from './graph.ts';
import { type InpDocument, LINK_SECTIONS, lineOf, NODE_SECTIONS } from './inp/document.ts';
import { type InpUnits, smoothWallIn, unitsOf } from './inp/inp-units.ts';
import type { Network } from './network.ts';

export interface OpenNetwork {
  readonly network: Network;
  readonly epanet: Epanet;
  readonly graph: Graph;
  readonly units: InpUnits;
  /** For each node: whether a link that nothing ever opens lies between it and every source. */
  readonly isShutOff: readonly boolean[];
}

// By EPANET's codes.
const NODE_TYPES: readonly NodeType[] = ['junction', 'reservoir', 'tank'];
const LINK_TYPES: readonly LinkType[] = [
  'pipe',
  'pipe',
  'pump',
  'prv',
  'psv',
  'pbv',
  'fcv',
  'valve',
  'gpv',
  'pcv',
];
const CHECK_VALVE = 0;

/** EPANET cannot solve a node that no link leads to. So each such group is tied to a source by a shut pipe, which is never shown. */
function withIslandsTied({ document, ids, hidden }: Network): {
  document: InpDocument;
  islands: Set<string>;
  ties: Set<string>;
} {
  const names = NODE_SECTIONS.flatMap((section) => document[section].map(({ tokens }) => tokens[0]));
  const sources = [...names.keys()].slice(document.JUNCTIONS.length).filter((at) => !hidden?.has(names[at]));
  if (sources.length === 0)
    refuse('invalid', '', 'The network has no source. It needs a reservoir or a tank.');
  const indexOf = new Map(names.map((name, at) => [name, at]));
  const links = LINK_SECTIONS.flatMap((section) => document[section]).map(({ tokens }) => ({
    from: indexOf.get(tokens[1]) ?? 0,
    to: indexOf.get(tokens[2]) ?? 0,
  }));
  const graph = { links, around: linksAround(names.length, links) };
  const via = [...reachFrom(sources, graph).via];
  const islands = new Set(names.filter((_, at) => via[at] === undefined));
  const ties = names.flatMap((name, at) => {
    if (via[at] !== undefined) return [];
    reachFrom([at], graph, undefined, via);
    return lineOf(
      ids.fresh('tie'),
      names[sources[0]],
      name,
      100,
      100,
      smoothWallIn(unitsOf(document)),
      0,
      'CLOSED',
    );
  });
  return {
    document: { ...document, PIPES: [...document.PIPES, ...ties] },
    islands,
    ties: new Set(ties.map(({ tokens }) => tokens[0])),
  };
}

function demandsOf(epanet: Epanet, index: number): number[] {
  return Array.from({ length: epanet.getNumberOfDemands(index) }, (_, at) =>
    epanet.getBaseDemand(index, at + 1),
  );
}

export function clearDemands(epanet: Epanet, index: number): void {
  demandsOf(epanet, index).forEach((_, at) => epanet.setBaseDemand(index, at + 1, 0));
  epanet.setNodeValue(index, NodeProperty.Emitter, 0);
}

/** A reservoir's pattern multiplies its head, which is often 1 for a pattern of levels. */
function highestLevelOf(epanet: Epanet, reservoir: number): number {
  const [head, pattern] = [NodeProperty.Elevation, NodeProperty.Pattern].map((property) =>
    epanet.getNodeValue(reservoir, property),
  );
  if (pattern === 0) return head;
  let highest = -Infinity;
  for (let period = epanet.getPatternLength(pattern); period > 0; period--)
    highest = Math.max(highest, head * epanet.getPatternValue(pattern, period));
  return highest;
}

function nodeAt(
  epanet: Epanet,
  index: number,
  { length }: InpUnits,
  islands: ReadonlySet<string>,
  { hidden }: Network,
): Node {
  const [id, type] = [epanet.getNodeId(index), NODE_TYPES[epanet.getNodeType(index)]];
  const metres = (property: NodeProperty): number => length * epanet.getNodeValue(index, property);
  const elevation =
    type === 'reservoir' ? length * highestLevelOf(epanet, index) : metres(NodeProperty.Elevation);
  const hasEmitter = type === 'junction' && epanet.getNodeValue(index, NodeProperty.Emitter) > 0;
  const draws = hasEmitter || (type === 'junction' && demandsOf(epanet, index).some((demand) => demand > 0));
  const [lowestHead, highestHead] = [NodeProperty.MinLevel, NodeProperty.MaxLevel].map(
    (level) => elevation + (type === 'tank' ? metres(level) : 0),
  );
  const feeds = type === 'junction' && demandsOf(epanet, index).some((demand) => demand < 0);
  return {
    id,
    type,
    elevation,
    draws,
    hasEmitter,
    feeds,
    isIsland: islands.has(id),
    isHidden: hidden?.has(id) ?? false,
    lowestHead,
    highestHead,
  };
}

function curveEndsOf(epanet: Epanet, pump: number, units: InpUnits): Pick<Link, 'shutoffHead' | 'lastFlow'> {
  const curve = epanet.getHeadCurveIndex(pump);
  if (curve === 0) return {};
  const points = epanet.getCurveLenth(curve);
  const [first, second] = [1, Math.min(2, points)].map((point) => epanet.getCurveValue(curve, point));
  // EPANET takes a pump with one point to shut off at four thirds of its head, and carries any other's first line on.
  const highest =
    points === 1 ? (first.y * 4) / 3 : first.y + (first.x * (first.y - second.y)) / (second.x - first.x);
  return {
    shutoffHead: highest * units.length,
    lastFlow: points === 3 ? epanet.getCurveValue(curve, 3).x * units.flow : undefined,
  };
}

function shutOffForGood(graph: Graph): boolean[] {
  const mayOpen = (at: number): boolean => {
    const { startsClosed, type, isControlled } = graph.links[at];
    return !startsClosed || type === 'pump' || isControlled;
  };
  return Array.from(reachFrom(sourcesOf(graph), graph, mayOpen).via, (via) => via === undefined);
}

function linkAt(
  epanet: Epanet,
  index: number,
  units: InpUnits,
  nodes: readonly Node[],
  ties: ReadonlySet<string>,
  { hidden }: Network,
): Link {
  const [id, code, { node1, node2 }] = [
    epanet.getLinkId(index),
    epanet.getLinkType(index),
    epanet.getLinkNodes(index),
  ];
  const value = (property: LinkProperty): number => epanet.getLinkValue(index, property);
  const type = LINK_TYPES[code];
  // A valve that is fixed open or shut has no setting.
  const setting =
    value(LinkProperty.InitStatus) > 1 ? value(LinkProperty.InitSetting) * units.pressure : undefined;
  return {
    id,
    type,
    from: node1 - 1,
    to: node2 - 1,
    length: units.length * value(LinkProperty.Length),
    diameter: units.diameter * value(LinkProperty.Diameter),
    roughness: value(LinkProperty.Roughness),
    minorLoss: value(LinkProperty.MinorLoss),
    isOneWay:
      code === CHECK_VALVE ||
      type === 'pump' ||
      ((type === 'prv' || type === 'psv') && setting !== undefined),
    startsClosed: value(LinkProperty.InitStatus) === 0,
    heldHead: type === 'prv' && setting !== undefined ? nodes[node2 - 1].elevation + setting : undefined,
    headDrop: type === 'pbv' ? setting : undefined,
    isControlled: value(IN_CONTROL) > 0 || (type === 'pump' && value(LinkProperty.LinkPattern) > 0),
    isHidden: ties.has(id) || (hidden?.has(id) ?? false),
    isTie: ties.has(id),
    ...(type === 'pump' && curveEndsOf(epanet, index, units)),
  };
}

/** The network in EPANET, ready to solve, for as long as the work takes. */
export function withNetwork<Result>(network: Network, work: (open: OpenNetwork) => Result): Promise<Result> {
  const { document, islands, ties } = withIslandsTied(network);
  const units = unitsOf(document);
  return withEpanet(document, (epanet) => {
    const indices = (type: CountType): number[] =>
      Array.from({ length: epanet.getCount(type) }, (_, at) => at + 1);
    const nodes = indices(CountType.NodeCount).map((index) => nodeAt(epanet, index, units, islands, network));
    const links = indices(CountType.LinkCount).map((index) =>
      linkAt(epanet, index, units, nodes, ties, network),
    );
    const graph = { nodes, links, around: linksAround(nodes.length, links) };
    const isShutOff = shutOffForGood(graph);
    // Otherwise EPANET would draw their water through the shut pipe.
    nodes.forEach(({ type }, at) => isShutOff[at] && type === 'junction' && clearDemands(epanet, at + 1));
    return work({
      network,
      epanet,
      units,
      graph,
      isShutOff,
    });
  });
}
