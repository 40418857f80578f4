import { z } from 'zod';
import { dailyMeans } from '#solar';
import { HOUR, type UnitSystem } from '#units';
import { solarSiteSchema } from './requests/solar.ts';
import { measured } from './responses/parts.ts';
import { present, RESULT_DIGITS } from './schema/present.ts';
import { read } from './schema/read.ts';

const monthlyMeans = z.array(measured('irradiation'));

export const weatherResponseSchema = z
  .strictObject({
    solar: solarSiteSchema.describe('To send as site.solar.'),
    irradiation: monthlyMeans.describe("Each month's mean day on the horizontal."),
    notes: z.array(z.string()).describe('What was filled in or left out.'),
  })
  .meta({ id: 'WeatherResponse' });

export type WeatherResponse = z.input<typeof weatherResponseSchema>;

/** Judges a year that was read from a file as a request would, so that what is handed back can be used. */
export function answerWeather(
  { notes, ...solar }: WeatherResponse['solar'] & { notes: string[] },
  units: UnitSystem,
): WeatherResponse {
  const means = dailyMeans(read(solarSiteSchema, solar).hourly?.global ?? []).map((mean) => mean * HOUR);
  return { solar, irradiation: present(monthlyMeans, means, { units, digits: RESULT_DIGITS }), notes };
}
