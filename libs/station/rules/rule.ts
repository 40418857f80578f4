import type { Finding } from './finding.ts';

export type Rule<Judged> = (station: Judged) => Finding | undefined;

/** A rule, as the name of what it finds. Several share one code. */
export type AnyRule = Rule<never>;

export function applyRules<Judged>(rules: readonly Rule<Judged>[], station: Judged): Finding[] {
  const findings: Finding[] = [];
  for (const rule of rules) {
    const finding = rule(station);
    if (finding) findings.push(finding);
  }
  return findings;
}
