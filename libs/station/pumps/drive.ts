import type { Amperes, CubicMetresPerSecond, RadiansPerSecond, Ratio, Watts } from '#units';

/** These add up to what the supply gives: the engine's power, or the electric power at the panel. */
export interface PowerParts {
  readonly water: Watts;
  readonly pumpLoss: Watts;
  readonly motorLoss?: Watts;
  readonly cableLoss?: Watts;
  readonly shaftLoss?: Watts;
  readonly driveheadLoss?: Watts;
  readonly beltLoss?: Watts;
}

export interface Drive {
  readonly shaftPower: Watts;
  readonly pumpEfficiency: Ratio;
  readonly powerParts: PowerParts;
  readonly electricPower?: Watts;
  readonly current?: Amperes;
  readonly voltageDrop?: Ratio;
  readonly pumpSpeed?: RadiansPerSecond;
  readonly enginePower?: Watts;
  readonly engineLoad?: Ratio;
  readonly fuelRate?: CubicMetresPerSecond;
}
