import { expect, test } from '@jest/globals';
import { lengthPath, pipePath, sectionErrors, sectionsOf, valuesOfSections } from './main-sections.ts';

const metres = (amount) => ({ amount, value: `${amount} m` });
const readingsOf = (whole, lengths) =>
  new Map([
    ['delivery.length', metres(whole)],
    ...[...lengths, undefined].map((_, index) => [pipePath(index), { value: `pipe-${index}` }]),
    ...lengths.map((length, index) => [lengthPath(index), metres(length)]),
  ]);

test('a main of one pipe has no sections', () => {
  expect(sectionsOf(readingsOf(1000, []))).toBeUndefined();
});

test('the last section takes the rest of the main, and so needs no field for its length', () => {
  const sections = sectionsOf(readingsOf(1000.3, [400.1, 250]));
  expect(sections).toEqual([
    { pipe: 'pipe-0', length: '400.1 m' },
    { pipe: 'pipe-1', length: '250 m' },
    { pipe: 'pipe-2', length: '350.2 m' },
  ]);
  expect(valuesOfSections(sections).filter(([, value]) => value)).toEqual([
    ['equipment.main', 'pipe-0'],
    ['equipment.mainSections.0.length', '400.1 m'],
    ['equipment.mainSections.1.pipe', 'pipe-1'],
    ['equipment.mainSections.1.length', '250 m'],
    ['equipment.mainSections.2.pipe', 'pipe-2'],
  ]);
});

test.each([
  [599, []],
  [600, ['equipment.mainSections.1.length', 'delivery.length']],
])('of 1000 m, sections of 400 m and %d m before the last are faulted at %j', (second, paths) => {
  expect(sectionErrors(readingsOf(1000, [400, second]), 'metric').map(([path]) => path)).toEqual(paths);
});
