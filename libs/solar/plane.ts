import type { Degrees, Ratio, WattsPerSquareMetre } from '#units';
import { DEGREE, type Direction, directionOf } from './sun.ts';

/** The plane of a fixed array. */
export interface Plane {
  readonly tilt: Degrees;
  /** The way that it faces, clockwise from north. */
  readonly azimuth: Degrees;
}

/** An hour's light, split into the parts that a tilted plane sees differently. */
export interface Sky {
  readonly sun: Direction;
  readonly global: WattsPerSquareMetre;
  /** These two are on a surface that faces the sun. */
  readonly beam: WattsPerSquareMetre;
  readonly circumsolar: WattsPerSquareMetre;
  readonly isotropic: WattsPerSquareMetre;
  readonly horizon: WattsPerSquareMetre;
}

export interface PlaneIrradiance {
  readonly beam: WattsPerSquareMetre;
  readonly skyDiffuse: WattsPerSquareMetre;
  readonly ground: WattsPerSquareMetre;
  /** The cosine of the sun's angle from the plane's normal, or zero behind it. */
  readonly incidence: Ratio;
}

/** Perez et al. (1990), all sites: the top of each bin of clearness, then F11, F12, F13, F21, F22 and F23. */
const PEREZ = [
  [1.065, -0.008, 0.588, -0.062, -0.06, 0.072, -0.022],
  [1.23, 0.13, 0.683, -0.151, -0.019, 0.066, -0.029],
  [1.5, 0.33, 0.487, -0.221, 0.055, -0.064, -0.026],
  [1.95, 0.568, 0.187, -0.295, 0.109, -0.152, -0.014],
  [2.8, 0.873, -0.392, -0.362, 0.226, -0.462, 0.001],
  [4.5, 1.132, -1.237, -0.412, 0.288, -0.823, 0.056],
  [6.2, 1.06, -1.6, -0.359, 0.264, -1.127, 0.131],
  [Infinity, 0.678, -0.327, -0.25, 0.156, -1.377, 0.251],
];

/** Nearer the horizon than 5°, dividing by the sun's height would magnify every error. */
const LOWEST_SUN = Math.sin(5 * DEGREE);

/** Kasten and Young (1989). */
function airMass(up: number, zenith: number): number {
  return 1 / (up + 0.50572 * (96.07995 - zenith / DEGREE) ** -1.6364);
}

/** Perez's sky, from the global and diffuse light on the horizontal and the normal irradiance above the air. */
export function skyOf(
  sun: Direction,
  global: WattsPerSquareMetre,
  givenDiffuse: WattsPerSquareMetre,
  normalIrradiance: WattsPerSquareMetre,
): Sky {
  if (sun.up <= 0 || global <= 0)
    return { sun, global, beam: 0, circumsolar: 0, isotropic: global, horizon: 0 };
  const height = Math.max(sun.up, LOWEST_SUN);
  const beam = Math.min(Math.max(0, global - givenDiffuse) / height, normalIrradiance);
  const diffuse = global - beam * sun.up;
  const zenith = Math.acos(Math.min(1, sun.up));
  const lowness = 1.041 * zenith ** 3;
  const clearness = diffuse > 0 ? ((diffuse + beam) / diffuse + lowness) / (1 + lowness) : Infinity;
  const brightness = (diffuse * airMass(sun.up, zenith)) / normalIrradiance;
  const bin = PEREZ.find((row) => clearness < row[0]) ?? PEREZ[PEREZ.length - 1];
  const aroundSun = Math.min(1, Math.max(0, bin[1] + bin[2] * brightness + bin[3] * zenith));
  return {
    sun,
    global,
    beam,
    circumsolar: (diffuse * aroundSun) / height,
    isotropic: diffuse * (1 - aroundSun),
    horizon: diffuse * (bin[4] + bin[5] * brightness + bin[6] * zenith),
  };
}

/** Perez et al. (1990) on a tilted plane, with ground that reflects evenly: G·ρ·(1 − cos β)/2. */
export function irradianceOn({ tilt, azimuth }: Plane, albedo: Ratio): (sky: Sky) => PlaneIrradiance {
  const normal = directionOf(90 - tilt, azimuth);
  const skyView = (1 + normal.up) / 2;
  const horizonView = Math.sin(tilt * DEGREE);
  return ({ sun, global, beam, circumsolar, isotropic, horizon }) => {
    const incidence = Math.max(0, sun.east * normal.east + sun.north * normal.north + sun.up * normal.up);
    return {
      beam: beam * incidence,
      skyDiffuse: Math.max(0, isotropic * skyView + circumsolar * incidence + horizon * horizonView),
      ground: global * albedo * (1 - skyView),
      incidence,
    };
  };
}
