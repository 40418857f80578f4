import { sumOf } from '#numerics';

const LONGEST_GAP = 24;
const MOST_MISSING = 168;
/** Further off, the sun rises and sets at other times. */
const DAYS_AWAY = [1, 2, 3];

export const GAP_LIMITS = `at most ${LONGEST_GAP} hours in a row and ${MOST_MISSING} in a year are filled`;

export function countMissing(values: readonly number[]): number {
  return values.filter(Number.isNaN).length;
}

/** The same hour on the nearest day before and the nearest after. A line across the gap would light the night. */
function standInsFor(values: readonly number[], index: number): number[] {
  return [-24, 24].flatMap((step) =>
    DAYS_AWAY.map((days) => values[index + step * days])
      .filter(Number.isFinite)
      .slice(0, 1),
  );
}

/** Where the first gap starts that cannot be filled, if there is one. */
export function firstUnfillable(values: readonly number[]): number | undefined {
  let [inRow, inAll] = [0, 0];
  for (const [index, value] of values.entries()) {
    inRow = Number.isNaN(value) ? inRow + 1 : 0;
    if (inRow === 0) continue;
    inAll += 1;
    if (inRow > LONGEST_GAP || inAll > MOST_MISSING || standInsFor(values, index).length === 0)
      return index - inRow + 1;
  }
  return undefined;
}

export function fillGaps(values: readonly number[]): number[] {
  return values.map((value, index) => {
    if (!Number.isNaN(value)) return value;
    const standIns = standInsFor(values, index);
    return sumOf(standIns, (standIn) => standIn) / standIns.length;
  });
}
