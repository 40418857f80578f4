import type { Pumping } from '../pumps/solar/pumping.ts';
import type { SolarStation } from '../pumps/solar/solve-solar.ts';
import type { PcStation, Station, Waterworks } from '../station.ts';
import type { SubmersibleStation } from '../solved-station.ts';
import {
  demandRule,
  exposedScreenRule,
  inScreenRule,
  INSTALLATION_RULES,
  submergenceRule,
  unratedRiserRule,
  yieldRule,
} from './borehole-rules.ts';
import { beltRule, clutchRule, driveheadRule, overloadRule, underloadRule } from './drive-rules.ts';
import type { Finding } from './finding.ts';
import {
  cableRule,
  coolingRule,
  efficiencyRule,
  generatorRule,
  motorLoadRule,
  speedRule,
  wetRunOutRule,
} from './motor-rules.ts';
import { operatingPointRule } from './operating-point-rule.ts';
import {
  corrosionRule,
  downSurgeRule,
  mainPressureRule,
  mainVelocityRule,
  reliefRule,
  riserPressureRule,
  riserVelocityRule,
  siphonRule,
  upSurgeRule,
} from './pipe-rules.ts';
import {
  facingRule,
  flowLimitRule,
  generatorTimeRule,
  PLANT_RULES,
  shortfallRule,
  startRule,
  unknownVoltageRule,
} from '../pumps/solar/rules.ts';
import { beyondTestRule, PUMPING_TEST_RULES } from './pumping-test-rules.ts';
import { tankRule } from './storage-rules.ts';
import { supplyRule } from './supply-rules.ts';

type Rule<Judged> = (station: Judged) => Finding | undefined;

/** A rule, as the name of what it finds. Several share one code. */
export type AnyRule = Rule<never>;

const WATER_RULES: readonly Rule<Waterworks>[] = [
  yieldRule,
  ...PUMPING_TEST_RULES,
  beyondTestRule,
  submergenceRule,
  ...INSTALLATION_RULES,
  unratedRiserRule,
  inScreenRule,
  exposedScreenRule,
  mainPressureRule,
  riserPressureRule,
  reliefRule,
  upSurgeRule,
  downSurgeRule,
  mainVelocityRule,
  riserVelocityRule,
  siphonRule,
  corrosionRule,
];

const COMMON_RULES = [operatingPointRule, demandRule, ...WATER_RULES];
const DIESEL_RULES = [overloadRule, underloadRule];
const MOTOR_RULES = [motorLoadRule, coolingRule, cableRule];

const SUBMERSIBLE_RULES: readonly Rule<SubmersibleStation>[] = [
  supplyRule,
  ...COMMON_RULES,
  ...MOTOR_RULES,
  efficiencyRule,
  wetRunOutRule,
  speedRule,
  generatorRule,
  ...DIESEL_RULES,
  tankRule,
];
const PROGRESSIVE_CAVITY_RULES: readonly Rule<PcStation>[] = [
  ...COMMON_RULES,
  driveheadRule,
  beltRule,
  clutchRule,
  ...DIESEL_RULES,
  tankRule,
];

const PUMPING_RULES = [operatingPointRule, ...WATER_RULES, ...MOTOR_RULES];
const SOLAR_RULES: readonly Rule<SolarStation>[] = [
  ...PUMPING_RULES,
  efficiencyRule,
  ...PLANT_RULES,
  startRule,
  shortfallRule,
  facingRule,
  unknownVoltageRule,
  tankRule,
  generatorTimeRule,
  flowLimitRule,
  generatorRule,
  ...DIESEL_RULES,
];

function apply<Judged>(rules: readonly Rule<Judged>[], station: Judged): Finding[] {
  const findings: Finding[] = [];
  for (const rule of rules) {
    const finding = rule(station);
    if (finding) findings.push(finding);
  }
  return findings;
}

function rulesFor({ type }: Station): readonly Rule<Station>[] {
  const rules: readonly AnyRule[] =
    type === 'solar' ? SOLAR_RULES : type === 'submersible' ? SUBMERSIBLE_RULES : PROGRESSIVE_CAVITY_RULES;
  return rules as readonly Rule<Station>[];
}

/**
 * Every rule of engineering. Those about the data can only warn, and are added by the check. A remedy here looks
 * at its own rule only, so that a search stays fast. `judgeWithRemedies` tries those of failures on the whole station.
 */
export function judge(station: Station): Finding[] {
  return apply(rulesFor(station), station);
}

export function findingsByRule(station: Station): Map<AnyRule, Finding> {
  const findings = new Map<AnyRule, Finding>();
  for (const rule of rulesFor(station)) {
    const finding = rule(station);
    if (finding) findings.set(rule, finding);
  }
  return findings;
}

/** The rules that a solar station passes or fails whatever its array and tank. */
export function judgePumping(pumping: Pumping): Finding[] {
  return apply(PUMPING_RULES, pumping);
}
