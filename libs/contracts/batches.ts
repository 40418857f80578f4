import { z } from 'zod';
import { MARGIN_NAMES, PRACTICES, STARTERS, SUPPLIES } from '#station';
import { designRequestSchema } from './requests/design.ts';
import { optional, unitsQuerySchema } from './requests/queries.ts';
import { problemSchema } from './responses/problem.ts';
import { fields, text } from './schema/fields.ts';
import { valueAndUnit } from './schema/quantity.ts';

const columnChoice = fields({
  field: z
    .string()
    .max(100)
    .nullable()
    .optional()
    .describe('A dotted path, or null to pass it through unread.'),
  unit: z.string().max(40).optional().describe("In place of the heading's."),
});

/** What a batch takes besides the parts of a design request. */
export const batchOptionsSchema = z.object({
  name: text(200).optional().describe('Of the programme, for the summary and the file.'),
  sheet: text(100).optional().describe('Of a workbook. Default: the first that lists sites.'),
  columns: z
    .record(
      z.string().max(1000),
      z.union([z.string().max(100).nullable(), columnChoice], {
        error: 'Give a field, null, or { field, unit }.',
      }),
    )
    .optional()
    .describe('By heading, or by letter: what a column holds, where that is not what was understood.'),
  billChecks: z
    .boolean()
    .optional()
    .describe('Puts checks that do not fail on the bill too. Default: false.'),
});

export type BatchOptions = z.output<typeof batchOptionsSchema>;

const { name, limit, ...sharedFields } = designRequestSchema.shape;
export const SHARED_SETTINGS = Object.keys(sharedFields);

/** For the OpenAPI document. The shared parts are judged as a design request's are. */
export const batchSettingsSchema = batchOptionsSchema
  .extend(Object.fromEntries(SHARED_SETTINGS.map((part) => [part, z.unknown().optional()])))
  .meta({
    id: 'BatchSettings',
    description: "Any part of a DesignRequest holds for every row. A row's own cells come first.",
  });

export const batchQuerySchema = unitsQuerySchema.extend({
  settings: optional(z.string()).describe('BatchSettings as JSON, where the body is the file itself.'),
});

export const BATCH_FORMATS = ['xlsx', 'csv', 'json'] as const;
export type BatchFormat = (typeof BATCH_FORMATS)[number];

export const batchTemplateQuerySchema = unitsQuerySchema.extend({
  format: optional(z.enum(['xlsx', 'csv'])).describe('Default: xlsx.'),
});

export const jobFileQuerySchema = fields({
  format: optional(z.enum(BATCH_FORMATS)).describe('For a batch. Default: that of the upload.'),
});

const count = z.int();

const columnSchema = z
  .strictObject({
    letter: z.string(),
    heading: z.string(),
    field: z.string().nullable().describe('Null where it passes through unread.'),
    label: z.string().optional(),
    unit: z.string().optional(),
    example: z.string().describe('Its first cell that is not blank.'),
    note: z.string().optional(),
  })
  .meta({ id: 'BatchColumn' });

export type BatchColumn = z.output<typeof columnSchema>;

const unitQuestionSchema = z.strictObject({
  letter: z.string().describe('Of a column whose numbers have no unit.'),
  units: z.array(z.string()).describe('The likely answers, with the usual one first.'),
});

export type UnitQuestion = z.output<typeof unitQuestionSchema>;

export const batchPreviewSchema = z
  .strictObject({
    sheet: z.string(),
    sheets: z.array(z.string()).describe('All that seem to list sites.'),
    designs: count,
    checks: count,
    columns: z.array(columnSchema),
    notes: z.array(z.string()),
    errors: problemSchema.shape.errors.unwrap().describe('What keeps the batch from running.'),
    unitQuestions: z
      .array(unitQuestionSchema)
      .describe('One for each error that a unit in `columns` would mend.'),
    refusedRows: z
      .array(z.strictObject({ row: count, name: z.string(), message: z.string() }))
      .describe('Those among the first 200 that cannot be read. They stop nothing.'),
    fields: z
      .array(
        z.strictObject({
          field: z.string(),
          label: z.string(),
          group: z.string(),
          usualUnit: z.string().optional(),
        }),
      )
      .describe('All that a column can hold.'),
  })
  .meta({ id: 'BatchPreview' });

export type BatchPreview = z.output<typeof batchPreviewSchema>;

/** Best first. */
export const ROW_VERDICTS = ['pass', 'warn', 'fail', 'no-design', 'refused'] as const;
export type RowVerdict = (typeof ROW_VERDICTS)[number];

const quantity = valueAndUnit.optional();
const figure = z.number().optional();
const words = z.string().optional();

const batchRowSchema = z
  .strictObject({
    row: count.describe('As the spreadsheet numbers it.'),
    name: z.string(),
    kind: z.enum(['design', 'check']),
    verdict: z.enum(ROW_VERDICTS),
    message: z.string(),
    rules: z.array(z.string()).describe('The codes of its findings.'),
    supply: z.enum(SUPPLIES).optional(),
    pump: words.describe('A catalog key, as the other parts are.'),
    pumpName: words,
    pumpDepth: quantity,
    riser: words,
    cable: words,
    main: words.describe('Its first pipe.'),
    engine: words.describe('Or generator.'),
    engineSpeed: quantity,
    pumpPulley: quantity,
    arrayPower: quantity,
    tank: quantity,
    flow: quantity,
    head: quantity,
    dailyVolume: quantity,
    dailyHours: quantity,
    dailyEnergy: quantity,
    dailyFuel: quantity,
    capitalCost: figure,
    yearlyCost: figure,
    lifeCycleCost: figure,
    costPerCubicMetre: figure,
    otherSupplies: z
      .array(z.strictObject({ supply: z.enum(SUPPLIES), lifeCycleCost: z.number() }))
      .optional()
      .describe('The best design on each.'),
    mainSections: z
      .array(z.strictObject({ pipe: z.string(), length: valueAndUnit }))
      .optional()
      .describe('From the wellhead, where the main is of several pipes.'),
    motor: words.describe('Its nameplate.'),
    starter: z.enum(STARTERS).optional(),
    regulation: words.describe('The setting of a valve or a speed drive.'),
    reliefValves: words.describe('The place, setting and flow of each.'),
    towerHeight: quantity,
    practice: z.enum(PRACTICES).optional().describe('Of a design, as are the fields below.'),
    marginsMissed: z.array(z.enum(MARGIN_NAMES)).optional(),
    waterFall: quantity.describe('How far the water may fall before the check fails.'),
    demandGrowth: figure.describe('The share by which the demand may grow before it fails.'),
    reason: words.describe('Why this design won.'),
  })
  .meta({ id: 'BatchRow' });

export type BatchRow = z.output<typeof batchRowSchema>;

export const ROW_SORTS = [
  'row',
  'name',
  'verdict',
  'supply',
  'pumpName',
  'flow',
  'head',
  'capitalCost',
  'lifeCycleCost',
  'costPerCubicMetre',
] as const satisfies readonly (keyof BatchRow)[];

export const rowsQuerySchema = fields({
  sort: optional(z.enum(ROW_SORTS)).describe('Default: row. Blanks come last.'),
  order: optional(z.enum(['ascending', 'descending'])),
  verdict: optional(z.enum(ROW_VERDICTS)),
  q: optional(z.string().max(200)).describe('Words that must all be in the name.'),
  offset: optional(z.coerce.number().int().min(0)),
  limit: optional(z.coerce.number().int().min(1).max(1000)).describe('Default: 100.'),
});

export type RowsQuery = z.output<typeof rowsQuerySchema>;

export const rowPageSchema = z
  .strictObject({ total: count.describe('Of the rows that match.'), items: z.array(batchRowSchema) })
  .meta({ id: 'BatchRows' });

export type RowPage = z.output<typeof rowPageSchema>;

export const rowRequestSchema = z
  .strictObject({
    answer: batchRowSchema,
    request: z
      .record(z.string(), z.unknown())
      .describe('For /v1/designs or /v1/checks, less any unreadable cell.'),
  })
  .meta({ id: 'BatchRowRequest' });

export type RowRequest = z.output<typeof rowRequestSchema>;

const tenderLineSchema = z
  .strictObject({
    item: z.string(),
    description: z.string(),
    key: words,
    sites: count,
    quantity: z.number(),
    unit: z.string(),
    unitPrice: z.number().nullable().describe('The mean, where it differs between sites.'),
    amount: z.number(),
    priceBasis: z.enum(['estimate', 'quoted', 'user', 'missing']),
    isIllustrative: z.boolean(),
  })
  .meta({ id: 'TenderLine' });

export type TenderLine = z.output<typeof tenderLineSchema>;

export const batchResultSchema = z
  .strictObject({
    name: words,
    rows: count,
    designs: count,
    checks: count,
    verdicts: z.record(z.enum(ROW_VERDICTS), count),
    rules: z
      .array(z.strictObject({ code: z.string(), severity: z.enum(['fail', 'warn']), rows: count }))
      .describe('How many rows have each finding.'),
    currency: z.string(),
    tender: z
      .strictObject({
        sites: count,
        supplies: z.partialRecord(z.enum(SUPPLIES), count),
        practices: z.partialRecord(z.enum(PRACTICES), count).optional().describe('Of the designs.'),
        missingMargins: count.optional().describe('The designs that miss a margin of recommended practice.'),
        withoutYield: count.optional().describe('The sites with neither a safe yield nor a pumping test.'),
        population: z.number().describe('Today, where it is given.'),
        dailyVolume: valueAndUnit,
        dailyFuel: valueAndUnit,
        capitalCost: z.number(),
        yearlyCost: z.number(),
        lifeCycleCost: z.number(),
      })
      .describe(
        'The sites on the bill: each design that was found, and with billChecks each check that does not fail.',
      ),
    billOfQuantities: z.array(tenderLineSchema),
    assumptions: z
      .array(
        z.strictObject({
          path: z.string(),
          meaning: z.string(),
          value: z.string(),
          source: z.string(),
          rows: count,
        }),
      )
      .describe(
        "Each default about the place or the prices of energy, each setting that stood in for a site's own figure, and how many rows used it.",
      ),
    columns: z.array(columnSchema),
    notes: z.array(z.string()),
  })
  .meta({ id: 'BatchResult' });

export type BatchResult = z.output<typeof batchResultSchema>;
