import { useState, useSyncExternalStore } from 'react';
import type { Session } from '#contracts';
import { type ApiError, type Call, send, SIGNED_OUT } from './api.ts';
import { forgetAnswers } from './use-api.ts';

const NOBODY: Session = { account: null, csrfToken: null, requiresLogin: false };

let session: Session | undefined;
const listeners = new Set<() => void>();

function show(next: Session): void {
  session = next;
  listeners.forEach((listener) => listener());
}

export function refreshSession(): Promise<void> {
  return send<Session>({ path: 'v1/session' }).then(show, () => show(session ?? NOBODY));
}

for (const event of [SIGNED_OUT, 'online']) window.addEventListener(event, () => void refreshSession());

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** Undefined until the server has said. */
export function useSession(): Session | undefined {
  return useSyncExternalStore(subscribe, () => session);
}

export function useIsAdministrator(): boolean {
  return useSession()?.account?.role === 'administrator';
}

/** Sends something that changes what is stored. */
export async function change<Answer>(call: Call): Promise<Answer> {
  const answer = await send<Answer>({
    ...call,
    headers: { ...call.headers, 'x-csrf-token': session?.csrfToken ?? '' },
  });
  forgetAnswers(call);
  return answer;
}

export interface Action {
  readonly isBusy: boolean;
  readonly error?: ApiError;
  run(work: () => Promise<unknown>): void;
}

/** Runs one piece of work at a time, and keeps why the last one failed. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ isBusy: false });
  return {
    ...state,
    run(work) {
      if (state.isBusy) return;
      setState({ isBusy: true });
      work().then(
        () => setState({ isBusy: false }),
        (error: ApiError) => setState({ isBusy: false, error }),
      );
    },
  };
}
