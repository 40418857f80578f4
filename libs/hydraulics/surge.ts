import { GRAVITY, type Metres, type MetresPerSecond, type Pascals, type Seconds } from '#units';
import type { Water } from './water.ts';

/** Of water, near 20 °C. */
const BULK_MODULUS: Pascals = 2.2e9;

export interface PipeWall {
  readonly internalDiameter: Metres;
  readonly thickness: Metres;
  readonly elasticModulus: Pascals;
}

/** Korteweg's speed of a pressure wave in a thin elastic pipe: √(K/ρ) / √(1 + K·D/(E·e)). */
export function waveSpeed(wall: PipeWall, water: Water): MetresPerSecond {
  const wallYield = (BULK_MODULUS * wall.internalDiameter) / (wall.elasticModulus * wall.thickness);
  return Math.sqrt(BULK_MODULUS / water.density / (1 + wallYield));
}

/** A length of one pipe, with the velocity that is stopped in it. */
export interface Reach {
  readonly length: Metres;
  readonly waveSpeed: MetresPerSecond;
  readonly velocity: MetresPerSecond;
}

/**
 * The surge at the start of pipes in series. Michaud's 2·ΣL·v/(g·t) is taken over the pipes up to each joint, with t no
 * less than the wave's round trip to that joint. For one pipe and a quick stop, that is Joukowsky's a·v/g.
 */
export function surgeHeadInSeries(reaches: readonly Reach[], stopTime: Seconds): Metres {
  let [momentum, roundTrip, surge] = [0, 0, 0];
  for (const { length, waveSpeed: speed, velocity } of reaches) {
    momentum += length * velocity;
    roundTrip += (2 * length) / speed;
    if (length > 0) surge = Math.max(surge, (2 * momentum) / (GRAVITY * Math.max(roundTrip, stopTime)));
  }
  return surge;
}

/** Joukowsky's a·v/g for a stop within the wave's round trip, and Michaud's 2·L·v/(g·t) for a slower one. */
export function surgeHead(
  { length, waveSpeed: speed }: Omit<Reach, 'velocity'>,
  velocity: MetresPerSecond,
  stopTime: Seconds,
): Metres {
  return surgeHeadInSeries([{ length, waveSpeed: speed, velocity }], stopTime);
}
