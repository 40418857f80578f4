import type { Place } from '../place.ts';
import type { PartsOnOffer } from '../request.ts';
import { type Finding, isFailure } from '../rules/finding.ts';
import { judge, judgePumping } from '../rules/judge.ts';
import { solveAtFullPower } from '../pumps/solar/pumping.ts';
import { solveProgressiveCavity } from '../pumps/progressive-cavity/solve.ts';
import { solveSubmersible } from '../pumps/submersible/solve.ts';
import type { Waterworks } from '../station.ts';

/** Nothing is chosen again for a station that is built. */
const NO_PARTS: PartsOnOffer = { cables: [], generators: [], modules: [], inverters: [], tanks: [] };

/** A station as it was built, with the rules that it fails in another place. For solar, that leaves out its year. */
export function rebuiltIn(place: Place, built: Waterworks): { station: Waterworks; failures: Finding[] } {
  if (built.type === 'progressive-cavity') {
    const station = solveProgressiveCavity(built.equipment, place);
    return { station, failures: judge(station).filter(isFailure) };
  }
  const { cable, generator } = built.electrics;
  const parts = { cable, sleeve: built.hasSleeve };
  if (built.type === 'solar') {
    const station = solveAtFullPower({ ...built.equipment, ...parts }, place, NO_PARTS);
    return { station, failures: judgePumping(station).filter(isFailure) };
  }
  const supply = { ...built.equipment.supply, generator: generator?.generator };
  const station = solveSubmersible({ ...built.equipment, ...parts, supply }, place, NO_PARTS);
  return { station, failures: judge(station).filter(isFailure) };
}
