import { type BillLine, DAYS_A_YEAR, lifeCycleCostOf, type RunningCosts } from '#economics';
import type { Kilograms } from '#units';
import { billOf } from './bill.ts';
import type { Place } from './place.ts';
import { POWER } from './power/supplies.ts';
import { familyFor, familyOf } from './pumps/families.ts';
import type { Equipment, PartsOnOffer, Supply } from './request.ts';
import { type Finding, isFailure } from './rules/finding.ts';
import type { Station, Waterworks } from './station.ts';

export interface Costs {
  readonly bill: readonly BillLine[];
  readonly running: RunningCosts;
  readonly lifeCycleCost: number;
}

export function solve(equipment: Equipment, place: Place, onOffer: PartsOnOffer): Station {
  return familyFor(equipment).solve(equipment, place, onOffer);
}

export function supplyOf(equipment: Equipment): Supply {
  return familyFor(equipment).supplyOf(equipment);
}

export function costsOf(station: Station): Costs {
  const bill = billOf(station);
  const use = familyOf(station).paidUse(station);
  const running = POWER[supplyOf(station.equipment)].runningCosts(use, station.place);
  return { bill, running, lifeCycleCost: lifeCycleCostOf(bill, running, station.place.discounting) };
}

export function yearlyCo2Of({ day, place }: Station): Kilograms {
  return day.fuel > 0 ? day.fuel * DAYS_A_YEAR * place.parameters.dieselCo2 : 0;
}

/** A station as it was built, with the rules that it fails in another place. */
export function rebuiltIn(place: Place, built: Waterworks): { station: Waterworks; failures: Finding[] } {
  const { station, findings } = familyOf(built).rebuild(built, place);
  return { station, failures: findings.filter(isFailure) };
}
