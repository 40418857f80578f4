import type { ReactElement } from 'react';
import { PRACTICE_LABELS, PRACTICE_MEANINGS } from '#presentation';
import { PRACTICES } from '#station';
import { usePreferences } from '../state/preferences.ts';
import { navigate, type Params } from '../state/route.ts';
import { practiceIn, withPractice } from './design-fields.ts';

/** `design` is the address of the design that is shown. */
export function PracticeSwitch({ design }: { readonly design: Params }): ReactElement {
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
      <span className="muted">Shown is {PRACTICE_MEANINGS[shown]}.</span>
    </div>
  );
}
