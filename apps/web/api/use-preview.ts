import { skipToken, useQuery } from '@tanstack/react-query';
import { type Reply, useLastReady } from './queries.ts';
import { type Call, send } from './send.ts';

const TYPING_MS = 400;

/** A key of the cache is JSON, which cannot tell two files apart. */
const fileIds = new WeakMap<Blob, number>();
let fileCount = 0;

function idOf(file?: Blob): number | undefined {
  if (file && !fileIds.has(file)) fileIds.set(file, ++fileCount);
  return file && fileIds.get(file);
}

/** Uploads the file again after each pause in typing. The last preview of that file shows meanwhile. */
export function usePreview<Answer>(call: Call<Answer> | undefined): Reply<Answer> {
  const { data, error, isFetching, refetch } = useQuery({
    queryKey: ['preview', idOf(call?.upload), call],
    queryFn: call
      ? async ({ signal }) => {
          await new Promise((resolve) => setTimeout(resolve, TYPING_MS));
          signal.throwIfAborted();
          return send(call);
        }
      : skipToken,
    gcTime: 0,
  });
  return {
    answer: useLastReady(call?.upload, data, !!data),
    error: isFetching ? undefined : (error ?? undefined),
    isLoading: isFetching,
    retry: () => void refetch(),
  };
}
