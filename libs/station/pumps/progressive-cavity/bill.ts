import type { BillLine } from '#economics';
import { beltDriveLine, columnLine, combinationLines, dieselLine } from '../../bill-lines.ts';
import { POWER } from '../../power/supplies.ts';
import type { PcStation } from './station.ts';

export function progressiveCavityBill({ place, equipment, day }: PcStation): BillLine[] {
  const { combination, engine, pumpPulley } = equipment;
  const lines = combinationLines(combination, place);
  lines.push(columnLine(combination.column, equipment.pumpDepth, place));
  if (engine && pumpPulley) {
    lines.push(dieselLine('engine', engine, day.runTime, place), beltDriveLine(pumpPulley, place));
    lines.push(...POWER.engine.worksLines(place));
  }
  return lines;
}
