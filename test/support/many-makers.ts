import { Catalog } from '#contracts';
import { seededRandom } from '#numerics';
import { seedDocuments } from '#seed';

export const MAKERS = 10;
const PARTS = ['body', 'column', 'drivehead', 'pipe', 'shaft'];

/** Each maker sells the whole seed range. Prices differ by up to 15%, pumps' flows by up to 8%, and bores by up to 2%. */
export function catalogOfMakers() {
  const random = seededRandom(1);
  const near = (share) => 1 + share * (2 * random() - 1);
  function copyFor(maker, original) {
    const copy = structuredClone(original);
    for (const field of ['key', ...PARTS]) if (typeof copy[field] === 'string') copy[field] += `-by-${maker}`;
    if (copy.price) copy.price.amount *= near(0.15);
    if (copy.kind === 'pipe') copy.internalDiameter = `${parseFloat(copy.internalDiameter) * near(0.02)} mm`;
    if (copy.kind === 'submersible' || copy.kind === 'dc-pump') {
      const size = near(0.08);
      for (const point of copy.rating.points)
        for (const column of ['flow', 'shaftPower', 'electricPower'])
          if (column in point) point[column] *= size;
    }
    return copy;
  }
  const documents = seedDocuments().flatMap((document) => [
    document,
    ...Array.from({ length: MAKERS - 1 }, (_, maker) => copyFor(maker, document)),
  ]);
  return new Catalog(
    documents.map((document) => ({ key: document.key, kind: document.kind, revision: 1, document })),
  );
}
