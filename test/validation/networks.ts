import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { networkInp, sizeNetwork, solveNetwork } from '#network';
import { seedCatalog } from '#seed';
import { networkRequestOfFile } from '#formats';
import { solvedByEpanet } from '../support/plain-epanet.ts';
import { provenCost, SIZING_PROBLEMS, sizingRequest } from '../support/sizing-problems.ts';

const catalog = seedCatalog();
const KILOWATTS_A_HORSEPOWER = 0.7457;

/** What EPANET needs in order to open a file at all, and to take a metric pump's power as it is meant. */
function forEpanet(text) {
  const isMetric = /^\s*UNITS\s+(LP|ML|CM|SI)/im.test(text);
  return text
    .replaceAll('\0', '')
    .replace(/\[PUMPS\][^[]*/i, (section) =>
      section.replace(
        /^(\s*[^;\s]+\s+\S+\s+\S+\s+)(?:POWER\s+)?([\d.]+)(?=\s*(;|$))/gim,
        (line, start, power) => (isMetric ? `${start}POWER ${power * KILOWATTS_A_HORSEPOWER}` : line),
      ),
    );
}

/** Of every part at every reported time, the one where we and EPANET are furthest apart. */
function furthestApart(answer, parts, field, theirsAt) {
  const seconds = [0, ...answer.laterTimes.map(({ value }) => Math.round(60 * value) * 60)];
  let worst = { ours: NaN, theirs: NaN };
  for (const part of answer[parts])
    [part[field]?.value ?? null, ...(part.later?.[field] ?? [])].forEach((ours, at) => {
      const theirs = theirsAt(seconds[at])?.[part.id] ?? Infinity;
      if (ours !== null && !(Math.abs(ours - theirs) <= Math.abs(worst.ours - worst.theirs)))
        worst = { ours, theirs };
    });
  return worst;
}

/** Each file is also exported, and EPANET solves that. */
export async function referenceNetworks(folder) {
  const [asRead, asExported] = [[], []];
  for (const file of readdirSync(join(folder, 'networks')).sort()) {
    const request = await networkRequestOfFile(readFileSync(join(folder, 'networks', file)));
    const answer = await solveNetwork(request, catalog);
    const largest = Math.max(...answer.links.map(({ flow }) => Math.abs(flow.value)));
    const flowRow = ({ times }) => ({
      name: `${file}: worst flow`,
      ...furthestApart(answer, 'links', 'flow', (time) => times.get(time)?.flows),
      tolerance: 0.001 * largest,
      unit: ' L/s',
    });
    const plain = solvedByEpanet(forEpanet(request.inp));
    const heads = furthestApart(answer, 'nodes', 'head', (time) => plain.times.get(time)?.heads);
    asRead.push({ name: `${file}: worst head`, ...heads, tolerance: 0.01, unit: ' m' }, flowRow(plain));
    asExported.push(flowRow(solvedByEpanet(await networkInp(request, catalog))));
  }
  return {
    'Networks against EPANET, at every reported time': asRead,
    'The same, exported and solved by EPANET': asExported,
  };
}

/** The two that are quick. Hanoi and Balerma are in the benchmark. */
export async function publishedSizings(folder) {
  const rows = [];
  for (const [name, tolerance] of Object.entries({ khardi: 0.005, 'two-loop': 1e-9 })) {
    const { cost, inp } = await sizeNetwork(sizingRequest(folder, name), catalog);
    rows.push(
      { name: `${name}: cost`, ours: cost, theirs: SIZING_PROBLEMS[name].best, tolerance },
      {
        name: `${name}: the sized file, solved and priced afresh`,
        ours: cost,
        theirs: provenCost(folder, name, inp),
        tolerance: 1e-5,
      },
    );
  }
  return rows;
}
