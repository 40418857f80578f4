import { type BillLine, DAYS_A_YEAR, lifeCycleCostOf, type RunningCosts } from '#economics';
import type { Kilograms } from '#units';
import { billOf } from './bill.ts';
import type { Place } from './place.ts';
import { type Equipment, isSolar, type PartsOnOffer, type Supply } from './request.ts';
import { runningCostsOf } from './power/running-costs.ts';
import { solveSolar } from './pumps/solar/solve-solar.ts';
import { solveProgressiveCavity } from './pumps/progressive-cavity/solve.ts';
import { solveSubmersible } from './pumps/submersible/solve.ts';
import type { Station } from './station.ts';

export interface Costs {
  readonly bill: readonly BillLine[];
  readonly running: RunningCosts;
  readonly lifeCycleCost: number;
}

export function solve(equipment: Equipment, place: Place, onOffer: PartsOnOffer): Station {
  if (isSolar(equipment)) return solveSolar(equipment, place, onOffer);
  return equipment.type === 'submersible'
    ? solveSubmersible(equipment, place, onOffer)
    : solveProgressiveCavity(equipment, place);
}

export function supplyOf(equipment: Equipment): Supply {
  return equipment.type === 'submersible' ? equipment.supply.type : 'engine';
}

export function costsOf(station: Station): Costs {
  const bill = billOf(station);
  const paidFor = station.type === 'solar' ? station.backup : station.day;
  const running = runningCostsOf(supplyOf(station.equipment), paidFor, station.place);
  return { bill, running, lifeCycleCost: lifeCycleCostOf(bill, running, station.place.discounting) };
}

export function yearlyCo2Of({ day, place }: Station): Kilograms {
  return day.fuel > 0 ? day.fuel * DAYS_A_YEAR * place.parameters.dieselCo2 : 0;
}
