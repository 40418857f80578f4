import { type ComponentType, lazy, type ReactElement, Suspense, useEffect, useRef } from 'react';
import { SignIn } from './account/sign-in.tsx';
import { DesignPage } from './design/design-page.tsx';
import { Header } from './parts/header.tsx';
import { Loading, PageBoundary, Trouble } from './parts/states.tsx';
import { isCutShort } from './state/preferences.ts';
import { useRoute } from './state/route.ts';
import { useSession } from './state/session.ts';

interface Page {
  readonly title: string;
  readonly View: ComponentType;
  /** As the API has it. `open` unless given. */
  readonly access?: 'public' | 'planner' | 'administrator';
}

// Only the design page is in the first load.
const PAGES = new Map<string, Page>([
  ['design', { title: 'Design', View: DesignPage }],
  ['option', { title: 'Option', View: lazy(() => import('./design/option-page.tsx')) }],
  ['check', { title: 'Check', View: lazy(() => import('./check/check-page.tsx')) }],
  ['sweep', { title: 'What if', View: lazy(() => import('./sweep/sweep-page.tsx')) }],
  ['simulation', { title: 'Over time', View: lazy(() => import('./operations/simulation-page.tsx')) }],
  ['schedule', { title: 'Schedule', View: lazy(() => import('./operations/schedule-page.tsx')) }],
  ['batch', { title: 'Batch', View: lazy(() => import('./batch/batch-page.tsx')) }],
  ['programme', { title: 'Batch results', View: lazy(() => import('./batch/programme-page.tsx')) }],
  ['row', { title: 'Site', View: lazy(() => import('./batch/row-page.tsx')) }],
  ['pipeline', { title: 'Pipeline', View: lazy(() => import('./pipeline/pipeline-page.tsx')) }],
  ['network', { title: 'Network', View: lazy(() => import('./network/network-page.tsx')) }],
  ['select', { title: 'Select', View: lazy(() => import('./select/selection-page.tsx')) }],
  ['catalog', { title: 'Catalog', View: lazy(() => import('./catalog/catalog-page.tsx')) }],
  ['component', { title: 'Component', View: lazy(() => import('./catalog/component-page.tsx')) }],
  [
    'edit',
    { title: 'Edit the catalog', access: 'administrator', View: lazy(() => import('./admin/edit-page.tsx')) },
  ],
  [
    'import',
    {
      title: 'Import and export',
      access: 'administrator',
      View: lazy(() => import('./admin/import-page.tsx')),
    },
  ],
  [
    'projects',
    { title: 'Projects', access: 'planner', View: lazy(() => import('./projects/projects-page.tsx')) },
  ],
  [
    'project',
    { title: 'Project', access: 'planner', View: lazy(() => import('./projects/project-page.tsx')) },
  ],
  [
    'saved',
    { title: 'Saved result', access: 'planner', View: lazy(() => import('./projects/saved-page.tsx')) },
  ],
  [
    'account',
    { title: 'Account', access: 'planner', View: lazy(() => import('./account/account-page.tsx')) },
  ],
  ['setup', { title: 'Set up', access: 'public', View: lazy(() => import('./account/setup-page.tsx')) }],
]);

function NotFound(): ReactElement {
  return (
    <div className="state">
      <h1>There is no such page</h1>
      <a href="#/design">Start a design</a>
    </div>
  );
}

/** The page, or what stands between it and this visitor. The server enforces the same. */
function Admitted({ View, access }: Omit<Page, 'title'>): ReactElement {
  const { page, params } = useRoute();
  const session = useSession();
  const isShared = ['project', 'saved'].includes(page) && 'token' in params;
  const needsAccount = access !== 'public' && !isShared && (access !== undefined || session?.requiresLogin);
  if (needsAccount && !session?.account) return session ? <SignIn /> : <Loading>Loading…</Loading>;
  if (access === 'administrator' && session?.account?.role !== access)
    return <Trouble>Only an administrator can change the catalog.</Trouble>;
  const isDoubtful =
    ['design', 'option', 'check', 'sweep', 'simulation', 'schedule', 'pipeline'].includes(page) &&
    isCutShort(params);
  return (
    <>
      {isDoubtful && (
        <p className="notice warn" role="alert">
          This link seems to have been cut short. Check every value before you trust the result.
        </p>
      )}
      <View />
    </>
  );
}

export function App(): ReactElement {
  const { page } = useRoute();
  const { title, View, access } = PAGES.get(page) ?? { title: 'Not found', View: NotFound };
  const main = useRef<HTMLElement>(null);
  const shownPage = useRef(page);

  useEffect(() => {
    document.title = `${title} · Wellwright`;
    if (shownPage.current === page) return;
    shownPage.current = page;
    // As a real page load would: start from the top, for the eye and for the keyboard.
    main.current?.focus({ preventScroll: true });
    window.scrollTo(0, 0);
  }, [page, title]);

  return (
    <>
      <button type="button" className="skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      <Header />
      <main ref={main} tabIndex={-1}>
        <PageBoundary key={page}>
          <Suspense fallback={<Loading>Loading…</Loading>}>
            <Admitted View={View} access={access} />
          </Suspense>
        </PageBoundary>
      </main>
      <footer>
        Wellwright favours no maker. Check a supplier&apos;s data sheet before you buy.{' '}
        <a href="docs">REST API</a>
      </footer>
    </>
  );
}
