import { nameplateOf } from '../../nameplate.ts';
import { NO_PARTS } from '../../request.ts';
import type { PumpFamily } from '../family.ts';
import { driveSpeedAt, electricDrive, ON_A_RISER } from '../motor.ts';
import { solarBill } from './bill.ts';
import { judgePumping, SOLAR_RULES } from './judge.ts';
import { solarMachine } from './machine.ts';
import { type Pumping, solveAtFullPower } from './pumping.ts';
import { atBestHour, type SolarStation, solveSolar } from './solve-solar.ts';
import { solarSummaryOf } from './summary.ts';

/** An AC or DC submersible whose controller turns it as fast as the sun allows, with its array and tank. */
export const solarPump: PumpFamily<SolarStation, Pumping> = {
  ...ON_A_RISER,
  supplyOf: ({ supply }) => supply.type,
  solve: solveSolar,
  rules: SOLAR_RULES,
  bill: solarBill,
  components: ({ equipment, electrics, plant }) => [
    equipment.pump,
    equipment.riser,
    electrics.cable,
    plant.layout?.module,
    plant.inverter,
    electrics.generator?.generator,
  ],
  paidUse: ({ backup }) => backup,
  asBuilt: ({ equipment, electrics: { cable, generator }, plant: { layout, inverter }, plane }) => ({
    ...equipment,
    cable,
    supply: { ...equipment.supply, ...layout, ...plane, inverter, generator: generator?.generator },
  }),
  // A year would take long to simulate, so only the rules that need none are judged.
  rebuild({ equipment, electrics: { cable }, hasSleeve }, place) {
    const station = solveAtFullPower({ ...equipment, cable, sleeve: hasSleeve }, place, NO_PARTS);
    return { station, findings: judgePumping(station) };
  },
  settings: (station) => ({
    setting: station.equipment,
    motor: nameplateOf(station.equipment.pump, station.place),
    solar: solarSummaryOf(station),
  }),
  shownDuty: atBestHour,
  drive: electricDrive,
  machine: solarMachine,
  atSpeed: driveSpeedAt,
};
