import { bodyCoverage, bodyCurve, highestColumnFlow } from '#equipment';
import { toColumns } from '#numerics';
import type { Watts } from '#units';
import { assume } from '../../defaults/default.ts';
import { COMMON_RULES, DIESEL_RULES } from '../../rules/common-rules.ts';
import { applyRules, type Rule } from '../../rules/rule.ts';
import { tankRule } from '../../rules/storage-rules.ts';
import type { Drive } from '../drive.ts';
import type { PumpFamily } from '../family.ts';
import { progressiveCavityBill } from './bill.ts';
import { engineCurvesOf } from './curves.ts';
import { beltDrivenMachine } from './machine.ts';
import { beltRule, clutchRule, driveheadRule } from './rules.ts';
import { solveProgressiveCavity } from './solve.ts';
import type { PcRunning, PcStation } from './station.ts';

const RULES: readonly Rule<PcStation>[] = [
  ...COMMON_RULES,
  driveheadRule,
  beltRule,
  clutchRule,
  ...DIESEL_RULES,
  tankRule,
];

function beltDrive(
  { pumpSpeed }: PcStation,
  { absorbed, enginePower, engine }: PcRunning,
  water: Watts,
): Drive {
  return {
    shaftPower: absorbed.total,
    pumpEfficiency: water > 0 ? water / Math.max(water, absorbed.body) : 0,
    powerParts: {
      water,
      pumpLoss: absorbed.body - water,
      shaftLoss: absorbed.shaft,
      driveheadLoss: absorbed.drivehead,
      beltLoss: enginePower - absorbed.total,
    },
    pumpSpeed,
    enginePower,
    engineLoad: engine?.load,
    fuelRate: engine?.fuelRate,
  };
}

/** A helical rotor down the borehole, turned through a shaft in its column by an engine at the surface. */
export const progressiveCavity: PumpFamily<PcStation> = {
  supplyOf: () => 'engine',
  solve: solveProgressiveCavity,
  rules: RULES,
  bill: progressiveCavityBill,
  components: ({ equipment }) => [equipment.combination, equipment.engine],
  paidUse: ({ day }) => day,
  asBuilt: ({ equipment }) => equipment,
  rebuild({ equipment }, place) {
    const station = solveProgressiveCavity(equipment, place);
    return { station, findings: applyRules(RULES, station) };
  },
  noteAssumptions({ equipment, place }) {
    if (equipment.engine) return;
    assume(place.log, {
      path: 'equipment.engine',
      meaning: 'Engine',
      value: 'none, so the costs leave out the engine and its fuel',
      source: 'Only a pump speed was given.',
    });
  },
  settings: ({ equipment }) => ({ setting: equipment }),
  shownDuty: (station) => station,
  drive: beltDrive,
  curve: ({ equipment, pumpSpeed }) =>
    toColumns(bodyCurve(equipment.combination.body, pumpSpeed).reverse(), ['flow', 'head']),
  ownCurves: (station) => ({
    coverage: bodyCoverage(station.equipment.combination.body),
    ...engineCurvesOf(station),
  }),
  highestFlow: ({ equipment }) => highestColumnFlow(equipment.combination.column),
  machine: beltDrivenMachine,
  atSpeed: ({ engineSpeed, pumpSpeed, ...equipment }, speed) => ({
    ...equipment,
    engineSpeed: engineSpeed && speed * engineSpeed,
    pumpSpeed: pumpSpeed && speed * pumpSpeed,
  }),
};
