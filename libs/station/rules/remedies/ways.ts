import * as belt from '../../pumps/progressive-cavity/rules.ts';
import * as solar from '../../pumps/solar/rules.ts';
import * as borehole from '../borehole-rules.ts';
import * as diesel from '../diesel-rules.ts';
import * as motor from '../motor-rules.ts';
import { operatingPointRule } from '../operating-point-rule.ts';
import * as pipe from '../pipe-rules.ts';
import type { AnyRule } from '../rule.ts';
import { tankRule } from '../storage-rules.ts';
import { supplyRule } from '../supply-rules.ts';
import * as hole from './borehole-changes.ts';
import type { Lever } from './change.ts';
import * as demand from './demand-changes.ts';
import { anyFlow, faster, sameFlow, slower } from './flows.ts';
import * as pipes from './pipe-changes.ts';
import { otherPump } from './pump-changes.ts';
import { engineSetting, flowSettings, leastDriveSpeed, throttleSetting } from './setting-changes.ts';
import * as sun from './solar-changes.ts';
import * as supply from './supply-changes.ts';

/** What is tried where one rule fails. */
export interface Way {
  /** Each gives at most one alternative. The cheaper come first. */
  readonly levers: readonly Lever[];
  /** What mends this rule where a change that was made for another has broken it. */
  readonly followUps?: readonly Lever[];
  /** Whether a change that goes only part of the way may have a follow-up too. */
  readonly isStepwise?: boolean;
}

/** For a rule whose first levers also serve as its follow-ups. */
function direct(followUps: readonly Lever[], ...others: readonly Lever[]): Way {
  return { levers: [...followUps, ...others], followUps };
}

const lessFlow = [...flowSettings(slower), otherPump(slower)];
const moreFlow = [...flowSettings(faster), otherPump(faster)];
const regear = engineSetting(sameFlow);

export const WAYS: ReadonlyMap<AnyRule, Way> = new Map<AnyRule, Way>([
  [
    operatingPointRule,
    {
      levers: [...flowSettings(anyFlow), pipes.widerMain, otherPump(anyFlow), demand.twoStages],
      followUps: [pipes.widerMain],
      isStepwise: true,
    },
  ],
  [
    borehole.demandRule,
    {
      levers: [demand.longerHours, ...moreFlow, pipes.widerMain, demand.anotherBorehole, demand.lowerDemand],
      followUps: [demand.longerHours, demand.lowerDemand],
      isStepwise: true,
    },
  ],
  [borehole.yieldRule, { levers: lessFlow, followUps: [throttleSetting(slower), otherPump(slower)] }],
  [borehole.submergenceRule, direct([hole.deeperPump], ...lessFlow)],
  [borehole.bottomRule, direct([hole.higherPump, hole.deeperBorehole])],
  [borehole.hangingDepthRule, { levers: [hole.higherPump, hole.loadedRiser], followUps: [hole.loadedRiser] }],
  [borehole.hangingWeightRule, direct([hole.loadedRiser])],
  [
    borehole.clearanceRule,
    { ...direct([hole.noSleeve, hole.slimmerPump, hole.slimmerRiser, hole.widerCasing]), isStepwise: true },
  ],
  [pipe.mainPressureRule, direct([pipes.strongerMain], pipes.widerMain, ...lessFlow, demand.twoStages)],
  [pipe.riserPressureRule, direct([pipes.strongerRiser], pipes.widerMain, demand.twoStages)],
  [pipe.reliefRule, direct([pipes.strongerPipes])],
  [pipe.upSurgeRule, direct([pipes.strongerMain, pipes.slowerStop], pipes.widerMain)],
  [pipe.mainVelocityRule, direct([pipes.resizedMain], ...lessFlow.map(pipes.whereTooFast))],
  [pipe.riserVelocityRule, direct([pipes.widerRiser], ...lessFlow)],
  [motor.motorLoadRule, direct([supply.largerMotor], ...flowSettings(slower))],
  [motor.speedRule, { levers: [leastDriveSpeed, otherPump(sameFlow)] }],
  [motor.coolingRule, { levers: [hole.sleeve, hole.aboveInflow, ...moreFlow] }],
  [motor.efficiencyRule, { levers: [otherPump(sameFlow), throttleSetting(slower), throttleSetting(faster)] }],
  [motor.cableRule, direct([supply.largerCable])],
  [motor.generatorRule, direct([supply.softStarter, supply.largerGenerator])],
  [supplyRule, { levers: [supply.largerGenerator, supply.motorForSupply] }],
  [belt.driveheadRule, direct([supply.largerDrivehead], engineSetting(slower))],
  [belt.beltRule, { levers: [regear, engineSetting(anyFlow)] }],
  [belt.clutchRule, { levers: [regear, engineSetting(anyFlow)] }],
  [
    diesel.overloadRule,
    {
      levers: [regear, supply.largerGenerator, supply.resizedEngine, engineSetting(slower)],
      followUps: [supply.largerGenerator, supply.resizedEngine],
    },
  ],
  [diesel.underloadRule, { levers: [regear, supply.smallerGenerator, supply.resizedEngine] }],
  [tankRule, direct([demand.largerTank])],
  [solar.startRule, direct([sun.largerArray], sun.addedGenerator)],
  [
    solar.shortfallRule,
    {
      levers: [sun.largerArray, demand.largerTank, sun.addedGenerator, otherPump(faster), demand.lowerDemand],
      followUps: [sun.largerArray, sun.addedGenerator, demand.lowerDemand],
      isStepwise: true,
    },
  ],
  [
    solar.generatorTimeRule,
    {
      levers: [demand.longerHours, sun.largerArray, otherPump(faster), demand.lowerDemand],
      followUps: [demand.longerHours, demand.lowerDemand],
    },
  ],
  [solar.arrayVoltageRule, direct([sun.rewiredArray, sun.otherInverter])],
  [solar.inverterRule, direct([sun.otherInverter])],
]);
