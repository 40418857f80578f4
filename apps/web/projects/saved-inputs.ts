import type { SavedResult } from '#contracts';
import type { WeatherYear } from '#formats';
import { ALL_CHECK_FIELDS } from '../check/check-fields.ts';
import { DESIGN_FIELDS } from '../design/design-fields.ts';
import { paramsOfRequest } from '../form/params-of-request.ts';
import { fileNameIn, keepYear } from '../form/weather-store.ts';
import type { Params } from '../state/route.ts';
import { stationIn } from '../station/station-params.ts';

const WEATHER = 'site.solar.hourly';

interface Sunny {
  readonly site?: { readonly solar?: { readonly hourly?: WeatherYear } };
}

export interface SavedInputs {
  /** The address of the result's form, if the form can hold every input. It leaves out a network's tables. */
  readonly form?: Params;
  /** The address of the station that the result is about, if any. */
  readonly station?: Params;
}

/** The part of a request that holds the site and the currency. */
export function siteRequestOf({ request }: SavedResult): Record<string, unknown> {
  return ('check' in request && request.check) || request;
}

function paramsIn(formAddress: string, request: Sunny): Params {
  const params = Object.fromEntries(new URLSearchParams(formAddress.slice(formAddress.indexOf('?'))));
  // The address only names a weather file, which this browser may never have read.
  const year = request.site?.solar?.hourly;
  return year && params[WEATHER]
    ? { ...params, [WEATHER]: keepYear(fileNameIn(params[WEATHER]), year) }
    : params;
}

export function inputsOf(saved: SavedResult): SavedInputs {
  const { kind, formAddress } = saved;
  const request = siteRequestOf(saved);
  if (formAddress) {
    const form = paramsIn(formAddress, request);
    return { form, station: kind === 'design' ? undefined : stationIn(form) };
  }
  if (kind === 'network') return {};
  // What was saved through the API has no address, and may hold what no field can.
  const { params, lost } = paramsOfRequest(kind === 'design' ? DESIGN_FIELDS : ALL_CHECK_FIELDS, request);
  // A limit only cuts the list of options short, so the site and each station are whole without it.
  if (lost.some((path) => path !== 'limit')) return {};
  return kind === 'design'
    ? { form: params }
    : { form: kind === 'check' ? params : undefined, station: params };
}
