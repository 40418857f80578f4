import type { ReactElement } from 'react';
import type { Field } from './field.ts';
import type { Form } from './use-form.ts';

export interface FieldProps {
  readonly field: Field;
  readonly form: Form;
  /** What the engine found wrong, by field. */
  readonly refusals?: ReadonlyMap<string, string>;
}

/** Half-typed text is not yet a mistake, and a blank is one only once the form has been tried. */
export function errorOf({ field: { path }, form, refusals }: FieldProps): string | undefined {
  const isDue = form.isInsistent || (form.active !== path && !!form.draft[path]?.text.trim());
  return (isDue ? form.errors.get(path) : undefined) ?? refusals?.get(path);
}

export function FieldNote(props: FieldProps): ReactElement {
  const { path, hint, links = [], as } = props.field;
  const isRead = !['text', 'choice', 'choices'].includes(as);
  const error = errorOf(props);
  const understood = props.form.readings.get(path)?.understood;
  return (
    <div id={`${path}-note`} className="field-note">
      {hint && <span>{hint} </span>}
      {links.map(({ label, address }) => (
        <a key={address} href={address} target="_blank" rel="noreferrer">
          Open {label}
        </a>
      ))}
      {error ? (
        <strong className="field-error" role="alert">
          {error}
        </strong>
      ) : (
        isRead && <span className="understood">{understood && `Read as ${understood}`}</span>
      )}
    </div>
  );
}
