import { sumOf } from '#numerics';
import { MONTHS } from '#solar';
import { type CubicMetres, HOUR, type Watts } from '#units';
import { firstGuessAtLevel } from '../storage/tank-year.ts';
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
  /** The lit hours, then the month's last, each with what is drawn in the dark before it. */
  private readonly hours: Int32Array;
  private readonly drawnBefore: Float64Array;
  private readonly runs: Float64Array;
  private count = 0;
  net: CubicMetres = 0;
  /** What the latest `run` lacked. */
  shortfall: CubicMetres = 0;

  constructor(
    readonly days: number,
    firstHour: number,
    isLit: ReadonlySet<number>,
    private readonly demand: Float64Array,
  ) {
    const [hours, drawnBefore]: number[][] = [[], [0]];
    const lastHour = firstHour + 24 * days - 1;
    for (let hour = firstHour; hour <= lastHour; hour++) {
      if (isLit.has(hour) || hour === lastHour) {
        hours.push(hour);
        drawnBefore.push(0);
      } else drawnBefore[hours.length] += demand[hour];
    }
    this.hours = Int32Array.from(hours);
    this.drawnBefore = Float64Array.from(drawnBefore);
    this.runs = new Float64Array(2 * hours.length + 1);
  }

  fill({ response, output, usefulPower }: Inflow): void {
    const { hours, drawnBefore, runs, demand } = this;
    // This is `flowFor`, written out: a design spends a quarter of its time here.
    const { startPower, topPower, topFlow, cellsPerWatt, flows } = response;
    let count = 0;
    let run = 0;
    let net = 0;
    for (let index = 0; index < hours.length; index++) {
      const drawn = drawnBefore[index];
      if (drawn > 0) {
        if (run > 0) {
          net += runs[count++] = run;
          run = 0;
        }
        run -= drawn;
      }
      const hour = hours[index];
      const power = output[hour] * usefulPower;
      let flow = 0;
      if (power >= topPower) flow = topFlow;
      else if (power >= startPower) {
        const position = (power - startPower) * cellsPerWatt;
        const cell = position | 0;
        flow = flows[cell] + (flows[cell + 1] - flows[cell]) * (position - cell);
      }
      const change = flow * HOUR - demand[hour];
      if (change * run < 0) {
        net += runs[count++] = run;
        run = 0;
      }
      run += change;
    }
    runs[count++] = run;
    this.count = count;
    this.net = net + run;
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

  constructor(demand: Float64Array, litHours: readonly number[]) {
    const isLit = new Set(litHours);
    this.months = MONTHS.map(({ days, firstHour }) => new MonthBalance(days, firstHour, isLit, demand));
    this.hardestFirst = [...this.months];
  }

  /**
   * Works out up to `most` months. It gives up as soon as `isHopeless` says so of what they lack even from a full tank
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
    return true;
  }

  /** After all twelve were filled: the worst month's shortfall for a day, and the year's, in a year that repeats. */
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
