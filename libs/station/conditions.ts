import { BASE_CURRENCY, convert, type Discounting, discountingOf, type Exchange } from '#economics';
import { deratingAt, type DeratingRule, USUAL_FREQUENCY } from '#equipment';
import { type Water, waterAt } from '#hydraulics';
import type { Remembering } from '#numerics';
import { figure, type Hertz, type Ratio } from '#units';
import { assume, type AssumptionLog, settle, type Values } from './defaults/default.ts';
import { ECONOMICS_DEFAULTS } from './defaults/economics.ts';
import type { PlainWarning } from './defaults/limits.ts';
import { PARAMETER_DEFAULTS } from './defaults/parameters.ts';
import { SITE_DEFAULTS } from './defaults/place.ts';
import { type Limits, settleLimits } from './limits.ts';
import type { ConditionsRequest, EconomicsRequest } from './request.ts';

/** The site, prices, constants and limits of a calculation, with every default filled in. */
export interface Conditions extends Remembering {
  readonly request: ConditionsRequest;
  readonly log?: AssumptionLog;
  readonly site: Values<typeof SITE_DEFAULTS>;
  readonly parameters: Values<typeof PARAMETER_DEFAULTS>;
  readonly economics: Values<typeof ECONOMICS_DEFAULTS>;
  readonly limits: Limits;
  readonly exchange: Exchange;
  readonly water: Water;
  readonly discounting: Discounting;
}

export function exchangeOf(economics: EconomicsRequest | undefined): Exchange {
  return { currency: economics?.currency ?? BASE_CURRENCY, rates: economics?.exchangeRates ?? {} };
}

export function settleConditions(request: ConditionsRequest, log?: AssumptionLog): Conditions {
  const exchange = exchangeOf(request.economics);
  const moneyPerDollar = convert(1, BASE_CURRENCY, exchange);
  const site = settle('site', SITE_DEFAULTS, request.site, log);
  const economics = settle('economics', ECONOMICS_DEFAULTS, request.economics, log, moneyPerDollar);
  return {
    request,
    log,
    site,
    parameters: settle('parameters', PARAMETER_DEFAULTS, request.parameters, log),
    economics,
    limits: settleLimits(request.rules, log),
    exchange,
    water: waterAt(site.waterTemperature),
    discounting: discountingOf(economics),
    memos: new Map(),
  };
}

/** The share of its rated power that an engine or generator has at the site. */
export function deratingOf(
  machine: { readonly derating?: DeratingRule },
  { site, parameters }: Conditions,
): Ratio {
  const rule = machine.derating ?? {
    referenceAltitude: parameters.deratingAltitude,
    lossPer100Metres: parameters.deratingPer100Metres,
    referenceTemperature: parameters.deratingTemperature,
    lossPer10Kelvin: parameters.deratingPer10Kelvin,
  };
  return deratingAt(rule, site.altitude, site.airTemperature);
}

/** Of the grid, and of the generator sets that are offered. */
export function siteFrequencyOf({ request, log }: Pick<Conditions, 'request' | 'log'>): Hertz {
  const given = request.site?.electricity?.frequency;
  if (given !== undefined) return given;
  assume(log, {
    path: 'site.electricity.frequency',
    meaning: 'Frequency of the grid and of generator sets',
    value: figure(USUAL_FREQUENCY, 'frequency'),
    source: 'That of most of Africa, Asia and Europe. Much of the Americas has 60 Hz.',
  });
  return USUAL_FREQUENCY;
}

export function isSilenced(code: PlainWarning, { request }: Conditions): boolean {
  return request.rules?.[code]?.warn === false;
}
