import { amountOf, ownershipCost } from '#economics';
import type { Engine, Generator } from '#equipment';
import type { Seconds } from '#units';
import { dieselLife, dieselLine } from '../bill-lines.ts';
import type { Place } from '../place.ts';
import { runningCost } from '../power/supplies.ts';

/** A diesel's life-cycle cost is straight in its price and its fuel, so many can be compared for a few products each. */
export interface DieselRates {
  priceOf(machine: Engine | Generator): number;
  /** What each unit of the price comes to, running this long a day. */
  perPrice(time: Seconds): number;
  /** The operator's share. */
  attendance(time: Seconds): number;
  /** For each cubic metre that is burnt a day. */
  readonly perFuel: number;
}

export function dieselRatesOf(
  item: 'engine' | 'generator',
  any: Engine | Generator,
  place: Place,
): DieselRates {
  const unit = { ...dieselLine(item, any, 0, place), unitPrice: 1 };
  const running = (runTime: Seconds, fuel: number): number =>
    runningCost(item, { runTime, energy: 0, fuel }, place);
  return {
    priceOf: (machine) => amountOf(dieselLine(item, machine, 0, place)),
    perPrice: (time) =>
      ownershipCost(Object.assign(unit, { life: dieselLife(time, place) }), place.discounting),
    attendance: (time) => running(time, 0),
    perFuel: running(0, 1) - running(0, 0),
  };
}
