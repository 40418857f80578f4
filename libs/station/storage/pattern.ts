import { clamp, sumOf } from '#numerics';
import { HOUR, type Ratio, type Seconds } from '#units';
import { assume, OUR_ASSUMPTION } from '../defaults/default.ts';
import { USUAL_PATTERN } from '../defaults/solar.ts';
import type { Place } from '../place.ts';

/** The share of a day's water that is drawn in each of its hours. */
export function patternOf({ request, log }: Place): Ratio[] {
  const given = request.demand?.pattern;
  if (!given) {
    assume(log, {
      path: 'demand.pattern',
      meaning: 'When water is drawn',
      value: 'from 05:00 to 20:00, with peaks of 12% at 07:00 and 11% at 17:00',
      source: OUR_ASSUMPTION,
    });
  }
  const weights = given ?? USUAL_PATTERN;
  const total = sumOf(weights, (weight) => weight);
  return weights.map((weight) => weight / total);
}

/** The share of a day's water that a tank must hold to even out steady pumping: the range of the mass curve. */
export function balancingShare(pattern: readonly Ratio[], start: Seconds, duration: Seconds): Ratio {
  const [from, hours] = [start / HOUR, duration / HOUR];
  // Pumping that runs past midnight also fills the start of the day.
  const pumpedBy = (time: number): Ratio =>
    (clamp(time - from, 0, hours) + clamp(time + 24 - from, 0, hours)) / hours;
  const drawnBy = (time: number): Ratio =>
    pattern.reduce((sum, share, hour) => sum + share * clamp(time - hour, 0, 1), 0);
  const turns = [...pattern.keys(), from, (from + hours) % 24];
  const levels = turns.map((time) => pumpedBy(time) - drawnBy(time));
  return Math.max(...levels) - Math.min(...levels);
}
