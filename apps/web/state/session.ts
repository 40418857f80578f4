import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import type { Session } from '#contracts';
import { api } from '../api/client.ts';
import { forgetAnswers, queries } from '../api/queries.ts';
import { type ApiError, type Call, send, SIGNED_OUT } from '../api/send.ts';

const NOBODY: Session = { account: null, csrfToken: null, requiresLogin: false };
const queryKey = ['session'];

const knownSession = (): Session => queries.getQueryData(queryKey) ?? NOBODY;

async function fetchSession(): Promise<Session> {
  const before = knownSession();
  const session = await send(api.session()).catch(() => before);
  // A session can also end by itself, and must leave none of its answers behind.
  if (before.account && before.account.id !== session.account?.id) forgetAnswers();
  return session;
}

export function refreshSession(): Promise<void> {
  return queries.refetchQueries({ queryKey });
}

for (const event of [SIGNED_OUT, 'online']) window.addEventListener(event, () => void refreshSession());

/** The session is undefined until the server has answered. */
export function useSession(): Session | undefined {
  return useQuery({ queryKey, queryFn: fetchSession, staleTime: Infinity }).data;
}

export function useIsAdministrator(): boolean {
  return useSession()?.account?.role === 'administrator';
}

export function withCsrfToken<Answer>(call: Call<Answer>): Call<Answer> {
  return { ...call, headers: { ...call.headers, 'x-csrf-token': knownSession().csrfToken ?? '' } };
}

/** Sends a call that changes what is stored. */
export async function change<Answer>(call: Call<Answer>): Promise<Answer> {
  const answer = await send(withCsrfToken(call));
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
