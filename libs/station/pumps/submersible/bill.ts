import type { BillLine } from '#economics';
import {
  cableLine,
  dieselLine,
  regulatingValveLine,
  repeated,
  riserLines,
  sleeveLine,
  speedDriveLine,
  submersibleLines,
} from '../../bill-lines.ts';
import { POWER } from '../../power/supplies.ts';
import type { SubmersibleStation } from '../../solved-station.ts';
import { speedRatioOf } from '../../speed.ts';

export function submersibleBill(station: SubmersibleStation): BillLine[] {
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
    ...POWER[equipment.supply.type].worksLines(place),
  ];
}
