import {
  type Catalog,
  present,
  refuse,
  RESULT_DIGITS,
  type TapsResponse,
  tapsResponseSchema,
} from '#contracts';
import { leastBy } from '#numerics';
import { counted } from '#presentation';
import {
  assume,
  assumptionsIn,
  failuresFirst,
  OUR_ASSUMPTION,
  type PipeworkFinding,
  verdictOf,
} from '#station';
import { figure, quoted, say, type UnitSystem } from '#units';
import { clockOf } from '../judge.ts';
import { withNetwork } from '../open-network.ts';
import { withProblem } from '../read-network.ts';
import { slipFindings } from '../slips.ts';
import { unitsFinding } from '../solve-network.ts';
import { withOutlets } from './outlets.ts';
import { holdAt, type Peak, peakOf } from './peak.ts';
import { type Stand, tally } from './tally.ts';

const USUAL_RUNS = 2000;
/** Runs times links: about twenty seconds. */
const MOST_WORK = 2e7;
const FAILING_CHANCE = 0.1;
const WARNING_CHANCE = 0.01;

const isCutOff = ({ openRuns, cutOffRuns }: Stand): boolean => openRuns > 0 && cutOffRuns === openRuns;

function cutOffFinding(stands: readonly Stand[], { time, isOverTime }: Peak): PipeworkFinding | false {
  return (
    stands.length > 0 && {
      code: 'cut-off',
      severity: 'fail',
      message: say`The taps at ${quoted(stands[0].id)} are cut off from every source${isOverTime ? ` at ${clockOf(time)}, when the demand is highest` : ''}.${stands.length > 1 ? ` It is the first of ${counted(stands.length, 'stand')}.` : ''}`,
      remedy: say`Look for a missing or closed pipe, a check valve, or a pump that is stopped or cannot lift so high.`,
      ids: stands.slice(0, 200).map(({ id }) => id),
    }
  );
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
  return withProblem(body, catalog, 'solve', async (problem) => {
    const { request, network, log, taps } = problem;
    if (network.taps.size === 0)
      refuse('invalid', 'taps.nodes', 'The network has no tap. Give some nodes taps, or name them here.');
    const { PIPES, PUMPS, VALVES } = network.document;
    const most = Math.floor(MOST_WORK / (PIPES.length + PUMPS.length + VALVES.length));
    const runs = request.taps?.runs ?? Math.min(USUAL_RUNS, most);
    if (runs > most) refuse('too-large', 'taps.runs', `A network of this size may have ${most} runs.`);
    if (request.taps?.regulated === undefined)
      assume(log, {
        path: 'taps.regulated',
        meaning: 'Taps',
        value: 'free: the higher the pressure, the more they give',
        source: OUR_ASSUMPTION,
      });
    const { peak, slips } = await withNetwork(network, (open) => ({
      slips: slipFindings(open),
      peak: peakOf(open),
    }));
    if (peak.isOverTime)
      assume(log, {
        path: 'network.peak',
        meaning: 'Time at which the taps are tried',
        value: `${clockOf(peak.time)} from the start, when the demand is highest`,
        source: OUR_ASSUMPTION,
      });
    const tap = { flow: taps.flow, pressure: taps.pressure, isRegulated: request.taps?.regulated ?? false };
    const outlets = withOutlets(peak.network, tap);
    const {
      stands: tallies,
      unsolved,
      locked,
    } = await withNetwork(outlets.network, (open) => {
      holdAt(open, peak);
      return tally(open, problem, outlets, tap, runs);
    });
    const stands = tallies.map((stand) => ({
      ...stand,
      chanceOfTooLittle: stand.openings && stand.shortOpenings / stand.openings,
      meanFlow: stand.openings && stand.flowSum / stand.openings,
      lowestFlow: Math.min(stand.lowestFlow, stand.highestFlow),
    }));
    const rarest = leastBy(stands, ({ openRuns }) => openRuns) as (typeof stands)[number];
    const findings = failuresFirst<PipeworkFinding>([
      unitsFinding(problem),
      ...slips,
      peak.stoppedAt !== undefined && {
        code: 'unbalanced',
        severity: 'fail',
        message: say`EPANET could not solve the network at ${clockOf(peak.stoppedAt)}, so the taps may not have been tried at its peak.`,
        remedy: say`Solve the network, and look at its findings.`,
      },
      cutOffFinding(stands.filter(isCutOff), peak),
      flowFinding(
        stands.filter((stand) => !isCutOff(stand)),
        taps.leastFlow,
      ),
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
  });
}
