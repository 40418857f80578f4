import { runSimulation } from '#operations';
import { seedCatalog } from '#seed';
import { solvedByEpanet } from '../support/plain-epanet.ts';

const CURVE = [
  [0, 95],
  [1, 88],
  [2, 76],
  [3, 58],
  [4, 33],
];
const PATTERN = [0, 0, 0, 0, 0, 2, 9, 12, 11, 8, 5, 4, 4, 4, 4, 6, 9, 11, 8, 3, 0, 0, 0, 0];
const DAILY_VOLUME = 80;

const pipe = (key, bore, uses) => ({
  kind: 'pipe',
  key,
  material: 'pe',
  uses,
  externalDiameter: `${bore + 10} mm`,
  internalDiameter: `${bore} mm`,
  pressureLimit: '16 bar',
  unitLength: '1 m',
});

/** EPANET's tank is fed at its bottom, and this one is tall so that the level counts. */
const REQUEST = {
  check: {
    site: { waterTemperature: '20 °C' },
    borehole: { staticLevel: '35 m', seasonalDrop: '0 m' },
    delivery: { length: '600 m', rise: '15 m', residualHead: '0 m', fittings: [{ k: 5 }] },
    demand: { dailyVolume: `${DAILY_VOLUME} m3`, pattern: PATTERN },
    equipment: {
      type: 'submersible',
      pump: {
        kind: 'submersible',
        key: 'made-up',
        diameter: '100 mm',
        motorPower: '4 kW',
        voltage: '400 V',
        phases: 3,
        rating: {
          units: { flow: 'L/s', head: 'm', shaftPower: 'kW', electricPower: 'kW' },
          points: CURVE.map(([flow, head]) => ({ flow, head, shaftPower: 3, electricPower: 3.8 })),
        },
      },
      pumpDepth: '50 m',
      riser: pipe('riser', 50, ['riser']),
      main: pipe('main', 65, ['main']),
      supply: { type: 'grid' },
    },
  },
  tank: { diameter: '2.8 m', height: '8 m', inlet: 'bottom', initialLevel: '5 m' },
  control: { type: 'float', low: '3 m', high: '7.5 m' },
};

const MODEL = `[JUNCTIONS]
outlet -50
wellhead 0
taps 0 ${DAILY_VOLUME / 86.4} day
[RESERVOIRS]
aquifer -35
[TANKS]
tank 15 5 0 8 2.8 0
[PIPES]
riser outlet wellhead 50 50 0.01 0
main wellhead tank 600 65 0.01 5
down tank taps 10 100 0.01 0
[PUMPS]
pump aquifer outlet HEAD pump
[CURVES]
${CURVE.map((point) => `pump ${point.join(' ')}`).join('\n')}
[PATTERNS]
day ${PATTERN.map((share) => 0.24 * share).join(' ')}
[STATUS]
pump CLOSED
[CONTROLS]
LINK pump OPEN IF NODE tank BELOW 3
LINK pump CLOSED IF NODE tank ABOVE 7.5
[TIMES]
DURATION 168
HYDRAULIC TIMESTEP 0:01
[OPTIONS]
UNITS LPS
HEADLOSS D-W
VISCOSITY 0.9819
ACCURACY 0.00001`;

export function epanetWeek() {
  const { summary } = runSimulation(REQUEST, seedCatalog());
  const moments = [...solvedByEpanet(MODEL).times];
  const theirs = { volume: 0, hours: 0, starts: 0 };
  moments.slice(0, -1).forEach(([time, { flows }], at) => {
    const seconds = moments[at + 1][0] - time;
    theirs.volume += (flows.pump * seconds) / 1000;
    theirs.hours += flows.pump > 0 ? seconds / 3600 : 0;
    theirs.starts += Number(flows.pump > 0 && !moments[at - 1]?.[1].flows.pump);
  });
  return [
    { name: 'Pumped, m³', ours: summary.pumped.value, theirs: theirs.volume, tolerance: 0.01 },
    { name: 'Running hours', ours: summary.runningHours.value, theirs: theirs.hours, tolerance: 0.01 },
    { name: 'Starts', ours: summary.starts, theirs: theirs.starts, tolerance: 0.01 },
  ];
}
