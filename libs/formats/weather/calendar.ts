import { last } from '#numerics';
import { MONTH_NAMES } from '#solar';
import { quoted } from '#units';
import { type Line, refuseAt } from './lines.ts';

export interface Stamp {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  /** The one that starts then, from 0 to 23. */
  readonly hour: number;
}

export type Hour = Stamp & { readonly line: Line };

export interface Year {
  /** 8760 of them. */
  readonly hours: readonly Hour[];
  readonly hadLeapDay: boolean;
}

const MOST_DAYS = [31, 29, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const AS_DOWNLOADED = 'Use the file as it was downloaded, or download it again.';
const CELLS = new RegExp(`^${String.raw`["\s]*(\d{1,4})(?:\.0)?[" ]*[,;|\t]`.repeat(4)}`);

/** From a row whose first four cells are the year, month, day and hour. */
export function stampInCells(text: string): Stamp | undefined {
  const [year, month, day, hour] = CELLS.exec(text)?.slice(1).map(Number) ?? [];
  return year === undefined ? undefined : { year, month, day, hour };
}

export function nameOfHour({ month, day, hour }: Stamp): string {
  return `${day} ${MONTH_NAMES[month - 1]} ${String(hour).padStart(2, '0')}:00`;
}

const isReal = ({ month, day, hour }: Stamp): boolean =>
  day >= 1 && day <= MOST_DAYS[month - 1] && hour >= 0 && hour <= 23;
const opensYear = ({ month, day, hour }: Stamp): boolean => month === 1 && day === 1 && hour === 0;
const closesYear = ({ month, day, hour }: Stamp): boolean => month === 12 && day === 31 && hour === 23;
const isLeapDay = ({ month, day }: Stamp): boolean => month === 2 && day === 29;
const isSameHour = (first: Stamp, second: Stamp): boolean =>
  first.month === second.month && first.day === second.day && first.hour === second.hour;

/** A typical year may leave out 29 February though its February is from a leap year, so the rows decide. */
function hourAfter({ year, month, day, hour }: Stamp, hasLeapDay: boolean): Stamp {
  if (hour < 23) return { year, month, day, hour: hour + 1 };
  if (day < (month === 2 && !hasLeapDay ? 28 : MOST_DAYS[month - 1]))
    return { year, month, day: day + 1, hour: 0 };
  return { year, month: (month % 12) + 1, day: 1, hour: 0 };
}

function checkFollows(before: Hour, hour: Hour): void {
  const due = hourAfter(before, isLeapDay(hour));
  if (isSameHour(hour, due)) return;
  const cause = isSameHour(hour, before)
    ? `The hour from ${nameOfHour(hour)} is repeated.`
    : `The hour from ${nameOfHour(due)} should come here, not that from ${nameOfHour(hour)}: rows are missing or out of order.`;
  refuseAt(hour.line, `${cause} ${AS_DOWNLOADED}`);
}

/** The rows after the header's last line, which must follow each other hour by hour. Words after the last are a legend, and are passed over. */
export function hoursOf(
  file: readonly Line[],
  header: Line,
  stampOf: (text: string) => Stamp | undefined,
): Hour[] {
  const lines = file.slice(file.indexOf(header) + 1);
  const end = lines.findLastIndex(({ text }) => /^\W*\d/.test(text)) + 1;
  if (end === 0) refuseAt(header, 'The header ends here, and no hours follow it. Download the file again.');
  const hours: Hour[] = [];
  for (const line of lines.slice(0, end)) {
    const stamp = stampOf(line.text);
    if (!stamp || !isReal(stamp))
      refuseAt(
        line,
        `${quoted(line.text)} does not start with a date and hour of this format. ${AS_DOWNLOADED}`,
      );
    const hour = { line, ...stamp };
    if (hours.length > 0) checkFollows(last(hours), hour);
    hours.push(hour);
  }
  return hours;
}

/** Each run from 1 January to 31 December, the latest first. */
export function wholeYearsOf(hours: readonly Hour[]): Year[] {
  const years: Year[] = [];
  let start: number | undefined;
  hours.forEach((hour, index) => {
    if (opensYear(hour)) start = index;
    if (start === undefined || !closesYear(hour)) return;
    const all = hours.slice(start, index + 1);
    years.unshift({ hours: all.filter((each) => !isLeapDay(each)), hadLeapDay: all.some(isLeapDay) });
  });
  if (years.length > 0) return years.sort((first, second) => second.hours[0].year - first.hours[0].year);
  const [from, to] = [hours[0], last(hours)].map((hour) => `${nameOfHour(hour)} in ${hour.year}`);
  return refuseAt(
    last(hours).line,
    `The hours run from ${from} to ${to}, which holds no whole calendar year. Download 1 January to 31 December.`,
  );
}
