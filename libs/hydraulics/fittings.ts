import { clamp, interpolate, last } from '#numerics';
import { BAR, HOUR, type Metres, MILLIMETRE } from '#units';
import { FITTING_TYPES, type FittingType, type ThreeK } from './fitting-types.ts';
import { circleArea } from './friction.ts';

/** One of `type`, `k`, `kv`, `cv` and `equivalentLength` is given. */
export interface Fitting {
  readonly type?: FittingType;
  readonly k?: number;
  /** m³/h at a loss of 1 bar. */
  readonly kv?: number;
  /** US gallons a minute at a loss of 1 psi. */
  readonly cv?: number;
  readonly equivalentLength?: Metres;
  readonly count?: number;
}

/** Fittings in series on one bore: K = constant + viscous/Re, and a length of extra pipe. */
export interface FittingLosses {
  readonly constant: number;
  readonly viscous: number;
  readonly equivalentLength: Metres;
}

/** A US gallon a minute in m³/h, times the square root of a bar in psi. */
export const KV_PER_CV = 0.22712470704 * Math.sqrt(14.5037738);

/** Valve coefficients are defined for water at 15 °C. */
const REFERENCE_DENSITY = 999.1;

// Nominal sizes and their schedule 40 bores (ASTM D1785).
const NOMINAL_INCHES = [0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6];
const SCHEDULE_40_BORES = [20.93, 26.64, 35.04, 40.9, 52.51, 62.71, 77.92, 102.26, 128.2, 154.06].map(
  (bore) => bore * MILLIMETRE,
);

/** The nominal size, in inches, of the steel fitting that has this bore. */
export function nominalSize(diameter: Metres): number {
  const tabulated = clamp(diameter, SCHEDULE_40_BORES[0], last(SCHEDULE_40_BORES));
  // Beyond the table, size goes in proportion to bore.
  return (interpolate(SCHEDULE_40_BORES, NOMINAL_INCHES, tabulated) * diameter) / tabulated;
}

export function threeKCoefficient({ k1, ki, kd }: ThreeK, reynolds: number, nominalInches: number): number {
  return k1 / reynolds + ki * (1 + kd / nominalInches ** 0.3);
}

/** The K, on the velocity in this bore, of a valve that passes `kv` m³/h at a loss of 1 bar: K = 2·Δp/(ρ·v²). */
export function kFromKv(kv: number, diameter: Metres): number {
  const velocity = kv / HOUR / circleArea(diameter);
  return (2 * BAR) / (REFERENCE_DENSITY * velocity ** 2);
}

export function combineFittings(fittings: readonly Fitting[], diameter: Metres): FittingLosses {
  const nominalInches = nominalSize(diameter);
  const total = { constant: 0, viscous: 0, equivalentLength: 0 };
  for (const { type, k = 0, kv, cv, equivalentLength = 0, count = 1 } of fittings) {
    total.constant += count * k;
    total.equivalentLength += count * equivalentLength;
    if (kv !== undefined) total.constant += count * kFromKv(kv, diameter);
    if (cv !== undefined) total.constant += count * kFromKv(cv * KV_PER_CV, diameter);
    if (type !== undefined) {
      total.constant += count * threeKCoefficient(FITTING_TYPES[type], Infinity, nominalInches);
      total.viscous += count * FITTING_TYPES[type].k1;
    }
  }
  return total;
}
