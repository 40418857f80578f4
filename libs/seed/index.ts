import { Catalog } from '#contracts';
import { seedDocuments } from './documents.ts';

export { seedDocuments };
export * from './package-files.ts';

export function seedCatalog(): Catalog {
  return new Catalog(
    seedDocuments().map((document) => ({ key: document.key, kind: document.kind, revision: 1, document })),
  );
}
