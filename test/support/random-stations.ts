import fc from 'fast-check';
import { writeComponent } from '#contracts';
import { seedCatalog } from '#seed';
import { between } from '../support/villages.ts';

export const catalog = seedCatalog();
export const documentOf = (key) => writeComponent(catalog.get(key), catalog);

/** IAPWS kinematic viscosities, over EPANET's unit of 1.1e-5 ft²/s. */
const VISCOSITIES = { 10: 1.3063 / 1.02193, 20: 1.0034 / 1.02193, 30: 0.8007 / 1.02193 };
export const ROUGHNESS_MM = { pe: 0.01, pvc: 0.01, steel: 0.15 };
const HAZEN_WILLIAMS_C = { pe: 140, pvc: 140, steel: 120 };

const anyOf = (components) => fc.noBias(fc.constantFrom(...components.map(({ key }) => documentOf(key))));
export const pipesFor = (use) => catalog.all('pipe').filter(({ uses }) => uses.includes(use));

export const stations = fc.record({
  pump: fc.oneof(
    { weight: 3, arbitrary: anyOf(catalog.all('submersible')) },
    anyOf(catalog.all('pc-combination')),
  ),
  rpm: fc.constantFrom(400, 700, 1000, 1300),
  riser: anyOf(pipesFor('riser')),
  main: anyOf(pipesFor('main')),
  level: between(5, 90),
  aquiferLoss: between(0.2, 3),
  wellLoss: between(0, 0.3),
  length: between(20, 3000),
  rise: between(1, 60),
  k: between(1, 15),
  degrees: fc.constantFrom(10, 20, 30),
  isHazenWilliams: fc.constantFrom(false, false, false, true),
});

const depthOf = ({ level }) => level + 30;
const drawdownAt = ({ aquiferLoss, wellLoss }, flow) => aquiferLoss * flow + wellLoss * flow ** 2;

export function requestOf(station) {
  const { pump, riser, main, rpm } = station;
  const set =
    pump.kind === 'submersible'
      ? { type: 'submersible', pump: pump.key, riser: riser.key, supply: { type: 'grid' } }
      : { type: 'progressive-cavity', combination: pump.key, pumpSpeed: `${rpm} rpm` };
  return {
    site: { waterTemperature: `${station.degrees} °C` },
    borehole: {
      staticLevel: `${station.level} m`,
      seasonalDrop: '2 m',
      tests: [1, 3, 5].map((flow) => ({ flow: `${flow} L/s`, drawdown: `${drawdownAt(station, flow)} m` })),
    },
    delivery: {
      length: `${station.length} m`,
      rise: `${station.rise} m`,
      residualHead: '1 m',
      fittings: [{ k: station.k }],
    },
    parameters: { frictionMethod: station.isHazenWilliams ? 'hazen-williams' : 'darcy-weisbach' },
    equipment: { ...set, main: main.key, pumpDepth: `${depthOf(station)} m` },
  };
}

/** The same station for EPANET, from the ratings alone. Drawdown and a column are valves with loss curves. */
export function modelOf(station) {
  const { pump, riser, main, isHazenWilliams } = station;
  const isSubmersible = pump.kind === 'submersible';
  const pipe = ({ internalDiameter, material }, length) =>
    `${length} ${internalDiameter.value} ${(isHazenWilliams ? HAZEN_WILLIAMS_C : ROUGHNESS_MM)[material]}`;
  const curve = (name, points) => points.map(([x, y]) => `${name} ${x} ${y}`).join('\n');
  const rated = isSubmersible
    ? pump.rating.points
    : documentOf(pump.body)
        .flowRating.points.filter(({ speed }) => speed === station.rpm)
        .reverse();
  const columnLosses = isSubmersible ? [] : documentOf(pump.column).frictionRating.points;
  const flows = Array.from({ length: 101 }, (_, step) => (rated.at(-1).flow * step) / 100);
  return `[RESERVOIRS]
aquifer ${-station.level - 2}
tank ${station.rise + 1}
[JUNCTIONS]
intake -1000
outlet -1000
wellhead -1000
[PIPES]
main wellhead tank ${pipe(main, station.length)} ${station.k}
${isSubmersible ? `riser outlet wellhead ${pipe(riser, depthOf(station))} 0` : ''}
[PUMPS]
pump intake outlet HEAD rating
[VALVES]
well aquifer intake 1000 GPV drawdown
${isSubmersible ? '' : 'column outlet wellhead 1000 GPV column'}
[CURVES]
${curve(
  'rating',
  rated.map(({ flow, head }) => [flow, head]),
)}
${curve(
  'drawdown',
  flows.map((flow) => [flow, drawdownAt(station, flow)]),
)}
${curve('column', [[0, 0], ...columnLosses.map(({ flow, loss }) => [flow, (loss * depthOf(station)) / 100])])}
[OPTIONS]
UNITS LPS
HEADLOSS ${isHazenWilliams ? 'H-W' : 'D-W'}
VISCOSITY ${VISCOSITIES[station.degrees]}
ACCURACY 0.00001
[END]`;
}
