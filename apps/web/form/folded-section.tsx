import { type ReactElement, useEffect, useState } from 'react';
import { fallbackOf } from './entry.ts';
import type { Field, Section } from './field.ts';
import { FieldGrid } from './field-input.tsx';
import { errorOf, type FieldProps } from './field-note.tsx';
import type { Form } from './use-form.ts';

function givenText(field: Field, form: Form): string | undefined {
  const reading = form.readings.get(field.path);
  if (!reading) return undefined;
  if (field.as === 'profile' || field.as === 'row') return `${field.label.split(',')[0]} given`;
  if (field.as === 'weather') return reading.understood;
  const chosen = field.choices
    ?.filter(({ value }) => reading.param.split('_').includes(value))
    .map(({ label }) => label);
  // An address may name the usual choice, which the form leaves blank.
  if (field.as === 'choice' && chosen?.length === 0) return undefined;
  return `${field.label} ${chosen?.join(', ') ?? reading.understood ?? reading.param}`;
}

/** What was entered, then the defaults that matter most, so that nothing which is folded away is a surprise. */
function Preview({ section, form }: { readonly section: Section; readonly form: Form }): ReactElement {
  const given = section.fields.flatMap((field) => givenText(field, form) ?? []);
  const defaults = section.fields
    .filter(({ fallback }) => fallback !== undefined)
    .slice(0, section.previewed ?? 0)
    .filter(({ path }) => !form.readings.has(path))
    .map((field) => {
      const { text, unit } = fallbackOf(field, form.reader) ?? { text: '', unit: '' };
      return `${field.label} ${text}${unit === '%' ? '' : '\u00a0'}${unit}`.trim();
    });
  return (
    <span className="preview">
      {given.length > 0 && (
        <b>
          {given.join(' · ')}
          {defaults.length > 0 && ' · '}
        </b>
      )}
      {defaults.join(' · ') || (given.length === 0 && (section.summary ?? ''))}
    </span>
  );
}

interface Props extends Omit<FieldProps, 'field'> {
  readonly section: Section;
  /** Each time this count rises, the section opens and its first field takes the keyboard. */
  readonly asks?: number;
}

export function FoldedSection({ section, asks = 0, ...rest }: Props): ReactElement {
  const [isOpen, setOpen] = useState(false);
  const [answeredAsks, setAnsweredAsks] = useState(asks);
  if (asks !== answeredAsks) {
    setAnsweredAsks(asks);
    setOpen(true);
  }
  const firstPath = section.fields.at(0)?.path ?? '';
  useEffect(() => {
    if (asks > 0) document.getElementById(firstPath)?.focus();
  }, [asks, firstPath]);
  if (!isOpen && section.fields.some((field) => errorOf({ field, ...rest }))) setOpen(true);
  return (
    <details className="fold" open={isOpen}>
      <summary
        onClick={(event) => {
          event.preventDefault();
          setOpen(!isOpen);
        }}
      >
        <span className="fold-title">{section.title}</span>
        {!isOpen && <Preview section={section} form={rest.form} />}
      </summary>
      {isOpen && <FieldGrid fields={section.fields} {...rest} />}
    </details>
  );
}
