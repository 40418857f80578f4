import { type BillLine, type LifeCycle, yearlyRenewalOf } from '#economics';
import { assume, figureOf } from './defaults/default.ts';
import { DEMAND_DEFAULTS } from './defaults/place.ts';
import type { Place } from './place.ts';

function householdsOf({ request, demand, economics, log }: Place): number | undefined {
  const given = request.economics?.households;
  if (given !== undefined || demand.dailyVolume === undefined) return given;
  const population = request.demand?.population;
  if (population !== undefined) return Math.max(1, population / economics.householdSize);
  const { perPerson, losses } = DEMAND_DEFAULTS;
  const households = Math.max(
    1,
    Math.round(demand.dailyVolume / (perPerson.value * (1 + losses.value)) / economics.householdSize),
  );
  assume(log, {
    path: 'economics.households',
    meaning: 'Households that pay',
    value: figureOf(households, 'number'),
    source: 'As many as the demand would serve at the default water for each person, with losses.',
  });
  return households;
}

/** What each household pays a month to cover running, and to renew everything as it wears. Unknown without a demand. */
export function householdTariffOf(
  bill: readonly BillLine[],
  { yearlyCost }: LifeCycle,
  place: Place,
): number | undefined {
  const households = householdsOf(place);
  return households && (yearlyCost + yearlyRenewalOf(bill, place.discounting)) / households / 12;
}
