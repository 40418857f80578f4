import { memoize, memoizeBriefly } from '#numerics';
import { assume, type Assumption, type AssumptionLog, figureOf, lazily } from './defaults/default.ts';
import {
  type Band,
  type LimitDefinition,
  type LimitedRule,
  RULE_LIMITS,
  type RuleCode,
} from './defaults/limits.ts';

/** A value for the limit's usual side, either side by name, or `false` for no limit. */
export type LimitOverride = number | Partial<Band> | false;

export type RuleOverrides = Partial<Record<RuleCode, Partial<Record<string, LimitOverride>>>>;

export type Limits = {
  readonly [Code in LimitedRule]: Readonly<Record<keyof (typeof RULE_LIMITS)[Code], Band>>;
};

type Definitions = Readonly<Record<string, LimitDefinition>>;

/** The sides of a limit that the request sets. */
export function sidesGiven(
  name: string,
  definition: LimitDefinition,
  given: RuleOverrides[RuleCode],
): Partial<Band> {
  const override = given?.[name] ?? (definition.follows && given?.[definition.follows]);
  if (override === false) return { min: -Infinity, max: Infinity };
  return typeof override === 'number' ? { [definition.side]: override } : (override ?? {});
}

function bandsOf(definitions: Definitions, given?: RuleOverrides[RuleCode]): Record<string, Band> {
  return Object.fromEntries(
    Object.entries(definitions).map(([name, definition]) => {
      const { min = definition.band.min ?? -Infinity, max = definition.band.max ?? Infinity } = sidesGiven(
        name,
        definition,
        given,
      );
      return [name, { min, max }];
    }),
  );
}

const defaultBandsOf = memoize(bandsOf);

/** The sides of one limit that the request leaves as they are. */
function assumedOf(
  code: string,
  name: string,
  definition: LimitDefinition,
  given?: RuleOverrides[RuleCode],
): Assumption[] {
  const { meaning, as, band, source } = definition;
  const sides = sidesGiven(name, definition, given);
  const isTwoSided = band.min !== undefined && band.max !== undefined;
  return (['min', 'max'] as const).flatMap((side) => {
    const value = band[side];
    if (value === undefined || sides[side] !== undefined) return [];
    return {
      path: `rules.${code}.${name}${isTwoSided ? `.${side}` : ''}`,
      meaning: `${meaning}: ${name.startsWith('fail') ? 'fails' : 'warns'} ${side === 'min' ? 'below' : 'above'}`,
      value: figureOf(value, as === 'share' ? 'ratio' : as),
      source,
    };
  });
}

const usuallyAssumedOf = memoizeBriefly((code: LimitedRule) =>
  memoizeBriefly((name: string) => assumedOf(code, name, (RULE_LIMITS[code] as Definitions)[name])),
);

function settleRule(
  code: LimitedRule,
  given: RuleOverrides[RuleCode],
  log?: AssumptionLog,
): Record<string, Band> {
  const definitions: Definitions = RULE_LIMITS[code];
  const bands = given ? bandsOf(definitions, given) : defaultBandsOf(definitions);
  if (!log) return bands;
  return lazily(definitions, (name) => {
    const assumed = given ? assumedOf(code, name, definitions[name], given) : usuallyAssumedOf(code)(name);
    for (const assumption of assumed) assume(log, assumption);
    return bands[name];
  });
}

export function settleLimits(overrides: RuleOverrides = {}, log?: AssumptionLog): Limits {
  const ruleOf = (code: string): Record<string, Band> =>
    settleRule(code as LimitedRule, overrides[code as LimitedRule], log);
  if (log) return lazily(RULE_LIMITS, ruleOf);
  return Object.fromEntries(Object.keys(RULE_LIMITS).map((code) => [code, ruleOf(code)])) as Limits;
}
