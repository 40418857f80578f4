import type { ReactElement } from 'react';
import { InputError } from '#contracts';
import { networkRequestOfFile } from '#formats';
import { NAME_FIELD } from '../form/site-fields.ts';
import { bytesOfChosen } from '../parts/ask-encoding.tsx';
import { FileButton } from '../parts/file-button.tsx';
import { Trouble } from '../parts/states.tsx';
import { useAction } from '../state/session.ts';
import { type Source, withRequest } from './source.ts';

const MOST_MEGABYTES = 20;

const TABLES = [
  {
    name: 'nodes',
    label: 'Nodes',
    headings: 'id, type, elevation (m), taps, demand (L/s)',
    hint: 'The type is blank for a junction, or reservoir, tank or break-pressure. A tank also needs "max level (m)" and "volume (m3)". "x" and "y" are optional.',
  },
  {
    name: 'pipes',
    label: 'Pipes',
    headings: 'from, to, length (m), pipe',
    hint: '"pipe" is a catalog key. Or give "diameter (mm)", or leave it blank and have it sized. A row with a catalog key under "pump" is a pump, and "existing" keeps a pipe.',
  },
] as const;

export function SourceInput({
  source,
  onChange,
}: {
  readonly source: Source;
  readonly onChange: (source: Source) => void;
}): ReactElement {
  const action = useAction();
  const choose = (file: File): void =>
    action.run(async () => {
      if (file.size > MOST_MEGABYTES * 2 ** 20)
        throw new InputError('too-large', [
          { path: '', message: `This file is larger than ${MOST_MEGABYTES} MB.` },
        ]);
      onChange(withRequest(source, await networkRequestOfFile(await bytesOfChosen(file)), file.name));
    });
  return (
    <>
      <div className="toolbar">
        <p className="muted">
          {source.file ? (
            <>
              From the file <b>{source.file.name}</b>
            </>
          ) : (
            'Type two tables, or paste them from a spreadsheet, with their headings.'
          )}
        </p>
        <div className="actions">
          {source.file && (
            <button type="button" onClick={() => onChange({ ...source, file: undefined })}>
              Type tables instead
            </button>
          )}
          <FileButton accept=".inp,.json,.xlsx,.txt" onChoose={choose}>
            Open an EPANET file
          </FileButton>
        </div>
      </div>
      {action.error && <Trouble>{action.error.message}</Trouble>}
      {!source.file && (
        <div className="typed-tables">
          {TABLES.map(({ name, label, headings, hint }) => (
            <div key={name}>
              <label htmlFor={name}>{label}</label>
              <div className="control">
                <textarea
                  id={name}
                  rows={10}
                  wrap="off"
                  spellCheck={false}
                  placeholder={headings}
                  aria-describedby={`${name}-note`}
                  value={source[name]}
                  onChange={({ target }) => onChange({ ...source, [name]: target.value })}
                />
              </div>
              <div id={`${name}-note`} className="field-note">
                {hint}
              </div>
            </div>
          ))}
        </div>
      )}
      <div className="fields network-name">
        <div className="field">
          <label htmlFor="name">{NAME_FIELD.label}</label>
          <div className="control">
            <input
              id="name"
              autoComplete="off"
              maxLength={200}
              aria-describedby="name-note"
              value={source.name}
              onChange={({ target }) => onChange({ ...source, name: target.value })}
            />
          </div>
          <div id="name-note" className="field-note">
            {NAME_FIELD.hint}
          </div>
        </div>
      </div>
    </>
  );
}
