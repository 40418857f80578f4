import type { ReactElement, ReactNode } from 'react';
import { fallbackOf, textOf, unitOf } from './entry.ts';
import type { Choice, Field } from './field.ts';
import { errorOf, FieldNote, type FieldProps } from './field-note.tsx';
import { WeatherInput } from './weather-input.tsx';

export function Options({ choices }: { readonly choices: readonly Choice[] }): ReactNode {
  return [...new Set(choices.map(({ group }) => group))].flatMap((group) => {
    const options = choices
      .filter((choice) => choice.group === group)
      .map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ));
    return group ? (
      <optgroup key={group} label={group}>
        {options}
      </optgroup>
    ) : (
      options
    );
  });
}

function Choices(props: FieldProps): ReactElement {
  const {
    field: { path, label, choices = [] },
    form,
  } = props;
  const all = choices.map(({ value }) => value);
  const ticked = form.draft[path]?.text
    ? all.filter((value) => form.draft[path]?.text.split('_').includes(value))
    : all;
  const toggle = (value: string): void => {
    const next = all.filter((other) => ticked.includes(other) !== (other === value));
    form.set({ [path]: { text: next.length === all.length ? '' : next.join('_') || 'none', unit: '' } });
  };
  return (
    <fieldset className="field wide" aria-describedby={`${path}-note`}>
      <legend>{label}</legend>
      {choices.map(({ value, label: name }) => (
        <label key={value} className="tick">
          <input
            type="checkbox"
            checked={ticked.includes(value)}
            onChange={() => toggle(value)}
            aria-invalid={!!errorOf(props)}
          />{' '}
          {name}
        </label>
      ))}
      <FieldNote {...props} />
    </fieldset>
  );
}

export function FieldInput(props: FieldProps): ReactElement {
  const { field, form } = props;
  const { path, as } = field;
  if (as === 'choices') return <Choices {...props} />;
  if (as === 'weather') return <WeatherInput {...props} />;
  const entry = form.draft[path];
  const unit = unitOf(field, form.reader);
  const isTable = as === 'profile' || as === 'table' || as === 'row';
  const control = {
    id: path,
    value: textOf(field, entry, form.reader),
    onChange: ({ target }: { target: { value: string } }) =>
      form.set({ [path]: { text: target.value, unit } }),
    onFocus: () => form.setActive(path),
    onBlur: () => form.setActive(undefined),
    'aria-invalid': !!errorOf(props),
    'aria-required': field.isRequired,
    'aria-describedby': `${unit ? `${path}-unit ` : ''}${path}-note`,
  };
  return (
    <div className={(field.isWide ?? (isTable || as === 'text')) ? 'field wide' : 'field'}>
      <label htmlFor={path}>{field.label}</label>
      <div className="control">
        {as === 'choice' ? (
          <select {...control}>
            <Options choices={field.choices ?? []} />
          </select>
        ) : isTable ? (
          <textarea
            {...control}
            rows={{ table: 8, profile: 5, row: 2 }[as]}
            wrap={as === 'row' ? 'soft' : 'off'}
            spellCheck={false}
          />
        ) : (
          <input
            {...control}
            placeholder={fallbackOf(field, form.reader)?.text}
            autoComplete="off"
            spellCheck={false}
          />
        )}
        {unit && (
          <span id={`${path}-unit`} className="unit">
            {unit}
          </span>
        )}
      </div>
      <FieldNote {...props} />
    </div>
  );
}

export function FieldGrid({
  fields,
  ...rest
}: Omit<FieldProps, 'field'> & { readonly fields: readonly Field[] }): ReactElement {
  return (
    <div className="fields">
      {fields.map((field) => (
        <FieldInput key={field.path} field={field} {...rest} />
      ))}
    </div>
  );
}
