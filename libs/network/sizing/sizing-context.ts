import { LinkProperty, Option } from 'epanet-js';
import { type Catalog, refuse } from '#contracts';
import { frontierOf, last, leastBy, memoizeBriefly, sumOf } from '#numerics';
import type { Metres, MetresPerSecond } from '#units';
import { breakTankNodes } from '../graph.ts';
import { withSetting } from '../inp/document.ts';
import { EPANET_VISCOSITY } from '../models/from-model.ts';
import { timeStepsOf } from '../time-steps.ts';
import type { Network } from '../network.ts';
import type { OpenNetwork } from '../open-network.ts';
import { idsNamed, type Problem } from '../read-network.ts';
import { belowSprings } from '../springs.ts';
import { Standing } from '../standing.ts';
import { type HeadLoss, headLossBy } from './head-loss.ts';
import { type Size, sizesFor } from './sizes.ts';

/** A pipe that is to be sized. */
export interface Slot {
  readonly link: number;
  readonly length: Metres;
  /** Those that hold its standing pressure. */
  readonly sizes: readonly Size[];
  /** Of those, each that no other beats on price, friction and any strength that a pump may call for, cheapest first. */
  readonly diameters: readonly Size[];
}

/** What a sizing must meet, and what it may choose. */
export interface SizingContext {
  readonly open: OpenNetwork;
  readonly slots: readonly Slot[];
  /** The least head at each node, as a level. */
  readonly needs: readonly Metres[];
  readonly maxVelocity: MetresPerSecond;
  readonly maxGradient: number;
  readonly headLoss: HeadLoss;
}

/** A length of one size. A pipe's run from its upstream end. */
export interface Segment {
  readonly size: Size;
  readonly length: Metres;
}

/** Sizing is for the whole demand, whatever the pressure. */
export function withFixedDemand(network: Network): Network {
  const { document } = network;
  const isFixed = !document.OPTIONS.some(({ tokens }) => /^PDA$/i.test(tokens[2] ?? ''));
  return isFixed
    ? network
    : {
        ...network,
        document: { ...document, OPTIONS: withSetting(document.OPTIONS, 'DEMAND MODEL', 'DDA') },
      };
}

export function lossIn(
  { open, headLoss }: Pick<SizingContext, 'open' | 'headLoss'>,
  link: number,
  size: Size,
  flow: number,
): Metres {
  const own = open.graph.links[link];
  return headLoss({ ...own, diameter: size.diameter, roughness: size.roughness ?? own.roughness }, flow);
}

export function fitSize({ epanet, units, graph }: OpenNetwork, link: number, size: Size): void {
  epanet.setLinkValue(link + 1, LinkProperty.Diameter, size.diameter / units.diameter);
  epanet.setLinkValue(link + 1, LinkProperty.Roughness, size.roughness ?? graph.links[link].roughness);
}

export function fitLargest({ open, slots }: SizingContext): void {
  for (const { link, diameters } of slots) fitSize(open, link, last(diameters));
}

function needsOf({ request, limits, suctionLimitAt }: Problem, { graph, network }: OpenNetwork): Metres[] {
  const { nodes, links } = graph;
  // Below a pump's inlet or a break-pressure tank the pressure is low by design.
  const exempt = new Set([
    ...breakTankNodes(graph),
    ...links.flatMap(({ type, from }) => (type === 'pump' ? from : [])),
  ]);
  const { minPressure } = limits;
  const partFull = belowSprings(graph);
  return nodes.map(({ id, type, elevation, draws, isIsland, isHidden }, at) => {
    const isDrawn = draws || network.taps.has(id);
    if (type !== 'junction' || isHidden || (isIsland && !isDrawn)) return -Infinity;
    if (isDrawn) return elevation + minPressure;
    if (partFull.has(at)) return elevation;
    if (!exempt.has(at)) return elevation + (request.sizing?.minPressureElsewhere ?? minPressure);
    return (
      elevation -
      (links.some((link) => link.type === 'pump' && link.from === at) ? suctionLimitAt(elevation).head : 0)
    );
  });
}

export function sizingContextOf(problem: Problem, open: OpenNetwork, catalog: Catalog): SizingContext {
  const { request } = problem;
  const { graph, network, units, epanet } = open;
  const all = sizesFor(problem, units, catalog);
  const headLoss = headLossBy(units, epanet.getOption(Option.SpViscos) * EPANET_VISCOSITY);
  const kept = new Set([
    ...network.existing,
    ...idsNamed(request.sizing?.keep ?? [], network, 'PIPES', 'sizing.keep'),
  ]);
  const water = new Standing(open);
  for (const timeStep of timeStepsOf(open)) water.see(timeStep);
  const { heads: standing, shutoffHeads } = water.water();
  const strongest = (leastBy(all, ({ headLimit }) => -headLimit) as Size).headLimit;
  const classes = [...new Set(all.map(({ headLimit }) => headLimit))].sort((first, second) => first - second);
  const holding = memoizeBriefly((least: Metres) => all.filter(({ headLimit }) => headLimit >= least));
  // A working pump can put more on a pipe than standing water does.
  const lift = sumOf([...shutoffHeads.values()], (head) => head);
  const slots = graph.links.flatMap(
    ({ id, type, from, to, length, startsClosed, isControlled, isHidden }, link): Slot | [] => {
      if (type !== 'pipe' || isHidden || (startsClosed && !isControlled) || kept.has(id)) return [];
      const pressure = Math.max(...[from, to].map((end) => standing[end] - graph.nodes[end].elevation));
      // Where none holds it, the strongest are tried, and the check says that they fail.
      const [least, most] = [0, lift].map(
        (more) => classes.find((limit) => limit >= pressure + more) ?? strongest,
      );
      const frontiers = classes
        .filter((limit) => limit >= least && limit <= most)
        .flatMap((limit) =>
          frontierOf(
            holding(limit),
            ({ pricePerMetre }) => pricePerMetre,
            (size) => -lossIn({ open, headLoss }, link, size, 0.01),
          ),
        );
      const diameters = [...new Set(frontiers)].sort(
        (first, second) => first.pricePerMetre - second.pricePerMetre,
      );
      return { link, length, sizes: holding(least), diameters };
    },
  );
  if (slots.length === 0)
    refuse('invalid', 'sizing.keep', 'Every pipe is kept or closed, so there is none to size.');
  return {
    open,
    slots,
    needs: needsOf(problem, open),
    maxVelocity: request.limits?.maxVelocity ?? Infinity,
    maxGradient: request.sizing?.maxGradient ?? Infinity,
    headLoss,
  };
}
