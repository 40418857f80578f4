import { exceeds, interpolate, last } from '#numerics';
import { celsius, type Kelvin, type Metres, type Pascals, type Watts } from '#units';
import type { Described } from './component.ts';

export const MATERIALS = ['pe', 'pvc', 'steel'] as const;
export type Material = (typeof MATERIALS)[number];

export interface Pipe extends Described {
  readonly kind: 'pipe';
  readonly material: Material;
  readonly uses: readonly ('main' | 'riser')[];
  readonly externalDiameter: Metres;
  readonly internalDiameter: Metres;
  readonly pressureLimit: Pascals;
  readonly unitLength: Metres;
  readonly roughness?: Metres;
  readonly hazenWilliamsC?: number;
  readonly couplingDiameter?: Metres;
  readonly maxPumpDepth?: Metres;
  readonly maxMotorPower?: Watts;
}

/** The longest straight length that a lorry carries. */
const LONGEST_STRAIGHT_LENGTH: Metres = 12.5;

/**
 * The share of the pressure limit that is left in warm water. PVC's are GF Harvel's.
 * PE's to 40 °C are those commonly quoted for ISO 4427 pipe, which are stricter than Enviropipes' for AS/NZS 4130.
 * The share at 50 °C is our own: it carries their straight line on, at 0.013 a degree.
 */
const WARM_WATER = {
  pe: { temperatures: [20, 30, 40, 50].map(celsius), shares: [1, 0.87, 0.74, 0.61] },
  pvc: { temperatures: [23, 27, 32, 38, 43, 49].map(celsius), shares: [1, 0.88, 0.75, 0.62, 0.51, 0.4] },
};

export function isCoiled(pipe: Pipe): boolean {
  return pipe.unitLength > LONGEST_STRAIGHT_LENGTH;
}

/** Zero where the water is hotter than the material is rated for. */
export function deratedPressureLimit(pipe: Pipe, waterTemperature: Kelvin): Pascals {
  if (pipe.material === 'steel') return pipe.pressureLimit;
  const { temperatures, shares } = WARM_WATER[pipe.material];
  if (exceeds(waterTemperature, last(temperatures))) return 0;
  return pipe.pressureLimit * interpolate(temperatures, shares, waterTemperature);
}
