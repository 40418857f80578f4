import { z } from 'zod';
import { toSignificant } from '#numerics';
import { fromSi, type Measure, MEASURES } from '#units';
import { shown } from '../schema/present.ts';
import {
  assumptionsSchema,
  identityFields,
  measured,
  money,
  pipeworkFindingsSchema,
  ratio,
} from './parts.ts';

/** A trend is long, so it has a digit less. */
function trend(measure: Measure): z.ZodType<readonly number[], (number | null)[]> {
  return shown(z.array(z.number().nullable()), (values: readonly number[], { units, digits }) =>
    values.map((value) =>
      Number.isFinite(value) ? toSignificant(fromSi(value, MEASURES[measure][units]), digits - 1) : null,
    ),
  );
}

const verdict = z.enum(['pass', 'warn', 'fail']);
const flags = z.array(z.string()).optional().describe('The codes of the findings that it has a part in.');

const nodeSchema = z
  .strictObject({
    id: z.string(),
    type: z.string(),
    elevation: measured('length'),
    head: measured('head')
      .nullable()
      .describe('Null where it is cut off from every source, or nothing could be solved.'),
    pressure: measured('pressureHead').nullable(),
    demand: measured('flow').nullable().describe('Negative where water enters.'),
    taps: z.int().optional(),
    x: z.number(),
    y: z.number(),
    flags,
    later: z
      .strictObject({ head: trend('head'), pressure: trend('pressureHead'), demand: trend('flow') })
      .optional(),
  })
  .meta({ id: 'SolvedNode' });

const linkSchema = z
  .strictObject({
    id: z.string(),
    type: z.string(),
    from: z.string(),
    to: z.string(),
    key: z.string().optional().describe('In the catalog.'),
    length: measured('length').optional(),
    diameter: measured('diameter').optional(),
    flow: measured('flow').nullable().describe('Negative where it runs against the link.'),
    velocity: measured('velocity').nullable(),
    headLoss: measured('head').nullable().describe("Negative for a pump's gain."),
    status: z.enum(['open', 'closed']),
    vertices: z.array(z.array(z.number())).optional(),
    flags,
    later: z.strictObject({ flow: trend('flow'), velocity: trend('velocity') }).optional(),
  })
  .meta({ id: 'SolvedLink' });

const common = {
  name: z.string().optional(),
  verdict,
  findings: pipeworkFindingsSchema,
  notes: z.array(z.string()).describe('How the input was read, where that was not plain.'),
  assumptions: assumptionsSchema,
};

export const networkResponseSchema = z
  .strictObject({
    ...common,
    demandModel: z.enum(['fixed', 'pressure-driven']),
    laterTimes: z
      .array(measured('hours'))
      .describe(
        "Nodes and links are at time zero. Each `later` list has a value for each of these times, in that field's unit.",
      ),
    nodes: z.array(nodeSchema),
    links: z.array(linkSchema),
    isLaidOut: z.boolean().describe('Whether x and y were made up, since the network has none.'),
    components: z.array(z.strictObject(identityFields)),
  })
  .meta({ id: 'NetworkResponse' });

export type NetworkResponse = z.input<typeof networkResponseSchema>;

const size = {
  name: z.string(),
  key: z.string().optional(),
  diameter: measured('diameter'),
  length: measured('length'),
};

export const sizingResponseSchema = z
  .strictObject({
    ...common,
    cost: money.nullable().describe('Of the new pipe, by the metre. Null where nothing serves every node.'),
    currency: z.string().nullable().describe('Null where the prices came with a list of sizes.'),
    method: z.enum(['exact', 'search']),
    provenOptimal: z.boolean(),
    evaluations: z.int().describe('How many designs the search solved.'),
    pipes: z.array(
      z.strictObject({
        id: z.string(),
        isKept: z.boolean(),
        segments: z.array(z.strictObject(size)),
        cost: money,
      }),
    ),
    billOfQuantities: z.array(
      z.strictObject({
        ...size,
        quantity: ratio.describe('A catalog pipe is rounded up to whole lengths or coils.'),
        unit: z.string(),
        amount: money,
        priceBasis: z.enum(['estimate', 'quoted', 'user', 'missing']),
      }),
    ),
    unserved: z.array(
      z.strictObject({
        id: z.string(),
        pressure: measured('pressureHead').nullable(),
        needed: measured('pressureHead'),
      }),
    ),
    inp: z.string().nullable().describe('The sized network.'),
    network: z
      .unknown()
      .describe('A NetworkResponse: what EPANET makes of the sized network, or of the nearest to one.'),
  })
  .meta({ id: 'SizingResponse' });

export type SizingResponse = Omit<z.input<typeof sizingResponseSchema>, 'network'> & {
  network: NetworkResponse;
};

export const tapsResponseSchema = z
  .strictObject({
    ...common,
    runs: z.int(),
    leastFlow: measured('flow'),
    stands: z.array(
      z.strictObject({
        id: z.string(),
        taps: z.int(),
        openRuns: z.int().describe('The runs in which a tap here was open.'),
        chanceOfTooLittle: ratio.describe('For a tap that is open.'),
        lowestFlow: measured('flow').describe('Of one tap, as the next two are.'),
        meanFlow: measured('flow'),
        highestFlow: measured('flow'),
      }),
    ),
  })
  .meta({ id: 'TapsResponse' });

export type TapsResponse = z.input<typeof tapsResponseSchema>;
