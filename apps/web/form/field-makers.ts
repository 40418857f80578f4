import { defaultAt, isPercentage, labelOf } from '#presentation';
import type { Default } from '#station';
import type { Field } from './field.ts';

export function field(path: string, as: Field['as'], more: Partial<Field> = {}): Field {
  return { path, as, label: labelOf(path), ...more };
}

/** A field for one of the engine's defaults. */
export function defaulted(path: string, more: Partial<Field> = {}): Field {
  const { as, value } = defaultAt(path) as Default;
  const plain = isPercentage(path) ? 'percent' : 'number';
  return field(path, as === 'ratio' ? plain : as, { fallback: value, ...more });
}

/** The field's first choice is the blank one. */
export const choice = (
  path: string,
  label: string,
  usual: string,
  others: Record<string, string>,
  hint?: string,
): Field =>
  field(path, 'choice', {
    label,
    hint,
    choices: [
      { value: '', label: usual },
      ...Object.entries(others).map(([value, words]) => ({ value, label: words })),
    ],
  });
