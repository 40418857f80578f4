import { z } from 'zod';
import { dailyMeans } from '#solar';
import { SITE_DEFAULTS } from '#station';
import { HOUR, type JoulesPerSquareMetre, type UnitSystem } from '#units';
import { solarSiteSchema } from './requests/solar.ts';
import { measured } from './responses/parts.ts';
import { present, RESULT_DIGITS } from './schema/present.ts';
import { quantity } from './schema/quantity.ts';
import { read } from './schema/read.ts';

const monthlyMeans = z.array(measured('irradiation'));
const [altitude, givenAltitude] = [measured('altitude'), quantity('altitude', SITE_DEFAULTS.altitude.range)];

export const weatherResponseSchema = z
  .strictObject({
    solar: solarSiteSchema.describe('To send as site.solar.'),
    altitude: altitude
      .optional()
      .describe("The file's elevation, to send as site.altitude where the site's own is not known."),
    irradiation: monthlyMeans.describe("Each month's mean day on the horizontal."),
    notes: z.array(z.string()).describe('What was filled in or left out.'),
  })
  .meta({ id: 'WeatherResponse' });

export type WeatherResponse = z.input<typeof weatherResponseSchema>;

type Read = WeatherResponse['solar'] & { altitude?: string; notes: string[] };

/** A file's `site.solar`, without what it says besides. */
export function solarIn({
  latitude,
  longitude,
  hourly,
  irradiation,
  airTemperatures,
}: Read): WeatherResponse['solar'] {
  return { latitude, longitude, hourly, irradiation, airTemperatures };
}

/** Judges what was read from a file as a request would, and gives each month's mean day. */
export function judgeSun(file: Read): JoulesPerSquareMetre[] {
  const { irradiation, hourly } = read(solarSiteSchema, solarIn(file));
  return irradiation ?? dailyMeans(hourly?.global ?? []).map((mean) => mean * HOUR);
}

export function answerWeather(file: Read, units: UnitSystem): WeatherResponse {
  const how = { units, digits: RESULT_DIGITS };
  return {
    solar: solarIn(file),
    altitude:
      file.altitude === undefined ? undefined : present(altitude, read(givenAltitude, file.altitude), how),
    irradiation: present(monthlyMeans, judgeSun(file), how),
    notes: file.notes,
  };
}
