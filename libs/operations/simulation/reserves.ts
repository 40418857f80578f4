import { interpolate, last, segmentOf, sumOf } from '#numerics';
import { type CubicMetres, type CubicMetresPerSecond, DAY, HOUR, type Metres, type Seconds } from '#units';
import type { Scenario } from './scenario.ts';
import type { Observer } from './simulate.ts';
import type { Step } from './totals.ts';
import { steadyDuty, widestOf } from './steady.ts';
import { capacityOf, levelOf } from './tank.ts';

// What the tank is good for: how fast it fills and drains, and how long it bridges.

const SLICES = 64;

/** The slices are thinnest at the bottom, where an orifice's flow falls away. */
function timeThrough({ tank }: Scenario, flowAt: (level: Metres) => CubicMetresPerSecond): Seconds | null {
  const capacity = capacityOf(tank);
  const time = sumOf([...Array(SLICES).keys()], (slice) => {
    const root = (slice + 0.5) / SLICES;
    return (2 * root * capacity) / SLICES / flowAt(levelOf(tank, root * root * capacity));
  });
  return Number.isFinite(time) ? time : null;
}

export function fillTimeOf(scenario: Scenario): Seconds | null {
  return timeThrough(scenario, (level) => steadyDuty(scenario, 1, level).flow);
}

export function drainTimeOf(scenario: Scenario): Seconds | null {
  const { demand, drawOff } = scenario;
  const mean = sumOf(demand.values, (flow) => flow) / demand.values.length;
  return timeThrough(scenario, (level) => {
    const outlet = drawOff?.flowAt(level, widestOf(drawOff.valve)) ?? 0;
    return drawOff?.carriesDemand ? Math.min(mean, outlet) : mean + outlet;
  });
}

/** Watches how long the tank would serve the day's demand if the pump stopped. */
export class Bridge implements Observer {
  private readonly hours = Array.from({ length: 25 }, (_, hour) => hour * HOUR);
  /** By each hour from midnight. */
  private readonly drawn: CubicMetres[] = [0];
  private least = Infinity;
  private integral = 0;

  constructor(
    private readonly scenario: Scenario,
    steadyDraw: CubicMetresPerSecond,
  ) {
    for (const flow of scenario.demand.values) this.drawn.push(last(this.drawn) + (flow + steadyDraw) * HOUR);
  }

  after({ time, length, from, to }: Step): void {
    if (last(this.drawn) === 0) return;
    this.least = Math.min(this.least, this.lastsFrom(time + length, to));
    this.integral += this.lastsFrom(time + length / 2, (from + to) / 2) * length;
  }

  get result(): { least: Seconds; mean: Seconds; fromFull: Seconds } | null {
    const { tank, duration } = this.scenario;
    if (last(this.drawn) === 0) return null;
    const starts = Array.from({ length: 96 }, (_, quarter) => (quarter * DAY) / 96);
    const fromFull = Math.min(...starts.map((start) => this.lastsFrom(start, capacityOf(tank))));
    return { least: this.least, mean: this.integral / duration, fromFull };
  }

  private lastsFrom(time: Seconds, volume: CubicMetres): Seconds {
    const { hours, drawn } = this;
    const [clock, daily] = [time % DAY, last(drawn)];
    const reach = interpolate(hours, drawn, clock) + volume;
    const rest = reach % daily;
    const hour = segmentOf(drawn, rest);
    const within = (rest - drawn[hour]) / (drawn[hour + 1] - drawn[hour]);
    return Math.max(0, Math.round((reach - rest) / daily) * DAY + (hour + within) * HOUR - clock);
  }
}
