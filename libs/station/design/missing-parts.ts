import { say } from '#units';
import { needsSun, type Supply } from '../request.ts';
import type { EquipmentOnOffer } from './site.ts';
import { pipesByUse } from './pipes-by-use.ts';
import type { Rejection } from './rejections.ts';

export function partsMissingFor(supply: Supply, onOffer: EquipmentOnOffer): string[] {
  const { main, riser } = pipesByUse(onOffer.pipes);
  const hasDcPumps = supply === 'solar' && onOffer.dcPumps.length > 0;
  const parts =
    supply === 'engine'
      ? { combination: onOffer.combinations, engine: onOffer.engines }
      : {
          ...(!hasDcPumps && { submersible: onOffer.submersibles }),
          riser,
          cable: onOffer.cables,
          ...((supply === 'generator' || supply === 'hybrid') && { generator: onOffer.generators }),
          ...(needsSun(supply) && { module: onOffer.modules }),
          ...(needsSun(supply) && !hasDcPumps && { inverter: onOffer.inverters }),
        };
  return Object.entries({ ...parts, main }).flatMap(([part, offered]) => (offered.length === 0 ? part : []));
}

export function missingPartRejections(supplies: readonly Supply[], onOffer: EquipmentOnOffer): Rejection[] {
  const lacking = supplies.filter((supply) => partsMissingFor(supply, onOffer).length > 0);
  if (lacking.length === 0) return [];
  const parts = [...new Set(lacking.flatMap((supply) => partsMissingFor(supply, onOffer)))];
  const pumps = lacking.flatMap((supply): readonly object[] =>
    supply === 'engine'
      ? onOffer.combinations
      : [...onOffer.submersibles, ...(supply === 'solar' ? onOffer.dcPumps : [])],
  );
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
