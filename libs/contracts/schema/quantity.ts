import { z } from 'zod';
import { clamp, exceeds } from '#numerics';
import {
  figure,
  type Measure,
  MEASURES,
  type Quantity,
  QuantityError,
  readQuantity,
  readUnit,
  say,
  showPhrase,
  splitQuantity,
  toQuantity,
  toSi,
} from '#units';
import { fields } from './fields.ts';
import { presentedAs } from './present.ts';
import { shaped } from './shape.ts';

/** In SI. The bounds are those of the possible, wide enough for any real station. */
export type Range = readonly [lowest: number, highest: number];

export type QuantitySchema = z.ZodType<number, string | Quantity>;

export const valueAndUnit = fields({ value: z.number(), unit: z.string().max(40) }).meta({
  id: 'ValueAndUnit',
});

export function outOfRange(value: number, measure: Measure, [lowest, highest]: Range): string | undefined {
  if (Number.isFinite(value) && !exceeds(lowest, value) && !exceeds(value, highest)) return undefined;
  const given = Math.abs(value) < 1e15 ? figure(value, measure) : 'This';
  const fault =
    value < lowest
      ? say`${given} is too low: the least is ${figure(lowest, measure)}.`
      : say`${given} is too high: the most is ${figure(highest, measure)}.`;
  return showPhrase(fault, 'metric').replace(/^just/, 'Just');
}

function wrongForm(given: unknown, example: string): string {
  if (given === undefined) return `This is required. Give it with its unit, as in "${example}".`;
  if (typeof given !== 'number') return `This must be a number with its unit, as in "${example}".`;
  return `${given} has no unit. Write it with one, as in "${given} ${example.replace(/^\S+ /, '')}".`;
}

/** Typed text or `{ value, unit }`, read into SI. `faultOf` may refuse a value that is inside the range. */
export function quantity(
  measure: Measure,
  range: Range,
  meaning?: string,
  faultOf?: (value: number) => string | undefined,
): QuantitySchema {
  const { dimension, example } = MEASURES[measure];
  const schema = z
    .union([z.string(), valueAndUnit], { error: ({ input }) => wrongForm(input, example) })
    .transform((given, context) => {
      let fault: string | undefined;
      try {
        const value =
          typeof given === 'string'
            ? readQuantity(given, dimension)
            : toSi(given.value, readUnit(given.unit, dimension));
        fault = faultOf?.(value) ?? outOfRange(value, measure, range);
        if (!fault) return settled(value, range);
      } catch (error) {
        if (!(error instanceof QuantityError)) throw error;
        fault = `${error.message} An example is "${example}".`;
      }
      context.addIssue({ code: 'custom', message: fault });
      return z.NEVER;
    })
    .meta({ description: meaning, examples: [example] });
  return presentedAs(shaped(schema, { type: 'quantity', measure }), (value, { units, digits }) =>
    toQuantity(value, measure, units, digits),
  );
}

/** Far smaller than any real figure in SI. Taken as zero, since dividing by it could overflow. */
const NEGLIGIBLE = 1e-15;

export function settled(value: number, range: Range): number {
  return clamp(Math.abs(value) < NEGLIGIBLE ? 0 : value, ...range);
}

/** A ratio, a count or money. */
export function plain([lowest, highest]: Range, meaning?: string, notANumber?: string): z.ZodNumber {
  const schema = z
    .number({ error: ({ code }) => (code === 'invalid_type' ? notANumber : undefined) })
    .min(lowest, { abort: true })
    .max(highest, {
      abort: true,
      error:
        highest <= 1
          ? `This must be at most ${highest}. Give a share as a fraction: 0.08 for 8%.`
          : undefined,
    });
  return meaning ? schema.describe(meaning) : schema;
}

export interface Measured<Kind extends Measure> {
  readonly measure: Kind;
  readonly value: number;
}

/** A quantity whose unit says which of several things it is. The first is the one that a refusal speaks of. */
export function quantityOfAny<Kind extends Measure>(
  ranges: readonly (readonly [Kind, Range])[],
  meaning: string,
): z.ZodType<Measured<Kind>, string | Quantity> {
  const readers = ranges.map(([measure, range]) => ({ measure, schema: quantity(measure, range) }));
  const { example } = MEASURES[ranges[0][0]];
  const fits = (given: string | Quantity, measure: Measure): boolean => {
    try {
      return !!readUnit(
        (typeof given === 'string' ? splitQuantity(given) : given).unit,
        MEASURES[measure].dimension,
      );
    } catch (error) {
      if (error instanceof QuantityError) return false;
      throw error;
    }
  };
  return z
    .union([z.string(), valueAndUnit], { error: ({ input }) => wrongForm(input, example) })
    .transform((given, context) => {
      const { measure, schema } = readers.find((reader) => fits(given, reader.measure)) ?? readers[0];
      const { data, error } = schema.safeParse(given);
      if (error) context.addIssue({ code: 'custom', message: error.issues[0].message });
      return error ? z.NEVER : { measure, value: data };
    })
    .meta({ description: meaning, examples: [example] });
}
