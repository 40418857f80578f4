import { exceeds, toSignificant } from '#numerics';
import { figure, type Figure, fromSi, type Measure, MEASURES, showNumber, toSi, type UnitSystem } from '#units';

export const UNIT_SYSTEMS: readonly UnitSystem[] = ['metric', 'us'];

/** What a reader gets who types a figure in as it is shown. */
export function typedIn({ value, as }: Figure, system: UnitSystem): number {
  if (as === 'number') return Number(showNumber(value));
  if (as === 'percent') return Number(showNumber(100 * value, 2)) / 100;
  const unit = MEASURES[as][system];
  return toSi(Number(showNumber(toSignificant(fromSi(value, unit), 12))), unit);
}

/** The nearest values that each system shows exactly, on one side of a value above zero. */
function showable(value: number, as: Measure, toWhole: (steps: number) => number): number[] {
  return UNIT_SYSTEMS.map((system) => {
    const unit = MEASURES[as][system];
    const amount = fromSi(value, unit);
    const step = Math.min(1, 10 ** (Math.floor(Math.log10(amount)) - 2));
    return toSi(step * toWhole(toSignificant(amount / step, 12)), unit);
  });
}

/** A figure that neither system of units shows as less than this value. */
export function atLeast(value: number, as: Measure): Figure {
  const isSafe = UNIT_SYSTEMS.every((system) => !exceeds(value, typedIn({ value, as }, system)));
  return figure(isSafe || value <= 0 ? value : Math.max(...showable(value, as, Math.ceil)), as);
}

/** A figure that neither system of units shows as more than this value. */
export function atMost(value: number, as: Measure): Figure {
  const isSafe = UNIT_SYSTEMS.every((system) => !exceeds(typedIn({ value, as }, system), value));
  return figure(isSafe || value <= 0 ? value : Math.min(...showable(value, as, Math.floor)), as);
}
