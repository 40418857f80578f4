import { z } from 'zod';
import type { Component } from '#equipment';
import { toSignificant } from '#numerics';
import type { Assumption } from '#station';
import { type Figure, type Measure, type Phrase, type Quantity, showPhrase, toQuantity } from '#units';
import { provenanceSchema } from '../components/described.ts';
import { KINDS } from '../components/kinds.ts';
import { type Presentation, presentedAs, shown } from '../schema/present.ts';
import { valueAndUnit } from '../schema/quantity.ts';

export function measured(measure: Measure): z.ZodType<number, Quantity> {
  return shown(
    z.lazy(() => valueAndUnit),
    (value: number, { units, digits }) => toQuantity(value, measure, units, digits),
  );
}

export const ratio = shown(z.number(), (value: number, { digits }) => toSignificant(value, digits));

// Adding zero turns a negative zero into a plain one.
export const money = shown(z.number(), (amount: number) => Math.round(amount * 100) / 100 + 0);

export const sentence = shown(z.string(), (phrase: Phrase | string, { units }) =>
  typeof phrase === 'string' ? phrase : showPhrase(phrase, units),
);

function writeFigure({ value, as }: Figure, { units, digits }: Presentation): number | Quantity {
  return as === 'number' || as === 'percent'
    ? toSignificant(value, digits)
    : toQuantity(value, as, units, digits);
}

const anyFigure = shown(z.union([z.number(), valueAndUnit]), writeFigure);

export const findingFields = {
  code: z.string(),
  severity: z.enum(['fail', 'warn']),
  message: sentence,
  remedy: sentence,
  value: anyFigure.optional(),
  limit: anyFigure.optional(),
};

export const findingsSchema = z.array(z.strictObject(findingFields).meta({ id: 'Finding' }));

export const pipeworkFindingsSchema = z.array(
  z
    .strictObject({
      ...findingFields,
      ids: z.array(z.string()).optional().describe('The nodes or links, the worst first, up to 200.'),
    })
    .meta({ id: 'PipeworkFinding' }),
);

const assumption = z
  .strictObject({
    path: z.string().describe('The request field that overrides it.'),
    meaning: z.string(),
    value: z.union([z.number(), z.string(), valueAndUnit]),
    source: z.string(),
  })
  .meta({ id: 'Assumption' }) as z.ZodType as z.ZodType<
  Assumption,
  Omit<Assumption, 'value'> & { value: number | string | Quantity }
>;

// Written out by hand, since these are most of a check's answer.
export const assumptionsSchema = z.array(
  presentedAs(assumption, ({ path, meaning, value, source }, how) => ({
    path,
    meaning,
    value: typeof value === 'string' ? value : writeFigure(value, how),
    source,
  })),
);

export const identityFields = {
  key: z.string(),
  revision: z.int().nullable().describe('Null for a component that was given inline.'),
  kind: z.enum(KINDS),
  name: z.string(),
  provenance: provenanceSchema,
};

export function identityOf({
  key,
  revision,
  kind,
  name,
  provenance,
}: Component): z.output<z.ZodObject<typeof identityFields>> {
  return { key, revision: revision ?? null, kind, name: name || key, provenance };
}
