import type { ComponentDocument } from '#contracts';
import { engines, generators } from './diesels.ts';
import { mains, risers } from './pipes.ts';
import { progressiveCavityRange } from './progressive-cavity.ts';
import { dcPumps, inverters, modules, tanks } from './solar.ts';
import { cables, submersibles } from './submersibles.ts';

/** The starting catalog, with every part before whatever is assembled from it. */
export function seedDocuments(): ComponentDocument[] {
  return [
    ...mains(),
    ...risers(),
    ...cables(),
    ...submersibles(),
    ...progressiveCavityRange(),
    ...engines(),
    ...generators(),
    ...dcPumps(),
    ...modules(),
    ...inverters(),
    ...tanks(),
  ];
}
