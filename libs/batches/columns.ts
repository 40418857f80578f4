import { distance } from 'fastest-levenshtein';
import { type BatchOptions, didYouMean, type Fault } from '#contracts';
import { type Heading, lettersOf, readHeading, simplified } from '#tables';
import { quoted } from '#units';
import { type BatchField, FIELDS, misfitOf } from './fields.ts';
import { NAMES, VAGUE_NAMES, type VagueName } from './names.ts';

/** What a column was taken to hold. */
export interface Mapped {
  /** Its place in the sheet, from 0. */
  readonly at: number;
  readonly heading: string;
  readonly field?: string;
  readonly unit?: string;
  readonly note?: string;
  /** Whether the user said what it holds. */
  readonly isChosen?: boolean;
}

export interface Mapping {
  readonly columns: readonly Mapped[];
  readonly errors: readonly Fault[];
}

const BY_NAME = new Map<string, BatchField[]>();
// In the order of the names' table, which says which field a shared name goes to first.
for (const path of new Set([...NAMES.keys(), ...FIELDS.keys()])) {
  const field = FIELDS.get(path) as BatchField;
  for (const name of field.names) BY_NAME.set(name, [...(BY_NAME.get(name) ?? []), field]);
}

export function fieldsNamed(name: string): readonly BatchField[] {
  return BY_NAME.get(name) ?? [];
}

function vagueName(name: string): VagueName | undefined {
  return VAGUE_NAMES.find(({ names }) => names.includes(name));
}

export function isKnownName(name: string): boolean {
  return BY_NAME.has(name) || vagueName(name) !== undefined;
}

export function placeOfColumn({ at, heading }: Mapped): string {
  return heading ? `column ${quoted(heading)}` : `column ${lettersOf(at)}`;
}

const lettersIn = (name: string): string => [...name].sort().join('');

/** Two edits make another word of a short one, as "duration" of "dotation", unless they only swap its letters. */
function isMisspelling(name: string, known: string): boolean {
  const edits = distance(known, name);
  if (edits === 2) return name.length > 9 || (name.length > 7 && lettersIn(name) === lettersIn(known));
  return edits === 1 && name.length > 4;
}

/** Passing over a misspelt heading in silence would lose its column. */
function nearMissOf({ name }: Heading): string | undefined {
  const near = [...BY_NAME.keys()].find((known) => isMisspelling(name, known));
  return near && `If this is ${quoted(fieldsNamed(near)[0].label)}, say so, or mend its heading.`;
}

interface Draft extends Mapped {
  readonly name: string;
  readonly misfit?: string;
}

function understood(text: string, at: number, currency: string): Draft {
  // "Tested yield, step 2" has no unit.
  const whole = simplified(text);
  const heading =
    BY_NAME.has(whole) && !/[%([]/.test(text) ? { text, name: whole } : readHeading(text, isKnownName);
  const { name, unit } = heading;
  const column = { at, heading: text, name, unit };
  const named = fieldsNamed(name);
  if (named.length === 0) return { ...column, note: vagueName(name) ? undefined : nearMissOf(heading) };
  const isBracketed = /[([,]/.test(text);
  // Without a unit, "main" is a pipe and not its length.
  const ordered = unit
    ? named
    : named.toSorted((first, second) => Number(second.as === 'part') - Number(first.as === 'part'));
  const field = ordered.find((one) => !misfitOf(one, unit, currency));
  // "Depth source" is not a depth, and "Pump (kW)" names no pump.
  if (!isBracketed && unit && (!field || ['text', 'word', 'supplies'].includes(field.as)))
    return { ...column, name: whole };
  if (field) return { ...column, field: field.path };
  if (named[0].as === 'part') return { ...column, note: 'A part is named by its catalog key.' };
  return { ...column, field: named[0].path, misfit: misfitOf(named[0], unit, currency) };
}

function chosen(
  column: Draft,
  choice: NonNullable<BatchOptions['columns']>[string],
  currency: string,
): Draft {
  const { field: path = column.field, unit: given } =
    typeof choice === 'object' && choice !== null ? choice : { field: choice, unit: undefined };
  if (!path) return { ...column, field: undefined, note: undefined, misfit: undefined, isChosen: true };
  const field = FIELDS.get(path);
  if (!field)
    return {
      ...column,
      field: undefined,
      misfit: `${quoted(path)} is not a field that a column can hold.${didYouMean(path, [...FIELDS.keys()])}`,
    };
  const unit = given ?? column.unit;
  return {
    ...column,
    field: path,
    unit: unit || undefined,
    note: undefined,
    misfit: misfitOf(field, unit, currency),
    isChosen: true,
  };
}

function settled(column: Draft, all: readonly Draft[], currency: string): Draft {
  const vague = column.field || column.isChosen ? undefined : vagueName(column.name);
  if (!vague) return column;
  const has = (path: string): boolean => all.some(({ field }) => field === path);
  const path = vague.settle?.(has, column.unit);
  const isAlone = all.filter(({ name }) => vagueName(name) === vague).length === 1 || path === 'name';
  if (path && !has(path) && isAlone && !misfitOf(FIELDS.get(path) as BatchField, column.unit, currency))
    return { ...column, field: path };
  return vague.either ? { ...column, note: `This could be ${vague.either}. To use it, say which.` } : column;
}

/** What each column holds: what the user said, or else what its heading says. */
export function mapColumns(
  headings: readonly string[],
  choices: BatchOptions['columns'] = {},
  currency: string,
): Mapping {
  const errors: Fault[] = [];
  let drafts = headings.map((text, at) => understood(text, at, currency));
  for (const [key, choice] of Object.entries(choices)) {
    const column =
      (/^[A-Z]{1,2}$/.test(key) && !headings.includes(key)
        ? drafts.find(({ at }) => lettersOf(at) === key)
        : undefined) ??
      drafts.find(({ heading }) => heading === key) ??
      drafts.find(({ heading }) => heading !== '' && simplified(heading) === simplified(key)) ??
      drafts.find(({ name }) => name !== '' && name === simplified(key));
    if (column) drafts[column.at] = chosen(column, choice, currency);
    else
      errors.push({
        path: `columns.${key}`,
        message: `The sheet has no such column.${didYouMean(key, headings)}`,
      });
  }
  drafts = drafts.map((column, _, all) => settled(column, all, currency));
  const columns = drafts.map((column): Mapped => {
    const { at, heading, field, unit, note, misfit, isChosen } = column;
    const rivals = drafts.filter((other) => field && other.field === field);
    const first = rivals.find((rival) => rival.isChosen) ?? rivals[0];
    // A second name is only another label, and a choice outranks a heading.
    if (field && first !== column && (field === 'name' || (first.isChosen && !column.isChosen)))
      return { at, heading };
    const clash =
      field &&
      first !== column &&
      `This and ${placeOfColumn(first)} both give ${quoted(FIELDS.get(field)?.label ?? '')}. Pass one through.`;
    const message = misfit || clash;
    if (message) errors.push({ path: placeOfColumn(column), message });
    return field ? { at, heading, field, unit, isChosen } : { at, heading, note };
  });
  return { columns, errors };
}
