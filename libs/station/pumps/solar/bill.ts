import { type BillLine, componentLine } from '#economics';
import { cableLine, riserLines, sleeveLine } from '../../bill-lines.ts';
import type { Conditions } from '../../conditions.ts';
import { POWER } from '../../power/supplies.ts';
import type { SolarPump } from '../../request.ts';
import { standbyLine } from './backup.ts';
import { plantLines } from './plant.ts';
import type { Pumping } from './pumping.ts';
import type { SolarStation } from './solve-solar.ts';

export function solarPumpLine(pump: SolarPump, { economics, exchange }: Conditions): BillLine {
  return componentLine('pump', pump, economics.pumpLife, exchange);
}

/** What goes down the borehole. */
export function downholeLines({ equipment, electrics, hasSleeve, place }: Pumping): BillLine[] {
  return [
    solarPumpLine(equipment.pump, place),
    ...(hasSleeve ? [sleeveLine(place)] : []),
    ...riserLines(equipment.riser, equipment.pumpDepth, place),
    cableLine(electrics.cable, electrics.cableLength, place),
  ];
}

export function solarBill(station: SolarStation): BillLine[] {
  const { equipment, electrics, place } = station;
  return [
    ...downholeLines(station),
    ...plantLines(station.plant, station.pump.motorPower, place),
    ...(electrics.generator
      ? [standbyLine(electrics.generator.generator, station.backup.runTime, place)]
      : []),
    ...POWER[equipment.supply.type].worksLines(place),
  ];
}
