import { distance } from 'fastest-levenshtein';
import { type BatchField, FIELDS } from './fields.ts';
import { NAMES } from './names.ts';
import { VAGUE_NAMES, type VagueName } from './vague-names.ts';

const BY_NAME = new Map<string, BatchField[]>();
// In the order of the names' table, which says which field a shared name goes to first.
for (const path of new Set([...NAMES.keys(), ...FIELDS.keys()])) {
  const field = FIELDS.get(path) as BatchField;
  for (const name of field.names) BY_NAME.set(name, [...(BY_NAME.get(name) ?? []), field]);
}

const VAGUE_BY_NAME = new Map(VAGUE_NAMES.flatMap((vague) => vague.names.map((name) => [name, vague])));

export function fieldsNamed(name: string): readonly BatchField[] {
  return BY_NAME.get(name) ?? [];
}

export function vagueName(name: string): VagueName | undefined {
  return VAGUE_BY_NAME.get(name);
}

export function isKnownName(name: string): boolean {
  return BY_NAME.has(name) || VAGUE_BY_NAME.has(name);
}

const lettersIn = (name: string): string => [...name].sort().join('');

/** Two edits make another word of a short one, as "duration" of "dotation", unless they only swap its letters. */
function isMisspelling(name: string, known: string): boolean {
  const edits = distance(known, name);
  if (edits === 2) return name.length > 9 || (name.length > 7 && lettersIn(name) === lettersIn(known));
  return edits === 1 && name.length > 4;
}

export function fieldMisspeltAs(name: string): BatchField | undefined {
  return [...BY_NAME].find(([known]) => isMisspelling(name, known))?.[1][0];
}
