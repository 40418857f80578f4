import { expect, test } from '@jest/globals';
import { runCheck } from '#contracts';
import { seedCatalog } from '#seed';
import { runSweep } from '#sweeps';
import { stepped } from '../../test/support/stepped.ts';

const catalog = seedCatalog();
const sections = (first, second, pipe = 'pe100-75-pn10') => ({
  'equipment.main': pipe,
  'equipment.mainSections': [
    { pipe, length: `${first} m` },
    { pipe: 'pe100-50-pn10', length: `${second} m` },
  ],
});

test.each([
  ['delivery.length', '0.96 km', { ...sections(360, 600), 'delivery.length': '960 m' }],
  ['equipment.mainSections.0.length', '500 m', sections(500, 140)],
  ['equipment.mainSections.0.pipe', 'pe100-50-pn16', sections(240, 400, 'pe100-50-pn16')],
  [
    'equipment.main',
    'pe100-90-pn10',
    { 'equipment.main': 'pe100-90-pn10', 'equipment.mainSections': undefined },
  ],
])("a main's sections follow when %s is %s", (input, value, changes) => {
  const { rows } = runSweep({ check: stepped(), vary: [{ input, values: [value] }] }, catalog);
  const [flow, before] = [stepped(changes), stepped()].map(
    (request) => runCheck(request, catalog).operatingPoint.flow.value,
  );
  expect(flow).not.toBeCloseTo(before, 2);
  expect(rows[0].outputs[0]).toBeCloseTo(flow, 4);
});
