import type { ReactElement } from 'react';
import { MARGIN_LABELS, marginsLead, type Option } from '#presentation';
import { Findings } from '../parts/findings.tsx';

const RELAXED = 'practice-relaxed';

interface Props {
  readonly option: Option;
  /** Which lists of missed margins start open: all, or only those that a recommended design had to give up. */
  readonly opens: 'all' | 'relaxed';
}

/** What a design says of an option. An option that was saved by an older release has no notes. */
export function OptionNotes({ option, opens }: Props): ReactElement | null {
  const { reason, marginsMissed = [], findings = [] } = option;
  if (!reason && marginsMissed.length + findings.length === 0) return null;
  const isRelaxed = findings.some(({ code }) => code === RELAXED);
  return (
    <div className="option-notes">
      {reason && <p className="reason">{reason}</p>}
      {marginsMissed.length > 0 && (
        <details className="missed" open={opens === 'all' || isRelaxed}>
          <summary>{marginsLead(option)}</summary>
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
