import { sumOf, toSignificant } from '#numerics';
import { show } from '#presentation';
import { type Metres, toQuantity, type UnitSystem } from '#units';
import type { Draft, Reading } from './field.ts';

// A request names the first section's pipe twice, and its lengths must add up to the main's. The form asks for
// each only once, so that they cannot disagree: the first pipe is the main's, and the last section takes the rest.

export const SECTIONS = 'equipment.mainSections';

/** The shortest section that a request accepts. */
const LEAST_LENGTH: Metres = 0.01;

export const pipePath = (index: number): string =>
  index === 0 ? 'equipment.main' : `${SECTIONS}.${index}.pipe`;
export const lengthPath = (index: number): string => `${SECTIONS}.${index}.length`;

type Readings = ReadonlyMap<string, Reading>;

function countOf(isThere: (path: string) => boolean): number {
  let count = 1;
  while (isThere(pipePath(count))) count++;
  return count;
}

/** A row stays while its pipe is blank. */
export function sectionCountIn(draft: Draft): number {
  return countOf((path) => draft[path] !== undefined);
}

/** What the other sections leave to the last, once they have all been read. */
export function restOfMain(readings: Readings, count: number): Metres | undefined {
  const amountAt = (path: string): Metres => readings.get(path)?.amount ?? NaN;
  const others = sumOf([...Array(count - 1).keys()], (index) => amountAt(lengthPath(index)));
  const rest = amountAt('delivery.length') - others;
  return Number.isNaN(rest) ? undefined : toSignificant(rest, 12);
}

/** Either the sections or the distance may be the one that is wrong, so both fields show the error. */
export function sectionErrors(readings: Readings, units: UnitSystem): [path: string, message: string][] {
  const count = countOf((path) => readings.has(path));
  const rest = restOfMain(readings, count);
  if (count === 1 || rest === undefined || rest >= LEAST_LENGTH) return [];
  const whole = readings.get('delivery.length')?.amount ?? 0;
  const shown = (length: Metres): string => show(toQuantity(length, 'length', units), 5);
  const message = `The main is ${shown(whole)} long, and the sections before its last take ${shown(whole - rest)}. Shorten or remove one.`;
  return [lengthPath(count - 2), 'delivery.length'].map((path) => [path, message]);
}

export interface WrittenSection {
  readonly pipe?: unknown;
  readonly length?: unknown;
}

/** The request's sections, unless the main is of one pipe. */
export function sectionsOf(readings: Readings): WrittenSection[] | undefined {
  const count = countOf((path) => readings.has(path));
  if (count === 1) return undefined;
  return Array.from({ length: count }, (_, index) => ({
    pipe: readings.get(pipePath(index))?.value,
    length: index < count - 1 ? readings.get(lengthPath(index))?.value : `${restOfMain(readings, count)} m`,
  }));
}

/** The reverse of `sectionsOf`: the value that each field takes from a request's sections. */
export function valuesOfSections(sections: readonly WrittenSection[]): [path: string, value: unknown][] {
  return sections.flatMap(({ pipe, length }, index): [string, unknown][] => [
    [pipePath(index), pipe],
    [lengthPath(index), index < sections.length - 1 ? length : undefined],
  ]);
}
