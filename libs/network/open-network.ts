import { CountType, LinkProperty, NodeProperty } from 'epanet-js';
import { refuse } from '#contracts';
import { type Epanet, withEpanet } from './epanet.ts';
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
import { type InpUnits, unitsOf } from './inp/inp-units.ts';
import type { Network } from './network.ts';

export interface OpenNetwork {
  readonly network: Network;
  readonly epanet: Epanet;
  readonly graph: Graph;
  readonly units: InpUnits;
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
function withIslandsTied({ document, ids }: Network): {
  document: InpDocument;
  islands: Set<string>;
  ties: Set<string>;
} {
  const names = NODE_SECTIONS.flatMap((section) => document[section].map(({ tokens }) => tokens[0]));
  const firstSource = document.JUNCTIONS.length;
  if (firstSource === names.length)
    refuse('invalid', '', 'The network has no source. It needs a reservoir or a tank.');
  const indexOf = new Map(names.map((name, at) => [name, at]));
  const links = LINK_SECTIONS.flatMap((section) => document[section]).map(({ tokens }) => ({
    from: indexOf.get(tokens[1]) ?? 0,
    to: indexOf.get(tokens[2]) ?? 0,
  }));
  const graph = { links, around: linksAround(names.length, links) };
  const via = [...reachFrom([...names.keys()].slice(firstSource), graph).via];
  const islands = new Set(names.filter((_, at) => via[at] === undefined));
  const ties = names.flatMap((name, at) => {
    if (via[at] !== undefined) return [];
    reachFrom([at], graph, undefined, via);
    return lineOf(
      ids.fresh('tie'),
      names[firstSource],
      name,
      100,
      100,
      unitsOf(document).formula === 'H-W' ? 100 : 0.01,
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

export function demandsOf(epanet: Epanet, index: number): number[] {
  return Array.from({ length: epanet.getNumberOfDemands(index) }, (_, at) =>
    epanet.getBaseDemand(index, at + 1),
  );
}

export function clearDemands(epanet: Epanet, index: number): void {
  demandsOf(epanet, index).forEach((_, at) => epanet.setBaseDemand(index, at + 1, 0));
  epanet.setNodeValue(index, NodeProperty.Emitter, 0);
}

function nodeAt(epanet: Epanet, index: number, { length }: InpUnits, islands: ReadonlySet<string>): Node {
  const [id, type] = [epanet.getNodeId(index), NODE_TYPES[epanet.getNodeType(index)]];
  const metres = (property: NodeProperty): number => length * epanet.getNodeValue(index, property);
  const elevation = metres(NodeProperty.Elevation);
  const draws =
    type === 'junction' &&
    (demandsOf(epanet, index).some((demand) => demand > 0) ||
      epanet.getNodeValue(index, NodeProperty.Emitter) > 0);
  const [lowestHead, highestHead] = [NodeProperty.MinLevel, NodeProperty.MaxLevel].map(
    (level) => elevation + (type === 'tank' ? metres(level) : 0),
  );
  const feeds = type === 'junction' && demandsOf(epanet, index).some((demand) => demand < 0);
  return { id, type, elevation, draws, feeds, isIsland: islands.has(id), lowestHead, highestHead };
}

function curveEndsOf(epanet: Epanet, pump: number, units: InpUnits): Pick<Link, 'shutoffHead' | 'lastFlow'> {
  const curve = epanet.getHeadCurveIndex(pump);
  if (curve === 0) return {};
  const points = epanet.getCurveLenth(curve);
  const speed = epanet.getLinkValue(pump, LinkProperty.InitSetting) || 1;
  // EPANET takes a pump with one point to shut off at four thirds of its head.
  const highest = epanet.getCurveValue(curve, 1).y * (points === 1 ? 4 / 3 : 1);
  return {
    shutoffHead: highest * units.length * speed ** 2,
    lastFlow: points === 3 ? epanet.getCurveValue(curve, 3).x * units.flow : undefined,
  };
}

/** For each node: whether a link that nothing ever opens lies between it and every source. */
function shutOffForGood(graph: Graph, { CONTROLS, RULES }: InpDocument): boolean[] {
  const controlled = new Set([...CONTROLS, ...RULES].flatMap(({ tokens }) => tokens));
  const mayOpen = (at: number): boolean => {
    const { startsClosed, type, id } = graph.links[at];
    return !startsClosed || type === 'pump' || controlled.has(id);
  };
  return Array.from(reachFrom(sourcesOf(graph), graph, mayOpen).via, (via) => via === undefined);
}

function linkAt(
  epanet: Epanet,
  index: number,
  units: InpUnits,
  nodes: readonly Node[],
  ties: ReadonlySet<string>,
): Link {
  const [id, code, { node1, node2 }] = [
    epanet.getLinkId(index),
    epanet.getLinkType(index),
    epanet.getLinkNodes(index),
  ];
  const value = (property: LinkProperty): number => epanet.getLinkValue(index, property);
  const type = LINK_TYPES[code];
  // A valve that is fixed open has no setting, which EPANET gives as a huge negative one.
  const setting =
    type === 'prv' && value(LinkProperty.InitStatus) !== 1 ? value(LinkProperty.InitSetting) : -1;
  return {
    id,
    type,
    from: node1 - 1,
    to: node2 - 1,
    length: units.length * value(LinkProperty.Length),
    diameter: units.diameter * value(LinkProperty.Diameter),
    roughness: value(LinkProperty.Roughness),
    minorLoss: value(LinkProperty.MinorLoss),
    isOneWay: code === CHECK_VALVE || type === 'pump' || setting >= 0 || type === 'psv',
    startsClosed: value(LinkProperty.InitStatus) === 0,
    heldHead: setting >= 0 ? nodes[node2 - 1].elevation + setting * units.pressure : undefined,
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
    const nodes = indices(CountType.NodeCount).map((index) => nodeAt(epanet, index, units, islands));
    const links = indices(CountType.LinkCount).map((index) => linkAt(epanet, index, units, nodes, ties));
    const graph = { nodes, links, around: linksAround(nodes.length, links) };
    // Otherwise EPANET would draw their water through the shut pipe.
    shutOffForGood(graph, network.document).forEach(
      (isShutOff, at) => isShutOff && clearDemands(epanet, at + 1),
    );
    return work({
      network,
      epanet,
      units,
      graph,
    });
  });
}
