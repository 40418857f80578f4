import { say } from '#units';
import { solveSubmersible } from '../pumps/submersible/solve.ts';
import type { PartsOnOffer } from '../request.ts';
import type { Station } from '../station.ts';
import { submergenceRule, yieldRule } from './borehole-rules.ts';
import { type Finding, isFailure } from './finding.ts';
import { motorLoadRule } from './motor-rules.ts';
import { operatingPointRule } from './operating-point-rule.ts';

/** With the others stopped, a pump has the main to itself and draws more. What only then fails is a warning. */
export function lonePumpFindings(station: Station, onOffer: PartsOnOffer): Finding[] {
  if (station.type !== 'submersible' || (station.system.pumps ?? 1) === 1) return [];
  const {
    equipment,
    electrics: { cable, generator },
    hasSleeve,
    place,
  } = station;
  // What was chosen for all the pumps stays, and is not chosen again for one.
  const supply = { ...equipment.supply, generator: generator?.generator };
  const alone = solveSubmersible(
    { ...equipment, supply, cable, sleeve: hasSleeve, pumpsInParallel: 1 },
    place,
    onOffer,
  );
  return [operatingPointRule, yieldRule, submergenceRule, motorLoadRule].flatMap((rule) => {
    const finding = rule(alone);
    if (!finding || !isFailure(finding) || isFailure(rule(station))) return [];
    return {
      ...finding,
      severity: 'warn',
      message: say`One pump must not run alone. ${finding.message}`,
      remedy: say`Interlock the pumps, so that all stop when one does.`,
    };
  });
}
