import { HOUR, type Kelvin, type MetresPerSecond, type Seconds, type WattsPerSquareMetre } from '#units';
import { HOURS_A_YEAR } from './calendar.ts';
import { hourlyDiffuseShare } from './diffuse.ts';
import { type Sky, skyOf } from './plane.ts';
import { type Location, meanSolarOffset, type SunHour, sunThroughYear } from './sun.ts';

/** 8,760 hourly means on the horizontal, from midnight on 1 January on a clock this far ahead of UTC. */
export interface HourlyYear {
  readonly utcOffset: Seconds;
  readonly global: ArrayLike<WattsPerSquareMetre>;
  readonly diffuse?: ArrayLike<WattsPerSquareMetre>;
  readonly airTemperature?: ArrayLike<Kelvin>;
  /** At 10 m. */
  readonly windSpeed?: ArrayLike<MetresPerSecond>;
}

export interface LitHour {
  /** Of the year, counted from the hour nearest to local midnight, so that it lines up with the demand's. */
  readonly hour: number;
  readonly sky: Sky;
  readonly airTemperature: Kelvin;
  /** How far each W/m² takes a cell above the air, in K. */
  readonly heating: number;
}

/** The hours of a year that have any light. */
export type Weather = readonly LitHour[];

/** What stands in for a series that a year lacks. */
export interface Fallbacks {
  airTemperature(hour: number): Kelvin;
  readonly windSpeed: MetresPerSecond;
}

/** King, Boyson and Kratochvil's (Sandia, 2004) model of a glass and polymer module on an open rack. */
export function cellHeating(windSpeed: MetresPerSecond): number {
  return Math.exp(-3.56 - 0.075 * windSpeed) + 3 / 1000;
}

export function weatherOf(
  location: Location,
  year: HourlyYear,
  fallbacks: Fallbacks,
  sun: readonly SunHour[] = sunThroughYear(location, year.utcOffset),
): Weather {
  const shift = Math.round((meanSolarOffset(location) - year.utcOffset) / HOUR);
  const weather: LitHour[] = [];
  for (let given = 0; given < HOURS_A_YEAR; given++) {
    const global = year.global[given];
    if (global <= 0) continue;
    const { direction, aboveAir, normalIrradiance } = sun[given];
    const diffuse =
      year.diffuse?.[given] ?? global * (aboveAir > 0 ? hourlyDiffuseShare(global / aboveAir) : 1);
    const hour = (given + shift + HOURS_A_YEAR) % HOURS_A_YEAR;
    weather.push({
      hour,
      sky: skyOf(direction, global, diffuse, normalIrradiance),
      airTemperature: year.airTemperature?.[given] ?? fallbacks.airTemperature(hour),
      heating: cellHeating(year.windSpeed?.[given] ?? fallbacks.windSpeed),
    });
  }
  return weather;
}

/** How many hours later, on the whole, a year's light comes than its sun. A wrong clock or longitude shows here. */
export function lagBehindSun(global: ArrayLike<number>, sun: readonly SunHour[]): number {
  const phaseOf = (light: (hour: number) => number): number => {
    let [sine, cosine] = [0, 0];
    for (let hour = 0; hour < HOURS_A_YEAR; hour++) {
      sine += light(hour) * Math.sin((hour * Math.PI) / 12);
      cosine += light(hour) * Math.cos((hour * Math.PI) / 12);
    }
    return (Math.atan2(sine, cosine) * 12) / Math.PI;
  };
  const lag = phaseOf((hour) => global[hour]) - phaseOf((hour) => sun[hour].aboveAir);
  return lag - 24 * Math.round(lag / 24);
}
