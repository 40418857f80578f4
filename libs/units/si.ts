// Inside the engine every number is in SI. These names say which unit a plain number is in.
export type Metres = number;
export type SquareMetres = number;
export type CubicMetres = number;
export type CubicMetresPerSecond = number;
export type MetresPerSecond = number;
export type Seconds = number;
export type Kelvin = number;
export type Kilograms = number;
export type Pascals = number;
export type Watts = number;
export type Joules = number;
export type RadiansPerSecond = number;
export type Hertz = number;
export type Volts = number;
export type Amperes = number;
export type VoltAmperes = number;
export type Ratio = number;
export type WattsPerSquareMetre = number;
export type JoulesPerSquareMetre = number;
/** Angles are the exception to SI. */
export type Degrees = number;

export const GRAVITY = 9.80665;

export const MILLIMETRE: Metres = 0.001;
export const INCH: Metres = 0.0254;
export const FOOT: Metres = 0.3048;
export const LITRE: CubicMetres = 0.001;
export const HOUR: Seconds = 3600;
export const DAY: Seconds = 24 * HOUR;
export const KILOWATT: Watts = 1000;
export const HORSEPOWER: Watts = 745.699872;
export const KILOWATT_HOUR: Joules = KILOWATT * HOUR;
export const BAR: Pascals = 1e5;
export const RPM: RadiansPerSecond = Math.PI / 30;
export const ZERO_CELSIUS: Kelvin = 273.15;

export function celsius(degrees: number): Kelvin {
  return ZERO_CELSIUS + degrees;
}
