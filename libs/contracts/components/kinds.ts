import { z } from 'zod';
import type { Component, Kind } from '#equipment';
import { present, presentedAs } from '../schema/present.ts';
import { type FieldShape, shapesOf } from '../schema/shape.ts';
import { SOLD_BY_LENGTH } from './described.ts';
import { engineSchema, generatorSchema } from './diesel.ts';
import { cableSchema, submersibleSchema } from './electric.ts';
import { pipeSchema } from './pipe.ts';
import {
  bodySchema,
  columnSchema,
  combinationSchema,
  driveheadSchema,
  shaftSchema,
} from './progressive-cavity.ts';
import { dcPumpSchema, inverterSchema, moduleSchema, tankSchema } from './solar.ts';

const SCHEMAS = {
  pipe: pipeSchema,
  submersible: submersibleSchema,
  'pc-body': bodySchema,
  'pc-shaft': shaftSchema,
  'pc-column': columnSchema,
  'pc-drivehead': driveheadSchema,
  'pc-combination': combinationSchema,
  engine: engineSchema,
  generator: generatorSchema,
  cable: cableSchema,
  'pv-module': moduleSchema,
  'solar-inverter': inverterSchema,
  'dc-pump': dcPumpSchema,
  tank: tankSchema,
} satisfies Record<Kind, z.ZodType>;

export const KINDS = Object.keys(SCHEMAS) as [Kind, ...Kind[]];

type AnyKind = (typeof SCHEMAS)[Kind];

/** A component as it is written in a request, a response or the database. */
export type ComponentDocument = z.input<AnyKind>;

export const componentSchema: z.ZodType<Component, ComponentDocument> = presentedAs(
  z.discriminatedUnion('kind', Object.values(SCHEMAS) as [AnyKind, ...AnyKind[]]).meta({ id: 'Component' }),
  (value, how) => present(SCHEMAS[value.kind], value, how),
);

/** These are the catalog's to set. */
const NOT_ENTERED = ['kind', 'revision', 'retired', 'warnings'];

/** What a person enters for a kind: its name, its own fields, then its price and provenance. */
export function fieldsOf(kind: Kind): FieldShape[] {
  const placeOf = ({ path }: FieldShape): number =>
    path.startsWith('provenance.') ? 2 : Number(path.startsWith('price.'));
  return shapesOf(SCHEMAS[kind])
    .filter(
      ({ path }) => !NOT_ENTERED.includes(path) && (path !== 'price.per' || SOLD_BY_LENGTH.includes(kind)),
    )
    .sort((first, second) => placeOf(first) - placeOf(second));
}
