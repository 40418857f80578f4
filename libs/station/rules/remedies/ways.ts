import { type Phrase, say } from '#units';
import type { Station } from '../../station.ts';
import * as borehole from '../borehole-rules.ts';
import * as drive from '../drive-rules.ts';
import type { Finding } from '../finding.ts';
import type { AnyRule } from '../judge.ts';
import * as motor from '../motor-rules.ts';
import { operatingPointRule } from '../operating-point-rule.ts';
import * as pipe from '../pipe-rules.ts';
import { beyondTestRule } from '../pumping-test-rules.ts';
import * as solar from '../solar-rules.ts';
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

/** What is tried for one rule. */
export interface Way {
  /** Each gives at most one alternative. The cheaper come first. */
  readonly levers: readonly Lever[];
  /** What mends this rule where a change that was made for another has broken it. */
  readonly followUps?: readonly Lever[];
  /** Whether a change that goes only part of the way may have a follow-up too. */
  readonly isStepwise?: boolean;
  /** How to live with the warning, which then stays. */
  readonly precaution?: (station: Station, finding: Finding) => Phrase;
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
    { levers: [...flowSettings(anyFlow), pipes.widerMain, otherPump(anyFlow), demand.twoStages] },
  ],
  [
    borehole.demandRule,
    {
      levers: [demand.longerHours, ...moreFlow, pipes.widerMain, demand.anotherBorehole, demand.lowerDemand],
      followUps: [demand.longerHours, demand.lowerDemand],
      isStepwise: true,
    },
  ],
  [borehole.yieldRule, { levers: lessFlow, followUps: [throttleSetting(slower)] }],
  [
    beyondTestRule,
    { levers: lessFlow, precaution: () => say`test the borehole at the pump's flow` },
  ],
  [borehole.submergenceRule, direct([hole.deeperPump], ...lessFlow)],
  [borehole.bottomRule, direct([hole.higherPump, hole.deeperBorehole])],
  [borehole.hangingDepthRule, { levers: [hole.higherPump, hole.loadedRiser], followUps: [hole.loadedRiser] }],
  [borehole.hangingWeightRule, direct([hole.loadedRiser])],
  [borehole.unratedRiserRule, { levers: [hole.loadedRiser] }],
  [
    borehole.clearanceRule,
    { ...direct([hole.noSleeve, hole.slimmerPump, hole.slimmerRiser, hole.widerCasing]), isStepwise: true },
  ],
  [borehole.inScreenRule, { levers: [hole.higherPump, hole.deeperPump] }],
  [
    borehole.exposedScreenRule,
    { levers: lessFlow, precaution: () => say`plan to clean the screen every few years` },
  ],
  [pipe.mainPressureRule, direct([pipes.strongerMain], pipes.widerMain, ...lessFlow, demand.twoStages)],
  [pipe.riserPressureRule, direct([pipes.strongerRiser], pipes.widerMain, demand.twoStages)],
  [
    pipe.reliefRule,
    { ...direct([pipes.strongerPipes]), precaution: () => say`fit the relief valve that is on the bill` },
  ],
  [pipe.upSurgeRule, direct([pipes.strongerMain, pipes.slowerStop], pipes.widerMain)],
  [
    pipe.downSurgeRule,
    {
      levers: [pipes.slowerStop, pipes.widerMain],
      precaution: () => say`fit the air valve that is on the bill there`,
    },
  ],
  [
    pipe.mainVelocityRule,
    {
      ...direct([pipes.resizedMain], ...lessFlow.map(pipes.whereTooFast)),
      precaution: (_, { value, limit }) =>
        value && limit && value.value < limit.value
          ? say`flush the main through the washouts that are on the bill`
          : say`allow for the head that it wastes`,
    },
  ],
  [pipe.riserVelocityRule, direct([pipes.widerRiser], ...lessFlow)],
  [
    pipe.corrosionRule,
    { levers: [pipes.plasticPipes], precaution: () => say`order stainless steel in place of the galvanised` },
  ],
  [
    motor.motorLoadRule,
    {
      ...direct([supply.largerMotor], ...flowSettings(slower)),
      precaution: () => say`set the overload relay with care and keep the voltage up`,
    },
  ],
  [motor.speedRule, { levers: [leastDriveSpeed, otherPump(sameFlow)] }],
  [
    motor.coolingRule,
    {
      levers: [hole.sleeve, hole.aboveInflow, ...moreFlow],
      precaution: () => say`ask the maker for a motor that is derated for this flow`,
    },
  ],
  [
    motor.efficiencyRule,
    { levers: [otherPump(sameFlow), throttleSetting(slower), throttleSetting(faster)] },
  ],
  [motor.wetRunOutRule, { levers: [throttleSetting(slower), otherPump(sameFlow)] }],
  [motor.cableRule, direct([supply.largerCable])],
  [motor.generatorRule, direct([supply.softStarter, supply.largerGenerator])],
  [supplyRule, { levers: [supply.largerGenerator, supply.motorForSupply] }],
  [drive.driveheadRule, direct([supply.largerDrivehead], engineSetting(slower))],
  [drive.beltRule, { levers: [regear, engineSetting(anyFlow)] }],
  [drive.clutchRule, { levers: [regear, engineSetting(anyFlow)] }],
  [
    drive.overloadRule,
    {
      levers: [regear, supply.largerGenerator, supply.resizedEngine, engineSetting(slower)],
      followUps: [supply.largerGenerator, supply.resizedEngine],
    },
  ],
  [
    drive.underloadRule,
    {
      levers: [regear, supply.smallerGenerator, supply.resizedEngine],
      precaution: ({ type }) =>
        type === 'progressive-cavity'
          ? say`plan to decarbonise the engine more often`
          : say`give the generator other load while it runs`,
    },
  ],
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
