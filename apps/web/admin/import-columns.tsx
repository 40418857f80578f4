import type { ReactElement } from 'react';
import type { ImportPreview, SheetKind } from '#contracts';
import { inWords, KIND_LABELS } from '#presentation';
import { Options } from '../form/field-input.tsx';
import { type Column, Table } from '../parts/table.tsx';
import type { StepProps } from './import-step.ts';

type SheetColumn = ImportPreview['columns'][number];

interface Choice {
  readonly field?: string | null;
  readonly unit?: string;
}

const KINDS: Readonly<Record<SheetKind, string>> = { prices: 'Price list', ...KIND_LABELS };
const UNDECIDED = '?';

export function ImportColumns({
  preview: { columns, fields, kinds },
  settings,
  onChange,
}: StepProps): ReactElement | null {
  if (columns.length === 0) return null;
  const chosen = ({ id }: SheetColumn): Choice => (settings.columns?.[id] as Choice | undefined) ?? {};
  // Items are named by their columns, so a change of the columns discards the matches.
  const choose = ({ id }: SheetColumn, choice: Choice): void =>
    onChange({ ...settings, matches: undefined, columns: { ...settings.columns, [id]: choice } });
  const nameOf = ({ heading, id }: SheetColumn): string =>
    heading === id ? id : `${heading} (column ${id})`.replace(/^ \((.*)\)/, '$1');
  const choices = [
    { value: '', label: 'Pass it over' },
    ...fields.map(({ field, label }) => ({ value: field, label: inWords(label) })),
  ];

  const table: Column<SheetColumn>[] = [
    {
      heading: 'Your column',
      cell: (column) => (
        <>
          <b>{nameOf(column)}</b>
          <span className="muted example">{column.example}</span>
        </>
      ),
    },
    {
      heading: 'Read as',
      cell(column) {
        const { field = column.field } = chosen(column);
        const isAsked = !!column.error && column.field === null && chosen(column).field === undefined;
        return (
          <div className="control">
            <select
              aria-label={`What ${nameOf(column)} holds`}
              aria-invalid={!!column.error}
              value={isAsked ? UNDECIDED : (field ?? '')}
              onChange={({ target }) => choose(column, { field: target.value || null })}
            >
              {isAsked && (
                <option value={UNDECIDED} disabled>
                  Choose…
                </option>
              )}
              <Options choices={choices} />
            </select>
          </div>
        );
      },
    },
    {
      heading: 'Unit',
      cell(column) {
        const { field = column.field, unit = column.unit ?? '' } = chosen(column);
        const isMeasured =
          field === 'price.amount' || fields.some((known) => known.field === field && known.usualUnit);
        if (!isMeasured) return null;
        return (
          <div className="control">
            <input
              aria-label={`Unit of ${nameOf(column)}`}
              value={unit}
              maxLength={40}
              autoComplete="off"
              spellCheck={false}
              onChange={({ target }) => choose(column, { ...chosen(column), unit: target.value })}
            />
          </div>
        );
      },
    },
  ];
  const found =
    !settings.kind && kinds.length > 0
      ? `: ${kinds.map((kind) => KINDS[kind].toLowerCase()).join(', ')}`
      : '';
  return (
    <section className="card mapping">
      <h3>How its columns are read</h3>
      <div className="control spaced">
        <select
          aria-label="What the file holds"
          value={settings.kind ?? ''}
          onChange={({ target }) => onChange({ kind: (target.value || undefined) as SheetKind | undefined })}
        >
          <Options
            choices={[
              { value: '', label: `As the file tells${found}` },
              ...Object.entries(KINDS).map(([value, label]) => ({ value, label })),
            ]}
          />
        </select>
      </div>
      <Table
        label="Columns"
        columns={table}
        rows={columns}
        noteOf={({ error }) =>
          error && (
            <strong className="field-error" role="alert">
              {error}
            </strong>
          )
        }
      />
    </section>
  );
}
