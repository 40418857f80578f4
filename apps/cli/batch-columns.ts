import { createInterface } from 'node:readline';
import {
  type BatchColumn,
  type BatchOptions,
  type BatchPreview,
  type Fault,
  InputError,
  isRecord,
} from '#contracts';
import { keyOfColumn, placeOfShownColumn, unitQuestionOf } from '#presentation';
import { quoted } from '#units';
import { UsageError } from './exit.ts';
import { paragraph, printable } from './layout.ts';

type Choices = NonNullable<BatchOptions['columns']>;

const SKIP = 'skip';
/** A field is a dotted path, or one of these. No unit has a point between two words. */
const FIELD = /^([a-z]{4,}(\.\w+)+|name|supplies|pumpDepth|starter|practice)$/;

/** From each `--column`: a heading or a letter, "=", and then a unit, a field, a field and a unit, or "skip". */
export function columnsOf(flags: readonly string[] = []): Choices {
  return Object.fromEntries(
    flags.map((flag) => {
      const [, heading, said] = /^(.+)=(.*\S.*)$/s.exec(flag) ?? [];
      if (!heading)
        throw new UsageError('Give --column as in "SWL=m", "Hauteur=delivery.rise m" or "Depth=skip".');
      const [first, ...rest] = said.trim().split(/\s+/);
      const choice = FIELD.test(first)
        ? { field: first, unit: rest.join(' ') || undefined }
        : { unit: said.trim() };
      return [heading.trim(), first === SKIP ? null : choice];
    }),
  );
}

/** A refusal that asks what a column holds is worded for the page too, so it names no flag. */
export function withHowToSay(refusal: unknown): unknown {
  const isOfColumn = ({ path, message }: Fault): boolean =>
    path.startsWith('column ') || message.startsWith('No column gives');
  if (!(refusal instanceof InputError) || !refusal.faults.some(isOfColumn)) return refusal;
  const message = `With --column "SWL=m" you give a column's unit, with "Level=borehole.staticLevel m" its field too, and with "Depth=skip" you pass it through.`;
  return new InputError(refusal.reason, [...refusal.faults, { path: '', message }]);
}

/** A unit alone keeps the field that the settings give the column. */
function added(before: unknown, choice: Choices[string]): unknown {
  const field = isRecord(before) ? before.field : (before ?? undefined);
  return isRecord(choice) ? { field, ...choice } : choice;
}

/** These come after the settings' own. Any fault of the settings is left for their schema to name. */
export function withColumns(settings: unknown, choices: Choices): unknown {
  if (!isRecord(settings) || Object.keys(choices).length === 0) return settings;
  const { columns = {} } = settings;
  return isRecord(columns)
    ? {
        ...settings,
        columns: {
          ...columns,
          ...Object.fromEntries(
            Object.entries(choices).map(([key, choice]) => [key, added(columns[key], choice)]),
          ),
        },
      }
    : settings;
}

/** Asks for each column's unit, where nothing else keeps the batch from running. Gives nothing if one goes unanswered. */
export async function askUnits(
  previewWith: (choices: Choices) => Promise<BatchPreview>,
  input: NodeJS.ReadableStream,
  output: NodeJS.WritableStream,
): Promise<Choices | undefined> {
  const { columns, errors, unitQuestions } = await previewWith({});
  if (unitQuestions.length === 0 || errors.length > unitQuestions.length) return undefined;
  // The terminal's own line editing is enough, and leaves Ctrl+C to end the command.
  const reader = createInterface({ input, terminal: false });
  const lines = reader[Symbol.asyncIterator]();
  const choices = new Map<string, Choices[string]>();
  const flags: string[] = [];

  async function ask(column: BatchColumn, units: readonly string[]): Promise<boolean> {
    output.write(`  ${units.join(', ')}, another unit, or ${SKIP}: `);
    const answer = String((await lines.next()).value ?? '').trim();
    if (answer === '') return false;
    const key = keyOfColumn(column, columns);
    choices.set(key, answer === SKIP ? null : { unit: answer });
    const after = await previewWith(Object.fromEntries(choices));
    // A guessed column is left unread, with no error, where its unit does not fit.
    const isLost = answer !== SKIP && after.columns.some((one) => one.letter === column.letter && !one.field);
    const fault = isLost
      ? `${quoted(answer)} is not a unit for this.`
      : after.errors.find(({ path }) => path === placeOfShownColumn(column))?.message;
    if (fault) {
      output.write(`  ${printable(fault)}\n`);
      return ask(column, units);
    }
    // The line is for pasting, so a heading that a shell would act on is given by its letter.
    flags.push(`--column "${/^[\p{L}\p{N} _./()-]+$/u.test(key) ? key : column.letter}=${answer}"`);
    return true;
  }

  try {
    for (const { letter, units } of unitQuestions) {
      const column = columns.find((one) => one.letter === letter) as BatchColumn;
      output.write(`${paragraph(printable(unitQuestionOf(column)))}\n`);
      if (!(await ask(column, units))) return undefined;
    }
  } finally {
    reader.close();
  }
  output.write(`To give these next time, add ${printable(flags.join(' '))}\n`);
  return Object.fromEntries(choices);
}
