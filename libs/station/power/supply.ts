import type { BillLine, RunningCosts } from '#economics';
import type { Seconds } from '#units';
import type { Conditions } from '../conditions.ts';
import type { Day } from '../day.ts';
import type { EquipmentOnOffer, PlaceRequest, Starter } from '../request.ts';

/** What a day takes from a supply that is paid for. */
export type Use = Pick<Day, 'runTime' | 'energy' | 'fuel'>;

/** A source of power for a pump. */
export interface PowerSupply {
  /** How a motor is fed. A supply that turns the pump itself has no motor. */
  readonly motor?: 'direct' | 'by-controller';
  readonly needsSun: boolean;
  /** The machine that burns diesel, where there is one. */
  readonly diesel?: 'engine' | 'generator';
  /** Whether its parts must suit the site's frequency. */
  readonly hasFrequency: boolean;
  /** Those that a design tries, where the request names none. */
  readonly starters: readonly Starter[];
  /** The hours a day for which it is on, where that may be fewer than all. */
  suppliedTime?(request: PlaceRequest): Seconds | undefined;
  /** The pumps that it can drive. */
  pumpsAmong(onOffer: EquipmentOnOffer): readonly object[];
  /** By name, the lists of parts from which a design must take one each, besides the main. */
  partsNeeded(onOffer: EquipmentOnOffer): Readonly<Record<string, readonly object[]>>;
  /** What it needs built, whatever its size. */
  worksLines(conditions: Conditions): BillLine[];
  /** A year of days like this one. */
  runningCosts(use: Use, conditions: Conditions): RunningCosts;
}
