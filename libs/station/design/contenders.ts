import { frequencyOf, type Submersible } from '#equipment';
import { memoizeBriefly } from '#numerics';
import { siteFrequencyOf } from '../conditions.ts';
import type { Constraint } from '../practice/terms.ts';
import { needsSun, type Supply } from '../request.ts';
import { suitsGrid } from '../rules/supply-rules.ts';
import { briefOf } from './brief.ts';
import { engineContender } from './engine-contenders.ts';
import { regulatedContender } from './regulated-contenders.ts';
import type { Contender } from './search.ts';
import type { Site } from './site.ts';
import { solarContender } from './solar-contenders.ts';
import { type ElectricSupply, submersibleContenders } from './submersible-contenders.ts';

export const isElectric = (supply: Supply): supply is ElectricSupply =>
  supply === 'grid' || supply === 'generator';

/** An inverter makes its own frequency, so only these two supplies rule motors out. */
export function suitsSupply(pump: Submersible, supply: ElectricSupply, { place }: Site): boolean {
  return supply === 'grid' ? suitsGrid(pump, place) : frequencyOf(pump) === siteFrequencyOf(place);
}

/** Each pump on each of these supplies, as it comes. */
export function contendersOf(
  site: Site,
  supplies: readonly Supply[],
  givenUp: readonly Constraint[],
): Contender[] {
  const { submersibles, combinations, dcPumps, inverters } = site.candidates;
  const briefOn = memoizeBriefly((supply: Supply) => briefOf(site, supply, givenUp));
  const electric = supplies.filter(isElectric);
  return [
    ...(supplies.includes('engine') ? combinations : []).map((pump) =>
      engineContender(pump, briefOn('engine')),
    ),
    ...submersibles.flatMap((pump) => {
      const suited = electric.filter((supply) => suitsSupply(pump, supply, site));
      return suited.length > 0 ? submersibleContenders(pump, suited, briefOn(suited[0])) : [];
    }),
    ...supplies.filter(needsSun).flatMap((supply) =>
      // A hybrid's generator feeds an inverter, so it takes only AC pumps.
      [...(inverters.length > 0 ? submersibles : []), ...(supply === 'solar' ? dcPumps : [])].map((pump) =>
        solarContender(pump, supply, briefOn(supply)),
      ),
    ),
  ];
}

/** Each pump with a regulating valve or a speed drive. */
export function regulatedContendersOf(
  site: Site,
  supply: Supply,
  givenUp: readonly Constraint[],
): Contender[] {
  const brief = briefOf(site, supply, givenUp);
  if (!isElectric(supply) || !brief.terms.mayRegulate) return [];
  return site.candidates.submersibles
    .filter((pump) => suitsSupply(pump, supply, site))
    .map((pump) => regulatedContender(pump, supply, brief));
}
