import { celsius, type Kelvin, type Ratio, type WattsPerSquareMetre } from '#units';
import { HOURS_A_YEAR } from './calendar.ts';
import { irradianceOn, type Plane } from './plane.ts';
import type { Weather } from './weather.ts';

/** The standard test conditions, at which a module is rated. */
export const RATED_IRRADIANCE: WattsPerSquareMetre = 1000;
export const RATED_CELL_TEMPERATURE: Kelvin = celsius(25);

/** The ASHRAE coefficient for what plain glass reflects of a slanting beam. */
const GLASS_REFLECTION = 0.05;

export interface ArrayLosses {
  readonly soiling: Ratio;
  /** Wiring, connectors and unlike modules. */
  readonly wiring: Ratio;
  readonly ageingRate: Ratio;
  readonly age: number;
}

/** The losses multiply, as in PVWatts. The age is in years. */
export function shareLeftAfter({ soiling, wiring, ageingRate, age }: ArrayLosses): Ratio {
  return (1 - soiling) * (1 - wiring) * (1 - ageingRate) ** age;
}

/** A plane's year, hour by hour. */
export interface Exposure {
  readonly irradiance: Float64Array;
  /** What passes the glass, as a share of the rated irradiance. */
  readonly absorbed: Float64Array;
  /** The cells' temperature above the rated one, in K. */
  readonly warmth: Float64Array;
}

export function exposureOf(weather: Weather, plane: Plane, albedo: Ratio): Exposure {
  const [irradiance, absorbed, warmth] = [0, 1, 2].map(() => new Float64Array(HOURS_A_YEAR));
  const onPlane = irradianceOn(plane, albedo);
  for (const { hour, sky, airTemperature, heating } of weather) {
    const { beam, skyDiffuse, ground, incidence } = onPlane(sky);
    const reflected = incidence > 0 ? beam * Math.min(1, GLASS_REFLECTION * (1 / incidence - 1)) : 0;
    irradiance[hour] = beam + skyDiffuse + ground;
    absorbed[hour] = (irradiance[hour] - reflected) / RATED_IRRADIANCE;
    warmth[hour] = airTemperature + heating * irradiance[hour] - RATED_CELL_TEMPERATURE;
  }
  return { irradiance, absorbed, warmth };
}

/** Each hour's DC power as a share of the rated power, before losses: P/P₀ = G/G₀ · (1 + γ·ΔT), as in PVWatts. */
export function outputOf({ absorbed, warmth }: Exposure, powerCoefficient: number): Float64Array {
  const output = new Float64Array(HOURS_A_YEAR);
  for (let hour = 0; hour < HOURS_A_YEAR; hour++)
    output[hour] = absorbed[hour] * Math.max(0, 1 + powerCoefficient * warmth[hour]);
  return output;
}
