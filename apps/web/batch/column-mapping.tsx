import type { ReactElement } from 'react';
import type { BatchColumn, BatchPreview } from '#contracts';
import { counted, keyOfColumn, kindsSentence, placeOfShownColumn as placeOf } from '#presentation';
import { Options } from '../form/field-input.tsx';
import { Trouble } from '../parts/states.tsx';
import { type Column, Table } from '../parts/table.tsx';
import { UnitQuestions } from './unit-questions.tsx';
import type { ColumnChoice, Upload } from './upload.ts';
import './batch.css';

interface Props {
  readonly preview: BatchPreview;
  readonly upload: Upload;
  readonly onChange: (upload: Upload) => void;
}

const LISTED_ROWS = 5;

function RefusedRows({
  preview: { refusedRows, designs, checks },
}: Pick<Props, 'preview'>): ReactElement | null {
  if (refusedRows.length === 0) return null;
  return (
    <div className="notice warn">
      <div>
        <b>
          {counted(refusedRows.length, 'row')} {designs + checks > 200 && 'of the first 200 '}cannot be read.
        </b>{' '}
        The others will still run.
        <ul className="plain">
          {refusedRows.slice(0, LISTED_ROWS).map(({ row, name, message }) => (
            <li key={row}>
              Row {row}
              {name && `, ${name}`}. {message}
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}

export function ColumnMapping({ preview, upload, onChange }: Props): ReactElement {
  const { columns, errors, fields, notes, sheets } = preview;
  const nameOf = ({ heading, letter }: BatchColumn): string => heading || `column ${letter}`;
  const keyOf = (column: BatchColumn): string => keyOfColumn(column, columns);
  const choiceOf = (column: BatchColumn): ColumnChoice => ({ ...column, ...upload.columns[keyOf(column)] });
  const choose = (column: BatchColumn, choice: ColumnChoice): void =>
    onChange({ ...upload, columns: { ...upload.columns, [keyOf(column)]: choice } });
  const chooseUnit = (column: BatchColumn, unit: string): void =>
    choose(column, { ...upload.columns[keyOf(column)], unit });
  const lacksUnit = ({ letter }: BatchColumn): boolean =>
    preview.unitQuestions.some((asked) => asked.letter === letter);
  // A missing unit is asked for above the table, and is not said twice.
  const errorsOf = (column: BatchColumn): string[] =>
    errors.filter(({ path }) => path === placeOf(column) && !lacksUnit(column)).map(({ message }) => message);
  const choices = [
    { value: '', label: 'Pass it through, unread' },
    ...fields.map(({ field, label, group }) => ({ value: field, label, group })),
  ];

  const table: Column<BatchColumn>[] = [
    { heading: 'Your column', cell: (column) => <b>{nameOf(column)}</b> },
    { heading: 'First value', cell: ({ example }) => example, isMinor: true },
    {
      heading: 'Read as',
      cell: (column) => (
        <>
          <div className="control">
            <select
              aria-label={`What ${nameOf(column)} holds`}
              aria-invalid={errorsOf(column).length > 0}
              value={choiceOf(column).field ?? ''}
              onChange={({ target }) => choose(column, { field: target.value || null })}
            >
              <Options choices={choices} />
            </select>
          </div>
          {errorsOf(column).map((message) => (
            <strong key={message} className="field-error" role="alert">
              {message}
            </strong>
          ))}
          {column.note && <span className="caution">{column.note}</span>}
        </>
      ),
    },
    {
      heading: 'Unit',
      cell(column) {
        const { field, unit = '' } = choiceOf(column);
        const isMeasured = fields.some((known) => known.field === field && known.usualUnit);
        if (!isMeasured && errorsOf(column).length === 0 && !upload.columns[keyOf(column)]?.unit)
          return field && unit;
        return (
          <div className="control">
            <input
              aria-label={`Unit of ${nameOf(column)}`}
              aria-invalid={lacksUnit(column)}
              value={unit}
              maxLength={40}
              autoComplete="off"
              spellCheck={false}
              onChange={({ target }) => choose(column, { field, unit: target.value })}
            />
          </div>
        );
      },
    },
  ];
  const others = errors.filter(({ path }) => !columns.some((column) => placeOf(column) === path));
  return (
    <section className="card mapping site-columns">
      <h2>2. Check how its columns are read</h2>
      <div className="toolbar">
        <p className="muted" role="status">
          {kindsSentence(preview)} {notes.join(' ')}
        </p>
        {sheets.length > 1 && (
          <div className="control">
            <select
              aria-label="Sheet"
              value={upload.sheet ?? preview.sheet}
              onChange={({ target }) => onChange({ ...upload, sheet: target.value, columns: {} })}
            >
              <Options choices={sheets.map((name) => ({ value: name, label: name }))} />
            </select>
          </div>
        )}
      </div>
      <UnitQuestions
        preview={preview}
        choiceOf={choiceOf}
        onChoose={chooseUnit}
        onPass={(column) => choose(column, { field: null })}
      />
      {others.map(({ path, message }) => (
        <Trouble key={path}>{message}</Trouble>
      ))}
      <Table label="Columns" columns={table} rows={columns} />
      <RefusedRows preview={preview} />
    </section>
  );
}
