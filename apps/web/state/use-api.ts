import { useCallback, useEffect, useState } from 'react';
import { type ApiError, type Call, send } from './api.ts';

/** The latest answers. They show at once on going back, and stand in while there is no connection. */
const answers = new Map<string, unknown>();
const MOST_ANSWERS = 20;
const CHANGED = 'wellwright-changed';
const PROJECTS_CHANGED = 'wellwright-projects-changed';

const isOfProjects = (key: string): boolean =>
  /^v1\/(projects|shared)\b/.test((JSON.parse(key) as Call).path);

export async function fetchAhead(call: Call): Promise<void> {
  const answer = await send(call);
  answers.set(JSON.stringify(call), answer);
  if (answers.size > MOST_ANSWERS) answers.delete([...answers.keys()][0]);
}

/**
 * After this browser has changed something, or changed who it is, no earlier answer can be trusted.
 * A project's change leaves the rest, so that saving a result does not work out the page's again.
 */
export function forgetAnswers(change: Call): void {
  const isProjectsOnly = change.path.startsWith('v1/projects');
  for (const key of answers.keys()) if (!isProjectsOnly || isOfProjects(key)) answers.delete(key);
  window.dispatchEvent(new Event(isProjectsOnly ? PROJECTS_CHANGED : CHANGED));
}

export interface Reply<Answer> {
  readonly answer?: Answer;
  readonly error?: ApiError;
  readonly isLoading: boolean;
  retry(): void;
}

/** Asks when the call changes, when a lost connection returns, and whenever the answer may have changed. */
export function useApi<Answer>(call: Call | undefined): Reply<Answer> {
  const key = call && JSON.stringify(call);
  const [attempt, setAttempt] = useState(0);
  const [outcome, setOutcome] = useState<{
    key: string;
    attempt: number;
    answer?: unknown;
    error?: ApiError;
  }>();
  const retry = useCallback(() => setAttempt((count) => count + 1), []);

  useEffect(() => {
    if (!key) return;
    const leaving = new AbortController();
    const { signal } = leaving;
    fetchAhead(JSON.parse(key) as Call).then(
      () => signal.aborted || setOutcome({ key, attempt, answer: answers.get(key) }),
      (error: ApiError) => {
        if (error.status > 0) answers.delete(key);
        if (!signal.aborted) setOutcome({ key, attempt, error });
      },
    );
    for (const event of ['online', CHANGED, ...(isOfProjects(key) ? [PROJECTS_CHANGED] : [])])
      window.addEventListener(event, retry, { signal });
    document.addEventListener('visibilitychange', () => document.hidden || retry(), { signal });
    return () => leaving.abort();
  }, [key, attempt, retry]);

  const own = outcome?.key === key ? outcome : undefined;
  const answer = (key && (own?.answer ?? answers.get(key))) as Answer | undefined;
  const error = !answer && own?.attempt === attempt ? own.error : undefined;
  return { answer, error, isLoading: !!key && !answer && !error, retry };
}
