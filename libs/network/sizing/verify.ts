import type { NetworkResponse } from '#contracts';
import { counted } from '#presentation';
import type { PipeworkFinding } from '#station';
import { figure, type Metres, quoted, say, type UnitSystem } from '#units';
import { judgeNetwork } from '../judge-network.ts';
import { pressureFigure } from '../judge.ts';
import { type OpenNetwork, withNetwork } from '../open-network.ts';
import type { Problem } from '../read-network.ts';
import { answerOf, type Run, run, unitsFinding } from '../solve-network.ts';
import type { SizingContext } from './sizing-context.ts';
import type { SizedNetwork } from './sized-network.ts';

export interface Unserved {
  readonly id: string;
  readonly pressure: Metres | null;
  readonly needed: Metres;
}

export interface Verified {
  /** The worst first. */
  readonly unserved: readonly Unserved[];
  /** Why it does not meet the requirements, if it does not. */
  readonly misses: readonly PipeworkFinding[];
  readonly findings: readonly PipeworkFinding[];
  readonly network: NetworkResponse;
}

/** Half a millimetre, for the last digits of a file. */
const SLACK: Metres = 5e-4;
const NAMED = 8;

function namesOf(ids: readonly string[]): string {
  return (
    ids
      .slice(0, NAMED)
      .map((id) => quoted(id))
      .join(', ') + (ids.length > NAMED ? ` and ${ids.length - NAMED} more` : '')
  );
}

function unservedFinding(
  unserved: readonly Unserved[],
  { graph, network }: OpenNetwork,
  { suctionLimitAt }: Problem,
): PipeworkFinding[] {
  const [worst] = unserved;
  if (!worst) return [];
  const ids = unserved.map(({ id }) => id);
  const has =
    worst.pressure === null
      ? say`is cut off from every source`
      : say`has ${pressureFigure(worst.pressure)} of the ${pressureFigure(worst.needed)} that it needs`;
  const inlet = graph.links
    .flatMap(({ type, from }) => (type === 'pump' ? graph.nodes[from] : []))
    .find(({ id }) => network.ids.forUser(id) === worst.id);
  const limit = inlet && worst.pressure !== null && worst.needed <= 0 && suctionLimitAt(inlet.elevation);
  return [
    {
      code: 'cannot-be-served',
      severity: 'fail',
      message: say`These sizes cannot serve ${counted(ids.length, 'node')}: ${namesOf(ids)}. At best, ${quoted(worst.id)} ${has}.${limit ? say` ${limit.reason}` : ''}`,
      remedy: limit
        ? say`Set the pump lower. A wider suction pipe helps only by what friction takes.`
        : say`Raise the source, offer larger pipes or ask for less pressure. A node that only passes water on can be given a lower least pressure of its own.`,
      ids: ids.slice(0, 200),
    },
  ];
}

/** One moment says nothing of how long a tank lasts. */
function drainingFinding(
  { graph, network }: OpenNetwork,
  { reported: [{ demands, flows }], extremes }: Run,
): PipeworkFinding[] {
  const isFed = (tank: number): boolean =>
    graph.around[tank].some((link) => flows[link] * (graph.links[link].to === tank ? 1 : -1) > 1e-7);
  const ids = graph.nodes.flatMap(({ id, type }, at) =>
    type === 'tank' && demands[at] < -1e-6 && isFed(at) ? network.ids.forUser(id) : [],
  );
  if (extremes.lastTime > 0 || ids.length === 0) return [];
  return [
    {
      code: 'tank-draining',
      severity: 'warn',
      message: say`More leaves than enters ${counted(ids.length, 'tank')}: ${namesOf(ids)}.`,
      remedy: say`If this demand lasts, bring more water. If it is a peak, give a pattern, and size for the whole day.`,
      ids: ids.slice(0, 200),
    },
  ];
}

/** Solves a design afresh in EPANET, from the file that is handed over, and holds it to the requirements. */
export function verify(
  problem: Problem,
  context: Pick<SizingContext, 'needs' | 'maxVelocity' | 'maxGradient' | 'headLoss' | 'open'>,
  sized: SizedNetwork,
  units: UnitSystem,
): Promise<Verified> {
  const needs = new Map(
    context.open.graph.nodes.map(({ id, elevation }, at) => [id, context.needs[at] - elevation]),
  );
  const isNew = new Set(sized.linksOf.flat());
  return withNetwork(sized.network, (open) => {
    const { graph, network } = open;
    const solved = run(open);
    const { suction, cutOff, velocity } = solved.extremes;
    const unserved = graph.nodes
      .flatMap(({ id }, at): Unserved | [] => {
        const [needed = -Infinity, pressure] = [
          needs.get(id),
          cutOff.values[at] > 0 ? null : -suction.values[at],
        ];
        return (pressure ?? -1e9) < needed - SLACK ? { id: network.ids.forUser(id), pressure, needed } : [];
      })
      .sort(
        (first, second) =>
          (first.pressure ?? -1e9) - first.needed - ((second.pressure ?? -1e9) - second.needed),
      );
    const tooSmall = graph.links.flatMap((link, at) => {
      const peak = Math.max(0, velocity.values[at]);
      const gradient = context.headLoss(link, (peak * Math.PI * link.diameter ** 2) / 4) / link.length;
      return isNew.has(link.id) &&
        (peak > context.maxVelocity * 1.001 || gradient > context.maxGradient * 1.002)
        ? network.ids.forUser(link.id)
        : [];
    });
    const limits = [
      context.maxVelocity < Infinity && figure(context.maxVelocity, 'velocity'),
      context.maxGradient < Infinity && figure(context.maxGradient, 'lineGradient'),
    ];
    const [first, second] = limits.filter((limit) => limit !== false);
    const misses = unservedFinding(unserved, open, problem);
    if (tooSmall.length > 0)
      misses.push({
        code: 'no-size',
        severity: 'fail',
        message: say`No size keeps ${counted(tooSmall.length, 'pipe')} within ${first}${second ? say` and ${second}` : ''}: ${namesOf(tooSmall)}.`,
        remedy: say`Offer larger pipes, or loosen the limit.`,
        ids: tooSmall.slice(0, 200),
      });
    const { findings } = judgeNetwork(solved.extremes, open, problem);
    const assumed = unitsFinding(problem);
    misses.push(...findings.filter(({ code }) => code === 'unbalanced' || code === 'pipe-pressure'));
    const others = findings.filter(
      (finding) =>
        !misses.includes(finding) &&
        (unserved.length === 0 || !/^(negative|low)-pressure|cut-off|velocity/.test(finding.code)),
    );
    return {
      unserved,
      misses,
      findings: [...misses, ...(assumed ? [assumed] : []), ...drainingFinding(open, solved), ...others],
      network: answerOf(problem, open, solved, units),
    };
  });
}
