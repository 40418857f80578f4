import { exceeds } from '#numerics';
import type { Figure, Phrase } from '#units';
import type { Band, RuleCode } from '../defaults/limits.ts';

export type Severity = 'fail' | 'warn';
export type Verdict = 'pass' | Severity;

export interface Finding {
  readonly code: RuleCode | 'no-design' | 'price-missing' | 'practice-relaxed' | 'margin-missed';
  readonly severity: Severity;
  readonly message: Phrase;
  readonly remedy: Phrase;
  readonly value?: Figure;
  readonly limit?: Figure;
}

/** Of a pipeline or a network, which have rules of their own. */
export interface PipeworkFinding extends Omit<Finding, 'code'> {
  readonly code: string;
  /** The nodes or links that it is about, the worst first. */
  readonly ids?: readonly string[];
}

export interface Breach {
  readonly severity: Severity;
  readonly value: number;
  readonly limit: number;
  readonly isAbove: boolean;
}

export function isOutside(value: number, band: Band): boolean {
  return exceeds(value, band.max) || exceeds(band.min, value);
}

/** Whether a value is outside a band whose limits are multiples of `scale`. */
export function breachOf(value: number, band: Band, severity: Severity, scale = 1): Breach | undefined {
  if (band.max < Infinity && exceeds(value, band.max * scale)) {
    return { severity, value, limit: band.max * scale, isAbove: true };
  }
  if (band.min > -Infinity && exceeds(band.min * scale, value)) {
    return { severity, value, limit: band.min * scale, isAbove: false };
  }
  return undefined;
}

/** The worse of a rule's failure and warning. */
export function grade(
  value: number,
  limits: Readonly<Record<Severity, Band>>,
  scale = 1,
): Breach | undefined {
  return breachOf(value, limits.fail, 'fail', scale) ?? breachOf(value, limits.warn, 'warn', scale);
}

export function findingOf(
  code: RuleCode,
  breach: Breach,
  as: Figure['as'],
  message: Phrase,
  remedy: Phrase,
): Finding {
  const { severity, value, limit } = breach;
  return { code, severity, message, remedy, value: { value, as }, limit: { value: limit, as } };
}

export function isFailure(finding: Pick<Finding, 'severity'> | undefined): boolean {
  return finding?.severity === 'fail';
}

export function verdictOf(findings: readonly Pick<Finding, 'severity'>[]): Verdict {
  if (findings.some(isFailure)) return 'fail';
  return findings.length > 0 ? 'warn' : 'pass';
}

export function failuresFirst<One extends Pick<Finding, 'severity'>>(
  findings: readonly (One | false | undefined)[],
): One[] {
  return findings
    .filter((finding) => !!finding)
    .sort((first, second) => Number(isFailure(second)) - Number(isFailure(first)));
}
