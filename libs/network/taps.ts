import { DemandModel, InitHydOption, NodeProperty, Option, TimeParameter } from 'epanet-js';
import {
  type Catalog,
  present,
  refuse,
  RESULT_DIGITS,
  type TapsResponse,
  tapsResponseSchema,
} from '#contracts';
import { leastBy, randomForSeed, sumOf } from '#numerics';
import { counted } from '#presentation';
import {
  assume,
  assumptionsIn,
  failuresFirst,
  OUR_ASSUMPTION,
  type PipeworkFinding,
  verdictOf,
} from '#station';
import { figure, type Metres, type Phrase, quoted, say, type UnitSystem } from '#units';
import { breakTankNodes, reachFrom, sourcesOf } from './graph.ts';
import { SLACK } from './judge-network.ts';
import { isBalanced, momentsOf, solveStep } from './moments.ts';
import { clearDemands, type OpenNetwork, withNetwork } from './open-network.ts';
import { type Problem, withProblem } from './read-network.ts';
import { unitsFinding } from './solve-network.ts';

const USUAL_RUNS = 2000;
/** Runs times links: about twenty seconds. */
const MOST_WORK = 2e7;
/** EPANET 2.3's, which the toolkit does not name. */
const EMITTER_BACKFLOW = 24 as Option;
const FAILING_CHANCE = 0.1;
const WARNING_CHANCE = 0.01;

interface Stand {
  readonly id: string;
  readonly index: number;
  readonly taps: number;
  openRuns: number;
  /** These count each open tap. */
  openings: number;
  shortOpenings: number;
  flowSum: number;
  lowestFlow: number;
  highestFlow: number;
}

/** The hardest time: the other demands at their peak, and every tank nearly empty. */
function goToPeak(open: OpenNetwork): void {
  const { epanet, graph, units } = open;
  let peak = { time: 0, demand: 0 };
  for (const { time, demands, deficits } of momentsOf(open)) {
    const demand = sumOf([...graph.nodes.keys()], (at) =>
      graph.nodes[at].draws ? demands[at] + deficits[at] : 0,
    );
    if (demand > peak.demand * (1 + 1e-6)) peak = { time, demand };
  }
  epanet.setTimeParameter(
    TimeParameter.PatternStart,
    epanet.getTimeParameter(TimeParameter.PatternStart) + peak.time,
  );
  epanet.setTimeParameter(TimeParameter.Duration, 0);
  graph.nodes.forEach(({ type, elevation, lowestHead, highestHead }, at) => {
    if (type === 'tank')
      epanet.setNodeValue(
        at + 1,
        NodeProperty.TankLevel,
        (lowestHead + (highestHead - lowestHead) / 100 - elevation) / units.length,
      );
  });
}

/** Gives what opens so many of a stand's taps. A free tap is an orifice, and a regulated one stops at its flow. */
function tapOpener(
  { epanet, units }: OpenNetwork,
  { request, taps, limits }: Problem,
  stands: readonly Stand[],
): (stand: Stand, count: number) => void {
  const isRegulated = request.taps?.regulated ?? false;
  const required = isRegulated ? taps.pressure : limits.minPressure;
  epanet.setDemandModel(DemandModel.PDA, 0, Math.max(0.11, required / units.pressure), 0.5);
  epanet.setOption(EMITTER_BACKFLOW, 0);
  const flow = taps.flow / units.flow;
  if (!isRegulated) {
    epanet.setOption(Option.Emitexpon, 0.5);
    const coefficient = flow / Math.sqrt(taps.pressure / units.emitterPressure);
    return ({ index }, count) => epanet.setNodeValue(index, NodeProperty.Emitter, count * coefficient);
  }
  epanet.addPattern('~steady');
  for (const { index } of stands) epanet.addDemand(index, 0, '~steady', '');
  const multiplier = epanet.getOption(Option.DemandMult);
  return ({ index }, count) =>
    epanet.setBaseDemand(index, epanet.getNumberOfDemands(index), (count * flow) / multiplier);
}

/** EPANET sucks water over any hill. This gives the nodes at which it could not, and says which others that leaves dry. */
function airLocks(
  { epanet, graph, units }: OpenNetwork,
  allowed: readonly Metres[],
): { locks: number[]; isDry(node: number): boolean } {
  const heads = epanet.getNodeValues(NodeProperty.Head);
  const isLock = graph.nodes.map(
    ({ type, elevation, isIsland }, at) =>
      type === 'junction' && !isIsland && elevation - heads[at] * units.length > allowed[at] + SLACK,
  );
  const locks = [...isLock.keys()].filter((at) => isLock[at]);
  if (locks.length === 0) return { locks, isDry: () => false };
  const { via } = reachFrom(
    sourcesOf(graph),
    graph,
    (link) => !isLock[graph.links[link].from] && !isLock[graph.links[link].to],
  );
  return { locks, isDry: (node) => via[node] === undefined };
}

function simulate(
  open: OpenNetwork,
  problem: Problem,
  runs: number,
): { stands: Stand[]; unsolved: number; locked: { id: string; reason?: Phrase }[] } {
  const { epanet, graph, units, network } = open;
  const { taps } = problem;
  const stands = graph.nodes.flatMap(({ id }, at): Stand | [] => {
    const count = network.taps.get(id);
    const tally = {
      openRuns: 0,
      openings: 0,
      shortOpenings: 0,
      flowSum: 0,
      lowestFlow: Infinity,
      highestFlow: 0,
    };
    return count ? { id: network.ids.forUser(id), index: at + 1, taps: count, ...tally } : [];
  });
  goToPeak(open);
  for (const { index } of stands) clearDemands(epanet, index);
  const setOpen = tapOpener(open, problem, stands);
  const random = randomForSeed(problem.request.taps?.seed);
  const [openShare, leastFlow] = [taps.openShare, taps.leastFlow];
  // A shut tap lets no air in.
  const tanks = breakTankNodes(graph);
  const allowed = graph.nodes.map(({ elevation }, at) =>
    tanks.has(at) ? 0 : problem.suctionLimitAt(elevation).head,
  );
  const locked = new Set<number>();
  let unsolved = 0;
  for (let run = 0; run < runs; run++) {
    const counts = stands.map((stand) =>
      sumOf(Array<null>(stand.taps).fill(null), () => Number(random() < openShare)),
    );
    stands.forEach((stand, at) => setOpen(stand, counts[at]));
    epanet.initH(InitHydOption.InitFlow);
    if (counts.every((count) => count === 0)) continue;
    const isSolved = solveStep(open) !== undefined && isBalanced(open);
    if (!isSolved) unsolved++;
    const { locks, isDry } = airLocks(open, allowed);
    if (isSolved) for (const lock of locks) locked.add(lock);
    stands.forEach((stand, at) => {
      if (counts[at] === 0) return;
      const drawn =
        isSolved && !isDry(stand.index - 1)
          ? (epanet.getNodeValue(stand.index, NodeProperty.Demand) * units.flow) / counts[at]
          : 0;
      const flow = drawn > 1e-7 ? drawn : 0;
      stand.openRuns++;
      stand.openings += counts[at];
      stand.flowSum += counts[at] * flow;
      if (flow < leastFlow) stand.shortOpenings += counts[at];
      [stand.lowestFlow, stand.highestFlow] = [
        Math.min(stand.lowestFlow, flow),
        Math.max(stand.highestFlow, flow),
      ];
    });
  }
  return {
    stands,
    unsolved,
    locked: [...locked].map((at) => ({
      id: network.ids.forUser(graph.nodes[at].id),
      reason: tanks.has(at) ? undefined : problem.suctionLimitAt(graph.nodes[at].elevation).reason,
    })),
  };
}

function flowFinding(
  stands: readonly { id: string; chanceOfTooLittle: number }[],
  leastFlow: number,
): PipeworkFinding | undefined {
  const short = stands
    .filter(({ chanceOfTooLittle }) => chanceOfTooLittle > WARNING_CHANCE)
    .sort((first, second) => second.chanceOfTooLittle - first.chanceOfTooLittle);
  const [worst] = short;
  if (!worst) return undefined;
  const chance = figure(worst.chanceOfTooLittle, 'percent');
  const isFailure = worst.chanceOfTooLittle > FAILING_CHANCE;
  return {
    code: 'tap-flow',
    severity: isFailure ? 'fail' : 'warn',
    message: say`A tap at ${quoted(worst.id)} gives less than ${figure(leastFlow, 'flow')} on ${chance} of the times that it is opened.${short.length > 1 ? ` It is the worst of ${counted(short.length, 'stand')}.` : ''}`,
    remedy: say`Use larger pipes on the way to it, or regulate the lower taps, which draw more than their share.`,
    value: chance,
    limit: figure(isFailure ? FAILING_CHANCE : WARNING_CHANCE, 'percent'),
    ids: short.slice(0, 200).map(({ id }) => id),
  };
}

/** Each tap's chance of too little flow, from seeded random sets of open taps. */
export function simulateTaps(
  body: unknown,
  catalog: Catalog,
  units: UnitSystem = 'metric',
): Promise<TapsResponse> {
  return withProblem(body, catalog, 'solve', (problem) =>
    withNetwork(problem.network, (open) => {
      const { request, network, log, taps } = problem;
      if (network.taps.size === 0)
        refuse('invalid', 'taps.nodes', 'The network has no tap. Give some nodes taps, or name them here.');
      const most = Math.floor(MOST_WORK / open.graph.links.length);
      const runs = request.taps?.runs ?? Math.min(USUAL_RUNS, most);
      if (runs > most) refuse('too-large', 'taps.runs', `A network of this size may have ${most} runs.`);
      if (request.taps?.regulated === undefined)
        assume(log, {
          path: 'taps.regulated',
          meaning: 'Taps',
          value: 'free: the higher the pressure, the more they give',
          source: OUR_ASSUMPTION,
        });
      const { stands: tallies, unsolved, locked } = simulate(open, problem, runs);
      const stands = tallies.map((stand) => ({
        ...stand,
        chanceOfTooLittle: stand.openings && stand.shortOpenings / stand.openings,
        meanFlow: stand.openings && stand.flowSum / stand.openings,
        lowestFlow: Math.min(stand.lowestFlow, stand.highestFlow),
      }));
      const rarest = leastBy(stands, ({ openRuns }) => openRuns) as (typeof stands)[number];
      const findings = failuresFirst<PipeworkFinding>([
        unitsFinding(problem),
        flowFinding(stands, taps.leastFlow),
        locked.length > 0 && {
          code: 'negative-pressure',
          severity: 'warn',
          message: say`At times there is too little head to bring water to node ${quoted(locked[0].id)}. Every tap beyond it then counts as dry.${locked[0].reason ? say` ${locked[0].reason}` : ''}`,
          remedy: say`Take a lower route, use larger pipes before it, or regulate the taps.`,
          ids: locked.slice(0, 200).map(({ id }) => id),
        },
        unsolved > 0 && {
          code: 'unbalanced',
          severity: 'warn',
          message: say`EPANET could not balance ${counted(unsolved, 'run')}, in which every open tap counts as dry.`,
          remedy: say`Solve the network, and look at its findings.`,
        },
        rarest.openRuns < 100 && {
          code: 'few-runs',
          severity: 'warn',
          message: say`A tap at ${quoted(rarest.id)} was open in only ${counted(rarest.openRuns, 'run')}, so its chance is rough.`,
          remedy: say`Ask for more runs.`,
        },
      ]);
      const answer = {
        name: request.name,
        verdict: verdictOf(findings),
        findings,
        notes: network.notes,
        runs,
        leastFlow: taps.leastFlow,
        stands,
        assumptions: assumptionsIn(log),
      };
      return present(tapsResponseSchema, answer, { units, digits: RESULT_DIGITS });
    }),
  );
}
