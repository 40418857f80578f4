import { LinkProperty, Project, Workspace } from 'epanet-js';
import fc from 'fast-check';
import { runCheck } from '#contracts';
import { catalog, modelOf, requestOf, stations } from '../support/random-stations.ts';

/** The first stations of a seeded series that have an operating point. */
export async function epanetStations(count) {
  const workspace = new Workspace();
  await workspace.loadModule();
  const project = new Project(workspace);
  const rows = [];
  for (const station of fc.sample(stations, { seed: 2026, numRuns: 10 * count })) {
    const { operatingPoint } = runCheck(requestOf(station), catalog);
    if (!operatingPoint) continue;
    workspace.writeFile('station.inp', modelOf(station));
    project.open('station.inp', 'station.rpt', 'station.out');
    project.solveH();
    const theirs = project.getLinkValue(project.getLinkIndex('pump'), LinkProperty.Flow);
    project.close();
    const name = `${station.pump.key} on ${Math.round(station.length)} m of ${station.main.key}: L/s`;
    if (rows.push({ name, ours: operatingPoint.flow.value, theirs, tolerance: 0.01 }) === count) return rows;
  }
  throw new Error(`Only ${rows.length} of the random stations have an operating point`);
}
