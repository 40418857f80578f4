import type { Waterworks } from '../station.ts';
import {
  demandRule,
  exposedScreenRule,
  inScreenRule,
  INSTALLATION_RULES,
  submergenceRule,
  unratedRiserRule,
  yieldRule,
} from './borehole-rules.ts';
import { overloadRule, underloadRule } from './diesel-rules.ts';
import { cableRule, coolingRule, motorLoadRule } from './motor-rules.ts';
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
import { beyondTestRule, PUMPING_TEST_RULES } from './pumping-test-rules.ts';
import type { Rule } from './rule.ts';

export const WATER_RULES: readonly Rule<Waterworks>[] = [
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

export const COMMON_RULES = [operatingPointRule, demandRule, ...WATER_RULES];
export const DIESEL_RULES = [overloadRule, underloadRule];
export const MOTOR_RULES = [motorLoadRule, coolingRule, cableRule];
