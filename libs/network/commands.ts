import { LinkProperty } from 'epanet-js';
import type { Link } from './graph.ts';
import type { OpenNetwork } from './open-network.ts';

/** What a link is told to do, as [STATUS] would say it. A number is a valve's setting or a pump's speed. */
export type Command = 'OPEN' | 'CLOSED' | number;

/** By link, for every pump and for whatever a control or a rule names. */
export type Commands = ReadonlyMap<number, Command>;

/** EPANET's states of a link. */
export const STATES = {
  tooMuchHead: 0,
  heldShut: 1,
  closed: 2,
  open: 3,
  active: 4,
  tooMuchFlow: 5,
  flowNotReached: 6,
  pressureNotReached: 7,
} as const;

function commandOf({ type }: Link, state: number, setting: number): Command {
  const status = state === STATES.closed ? 'CLOSED' : 'OPEN';
  if (type === 'pipe' || type === 'gpv') return status;
  if (type === 'pump') return status === 'CLOSED' ? status : setting;
  // A valve that is fixed open or shut has no setting, which EPANET gives as nought.
  return setting > 0 || state === STATES.active ? setting : status;
}

/** Gives what reads the commands at the time that EPANET has just solved. */
export function commandReader({ epanet, graph }: OpenNetwork): (states: readonly number[]) => Commands {
  const commanded = graph.links.flatMap(({ type, isControlled, isOneWay }, at) =>
    // A rule may name a check valve, but only to look at it.
    type === 'pump' || (isControlled && !(type === 'pipe' && isOneWay)) ? at : [],
  );
  return (states) =>
    new Map(
      commanded.map((at) => [
        at,
        commandOf(graph.links[at], states[at], epanet.getLinkValue(at + 1, LinkProperty.Setting)),
      ]),
    );
}
