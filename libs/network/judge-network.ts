import { TimeParameter } from 'epanet-js';
import type { SuctionLimitAt } from '#pipelines';
import { counted } from '#presentation';
import { failuresFirst, type PIPEWORK_LIMITS, type PipeworkFinding, type Values } from '#station';
import { type Figure, figure, type Metres, type Phrase, quoted, say, type Seconds } from '#units';
import { openToAir, sourcesOf, standingHeads } from './graph.ts';
import type { OpenNetwork } from './open-network.ts';
import { Peaks, type Watch } from './watch.ts';

export type Limits = Values<typeof PIPEWORK_LIMITS>;

export interface Judgement {
  readonly findings: PipeworkFinding[];
  /** The codes at each node and link. */
  readonly flags: Readonly<Record<'nodes' | 'links', ReadonlyMap<number, string[]>>>;
}

const MOST_IDS = 200;
/** EPANET's heads are good to about this. */
export const SLACK: Metres = 0.005;
const UNMET_SHARE = 0.01;

export const pressureFigure = (value: Metres): Figure => figure(value, 'pressureHead');

export function clockOf(time: Seconds): string {
  return `${Math.floor(time / 3600)}:${String(Math.floor((time % 3600) / 60)).padStart(2, '0')}`;
}

interface Worst {
  /** As 'node "J1" at 7:00'. */
  readonly name: string;
  readonly value: number;
  readonly at: number;
  /** As " 3 more nodes are too.", or nothing. */
  readonly others: string;
}

type Wording = Pick<PipeworkFinding, 'message' | 'remedy' | 'value' | 'limit'>;

class Judge {
  readonly findings: PipeworkFinding[] = [];
  readonly flags = { nodes: new Map<number, string[]>(), links: new Map<number, string[]>() };

  constructor(
    private readonly open: OpenNetwork,
    private readonly isOverTime: boolean,
  ) {}

  /** One finding for all the parts whose `excess` is above zero, which speaks of the worst. */
  rule(
    code: string,
    severity: PipeworkFinding['severity'],
    parts: 'nodes' | 'links',
    peaks: Peaks,
    excess: (value: number, at: number) => number,
    words: (worst: Worst) => Wording,
  ): void {
    const { graph, network } = this.open;
    const guilty = [...peaks.values]
      .flatMap((value, at) => (value > -Infinity ? { at, value, excess: excess(value, at) } : []))
      .filter((part) => part.excess > 0)
      .sort((first, second) => second.excess - first.excess);
    if (guilty.length === 0) return;
    for (const { at } of guilty) this.flags[parts].set(at, [...(this.flags[parts].get(at) ?? []), code]);
    const ids = guilty.slice(0, MOST_IDS).map(({ at }) => network.ids.forUser(graph[parts][at].id));
    const [{ at, value }] = guilty;
    const time = peaks.times[at];
    const name = `${quoted(ids[0])}${this.isOverTime && time >= 0 ? ` at ${clockOf(time)}` : ''}`;
    const others =
      guilty.length > 1 ? ` It is the worst of ${counted(guilty.length, parts.slice(0, -1))}.` : '';
    this.findings.push({ code, severity, ...words({ name, value, at, others }), ids });
  }
}

function balanceFindings({ firstTimes, lastTime }: Watch, duration: Seconds): (PipeworkFinding | false)[] {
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

function judgeSupply(judge: Judge, watch: Watch, { graph }: OpenNetwork, limitAt: SuctionLimitAt): void {
  const { nodes } = graph;
  judge.rule(
    'cut-off',
    'fail',
    'nodes',
    watch.cutOff,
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
    watch.cutOff,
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
    watch.suction,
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
    watch.suction,
    (suction, at) => (suction > SLACK && suction <= mostSuction(at) ? suction : 0),
    ({ name, value, others }) => ({
      message: say`The pressure at node ${name} is ${pressureFigure(-value)}. Air or dirty water can be drawn in, and stop the flow.${others}`,
      remedy: say`Unless this is a pump's inlet, lay the pipe lower there, or lose less head before it.`,
      value: pressureFigure(-value),
      limit: pressureFigure(0),
    }),
  );
  judge.rule(
    'demand-not-met',
    'fail',
    'nodes',
    watch.unmetShare,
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
    watch.pressure,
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
    watch.empty,
    () => 1,
    ({ name, others }) => ({
      message: say`Tank ${name} is empty.${others}`,
      remedy: say`Fill it faster, or make it larger.`,
    }),
  );
}

/** The most that each pipe bears at either end, at work or standing. A time below zero is for standing water. */
function pipePressures({ graph }: OpenNetwork, watch: Watch, standing: readonly Metres[]): Peaks {
  const peaks = new Peaks(graph.links.length);
  graph.links.forEach(({ from, to }, at) => {
    for (const end of [from, to]) {
      peaks.note(at, standing[end] - graph.nodes[end].elevation, -1);
      peaks.note(at, watch.pressure.values[end] - SLACK, watch.pressure.times[end]);
    }
  });
  return peaks;
}

function judgePressures(judge: Judge, watch: Watch, open: OpenNetwork, limits: Limits): void {
  const { graph, network } = open;
  const standing = standingHeads(graph);
  const ifDrawn = (at: number, excess: () => number): number => (graph.nodes[at].draws ? excess() : 0);
  judge.rule(
    'low-pressure',
    'warn',
    'nodes',
    watch.suction,
    (suction, at) => ifDrawn(at, () => (suction > SLACK ? 0 : limits.minPressure + suction - SLACK)),
    ({ name, value, others }) => ({
      message: say`The pressure at node ${name} is ${pressureFigure(-value)}; the least is ${pressureFigure(limits.minPressure)}.${others}`,
      remedy: say`Use larger pipes on the way to it, or raise the source.`,
      value: pressureFigure(-value),
      limit: pressureFigure(limits.minPressure),
    }),
  );
  const highest = new Peaks(graph.nodes.length);
  graph.nodes.forEach(({ elevation }, at) => {
    highest.note(at, watch.pressure.values[at], watch.pressure.times[at]);
    highest.note(at, standing[at] - elevation - SLACK, -1);
  });
  const lead = (peaks: Peaks, at: number): string =>
    peaks.times[at] < 0 ? 'With every tap shut, the' : 'The';
  judge.rule(
    'high-pressure',
    'warn',
    'nodes',
    highest,
    (pressure, at) => ifDrawn(at, () => pressure - limits.maxPressure),
    ({ name, value, at, others }) => ({
      message: say`${lead(highest, at)} pressure at node ${name} is ${pressureFigure(value)}; the most is ${pressureFigure(limits.maxPressure)}.${others}`,
      remedy: say`Add a break-pressure tank or a pressure-reducing valve above it.`,
      value: pressureFigure(value),
      limit: pressureFigure(limits.maxPressure),
    }),
  );
  const borne = pipePressures(open, watch, standing);
  const classOf = (at: number): Metres => network.pipes.get(graph.links[at].id)?.headLimit ?? Infinity;
  judge.rule(
    'pipe-pressure',
    'fail',
    'links',
    borne,
    (pressure, at) => pressure - classOf(at) - 1e-6,
    ({ name, value, at, others }) => ({
      message: say`${lead(borne, at)} pressure in pipe ${name} is ${pressureFigure(value)}; it may take ${pressureFigure(classOf(at))}.${others}`,
      remedy: say`Use a stronger pipe, or add a break-pressure tank above it.`,
      value: pressureFigure(value),
      limit: pressureFigure(classOf(at)),
    }),
  );
}

function judgeLinks(judge: Judge, watch: Watch, limits: Limits): void {
  const speed = (value: number): Figure => figure(value, 'velocity');
  judge.rule(
    'pump-off-curve',
    'fail',
    'links',
    watch.offCurve,
    () => 1,
    ({ name, value, others }) => ({
      message:
        value > 0
          ? say`Pump ${name} would give ${figure(value, 'flow')}, which is outside its curve.${others}`
          : say`Pump ${name} gives no water: it is up against more head than it has, or has nowhere to deliver.${others}`,
      remedy: say`Choose a pump that suits this head and flow.`,
    }),
  );
  judge.rule(
    'valve-setting',
    'warn',
    'links',
    watch.offSetting,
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
    watch.velocity,
    (velocity) => velocity - limits.maxVelocity - 1e-4,
    ({ name, value, others }) => ({
      message: say`Water moves at ${speed(value)} in pipe ${name}; the most is ${speed(limits.maxVelocity)}.${others}`,
      remedy: say`Use a larger pipe.`,
      value: speed(value),
      limit: speed(limits.maxVelocity),
    }),
  );
  judge.rule(
    'low-velocity',
    'warn',
    'links',
    watch.velocity,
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

export function judgeNetwork(
  watch: Watch,
  open: OpenNetwork,
  { limits, suctionLimitAt }: { readonly limits: Limits; readonly suctionLimitAt: SuctionLimitAt },
): Judgement {
  const duration = open.epanet.getTimeParameter(TimeParameter.Duration);
  const judge = new Judge(open, duration > 0);
  judgeSupply(judge, watch, open, suctionLimitAt);
  judgePressures(judge, watch, open, limits);
  judgeLinks(judge, watch, limits);
  return {
    findings: failuresFirst([...balanceFindings(watch, duration), noDemandFinding(open), ...judge.findings]),
    flags: judge.flags,
  };
}
