import { expect, test } from '@jest/globals';
import { runCheck } from '#contracts';
import { stationInp } from '#network';
import { seedCatalog } from '#seed';
import { relativeError } from '../../../test/support/cases.ts';
import { solvedByEpanet } from '../../../test/support/plain-epanet.ts';
import { stepped } from '../../../test/support/stepped.ts';

const catalog = seedCatalog();

test('each section of a main is a pipe of its own length and bore', () => {
  // ISO 4427 gives PN10 walls of 4.5 mm at 75 mm, and 3 mm at 50 mm.
  expect(stationInp(stepped(), undefined, catalog)).toMatch(
    /\nmain\twellhead\tpoint-1\t240\t66\t.*\r?\nmain-2\tpoint-1\ttank\t400\t44\t/,
  );
});

test.each([
  ['on an even slope', undefined],
  ['with a crest in the first', [{ distance: '100 m', elevation: '28 m' }]],
  ['with a crest at the joint', [{ distance: '240 m', elevation: '28 m' }]],
  ['with a crest in the second', [{ distance: '500 m', elevation: '30 m' }]],
])('EPANET finds the flow of a main of two pipes, %s', (_, profile) => {
  const request = stepped({ 'delivery.profile': profile });
  const { flow } = runCheck(request, catalog).operatingPoint;
  const { flows } = solvedByEpanet(stationInp(request, undefined, catalog));
  expect(relativeError(flows.main, flow.value)).toBeLessThan(0.01);
});
