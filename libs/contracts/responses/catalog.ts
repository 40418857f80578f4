import { z } from 'zod';
import type { Table } from '#equipment';
import { type Measure, type RadiansPerSecond, toQuantity, type Volts } from '#units';
import { componentSchema } from '../components/kinds.ts';
import { shown } from '../schema/present.ts';
import { valueAndUnit } from '../schema/quantity.ts';
import { shownTable, writeTable } from '../schema/table.ts';
import { identityFields } from './parts.ts';

export const catalogPageSchema = z
  .strictObject({ items: z.array(componentSchema), nextCursor: z.string().nullable() })
  .meta({ id: 'CatalogPage' });

export interface ComponentCurve {
  readonly speed?: RadiansPerSecond;
  readonly voltage?: Volts;
  readonly measures: Readonly<Record<string, Measure>>;
  readonly table: Table<string>;
}

const curveSchema = shown(
  z.strictObject({
    speed: valueAndUnit.optional(),
    voltage: valueAndUnit.optional(),
    units: z.record(z.string(), z.string()),
    points: z.array(z.record(z.string(), z.number())),
  }),
  ({ speed, voltage, measures, table }: ComponentCurve, how) => ({
    ...(speed !== undefined && { speed: toQuantity(speed, 'speed', how.units, how.digits) }),
    ...(voltage !== undefined && { voltage: toQuantity(voltage, 'voltage', how.units, how.digits) }),
    ...writeTable(table, measures, how),
  }),
);

export const curvesResponseSchema = z
  .strictObject({
    ...identityFields,
    curves: z.array(curveSchema).describe('Empty for a kind that has none.'),
    coverage: shownTable({ flow: 'flow', head: 'head' })
      .nullable()
      .describe('For a progressive-cavity pump, the polygon of duties that its ratings reach.'),
  })
  .meta({ id: 'CurvesResponse' });
