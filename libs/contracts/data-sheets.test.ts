import { expect, test } from '@jest/globals';
import { seedCatalog } from '#seed';
import { edited, faultsOf } from '../../test/support/cases.ts';
import { localPump } from '../../test/support/supplier.ts';
import { planChanges, readCatalog, writeComponent } from './index.ts';

const catalog = seedCatalog();
const HOUR = 3600;
const pumpWith = (points, changes = {}) =>
  edited(localPump(), { rating: { units: { flow: 'm3/h', head: 'm' }, points }, ...changes });
const compiled = (document) => readCatalog([document]).get(document.key);
const planned = (document) => planChanges([document], catalog)[0];
const seeded = (kind) => catalog.entries(kind)[0].document;

/** A column of the solver's curve, at a flow in m³/h that is one of its rows. */
function at({ rating }, column, flow) {
  return rating[column][rating.flow.findIndex((value) => Math.abs(value * HOUR - flow) < 1e-6)];
}

test('efficiency gives the shaft power, and what was filled in is marked', () => {
  const pump = compiled(localPump());
  // 998.2 × 9.80665 × 7/3600 × 58 ÷ 0.75
  expect(at(pump, 'shaftPower', 7)).toBeCloseTo(1472, 0);
  expect(pump.provenance.fields).toEqual({ shaftPower: 'derived', electricPower: 'illustrative' });
});

test("with only the motor's size, the motor is taken as fully loaded", () => {
  const pump = compiled(
    pumpWith([
      { flow: 3, head: 70 },
      { flow: 7, head: 45 },
    ]),
  );
  expect(pump.rating.shaftPower).toEqual([1500, 1500]);
  expect(pump.provenance.estimated).toEqual(['shaftPower', 'electricPower']);
});

test("one point gives EPANET's curve: a third more head at no flow, and none at twice the flow", () => {
  const pump = compiled(pumpWith([{ flow: 5, head: 60 }]));
  for (const [flow, head] of [
    [0, 80],
    [2.5, 75],
    [5, 60],
    [10, 0],
  ])
    expect(at(pump, 'head', flow)).toBeCloseTo(head, 6);
  expect(pump.provenance.fields.head).toBe('illustrative');
});

test('one point keeps to a shut-off head that is given', () => {
  const pump = compiled(pumpWith([{ flow: 5, head: 60 }], { shutoffHead: '66 m' }));
  for (const [flow, head] of [
    [0, 66],
    [5, 60],
    [10, 0],
  ])
    expect(at(pump, 'head', flow)).toBeCloseTo(head, 6);
});

test.each(['metric', 'us'])('a pump that is read in %s units and sent back keeps its data sheet', (units) => {
  const sheet = pumpWith([{ flow: 5, head: 60 }]);
  const own = readCatalog([sheet]);
  const [{ next, differences }] = planChanges(
    [edited(writeComponent(own.get(sheet.key), own, units), { 'price.amount': 310 })],
    own,
  );
  expect(differences).toEqual([{ path: 'price.amount', before: 300, after: 310 }]);
  expect(next.document.rating).toEqual(sheet.rating);
});

const onCurve = (flow) => ({ flow, head: 70 - 0.8 * flow ** 1.7 });

test.each([
  ['three points from no flow', [0, 4, 8], undefined],
  ['three points from some flow', [2, 5, 8], undefined],
  ['six points, when asked', [2, 3, 4, 6, 7, 8], 'fitted'],
])('%s give back the curve that they lie on', (_, flows, curve) => {
  const { rating } = compiled(pumpWith(flows.map(onCurve), { curve }));
  expect(rating.flow.length).toBeGreaterThan(30);
  rating.flow.forEach((flow, row) => expect(rating.head[row]).toBeCloseTo(onCurve(flow * HOUR).head, 2));
});

test('least squares passes between readings that scatter', () => {
  const scatter = [1, -1, -1, 1, 1, -1, -1, 1].map((error, flow) => ({
    flow,
    head: onCurve(flow).head + error,
  }));
  const pump = compiled(pumpWith(scatter, { curve: 'fitted' }));
  for (const { flow } of scatter)
    expect(Math.abs(at(pump, 'head', flow) - onCurve(flow).head)).toBeLessThan(0.8);
});

test("an engine's fuel may be in litres an hour", () => {
  const rating = {
    units: { speed: 'rpm', power: 'kW', fuelRate: 'L/h' },
    points: [
      { speed: 1500, power: 4, fuelRate: 1.2 },
      { speed: 2500, power: 6, fuelRate: 2 },
    ],
  };
  const engine = compiled({ ...seeded('engine'), rating });
  // 1.2 L/h × 840 g/L ÷ 4 kW
  expect(engine.rating.specificFuel.map((value) => Math.round(value * 3.6e9))).toEqual([252, 280]);
  expect(engine.provenance.estimated).toEqual(['specificFuel']);
});

test.each([
  ['an efficiency above 1', { 'rating.points.2.efficiency': 104 }, /^rating\.points\.2/],
  ['a head with a slipped decimal mark', { 'rating.points.1.head': 7.2 }, /^rating\.points\.2/],
  [
    'a curve that only rises',
    { 'rating.points.0.head': 70, 'rating.points.2.head': 73, 'rating.points.3.head': 74 },
    /^rating/,
  ],
  ['a shut-off head far below the curve', { shutoffHead: '30 m' }, /^shutoffHead/],
  ['a repeated flow', { 'rating.points.2.flow': 5 }, /^rating\.points\.2/],
  [
    'a motor too small for the water that it lifts',
    { rating: { units: { flow: 'L/s', head: 'm' }, points: [{ flow: 5, head: 60 }] } },
    /^rating/,
  ],
])('%s is refused', (_, changes, path) => {
  expect(planned(edited(localPump(), changes))).toMatchObject({
    status: 'refused',
    errors: [{ path: expect.stringMatching(path) }],
  });
});

test('a flow that falls as the speed rises is refused at its row', () => {
  const flowRating = {
    units: { speed: 'rpm', head: 'm', flow: 'm3/h' },
    points: [
      [400, 0, 3],
      [400, 50, 2.8],
      [800, 0, 6],
      [800, 50, 2],
    ].map(([speed, head, flow]) => ({ speed, head, flow })),
  };
  expect(Object.keys(faultsOf(() => compiled({ ...seeded('pc-body'), flowRating })))).toEqual([
    expect.stringContaining('flowRating.points.3'),
  ]);
});

test.each([
  ['millimetres typed as inches', { diameter: '30 in' }, 'diameter'],
  ['litres a minute for cubic metres an hour', { 'rating.units.flow': 'L/min' }, 'motorPower'],
  ['too good an efficiency for its size', { 'rating.points.2.efficiency': 83 }, 'rating'],
  ['no price', { price: undefined }, 'price'],
  ['a price of nothing', { 'price.amount': 0 }, 'price'],
])('a likely slip draws a warning: %s', (_, changes, path) => {
  const { status, warnings } = planned(edited(localPump(), changes));
  expect(status).toBe('added');
  expect(warnings.map((warning) => warning.path)).toContain(path);
});

test('no seed component, nor a sound sheet, draws a warning', () => {
  const copies = catalog.entries().map(({ key, document }) => ({ ...document, key: `${key}-copy` }));
  const changes = planChanges([...copies, localPump()], catalog);
  expect(
    changes.flatMap(({ key, errors, warnings }) =>
      [...errors, ...warnings].map(({ message }) => `${key}: ${message}`),
    ),
  ).toEqual([]);
});

test.each([
  [[80, 54, 58, 40], [expect.stringMatching(/dips to 54(\.0)?\sm at 1\.39\sL\/s/)]],
  [[70, 72, 58, 40], []],
])('heads of %j are warned of only where they fall and rise again', (heads, expected) => {
  const changes = Object.fromEntries(heads.map((head, row) => [`rating.points.${row}.head`, head]));
  const { status, warnings } = planned(edited(localPump(), changes));
  expect([status, warnings.map(({ message }) => message)]).toEqual(['added', expected]);
});
