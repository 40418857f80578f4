import { type ReactElement, useState } from 'react';
import { usePreferences } from '../state/preferences.ts';
import { type Params, useRoute } from '../state/route.ts';
import { useSession } from '../state/session.ts';
import { CurrencySwitch } from './currency-switch.tsx';

const TABS = [
  { page: 'design', label: 'Design', also: ['option'] },
  { page: 'check', label: 'Check', also: ['sweep', 'simulation', 'schedule'] },
  { page: 'batch', label: 'Batch', also: ['programme', 'row'] },
  { page: 'network', label: 'Pipes', also: ['pipeline'] },
  { page: 'select', label: 'Select' },
  { page: 'catalog', label: 'Catalog', also: ['component', 'edit', 'import'] },
  { page: 'projects', label: 'Projects', also: ['project', 'saved'] },
];

export function Header(): ReactElement {
  const { page, params } = useRoute();
  const { units, linkTo, change } = usePreferences();
  const account = useSession()?.account;
  // A tab leads back to where it was left.
  const [visited, setVisited] = useState<Readonly<Partial<Record<string, Params>>>>({});
  if (TABS.some((tab) => tab.page === page) && visited[page] !== params)
    setVisited({ ...visited, [page]: params });
  return (
    <header>
      <div className="bar">
        <a className="brand" href={linkTo('design')}>
          <img src="icon.svg" alt="" width={26} height={26} /> Wellwright
        </a>
        <nav aria-label="Pages">
          {TABS.map((tab) => (
            <a
              key={tab.page}
              href={linkTo(tab.page, visited[tab.page])}
              aria-current={page === tab.page || tab.also?.includes(page) ? 'page' : undefined}
            >
              {tab.label}
            </a>
          ))}
        </nav>
        <div className="switches">
          <div className="segments" role="group" aria-label="Units">
            <button
              type="button"
              aria-pressed={units === 'metric'}
              onClick={() => change({ units: 'metric' })}
            >
              Metric
            </button>
            <button type="button" aria-pressed={units === 'us'} onClick={() => change({ units: 'us' })}>
              US
            </button>
          </div>
          <CurrencySwitch />
          <a className="account" href={linkTo('account')}>
            {account ? 'Account' : 'Sign in'}
          </a>
        </div>
      </div>
    </header>
  );
}
