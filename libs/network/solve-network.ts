import { DemandModel, TimeParameter } from 'epanet-js';
import {
  type Catalog,
  identityOf,
  type NetworkResponse,
  networkResponseSchema,
  present,
  refuse,
  RESULT_DIGITS,
} from '#contracts';
import { withParts } from '#equipment';
import { assumptionsIn, failuresFirst, type PipeworkFinding, unverifiedFinding, verdictOf } from '#station';
import { DAY, say, type UnitSystem } from '#units';
import { STATES } from './commands.ts';
import { exportInp } from './inp/export-inp.ts';
import { type Judgement, judgeNetwork } from './judge-network.ts';
import { layOut, type Position } from './lay-out.ts';
import { type TimeStep, timeStepsOf } from './time-steps.ts';
import { type OpenNetwork, withNetwork } from './open-network.ts';
import { type Problem, withProblem } from './read-network.ts';
import { velocityIn, Extremes } from './extremes.ts';

/** Nodes and links, times the times reported. More would be too long to send. */
const MOST_RESULTS = 500_000;
const LONGEST_DURATION = 366 * DAY;
/** EPANET gives a node that draws through a shut link a head of minus a million or so. */
const ABSURD_PRESSURE = 1e4;

export interface Run {
  readonly extremes: Extremes;
  /** The first is time zero. */
  readonly reported: readonly TimeStep[];
  readonly notes: readonly string[];
}

export function run(open: OpenNetwork): Run {
  const { epanet, graph } = open;
  const [duration, step] = [TimeParameter.Duration, TimeParameter.ReportStep].map((name) =>
    epanet.getTimeParameter(name),
  );
  if (duration > LONGEST_DURATION)
    refuse('too-large', 'duration', 'The file runs for more than a year. Give a shorter duration.');
  const thinning = Math.max(
    1,
    Math.ceil(((graph.nodes.length + graph.links.length) * Math.floor(duration / step)) / MOST_RESULTS),
  );
  const extremes = new Extremes(open);
  const reported: TimeStep[] = [];
  for (const timeStep of timeStepsOf(open)) {
    extremes.see(timeStep);
    if (timeStep.time % (step * thinning) === 0) reported.push(timeStep);
  }
  const notes =
    thinning > 1
      ? [
          `Only one in ${thinning} of the report times is given, to keep the answer short. The findings cover them all.`,
        ]
      : [];
  return { extremes, reported, notes };
}

const orNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

function pointsIn(lines: OpenNetwork['network']['document']['VERTICES']): Map<string, Position[]> {
  const points = new Map<string, Position[]>();
  for (const {
    tokens: [id, x, y],
  } of lines)
    (points.get(id) ?? points.set(id, []).get(id))?.push([Number(x), Number(y)]);
  return points;
}

type Presented = Parameters<typeof present<typeof networkResponseSchema>>[1];

function partsOf(
  { graph, network }: OpenNetwork,
  reported: readonly TimeStep[],
  { flags }: Judgement,
): Pick<Presented, 'nodes' | 'links' | 'isLaidOut'> {
  const { ids, document } = network;
  const [coordinates, vertices] = [document.COORDINATES, document.VERTICES].map(pointsIn);
  const { positions, isLaidOut } = layOut(
    graph,
    graph.nodes.map(({ id }) => coordinates.get(id)?.at(-1)),
  );
  const [first] = reported;
  const isOverTime = reported.length > 1;
  const series = (value: (timeStep: TimeStep) => number): number[] =>
    reported.map((timeStep) => (timeStep.balance === 'unsolvable' ? NaN : value(timeStep)));
  const headOf = ({ heads, isCutOff }: TimeStep, at: number): number => {
    const { draws, isIsland, elevation } = graph.nodes[at];
    return isCutOff[at] && (draws || isIsland || Math.abs(heads[at] - elevation) > ABSURD_PRESSURE)
      ? NaN
      : heads[at];
  };
  const nameOf = (at: number): string =>
    ids.forUser(network.hidden?.get(graph.nodes[at].id) ?? graph.nodes[at].id);
  const nodes = graph.nodes.flatMap(({ id, type, elevation, isHidden }, at) => {
    if (isHidden) return [];
    const head = series((timeStep) => headOf(timeStep, at));
    const pressure = head.map((value) => (type === 'reservoir' ? 0 * value : value - elevation));
    const demand = series(({ demands, isCutOff }) => (isCutOff[at] ? 0 : demands[at]));
    const later = isOverTime
      ? { head: head.slice(1), pressure: pressure.slice(1), demand: demand.slice(1) }
      : undefined;
    const [x, y] = positions[at];
    const figures = { head: orNull(head[0]), pressure: orNull(pressure[0]), demand: orNull(demand[0]) };
    return {
      id: ids.forUser(id),
      type,
      elevation,
      ...figures,
      taps: network.taps.get(id),
      x,
      y,
      flags: flags.nodes.get(at),
      later,
    };
  });
  const links = graph.links.flatMap((link, at) => {
    const { id, type, from, to, length, diameter } = link;
    if (link.isHidden) return [];
    const flow = series(({ flows, isCutOff }) => (isCutOff[from] ? 0 : flows[at]));
    const velocity = flow.map((value) => velocityIn(link, value) + 0 * value);
    const isOpen = first.states[at] >= STATES.open;
    const drop = series((timeStep) =>
      timeStep === first ? headOf(timeStep, from) - headOf(timeStep, to) : 0,
    )[0];
    return {
      id: ids.forUser(id),
      type,
      from: nameOf(from),
      to: nameOf(to),
      key: (network.pipes.get(id)?.pipe ?? network.pumps.get(id)?.pump)?.key,
      length: type === 'pipe' ? length : undefined,
      diameter: type === 'pump' ? undefined : diameter,
      flow: orNull(flow[0]),
      velocity: orNull(velocity[0]),
      headLoss: isOpen ? orNull(type === 'pump' ? drop : Math.abs(drop)) : 0,
      status: isOpen ? ('open' as const) : ('closed' as const),
      vertices: isLaidOut ? undefined : vertices.get(id),
      flags: flags.links.get(at),
      later: isOverTime ? { flow: flow.slice(1), velocity: velocity.slice(1) } : undefined,
    };
  });
  return { nodes, links, isLaidOut };
}

/** A metric file that is read as American gives figures that look sound, so this is more than an assumption. */
export function unitsFinding({ log }: Problem): PipeworkFinding | false {
  return (
    log.has('network.units') && {
      code: 'units-assumed',
      severity: 'warn',
      message: say`The file has no UNITS line. It was read as EPANET would: in US gallons a minute (GPM), feet and inches.`,
      remedy: say`If it is metric, add a line such as UNITS LPS under [OPTIONS].`,
    }
  );
}

export function answerOf(
  problem: Problem,
  open: OpenNetwork,
  { extremes, reported, notes }: Run,
  units: UnitSystem,
): NetworkResponse {
  const { network, epanet } = open;
  const judgement = judgeNetwork(extremes, open, problem);
  const named = [
    ...[...network.pipes.values()].map(({ pipe }) => pipe),
    ...[...network.pumps.values()].map(({ pump }) => pump),
  ];
  const components = [
    ...new Set([...new Set(named)].flatMap((component) => (component ? withParts(component) : []))),
  ];
  const findings = failuresFirst([
    unitsFinding(problem),
    ...judgement.findings,
    unverifiedFinding(components, problem.conditions),
  ]);
  const answer = {
    name: problem.request.name ?? network.document.TITLE.at(0)?.tokens[0],
    verdict: verdictOf(findings),
    findings,
    notes: [...network.notes, ...notes, ...judgement.notes],
    assumptions: assumptionsIn(problem.log),
    demandModel:
      epanet.getDemandModel().type === DemandModel.PDA ? ('pressure-driven' as const) : ('fixed' as const),
    laterTimes: reported.slice(1).map(({ time }) => time),
    ...partsOf(open, reported, judgement),
    components: components.map(identityOf),
  };
  return present(networkResponseSchema, answer, { units, digits: RESULT_DIGITS });
}

/** Solves a network at time zero and over its duration. Throws an `InputError` for a bad request. */
export function solveNetwork(
  body: unknown,
  catalog: Catalog,
  units: UnitSystem = 'metric',
): Promise<NetworkResponse> {
  return withProblem(body, catalog, 'solve', (problem) =>
    withNetwork(problem.network, (open) => answerOf(problem, open, run(open), units)),
  );
}

/** The network as an EPANET file, once EPANET has taken it. */
export function networkInp(body: unknown, catalog: Catalog): Promise<string> {
  return withProblem(body, catalog, 'solve', ({ network }) => withNetwork(network, () => exportInp(network)));
}
