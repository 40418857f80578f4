import { counted } from '#presentation';
import type { PIPEWORK_LIMITS, PipeworkFinding, Values } from '#station';
import { type Figure, figure, type Metres, quoted, type Seconds } from '#units';
import type { OpenNetwork } from './open-network.ts';
import type { Peaks } from './extremes.ts';

export type Limits = Values<typeof PIPEWORK_LIMITS>;

const MOST_IDS = 200;
/** EPANET's heads are good to about this. */
export const SLACK: Metres = 0.005;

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

export class Judge {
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
      .flatMap((value, at) =>
        value > -Infinity && !graph[parts][at].isHidden ? { at, value, excess: excess(value, at) } : [],
      )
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
