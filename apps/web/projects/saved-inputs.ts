import type { SavedResult } from '#contracts';
import type { WeatherFile } from '#tables';
import { ALL_CHECK_FIELDS } from '../check/check-fields.ts';
import { DESIGN_FIELDS } from '../design/design-fields.ts';
import { paramsOfRequest } from '../form/params-of-request.ts';
import { fileNameIn, keepYear } from '../form/weather-store.ts';
import type { Params } from '../state/route.ts';

const WEATHER = 'site.solar.hourly';

interface Sunny {
  readonly site?: { readonly solar?: { readonly hourly?: WeatherFile['hourly'] } };
}

/** A saved design's or check's inputs as its form takes them. There are none if the form cannot hold them all. */
export function inputsOf({ kind, request, formAddress }: SavedResult): Params | undefined {
  if (kind === 'network') return undefined;
  if (!formAddress) {
    const { params, lost } = paramsOfRequest(kind === 'check' ? ALL_CHECK_FIELDS : DESIGN_FIELDS, request);
    return lost.length === 0 ? params : undefined;
  }
  const params = Object.fromEntries(new URLSearchParams(formAddress.slice(formAddress.indexOf('?'))));
  // The address only names a weather file, which this browser may never have read.
  const year = (request as Sunny).site?.solar?.hourly;
  return year && params[WEATHER]
    ? { ...params, [WEATHER]: keepYear(fileNameIn(params[WEATHER]), year) }
    : params;
}
