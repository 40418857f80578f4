import { hashKey, QueryCache, QueryClient, skipToken, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { type ApiError, type Call, send } from './send.ts';

declare module '@tanstack/react-query' {
  interface Register {
    defaultError: ApiError;
  }
}

/** So many earlier answers show at once on going back, and stand in while there is no connection. */
const KEPT_ANSWERS = 20;

const cache: QueryCache = new QueryCache({
  onSuccess() {
    const unused = cache.findAll({ queryKey: ['answer'], type: 'inactive' });
    for (const query of unused.slice(0, -KEPT_ANSWERS)) cache.remove(query);
  },
  onError({ status }, query) {
    // An earlier answer must not hide a refusal, such as that of a link which has been revoked.
    if (status > 0 && query.queryKey[0] === 'answer') query.setState({ data: undefined });
  },
});

export const queries = new QueryClient({
  queryCache: cache,
  defaultOptions: {
    queries: {
      // Connections are poor and a design is costly, so a failure is shown and the user decides.
      retry: false,
      refetchOnWindowFocus: false,
      // A server on this computer answers even when the browser says that it is offline.
      networkMode: 'always',
      gcTime: Infinity,
    },
  },
});

function topicOf(call?: Call): string[] {
  return call && / \/v1\/(projects|shared)\b/.test(call.route) ? ['answer', 'projects'] : ['answer'];
}

const keyOf = (call?: Call): unknown[] => [...topicOf(call), call];

function forget(queryKey: string[]): void {
  queries.removeQueries({ queryKey, type: 'inactive' });
  // A reset also drops an answer that is still on its way, which may be from before the change.
  void queries.resetQueries({ queryKey });
}

const otherTabs = new BroadcastChannel('wellwright-changes');
otherTabs.onmessage = ({ data }: MessageEvent<string[]>) => forget(data);

/**
 * After this browser has changed something, or changed who it is, no earlier answer can be trusted in any tab.
 * A change to a project spares the other answers, so that saving a result does not calculate it again.
 */
export function forgetAnswers(change?: Call): void {
  forget(topicOf(change));
  otherTabs.postMessage(topicOf(change));
}

export function fetchAhead(call: Call): Promise<unknown> {
  return queries.query({ queryKey: keyOf(call), queryFn: () => send(call) });
}

/** Gives `value` when it is ready, and until then the last value that was ready for the same `owner`. */
export function useLastReady<Value>(
  owner: unknown,
  value: Value | undefined,
  isReady: boolean,
): Value | undefined {
  const [last, setLast] = useState({ owner, value });
  const isReplaced = last.owner !== owner || (isReady && last.value !== value);
  if (isReplaced) setLast({ owner, value });
  return isReplaced ? value : last.value;
}

export interface Reply<Answer> {
  readonly answer?: Answer;
  readonly error?: ApiError;
  readonly isLoading: boolean;
  retry(): void;
}

/** Sends the call when it changes, when a lost connection or a hidden tab returns, and after a change to what is stored. */
export function useAnswer<Answer>(call: Call<Answer> | undefined): Reply<Answer> {
  const queryKey = keyOf(call);
  const { data, error, isPending, refetch } = useQuery({
    queryKey,
    queryFn: call ? () => send(call) : skipToken,
    refetchOnReconnect: true,
    // Someone else may have changed the catalog or a project while the tab was hidden.
    refetchOnWindowFocus: true,
  });
  // The page that made a change keeps its answer until the next comes, and with it any open form or dialog.
  const answer = useLastReady(hashKey(queryKey), data, !isPending);
  return {
    answer,
    error: answer ? undefined : (error ?? undefined),
    isLoading: !!call && !answer && !error,
    retry: () => void (call && refetch()),
  };
}
