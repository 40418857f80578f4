import { expect, test } from '@jest/globals';
import { simulateTaps, sizeNetwork, solveNetwork } from '#network';
import { seedCatalog } from '#seed';
import { codesOf } from '../../test/support/networks.ts';

const catalog = seedCatalog();
const pipe = (from, to) => ({ from, to, length: '20 m', pipe: 'pe100-63-pn10' });
const HIGH = { site: { altitude: '4000 m' } };
// Tables give the air 101.325 kPa at sea level and 61.66 at 4,000 m. A metre of cool water is 9.789 kPa.
const LIMIT = 6 - (101.325 - 61.66) / 9.789;

const siphon = (datum = 0) => ({
  nodes: [
    { id: 'Spring', type: 'reservoir', elevation: `${datum} m` },
    { id: 'Crest', elevation: `${datum + 4} m` },
    { id: 'Tap', elevation: `${datum - 15} m`, taps: 1 },
  ],
  links: [pipe('Spring', 'Crest'), pipe('Crest', 'Tap')],
});

const pumped = (lift) => ({
  nodes: [
    { id: 'Well', type: 'reservoir', elevation: '0 m' },
    { id: 'Inlet', elevation: `${lift} m` },
    { id: 'Outlet', elevation: `${lift} m` },
    { id: 'Tap', elevation: '10 m', demand: '1 L/s' },
  ],
  links: [
    pipe('Well', 'Inlet'),
    { type: 'pump', from: 'Inlet', to: 'Outlet', duty: { flow: '1 L/s', head: '30 m' } },
    pipe('Outlet', 'Tap'),
  ],
});

test('a siphon of 4 m holds at sea level', async () => {
  expect(codesOf(await solveNetwork(siphon(), catalog), 'fail')).toEqual([]);
  expect((await simulateTaps(siphon(), catalog)).stands[0].chanceOfTooLittle).toBe(0);
});

test.each([
  ['the site', { ...siphon(), ...HIGH }],
  ['its elevations', siphon(3996)],
])('a siphon of 4 m breaks at 4,000 m, as given by %s', async (_, request) => {
  const [finding] = (await solveNetwork(request, catalog)).findings;
  expect(finding).toMatchObject({ code: 'negative-pressure', severity: 'fail', ids: ['Crest'] });
  expect(finding.limit.value).toBeCloseTo(-LIMIT, 1);
  expect(finding.message).toContain('altitude of 4000 m');
  const { stands, findings } = await simulateTaps(request, catalog);
  expect(stands[0].chanceOfTooLittle).toBe(1);
  expect(findings.find(({ code }) => code === 'negative-pressure').message).toContain('altitude of 4000 m');
});

test('a limit that is given stops where the water boils', async () => {
  const request = { ...HIGH, limits: { suction: '9 m' } };
  expect(codesOf(await solveNetwork({ ...pumped(5), ...request }, catalog), 'fail')).toEqual([]);
  const [finding] = (await solveNetwork({ ...pumped(7), ...request }, catalog)).findings;
  expect(finding.limit.value).toBeCloseTo(-(61.66 - 2.339) / 9.789, 1);
  expect(finding.remedy).toContain('Set the pump lower');
});

test("sizing holds a pump's inlet to the limit at its altitude", async () => {
  const size = (request) => sizeNetwork({ ...request, sizing: { seconds: 1 } }, catalog);
  expect(codesOf(await size(pumped(4)), 'fail')).toEqual([]);
  const { findings } = await size({ ...pumped(4), ...HIGH });
  expect(findings[0]).toMatchObject({
    code: 'cannot-be-served',
    message: expect.stringContaining('altitude of 4000 m'),
    remedy: expect.stringContaining('Set the pump lower'),
  });
  expect(codesOf(await size({ ...pumped(1), ...HIGH }), 'fail')).toEqual([]);
});
