import { LinkProperty } from 'epanet-js';
import { type CubicMetresPerSecond, FOOT, type Metres } from '#units';
import { lineOf } from '../inp/document.ts';
import { smoothWallIn, unitsOf } from '../inp/inp-units.ts';
import type { Network } from '../network.ts';
import type { OpenNetwork } from '../open-network.ts';

// EPANET has one exponent for all emitters and one law for all demands, and those are the file's to set. So a stand is
// neither: it is an orifice with a check valve, which lets out into a reservoir at its own level.

export interface Tap {
  readonly flow: CubicMetresPerSecond;
  /** At which it gives that flow. */
  readonly pressure: Metres;
  readonly isRegulated: boolean;
}

export interface Outlets {
  readonly network: Network;
  /** Gives what opens so many of a stand's taps. */
  openerOf(open: OpenNetwork, stand: string): (count: number) => void;
}

/** EPANET starts every pipe at this velocity, so its first guess is each tap's rated flow. */
const VELOCITY = FOOT;
const EPANET_GRAVITY = 32.2 * FOOT;
const LENGTH: Metres = 0.001;
/** The share of one tap that stays open, since a check valve cannot be closed. */
const SHUT = 1e-6;

export function tapFlowAt({ flow, pressure, isRegulated }: Tap, given: Metres): CubicMetresPerSecond {
  return flow * Math.min(Math.sqrt(Math.max(0, given) / pressure), isRegulated ? 1 : Infinity);
}

export function withOutlets(network: Network, tap: Tap): Outlets {
  const { document, ids } = network;
  const units = unitsOf(document);
  const boreFor = (count: number): number =>
    Math.sqrt((4 * Math.max(count, SHUT) * tap.flow) / (Math.PI * VELOCITY)) / units.diameter;
  const loss = (2 * EPANET_GRAVITY * tap.pressure) / VELOCITY ** 2;
  const [JUNCTIONS, RESERVOIRS] = [[...document.JUNCTIONS], [...document.RESERVOIRS]];
  const [PIPES, VALVES] = [[...document.PIPES], [...document.VALVES]];
  const hidden = new Map(network.hidden);
  const parts = new Map<string, { orifice: string; regulator?: string }>();
  for (const {
    tokens: [stand, level],
  } of document.JUNCTIONS) {
    const count = network.taps.get(stand);
    if (!count) continue;
    // Each part is a node, and the link of the same name that leads to it.
    const part = (): string => {
      const id = ids.fresh('~tap');
      hidden.set(id, stand);
      return id;
    };
    const size = [LENGTH / units.length, boreFor(count), smoothWallIn(units)];
    const orifice = part();
    PIPES.push(lineOf(orifice, stand, orifice, ...size, loss, 'CV'));
    if (!tap.isRegulated) {
      RESERVOIRS.push(lineOf(orifice, level));
      parts.set(stand, { orifice });
      continue;
    }
    const [regulator, air] = [part(), part()];
    JUNCTIONS.push(lineOf(orifice, level), lineOf(regulator, level));
    RESERVOIRS.push(lineOf(air, level));
    VALVES.push(lineOf(regulator, orifice, regulator, boreFor(count), 'FCV', tap.flow / units.flow));
    PIPES.push(lineOf(air, regulator, air, ...size));
    parts.set(stand, { orifice, regulator });
  }
  return {
    network: { ...network, hidden, document: { ...document, JUNCTIONS, RESERVOIRS, PIPES, VALVES } },
    openerOf({ epanet }, stand) {
      const { orifice, regulator } = parts.get(stand) as { orifice: string; regulator?: string };
      const [pipe, valve] = [epanet.getLinkIndex(orifice), regulator && epanet.getLinkIndex(regulator)];
      return (count) => {
        epanet.setLinkValue(pipe, LinkProperty.Diameter, boreFor(count));
        if (valve) epanet.setLinkValue(valve, LinkProperty.InitSetting, (count * tap.flow) / units.flow);
      };
    },
  };
}
