import { z } from 'zod';
import { keySchema } from './components/described.ts';
import { KINDS } from './components/kinds.ts';
import { optional } from './requests/queries.ts';
import { fields, text } from './schema/fields.ts';

export const FILE_FORMATS = ['xlsx', 'csv', 'json'] as const;
export type FileFormat = (typeof FILE_FORMATS)[number];

/** What a sheet can hold: one kind of component, or only prices. */
export const sheetKind = z.enum([...KINDS, 'prices']);
export type SheetKind = z.output<typeof sheetKind>;

export const copySchema = fields({ key: keySchema, name: text(200).optional() }).meta({ id: 'Copy' });
export const revertSchema = fields({ revision: z.int().min(1) }).meta({ id: 'Revert' });

export const exportQuerySchema = fields({
  format: optional(z.enum(FILE_FORMATS)).describe('Default: json.'),
  kind: optional(sheetKind).describe('Default: every kind.'),
});
export const templateQuerySchema = fields({
  format: optional(z.enum(FILE_FORMATS)).describe('Default: xlsx.'),
  kind: sheetKind,
});
export const differencesSchema = z.array(
  z.strictObject({ path: z.string(), before: z.unknown(), after: z.unknown() }),
);

export const historySchema = z
  .strictObject({
    items: z.array(
      z.strictObject({
        revision: z.int(),
        author: z.string(),
        createdAt: z.iso.datetime(),
        retired: z.boolean(),
        differences: differencesSchema,
      }),
    ),
  })
  .meta({ id: 'History', description: 'Newest first.' });

export type History = z.output<typeof historySchema>;
