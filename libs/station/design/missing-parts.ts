import { say } from '#units';
import { pipesByUse } from '../pipes-by-use.ts';
import { POWER } from '../power/supplies.ts';
import type { EquipmentOnOffer, Supply } from '../request.ts';
import type { Rejection } from './rejections.ts';

export function partsMissingFor(supply: Supply, onOffer: EquipmentOnOffer): string[] {
  const parts = { ...POWER[supply].partsNeeded(onOffer), main: pipesByUse(onOffer.pipes).main };
  return Object.entries(parts).flatMap(([part, offered]) => (offered.length === 0 ? part : []));
}

export function missingPartRejections(supplies: readonly Supply[], onOffer: EquipmentOnOffer): Rejection[] {
  const lacking = supplies.filter((supply) => partsMissingFor(supply, onOffer).length > 0);
  if (lacking.length === 0) return [];
  const parts = [...new Set(lacking.flatMap((supply) => partsMissingFor(supply, onOffer)))];
  const pumps = lacking.flatMap((supply) => POWER[supply].pumpsAmong(onOffer));
  return [
    {
      code: 'no-design',
      count: new Set(pumps).size,
      supplies: lacking,
      message: say`The candidates have no ${parts.join(' and no ')}.`,
      remedy: say`Add one, or leave that list out to use the catalog's. The list of pipes holds both mains and risers.`,
      nearestMiss: null,
    },
  ];
}
