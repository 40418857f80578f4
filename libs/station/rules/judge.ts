import type { Pumping } from '../solar-set/pumping.ts';
import type { Station, Waterworks } from '../station.ts';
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
} from './solar-rules.ts';
import { beyondTestRule, PUMPING_TEST_RULES } from './pumping-test-rules.ts';
import { tankRule } from './storage-rules.ts';
import { supplyRule } from './supply-rules.ts';

type Rule<Judged> = (station: Judged) => Finding | undefined;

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

const SUBMERSIBLE_RULES = [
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
const PROGRESSIVE_CAVITY_RULES = [
  ...COMMON_RULES,
  driveheadRule,
  beltRule,
  clutchRule,
  ...DIESEL_RULES,
  tankRule,
];

const PUMPING_RULES = [operatingPointRule, ...WATER_RULES, ...MOTOR_RULES];
const SOLAR_RULES = [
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

/** Every rule of engineering. Those about the data can only warn, and are added by the check. */
export function judge(station: Station): Finding[] {
  if (station.type === 'solar') return apply(SOLAR_RULES, station);
  return station.type === 'submersible'
    ? apply(SUBMERSIBLE_RULES, station)
    : apply(PROGRESSIVE_CAVITY_RULES, station);
}

/** The rules that a solar station passes or fails whatever its array and tank. */
export function judgePumping(pumping: Pumping): Finding[] {
  return apply(PUMPING_RULES, pumping);
}
