import { TimeParameter } from 'epanet-js';
import type { SuctionLimitAt } from '#pipelines';
import { failuresFirst, type PipeworkFinding } from '#station';
import { type Figure, figure, type Metres, type Phrase, quoted, say, type Seconds } from '#units';
import { openToAir, sourcesOf } from './graph.ts';
import { judgePressures } from './judge-pressures.ts';
import { judgePumps, type PumpRemedies } from './judge-pumps.ts';
import { clockOf, Judge, type Limits, pressureFigure, SLACK } from './judge.ts';
import type { OpenNetwork } from './open-network.ts';
import { flowSlip, slipFindings } from './slips.ts';
import type { Extremes } from './extremes.ts';

export interface Judgement {
  readonly findings: PipeworkFinding[];
  /** The codes at each node and link. */
  readonly flags: Readonly<Record<'nodes' | 'links', ReadonlyMap<number, string[]>>>;
  readonly notes: readonly string[];
}

const UNMET_SHARE = 0.01;

function balanceFindings({ firstTimes, lastTime }: Extremes, duration: Seconds): (PipeworkFinding | false)[] {
  const when = (time: Seconds): string => (duration > 0 ? ` at ${clockOf(time)}` : '');
  const failed = firstTimes.get('unbalanced') ?? firstTimes.get('unsolvable');
  const unstable = firstTimes.get('unstable');
  const ending = lastTime < duration ? ` It stopped at ${clockOf(lastTime)}.` : '';
  const remedy: Phrase = say`Look for valves or controls that work against each other, and for sizes in the wrong unit.`;
  return [
    failed !== undefined && {
      code: 'unbalanced',
      severity: 'fail',
      message: say`EPANET could not balance the flows${when(failed)}, so the figures cannot be trusted.${ending}`,
      remedy,
    },
    unstable !== undefined && {
      code: 'unstable',
      severity: 'warn',
      message: say`EPANET balanced the flows${when(unstable)} only by holding every valve and pump as it was.`,
      remedy,
    },
  ];
}

function judgeSupply(
  judge: Judge,
  extremes: Extremes,
  { graph }: OpenNetwork,
  limitAt: SuctionLimitAt,
): void {
  const { nodes } = graph;
  judge.rule(
    'cut-off',
    'fail',
    'nodes',
    extremes.cutOff,
    (draws) => draws,
    ({ name, others }) => ({
      message: say`Node ${name} needs water, and is cut off from every source.${others}`,
      remedy: say`Look for a missing or closed pipe, a stopped pump or an empty tank. In those last two cases EPANET still draws its water, so other pressures are then too low.`,
    }),
  );
  judge.rule(
    'cut-off',
    'warn',
    'nodes',
    extremes.cutOff,
    (draws) => 1 - draws,
    ({ name, others }) => ({
      message: say`No pipe leads to node ${name} from a source.${others}`,
      remedy: say`Connect it, or take it out.`,
    }),
  );
  const isOpen = openToAir(graph);
  const mostSuction = (at: number): Metres =>
    Math.max(SLACK, isOpen[at] ? 0 : limitAt(nodes[at].elevation).head);
  judge.rule(
    'negative-pressure',
    'fail',
    'nodes',
    extremes.suction,
    (suction, at) => (suction > SLACK ? suction - mostSuction(at) : 0),
    ({ name, value, at, others }) => {
      const limit = isOpen[at] ? undefined : limitAt(nodes[at].elevation);
      return {
        message: say`The pressure at node ${name} is ${pressureFigure(-value)}, so the water shown there would not arrive.${limit ? say` ${limit.reason}` : ''}${others}`,
        remedy: graph.links.some(({ type, from }) => type === 'pump' && from === at)
          ? say`Set the pump lower. A wider suction pipe helps only by what friction takes.`
          : say`Use larger pipes, raise the source, or take a lower route.`,
        value: pressureFigure(-value),
        limit: pressureFigure(limit?.head ? -limit.head : 0),
      };
    },
  );
  judge.rule(
    'negative-pressure',
    'warn',
    'nodes',
    extremes.suction,
    (suction, at) => (suction > SLACK && suction <= mostSuction(at) ? suction : 0),
    ({ name, value, others }) => ({
      message: say`The pressure at node ${name} is ${pressureFigure(-value)}. Air or dirty water can be drawn in, and stop the flow.${others}`,
      remedy: say`Unless this is a pump's inlet, lay the pipe lower there, or lose less head before it.`,
      value: pressureFigure(-value),
      limit: pressureFigure(0),
    }),
  );
  judge.rule(
    'part-full',
    'warn',
    'nodes',
    extremes.partFull,
    (suction) => suction - SLACK,
    ({ name, others }) => ({
      message: say`The pipe at node ${name} runs part full, since it can carry more than the spring gives. Its pressure is nought, and not the suction that is shown.${others}`,
      remedy: say`Let air in and out at the spring, and take no water off this stretch. A smaller pipe would run full.`,
    }),
  );
  judge.rule(
    'demand-not-met',
    'fail',
    'nodes',
    extremes.unmetShare,
    (share) => share - UNMET_SHARE,
    ({ name, value, others }) => ({
      message: say`Node ${name} goes without ${figure(value, 'percent')} of its demand.${others}`,
      remedy: say`Use larger pipes, or raise the source.`,
      value: figure(value, 'percent'),
    }),
  );
  judge.rule(
    'inflow-pressure',
    'warn',
    'nodes',
    extremes.pressure,
    (pressure, at) => (nodes[at].feeds ? pressure - SLACK : 0),
    ({ name, value, others }) => ({
      message: say`The inflow at node ${name} gets in only at a pressure of ${pressureFigure(value)}.${others}`,
      remedy: say`That takes a pump. Give a spring as a reservoir, with a flow-control valve for its yield.`,
      value: pressureFigure(value),
    }),
  );
  judge.rule(
    'tank-empty',
    'warn',
    'nodes',
    extremes.empty,
    () => 1,
    ({ name, others }) => ({
      message: say`Tank ${name} is empty.${others}`,
      remedy: say`Fill it faster, or make it larger.`,
    }),
  );
}

function judgeLinks(judge: Judge, extremes: Extremes, limits: Limits, { forVelocity }: PumpRemedies): void {
  const speed = (value: number): Figure => figure(value, 'velocity');
  judge.rule(
    'valve-setting',
    'warn',
    'links',
    extremes.offSetting,
    () => 1,
    ({ name, others }) => ({
      message: say`Valve ${name} is wide open and still cannot reach its setting.${others}`,
      remedy: say`Lower the setting, or bring more head to it.`,
    }),
  );
  judge.rule(
    'high-velocity',
    'warn',
    'links',
    extremes.velocity,
    (velocity) => velocity - limits.maxVelocity - 1e-4,
    ({ name, value, at, others }) => ({
      message: say`Water moves at ${speed(value)} in pipe ${name}; the most is ${speed(limits.maxVelocity)}.${others}`,
      remedy: forVelocity(at) ?? say`Use a larger pipe.`,
      value: speed(value),
      limit: speed(limits.maxVelocity),
    }),
  );
  judge.rule(
    'low-velocity',
    'warn',
    'links',
    extremes.velocity,
    (velocity) => limits.minVelocity - velocity,
    ({ name, value, others }) => ({
      message: say`Water moves no faster than ${speed(value < 1e-4 ? 0 : value)} in pipe ${name}; below ${speed(limits.minVelocity)} silt can settle.${others}`,
      remedy: say`Use a smaller pipe, or give it a washout.`,
      value: speed(value),
      limit: speed(limits.minVelocity),
    }),
  );
}

function noDemandFinding({ graph }: OpenNetwork): PipeworkFinding | false {
  return (
    sourcesOf(graph).length === 1 &&
    !graph.nodes.some(({ draws, feeds }) => draws || feeds) && {
      code: 'no-demand',
      severity: 'warn',
      message: say`No node draws any water, so nothing flows.`,
      remedy: say`Give some nodes a demand or taps. In a table, look at the notes for a column that was passed over.`,
    }
  );
}

/** What the findings could not cover. */
function notesOn({ graph, network }: OpenNetwork, unbounded: readonly number[], duration: Seconds): string[] {
  const { CONTROLS, RULES } = network.document;
  const [pump] = unbounded.map((at) => quoted(network.ids.forUser(graph.links[at].id)));
  return [
    pump &&
      `Pump ${pump} has a power and no curve, so its pressure against shut taps is not known, and is not judged.`,
    duration === 0 &&
      CONTROLS.length + RULES.length > 0 &&
      'Only the start was solved, so no rule and no later control has acted. Give a duration to have them judged.',
  ].filter((note) => typeof note === 'string');
}

export function judgeNetwork(
  extremes: Extremes,
  open: OpenNetwork,
  { limits, suctionLimitAt }: { readonly limits: Limits; readonly suctionLimitAt: SuctionLimitAt },
): Judgement {
  const duration = open.epanet.getTimeParameter(TimeParameter.Duration);
  const judge = new Judge(open, duration > 0);
  judgeSupply(judge, extremes, open, suctionLimitAt);
  const { heads, unbounded } = extremes.standing.water();
  const remedies = judgePumps(judge, extremes, unbounded);
  judgePressures(judge, extremes, open, limits, heads, remedies);
  judgeLinks(judge, extremes, limits, remedies);
  const slips = slipFindings(open);
  const isRoughnessWrong = slips.some((slip) => slip && slip.severity === 'fail');
  // Larger pipes are no cure for pressures that come of a wrong formula.
  const judged = judge.findings.map((finding) =>
    isRoughnessWrong && finding.value?.as === 'pressureHead'
      ? { ...finding, remedy: say`Correct the roughness first, since this may come from it.` }
      : finding,
  );
  return {
    findings: failuresFirst([
      ...slips,
      flowSlip(open, extremes.velocity.values),
      ...balanceFindings(extremes, duration),
      noDemandFinding(open),
      ...judged,
    ]),
    flags: judge.flags,
    notes: notesOn(open, unbounded, duration),
  };
}
