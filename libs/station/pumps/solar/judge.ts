import { DIESEL_RULES, MOTOR_RULES, WATER_RULES } from '../../rules/common-rules.ts';
import type { Finding } from '../../rules/finding.ts';
import { efficiencyRule, generatorRule } from '../../rules/motor-rules.ts';
import { operatingPointRule } from '../../rules/operating-point-rule.ts';
import { applyRules, type Rule } from '../../rules/rule.ts';
import { tankRule } from '../../rules/storage-rules.ts';
import type { Pumping } from './pumping.ts';
import {
  facingRule,
  flowLimitRule,
  generatorTimeRule,
  PLANT_RULES,
  shortfallRule,
  startRule,
  unknownVoltageRule,
} from './rules.ts';
import type { SolarStation } from './solve-solar.ts';

const PUMPING_RULES = [operatingPointRule, ...WATER_RULES, ...MOTOR_RULES];
export const SOLAR_RULES: readonly Rule<SolarStation>[] = [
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

/** The rules that a solar station passes or fails whatever its array and tank. */
export function judgePumping(pumping: Pumping): Finding[] {
  return applyRules(PUMPING_RULES, pumping);
}
