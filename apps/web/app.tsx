import { type ReactElement, Suspense, useEffect, useRef } from 'react';
import { SignIn } from './account/sign-in.tsx';
import { type Page, PAGES } from './pages.ts';
import { Header } from './parts/header.tsx';
import { Loading, PageBoundary, Trouble } from './parts/states.tsx';
import { isCutShort } from './state/preferences.ts';
import { useRoute } from './state/route.ts';
import { useSession } from './state/session.ts';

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
    // A new page starts from the top, for the eye and for the keyboard, as it would after a real load.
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
