import { didYouMean, type Fault } from '#contracts';
import { leastBy } from '#numerics';
import { valueAt } from '#catalog-import';
import { lettersOf, simplified } from '#formats';
import { quoted } from '#units';
import { type Content, isColumnOfUnits } from './contents.ts';
import { warningAbout, type Draft, draftOf, withChoice } from './draft-column.ts';
import { type BatchField, FIELDS, isNumeric, measureOf, misfitOf } from './fields.ts';
import { isAboveSea } from './heading-units.ts';
import { vagueName } from './known-names.ts';
import type { Settings } from './settings.ts';
import { isChoiceOfQuestion } from './site-heading.ts';
import { type Guess, VAGUE_NAMES } from './vague-names.ts';
import type { Mapped } from './plan.ts';

export interface Mapping {
  readonly columns: readonly Mapped[];
  readonly errors: readonly Fault[];
}

export function placeOfColumn({ at, heading }: Mapped): string {
  return heading ? `column ${quoted(heading)}` : `column ${lettersOf(at)}`;
}

const labelOf = (path = ''): string => quoted(FIELDS.get(path)?.label ?? '');

function columnCalled(key: string, drafts: readonly Draft[]): Draft | undefined {
  const name = simplified(key);
  return (
    drafts.find(({ heading }) => heading === key) ??
    drafts.find(({ at }) => lettersOf(at) === key) ??
    drafts.find(({ heading }) => heading !== '' && simplified(heading) === name) ??
    drafts.find((draft) => name !== '' && draft.name === name)
  );
}

/** A guess never overrides a setting, unless its unit names the sea as its datum and so leaves no doubt. */
function unlessSet(column: Draft, { shared }: Settings): Draft {
  const { field, isGuess, unit = '' } = column;
  if (!field || !isGuess || valueAt(shared, field) === undefined || isAboveSea(unit)) return column;
  const note = `This could be ${labelOf(field)}, which is given for all sites. To use it instead, say so.`;
  return { ...column, field: undefined, misfit: undefined, note };
}

function withGuess(column: Draft, guess: Guess, all: readonly Draft[], settings: Settings): Draft {
  const has = (path: string): boolean =>
    all.some(({ field, content }) => field === path && content.holds !== 'nothing');
  const field = FIELDS.get(guess.field) as BatchField;
  const { unit, content } = column;
  const isApt = content.holds === 'numbers' || (content.holds === 'words' && !isNumeric(field));
  const fits = isNumeric(field) ? !misfitOf(field, unit, settings.currency) : !unit;
  if (!isApt || !fits || has(field.path) || guess.when?.(has, unit) === false) return column;
  return unlessSet({ ...column, field: field.path, isGuess: true, note: guess.note }, settings);
}

/** Every heading's first guess comes before any second one, so that a test has its flow before a yield is capped. */
function settleVagueNames(drafts: Draft[], settings: Settings): void {
  for (const round of [0, 1])
    for (const vague of VAGUE_NAMES) {
      const guess = vague.guesses?.[round];
      const open = drafts.filter(
        ({ name, field, isChosen, content }) =>
          vagueName(name) === vague && !field && !isChosen && content.holds !== 'nothing',
      );
      // Of two columns that are headed alike, either could be the one.
      if (!guess || (open.length > 1 && !guess.note && guess.field !== 'name')) continue;
      for (const column of open) drafts[column.at] = withGuess(column, guess, drafts, settings);
    }
}

/** Of columns that give one field, the lowest has it: the user's choice, then one with values, then the plainest heading. */
function rankOf({ isChosen, content, isGuess, isIndirect }: Draft): number {
  if (isChosen) return 0;
  return content.holds === 'nothing' ? 4 : isGuess ? 3 : isIndirect ? 2 : 1;
}

function withUnitsFrom(next: Draft | undefined, column: Mapped): Mapped {
  const field = FIELDS.get(column.field ?? '') as BatchField;
  const unit = next && !next.isChosen && isColumnOfUnits(next.heading, next.content) && next.content.unit;
  if (!unit || column.unit || !measureOf(field) || misfitOf(field, unit, '')) return column;
  const note = [column.note, `Each row's unit is read from the ${placeOfColumn(next)}.`]
    .filter(Boolean)
    .join(' ');
  return { ...column, unitsAt: next.at, note };
}

/** What each column holds: what the user said, or else what its heading and its cells say. */
export function mapColumns(
  headings: readonly string[],
  contents: readonly Content[],
  settings: Settings,
): Mapping {
  const { options, currency } = settings;
  const errors: Fault[] = [];
  const questions = new Set(headings);
  const drafts = headings.map((heading, at): Draft =>
    isChoiceOfQuestion(heading, questions) || isColumnOfUnits(heading, contents[at])
      ? { at, heading, name: '', content: contents[at] }
      : draftOf(heading, at, contents[at], currency),
  );
  for (const [key, choice] of Object.entries(options.columns ?? {})) {
    const column = columnCalled(key, drafts);
    if (column) drafts[column.at] = withChoice(column, choice, currency);
    else
      errors.push({
        path: `columns.${key}`,
        message: `The sheet has no such column.${didYouMean(key, headings)}`,
      });
  }
  for (const column of drafts) drafts[column.at] = unlessSet(column, settings);
  settleVagueNames(drafts, settings);
  const columns = drafts.map((column): Mapped => {
    const { at, heading, field, unit, note, misfit, isChosen } = column;
    const first =
      (field &&
        leastBy(
          drafts.filter((other) => other.field === field),
          rankOf,
        )) ||
      column;
    if (first !== column) {
      // A second name is only another label.
      if (field === 'name' || column.content.holds === 'nothing') return { at, heading };
      const both = `This and ${placeOfColumn(first)} both give ${labelOf(field)}.`;
      if (rankOf(first) < rankOf(column))
        return first.isChosen ? { at, heading } : { at, heading, note: `${both} That one is read.` };
      errors.push({ path: placeOfColumn(column), message: misfit ?? `${both} Pass one through.` });
    } else if (misfit) errors.push({ path: placeOfColumn(column), message: misfit });
    if (field) return withUnitsFrom(drafts[at + 1], { at, heading, field, unit, note, isChosen });
    return { at, heading, note: isChosen ? undefined : (note ?? warningAbout(column)) };
  });
  return { columns, errors };
}
