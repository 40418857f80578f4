import { say } from '#units';
import { needsSun, type Supply } from '../request.ts';
import type { Candidates } from './site.ts';
import { pipesByUse } from './pipes-by-use.ts';
import type { Rejection } from './rejections.ts';

export function partsMissingFor(supply: Supply, candidates: Candidates): string[] {
  const { main, riser } = pipesByUse(candidates.pipes);
  const hasDcPumps = supply === 'solar' && candidates.dcPumps.length > 0;
  const parts =
    supply === 'engine'
      ? { combination: candidates.combinations, engine: candidates.engines }
      : {
          ...(!hasDcPumps && { submersible: candidates.submersibles }),
          riser,
          cable: candidates.cables,
          ...((supply === 'generator' || supply === 'hybrid') && { generator: candidates.generators }),
          ...(needsSun(supply) && { module: candidates.modules }),
          ...(needsSun(supply) && !hasDcPumps && { inverter: candidates.inverters }),
        };
  return Object.entries({ ...parts, main }).flatMap(([part, offered]) => (offered.length === 0 ? part : []));
}

export function missingPartRejections(supplies: readonly Supply[], candidates: Candidates): Rejection[] {
  const lacking = supplies.filter((supply) => partsMissingFor(supply, candidates).length > 0);
  if (lacking.length === 0) return [];
  const parts = [...new Set(lacking.flatMap((supply) => partsMissingFor(supply, candidates)))];
  const pumps = lacking.flatMap((supply): readonly object[] =>
    supply === 'engine'
      ? candidates.combinations
      : [...candidates.submersibles, ...(supply === 'solar' ? candidates.dcPumps : [])],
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
