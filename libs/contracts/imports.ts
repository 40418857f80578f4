import { z } from 'zod';
import { differencesSchema, sheetKind } from './catalog-administration.ts';
import { optional, unitsQuerySchema } from './requests/queries.ts';
import { curvesResponseSchema } from './responses/catalog.ts';
import { fields } from './schema/fields.ts';

const field = z.string().max(100).nullable();
const unit = z.string().max(40);

export const importSettingsSchema = fields({
  kind: sheetKind.optional().describe('Needed only where the file does not tell.'),
  columns: z
    .record(
      z.string().max(1000),
      z.union([field, fields({ field: field.optional(), unit: unit.optional() })], {
        error: 'Give a field, null, or { field, unit }.',
      }),
    )
    .optional()
    .describe('By heading, or by letter: what a column holds. Null passes it over.'),
  shared: z
    .record(
      z.string().max(100),
      z.union([z.string().max(1000), z.number()], { error: 'Give text or a number, as a cell would.' }),
    )
    .optional()
    .describe('By field: what holds for every row that does not say, as in { "voltage": "230 V" }.'),
  units: z
    .record(z.string().max(100), unit)
    .optional()
    .describe('By field: the unit of figures that the sheet gives none for, as in { "flow": "m3/h" }.'),
  axis: z
    .enum(['flow', 'head'])
    .optional()
    .describe("What the figures along a grid's edge are, where the sheet does not say. Default: flow."),
  matches: z
    .record(z.string().max(1000), z.string().max(80).nullable())
    .optional()
    .describe("By a price list's item: the key that it prices. Null leaves it out."),
}).meta({ id: 'ImportSettings' });

const importQuery = {
  kind: optional(sheetKind).describe('Needed only where the file does not tell.'),
  settings: optional(z.string()).describe(
    'ImportSettings as JSON. The body may instead be a multipart form with the parts `file` and `settings`.',
  ),
};

export const importQuerySchema = fields({
  apply: optional(z.stringbool()).describe('Without it, nothing is stored and the answer is a preview.'),
  ...importQuery,
});
export const importPreviewQuerySchema = unitsQuerySchema.extend(importQuery);

const count = z.int();
const faults = z.array(z.strictObject({ path: z.string(), message: z.string() }));

const report = {
  applied: z.boolean(),
  catalogVersion: z.string().describe('Send it as If-Match, to apply exactly what was previewed.'),
  counts: z.strictObject({ added: count, changed: count, unchanged: count, refused: count }),
  notes: z.array(z.string()),
  rows: z
    .array(
      z.strictObject({
        place: z.string(),
        key: z.string(),
        status: z.enum(['added', 'changed', 'refused']),
        errors: faults,
        warnings: faults,
        differences: differencesSchema,
        price: z.string().optional().describe('What its price buys, in words.'),
      }),
    )
    .describe("All but the unchanged. A fault's path is its sheet, row and column."),
  matches: z
    .array(
      z.strictObject({
        place: z.string(),
        item: z.string().describe('As the settings name it.'),
        status: z.enum(['sure', 'doubtful', 'none', 'chosen']),
        key: z.string().nullable(),
        candidates: z.array(z.strictObject({ key: z.string(), name: z.string() })).describe('Best first.'),
      }),
    )
    .describe('For prices by name or code. A doubtful one is refused until the settings decide it.'),
};

export const importReportSchema = z.strictObject(report).meta({ id: 'ImportReport' });

export const importPreviewSchema = z
  .strictObject({
    ...report,
    errors: faults.describe('What keeps a table from being read. The path is a place, or a setting.'),
    kinds: z.array(sheetKind).describe('What the tables were taken to hold.'),
    columns: z.array(
      z.strictObject({
        id: z.string().describe('As the settings name it: its heading, or else its letter.'),
        heading: z.string(),
        example: z.string().describe('Its first cell that is not blank.'),
        field: z.string().nullable().describe('Null where it is passed over.'),
        unit: z.string().optional(),
        error: z.string().optional(),
      }),
    ),
    fields: z
      .array(
        z.strictObject({
          field: z.string(),
          label: z.string(),
          usualUnit: z.string().optional(),
          choices: z.array(z.string()).optional(),
          shared: z
            .enum(['needed', 'optional'])
            .optional()
            .describe('Where rows lack it, and the settings may give it once for all.'),
          lacksUnit: z.boolean().optional().describe('A grid gives it with no unit.'),
        }),
      )
      .describe('All that a column can hold.'),
    isAxisAssumed: z.boolean().describe('A grid does not say whether its edge holds flows or heads.'),
    curves: z.array(curvesResponseSchema).describe('Of the first 200 components that are added or changed.'),
  })
  .meta({ id: 'ImportPreview' });

export type ImportSettings = z.output<typeof importSettingsSchema>;
export type ImportReport = z.output<typeof importReportSchema>;
export type ImportPreview = z.input<typeof importPreviewSchema>;
