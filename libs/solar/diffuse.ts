import type { Ratio } from '#units';

// Erbs, Klein and Duffie (1982). Clearness is the light on the ground over the light above the air.

function polynomial(coefficients: readonly number[], x: number): number {
  return coefficients.reduceRight((sum, coefficient) => sum * x + coefficient, 0);
}

export function hourlyDiffuseShare(clearness: Ratio): Ratio {
  if (clearness <= 0.22) return 1 - 0.09 * clearness;
  return clearness <= 0.8 ? polynomial([0.9511, -0.1604, 4.388, -16.638, 12.336], clearness) : 0.165;
}
