import { type InpLine, lineOf, startsWith } from './inp/document.ts';
import { smoothWallIn, unitsOf } from './inp/inp-units.ts';
import type { Network } from './network.ts';

/** In metres. At twice the valve's bore it loses next to nothing. */
const STUB_LENGTH = 0.1;

const isOfType = ({ tokens }: InpLine, ...types: string[]): boolean =>
  types.some((type) => startsWith(tokens[4], type));

/**
 * EPANET takes no regulating valve at a reservoir or a tank, nor straight after a pressure-reducing valve or before a
 * pressure-sustaining one. Each such end gets a short pipe, which is never shown.
 */
export function withValveStubs(network: Network): Network {
  const { document, ids } = network;
  const units = unitsOf(document);
  const sources = new Set([...document.RESERVOIRS, ...document.TANKS].map(({ tokens }) => tokens[0]));
  const heldBy = (type: string, end: number): Set<string> =>
    new Set(document.VALVES.flatMap((line) => (isOfType(line, type) ? line.tokens[end] : [])));
  const held = [undefined, heldBy('PRV', 2), heldBy('PSV', 1)];
  const levels = new Map(
    [...document.JUNCTIONS, ...document.RESERVOIRS, ...document.TANKS].map(
      ({ tokens }) => [tokens[0], tokens[1]] as const,
    ),
  );
  const positions = new Map(document.COORDINATES.map(({ tokens: [id, ...position] }) => [id, position]));
  const [JUNCTIONS, PIPES] = [[...document.JUNCTIONS], [...document.PIPES]];
  const COORDINATES = [...document.COORDINATES];
  const hidden = new Map<string, string>();
  const VALVES = document.VALVES.map((line) => {
    if (!isOfType(line, 'PRV', 'PSV', 'FCV')) return line;
    const tokens = [...line.tokens];
    for (const end of [1, 2]) {
      const node = tokens[end];
      if (!sources.has(node) && !held[end]?.has(node)) continue;
      const stub = ids.fresh(`${tokens[0]}-${end === 1 ? 'in' : 'out'}`);
      const size = [STUB_LENGTH / units.length, 2 * Number(tokens[3]), smoothWallIn(units)];
      const position = positions.get(node);
      JUNCTIONS.push(lineOf(stub, levels.get(node) as string, 0));
      PIPES.push(lineOf(stub, ...(end === 1 ? [node, stub] : [stub, node]), ...size));
      if (position) COORDINATES.push(lineOf(stub, ...position));
      hidden.set(stub, node);
      tokens[end] = stub;
    }
    return { ...line, tokens };
  });
  return { ...network, hidden, document: { ...document, JUNCTIONS, PIPES, VALVES, COORDINATES } };
}
