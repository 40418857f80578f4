import type { ReactElement } from 'react';
import { counted, MARGIN_LABELS, type Option } from '#presentation';
import { Findings } from '../parts/findings.tsx';

const RELAXED = 'practice-relaxed';

interface Props {
  readonly option: Option;
  /** Which lists of missed margins start open: all, none, or those that a recommended design had to give up. */
  readonly opens: 'all' | 'relaxed' | 'none';
}

/** What a design says of an option. One that was saved before designs said so shows nothing. */
export function OptionNotes({ option, opens }: Props): ReactElement | null {
  const { reason, marginsMissed = [], findings = [] } = option;
  if (!reason && marginsMissed.length + findings.length === 0) return null;
  const isRelaxed = findings.some(({ code }) => code === RELAXED);
  const margins = counted(marginsMissed.length, 'margin');
  return (
    <div className="option-notes">
      {reason && <p className="reason">{reason}</p>}
      {marginsMissed.length > 0 && (
        <details className="missed" open={opens === 'all' || (opens === 'relaxed' && isRelaxed)}>
          <summary>
            {isRelaxed
              ? `Gives up ${margins}, since no design on this supply keeps them all`
              : `Misses ${margins} of recommended practice`}
          </summary>
          <ul>
            {marginsMissed.map(({ margin, message, remedy }) => (
              <li key={margin}>
                <b>{MARGIN_LABELS[margin]}.</b> {message} <span className="restore">{remedy}</span>
              </li>
            ))}
          </ul>
        </details>
      )}
      {/* The list above says all that this finding does. */}
      <Findings findings={findings.filter(({ code }) => code !== RELAXED || marginsMissed.length === 0)} />
    </div>
  );
}
