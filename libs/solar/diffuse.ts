import type { Ratio } from '#units';

// Erbs, Klein and Duffie (1982). Clearness is the light on the ground over the light above the air.

function polynomial(coefficients: readonly number[], x: number): number {
  return coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);
}

export function hourlyDiffuseShare(clearness: Ratio): Ratio {
  if (clearness <= 0.22) return 1 - 0.09 * clearness;
  return clearness <= 0.8 ? polynomial([0.9511, -0.1604, 4.388, -16.638, 12.336], clearness) : 0.165;
}

/** 81.4°, which parts winter's days from the rest. */
const WINTER_SUNSET = 1.4208;

export function dailyDiffuseShare(clearness: Ratio, sunsetHourAngle: number): Ratio {
  if (sunsetHourAngle <= WINTER_SUNSET)
    return clearness < 0.715 ? polynomial([1, -0.2727, 2.4495, -11.9514, 9.3879], clearness) : 0.143;
  return clearness < 0.722 ? Math.min(1, polynomial([1, 0.2832, -2.5557, 0.8448], clearness)) : 0.175;
}
