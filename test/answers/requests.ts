// Seeded requests of every kind, as [path, body]. Bytes are sent as a file.
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { packageFile } from '#seed';
import { edited, example, workedChecks } from '../support/cases.ts';
import { diceFor } from '../support/dice.ts';
import { sheetOfSites } from '../support/jobs.ts';
import { changedRequests } from '../support/odd-requests.ts';
import { randomNetwork } from '../support/random-networks.ts';
import { requestOf, stations } from '../support/random-stations.ts';
import { inTheSun } from '../support/sun.ts';
import { villages } from '../support/villages.ts';
import { epwFile, NAIROBI, powerFile, pvgisFile } from '../support/weather-files.ts';

const ROUTES = {
  design: '/v1/designs',
  check: '/v1/checks',
  sweep: '/v1/sweeps',
  risk: '/v1/risks',
  pipeline: '/v1/pipelines',
  network: '/v1/networks',
  simulation: '/v1/simulations',
  schedule: '/v1/schedules',
};
const FAULTS = packageFile('test', 'fixtures', 'faults');
/** A search that runs out of time gives another answer on a busier machine. */
const UNHURRIED = { seconds: 30 };

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { numRuns, seed: 2026 });
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const faultFiles = (pattern) =>
  readdirSync(FAULTS)
    .filter((name) => pattern.test(name))
    .map((name) => readFileSync(`${FAULTS}/${name}`));

/** Sites from a clinic to a small town, where margins are often given up and some have no design. */
function hardSite(index) {
  const { share, chance, pick } = diceFor('site', index);
  const spread = (low, high) => Number((low * (high / low) ** share()).toPrecision(3));
  const [population, level, drawdown, length] = [
    spread(100, 9000),
    spread(3, 150),
    spread(1, 30),
    spread(20, 9000),
  ];
  return {
    site: { altitude: `${spread(10, 3500)} m`, waterTemperature: `${spread(12, 36)} °C` },
    borehole: {
      staticLevel: `${level} m`,
      depth: `${Math.round(level + drawdown + spread(6, 80))} m`,
      tests: [{ flow: `${Math.round(population * 4.8 * spread(0.9, 5))} L/h`, drawdown: `${drawdown} m` }],
    },
    delivery: { length: `${length} m`, rise: `${spread(2, Math.min(200, length / 2))} m` },
    demand: { population: Math.round(population) },
    practice: pick(['recommended', 'recommended', 'least-cost']),
    ...(chance(0.3) && { storage: { size: true } }),
    limit: 3,
  };
}

export function designs() {
  const ordinary = [...villages(24), ...inTheSun(villages(18, 1))].map((village, index) => ({
    ...village,
    practice: index % 4 === 3 ? 'least-cost' : 'recommended',
    limit: 4,
  }));
  return [...ordinary, ...times(60, hardSite)].map((body) => [ROUTES.design, body]);
}

/** What can be asked next about a design's option. */
export const followUps = (check) => [
  [ROUTES.check, check],
  [ROUTES.check, edited(check, { 'borehole.seasonalDrop': '25 m' })],
  [ROUTES.simulation, { check, duration: '2 days', tank: { volume: '40 m3' } }],
  [ROUTES.schedule, { check, duration: '1 day', tank: { maxVolume: '200 m3' }, ...UNHURRIED }],
  [ROUTES.sweep, { check, vary: [{ input: 'delivery.rise', from: '5 m', to: '60 m', steps: 3 }] }],
  [ROUTES.risk, { check, spreads: [{ input: 'borehole.seasonalDrop', from: '1 m', to: '12 m' }], runs: 100 }],
  ['/v1/reports/inp', check],
  ['/v1/reports/bill', check],
  ['/v1/reports/proposal', check],
];

export function others() {
  const examples = readdirSync(packageFile('examples')).flatMap((file) => {
    const [, name, kind, rest] = /^((\w+)-(.*))\.json$/.exec(file) ?? [];
    const path = kind === 'select' ? `/v1/selections/${rest}` : ROUTES[kind];
    if (!path) return [];
    const body = { ...example(name), ...(kind === 'schedule' && UNHURRIED) };
    return ['metric', 'us'].map((units) => [`${path}?units=${units}`, body]);
  });
  const settings = `?settings=${encodeURIComponent(faultFiles(/^settings/)[0])}`;
  const weather = [epwFile, pvgisFile, powerFile].map((write) => Buffer.from(write(NAIROBI)));
  const to = (path, bodies) => bodies.map((body) => [path, body]);
  return [
    ...examples,
    ...to(
      ROUTES.check,
      workedChecks().map(({ request }) => request),
    ),
    ...to(ROUTES.check, sample(stations, 60).map(requestOf)),
    ...sample(changedRequests, 200).map(({ path, body }) => [path, body]),
    ...times(20, (seed) => [
      ROUTES.network,
      { inp: randomNetwork(seed, { hasSecondSource: seed % 2 }).inp() },
    ]),
    ...to(ROUTES.network, faultFiles(/\.inp$/)),
    ...to('/v1/networks/taps', [example('network-village'), ...faultFiles(/^(taps|rationed)/)]),
    ...to('/v1/networks/sizings', [example('network-village')]),
    ...to('/v1/weather', [...weather, ...faultFiles(/^weather/)]),
    ...to(`/v1/batches/preview${settings}`, faultFiles(/^sites/)),
    ...to(`/v1/batches${settings}`, [sheetOfSites(10), ...faultFiles(/^sites/)]),
    ...to('/v1/imports/preview', faultFiles(/^(pump|price)-.*csv$/)),
  ];
}
