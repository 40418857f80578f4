import { DAY, type Seconds } from '#units';

export interface Period {
  readonly from: Seconds;
  readonly to: Seconds;
}

/** Daily periods as times from the start, in order. The day before is there too, for one that runs past midnight. */
export function everyDay<One extends Period>(periods: readonly One[], duration: Seconds): One[] {
  return Array.from({ length: Math.ceil(duration / DAY) + 1 }, (_, day) =>
    periods.map((period) => ({
      ...period,
      from: (day - 1) * DAY + period.from,
      to: (day - Number(period.to > period.from)) * DAY + period.to,
    })),
  )
    .flat()
    .sort((first, second) => first.from - second.from);
}

/** A value for each step, which repeats. */
export interface Cycle {
  readonly step: Seconds;
  readonly values: readonly number[];
}

/** Times that differ by less than this are the same. */
export const INSTANT: Seconds = 1e-6;

export function isWithin(periods: readonly Period[], time: Seconds): boolean {
  return periods.some(({ from, to }) => time + INSTANT >= from && time + INSTANT < to);
}

export function valueAt({ step, values }: Cycle, time: Seconds): number {
  return values[Math.floor((time + INSTANT) / step) % values.length];
}

export function nextMultiple(time: Seconds, step: Seconds): Seconds {
  return (Math.floor((time + INSTANT) / step) + 1) * step;
}
