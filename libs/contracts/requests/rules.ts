import { z } from 'zod';
import { type LimitDefinition, PLAIN_WARNINGS, RULE_LIMITS, type RuleOverrides } from '#station';
import type { Measure } from '#units';
import { crossCheck, fields, isRecord } from '../schema/fields.ts';
import { plain, quantity } from '../schema/quantity.ts';

const TWO_SIDED = ['velocity', 'off-best-efficiency'];

const off = z.literal(false).describe('Turns the warning off.');

function bandOf(min: z.ZodType<number>, max: z.ZodType<number>): z.ZodType {
  const band = crossCheck(
    fields({ min: min.optional(), max: max.optional() }),
    ['min', 'max'],
    (sides, report) => {
      if ((sides.min ?? 0) > (sides.max ?? Infinity)) report(['min'], 'This must not be above max.');
    },
  );
  // An object with a value is a quantity, and must get a quantity's errors.
  return z.preprocess((given) => (isRecord(given) && 'value' in given ? null : given), band);
}

function limitSchema(code: string, name: string, { as, meaning, side }: LimitDefinition): z.ZodType {
  const asRatio = `This limit is a ratio, given as a plain number such as 0.9: ${meaning.toLowerCase()}.`;
  // A share ends at 1, so that 5 for "5%" is not taken as 500%.
  const valueFrom = (lowest: number): z.ZodType<number> =>
    as === 'share' || as === 'ratio'
      ? plain([lowest, as === 'share' ? 1 : 1000], meaning, asRatio)
      : quantity(as as Measure, [lowest, 1000], meaning);
  const mayBeZero = side === 'min' || name.startsWith('warn') || code === 'solar-shortfall';
  const value = valueFrom(mayBeZero ? 0 : 1e-3);
  const others = new Map<string, z.ZodType>();
  if (TWO_SIDED.includes(code)) others.set('{ min, max }', bandOf(valueFrom(0), value));
  if (name.startsWith('warn')) others.set('false', off);
  const forms = [
    as === 'ratio' || as === 'share' ? `a plain ratio (${meaning.toLowerCase()})` : 'a number with its unit',
    ...others.keys(),
  ];
  const error = `Give ${forms.join(', or ')}.`;
  return (others.size > 0 ? z.union([...others.values(), value], { error }) : value).optional();
}

export const rulesSchema = fields({
  ...Object.fromEntries(
    Object.entries(RULE_LIMITS).map(([code, limits]) => [
      code,
      fields(
        Object.fromEntries(
          Object.entries(limits).map(([name, limit]) => [name, limitSchema(code, name, limit)]),
        ),
      ).optional(),
    ]),
  ),
  ...Object.fromEntries(PLAIN_WARNINGS.map((code) => [code, fields({ warn: off.optional() }).optional()])),
}).meta({ id: 'Rules', description: "Overrides of the rules' limits." }) as z.ZodType as z.ZodType<
  RuleOverrides,
  Record<string, object>
>;
