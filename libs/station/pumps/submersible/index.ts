import { assume } from '../../defaults/default.ts';
import { nameplateOf } from '../../nameplate.ts';
import { NO_PARTS, type SubmersibleSet } from '../../request.ts';
import { COMMON_RULES, DIESEL_RULES, MOTOR_RULES } from '../../rules/common-rules.ts';
import { efficiencyRule, generatorRule, speedRule, wetRunOutRule } from '../../rules/motor-rules.ts';
import { applyRules, type Rule } from '../../rules/rule.ts';
import { tankRule } from '../../rules/storage-rules.ts';
import { supplyRule } from '../../rules/supply-rules.ts';
import type { SubmersibleStation } from '../../solved-station.ts';
import { driveSpeedOf } from '../../speed.ts';
import type { PumpFamily } from '../family.ts';
import { driveSpeedAt, electricDrive, ON_A_RISER } from '../motor.ts';
import { submersibleBill } from './bill.ts';
import { submersibleMachine } from './machine.ts';
import { solveSubmersible } from './solve.ts';

const RULES: readonly Rule<SubmersibleStation>[] = [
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

function asBuilt({ equipment, electrics: { cable, generator } }: SubmersibleStation): SubmersibleSet {
  return { ...equipment, cable, supply: { ...equipment.supply, generator: generator?.generator } };
}

/** A centrifugal pump with its motor under water, at a steady speed. */
export const submersible: PumpFamily<SubmersibleStation> = {
  ...ON_A_RISER,
  supplyOf: ({ supply }) => supply.type,
  solve: solveSubmersible,
  rules: RULES,
  bill: submersibleBill,
  components: ({ equipment: { pump, riser }, electrics: { cable, generator } }) => [
    pump,
    riser,
    cable,
    generator?.generator,
  ],
  paidUse: ({ day }) => day,
  asBuilt,
  rebuild(built, place) {
    const station = solveSubmersible({ ...asBuilt(built), sleeve: built.hasSleeve }, place, NO_PARTS);
    return { station, findings: applyRules(RULES, station) };
  },
  noteAssumptions({ system: { pumps = 1 }, place }) {
    if (pumps === 1) return;
    assume(place.log, {
      path: 'equipment.pumpsInParallel',
      meaning: 'Pumps in parallel',
      value:
        "each in a borehole of its own like this one, at the main's start, and none lowering another's water",
      source: 'Two pumps seldom fit one casing. Boreholes near each other will give less.',
    });
  },
  settings: ({ equipment, place }) => ({
    setting: { ...equipment, starter: equipment.supply.starter },
    motor: nameplateOf(equipment.pump, place),
  }),
  shownDuty: (station) => station,
  drive: (station, running, waterPower) => ({
    ...electricDrive(station, running, waterPower),
    pumpSpeed: driveSpeedOf(station.equipment),
  }),
  machine: submersibleMachine,
  atSpeed: driveSpeedAt,
};
