import { type InpLine, lineOf } from '../inp/document.ts';
import type { Network } from '../network.ts';
import type { SizingContext, Segment } from './sizing-context.ts';

export interface SizedNetwork {
  readonly network: Network;
  /** The ids of the links that stand for each slot. */
  readonly linksOf: readonly (readonly string[])[];
}

/** A pipe that changes size gets a junction there. `isBackward` says that a pipe is fed from its second node. */
export function withSizes(
  { open, slots }: SizingContext,
  design: readonly (readonly Segment[])[],
  isBackward: (link: number) => boolean,
): SizedNetwork {
  const { network, graph, units } = open;
  const { document, ids } = network;
  const pipes = new Map(network.pipes);
  const coordinates = new Map(
    document.COORDINATES.map(({ tokens: [id, x, y] }) => [id, [Number(x), Number(y)]]),
  );
  const given = new Map(document.PIPES.map((line) => [line.tokens[0], line]));
  const [junctions, positions, replaced] = [[] as InpLine[], [] as InpLine[], new Map<string, InpLine[]>()];
  const linksOf = slots.map(({ link: at }, slot) => {
    const link = graph.links[at];
    const [from, to] = [graph.nodes[link.from], graph.nodes[link.to]];
    const line = given.get(link.id) as InpLine;
    const segments = isBackward(at) ? design[slot].toReversed() : design[slot];
    let [start, laid] = [from.id, 0];
    const lines = segments.map(({ size, length }, part) => {
      const id = part === 0 ? link.id : ids.partOf(link.id, `.${part + 1}`);
      const end =
        part === segments.length - 1 ? to.id : ids.partOf(link.id, `.joint${part > 0 ? part + 1 : ''}`);
      const share = (laid += length) / link.length;
      if (end !== to.id) {
        // A source's level says nothing of the ground beside it.
        const [first, second] = [
          from.type === 'junction' ? from : to,
          to.type === 'junction' ? to : from,
        ].map(({ elevation }) => elevation);
        junctions.push(lineOf(end, (first + share * (second - first)) / units.length, 0));
        const [here, there] = [coordinates.get(from.id), coordinates.get(to.id)];
        if (here && there)
          positions.push(lineOf(end, ...here.map((value, axis) => value + share * (there[axis] - value))));
      }
      pipes.set(id, { pipe: size.pipe, headLimit: size.headLimit });
      const figures = [
        length / units.length,
        size.diameter / units.diameter,
        size.roughness ?? link.roughness,
        (link.minorLoss * length) / link.length,
      ];
      const written = {
        ...line,
        ...lineOf(id, start, end, ...figures, (part === 0 && line.tokens[7]) || 'OPEN'),
      };
      start = end;
      return written;
    });
    replaced.set(link.id, lines);
    return lines.map(({ tokens }) => tokens[0]);
  });
  const isSplit = (id: string): boolean => (replaced.get(id)?.length ?? 1) > 1;
  const sized = {
    ...document,
    JUNCTIONS: [...document.JUNCTIONS, ...junctions],
    PIPES: document.PIPES.flatMap((line) => replaced.get(line.tokens[0]) ?? line),
    ROUGHNESS: document.ROUGHNESS.filter(({ tokens }) => !replaced.has(tokens[0])),
    COORDINATES: [...document.COORDINATES, ...positions],
    VERTICES: document.VERTICES.filter(({ tokens }) => !isSplit(tokens[0])),
  };
  return { network: { ...network, document: sized, pipes }, linksOf };
}
