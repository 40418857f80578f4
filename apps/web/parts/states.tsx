import { Component, type ReactElement, type ReactNode } from 'react';
import type { Reply } from '../api/queries.ts';

export function Loading({ children }: { readonly children: ReactNode }): ReactElement {
  return (
    <p className="state" role="status">
      <span className="spinner" /> {children}
    </p>
  );
}

export function Empty({ children }: { readonly children: ReactNode }): ReactElement {
  return <div className="state empty">{children}</div>;
}

export function Stale({ button, what }: { readonly button: string; readonly what: string }): ReactElement {
  return (
    <p className="notice warn" role="status">
      The form has changed. Press “{button}” to bring {what} up to date.
    </p>
  );
}

export function Trouble({
  children,
  onRetry,
}: {
  readonly children: ReactNode;
  readonly onRetry?: () => void;
}): ReactElement {
  return (
    <div className="notice fail" role="alert">
      <div>{children}</div>
      {onRetry && (
        <button type="button" onClick={onRetry}>
          Try again
        </button>
      )}
    </div>
  );
}

interface AwaitingProps {
  readonly reply: Reply<unknown>;
  readonly loading: string;
  /** What to say of a refusal, in place of the server's own summary. */
  readonly refusal?: readonly string[];
}

/** What stands in for an answer that is not there. */
export function Awaiting({
  reply: { error, isLoading, retry },
  loading,
  refusal,
}: AwaitingProps): ReactElement | null {
  if (isLoading) return <Loading>{loading}</Loading>;
  if (!error) return null;
  if (error.faults.length === 0) return <Trouble onRetry={retry}>{error.message}</Trouble>;
  const messages = refusal ?? error.faults.map(({ message }) => message);
  return <Trouble>{messages.join(' ') || 'Some fields need correcting. They are marked above.'}</Trouble>;
}

/** A page's code may fail to arrive over a poor connection. */
export class PageBoundary extends Component<{ readonly children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return (
      <Trouble onRetry={() => navigator.onLine && location.reload()}>
        This page could not be loaded. Check the connection. Nothing that you typed is lost.
      </Trouble>
    );
  }
}
