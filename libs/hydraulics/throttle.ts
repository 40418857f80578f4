import { interpolate } from '#numerics';
import type { Metres, Ratio } from '#units';
import { kFromKv } from './fittings.ts';

/** A gate valve the size of its pipe, or with `kv` a valve whose Kv is that when open and falls in proportion. */
export interface Throttle {
  readonly opening: Ratio;
  /** m³/h at a loss of 1 bar. */
  readonly kv?: number;
}

// Weisbach's measurements on a gate in a round pipe. Wide open, it is one of the usual fittings and adds nothing.
const GATE_OPENINGS = [1 / 8, 2 / 8, 3 / 8, 4 / 8, 5 / 8, 6 / 8, 7 / 8, 1];
const GATE_COEFFICIENTS = [97.8, 17, 5.52, 2.06, 0.81, 0.26, 0.07, 0];

export const LEAST_GATE_OPENING: Ratio = GATE_OPENINGS[0];

/** The K on the velocity in this bore. A gate's is read along 1/√(1 + K), which is near to straight in the opening. */
export function throttleCoefficient({ opening, kv }: Throttle, diameter: Metres): number {
  if (kv !== undefined) return kFromKv(kv * opening, diameter);
  const passing = GATE_COEFFICIENTS.map((coefficient) => (1 + coefficient) ** -0.5);
  return interpolate(GATE_OPENINGS, passing, opening) ** -2 - 1;
}
