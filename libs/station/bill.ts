import type { BillLine } from '#economics';
import { repeated } from './bill-lines.ts';
import { lineValvesOf } from './line-valves.ts';
import { lineValveLines, mainLines, reliefValveLine, safeWaterLines, wellheadLines } from './main-lines.ts';
import { familyOf } from './pumps/families.ts';
import { reliefValvesOf } from './relief-valves.ts';
import type { Station } from './station.ts';
import { storageOf } from './storage/of-station.ts';
import { storageLines } from './storage/tanks.ts';

export function billOf(station: Station): BillLine[] {
  const { place, system } = station;
  const lines = familyOf(station).bill(station);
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
