import type { ReactElement } from 'react';
import type { BatchColumn, BatchPreview } from '#contracts';
import { unitQuestionOf } from '#presentation';
import { showUnit } from '#units';
import type { ColumnChoice } from './upload.ts';

interface Props {
  readonly preview: BatchPreview;
  readonly choiceOf: (column: BatchColumn) => ColumnChoice;
  readonly onChoose: (column: BatchColumn, unit: string) => void;
  readonly onPass: (column: BatchColumn) => void;
}

/** The questions stand above the table, since a survey has too many columns to look through. */
export function UnitQuestions({
  preview: { columns, unitQuestions },
  choiceOf,
  onChoose,
  onPass,
}: Props): ReactElement {
  return (
    <>
      {unitQuestions.map(({ letter, units }) => {
        const column = columns.find((one) => one.letter === letter) as BatchColumn;
        const { field, unit: given } = choiceOf(column);
        // An answer takes its question away before the server has read the sheet again.
        if (given?.trim() || field !== column.field) return null;
        const question = unitQuestionOf(column);
        return (
          <div key={letter} className="notice warn unit-question" role="group" aria-label={question}>
            <span>{question}</span>
            <div className="toolbar">
              {units.map((unit) => (
                <button key={unit} type="button" onClick={() => onChoose(column, unit)}>
                  {showUnit(unit)}
                </button>
              ))}
              <button type="button" className="link" onClick={() => onPass(column)}>
                Pass it through
              </button>
            </div>
          </div>
        );
      })}
    </>
  );
}
