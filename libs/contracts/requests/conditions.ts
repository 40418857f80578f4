import { z } from 'zod';
import { BASE_CURRENCY, hasRate } from '#economics';
import { type Component, withParts } from '#equipment';
import { memoize } from '#numerics';
import {
  type ConditionsRequest,
  ECONOMICS_DEFAULTS,
  exchangeOf,
  FRICTION_METHODS,
  PARAMETER_DEFAULTS,
  SITE_DEFAULTS,
} from '#station';
import { DAY, HOUR } from '#units';
import { currencyCode } from '../components/described.ts';
import { frequencySchema } from '../components/frequency.ts';
import { InputError, LIMITS } from '../errors.ts';
import { crossCheck, fields, list } from '../schema/fields.ts';
import { plain, quantity } from '../schema/quantity.ts';
import { RANGES } from '../schema/ranges.ts';
import { overridesOf } from './overrides.ts';
import { rulesSchema } from './rules.ts';
import { solarSiteSchema } from './solar.ts';

function missingRate(currency: string): string {
  return `Give how many ${currency} one US dollar buys, as in "exchangeRates": { "${currency}": 130 }.`;
}

const economicsSchema = crossCheck(
  fields({
    currency: currencyCode
      .optional()
      .describe('Of the result, and of every price in this section. Default: USD.'),
    exchangeRates: z
      .record(currencyCode, plain([1e-6, 1e9]))
      .optional()
      .describe('How much of each currency one US dollar buys.'),
    households: plain(
      [1, RANGES.count[1]],
      'Those that pay the tariff. Default: from the demand.',
    ).optional(),
    ...overridesOf(ECONOMICS_DEFAULTS),
  }),
  ['currency', 'exchangeRates'],
  (economics, report) => {
    const exchange = exchangeOf(economics);
    if (!hasRate(exchange, exchange.currency)) {
      report(
        ['exchangeRates', exchange.currency],
        `The default prices are in USD. ${missingRate(exchange.currency)}`,
      );
    }
    if ((exchange.rates[BASE_CURRENCY] ?? 1) !== 1) {
      report(
        ['exchangeRates', BASE_CURRENCY],
        'Rates say how much of each currency one US dollar buys, so this can only be 1.',
      );
    }
  },
).meta({ id: 'Economics' });

const electricitySchema = fields({
  phases: z.literal([1, 3]).optional(),
  voltage: quantity('voltage', [90, 15_000], 'Between phases, where there are three.').optional(),
  frequency: frequencySchema.optional(),
  hoursADay: quantity('dailyTime', [HOUR / 10, DAY], 'For which the grid is on.').optional(),
}).meta({ id: 'Electricity', description: 'Of the grid. A generator set takes its frequency.' });

/** The sections that every calculation takes. */
export const conditionsFields = {
  site: fields({
    ...overridesOf(SITE_DEFAULTS),
    solar: solarSiteSchema.optional(),
    electricity: electricitySchema.optional(),
  })
    .meta({ id: 'Site' })
    .optional(),
  economics: economicsSchema.optional(),
  parameters: fields({
    frictionMethod: z.enum(FRICTION_METHODS).optional(),
    pulleys: list(quantity('diameter', RANGES.diameter), LIMITS.shortList, 1)
      .optional()
      .describe('The pump pulleys that a design may use.'),
    ...overridesOf(PARAMETER_DEFAULTS),
  })
    .meta({ id: 'Parameters' })
    .optional(),
  rules: rulesSchema.optional(),
};

/** Each currency, with the key of something that is priced in it. A catalog's lists are looked through only once. */
const currenciesOf = memoize((components: readonly Component[]) => {
  const currencies = new Map<string, string>();
  for (const component of components)
    for (const { key, price } of withParts(component)) if (price) currencies.set(price.currency, key);
  return currencies;
});

/** Refuses a request that may have to add up prices which it cannot convert. */
export function requireRates({ economics }: ConditionsRequest, ...lists: (readonly Component[])[]): void {
  const exchange = exchangeOf(economics);
  const unconvertible = new Map<string, string>();
  for (const components of lists)
    for (const [currency, key] of currenciesOf(components))
      if (!hasRate(exchange, currency)) unconvertible.set(currency, key);
  const faults = [...unconvertible].map(([currency, key]) => ({
    path: `economics.exchangeRates.${currency}`,
    message: `"${key}" is priced in ${currency}. ${missingRate(currency)}`,
  }));
  if (faults.length > 0) throw new InputError('invalid', faults);
}
