import { Catalog, type ComponentDocument } from '#contracts';
import { engines, generators } from './diesels.ts';
import { mains, risers } from './pipes.ts';
import { progressiveCavityRange } from './progressive-cavity.ts';
import { dcPumps, inverters, modules, tanks } from './solar.ts';
import { cables, submersibles } from './submersibles.ts';

export * from './package-files.ts';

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

export function seedCatalog(): Catalog {
  return new Catalog(
    seedDocuments().map((document) => ({ key: document.key, kind: document.kind, revision: 1, document })),
  );
}
