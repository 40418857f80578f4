import { expect, test } from '@jest/globals';
import { runCheck } from '#contracts';
import { seedCatalog } from '#seed';
import { submersible } from '../../test/support/cases.ts';
import { stepped } from '../../test/support/stepped.ts';
import { localPump } from '../../test/support/supplier.ts';
import { equipmentFacts, fittingsAlongMain, stationCharts } from './index.ts';

const catalog = seedCatalog();
const plain = (text) => text.replaceAll('\u00a0', ' ');
const factsOf = (request) =>
  Object.fromEntries(
    equipmentFacts(runCheck(request, catalog)).map(({ label, value }) => [label, plain(value)]),
  );

test("a motor's nameplate is the maker's, and an estimate is called one", () => {
  const pump = {
    ...localPump(),
    voltage: '460 V',
    frequency: '60 Hz',
    ratedCurrent: '4.2 A',
    serviceFactor: 1.15,
  };
  expect(factsOf(submersible({ 'equipment.pump': pump })).Motor).toBe(
    '1.5 kW, 460 V three-phase, 60 Hz, 4.2 A, service factor 1.15',
  );
  expect(factsOf(submersible({ 'equipment.pump': localPump() })).Motor).toMatch(
    /^1.5 kW, 400 V three-phase, 50 Hz; we estimate [\d.]+ A at full load$/,
  );
});

test("a main's sections are listed with their chainages, and its fittings in order", () => {
  expect(factsOf(stepped())).toMatchObject({
    'Main, section 1': 'PE100 pipe 75 mm PN10, 0 to 240 m',
    'Main, section 2': 'PE100 pipe 50 mm PN10, 240 to 640 m',
  });
  const profile = [
    { distance: '100 m', elevation: '12 m' },
    { distance: '380 m', elevation: '-6 m' },
  ];
  const fittings = fittingsAlongMain(runCheck(stepped({ 'delivery.profile': profile }), catalog));
  expect(fittings.map(({ distance, elevation, what }) => [distance.value, elevation.value, what])).toEqual([
    [0, 0, 'Start in PE100 pipe 75 mm PN10'],
    [100, 12, 'Air valve'],
    [240, 3, 'Change to PE100 pipe 50 mm PN10'],
    [380, -6, 'Washout'],
  ]);
});

test("the chart's limit steps down at the joint by the difference of the classes", () => {
  const request = stepped({
    'equipment.mainSections.1.pipe': 'pe100-75-pn6',
    'site.waterTemperature': '20 °C',
  });
  const svg = stationCharts(runCheck(request, catalog))
    .find(({ title }) => title === 'Along the main')
    .draw(600);
  const tick = (label, anchor) =>
    new RegExp(`<text x="([\\d.]+)" y="([\\d.]+)"[^>]*"${anchor}"[^>]*>${label}<`)
      .exec(svg)
      .slice(1)
      .map(Number);
  const perMetre = {
    x: (tick(200, 'middle')[0] - tick(0, 'middle')[0]) / 200,
    y: (tick(0, 'end')[1] - tick(100, 'end')[1]) / 100,
  };
  const steps = [...svg.matchAll(/([\d.]+)[ ,]([\d.]+)L\1[ ,]([\d.]+)/g)]
    .map(([, x, from, to]) => [(x - tick(0, 'middle')[0]) / perMetre.x, (to - from) / perMetre.y])
    .filter(([, fall]) => fall > 1);
  // 4 bar is 40.9 m of water.
  expect(steps).toEqual([[expect.closeTo(240, 0), expect.closeTo(40.9, 0)]]);
});
