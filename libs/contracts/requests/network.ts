import { z } from 'zod';
import { TAP_DEFAULTS } from '#station';
import { DAY } from '#units';
import { LIMITS } from '../errors.ts';
import { crossCheck, fields, label, list, type Report, text } from '../schema/fields.ts';
import { plain, quantity } from '../schema/quantity.ts';
import { RANGES } from '../schema/ranges.ts';
import { overridesOf } from './overrides.ts';
import {
  givenPipeFields,
  judgeGivenPipe,
  judgeLinePump,
  linePumpFields,
  pipeworkFields,
  wallFields,
} from './pipework.ts';
import { requireOneOf } from './place.ts';
import { optional, unitsQuerySchema } from './queries.ts';

const id = z.union([label(80), z.number().transform(String)], {
  error: ({ input }) => (input === undefined ? 'This is required.' : 'This must be text.'),
});
const level = quantity('length', [0, 500], "Above the tank's floor.").optional();
const pattern = list(plain([0, 1e6]), 8784, 1)
  .optional()
  .describe('What the demand is multiplied by, in each hour from the start. It repeats.');

export const NODE_TYPES = ['junction', 'tap', 'reservoir', 'tank', 'break-pressure'] as const;
export const LINK_TYPES = ['pipe', 'pump', 'prv', 'psv', 'fcv', 'valve'] as const;

/** Reports each field that is given and does not belong to this type. */
function refuseStrangers(
  given: Record<string, unknown>,
  type: string,
  own: readonly string[],
  report: Report,
): void {
  for (const [name, value] of Object.entries(given))
    if (value !== undefined && !own.includes(name))
      report([name], `This does not count for the type "${type}".`);
}

const NODE_FIELDS = {
  junction: ['demand', 'pattern', 'taps'],
  tap: ['demand', 'pattern', 'taps'],
  reservoir: [],
  tank: ['level', 'minLevel', 'maxLevel', 'diameter', 'volume'],
  'break-pressure': [],
};

const nodeSchema = crossCheck(
  fields({
    id,
    type: z
      .enum(NODE_TYPES)
      .optional()
      .describe('Default: junction. A reservoir, such as a spring, never runs out.'),
    elevation: quantity(
      'altitude',
      [-3000, 9000],
      "The ground's, a reservoir's water's, or a tank's floor's.",
    ),
    demand: quantity(
      'flow',
      [-10, 10],
      "Negative for an inflow. Default: that of all the node's taps.",
    ).optional(),
    taps: z.int().min(0).max(100).optional().describe('Default: 1 for the type tap.'),
    pattern,
    level: level.describe('At the start. Default: full, or nearly empty for sizing at one moment.'),
    minLevel: level,
    maxLevel: level,
    diameter: quantity('length', [0.1, 1000], 'Of a tank.').optional(),
    volume: quantity('volume', [0.01, 1e7], 'Of a tank when full, in place of diameter.').optional(),
    x: plain([-1e12, 1e12]).optional(),
    y: plain([-1e12, 1e12]).optional(),
  }),
  ['type', 'level', 'minLevel', 'maxLevel'],
  (node, report) => {
    const { type = 'junction', level: start, minLevel = 0, maxLevel } = node;
    refuseStrangers(node, type, ['id', 'type', 'elevation', 'x', 'y', ...NODE_FIELDS[type]], report);
    if ((node.x === undefined) !== (node.y === undefined))
      report([node.x === undefined ? 'x' : 'y'], 'Give both x and y, or neither.');
    if (type !== 'tank') return;
    requireOneOf(['diameter', 'volume'], node, report);
    if (maxLevel === undefined)
      report(['maxLevel'], 'This is required: the depth of water when the tank is full.');
    else if (maxLevel <= minLevel) report(['maxLevel'], 'This must be above the lowest level.');
    else if (start !== undefined && (start < minLevel || start > maxLevel))
      report(['level'], 'This must be between the lowest and the highest level.');
  },
).meta({ id: 'NetworkNode' });

const LINK_FIELDS = {
  pipe: ['length', 'k', 'existing', ...Object.keys(givenPipeFields)],
  pump: ['power', ...Object.keys(linePumpFields)],
  prv: ['pressure', 'diameter', 'k'],
  psv: ['pressure', 'diameter', 'k'],
  fcv: ['flow', 'diameter', 'k'],
  valve: ['diameter', 'k'],
};

export function typeOfLink(link: {
  type?: (typeof LINK_TYPES)[number];
  pump?: unknown;
  curve?: unknown;
  duty?: unknown;
  power?: unknown;
}): (typeof LINK_TYPES)[number] {
  return link.type ?? ((link.pump ?? link.curve ?? link.duty ?? link.power) === undefined ? 'pipe' : 'pump');
}

const linkSchema = crossCheck(
  fields({
    id: id.optional().describe('Default: its two nodes.'),
    from: id,
    to: id,
    type: z
      .enum(LINK_TYPES)
      .optional()
      .describe(
        'Default: pipe, or pump if it names one. A prv holds the pressure after it down, a psv that before it up, and an fcv limits the flow.',
      ),
    status: z
      .enum(['open', 'closed', 'check'])
      .optional()
      .describe('"check" puts a non-return valve in a pipe.'),
    length: quantity('length', [0.001, RANGES.distance[1]]).optional(),
    ...givenPipeFields,
    k: plain([0, 1e9], 'The loss coefficient of its fittings, or of a valve.').optional(),
    existing: z.boolean().optional().describe('Sizing keeps it as it is.'),
    ...linePumpFields,
    power: quantity('power', RANGES.power, 'What a pump gives the water, at any flow.').optional(),
    pressure: quantity('pressureHead', RANGES.head, 'The setting of a prv or psv.').optional(),
    flow: quantity('flow', RANGES.ratedFlow, 'The setting of an fcv.').optional(),
  }),
  ['type', 'pump', 'speed', 'curve'],
  (link, report) => {
    const type = typeOfLink(link);
    refuseStrangers(link, type, ['id', 'from', 'to', 'type', 'status', ...LINK_FIELDS[type]], report);
    const needed = {
      pipe: 'length',
      prv: 'pressure',
      psv: 'pressure',
      fcv: 'flow',
      valve: 'k',
      pump: 'from',
    }[type] as keyof typeof link;
    if (link[needed] === undefined && needed !== 'from')
      report([needed], `This is required for the type "${type}".`);
    if (link.status === 'check' && type !== 'pipe') report(['status'], 'Only a pipe takes "check".');
    if (type === 'pipe') judgeGivenPipe(link, report);
    if (type !== 'pump') return;
    requireOneOf(['pump', 'curve', 'duty', 'power'], link, report);
    judgeLinePump(link, report);
  },
).meta({ id: 'NetworkLink' });

export type NodeRequest = z.output<typeof nodeSchema>;
export type LinkRequest = z.output<typeof linkSchema>;

const sizeSchema = fields({
  name: text(200).optional(),
  diameter: quantity('diameter', RANGES.diameter, 'Inside.'),
  pricePerMetre: plain([0, 1e12]),
  ...wallFields,
}).meta({ id: 'PipeSize' });

const sizingSchema = fields({
  sizes: z
    .union(
      [
        z.string().describe('A table with the columns diameter and cost per metre.'),
        list(sizeSchema, LIMITS.pipeSizes, 1),
      ],
      { error: 'Give a list of sizes, or a table as text.' },
    )
    .optional()
    .describe("Default: the catalog's mains."),
  minPressureElsewhere: quantity(
    'pressureHead',
    [0, 2000],
    'Where no water is drawn. Default: limits.minPressure.',
  ).optional(),
  maxGradient: quantity('lineGradient', [1e-6, 10], 'Head lost for each length of pipe.').optional(),
  split: z.boolean().optional().describe('Lets a pipe of a branched network change size along its length.'),
  keep: list(id, LIMITS.networkLinks).optional().describe('Pipes that exist already.'),
  seconds: plain([0.1, 86_400], 'The most to search for. Default: 25.').optional(),
  seed: z.int().min(1).max(2_000_000_000).optional(),
}).meta({ id: 'Sizing' });

const network = fields({
  name: text(200).optional(),
  inp: z.string().optional().describe("An EPANET input file's text."),
  tables: fields({ nodes: z.string(), pipes: z.string() })
    .optional()
    .describe('As CSV, or as a spreadsheet copies them.'),
  nodes: list(nodeSchema, 2 * LIMITS.networkLinks, 2).optional(),
  links: list(linkSchema, LIMITS.networkLinks, 1).optional(),
  pattern: pattern.describe('For every demand that has none of its own. Not for an INP file.'),
  duration: quantity(
    'hours',
    [0, 366 * DAY],
    "Default: an INP file's own, a day if there is a pattern, or else one moment.",
  ).optional(),
  reportStep: quantity('hours', [60, 366 * DAY], "Default: an INP file's own, or an hour.").optional(),
  demandModel: z
    .enum(['fixed', 'pressure-driven'])
    .optional()
    .describe('Pressure-driven demand falls off below limits.minPressure.'),
  taps: fields({
    ...overridesOf(TAP_DEFAULTS),
    nodes: z
      .record(z.string().max(80), z.int().min(0).max(100))
      .optional()
      .describe('How many taps each node has, as for an INP file.'),
    regulated: z
      .boolean()
      .optional()
      .describe('Whether each tap is held to its flow, however high the pressure.'),
    runs: z.int().min(10).max(100_000).optional().describe('Default: 2,000.'),
    seed: z.int().min(1).max(2_000_000_000).optional(),
  }).optional(),
  sizing: sizingSchema.optional(),
  ...pipeworkFields,
});

export const networkRequestSchema = crossCheck(network, [], (given, report) => {
  requireOneOf(['inp', 'tables', 'nodes'], given, report);
  if ((given.nodes === undefined) !== (given.links === undefined))
    report([given.nodes ? 'links' : 'nodes'], 'Give both nodes and links.');
  if (given.inp !== undefined && given.pattern) report(['pattern'], 'An INP file has its own patterns.');
  if (given.inp !== undefined && given.parameters?.frictionMethod)
    report(['parameters', 'frictionMethod'], 'An INP file names its own formula.');
}).meta({ id: 'NetworkRequest' });

export type NetworkRequest = z.output<typeof networkRequestSchema>;

export const networkSettingsQuerySchema = unitsQuerySchema.extend({
  settings: optional(z.string()).describe(
    'The rest of a NetworkRequest as JSON, where the body is an INP or XLSX file.',
  ),
});

export const networkQuerySchema = networkSettingsQuerySchema.extend({
  format: optional(z.enum(['json', 'inp', 'csv', 'xlsx'])).describe(
    '"inp" gives the network itself, unsolved.',
  ),
  table: optional(z.enum(['nodes', 'links'])).describe('For csv. Default: nodes.'),
  q: optional(z.string().max(200)).describe('For csv and xlsx: words that must be in the id or type.'),
  flagged: optional(z.stringbool()).describe('For csv and xlsx: only what has a finding.'),
});
