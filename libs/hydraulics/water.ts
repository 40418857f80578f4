import {
  type CubicMetresPerSecond,
  GRAVITY,
  type Kelvin,
  type Metres,
  type Pascals,
  type Watts,
  ZERO_CELSIUS,
} from '#units';

export interface Water {
  /** kg/m³ */
  readonly density: number;
  /** m²/s */
  readonly kinematicViscosity: number;
}

/** Kell (1975), at atmospheric pressure, 0 to 100 °C. In kg/m³. */
export function waterDensity(temperature: Kelvin): number {
  const degrees = temperature - ZERO_CELSIUS;
  const coefficients = [-280.54253e-12, 105.56302e-9, -46.170461e-6, -7.9870401e-3, 16.945176, 999.83952];
  const numerator = coefficients.reduce((sum, coefficient) => sum * degrees + coefficient);
  return numerator / (1 + 16.87985e-3 * degrees);
}

/** Kestin, Sokolov and Wakeham (1978), 0 to 100 °C, from 1.0016 mPa·s at 20 °C. In Pa·s. */
export function waterViscosity(temperature: Kelvin): number {
  const degrees = temperature - ZERO_CELSIUS;
  const below20 = 20 - degrees;
  const series = 1.2378 - 1.303e-3 * below20 + 3.06e-6 * below20 ** 2 + 2.55e-8 * below20 ** 3;
  return 1.0016e-3 * 10 ** ((below20 / (degrees + 96)) * series);
}

export function waterAt(temperature: Kelvin): Water {
  const density = waterDensity(temperature);
  return { density, kinematicViscosity: waterViscosity(temperature) / density };
}

/** p = ρ·g·h. */
export function pressureOf(head: Metres, water: Water): Pascals {
  return head * water.density * GRAVITY;
}

export function headOf(pressure: Pascals, water: Water): Metres {
  return pressure / (water.density * GRAVITY);
}

/** The power that the water gains: P = ρ·g·Q·H. */
export function hydraulicPower(flow: CubicMetresPerSecond, head: Metres, water: Water): Watts {
  return flow * pressureOf(head, water);
}
