import { QuantityError } from '#units';
import { checkFieldsIn } from '../check/check-fields.ts';
import { isNumeric, readEntry, unitOf } from '../form/entry.ts';
import type { Draft, Field, Reading } from '../form/field.ts';
import { SITE_SECTIONS } from '../form/site-fields.ts';

/** The limits and the grid's frequency cannot be swept. */
const FIXED = /^(rules|delivery\.fittings|site\.electricity\.frequency)/;

/** The check's fields that hold one number. */
export function variableFields(checkDraft: Draft): Field[] {
  return checkFieldsIn(checkDraft).filter(
    (field) => isNumeric(field) && !field.isLocal && !FIXED.test(field.path),
  );
}

function groupOf(path: string): string {
  const section = SITE_SECTIONS.find(({ fields }) => fields.some((field) => field.path === path));
  return section?.title ?? (path.startsWith('equipment.') ? 'Equipment' : 'The site');
}

export type Mode = 'sweep' | 'risk';

const ROWS: Readonly<Record<Mode, readonly string[]>> = {
  sweep: ['Input to vary', 'A second input'],
  risk: ['Uncertain input', 'A second one', 'A third', 'A fourth'],
};

/** Each value is read as the input's own field would read it. */
function listField(path: string, like: Field): Field {
  return {
    path,
    label: 'Or a list, parted by semicolons',
    as: 'text',
    isWide: false,
    read({ text }, reader): Reading {
      const readings = text
        .split(';')
        .filter((part) => part.trim())
        .map((part) => readEntry(like, { text: part, unit: unitOf(like, reader) }, reader));
      if (readings.length === 0) throw new QuantityError('Enter a number.');
      return {
        param: readings.map(({ param }) => param).join('; '),
        value: readings.map(({ value }) => value),
      };
    },
  };
}

/** A row has its ends only once its input is chosen, since that sets their unit. */
export function exploringFields(
  mode: Mode,
  variables: readonly Field[],
  chosen: (path: string) => string | undefined,
): Field[][] {
  const choices = variables.map(({ path, label }) => ({ value: path, label, group: groupOf(path) }));
  const rows = ROWS[mode].map((label, index): Field[] => {
    const at = `${mode === 'sweep' ? 'vary' : 'spreads'}.${index}`;
    const like = variables.find(({ path }) => path === chosen(`${at}.input`));
    const picker: Field = {
      path: `${at}.input`,
      label,
      as: 'choice',
      isRequired: index === 0,
      choices: [{ value: '', label: index === 0 ? 'Choose…' : 'None' }, ...choices],
    };
    if (!like) return [picker];
    const isRequired = !chosen(`${at}.values`);
    const end = (name: string, words: string): Field => ({
      as: like.as,
      metricUnit: like.metricUnit,
      path: `${at}.${name}`,
      label: words,
      isRequired,
    });
    return mode === 'risk'
      ? [
          picker,
          end('from', 'At least'),
          { ...end('likeliest', 'Likeliest, if any'), isRequired: false },
          end('to', 'At most'),
        ]
      : [
          picker,
          end('from', 'From'),
          end('to', 'To'),
          { path: `${at}.steps`, label: 'How many values', as: 'number', fallback: 11 },
          listField(`${at}.values`, like),
        ];
  });
  const shown = rows.filter((_, index) => index === 0 || rows[index - 1].length > 1);
  const formulas: Field = {
    path: 'formulas',
    label: 'Columns of your own, parted by semicolons',
    as: 'text',
    hint: 'Arithmetic on the results, such as fuelRate / flow or dailyEnergy * 365.',
    read: ({ text }) => ({
      param: text.trim(),
      value: text.split(';').flatMap((formula) => (formula.trim() ? { formula } : [])),
    }),
  };
  return mode === 'sweep' ? [...shown, [formulas]] : shown;
}

/** A list stands in place of a range. The currency belongs to the check, which has it already. */
export function exploringBody(check: object, built: object): object {
  const { vary, economics, ...rest } = built as {
    vary?: { input: string; values?: unknown }[];
    economics?: object;
  };
  return {
    check,
    ...rest,
    vary: vary?.map((row) => (row.values ? { input: row.input, values: row.values } : row)),
  };
}
