import { figure, say } from '#units';
import { siteFrequencyOf } from '../conditions.ts';
import { POWER } from '../power/supplies.ts';
import type { EquipmentOnOffer, Supply } from '../request.ts';
import { describeElectricity } from '../rules/supply-rules.ts';
import { isElectric, suitsSupply } from './candidates.ts';
import type { Rejection } from './rejections.ts';
import type { Site } from './site.ts';

/**
 * Where motors or generators were offered for a supply, but none suits the site's electricity. `offered` still has
 * the generators of every frequency.
 */
export function unsuitedRejection(
  supply: Supply,
  site: Site,
  offered: EquipmentOnOffer,
): Rejection | undefined {
  const { submersibles, generators } = site.onOffer;
  const frequency = siteFrequencyOf(site.place);
  const rejection = {
    code: 'motor-supply',
    count: submersibles.length,
    supplies: [supply],
    nearestMiss: null,
  } as const;
  if (
    isElectric(supply) &&
    submersibles.length > 0 &&
    !submersibles.some((pump) => suitsSupply(pump, supply, site))
  ) {
    const given = describeElectricity(
      supply === 'grid' ? (site.request.site?.electricity ?? {}) : { frequency },
    );
    return {
      ...rejection,
      message: say`The catalog has no pump whose motor suits a supply of ${given}.`,
      remedy: say`Add a pump for that supply to the catalog or the candidates, or choose another supply.`,
    };
  }
  if (POWER[supply].diesel !== 'generator' || generators.length > 0 || offered.generators.length === 0)
    return undefined;
  return {
    ...rejection,
    message: say`The catalog has no generator of ${figure(frequency, 'frequency')}.`,
    remedy: say`Add one to the catalog or the candidates, or choose another supply.`,
  };
}
