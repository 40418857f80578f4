import { interpolate, last, memoize, type StraightLine } from '#numerics';
import { type CubicMetresPerSecond, type Hertz, HORSEPOWER, type VoltAmperes, type Watts } from '#units';
import type { Described, Table } from './component.ts';
import type { DeratingRule } from './engine.ts';

export type GeneratorRating = Table<'power' | 'fuelRate'>;

export interface Generator extends Described {
  readonly kind: 'generator';
  /** Prime ratings. */
  readonly ratedPower: Watts;
  readonly ratedApparentPower: VoltAmperes;
  readonly phases: 1 | 3;
  readonly frequency?: Hertz;
  readonly rating: GeneratorRating;
  readonly derating?: DeratingRule;
}

// Pentair's sizes for internally regulated sets.
const STARTED_MOTORS = [1, 2, 3, 5, 7.5, 10, 15, 20].map((horsepower) => horsepower * HORSEPOWER);
const STARTING_SETS = [3100, 5000, 6250, 9400, 12500, 18800, 25000, 31000];

/** The size of set that starts a motor direct on line. Above the table it grows in proportion. */
export function directOnLineDemand(motorPower: Watts): VoltAmperes {
  const beyondTable = Math.max(1, motorPower / last(STARTED_MOTORS));
  return interpolate(STARTED_MOTORS, STARTING_SETS, motorPower) * beyondTable;
}

/** The lowest segment of the fuel table, as a line through no load. */
export function lowLoadFuelLine({ power, fuelRate }: GeneratorRating): StraightLine {
  const slope = (fuelRate[1] - fuelRate[0]) / (power[1] - power[0]);
  return { intercept: fuelRate[0] - slope * power[0], slope };
}

/** Past the table the set is overloaded, and is taken to burn the same for each kWh as at its top. */
export function generatorFuelRate(rating: GeneratorRating, power: Watts): CubicMetresPerSecond {
  if (power >= rating.power[0]) {
    return interpolate(rating.power, rating.fuelRate, power) * Math.max(1, power / last(rating.power));
  }
  const { intercept, slope } = lowLoadFuelLine(rating);
  // A segment so steep that it would reach no fuel before no load is drawn through zero instead.
  return intercept >= 0 ? intercept + slope * power : (rating.fuelRate[0] * power) / rating.power[0];
}

/** A line with no negative part that the fuel rate never goes below. */
export const fuelFloorLine = memoize((rating: GeneratorRating): StraightLine => {
  const { slope } = lowLoadFuelLine(rating);
  const intercept = Math.min(...rating.power.map((power, row) => rating.fuelRate[row] - slope * power));
  if (intercept >= 0) return { intercept, slope };
  return { intercept: 0, slope: Math.min(...rating.power.map((power, row) => rating.fuelRate[row] / power)) };
});
