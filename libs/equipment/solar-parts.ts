import type { CubicMetres, Ratio, Volts, Watts } from '#units';
import type { Described } from './component.ts';

/** Rated at 1,000 W/m² and 25 °C. */
export interface PvModule extends Described {
  readonly kind: 'pv-module';
  readonly peakPower: Watts;
  readonly maxPowerVoltage: Volts;
  readonly openCircuitVoltage: Volts;
  /** The share of power gained for each kelvin: negative. */
  readonly powerCoefficient?: number;
  /** Likewise, of the open-circuit voltage. */
  readonly voltageCoefficient?: number;
}

/** The array voltages that a controller works between. */
export interface VoltageWindow {
  /** The least at which it gives its full output. */
  readonly minInputVoltage: Volts;
  /** Any more destroys it. */
  readonly maxInputVoltage: Volts;
}

export interface SolarInverter extends Described, VoltageWindow {
  readonly kind: 'solar-inverter';
  /** The largest motor that it drives, by that motor's rated shaft power. */
  readonly motorPower: Watts;
  readonly voltage: Volts;
  readonly phases: 1 | 3;
  readonly conversionEfficiency?: Ratio;
  readonly maxArrayPower?: Watts;
}

export interface Tank extends Described {
  readonly kind: 'tank';
  readonly volume: CubicMetres;
}
