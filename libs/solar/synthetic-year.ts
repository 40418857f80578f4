import { clamp, findRoot, interpolate, normalFrom, seededRandom, sumOf } from '#numerics';
import { type Degrees, HOUR, type JoulesPerSquareMetre, type Kelvin, type Ratio } from '#units';
import { HOURS_A_YEAR, monthOfDay, MONTHS, sumOver } from './calendar.ts';

import type { SunHour } from './sun.ts';

/** How much one day's clearness follows the last one's: Graham, Hollands and Unny (1988) found about 0.3. */
const PERSISTENCE = 0.3;
/** Likewise for an hour's, from Graham and Hollands (1990). */
const HOURLY_PERSISTENCE = 0.54;
const CLEAREST_HOUR: Ratio = 0.85;
const DULLEST_DAY: Ratio = 0.05;

function persistenceOf(ranks: readonly number[]): number {
  const offsets = ranks.map((rank) => rank - (ranks.length - 1) / 2);
  const together = offsets.reduce((sum, offset, day) => sum + offset * (offsets[day + 1] ?? 0), 0);
  return together / sumOf(offsets, (offset) => offset * offset);
}

interface Chance {
  /** Each day's rank in its month, dullest first. */
  readonly ranks: readonly (readonly number[])[];
  /** For each hour, a standard normal number that follows the one before it. */
  readonly clouds: Float64Array;
}

/**
 * The same for every site. A month is shuffled again until it has the usual persistence, so that none is spared its
 * runs of dull days by luck.
 */
function drawChance(): Chance {
  const random = seededRandom(20_261_220);
  const ranks = MONTHS.map(({ days }) => {
    for (;;) {
      const shuffled = Array.from({ length: days }, (_, rank) => ({ rank, place: random() }))
        .sort((first, second) => first.place - second.place)
        .map(({ rank }) => rank);
      if (Math.abs(persistenceOf(shuffled) - PERSISTENCE) < 0.05) return shuffled;
    }
  });
  const clouds = new Float64Array(HOURS_A_YEAR);
  for (let hour = 1; hour < HOURS_A_YEAR; hour++) {
    clouds[hour] =
      HOURLY_PERSISTENCE * clouds[hour - 1] + Math.sqrt(1 - HOURLY_PERSISTENCE ** 2) * normalFrom(random);
  }
  return { ranks, clouds };
}

let chance: Chance | undefined;

/** Between these latitudes the tropical figure gives way to the temperate one. */
const SUBTROPICS = [23.5, 35];

/**
 * Hollands and Huget's (1983) in temperate climates, and Saunier, Reddy and Kumar's (1987) in the tropics, where a
 * month's days differ less.
 */
function clearestDay(mean: Ratio, latitude: Degrees): Ratio {
  const temperate = 0.6313 + 0.267 * mean - 11.9 * (mean - 0.75) ** 8;
  const tropical = 0.362 + 0.597 * mean;
  return interpolate(SUBTROPICS, [Math.min(tropical, temperate), temperate], Math.abs(latitude));
}

/** The clearness that a share of a month's days fall below: Bendt, Collares-Pereira and Rabl (1981). */
function clearnessQuantile(mean: Ratio, latitude: Degrees): (share: Ratio) => Ratio {
  const span = clearestDay(mean, latitude) - DULLEST_DAY;
  const position = (mean - DULLEST_DAY) / span;
  if (!(span > 0 && position > 0.01 && position < 0.99)) return () => mean;
  // The density goes with exp(slope · x) for x from 0 to 1.
  const meanAt = (slope: number): number =>
    Math.abs(slope) < 1e-6 ? 0.5 : -1 / Math.expm1(-slope) - 1 / slope;
  const slope = findRoot((tried) => meanAt(tried) - position, -200, 200) || 1e-9;
  return (share) => DULLEST_DAY + (span * Math.log1p(share * Math.expm1(slope))) / slope;
}

/** Collares-Pereira and Rabl (1979): a day's light gathers toward noon more than the light above the air does. */
function noonWeight({ aboveAir, hourAngle, sunsetHourAngle }: SunHour): number {
  const season = Math.sin(sunsetHourAngle - Math.PI / 3);
  return aboveAir * Math.max(0, 0.409 + 0.5016 * season + (0.6609 - 0.4767 * season) * Math.cos(hourAngle));
}

/**
 * A day's hours, which add up to its clearness. Passing cloud moves each hour's clearness, most on a half-clear day,
 * by Graham and Hollands's standard deviation of 0.16·sin(π·K/0.9).
 */
function hoursOf(clearness: Ratio, sun: readonly SunHour[], clouds: Float64Array): number[] {
  const total = clearness * sumOf(sun, ({ aboveAir }) => aboveAir);
  const toTotal = (hours: readonly number[]): number[] => {
    const scale = total / (sumOver(hours) || 1);
    return hours.map((light) => light * scale);
  };
  const spread = 0.16 * Math.max(0, Math.sin((Math.PI * clearness) / 0.9));
  const clouded = toTotal(sun.map(noonWeight)).map((smooth, hour) => {
    const { aboveAir } = sun[hour];
    // It moves no further one way than there is room for the other, so that the mean stays.
    const room = Math.max(0, Math.min(0.9 * smooth, CLEAREST_HOUR * aboveAir - smooth));
    return smooth + clamp(spread * clouds[hour] * aboveAir, -room, room);
  });
  // Scaling up a day of bad luck must not take its one bright hour past a clear sky's.
  return toTotal(toTotal(clouded).map((light, hour) => Math.min(light, CLEAREST_HOUR * sun[hour].aboveAir)));
}

/** Each hour's light on the horizontal, in a repeatable year of clear and cloudy days with these monthly means of a day. */
export function syntheticYear(
  irradiation: readonly JoulesPerSquareMetre[],
  latitude: Degrees,
  sun: readonly SunHour[],
): Float64Array {
  const global = new Float64Array(HOURS_A_YEAR);
  const aboveAir = sun.map((hour) => hour.aboveAir);
  const { ranks, clouds } = (chance ??= drawChance());
  MONTHS.forEach(({ days, firstHour }, month) => {
    const starts = ranks[month].map((_, day) => firstHour + 24 * day);
    const possible = starts.map((start) => sumOver(aboveAir, start, start + 24));
    const wanted = (irradiation[month] * days) / HOUR;
    if (!(sumOver(possible) > 0 && wanted > 0)) return;
    const quantile = clearnessQuantile(wanted / sumOver(possible), latitude);
    const drawn = ranks[month].map((rank) => quantile((rank + 0.5) / days));
    const correction = wanted / sumOver(drawn.map((clearness, day) => clearness * possible[day]));
    starts.forEach((start, day) =>
      global.set(
        hoursOf(drawn[day] * correction, sun.slice(start, start + 24), clouds.subarray(start, start + 24)),
        start,
      ),
    );
  });
  return global;
}

/** A cosine about the month's mean, warmest at three in the afternoon. */
export function airTemperatureAt(hour: number, monthlyMeans: readonly Kelvin[], dailyRange: number): Kelvin {
  const swing = Math.cos(((hour + 0.5 - 15) * Math.PI) / 12);
  return monthlyMeans[monthOfDay(Math.floor(hour / 24))] + (dailyRange / 2) * swing;
}
