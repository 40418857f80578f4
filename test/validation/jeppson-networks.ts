import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runPipeline } from '#contracts';
import { solveNetwork } from '#network';
import { seedCatalog } from '#seed';

const catalog = seedCatalog();
const TOLERANCE = 0.02;
const [FOOT, LITRES_A_CUBIC_FOOT, GPM_A_CFS] = [0.3048, 28.3168466, 448.831];
/** His 1.217e-5 ft²/s. */
const SITE = { waterTemperature: '60 °F' };
const HAZEN_WILLIAMS = { frictionMethod: 'hazen-williams' };

const numbersIn = (text) =>
  text
    .replaceAll('** 3', '')
    .split('\n')
    .map((line) =>
      line
        .replace(/#.*/, '')
        .trim()
        .split(/\s+/)
        .filter((word) => /^-?[\d.]/.test(word))
        .map(Number),
    )
    .filter((numbers) => numbers.length > 0);

function casesOf(folder, chapter) {
  const read = (file) => readFileSync(join(folder, 'jeppson', chapter, file), 'utf8');
  return readdirSync(join(folder, 'jeppson', chapter))
    .filter((file) => file.endsWith('.inp'))
    .map((file) => ({
      name: file.replace('.inp', ''),
      lines: numbersIn(read(file)),
      results: numbersIn(
        read(file.replace('.inp', '.ref.out'))
          .split('Final results:')
          .at(-1)
          .replace(/WARNING.*/, ''),
      ),
    }));
}

function powerLaws({ name, lines, results }) {
  return lines.flatMap(([flow, diameter, length, roughness, , viscosity], at) => {
    const pipe = {
      type: 'pipe',
      length: `${length} ft`,
      diameter: `${diameter} in`,
      roughness: `${roughness} in`,
    };
    const fluid = { density: '999 kg/m3', viscosity: `${viscosity * FOOT ** 2} m2/s` };
    const { k, n } = runPipeline({ flow: `${flow} cfs`, fluid, elements: [pipe] }, catalog, 'us').fit;
    return [
      { name: `${name}, pipe ${at + 1}: n`, ours: n, theirs: results[at][4], tolerance: TOLERANCE },
      { name: `${name}, pipe ${at + 1}: K`, ours: k, theirs: results[at][5], tolerance: TOLERANCE },
    ];
  });
}

const pipeOf = (id, from, to, diameter, length, wall) => ({
  id: id + 1,
  from,
  to,
  diameter: `${diameter} in`,
  length: `${length} ft`,
  ...wall,
});

/** `heads` are those of the reservoirs, in feet, and `demands` are in cubic feet a second. */
function nodesOf(demands, heads) {
  return Object.entries(demands).map(([id, demand]) =>
    id in heads
      ? { id, type: 'reservoir', elevation: `${heads[id]} ft` }
      : { id, elevation: '0 ft', demand: `${demand} cfs` },
  );
}

/** A pipe that all but stands still has no share to speak of, so it is held to 2% of the mean flow. */
async function flowRows({ name, results }, request) {
  const { links } = await solveNetwork({ site: SITE, ...request }, catalog);
  const mean = results.reduce((sum, row) => sum + Math.abs(row[2]), 0) / results.length;
  return results.map(([pipe, , theirs]) => ({
    name: `${name}, pipe ${pipe + 1}: flow, ft³/s`,
    ours: links.find(({ id }) => id === String(pipe + 1)).flow.value / LITRES_A_CUBIC_FOOT,
    theirs,
    ...(Math.abs(theirs) < 0.02 * mean
      ? { tolerance: TOLERANCE * mean, unit: ' ft³/s' }
      : { tolerance: TOLERANCE }),
  }));
}

function linearMethod(problem) {
  const [[, junctions], diameters, lengths, roughnesses, ...rest] = problem.lines;
  const [ends, demands] = [diameters.map(() => []), {}];
  for (let node = 0; node < junctions; node++) {
    const [flowCode, , ...pipes] = rest.shift();
    demands[node] = flowCode === 0 ? 0 : -rest.shift()[0] / [GPM_A_CFS, 1][flowCode - 1];
    for (const pipe of pipes) ends[Math.abs(pipe) - 1][Number(pipe < 0)] = node;
  }
  const links = ends.map((both, at) =>
    pipeOf(at, ...both, diameters[at], lengths[at], { roughness: `${roughnesses[at]} in` }),
  );
  return flowRows(problem, { nodes: nodesOf(demands, { 0: 500 }), links });
}

/** Its printed flows break continuity, so only its heads are compared: as the drop from the fixed one, which is stricter. */
async function nodeHeads({ name, lines: [[pipes, , fixed], ...rest], results }) {
  const links = rest
    .slice(0, pipes)
    .map(([from, to, diameter, c, length], at) =>
      pipeOf(at, from, to, diameter, length, { hazenWilliamsC: c }),
    );
  const junctions = rest.slice(pipes);
  const top = junctions[fixed - 1][2];
  const demands = Object.fromEntries(junctions.map(([id, inflow]) => [id, -inflow]));
  const { nodes } = await solveNetwork(
    { nodes: nodesOf(demands, { [fixed]: top }), links, parameters: HAZEN_WILLIAMS },
    catalog,
  );
  const heads = new Map(
    results.slice(0, pipes).flatMap((row) => [
      [row[1] + 1, row.at(-2)],
      [row[2] + 1, row.at(-1)],
    ]),
  );
  return nodes
    .filter(({ type }) => type === 'junction')
    .map(({ id, head }) => ({
      name: `${name}, junction ${id}: head lost, ft`,
      ours: top - head.value / FOOT,
      theirs: top - heads.get(Number(id)),
      tolerance: TOLERANCE,
    }));
}

/** These chapters give only loops. Pipes that follow each other in one share a node, and the first flows give the demands. */
function endsFromLoops(pipes, loops, openLoop) {
  const joined = Array.from({ length: 2 * pipes }, (_, end) => end);
  const nodeOf = (end) => (joined[end] === end ? end : nodeOf(joined[end]));
  const entry = (pipe) => 2 * (Math.abs(pipe) - 1) + Number(pipe < 0);
  for (const loop of loops)
    loop.forEach((pipe, at) => {
      const next = loop[at + 1] ?? (loop === openLoop ? undefined : loop[0]);
      if (next) joined[nodeOf(entry(-pipe))] = nodeOf(entry(next));
    });
  return (pipe) => nodeOf(entry(pipe));
}

function loopMethod(problem, isHazenWilliams) {
  const [[count, loopCount], ...rest] = problem.lines;
  const pipes = rest.splice(0, count);
  const loops = rest.splice(0, loopCount).map((loop) => loop.slice(1));
  const [pump, [openNumber, fall] = []] = rest;
  const openLoop = loops[openNumber - 1];
  const nodeAt = endsFromLoops(count, loops, openLoop);
  const demands = {};
  const links = pipes.map(([id, diameter, length, wall, flow], at) => {
    const [from, to] = [nodeAt(id), nodeAt(-id)];
    demands[from] = (demands[from] ?? 0) - flow;
    demands[to] = (demands[to] ?? 0) + flow;
    return pipeOf(
      at,
      from,
      to,
      diameter,
      length,
      isHazenWilliams ? { hazenWilliamsC: wall } : { roughness: `${wall} in` },
    );
  });
  const heads = openLoop
    ? { [nodeAt(openLoop[0])]: 500, [nodeAt(-openLoop.at(-1))]: 500 - fall }
    : { [nodeAt(1)]: 500 };
  if (pump) {
    const [pipe, a, b, c] = pump;
    const driven = links[Math.abs(pipe) - 1];
    const flows = Array.from({ length: 200 }, (_, at) => -b / (2 * a) + 0.03 * at);
    const points = flows.map((flow) => ({ flow, head: a * flow ** 2 + b * flow + c }));
    links.push({ from: driven.from, to: 'pump', curve: { units: { flow: 'cfs', head: 'ft' }, points } });
    [driven.from, demands.pump] = ['pump', 0];
  }
  return flowRows(problem, {
    nodes: nodesOf(demands, heads),
    links,
    ...(isHazenWilliams && { parameters: HAZEN_WILLIAMS }),
  });
}

const CHAPTERS = {
  ch4: powerLaws,
  ch5: linearMethod,
  ch6a: nodeHeads,
  ch6b: (problem) => loopMethod(problem, true),
  ch7: (problem) => loopMethod(problem, false),
};

export async function jeppsonNetworks(folder) {
  const groups = {};
  for (const [chapter, compare] of Object.entries(CHAPTERS)) {
    const rows = (groups[`Jeppson, chapter ${chapter.slice(2)}`] = []);
    for (const problem of casesOf(folder, chapter)) rows.push(...(await compare(problem)));
  }
  return groups;
}
