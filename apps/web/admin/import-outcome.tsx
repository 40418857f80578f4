import { type ReactElement, useState } from 'react';
import type { ImportPreview } from '#contracts';
import { componentCharts, describeDifference, inWords } from '#presentation';
import { Charts } from '../parts/charts.tsx';
import { LongTable } from '../parts/long-table.tsx';
import type { Column } from '../parts/table.tsx';

type Row = ImportPreview['rows'][number];

const TAGS = { added: 'pass', changed: 'soft', refused: 'fail' };
const MOST_DIFFERENCES = 6;
const CURVES_AT_A_TIME = 12;

const COLUMNS: Column<Row>[] = [
  { heading: 'Where', cell: ({ place }) => place, isMinor: true },
  { heading: 'Key', cell: ({ key }) => key },
  {
    heading: 'Outcome',
    cell: ({ status }) => <span className={`tag ${TAGS[status]}`}>{inWords(status)}</span>,
    isMinor: true,
  },
  {
    heading: 'Details',
    cell: ({ price, errors, warnings, differences }) => (
      <ul className="plain">
        {price && (
          <li>
            <b>{price}</b>
          </li>
        )}
        {errors.map(({ path, message }, index) => (
          <li key={index} className="field-error">
            {path}: {message}
          </li>
        ))}
        {warnings.map(({ message }) => (
          <li key={message} className="caution">
            Warning: {message}
          </li>
        ))}
        {differences.slice(0, MOST_DIFFERENCES).map((difference) => (
          <li key={difference.path}>{describeDifference(difference)}</li>
        ))}
        {differences.length > MOST_DIFFERENCES && <li>and {differences.length - MOST_DIFFERENCES} more</li>}
      </ul>
    ),
  },
];

/** The curve is drawn because a mistyped figure shows at once as a kink. */
function Curves({ curves }: Pick<ImportPreview, 'curves'>): ReactElement {
  const [count, setCount] = useState(CURVES_AT_A_TIME);
  const charts = curves.slice(0, count).flatMap((curve) =>
    componentCharts(curve)
      .slice(0, 1)
      .map((chart) => ({ ...chart, title: curve.key })),
  );
  return (
    <div className="imported-curves">
      <Charts charts={charts} />
      {count < curves.length && (
        <div className="actions">
          <button type="button" onClick={() => setCount(count + 3 * CURVES_AT_A_TIME)}>
            Show more curves
          </button>
        </div>
      )}
    </div>
  );
}

interface Props {
  readonly preview: ImportPreview;
  /** The preview is out of date, or is being applied. */
  readonly isBusy: boolean;
  readonly onApply: () => void;
}

function outcomeOf({ applied, counts, rows, matches }: ImportPreview): string {
  if (applied) return 'Stored. The next calculation uses it.';
  if (matches.some(({ status }) => status === 'doubtful'))
    return 'Nothing is stored. Decide the matches in doubt, above.';
  if (counts.refused > 0) return 'Nothing is stored. Mend the refused rows, and choose the file again.';
  return rows.length > 0 ? 'Nothing is stored yet.' : 'There is nothing to change.';
}

/** The errors that belong to no column or field. */
function unplaced({ errors, columns, fields }: ImportPreview): ImportPreview['errors'] {
  return errors.filter(
    ({ path, message }) =>
      !columns.some(({ error }) => error === message) &&
      !fields.some(({ field }) => path === `shared.${field}` || path === `units.${field}`),
  );
}

export function ImportOutcome({ preview, isBusy, onApply }: Props): ReactElement {
  const { counts, notes, applied, errors, curves, matches } = preview;
  // A match in doubt is asked about above.
  const asked = new Set(matches.filter(({ status }) => status === 'doubtful').map(({ place }) => place));
  const rows = preview.rows.filter(({ place, key }) => key !== '' || !asked.has(place));
  if (errors.length > 0)
    return (
      <div className="notice warn" role="status">
        <div>
          <b>Nothing is stored.</b>{' '}
          {unplaced(preview).length < errors.length &&
            'Answer what is marked above, and the preview follows.'}
          <ul className="plain">
            {unplaced(preview).map(({ path, message }, index) => (
              <li key={index}>
                {path}: {message}
              </li>
            ))}
          </ul>
        </div>
      </div>
    );
  const totals = Object.entries(counts)
    .map(([status, count]) => `${count} ${status}`)
    .join(', ');
  const urgency = ({ status, warnings }: Row): number =>
    status === 'refused' ? 2 : Math.min(1, warnings.length);
  return (
    <>
      <div className={`notice ${counts.refused > 0 ? 'fail' : 'pass'}`} role="status">
        <div>
          <b>{totals}.</b> {outcomeOf(preview)}
          <ul className="plain">
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        </div>
        {!applied && counts.refused === 0 && rows.length > 0 && (
          <button type="button" className="primary" disabled={isBusy} onClick={onApply}>
            Apply the import
          </button>
        )}
      </div>
      {rows.length > 0 && (
        <LongTable
          label="What the file changes"
          columns={COLUMNS}
          rows={rows.toSorted((first, second) => urgency(second) - urgency(first))}
          pageSize={50}
        />
      )}
      <Curves curves={curves} />
    </>
  );
}
