import { useEffect, useState } from 'react';
import type { BatchPreview } from '#contracts';
import { type ApiError, type Call, send } from '../state/api.ts';
import type { Reply } from '../state/use-api.ts';

export interface ColumnChoice {
  /** Absent where only the unit is said, so that a guess keeps its note. */
  readonly field?: string | null;
  readonly unit?: string;
}

export interface Upload {
  readonly name: string;
  /** A copy, so that what runs is what was previewed even if the file is saved again. */
  readonly content: Blob;
  readonly sheet?: string;
  /** By heading, or by letter where a heading does not tell it apart. */
  readonly columns: Readonly<Record<string, ColumnChoice>>;
  readonly billChecks?: boolean;
}

/** It outlasts a visit to the results, so that a setting can be changed and the sheet run again. */
let kept: Upload | undefined;

function keep(upload: Upload): void {
  kept = upload;
}

export function useUpload(): [Upload | undefined, (upload: Upload) => void] {
  const [upload, setUpload] = useState(kept);
  return [
    upload,
    (next) => {
      keep(next);
      setUpload(next);
    },
  ];
}

export function callWith(
  path: string,
  { content, sheet, columns, billChecks }: Upload,
  shared: object,
): Call {
  const body = new FormData();
  body.set('settings', JSON.stringify({ ...shared, sheet, columns, billChecks }));
  body.set('file', content, 'sites');
  return { path, body };
}

const TYPING_MS = 400;

/** The sheet is sent again only when `shared` or a choice changes. The last answer for this file shows meanwhile. */
export function usePreview(upload: Upload | undefined, shared: object, units: string): Reply<BatchPreview> {
  const [attempt, setAttempt] = useState(0);
  const content = upload?.content;
  const key = JSON.stringify({ sheet: upload?.sheet, columns: upload?.columns, shared, units, attempt });
  const [outcome, setOutcome] = useState<{
    content: Blob;
    key: string;
    answer?: BatchPreview;
    error?: ApiError;
  }>();
  useEffect(() => {
    if (!content) return;
    const asked = JSON.parse(key) as Upload & { shared: object; units: string };
    let isWanted = true;
    const timer = setTimeout(() => {
      send<BatchPreview>(
        callWith(`v1/batches/preview?units=${asked.units}`, { ...asked, content }, asked.shared),
      ).then(
        (answer) => isWanted && setOutcome({ content, key, answer }),
        (error: ApiError) =>
          isWanted &&
          setOutcome((before) => ({
            content,
            key,
            error,
            answer: before?.content === content ? before.answer : undefined,
          })),
      );
    }, TYPING_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [content, key]);
  const own = outcome?.content === content ? outcome : undefined;
  const isLoading = !!content && own?.key !== key;
  return {
    answer: own?.answer,
    error: isLoading ? undefined : own?.error,
    isLoading,
    retry: () => setAttempt(attempt + 1),
  };
}
