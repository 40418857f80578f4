import { findRoot, sumOf } from '#numerics';
import { HOUR, type JoulesPerSquareMetre, type Kelvin, type Ratio } from '#units';
import { HOURS_A_YEAR, monthOfDay, MONTHS, sumOver } from './calendar.ts';
import { dailyDiffuseShare } from './diffuse.ts';
import type { SunHour } from './sun.ts';
import type { HourlyYear } from './weather.ts';

/** How much one day's clearness follows the last one's: Graham, Hollands and Unny (1988) found about 0.3. */
const PERSISTENCE = 0.3;
const DULLEST_DAY: Ratio = 0.05;

function persistenceOf(ranks: readonly number[]): number {
  const offsets = ranks.map((rank) => rank - (ranks.length - 1) / 2);
  const together = offsets.reduce((sum, offset, day) => sum + offset * (offsets[day + 1] ?? 0), 0);
  return together / sumOf(offsets, (offset) => offset * offset);
}

/**
 * Each day's rank in its month, dullest first: the same for every site. Shuffles are drawn from a fixed seed until
 * one has the usual persistence, so that no month is spared its runs of dull days by chance.
 */
function drawRanks(): number[][] {
  let state = 20_261_220;
  // Park and Miller's generator.
  const random = (): number => (state = (state * 48_271) % 2_147_483_647);
  return MONTHS.map(({ days }) => {
    for (;;) {
      const ranks = Array.from({ length: days }, (_, rank) => ({ rank, place: random() }))
        .sort((first, second) => first.place - second.place)
        .map(({ rank }) => rank);
      if (Math.abs(persistenceOf(ranks) - PERSISTENCE) < 0.05) return ranks;
    }
  });
}

let ranksByMonth: number[][] | undefined;

/** The clearness that a share of a month's days fall below: Bendt, Collares-Pereira and Rabl (1981). */
export function clearnessQuantile(mean: Ratio): (share: Ratio) => Ratio {
  // Hollands and Huget's (1983) clearest day.
  const span = 0.6313 + 0.267 * mean - 11.9 * (mean - 0.75) ** 8 - DULLEST_DAY;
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

/** A repeatable year of clear and cloudy days with these monthly means of a day, on the sun's own clock. */
export function syntheticYear(
  irradiation: readonly JoulesPerSquareMetre[],
  sun: readonly SunHour[],
): Pick<HourlyYear, 'global' | 'diffuse'> {
  const [global, diffuse] = [new Float64Array(HOURS_A_YEAR), new Float64Array(HOURS_A_YEAR)];
  const [aboveAir, weights] = [sun.map((hour) => hour.aboveAir), sun.map(noonWeight)];
  ranksByMonth ??= drawRanks();
  ranksByMonth.forEach((ranks, month) => {
    const { days, firstHour } = MONTHS[month];
    const starts = ranks.map((_, day) => firstHour + 24 * day);
    const possible = starts.map((start) => sumOver(aboveAir, start, start + 24));
    const wanted = (irradiation[month] * days) / HOUR;
    if (!(sumOver(possible) > 0 && wanted > 0)) return;
    const quantile = clearnessQuantile(wanted / sumOver(possible));
    const drawn = ranks.map((rank) => quantile((rank + 0.5) / days));
    const correction = wanted / sumOver(drawn.map((clearness, day) => clearness * possible[day]));
    starts.forEach((start, day) => {
      if (possible[day] === 0) return;
      const clearness = drawn[day] * correction;
      const perWeight = (clearness * possible[day]) / sumOver(weights, start, start + 24);
      // Liu and Jordan (1960): diffuse light follows the light above the air.
      const diffuseClearness = clearness * dailyDiffuseShare(clearness, sun[start].sunsetHourAngle);
      for (let hour = start; hour < start + 24; hour++) {
        global[hour] = weights[hour] * perWeight;
        diffuse[hour] = Math.min(global[hour], diffuseClearness * aboveAir[hour]);
      }
    });
  });
  return { global, diffuse };
}

/** A cosine about the month's mean, warmest at three in the afternoon. */
export function airTemperatureAt(hour: number, monthlyMeans: readonly Kelvin[], dailyRange: number): Kelvin {
  const swing = Math.cos(((hour + 0.5 - 15) * Math.PI) / 12);
  return monthlyMeans[monthOfDay(Math.floor(hour / 24))] + (dailyRange / 2) * swing;
}
