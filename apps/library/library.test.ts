import { expect, test } from '@jest/globals';
import { example } from '../../test/support/cases.ts';
import { localPump } from '../../test/support/supplier.ts';
import * as wellwright from './index.ts';

test('the surface is what the docs promise', () => {
  expect(Object.keys(wellwright).sort()).toEqual([
    'InputError',
    'check',
    'design',
    'network',
    'pipeline',
    'readCatalog',
    'schedule',
    'simulate',
  ]);
});

test.each([
  ['check', 'check-submersible'],
  ['pipeline', 'pipeline-spring'],
  ['network', 'network-village'],
  ['simulate', 'simulation-breakdown'],
  ['schedule', 'schedule-engine'],
])('%s answers its example, in the units that are asked for', async (name, file) => {
  const answer = JSON.stringify(await wellwright[name](example(file), { units: 'us' }));
  expect(answer).toMatch(/"(gpm|gal)"/);
  expect(answer).not.toContain('"unit":"L/s"');
});

test('a design is to recommended practice unless it asks for the least cost', () => {
  const request = { ...example('design-village'), supplies: ['grid'], limit: 1 };
  expect(
    [request, { ...request, practice: 'least-cost' }].map((one) => wellwright.design(one).practice),
  ).toEqual(['recommended', 'least-cost']);
});

test("a catalog of one's own replaces the seed, and must be read first", () => {
  const request = example('check-submersible');
  const catalog = wellwright.readCatalog([localPump()]);
  expect(() => wellwright.check(request, { catalog })).toThrow(/equipment\.pump: The catalog has no/);
  expect(() => wellwright.check(request, { catalog: [localPump()] })).toThrow(/readCatalog/);
  expect(() => wellwright.check(request, { units: 'imperial' })).toThrow(wellwright.InputError);
});
