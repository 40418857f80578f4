import type { ReactElement, ReactNode } from 'react';
import { Empty } from '../parts/states.tsx';
import { Title } from '../parts/title.tsx';
import { usePreferences } from '../state/preferences.ts';
import { useRoute } from '../state/route.ts';
import { StationSteps } from '../station/station-steps.tsx';
import { type LinkedCheck, useLinkedCheck } from './use-linked-check.ts';

interface Props {
  readonly heading: string;
  readonly lead: string;
  readonly children: (linked: LinkedCheck) => ReactNode;
}

/** The frame of every page that asks more of the check in its address. */
export function FromCheck({ heading, lead, children }: Props): ReactElement {
  const { params } = useRoute();
  const { linkTo } = usePreferences();
  const linked = useLinkedCheck();
  return (
    <>
      <Title heading={heading} lead={[params.name, lead].filter(Boolean).join(' · ')} />
      <StationSteps station={linked?.checkParams} />
      {linked ? (
        children(linked)
      ) : (
        <Empty>
          This needs a whole check to start from. <a href={linkTo('check', params)}>Fill in the check</a>.
        </Empty>
      )}
    </>
  );
}
