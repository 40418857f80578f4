import { familyOf } from '../pumps/families.ts';
import type { Station } from '../station.ts';
import type { Finding } from './finding.ts';
import { type AnyRule, applyRules } from './rule.ts';

/**
 * Every rule of engineering. Those about the data can only warn, and are added by the check. A remedy here looks
 * at its own rule only, so that a search stays fast. `judgeWithRemedies` tries those of failures on the whole station.
 */
export function judge(station: Station): Finding[] {
  return applyRules(familyOf(station).rules, station);
}

export function findingsByRule(station: Station): Map<AnyRule, Finding> {
  const findings = new Map<AnyRule, Finding>();
  for (const rule of familyOf(station).rules) {
    const finding = rule(station);
    if (finding) findings.set(rule, finding);
  }
  return findings;
}
