import type { ReactElement, ReactNode } from 'react';
import { Title } from '../parts/title.tsx';
import { usePreferences } from '../state/preferences.ts';
import { useRoute } from '../state/route.ts';

const PAGES = { network: 'Network', pipeline: 'One pipeline' };

export function PipesTitle({
  heading,
  lead,
  isStep,
  children,
}: {
  readonly heading: string;
  readonly lead: string;
  /** Whether the network is shown as one of a station's steps, whose row already names it. */
  readonly isStep?: boolean;
  readonly children: ReactNode;
}): ReactElement {
  const { page } = useRoute();
  const { linkTo } = usePreferences();
  return (
    <Title heading={heading} lead={lead}>
      {isStep ? (
        <a className="button" href={linkTo('pipeline')}>
          {PAGES.pipeline}
        </a>
      ) : (
        <nav className="segments" aria-label="Kind of pipework">
          {Object.entries(PAGES).map(([target, label]) => (
            <a key={target} href={linkTo(target)} aria-current={target === page ? 'page' : undefined}>
              {label}
            </a>
          ))}
        </nav>
      )}
      {children}
    </Title>
  );
}
