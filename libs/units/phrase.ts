import { nearlyEqual, toSignificant } from '#numerics';
import { type Measure, toQuantity, type UnitSystem } from './measures.ts';

/** A number in SI with the way to show it. */
export interface Figure {
  readonly value: number;
  readonly as: Measure | 'percent' | 'number';
}

/** A sentence whose figures are put into the reader's units only when it is shown. */
export interface Phrase {
  readonly words: readonly string[];
  readonly insertions: readonly (Figure | Phrase | string)[];
}

export function figure(value: number, as: Figure['as']): Figure {
  return { value, as };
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

export function showFigure({ value, as }: Figure, system: UnitSystem, digits = 3): string {
  if (as === 'number') return showNumber(value, digits);
  if (as === 'percent') return `${showNumber(value * 100, digits - 1)}%`;
  const quantity = toQuantity(value, as, system, 12);
  return showQuantity(quantity.value, quantity.unit, digits);
}

function isFigure(insertion: Figure | Phrase | string): insertion is Figure {
  return typeof insertion !== 'string' && 'as' in insertion;
}

/** Enough digits that a value just past its limit does not read the same as the limit. */
function digitsToTellApart(figures: readonly Figure[], system: UnitSystem): number {
  const readAlike = (first: Figure, second: Figure, digits: number): boolean =>
    first.as === second.as &&
    !nearlyEqual(first.value, second.value) &&
    showFigure(first, system, digits) === showFigure(second, system, digits);
  let digits = 3;
  while (digits < 6 && figures.some((one) => figures.some((other) => readAlike(one, other, digits))))
    digits++;
  return digits;
}

export function showPhrase({ words, insertions }: Phrase, system: UnitSystem): string {
  const digits = digitsToTellApart(insertions.filter(isFigure), system);
  const shown = insertions.map((insertion) => {
    if (typeof insertion === 'string') return insertion;
    return isFigure(insertion) ? showFigure(insertion, system, digits) : showPhrase(insertion, system);
  });
  return words.map((word, index) => word + (shown[index] ?? '')).join('');
}
