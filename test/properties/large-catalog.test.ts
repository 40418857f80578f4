import { expect, test } from '@jest/globals';
import { runDesign } from '#contracts';
import { seedCatalog } from '#seed';
import { example } from '../support/cases.ts';
import { catalogOfMakers } from '../support/many-makers.ts';

test('ten makers are not too many to search, and their best on each supply beats that of one', () => {
  const [ofOne, ofTen] = [seedCatalog(), catalogOfMakers()].map((catalog) =>
    Object.fromEntries(
      runDesign({ ...example('design-solar'), limit: 1 }, catalog).options.map(({ supply, result }) => [
        supply,
        result.economics.lifeCycleCost,
      ]),
    ),
  );
  expect(Object.keys(ofTen).sort()).toEqual(Object.keys(ofOne).sort());
  expect(Object.keys(ofOne).filter((supply) => !(ofTen[supply] < ofOne[supply]))).toEqual([]);
});
