import type { ReactElement } from 'react';
import { PRACTICE_LABELS, PRACTICE_MEANINGS } from '#presentation';
import { PRACTICES } from '#station';
import { usePreferences } from '../state/preferences.ts';
import { navigate, type Params } from '../state/route.ts';
import { practiceIn, withPractice } from './design-fields.ts';
import { goToMarginCosts } from './margin-costs.tsx';

interface Props {
  /** The address of the design that is shown. */
  readonly design: Params;
  readonly hasOptions: boolean;
}

export function PracticeSwitch({ design, hasOptions }: Props): ReactElement {
  const { linkTo } = usePreferences();
  const shown = practiceIn(design);
  return (
    <div className="practice">
      <div className="segments" role="group" aria-label="Practice of these results">
        {PRACTICES.map((practice) => (
          <button
            key={practice}
            type="button"
            aria-pressed={practice === shown}
            onClick={() => navigate(linkTo('design', withPractice(design, practice)))}
          >
            {PRACTICE_LABELS[practice]}
          </button>
        ))}
      </div>
      <span className="muted">This shows {PRACTICE_MEANINGS[shown]}.</span>
      {hasOptions && (
        <button type="button" className="small" onClick={goToMarginCosts}>
          See what the margins cost
        </button>
      )}
    </div>
  );
}
