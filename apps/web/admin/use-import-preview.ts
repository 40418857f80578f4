import { useEffect, useState } from 'react';
import type { ImportPreview, ImportSettings } from '#contracts';
import type { ApiError } from '../state/api.ts';
import { change } from '../state/session.ts';
import type { Reply } from '../state/use-api.ts';

export interface Upload {
  readonly name: string;
  /** A copy, so that what is applied is what was previewed even if the file is saved again. */
  readonly content: Blob;
}

/** Each step of an import shows a part of the preview, and changes a part of the settings. */
export interface StepProps {
  readonly preview: ImportPreview;
  readonly settings: ImportSettings;
  readonly onChange: (settings: ImportSettings) => void;
}

export function formOf({ content }: Upload, settings: ImportSettings): FormData {
  const form = new FormData();
  form.set('settings', JSON.stringify(settings));
  form.set('file', content, 'catalog');
  return form;
}

const TYPING_MS = 400;

/** The file is sent again when a setting changes, and the last answer shows meanwhile. */
export function useImportPreview(
  upload: Upload,
  settings: ImportSettings,
  units: string,
): Reply<ImportPreview> {
  const [attempt, setAttempt] = useState(0);
  const key = JSON.stringify({ settings, units, attempt });
  const [outcome, setOutcome] = useState<{ key: string; answer?: ImportPreview; error?: ApiError }>();
  useEffect(() => {
    const asked = JSON.parse(key) as { settings: ImportSettings; units: string };
    let isWanted = true;
    const timer = setTimeout(() => {
      change<ImportPreview>({
        path: `v1/imports/preview?units=${asked.units}`,
        body: formOf(upload, asked.settings),
      }).then(
        (answer) => isWanted && setOutcome({ key, answer }),
        (error: ApiError) => isWanted && setOutcome((before) => ({ key, error, answer: before?.answer })),
      );
    }, TYPING_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [upload, key]);
  const isLoading = outcome?.key !== key;
  return {
    answer: outcome?.answer,
    error: isLoading ? undefined : outcome.error,
    isLoading,
    retry: () => setAttempt(attempt + 1),
  };
}
