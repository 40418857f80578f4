import { memoizeBriefly, sumOf } from '#numerics';
import { MONTHS } from '#solar';
import { type CubicMetres, HOUR, type Watts } from '#units';
import { firstGuessAtLevel } from '../../storage/tank-year.ts';
import type { Response } from './response.ts';

/** An array on a pump. */
export interface Inflow {
  readonly response: Response;
  readonly output: Float64Array;
  readonly usefulPower: Watts;
}

/**
 * A month's water, for trying many tanks quickly. Hours in a row that all gain, or all lose, act on a tank as one,
 * so only the sums of those runs are kept.
 */
class MonthBalance {
  /** The lit hours. Each spell of darkness is one more step, at the hour −1, which draws all its water at once. */
  private readonly hours: number[] = [];
  private readonly drawn: Float64Array;
  private readonly outputIn = memoizeBriefly((output: Float64Array) =>
    Float64Array.from(this.hours, (hour) => (hour < 0 ? -1 : output[hour])),
  );
  private readonly runs: Float64Array;
  private count = 0;
  net: CubicMetres = 0;
  /** What the latest `run` lacked. */
  shortfall: CubicMetres = 0;

  constructor(
    readonly days: number,
    firstHour: number,
    isLit: ReadonlySet<number>,
    demand: Float64Array,
  ) {
    const drawn: number[] = [];
    for (let hour = firstHour; hour < firstHour + 24 * days; hour++) {
      if (!isLit.has(hour) && this.hours.at(-1) === -1) drawn[drawn.length - 1] += demand[hour];
      else {
        this.hours.push(isLit.has(hour) ? hour : -1);
        drawn.push(demand[hour]);
      }
    }
    this.drawn = Float64Array.from(drawn);
    this.runs = new Float64Array(drawn.length + 1);
  }

  fill({ response, output, usefulPower }: Inflow): void {
    const { drawn, runs } = this;
    const shares = this.outputIn(output);
    // This is `flowFor`, written out: a design spends a quarter of its time here.
    const { cellsPerWatt, flows } = response;
    const scale = usefulPower * cellsPerWatt;
    const start = response.startPower * cellsPerWatt;
    const top = response.topPower * cellsPerWatt - start;
    const topVolume = response.topFlow * HOUR;
    let count = 0;
    let run = 0;
    let net = 0;
    for (let step = 0; step < shares.length; step++) {
      const position = shares[step] * scale - start;
      let change = -drawn[step];
      if (position >= top) change += topVolume;
      else if (position >= 0) {
        const cell = position | 0;
        const below = flows[cell];
        change += (below + (flows[cell + 1] - below) * (position - cell)) * HOUR;
      }
      if (change * run < 0) {
        net += runs[count++] = run;
        run = change;
      } else run += change;
    }
    runs[count++] = run;
    this.count = count;
    this.net = net + run;
  }

  /** Takes the month at its best: it lacks nothing, and fills any tank. */
  flood(): void {
    this.net = this.runs[0] = Infinity;
    this.count = 1;
  }

  /** Gives the level at the month's end. */
  run(start: CubicMetres, volume: CubicMetres): CubicMetres {
    const { runs, count } = this;
    let level = start;
    let shortfall = 0;
    for (let index = 0; index < count; index++) {
      level += runs[index];
      if (level > volume) level = volume;
      else if (level < 0) {
        shortfall -= level;
        level = 0;
      }
    }
    this.shortfall = shortfall;
    return level;
  }
}

/** A quick form of the hourly simulation, which gives only the shortfalls. It holds one inflow at a time. */
export class Balance {
  private readonly months: readonly MonthBalance[];
  /** The month that failed last is likeliest to fail next, so it goes first. */
  private readonly hardestFirst: MonthBalance[];

  /** `sun` is any measure of each month's. */
  constructor(demand: Float64Array, litHours: readonly number[], sun: readonly number[]) {
    const isLit = new Set(litHours);
    this.months = MONTHS.map(({ days, firstHour }) => new MonthBalance(days, firstHour, isLit, demand));
    this.hardestFirst = [...sun.keys()]
      .sort((one, other) => sun[one] - sun[other])
      .map((at) => this.months[at]);
  }

  /**
   * Works out the `most` hardest months, and takes the others at their best. It gives up as soon as `isHopeless` says so of what they lack even from a full tank
   * of this volume: the latest month's shortfall for a day, and the sum so far.
   */
  fill(
    inflow: Inflow,
    volume: CubicMetres,
    isHopeless: (dailyShortfall: CubicMetres, total: CubicMetres) => boolean,
    most = MONTHS.length,
  ): boolean {
    const order = this.hardestFirst;
    let total = 0;
    for (let place = 0; place < most; place++) {
      const month = order[place];
      month.fill(inflow);
      month.run(volume, volume);
      total += month.shortfall;
      if (month.shortfall > 0 && isHopeless(month.shortfall / month.days, total)) {
        if (place > 0 && month.shortfall > order[0].shortfall) order.unshift(...order.splice(place, 1));
        return false;
      }
    }
    for (let place = most; place < order.length; place++) order[place].flood();
    return true;
  }

  /** After a `fill` that did not give up: the worst month's shortfall for a day, and the year's, in a year that repeats. */
  shortfallWith(volume: CubicMetres): { worstDaily: CubicMetres; total: CubicMetres } {
    const { months } = this;
    const ends: CubicMetres[] = [];
    let level = firstGuessAtLevel(
      sumOf(months, ({ net }) => net),
      volume,
    );
    for (const month of months) ends.push((level = month.run(level, volume)));
    // The second year starts right, and differs from the first only until their levels meet.
    for (let index = 0; index < months.length; index++) {
      level = months[index].run(level, volume);
      if (level === ends[index]) break;
    }
    return {
      worstDaily: months.reduce((worst, { shortfall, days }) => Math.max(worst, shortfall / days), 0),
      total: sumOf(months, ({ shortfall }) => shortfall),
    };
  }
}
