import { expect, test } from '@jest/globals';
import { seedCatalog } from '#seed';
import { progressiveCavity, submersible } from '../../test/support/cases.ts';
import { SELECTIONS } from './index.ts';

const catalog = seedCatalog();
const select = (name, request) => SELECTIONS[name].run(request, catalog).options;
const near = (value, digits) => ({ value: expect.closeTo(value, digits) });

const points = [
  [1200, 4.35, 268],
  [1500, 5.5, 246],
  [1800, 6.65, 241],
  [2200, 7.81, 252],
];
const { engine } = progressiveCavity({
  'equipment.engine.rating.points': points.map(([speed, power, specificFuel]) => ({
    speed,
    power,
    specificFuel,
  })),
}).equipment;

test.each([
  ['3 kW', '0 m', '25 °C', 1500, 0.988],
  ['4.5 kW', '1800 m', '37 °C', 1679, 1.375],
])('the optimal duty for %s at %s and %s is the worked one', (power, altitude, airTemperature, rpm, fuel) => {
  const options = select('engines', {
    power,
    site: { altitude, airTemperature },
    candidates: { engines: [engine] },
  });
  expect(options).toMatchObject([{ engineSpeed: near(rpm, 0), fuelRate: near(fuel, 3) }]);
});

test('at a given speed, engines are ranked by fuel and the overloaded are left out', () => {
  const options = select('engines', { power: '6.5 kW', engineSpeed: '1800 rpm' });
  expect(options[0]).toMatchObject({ key: 'lister-petter-tr2', engineLoad: expect.closeTo(6.5 / 13.1, 4) });
  expect(options.map(({ key }) => key)).not.toContain('lister-petter-tr1');
});

test('a submersible is offered with its head and powers at the flow, if it reaches the duty', () => {
  const candidates = { submersibles: [submersible().equipment.pump] };
  expect(select('submersibles', { flow: '9.1 m3/h', head: '38 m', candidates })).toMatchObject([
    { head: near(38.2, 6), electricPower: near(2.077, 6) },
  ]);
  expect(select('submersibles', { flow: '9.1 m3/h', head: '39 m', candidates })).toEqual([]);
  expect(select('submersibles', { flow: '1 m3/h', head: '10 m', candidates })).toEqual([]);
});

test("a progressive-cavity duty gives the worked check's speed and power", () => {
  // The column loses 1.144 m in 100 at this flow, which is 0.927 m of the worked 84.156 m.
  const request = {
    flow: '1.3962 L/s',
    head: '83.229 m',
    pumpDepth: '81 m',
    candidates: { combinations: [progressiveCavity().equipment.combination] },
  };
  expect(select('progressive-cavity', request)).toMatchObject([
    { pumpSpeed: near(850, 0), head: near(84.156, 2), shaftPower: near(2.0607, 2) },
  ]);
});

test('pipes hold the pressure in warm water, keep under 3 m/s, and come cheapest first', () => {
  const options = select('pipes', {
    flow: '2 L/s',
    length: '120 m',
    pressure: '9.5 bar',
    site: { waterTemperature: '30 °C' },
  });
  expect(options[0]).toMatchObject({
    key: 'pe100-40-pn12.5',
    velocity: near(2.203, 3),
    pressureLimit: near(0.87 * 12.5, 6),
    findings: [{ code: 'velocity' }],
  });
  expect(options.map(({ cost }) => cost)).toEqual(
    options.map(({ cost }) => cost).sort((first, second) => first - second),
  );
  expect(options.filter(({ key }) => /pn10$|^riser/.test(key))).toEqual([]);
});
