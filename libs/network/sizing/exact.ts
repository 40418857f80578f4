import { circleArea } from '#hydraulics';
import { frontierOf, last, sumOf } from '#numerics';
import { type Highs, Programme } from '#lp-solver';
import type { Metres } from '#units';
import { otherEnd } from '../graph.ts';
import { type SizingContext, lossIn, type Segment, type Slot } from './sizing-context.ts';
import type { Size } from './sizes.ts';
import type { Tree } from './tree.ts';

export interface Design {
  /** For each slot. */
  readonly segments: readonly (readonly Segment[])[];
  readonly provenOptimal: boolean;
}

interface Choice {
  readonly size: Size;
  /** Under each load. */
  readonly losses: readonly Metres[];
}

/** Nobody joints in a shorter piece. */
const SHORTEST_SEGMENT: Metres = 1;
/** No node can lose this much, and a larger factor only upsets the solver. */
const ABSURD_LOSS: Metres = 1e5;

/** Least friction first. Where no size keeps within the limits, the nearest stands, and the check says that it fails. */
function choicesFor({ link, length, sizes, diameters }: Slot, context: SizingContext, tree: Tree): Choice[] {
  const { from, to } = context.open.graph.links[link];
  const fed = tree.via[to] === link ? to : from;
  const flows = tree.loads.map((load) => load.flows[fed]);
  const pressure = Math.max(
    ...[from, to].map((end) => tree.highestHeads[end] - context.open.graph.nodes[end].elevation),
  );
  const choiceOf = (size: Size): Choice => ({
    size,
    losses: flows.map((flow) => lossIn(context, link, size, flow)),
  });
  const peak = Math.max(...flows.map(Math.abs));
  const worstOf = ({ losses }: Choice): Metres => Math.max(...losses.map(Math.abs));
  const allowed = sizes
    .filter(
      ({ diameter, headLimit }) =>
        peak / circleArea(diameter) <= context.maxVelocity && headLimit >= pressure,
    )
    .map(choiceOf)
    .filter((choice) => worstOf(choice) <= Math.min(ABSURD_LOSS, context.maxGradient * length))
    .sort(
      (first, second) =>
        worstOf(first) - worstOf(second) || first.size.pricePerMetre - second.size.pricePerMetre,
    );
  // Against an inflow, friction raises the head, so a dearer and narrower pipe may still be of use.
  const isOneWay = flows.every((flow) => flow >= -1e-9);
  const useful = isOneWay
    ? frontierOf(
        allowed,
        ({ size }) => size.pricePerMetre,
        (choice) => -worstOf(choice),
      ).reverse()
    : allowed;
  return useful.length > 0 ? useful : [choiceOf(last(diameters))];
}

/** Each length is rounded toward the larger size, so that no head is lost by it. */
function segmentsOf(choices: readonly Choice[], shares: readonly number[], length: Metres): Segment[] {
  const segments: Segment[] = [];
  let [share, laid] = [0, 0];
  choices.forEach(({ size }, at) => {
    share += shares[at];
    if (shares[at] * length < 1e-4 || share * length <= laid + 1e-4) return;
    const reach = Math.max(Math.ceil(100 * share * length - 1e-3) / 100, laid + SHORTEST_SEGMENT);
    const end = reach > length - SHORTEST_SEGMENT ? length : reach;
    segments.push({ size, length: end - laid });
    laid = end;
  });
  return segments.length > 0 ? segments : [{ size: choices[0].size, length }];
}

/**
 * The least-cost sizes of a branched network. Each pipe is a share of each size: whole shares make a mixed-integer
 * programme, and split pipes a linear one (Karmeli, Gadish and Meyers, 1968). `margin` is added to every need.
 * Where nothing serves every node, it gives the sizes with the least friction.
 */
export function sizeTree(
  highs: Highs,
  context: SizingContext,
  tree: Tree,
  { split, seconds, margin }: { split: boolean; seconds: number; margin: Metres },
): Design {
  const { links, nodes } = context.open.graph;
  const programme = new Programme();
  const scale =
    1000 / (sumOf(context.slots, ({ length, diameters }) => length * diameters[0].pricePerMetre) || 1000);
  const sized = new Map(
    context.slots.map((slot) => {
      const choices = choicesFor(slot, context, tree);
      const columns = choices.map(({ size }) =>
        programme.addColumn(scale * size.pricePerMetre * slot.length, 0, 1, !split),
      );
      programme.addRow(
        columns.map((column) => [column, 1]),
        1,
        1,
      );
      return [slot.link, { slot, choices, columns }];
    }),
  );
  tree.loads.forEach(({ drops, flows }, load) => {
    const heads: number[] = [];
    for (const node of tree.order) {
      const at = tree.via[node] as number;
      if (at < 0) {
        heads[node] = programme.addColumn(0, -drops[node], -drops[node]);
        continue;
      }
      const { heldHead = Infinity } = links[at];
      const need = context.needs[node];
      heads[node] = programme.addColumn(
        0,
        need <= heldHead ? Math.min(need + margin, heldHead) : need,
        Math.max(heldHead, need),
      );
      const { choices = [], columns = [] } = sized.get(at) ?? {};
      // Against an inflow the head grows with the friction, so the class must be held at work too.
      if (flows[node] < -1e-9 && choices.some(({ size }) => size.headLimit < Infinity))
        for (const end of [node, otherEnd(links[at], node)])
          programme.addRow(
            [
              [heads[end], 1],
              ...choices.map(
                ({ size }, choice) => [columns[choice], -Math.min(ABSURD_LOSS, size.headLimit)] as const,
              ),
            ],
            -Infinity,
            nodes[end].elevation - margin,
          );
      const friction = choices.map(({ losses }, choice) => [columns[choice], -losses[load]] as const);
      programme.addRow(
        [[heads[otherEnd(links[at], node)], 1], [heads[node], -1], ...friction],
        drops[node],
        heldHead < Infinity ? Infinity : drops[node],
      );
    }
  });
  // If time runs out before any whole answer, the split one rounded up will do.
  const best = programme.solve(highs, { seconds });
  const values = best.values ?? programme.solve(highs, { seconds, isRelaxed: true }).values;
  const segments = [...sized.values()].map(({ slot: { length }, choices, columns }) => {
    const shares = columns.map((column, at) => values?.[column] ?? Number(at === 0));
    return split
      ? segmentsOf(choices, shares, length)
      : [{ size: choices[shares.findIndex((share) => share > 1e-5)].size, length }];
  });
  return { segments, provenOptimal: best.values !== undefined && best.isProven };
}
