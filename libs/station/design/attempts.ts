import { solve } from '../assess.ts';
import type { Equipment } from '../request.ts';
import { type Finding, isFailure } from '../rules/finding.ts';
import { judge } from '../rules/judge.ts';
import type { Waterworks } from '../station.ts';
import type { SearchContext } from './search-context.ts';

/** The weightiest margin in force that a station misses, as a failure. */
export function marginFailures(station: Waterworks, { site, constraints }: SearchContext): Finding[] {
  const missed = site.margins.findLast((margin) => constraints.includes(margin) && !margin.isKeptBy(station));
  return missed ? [{ code: 'margin-missed', severity: 'fail', ...missed.explain(station) }] : [];
}

/** For each arrangement, the rules of the check that it fails, or with none of those a margin that it misses. */
export function failuresOf(arrangements: readonly Equipment[], context: SearchContext): Finding[][] {
  return arrangements.map((equipment) => {
    const station = solve(equipment, context.site.place, context.onOffer);
    const failures = judge(station).filter(isFailure);
    return failures.length > 0 ? failures : marginFailures(station, context);
  });
}
