import { TREND_MEASURES } from '#contracts';
import type { CubicMetres, Seconds } from '#units';
import { INSTANT, nextMultiple } from '../clock.ts';
import type { Scenario } from './scenario.ts';
import type { Observer } from './simulate.ts';
import type { Step } from './totals.ts';
import { levelOf } from './tank.ts';
import type { Totals } from './totals.ts';
import type { Works } from './works.ts';

type Column = keyof typeof TREND_MEASURES;
type Sum =
  'inflow' | 'demand' | 'outflow' | 'unmet' | 'overflow' | 'speed' | 'pressure' | 'power' | 'level' | 'time';

/** Every mean is a difference between two running integrals. */
export class Trends implements Observer {
  readonly columns = Object.fromEntries(
    Object.keys(TREND_MEASURES).map((name) => [name, [] as number[]]),
  ) as Record<Column, number[]>;
  private readonly integrals: Record<Sum, number>[] = [];
  private readonly running = { speed: 0, pressure: 0, level: 0 };
  private lowest = Infinity;
  private due: Seconds = 0;

  constructor(
    private readonly scenario: Scenario,
    private readonly interval: Seconds,
    private readonly meanOver: Seconds,
  ) {}

  nextTime(): Seconds {
    return this.due;
  }

  after({ length, from, to, flows }: Step): void {
    this.running.speed += flows.speed * length;
    this.running.pressure += flows.duty.pressure * length;
    this.running.level += levelOf(this.scenario.tank, (from + to) / 2) * length;
    this.lowest = Math.min(this.lowest, to);
  }

  before(time: Seconds, volume: CubicMetres, works: Works, totals: Totals): void {
    if (time + INSTANT < this.due) return;
    const { tank, duration } = this.scenario;
    const { inflow, demand, unmet, overflow, energy } = totals;
    const outflow = totals.delivered + totals.drawnOff;
    const now = { ...this.running, time, inflow, demand, outflow, unmet, overflow, power: energy };
    const row = this.integrals.push(now) - 1;
    const level = levelOf(tank, volume);
    // The first row has no past, so it shows that moment.
    const flows = row === 0 ? works.flowsAt(time, volume) : undefined;
    const first = flows && {
      ...flows,
      ...flows.duty,
      outflow: flows.delivered + flows.drawnOff,
      unmet: flows.demand - flows.delivered,
      level,
    };
    const mean = (name: Exclude<Sum, 'time'>, rows = 1): number => {
      const then = this.integrals[Math.max(0, row - rows)];
      return first ? first[name] : (now[name] - then[name]) / (time - then.time);
    };
    const window = Math.max(1, Math.round(this.meanOver / this.interval));
    const values: Record<Column, number> = {
      time,
      level,
      volume,
      lowestLevel: levelOf(tank, Math.min(this.lowest, volume)),
      levelRate: first ? 0 : (level - this.columns.level[row - 1]) / (time - this.columns.time[row - 1]),
      inflow: mean('inflow'),
      demand: mean('demand'),
      outflow: mean('outflow'),
      unmet: mean('unmet'),
      overflow: mean('overflow'),
      speed: mean('speed'),
      pressure: mean('pressure'),
      reading: works.controller.sensor?.reading ?? level,
      power: mean('power'),
      meanLevel: mean('level', window),
      meanInflow: mean('inflow', window),
      meanDemand: mean('demand', window),
      totalInflow: inflow,
      totalOutflow: outflow,
      totalUnmet: unmet,
      totalHours: totals.runningHours,
      totalEnergy: energy,
      totalFuel: totals.fuel,
    };
    for (const name in values) this.columns[name as Column].push(values[name as Column]);
    [this.lowest, this.due] = [Infinity, Math.min(duration, nextMultiple(time, this.interval))];
  }
}
