import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Draft } from '../form/field.ts';
import { draftOf } from '../form/read-draft.ts';
import { useLinked, useReader } from '../form/use-form.ts';
import { Empty } from '../parts/states.tsx';
import { Title } from '../parts/title.tsx';
import { usePreferences } from '../state/preferences.ts';
import { type Params, useRoute } from '../state/route.ts';
import { ALL_CHECK_FIELDS, checkFieldsIn, withChoicesNamed } from './check-fields.ts';

export interface LinkedCheck {
  readonly check: object;
  /** The check's own part of the address. */
  readonly checkParams: Params;
  readonly checkDraft: Draft;
}

const QUESTIONS: readonly { label: string; page: string; mode?: string }[] = [
  { label: 'Vary an input', page: 'sweep', mode: 'sweep' },
  { label: 'Chance of passing', page: 'sweep', mode: 'risk' },
  { label: 'Over time', page: 'simulation' },
  { label: 'Schedule', page: 'schedule' },
];

interface Props {
  readonly heading: string;
  readonly lead: string;
  readonly mode?: string;
  readonly children: (linked: LinkedCheck) => ReactNode;
}

/** The frame of every page that asks more of the check in its address. */
export function FromCheck({ heading, lead, mode, children }: Props): ReactElement {
  const { page, params } = useRoute();
  const { linkTo } = usePreferences();
  const reader = useReader();
  const checkDraft = useMemo(() => draftOf(ALL_CHECK_FIELDS, params, reader), [params, reader]);
  const { request, params: checkParams } = useLinked(useMemo(() => checkFieldsIn(checkDraft), [checkDraft]));
  return (
    <>
      <a className="back" href={linkTo('check', checkParams)}>
        The check
      </a>
      <Title heading={heading} lead={lead}>
        <nav className="segments" aria-label="Question">
          {QUESTIONS.map((question) => (
            <a
              key={question.label}
              href={linkTo(question.page, { ...checkParams, ...(question.mode && { mode: question.mode }) })}
              aria-current={question.page === page && question.mode === mode ? 'page' : undefined}
            >
              {question.label}
            </a>
          ))}
        </nav>
      </Title>
      {request ? (
        children({ check: withChoicesNamed(request.body), checkParams, checkDraft })
      ) : (
        <Empty>This needs a whole check to start from. Go back to the check, and fill it in.</Empty>
      )}
    </>
  );
}
