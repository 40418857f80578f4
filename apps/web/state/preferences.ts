import { useMemo } from 'react';
import { BASE_CURRENCY } from '#economics';
import type { UnitSystem } from '#units';
import { addressOf, navigate, type Params, useRoute } from './route.ts';
import { recall, remember } from './storage.ts';

export interface Preferences {
  readonly units: UnitSystem;
  readonly currency: string;
  /** How much of each currency one US dollar buys. */
  readonly rates: Readonly<Record<string, number>>;
}

/** Preferences travel in every link, so that it shows another reader the same figures. */
function paramsOf({ units, currency, rates }: Preferences): Params {
  const known = Object.entries(rates).map(([code, rate]) => `${code}_${rate}`);
  // Units come last, so that a link which has been cut short can be told.
  return { ...(known.length > 0 && { currency, rates: known.join('_') }), units };
}

function preferencesIn(params: Partial<Params>): Preferences {
  const pairs = [...String(params.rates).matchAll(/([A-Z]{3})_([\d.]+)/g)].map(
    ([, code, rate]) => [code, Number(rate)] as const,
  );
  const rates = Object.fromEntries(pairs.filter(([code, rate]) => code !== BASE_CURRENCY && rate > 0));
  const { currency = BASE_CURRENCY } = params;
  return {
    units: params.units === 'us' ? 'us' : 'metric',
    currency: Object.hasOwn(rates, currency) ? currency : BASE_CURRENCY,
    rates,
  };
}

function addressWith(page: string, { units, currency, rates, ...own }: Params, preferences: Params): string {
  return addressOf(page, { ...own, ...preferences });
}

export function isCutShort({ units, ...others }: Params): boolean {
  return units !== 'metric' && units !== 'us' && Object.keys(others).length > 0;
}

/** A choice that was made on this visit outlasts going back to an address from before it. */
let chosenHere: Partial<Preferences> = {};

function keepChoice({ units = chosenHere.units }: Partial<Preferences>): void {
  chosenHere = units ? { units } : {};
}

export type LinkTo = (page: string, params?: Params) => string;

interface Priced {
  readonly economics?: { readonly currency?: string; readonly exchangeRates?: Preferences['rates'] };
}

/** Links that go on from a stored request keep its currency and rates, so that they show the same costs. */
export function linksFrom(request: object, { units, rates }: Preferences): LinkTo {
  const { currency = BASE_CURRENCY, exchangeRates } = (request as Priced).economics ?? {};
  const preferences = paramsOf({ units, currency, rates: { ...rates, ...exchangeRates } });
  return (page, own = {}) => addressWith(page, own, preferences);
}

export interface PreferenceControls extends Preferences {
  readonly linkTo: LinkTo;
  change(changes: Partial<Preferences>): void;
}

/** The preferences in the address, or else the last that were chosen in this browser. */
export function usePreferences(): PreferenceControls {
  const { page, params } = useRoute();
  return useMemo(() => {
    const preferences = {
      ...preferencesIn(params.units ? params : recall<Params>('preferences')),
      ...chosenHere,
    };
    return {
      ...preferences,
      linkTo: (target, own = {}) => addressWith(target, own, paramsOf(preferences)),
      change(changes) {
        const chosen = paramsOf({ ...preferences, ...changes });
        remember('preferences', chosen);
        keepChoice(changes);
        navigate(addressWith(page, params, chosen), 'replace');
      },
    };
  }, [page, params]);
}
