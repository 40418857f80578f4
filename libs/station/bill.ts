import type { BillLine } from '#economics';

import {
  beltDriveLine,
  cableLine,
  columnLine,
  combinationLines,
  dieselLine,
  regulatingValveLine,
  riserLines,
  sleeveLine,
  speedDriveLine,
  submersibleLines,
  supplyWorksLine,
} from './bill-lines.ts';
import { lineValvesOf } from './line-valves.ts';
import { lineValveLines, mainLines, reliefValveLine, safeWaterLines, wellheadLines } from './main-lines.ts';
import { reliefValvesOf } from './relief-valves.ts';
import { solarBill } from './pumps/solar/bill.ts';
import { speedRatioOf } from './speed.ts';
import type { PcStation, Station } from './station.ts';
import type { SubmersibleStation } from './solved-station.ts';
import { storageOf } from './storage/of-station.ts';
import { storageLines } from './storage/tanks.ts';

function repeated(lines: BillLine[], times = 1): BillLine[] {
  if (times === 1) return lines;
  return lines.map((line) => ({
    ...line,
    quantity: times * line.quantity,
    length: line.length && times * line.length,
  }));
}

function submersibleBill(station: SubmersibleStation): BillLine[] {
  const { place, equipment, electrics, day } = station;
  const lines = submersibleLines(equipment.pump, equipment.supply.starter, place);
  if (station.hasSleeve) lines.push(sleeveLine(place));
  lines.push(...riserLines(equipment.riser, equipment.pumpDepth, place));
  lines.push(cableLine(electrics.cable, electrics.cableLength, place));
  if (speedRatioOf(equipment)) lines.push(speedDriveLine(equipment.pump, place));
  // A gate valve is part of the headworks.
  if (equipment.throttle?.kv) lines.push(regulatingValveLine(equipment.throttle.kv, place));

  const { generator } = electrics;
  return [
    ...repeated(lines, equipment.pumpsInParallel),
    ...(generator ? [dieselLine('generator', generator.generator, day.runTime, place)] : []),
    supplyWorksLine(generator !== undefined, place),
  ];
}

function progressiveCavityBill({ place, equipment, day }: PcStation): BillLine[] {
  const { combination, engine, pumpPulley } = equipment;
  const lines = combinationLines(combination, place);
  lines.push(columnLine(combination.column, equipment.pumpDepth, place));
  if (engine && pumpPulley) {
    lines.push(dieselLine('engine', engine, day.runTime, place), beltDriveLine(pumpPulley, place));
    lines.push(supplyWorksLine(true, place));
  }
  return lines;
}

function machineryBill(station: Station): BillLine[] {
  if (station.type === 'solar') return solarBill(station);
  return station.type === 'submersible' ? submersibleBill(station) : progressiveCavityBill(station);
}

export function billOf(station: Station): BillLine[] {
  const { place, system } = station;
  const lines = machineryBill(station);
  for (const valve of reliefValvesOf(station))
    lines.push(
      ...repeated([reliefValveLine(valve, place)], valve.side === 'before' ? station.system.pumps : 1),
    );
  lines.push(
    ...repeated(wellheadLines(system.main, place), system.pumps),
    ...mainLines(system.main, place),
    ...lineValveLines(lineValvesOf(station), place),
    ...safeWaterLines(place),
    ...storageLines(storageOf(station) ?? {}, place),
  );
  return lines;
}
