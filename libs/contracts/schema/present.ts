import { z } from 'zod';
import { memoize } from '#numerics';
import type { UnitSystem } from '#units';

export interface Presentation {
  readonly units: UnitSystem;
  /** Significant digits. */
  readonly digits: number;
}

/** More than any rating deserves, and few enough to read. */
export const RESULT_DIGITS = 6;
/** Enough that what is written and read back gives the same result. */
export const EXACT_DIGITS = 12;

type Presenter<Value = unknown> = (value: Value, how: Presentation) => unknown;

/** Accepts readonly values where a schema's type has plain ones. */
export type Frozen<Value> = Value extends readonly (infer Item)[]
  ? readonly Frozen<Item>[]
  : Value extends object
    ? { readonly [Key in keyof Value]: Frozen<Value[Key]> }
    : Value;

const presenters = z.registry<{ present: Presenter<never> }>();

/** Says how a schema's SI value is written back out. Schemas made of such leaves need nothing more. */
export function presentedAs<Schema extends z.ZodType>(
  schema: Schema,
  present: Presenter<z.output<Schema>>,
): Schema {
  presenters.add(schema, { present });
  return schema;
}

/** A part of a response only: `wire` is what a reader gets, and `Value` what the engine gave. */
export function shown<Value, Wire>(
  wire: z.ZodType<unknown, Wire>,
  present: (value: Value, how: Presentation) => Wire,
): z.ZodType<Value, Wire> {
  return presentedAs(wire.clone() as z.ZodType<Value, Wire>, present);
}

const asItIs: Presenter = (value) => value;

function objectPresenter({ shape }: z.ZodObject): Presenter {
  const members = Object.entries(shape).map(([name, member]) => ({ name, present: presenterOf(member) }));
  return (value, how) => {
    const written: Record<string, unknown> = {};
    for (const { name, present } of members) {
      const member = (value as Record<string, unknown>)[name];
      if (member !== undefined) written[name] = present === asItIs ? member : present(member, how);
    }
    return written;
  };
}

const presenterOf: (schema: z.core.$ZodType) => Presenter = memoize((schema: z.core.$ZodType): Presenter => {
  const own = presenters.get(schema)?.present;
  if (own) return own as Presenter;
  if (schema instanceof z.ZodObject) return objectPresenter(schema);
  if (schema instanceof z.ZodArray) {
    const present = presenterOf(schema.element);
    return (items, how) => (items as unknown[]).map((item) => present(item, how));
  }
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable || schema instanceof z.ZodDefault) {
    const present = presenterOf(schema.unwrap());
    return (value, how) => (value === null ? null : present(value, how));
  }
  if (schema instanceof z.ZodPipe)
    return presenterOf(schema.in instanceof z.ZodTransform ? schema.out : schema.in);
  return asItIs;
});

/** The reverse of reading: SI values to display units, keeping only the fields that the schema names. */
export function present<Schema extends z.ZodType>(
  schema: Schema,
  value: Frozen<z.output<Schema>>,
  how: Presentation,
): z.input<Schema> {
  return presenterOf(schema)(value, how) as z.input<Schema>;
}
