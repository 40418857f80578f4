import { interpolate, last, segmentOf, sumOf } from '#numerics';
import { AS_CHECKED } from '#station';
import { type CubicMetres, type CubicMetresPerSecond, DAY, HOUR, type Metres, type Seconds } from '#units';
import type { Scenario } from './scenario.ts';
import { type Observer, simulate, type Step } from './simulate.ts';
import { capacityOf, levelOf, resized } from './tank.ts';
import { isShort } from './totals.ts';

// What the tank is good for: how fast it fills and drains, how long it bridges, and how small it could be.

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
  const { pump, tank, reliefSetting, inletValve } = scenario;
  const circumstances = { ...AS_CHECKED, reliefSetting, inletKv: inletValve?.kv ?? Infinity };
  return timeThrough(scenario, (level) => pump.dutyUnder(circumstances, tank.isFedAtBottom ? level : 0).flow);
}

export function drainTimeOf(scenario: Scenario): Seconds | null {
  const { demand, drawOff } = scenario;
  const mean = sumOf(demand.values, (flow) => flow) / demand.values.length;
  return timeThrough(scenario, (level) => {
    const outlet = drawOff?.flowAt(level, 1) ?? 0;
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
    return Math.round((reach - rest) / daily) * DAY + (hour + within) * HOUR - clock;
  }
}

/** The most that could reach the tank in the run, with no fault and the tank always low. */
export function mostInflowOf(scenario: Scenario): CubicMetres {
  const { control, tank, duration } = scenario;
  const flatOut = {
    type: 'timetable',
    periods: [{ from: 0, to: duration, speed: control.type === 'pid' ? control.maxSpeed : 1 }],
  } as const;
  const holdsLevel = control.type === 'float' || (control.type === 'pid' && control.holds === 'level');
  return simulate({
    ...scenario,
    control: holdsLevel ? flatOut : control,
    tank: resized(tank, 1e6 * capacityOf(tank)),
    initialLevel: 0,
    faults: [],
  }).inflow;
}

/** As a share of the answer. */
const TANK_PRECISION = 0.02;

/**
 * Found by halving, between a hundredth of a day's demand and all the water that the run takes out. The answer has been
 * run, and one 2% smaller fails.
 */
export function smallestTankOf(
  scenario: Scenario,
  mostStartsADay: number,
  taken: CubicMetres,
): CubicMetres | null {
  const serves = (capacity: CubicMetres): boolean => {
    let hasFailed = false;
    const after: Observer['after'] = (step, totals) =>
      (hasFailed = isShort(step) || totals.mostStartsADay > mostStartsADay);
    simulate({ ...scenario, tank: resized(scenario.tank, capacity) }, [{ after }]);
    return !hasFailed;
  };
  let [low, high] = [(0.01 * taken * DAY) / Math.max(DAY, scenario.duration), capacityOf(scenario.tank)];
  for (; !serves(high); [low, high] = [high, 2 * high]) if (high > 4 * taken) return null;
  while (high > low * (1 + TANK_PRECISION)) {
    const middle = Math.sqrt(low * high);
    if (serves(middle)) high = middle;
    else low = middle;
  }
  return high;
}
