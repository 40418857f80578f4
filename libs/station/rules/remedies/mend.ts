import { type Phrase, say } from '#units';
import type { PartsOnOffer } from '../../request.ts';
import type { Station } from '../../station.ts';
import { inScreenRule } from '../borehole-rules.ts';
import { type Finding, isFailure } from '../finding.ts';
import { findingsByRule } from '../judge.ts';
import type { AnyRule } from '../rule.ts';
import { alternatives, clauseOf, type Lever, type Plan } from './change.ts';
import { Bench, type Trial } from './trials.ts';
import { WAYS } from './ways.ts';

const MOST_ALTERNATIVES = 3;
const MOST_CHANGES = 5;
/** The stations that may be solved for one failure. */
const TRIALS = { forEachLever: 60, forAllLevers: 240 };
/** Each of these simulates a year. */
const SOLAR_TRIALS = { forEachLever: 16, forAllLevers: 36 };

/** A failure that was there already may move this share of its limit further from it. */
const WORSENING = 0.05;

interface Attempt {
  readonly bench: Bench;
  readonly rule: AnyRule;
  readonly finding: Finding;
  readonly allowsLastResort: boolean;
  /** The count of stations solved at which it gives up. */
  readonly mostSolved: number;
}

/** A plan that has been tried, and the rule that still fails after it. */
interface Unfinished {
  readonly plan: Plan;
  readonly rule: AnyRule;
  readonly trial: Trial;
}

function missOf({ value, limit }: Finding): number {
  return value && limit?.value ? Math.abs(value.value / limit.value - 1) : 0;
}

/** The finding itself, or else the first harm that the changes have done. */
function unmendedIn({ findings }: Trial, { bench, rule: target }: Attempt): AnyRule | undefined {
  if (isFailure(findings.get(target))) return target;
  for (const [rule, now] of findings) {
    const before = bench.original.findings.get(rule);
    if (rule === inScreenRule && !before) return rule;
    if (!isFailure(now)) continue;
    if (!before || !isFailure(before) || before.code !== now.code || missOf(now) > missOf(before) + WORSENING)
      return rule;
  }
  return undefined;
}

function tryOut(plan: Plan, attempt: Attempt): Unfinished | undefined {
  for (const trial of attempt.bench.trialsOf(plan)) {
    const rule = unmendedIn(trial, attempt);
    if (rule) return { plan, rule, trial };
  }
  return undefined;
}

/** Nobody buys a pump in order to throttle it. */
function throttlesNewPump(plan: Plan): boolean {
  return plan.some(({ of }) => of === 'pump') && plan.some(({ of }) => of === 'throttle');
}

function followUp(
  { plan, rule, trial }: Unfinished,
  lever: Lever,
  mended: readonly AnyRule[],
  attempt: Attempt,
): Plan | undefined {
  const { followUps = [], isStepwise = false } = WAYS.get(rule) ?? {};
  if (mended.filter((seen) => seen === rule).length > Number(isStepwise)) return undefined;
  for (const next of followUps.filter((other) => other !== lever || rule !== mended[0])) {
    const whole = planWith(next, trial, plan, [rule, ...mended], attempt);
    if (whole) return whole;
  }
  return undefined;
}

/** The first setting of a lever that works, with whatever else must then change. `mended` are the rules seen to so far. */
function planWith(
  lever: Lever,
  { station, findings }: Trial,
  before: Plan,
  mended: readonly AnyRule[],
  attempt: Attempt,
): Plan | undefined {
  const { bench, finding, allowsLastResort, mostSolved } = attempt;
  const partWay: Unfinished[] = [];
  for (const setting of lever(station, findings.get(mended[0]) ?? finding)) {
    if (bench.solved >= mostSolved) return undefined;
    const changes = [setting].flat();
    const plan = [...before.filter(({ of }) => !changes.some((change) => change.of === of)), ...changes];
    if (plan.length > MOST_CHANGES || throttlesNewPump(plan)) continue;
    if (!allowsLastResort && changes.some(({ isLastResort }) => isLastResort)) continue;
    const unfinished = tryOut(plan, attempt);
    if (!unfinished) return plan;
    // A later setting may go the whole way alone, which is simpler than a second change.
    if (unfinished.rule === mended[0]) partWay.push(unfinished);
    else {
      const whole = followUp(unfinished, lever, mended, attempt);
      if (whole) return whole;
    }
  }
  for (const unfinished of partWay) {
    const whole = followUp(unfinished, lever, mended, attempt);
    if (whole) return whole;
  }
  return undefined;
}

const changesAllThat = (plan: Plan, other: Plan): boolean =>
  other.every(({ of }) => plan.some((change) => change.of === of));

/** The shortest first. A plan that only adds to another is no alternative to it. */
function plansFor(rule: AnyRule, finding: Finding, bench: Bench, allowsLastResort: boolean): Plan[] {
  const trials = bench.original.station.type === 'solar' ? SOLAR_TRIALS : TRIALS;
  const lastSolved = bench.solved + trials.forAllLevers;
  let plans: Plan[] = [];
  for (const lever of WAYS.get(rule)?.levers ?? []) {
    if (plans.length === MOST_ALTERNATIVES) break;
    const mostSolved = Math.min(lastSolved, bench.solved + trials.forEachLever);
    const attempt = { bench, rule, finding, allowsLastResort, mostSolved };
    const plan = planWith(lever, bench.original, [], [rule], attempt);
    if (plan && !plans.some((found) => changesAllThat(plan, found)))
      plans = [...plans.filter((found) => !changesAllThat(found, plan)), plan];
  }
  return plans.sort((first, second) => first.length - second.length);
}

function remedyFor(rule: AnyRule, finding: Finding, bench: Bench): Phrase {
  const ordinary = plansFor(rule, finding, bench, false);
  const plans = ordinary.length > 0 ? ordinary : plansFor(rule, finding, bench, true);
  return plans.length > 0
    ? alternatives(plans.map(clauseOf))
    : say`No change that was tried mends this without failing another rule. Run a design for this site.`;
}

/**
 * What `judge` finds, with remedies for its failures that have been tried on this station. Each alternative, typed in
 * as it is shown in either system of units, clears its failure and brings no new one. A station that only warns is
 * not solved again, since every option of a design is checked.
 */
export function judgeWithRemedies(station: Station, onOffer: PartsOnOffer): Finding[] {
  const findings = findingsByRule(station);
  let bench: Bench | undefined;
  return [...findings].map(([rule, finding]) => {
    if (!isFailure(finding) || !WAYS.has(rule)) return finding;
    bench ??= new Bench({ station, findings }, onOffer);
    return { ...finding, remedy: remedyFor(rule, finding, bench) };
  });
}
