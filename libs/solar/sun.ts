import { clamp } from '#numerics';
import {
  DAY,
  type Degrees,
  HOUR,
  type JoulesPerSquareMetre,
  type Seconds,
  type WattsPerSquareMetre,
} from '#units';
import { MONTHS } from './calendar.ts';

export const DEGREE = Math.PI / 180;
const SOLAR_CONSTANT: WattsPerSquareMetre = 1361;
const RADIANS_AN_HOUR = Math.PI / 12;

/** Noon on 1 January 2000, UTC, in seconds since 1970. */
const J2000: Seconds = Date.UTC(2000, 0, 1, 12) / 1000;
/** A typical year takes the sun of one that is midway between leap years. */
const TYPICAL_YEAR: Seconds = Date.UTC(2022, 0, 1) / 1000;

export interface Location {
  readonly latitude: Degrees;
  /** East of Greenwich. */
  readonly longitude: Degrees;
}

/** A unit vector. */
export interface Direction {
  readonly east: number;
  readonly north: number;
  readonly up: number;
}

interface Orbit {
  /** In radians. */
  readonly declination: number;
  /** How far a sundial is ahead of mean time. */
  readonly equationOfTime: Seconds;
  /** On a surface that faces the sun, above the air. */
  readonly normalIrradiance: WattsPerSquareMetre;
}

/** The Astronomical Almanac's short formulas (Michalsky, 1988): within 0.01° from 1950 to 2050. */
function orbitAt(time: Seconds): Orbit {
  const days = (time - J2000) / DAY;
  const meanLongitude = (280.46 + 0.9856474 * days) * DEGREE;
  const anomaly = (357.528 + 0.9856003 * days) * DEGREE;
  const longitude = meanLongitude + (1.915 * Math.sin(anomaly) + 0.02 * Math.sin(2 * anomaly)) * DEGREE;
  const obliquity = (23.439 - 4e-7 * days) * DEGREE;
  const rightAscension = Math.atan2(Math.cos(obliquity) * Math.sin(longitude), Math.cos(longitude));
  const lead = meanLongitude - rightAscension;
  const distance = 1.00014 - 0.01671 * Math.cos(anomaly) - 0.00014 * Math.cos(2 * anomaly);
  return {
    declination: Math.asin(Math.sin(obliquity) * Math.sin(longitude)),
    equationOfTime: (withinHalfTurn(lead) / RADIANS_AN_HOUR) * HOUR,
    normalIrradiance: SOLAR_CONSTANT / distance ** 2,
  };
}

function withinHalfTurn(angle: number): number {
  return angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));
}

/** Zero at solar noon, and positive after it. */
function hourAngleAt(time: Seconds, { equationOfTime }: Orbit, longitude: Degrees): number {
  return withinHalfTurn((((time % DAY) + equationOfTime) / HOUR - 12) * RADIANS_AN_HOUR + longitude * DEGREE);
}

/** The sun's direction at each hour angle of one day. */
function pathOf({ declination }: Orbit, latitude: Degrees): (hourAngle: number) => Direction {
  const [sinLatitude, cosLatitude] = [Math.sin(latitude * DEGREE), Math.cos(latitude * DEGREE)];
  const [sinDeclination, cosDeclination] = [Math.sin(declination), Math.cos(declination)];
  return (hourAngle) => {
    const towardMeridian = cosDeclination * Math.cos(hourAngle);
    return {
      east: -cosDeclination * Math.sin(hourAngle),
      north: cosLatitude * sinDeclination - sinLatitude * towardMeridian,
      up: sinLatitude * sinDeclination + cosLatitude * towardMeridian,
    };
  };
}

/** Without refraction, at a time in seconds since 1970. The azimuth is clockwise from north. */
export function sunPosition(time: Seconds, location: Location): { elevation: Degrees; azimuth: Degrees } {
  const orbit = orbitAt(time);
  const { east, north, up } = pathOf(orbit, location.latitude)(hourAngleAt(time, orbit, location.longitude));
  return { elevation: Math.asin(up) / DEGREE, azimuth: (Math.atan2(east, north) / DEGREE + 360) % 360 };
}

export function directionOf(elevation: Degrees, azimuth: Degrees): Direction {
  const level = Math.cos(elevation * DEGREE);
  return {
    east: level * Math.sin(azimuth * DEGREE),
    north: level * Math.cos(azimuth * DEGREE),
    up: Math.sin(elevation * DEGREE),
  };
}

/** Zero in a polar night, and π under the midnight sun. */
function sunsetHourAngleAt(latitude: Degrees, declination: number): number {
  return Math.acos(clamp(-Math.tan(latitude * DEGREE) * Math.tan(declination), -1, 1));
}

export interface SunHour {
  /** In the middle of the part of the hour for which the sun is up. */
  readonly direction: Direction;
  readonly hourAngle: number;
  readonly sunsetHourAngle: number;
  readonly normalIrradiance: WattsPerSquareMetre;
  /** The hour's mean on the horizontal, above the air. Zero at night. */
  readonly aboveAir: WattsPerSquareMetre;
}

/** The sun in each hour of a year that starts at midnight on a clock this far ahead of UTC. */
export function sunThroughYear({ latitude, longitude }: Location, utcOffset: Seconds): SunHour[] {
  const hours: SunHour[] = [];
  for (let day = 0; day < 365; day++) {
    const midnight = TYPICAL_YEAR + day * DAY - utcOffset;
    const orbit = orbitAt(midnight + DAY / 2);
    const { declination, normalIrradiance } = orbit;
    const directionAt = pathOf(orbit, latitude);
    const sunsetHourAngle = sunsetHourAngleAt(latitude, declination);
    const litUntil = sunsetHourAngle < Math.PI ? sunsetHourAngle : Infinity;
    for (let hour = 0; hour < 24; hour++) {
      const middle = hourAngleAt(midnight + (hour + 0.5) * HOUR, orbit, longitude);
      const from = Math.max(middle - RADIANS_AN_HOUR / 2, -litUntil);
      const to = Math.min(middle + RADIANS_AN_HOUR / 2, litUntil);
      const litShare = Math.max(0, to - from) / RADIANS_AN_HOUR;
      const hourAngle = litShare > 0 ? (from + to) / 2 : middle;
      const direction = directionAt(hourAngle);
      const aboveAir = normalIrradiance * Math.max(0, direction.up) * litShare;
      hours.push({ direction, hourAngle, sunsetHourAngle, normalIrradiance, aboveAir });
    }
  }
  return hours;
}

/** The clock on which the sun is highest at about noon. */
export function meanSolarOffset({ longitude }: Location): Seconds {
  return (longitude / 15) * HOUR;
}

/** Each month's mean day on the horizontal, above the air (Duffie and Beckman, equation 1.10.3). */
export function irradiationAboveAir(latitude: Degrees): JoulesPerSquareMetre[] {
  return MONTHS.map(({ firstDay, days }) => {
    let total = 0;
    for (let day = firstDay; day < firstDay + days; day++) {
      const { declination, normalIrradiance } = orbitAt(TYPICAL_YEAR + (day + 0.5) * DAY);
      const sunset = sunsetHourAngleAt(latitude, declination);
      const daylight =
        Math.cos(latitude * DEGREE) * Math.cos(declination) * Math.sin(sunset) +
        sunset * Math.sin(latitude * DEGREE) * Math.sin(declination);
      total += (DAY / Math.PI) * normalIrradiance * daylight;
    }
    return total / days;
  });
}
