import { InitHydOption, LinkProperty, Project, Workspace } from 'epanet-js';
import fc from 'fast-check';
import { checkRequestSchema } from '#contracts';
import { crossSubmersible } from '#equipment';
import { settlePlace } from '../../dist/libs/station/place.js';
import { systemCurve } from '../../dist/libs/station/system-curve.js';
import { withEmptyServer } from '../support/product.ts';
import {
  catalog,
  documentOf,
  modelOf,
  pipesFor,
  requestOf,
  ROUGHNESS_MM,
  stations,
} from '../support/random-stations.ts';
import { villages } from '../support/villages.ts';
import { latencyClient, medianOf, rounded } from './latency.ts';

const [SITES, DESIGN_ROUNDS, STATIONS, SOLVES] = [5, 15, 50, 2000];

const workspace = new Workspace();
await workspace.loadModule();
const project = new Project(workspace);

/** EPANET at its quickest: the model stays open, and nothing is reported. */
function withOpenModel(station, work) {
  const { warn } = console;
  console.warn = () => {};
  // Its default accuracy is coarser than ours. Where it does not converge, it would go on for 200 trials.
  workspace.writeFile(
    'station.inp',
    modelOf(station).replace('ACCURACY 0.00001', 'TRIALS 40\n[REPORT]\nSTATUS NO\nMESSAGES NO'),
  );
  project.open('station.inp', 'station.rpt', '');
  project.openH();
  const pump = project.getLinkIndex('pump');
  try {
    return work((start) => {
      project.initH(start);
      project.runH();
      return project.getLinkValue(pump, LinkProperty.Flow);
    });
  } finally {
    project.close();
    console.warn = warn;
  }
}

function timeOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

function timeBruteForce({ borehole, delivery }, [pumps, risers, mains], start) {
  const [{ flow, drawdown }] = borehole.tests;
  const station = {
    ...{ pump: pumps[0], riser: risers[0], main: mains[0], degrees: 20, k: 5, wellLoss: 0 },
    level: parseFloat(borehole.staticLevel),
    aquiferLoss: parseFloat(drawdown) / (parseFloat(flow) / 3600),
    length: parseFloat(delivery.length),
    rise: parseFloat(delivery.rise),
  };
  return withOpenModel(station, (solve) => {
    const [riserAt, mainAt] = ['riser', 'main'].map((id) => project.getLinkIndex(id));
    const lay = (at, { internalDiameter, material }) => {
      project.setLinkValue(at, LinkProperty.Diameter, internalDiameter.value);
      project.setLinkValue(at, LinkProperty.Roughness, ROUGHNESS_MM[material]);
    };
    return timeOf(() => {
      for (const { points } of pumps.map(({ rating }) => rating)) {
        project.setCurve(
          project.getCurveIndex('rating'),
          points.map(({ flow }) => flow),
          points.map(({ head }) => head),
        );
        for (const riser of risers) {
          lay(riserAt, riser);
          for (const main of mains) {
            lay(mainAt, main);
            solve(start);
          }
        }
      }
    });
  });
}

/** EPANET gets the quicker of starting afresh and from the last flows, and only finds flows. */
export async function benchmarkGridDesign() {
  const parts = [catalog.all('submersible'), pipesFor('riser'), pipesFor('main')].map((all) =>
    all.map(({ key }) => documentOf(key)),
  );
  const sites = villages(SITES).map((site) => ({ ...site, supplies: ['grid'] }));
  const pairs = await withEmptyServer(async (server) => {
    const client = latencyClient(server);
    await client.timesOf(
      '/v1/designs',
      villages(300, 7).map((site) => ({ ...site, supplies: ['grid'] })),
    );
    const times = [];
    for (const site of sites)
      times.push([
        medianOf(await client.timesOf('/v1/designs', Array(DESIGN_ROUNDS).fill(site))),
        Math.min(
          ...[InitHydOption.NoSave, InitHydOption.InitFlow].map((start) =>
            timeBruteForce(site, parts, start),
          ),
        ),
      ]);
    client.close();
    return times;
  });
  const ratios = pairs.map(([ours, theirs]) => theirs / ours);
  const [ours, theirs] = [0, 1].map((side) => medianOf(pairs.map((pair) => pair[side])));
  console.log(
    `A grid design over HTTP is ${rounded(medianOf(ratios))} × as fast as EPANET solving ${parts.map(({ length }) => length).join(' × ')} pumps, risers and mains ` +
      `(target 100; ${rounded(ours)} ms against ${rounded(theirs)} ms; the worst of ${SITES} villages is ${rounded(Math.min(...ratios))} ×).`,
  );
}

function solverOf(station) {
  const { equipment, ...request } = catalog.read(checkRequestSchema, requestOf(station));
  const place = settlePlace(request, undefined, []);
  const system = {
    borehole: place.borehole,
    riser: place.riserOf(equipment.riser),
    pumpDepth: equipment.pumpDepth,
    main: place.mainOf(equipment.main),
  };
  return () => crossSubmersible(equipment.pump.rating, systemCurve(system));
}

/** Each side has its station ready, and starts each solve knowing nothing of the answer. */
export function benchmarkOperatingPoint() {
  const sample = fc
    .sample(stations, { seed: 2026, numRuns: 20 * STATIONS })
    .filter(
      (station) =>
        station.pump.kind === 'submersible' && !station.isHazenWilliams && !solverOf(station)().outside,
    )
    .slice(0, STATIONS);
  function repeated(solve) {
    let sum = 0;
    const time = timeOf(() => {
      for (let turn = 0; turn < SOLVES; turn++) sum += solve();
    });
    return { microseconds: (1000 * time) / SOLVES, flow: sum / SOLVES };
  }
  const round = () =>
    sample.map((station) => {
      const solveOurs = solverOf(station);
      const ours = repeated(() => 1000 * solveOurs().flow);
      const theirs = withOpenModel(station, (solve) => repeated(() => solve(InitHydOption.InitFlow)));
      if (!(Math.abs(ours.flow / theirs.flow - 1) < 0.01)) throw new Error('The two flows differ.');
      return [ours.microseconds, theirs.microseconds];
    });
  round();
  const pairs = round();
  const [ours, theirs] = [0, 1].map((side) => medianOf(pairs.map((pair) => pair[side])));
  console.log(
    `One operating point is ${rounded(theirs / ours)} × as fast as EPANET's solve on an open model (target 2; ${rounded(ours)} µs against ${rounded(theirs)} µs).`,
  );
}
