import { type ReactElement, useState } from 'react';
import type { ImportPreview } from '#contracts';
import { inWords } from '#presentation';
import type { Choice } from '../form/field.ts';
import { Options } from '../form/field-input.tsx';
import type { StepProps } from './import-step.ts';

type Field = ImportPreview['fields'][number];

interface AnswerProps {
  readonly id: string;
  readonly label: string;
  readonly value: string;
  readonly unit?: string;
  readonly choices?: readonly Choice[];
  readonly hint?: string;
  readonly error?: string;
  /** Whether the field's error is shown while the field is still blank. */
  readonly isExplained?: boolean;
  readonly onChange: (value: string) => void;
}

const BARE_NUMBER = /^\s*[\d.,]+\s*$/;

/** A bare number takes the unit that stands beside it. */
function Answer({
  id,
  label,
  value,
  unit,
  choices,
  hint,
  error,
  isExplained,
  onChange,
}: AnswerProps): ReactElement {
  const [text, setText] = useState(value);
  const control = {
    id,
    value: text,
    'aria-invalid': !!error,
    'aria-describedby': `${id}-note`,
    onChange({ target }: { target: { value: string } }) {
      setText(target.value);
      onChange(unit && BARE_NUMBER.test(target.value) ? `${target.value.trim()} ${unit}` : target.value);
    },
  };
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="control">
        {choices ? (
          <select {...control}>
            <Options choices={choices} />
          </select>
        ) : (
          <input
            {...control}
            maxLength={id.startsWith('units.') ? 40 : 200}
            autoComplete="off"
            spellCheck={false}
          />
        )}
        {unit && (text === '' || BARE_NUMBER.test(text)) && <span className="unit">{unit}</span>}
      </div>
      <div id={`${id}-note`} className="field-note">
        {error ? (
          <strong className="field-error">
            {value === '' && !isExplained ? 'The file does not say.' : error}
          </strong>
        ) : (
          hint
        )}
      </div>
    </div>
  );
}

/** What a supplier most often leaves off a sheet. The rest is folded away. */
const USUAL = ['manufacturer', 'diameter', 'voltage', 'phases', 'frequency', 'price.currency', 'price.per'];
const HINTS: Readonly<Record<string, string>> = {
  voltage: 'One, or one for each supply: “1~ 230 V, 3~ 400 V”.',
  frequency: '50 Hz, unless the file says.',
  'price.currency': 'Such as USD or KES.',
  'price.per': 'What a price of pipe or cable buys: 1 m, 6 m or “length”.',
};
const AXES = [
  { value: '', label: 'Flows' },
  { value: 'head', label: 'Heads' },
];

export function ImportShared({ preview, settings, onChange }: StepProps): ReactElement | null {
  const { fields, errors, isAxisAssumed, kinds } = preview;
  const errorAt = (id: string): string | undefined => errors.find(({ path }) => path === id)?.message;
  const answerFor = (part: 'shared' | 'units', { field }: Field): Omit<AnswerProps, 'label'> => ({
    id: `${part}.${field}`,
    value: String(settings[part]?.[field] ?? ''),
    error: errorAt(`${part}.${field}`),
    onChange: (value) => onChange({ ...settings, [part]: { ...settings[part], [field]: value } }),
  });
  const sharedInput = (field: Field): ReactElement => (
    <Answer
      key={`${settings.kind} ${field.field}`}
      {...answerFor('shared', field)}
      label={inWords(field.label)}
      unit={field.usualUnit}
      hint={HINTS[field.field]}
      // The file may give a choice of voltages, or need one for each column of models.
      isExplained={field.field === 'voltage'}
      choices={
        field.choices && ['', ...field.choices].map((value) => ({ value, label: value || 'Not given' }))
      }
    />
  );
  const open = fields.filter(({ field, shared }) => shared || settings.shared?.[field]);
  const isUsual = ({ field, shared }: Field): boolean => shared === 'needed' || USUAL.includes(field);
  const unitless = fields.filter(({ lacksUnit }) => lacksUnit);
  if (kinds.length === 0 || open.length + unitless.length === 0) return null;
  return (
    <section className="card">
      <h3>What all rows share</h3>
      <p className="muted">Give once what the file leaves out. A row’s own cell comes first.</p>
      <div className="fields">
        {isAxisAssumed && (
          <Answer
            key={`${settings.kind} axis`}
            id="axis"
            label="The grid’s edge holds"
            value={settings.axis ?? ''}
            choices={AXES}
            onChange={(axis) => onChange({ ...settings, axis: axis === 'head' ? axis : undefined })}
          />
        )}
        {unitless.map((field) => (
          <Answer
            key={`${settings.kind} unit ${field.field}`}
            {...answerFor('units', field)}
            label={`Unit of ${field.label}`}
            hint={`Such as ${field.usualUnit}.`}
          />
        ))}
        {open.filter(isUsual).map(sharedInput)}
      </div>
      {!open.every(isUsual) && (
        <details className="fold">
          <summary>
            <span className="fold-title">More</span>
          </summary>
          <div className="fields">{open.filter((field) => !isUsual(field)).map(sharedInput)}</div>
        </details>
      )}
    </section>
  );
}
