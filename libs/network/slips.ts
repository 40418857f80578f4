import { median } from 'd3-array';
import { Option } from 'epanet-js';
import { counted } from '#presentation';
import type { PipeworkFinding } from '#station';
import { figure, HOUR, type Metres, type Phrase, quoted, say } from '#units';
import type { Link } from './graph.ts';
import { startsWith } from './inp/document.ts';
import type { OpenNetwork } from './open-network.ts';

// Values that EPANET takes without a word, and that no waterworks has. Published models have single pipes of any bore
// and length, which stand for something else, so those two are judged by the network as a whole.

const MOST_IDS = 200;
const HIGHEST_GROUND: Metres = 9000;
const WIDEST_TANK: Metres = 500;
const [NARROWEST_BORE, WIDEST_BORE]: Metres[] = [0.0095, 3];
/** In metres a second. */
const FASTEST = 10;

/** Published models go down to a C of 5, and up to a roughness of 30 mm. */
const WALLS = {
  'H-W': { least: 3, most: 500, formula: 'Hazen–Williams', meaning: 'a C, which is about 60 to 150' },
  'D-W': { least: 0, most: 50, formula: 'Darcy–Weisbach', meaning: "the height of the wall's bumps" },
  'C-M': { least: 0, most: 0.1, formula: 'Chezy–Manning', meaning: 'an n, which is about 0.01' },
};

type Slip = PipeworkFinding | false;

function slip(severity: 'fail' | 'warn', message: Phrase, remedy: Phrase, ids?: string[]): PipeworkFinding {
  return { code: 'unit-slip', severity, message, remedy, ids: ids?.slice(0, MOST_IDS) };
}

function namesOf({ network }: OpenNetwork, parts: readonly { id: string }[]): string[] {
  return parts.map(({ id }) => network.ids.forUser(id));
}

const firstOf = (ids: readonly string[], noun: string): string =>
  ids.length > 1 ? ` It is the first of ${counted(ids.length, noun)}.` : '';

function wallSlip(open: OpenNetwork, pipes: readonly Link[]): Slip {
  const { least, most, formula, meaning } = WALLS[open.units.formula];
  const odd = pipes.filter(({ roughness }) => roughness < least || roughness > most);
  const ids = namesOf(open, odd);
  return (
    odd.length > 0 &&
    slip(
      // A few such pipes may be meant as throttles.
      odd.length >= pipes.length / 2 ? 'fail' : 'warn',
      say`Pipe ${quoted(ids[0])} has a roughness of ${String(Number(odd[0].roughness.toPrecision(6)))}, but the formula is ${formula}, where that is ${meaning}.${firstOf(ids, 'pipe')}`,
      say`Name the formula that the figures are for, as HEADLOSS H-W or D-W under [OPTIONS], or correct the roughness.`,
      ids,
    )
  );
}

function boreSlip({ units }: OpenNetwork, pipes: readonly Link[]): Slip {
  const bore = median(pipes, ({ diameter }) => diameter) ?? NARROWEST_BORE;
  return (
    (bore < NARROWEST_BORE || bore > WIDEST_BORE) &&
    slip(
      'warn',
      say`Half of the pipes have a bore of ${figure(bore, 'diameter')} or ${bore > WIDEST_BORE ? 'more' : 'less'}.`,
      say`Check the unit of the diameters. An INP file with these flow units has them in ${units.isMetric ? 'millimetres' : 'inches'}.`,
    )
  );
}

function lengthSlip(open: OpenNetwork, pipes: readonly Link[]): Slip {
  const { nodes } = open.graph;
  // A source's level says nothing of the ground beside it.
  const laid = pipes.filter(
    ({ from, to }) => nodes[from].type === 'junction' && nodes[to].type === 'junction',
  );
  const short = laid.filter(
    ({ from, to, length }) => 1.5 * length < Math.abs(nodes[from].elevation - nodes[to].elevation),
  );
  const ids = namesOf(open, short);
  return (
    short.length > laid.length / 2 &&
    slip(
      'warn',
      say`Pipe ${quoted(ids[0])} is ${figure(short[0].length, 'length')} long, which is less than the height between its ends.${firstOf(ids, 'pipe')}`,
      say`Check the units of the lengths and the elevations. An INP file has both in ${open.units.isMetric ? 'metres' : 'feet'}.`,
      ids,
    )
  );
}

function levelSlip(open: OpenNetwork): Slip {
  const high = open.graph.nodes.filter(
    ({ isHidden, highestHead }) => !isHidden && highestHead > HIGHEST_GROUND,
  );
  const ids = namesOf(open, high);
  return (
    high.length > 0 &&
    slip(
      'warn',
      say`Node ${quoted(ids[0])} has a level of ${figure(high[0].highestHead, 'length')}, which is above any ground.${firstOf(ids, 'node')}`,
      say`Check its unit. A reservoir's pattern multiplies its head, so a pattern of levels needs a head of 1.`,
      ids,
    )
  );
}

function tankSlip(open: OpenNetwork): Slip {
  const wide = open.network.document.TANKS.flatMap(({ tokens: [id, , , , , width, , curve = '*'] }) => {
    const diameter = Number(width) * open.units.length;
    return curve === '*' && diameter > WIDEST_TANK ? { id, diameter } : [];
  });
  const ids = namesOf(open, wide);
  return (
    wide.length > 0 &&
    slip(
      'warn',
      say`Tank ${quoted(ids[0])} is ${figure(wide[0].diameter, 'length')} across, so it hardly empties.${firstOf(ids, 'tank')}`,
      say`Check the unit. Unlike a pipe's, a tank's diameter is in ${open.units.isMetric ? 'metres' : 'feet'} in an INP file.`,
      ids,
    )
  );
}

function optionSlips({ epanet, units, network }: OpenNetwork): Slip[] {
  const [viscosity, gravity] = [Option.SpViscos, Option.SpGravity].map((option) => epanet.getOption(option));
  const times = (value: number): string => `${Number(value.toPrecision(3))} times that of water`;
  const step = network.document.TIMES.findLast(
    ({ tokens }) => startsWith(tokens[0], 'PATT') && startsWith(tokens[1], 'TIME'),
  )?.tokens;
  return [
    units.formula === 'D-W' &&
      (viscosity > 50 || viscosity < 0.1) &&
      slip(
        'warn',
        say`The VISCOSITY makes the liquid's ${times(viscosity)}.`,
        say`Give 1 for water. EPANET reads 0.001 or less as ${units.isMetric ? 'm²/s' : 'ft²/s'}, and never as Pa·s.`,
      ),
    gravity > 20 &&
      slip(
        'warn',
        say`The SPECIFIC GRAVITY makes the liquid's density ${times(gravity)}.`,
        say`Give 1 for water.`,
      ),
    step?.length === 3 &&
      Number(step[2]) > 24 &&
      slip(
        'warn',
        say`The PATTERN TIMESTEP has no unit, so each factor of a pattern lasts ${figure(Number(step[2]) * HOUR, 'hours')}.`,
        say`Write its unit after it: SECONDS, MINUTES, HOURS or DAYS.`,
      ),
  ];
}

const givenPipes = ({ graph }: OpenNetwork): Link[] =>
  graph.links.filter(({ type, isHidden }) => type === 'pipe' && !isHidden);

/** Those that show before anything is solved. */
export function slipFindings(open: OpenNetwork): Slip[] {
  const pipes = givenPipes(open);
  return [
    wallSlip(open, pipes),
    boreSlip(open, pipes),
    lengthSlip(open, pipes),
    levelSlip(open),
    tankSlip(open),
    ...optionSlips(open),
  ];
}

/** From each link's highest velocity. */
export function flowSlip({ graph }: OpenNetwork, velocities: ArrayLike<number>): Slip {
  const usual =
    median(graph.links, ({ isHidden }, at) =>
      !isHidden && velocities[at] > 0 ? velocities[at] : undefined,
    ) ?? 0;
  return (
    usual > FASTEST &&
    slip(
      'warn',
      say`Water moves at ${figure(usual, 'velocity')} or more in half of the pipes.`,
      say`Check the units of the demands and the diameters. A day's litres may have been given as litres a second.`,
    )
  );
}
