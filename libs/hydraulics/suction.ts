import type { Kelvin, Metres, Pascals } from '#units';
import { headOf, waterAt } from './water.ts';

const CRITICAL_TEMPERATURE: Kelvin = 647.096;
const CRITICAL_PRESSURE: Pascals = 22.064e6;
const VAPOUR_TERMS: readonly (readonly [coefficient: number, power: number])[] = [
  [-7.85951783, 1],
  [1.84408259, 1.5],
  [-11.7866497, 3],
  [22.6807411, 3.5],
  [-15.9618719, 4],
  [1.80122502, 7.5],
];

/** The International Standard Atmosphere, below 11 km: p = 101325·(1 − 0.0065·z/288.15)^5.25588. */
export function airPressure(altitude: Metres): Pascals {
  return 101_325 * (1 - (0.0065 * altitude) / 288.15) ** 5.25588;
}

/** Wagner and Pruss (1993): ln(p/pc) = (Tc/T)·Σ a·τⁿ, where τ = 1 − T/Tc. */
export function vapourPressure(temperature: Kelvin): Pascals {
  const belowCritical = 1 - temperature / CRITICAL_TEMPERATURE;
  const series = VAPOUR_TERMS.reduce(
    (sum, [coefficient, power]) => sum + coefficient * belowCritical ** power,
    0,
  );
  return CRITICAL_PRESSURE * Math.exp((CRITICAL_TEMPERATURE / temperature) * series);
}

/** The head below atmospheric at which the water boils. It is zero for water that boils in the open. */
export function vacuumHead(altitude: Metres, waterTemperature: Kelvin): Metres {
  const spare = airPressure(altitude) - vapourPressure(waterTemperature);
  return headOf(Math.max(0, spare), waterAt(waterTemperature));
}
