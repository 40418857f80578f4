import { useEffect, useState } from 'react';
import type { Job } from '#contracts';
import { type ApiError, send } from '../state/api.ts';

const LOOK_MS = 1000;
const LOST_LOOK_MS = 4000;

export interface Followed<Result> {
  readonly job?: Job<Result>;
  /** The last look's. One with no answer from the server is tried again by itself. */
  readonly error?: ApiError;
}

export function isUnderWay({ state }: Pick<Job, 'state'>): boolean {
  return state === 'queued' || state === 'running';
}

/** Follows a job to its end, through a lost connection or a restart of the server. */
export function useJob<Result>(id: string): Followed<Result> {
  const [followed, setFollowed] = useState<Followed<Result> & { id: string }>({ id });
  useEffect(() => {
    let timer: number | undefined;
    let isWanted = true;
    async function look(): Promise<void> {
      try {
        const job = await send<Job<Result>>({ path: `v1/jobs/${encodeURIComponent(id)}` });
        if (!isWanted) return;
        setFollowed({ id, job });
        if (isUnderWay(job)) timer = window.setTimeout(() => void look(), LOOK_MS);
      } catch (caught) {
        if (!isWanted) return;
        const error = caught as ApiError;
        const isPassing = error.status === 0 || error.status === 429 || error.status >= 500;
        setFollowed((before) => ({ id, job: isPassing && before.id === id ? before.job : undefined, error }));
        if (isPassing) timer = window.setTimeout(() => void look(), LOST_LOOK_MS);
      }
    }
    void look();
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [id]);
  return followed.id === id ? followed : {};
}
