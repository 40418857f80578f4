import { nearlyEqual, toSignificant } from '#numerics';
import { type Measure, toQuantity, type UnitSystem } from './measures.ts';

/** A number in SI with the way to show it. */
export interface Figure {
  readonly value: number;
  readonly as: Measure | 'percent' | 'number';
  /** For a bound that a reader will act on. Any other figure is rounded to the nearest. */
  readonly rounds?: 'up' | 'down';
}

/** A sentence whose figures are put into the reader's units only when it is shown. */
export interface Phrase {
  readonly words: readonly string[];
  readonly insertions: readonly (Figure | Phrase | string)[];
}

export function figure(value: number, as: Figure['as']): Figure {
  return { value, as };
}

/** A figure that is never shown as less than its value. */
export function atLeast(value: number, as: Measure): Figure {
  return { value, as, rounds: 'up' };
}

/** A figure that is never shown as more than its value. */
export function atMost(value: number, as: Measure): Figure {
  return { value, as, rounds: 'down' };
}

/** A template tag: say`The pump draws ${figure(flow, 'flow')}.` */
export function say(words: readonly string[], ...insertions: Phrase['insertions']): Phrase {
  return { words, insertions };
}

/** Rounds as an engineer would: to a few significant digits, but never the whole part. */
export function showNumber(value: number, digits = 3): string {
  const rounded = Math.abs(value) >= 10 ** digits ? Math.round(value) : toSignificant(value, digits);
  // No grouping, so that whatever is shown can be typed back in.
  return String(rounded);
}

export function showUnit(unit: string): string {
  return unit.replace('m3', 'm³').replace('m2', 'm²');
}

export function showQuantity(value: number, unit: string, digits = 3): string {
  return `${showNumber(value, digits)} ${showUnit(unit)}`;
}

/** To the digits that `showNumber` keeps. */
function roundedTo(side: Figure['rounds'], value: number, digits: number): number {
  if (!side || value === 0 || !Number.isFinite(value)) return value;
  const step = Math.min(1, 10 ** (Math.floor(Math.log10(Math.abs(value))) + 1 - digits));
  return step * (side === 'up' ? Math.ceil : Math.floor)(toSignificant(value / step, 10));
}

export function showFigure({ value, as, rounds }: Figure, system: UnitSystem, digits = 3): string {
  if (as === 'number') return showNumber(value, digits);
  if (as === 'percent') return `${showNumber(value * 100, digits - 1)}%`;
  const quantity = toQuantity(value, as, system, 12);
  return showQuantity(roundedTo(rounds, quantity.value, digits), quantity.unit, digits);
}

function isFigure(insertion: Figure | Phrase | string): insertion is Figure {
  return typeof insertion !== 'string' && 'as' in insertion;
}

/** Every share is read against it, whether or not its sentence says so. */
const THE_WHOLE = figure(1, 'percent');

/**
 * A value just past its limit must not read the same as the limit. Both get one more digit if that tells them apart.
 * If not, the first of them is "just over" or "just under" the other.
 */
function showAmong(shown: Figure, figures: readonly Figure[], system: UnitSystem): string {
  const readsAlike = (other: Figure, digits?: number): boolean =>
    other.as === shown.as &&
    !nearlyEqual(other.value, shown.value) &&
    showFigure(other, system, digits) === showFigure(shown, system, digits);
  const compared = [...figures, THE_WHOLE];
  const twinAt = compared.findIndex((other) => readsAlike(other));
  if (twinAt < 0) return showFigure(shown, system);
  const twin = compared[twinAt];
  // A percentage is shown to a digit fewer, and from 100 it needs that digit for its first decimal.
  const finer = shown.as === 'percent' && shown.value > 1 ? 5 : 4;
  if (!readsAlike(twin, finer)) return showFigure(shown, system, finer);
  const side = shown.value > twin.value ? 'just over ' : 'just under ';
  return (compared.indexOf(shown) < twinAt ? side : '') + showFigure(shown, system);
}

export function showPhrase({ words, insertions }: Phrase, system: UnitSystem): string {
  const figures = insertions.filter(isFigure);
  const shown = insertions.map((insertion) => {
    if (typeof insertion === 'string') return insertion;
    return isFigure(insertion) ? showAmong(insertion, figures, system) : showPhrase(insertion, system);
  });
  return words.map((word, index) => word + (shown[index] ?? '')).join('');
}
