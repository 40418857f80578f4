// A year of 365 days. Months, days and hours count from zero.

export const DAYS_IN_MONTH: readonly number[] = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
export const HOURS_A_YEAR = 8760;

export const MONTH_NAMES: readonly string[] =
  'January February March April May June July August September October November December'.split(' ');

export interface Month {
  readonly days: number;
  readonly firstDay: number;
  readonly firstHour: number;
  /** The first hour of the next month. */
  readonly endHour: number;
}

export const MONTHS: readonly Month[] = DAYS_IN_MONTH.map((days, month) => {
  const firstDay = DAYS_IN_MONTH.slice(0, month).reduce((sum, earlier) => sum + earlier, 0);
  return { days, firstDay, firstHour: 24 * firstDay, endHour: 24 * (firstDay + days) };
});

export function sumOver(hourly: ArrayLike<number>, firstHour = 0, endHour: number = hourly.length): number {
  let sum = 0;
  for (let hour = firstHour; hour < endHour; hour++) sum += hourly[hour];
  return sum;
}

/** Each month's total of an hourly series, for a day. */
export function dailyMeans(hourly: ArrayLike<number>): number[] {
  return MONTHS.map(({ firstHour, endHour, days }) => sumOver(hourly, firstHour, endHour) / days);
}

export function monthOfDay(day: number): number {
  return MONTHS.findLastIndex(({ firstDay }) => firstDay <= day);
}
