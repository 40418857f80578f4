import { frequencyOf, type Submersible } from '#equipment';
import { memoizeBriefly } from '#numerics';
import { siteFrequencyOf } from '../conditions.ts';
import { needsSun, POWER } from '../power/supplies.ts';
import type { Constraint } from '../practice/terms.ts';
import type { Supply } from '../request.ts';
import { suitsGrid } from '../rules/supply-rules.ts';
import { engineCandidate } from './engine-candidates.ts';
import { regulatedCandidate } from './regulated-candidates.ts';
import type { Candidate } from './search.ts';
import { searchContextOf } from './search-context.ts';
import type { Site } from './site.ts';
import { solarCandidate } from './solar-candidates.ts';
import { type ElectricSupply, submersibleCandidates } from './submersible-candidates.ts';

export const isElectric = (supply: Supply): supply is ElectricSupply => POWER[supply].motor === 'direct';

/** An inverter makes its own frequency, so only these two supplies rule motors out. */
export function suitsSupply(pump: Submersible, supply: ElectricSupply, { place }: Site): boolean {
  return supply === 'grid' ? suitsGrid(pump, place) : frequencyOf(pump) === siteFrequencyOf(place);
}

/** Each pump on each of these supplies, as it comes. */
export function candidatesOf(
  site: Site,
  supplies: readonly Supply[],
  givenUp: readonly Constraint[],
): Candidate[] {
  const { submersibles, combinations, dcPumps, inverters } = site.onOffer;
  const contextOn = memoizeBriefly((supply: Supply) => searchContextOf(site, supply, givenUp));
  const electric = supplies.filter(isElectric);
  return [
    ...(supplies.includes('engine') ? combinations : []).map((pump) =>
      engineCandidate(pump, contextOn('engine')),
    ),
    ...submersibles.flatMap((pump) => {
      const suited = electric.filter((supply) => suitsSupply(pump, supply, site));
      return suited.length > 0 ? submersibleCandidates(pump, suited, contextOn(suited[0])) : [];
    }),
    ...supplies.filter(needsSun).flatMap((supply) =>
      // A hybrid's generator feeds an inverter, so it takes only AC pumps.
      [...(inverters.length > 0 ? submersibles : []), ...(supply === 'solar' ? dcPumps : [])].map((pump) =>
        solarCandidate(pump, supply, contextOn(supply)),
      ),
    ),
  ];
}

/** Each pump with a regulating valve or a speed drive. */
export function regulatedCandidatesOf(
  site: Site,
  supply: Supply,
  givenUp: readonly Constraint[],
): Candidate[] {
  const context = searchContextOf(site, supply, givenUp);
  if (!isElectric(supply) || !context.terms.mayRegulate) return [];
  return site.onOffer.submersibles
    .filter((pump) => suitsSupply(pump, supply, site))
    .map((pump) => regulatedCandidate(pump, supply, context));
}
